"""Finds and loads the YAML files in rules/, the built-in ones first and then the user's."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from extractor.model import RuleFileError

RuleDirs = tuple[Path, ...]
Schema = TypeVar("Schema", bound=BaseModel)

_PACKAGE = Path(__file__).parent
# A wheel carries the rules inside the package; a checkout has them beside it.
BUILT_IN = _PACKAGE / "_rules" if (_PACKAGE / "_rules").is_dir() else _PACKAGE.parent / "rules"
# The base loader keeps every scalar a string, so 0.10 never becomes a float nor `no` a boolean.
_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class RuleFile(Generic[Schema]):
    path: Path
    content: Schema

    @property
    def built_in(self) -> bool:
        return self.path.is_relative_to(BUILT_IN)

    def error(self, location: Sequence[str | int], message: str) -> RuleFileError:
        """An error that names the line of the entry at `location`, a path of keys and indexes."""
        return _error_at(self.path, location, message)


def load_rule_files(folder: str, schema: type[Schema], user_dirs: RuleDirs = ()) -> list[RuleFile[Schema]]:
    """Every file of one kind (`languages`, `venues`, ...), checked against its schema."""
    for directory in user_dirs:
        _check_layout(directory)
    paths = [path for root in (BUILT_IN, *user_dirs) for path in sorted((root / folder).rglob("*.y*ml"))]
    return [RuleFile(path, _load(path, schema)) for path in paths]


def _check_layout(directory: Path) -> None:
    """A file in the wrong place would be ignored without a word."""
    if not directory.is_dir():
        raise RuleFileError(f"{directory}: no such rules folder")
    folders = sorted(path.name for path in BUILT_IN.iterdir() if path.is_dir())
    for path in directory.rglob("*.y*ml"):
        if path.relative_to(directory).parts[0] not in folders:
            raise RuleFileError(f"{path}: a rule file belongs in one of the subfolders {', '.join(folders)}")


def _load(path: Path, schema: type[Schema]) -> Schema:
    try:
        return schema.model_validate(yaml.load(path.read_bytes(), _Loader) or {})
    except OSError as error:
        raise RuleFileError(f"{path}: {error.strerror}") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise RuleFileError(f"{path}:{line}: not valid YAML: {error.problem}") from None
    except yaml.YAMLError:
        raise RuleFileError(f"{path}:1: not valid YAML: save the file as UTF-8") from None
    except ValidationError as error:
        first = error.errors()[0]
        raise _error_at(path, first["loc"], f"{'.'.join(map(str, first['loc']))}: {first['msg']}") from None


def _error_at(path: Path, location: Sequence[str | int], message: str) -> RuleFileError:
    node = yaml.compose(path.read_bytes(), _Loader)
    line = 0
    for step in location:
        if isinstance(node, yaml.MappingNode):
            entry = next((pair for pair in node.value if pair[0].value == step), None)
            if entry is None:
                break
            line, node = entry[0].start_mark.line, entry[1]
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
            line = node.start_mark.line
    return RuleFileError(f"{path}:{line + 1}: {message}")
