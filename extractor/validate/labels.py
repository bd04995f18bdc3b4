"""Finds the labels of a corpus, and checks each against the shape of a notice."""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Annotated, Any, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError

from extractor.model import CircularsError, Formula, FormulaError, Notice, PackagePart, Ratio, Reference
from extractor.model.expression import is_known_name, names_in, parse_expression

LABEL_SUFFIX = ".expected.json"
DRAFT_KEY = "_draft"
# These differ between the files of one label, so a label pasted from `parse --json` may hold them unscored.
PROVENANCE = {"schema_version", "source", "evidence", "passages"}
# Without these keys there is nothing to compare.
_REQUIRED: dict[type[BaseModel], tuple[str, ...]] = {
    Ratio: ("receive", "per"),
    Reference: ("number",),
    PackagePart: ("quantity",),
    Formula: ("target", "expression"),
}

# A partial notice: only the labelled keys, with typed values (Decimal, date) at the leaves.
Label = dict[str, Any]


@dataclass
class Corpus:
    labelled: list[tuple[Path, Label]] = field(default_factory=list)
    drafts: list[Path] = field(default_factory=list)
    unlabelled: list[Path] = field(default_factory=list)


def load_corpus(root: Path) -> Corpus:
    if not root.is_dir():
        raise CircularsError(f"{root}: no such folder")
    paths = [path for path in sorted(root.rglob("*")) if path.is_file() and not _hidden(path.relative_to(root))]
    notices = [path for path in paths if not path.name.endswith(LABEL_SUFFIX)]
    by_name = _by_name(notices)
    corpus, claimed = Corpus(), set()
    for path in (path for path in paths if path.name.endswith(LABEL_SUFFIX)):
        name = path.name.removesuffix(LABEL_SUFFIX)
        files = by_name[path.parent, name]
        if not files:
            raise CircularsError(f"{path}: labels nothing: no file beside it has a name that starts with '{name}.'")
        claimed.update(files)
        label = read_label(path)
        if label is None:
            corpus.drafts.append(path)
        else:
            corpus.labelled += [(file, label) for file in files]
    if not corpus.labelled:
        drafts = f", only drafts: correct them and remove their {DRAFT_KEY} key" if corpus.drafts else ""
        raise CircularsError(f"{root}: no labels (NAME{LABEL_SUFFIX}) to score{drafts}")
    corpus.unlabelled = [path for path in notices if path not in claimed and path.stem.lower() != "readme"]
    return corpus


def _hidden(path: Path) -> bool:
    return any(part.startswith(".") for part in path.parts)


def _by_name(files: list[Path]) -> dict[tuple[Path, str], list[Path]]:
    """Each file under every NAME that could label it: `a.scan.pdf` under `a` and `a.scan`."""
    index = defaultdict(list)
    for file in files:
        parts = file.name.split(".")
        for length in range(1, len(parts)):
            index[file.parent, ".".join(parts[:length])].append(file)
    return index


def read_label(path: Path) -> Label | None:
    """The label, or None for a draft."""
    try:
        raw = json.loads(path.read_bytes(), parse_float=Decimal, object_pairs_hook=_without_repeats)
        if isinstance(raw, dict) and raw.get(DRAFT_KEY):
            return None
        label = typed_label(raw)
    except json.JSONDecodeError as error:
        raise CircularsError(f"{path}: line {error.lineno}: not valid JSON: {error.msg}") from None
    except UnicodeDecodeError:
        raise CircularsError(f"{path}: not valid JSON: save the file as UTF-8") from None
    except (ValueError, RecursionError) as error:
        raise CircularsError(f"{path}: {error}") from None
    if not label:
        raise CircularsError(f"{path}: the label has no field to score")
    return label


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields and not key.startswith("_"):
            raise ValueError(f"the key {key} is given twice")
        fields[key] = value
    return fields


def typed_label(raw: Any, model: type[BaseModel] = Notice, path: str = "") -> Label:
    """Raises ValueError with the path of the first key or value that no notice could have."""
    if not isinstance(raw, dict):
        raise ValueError(f"{path.rstrip('.') or 'the label'}: should be an object")
    label = {}
    for key, value in raw.items():
        if key.startswith("_") or key in PROVENANCE:
            continue
        if key not in model.model_fields:
            raise ValueError(f"{path}{key}: no such field; a note's key starts with _")
        label[key] = _typed(value, model, key, path + key)
    for key in _REQUIRED.get(model, ()):
        if label.get(key) is None:
            raise ValueError(f"{path}{key}: is required")
    if model is Formula:
        _check_formula(label["expression"], f"{path}expression")
    return label


def _typed(value: Any, model: type[BaseModel], key: str, path: str) -> Any:
    if value is None or value == []:
        return None
    annotation: Any = model.model_fields[key].annotation
    inner = next((kind for kind in (annotation, *get_args(annotation)) if _is_model(kind)), None)
    if inner is None:
        try:
            return _adapter(model, key).validate_python(value)
        except ValidationError as error:
            raise ValueError(f"{path}: {error.errors()[0]['msg']}") from None
    if get_origin(annotation) is not list:
        return typed_label(value, inner, f"{path}.")
    if not isinstance(value, list):
        raise ValueError(f"{path}: should be a list")
    return [typed_label(entry, inner, f"{path}.{index}.") for index, entry in enumerate(value)]


def _is_model(kind: Any) -> bool:
    return get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, BaseModel)


@cache
def _adapter(model: type[BaseModel], key: str) -> TypeAdapter[Any]:
    info = model.model_fields[key]
    constrained: Any = Annotated[info.annotation, None, *info.metadata]
    return TypeAdapter(constrained)


def _check_formula(expression: str, path: str) -> None:
    try:
        unknown = sorted(name for name in names_in(parse_expression(expression)) if not is_known_name(name))
    except FormulaError as error:
        raise ValueError(f"{path}: {error}") from None
    if unknown:
        raise ValueError(f"{path}: a formula cannot use the name {unknown[0]}")
