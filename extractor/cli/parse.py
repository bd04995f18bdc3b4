"""`circulars parse`: what each notice says, and where."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from extractor.cli.common import (
    FAILED,
    FINE,
    NEEDS_REVIEW,
    DeadlineOption,
    JobsOption,
    MaxMegabytesOption,
    MaxPagesOption,
    RulesOption,
    complain,
)
from extractor.model import DEFAULT_LIMITS, Limits, Notice, UnreadableError
from extractor.model.decision import Decision

if TYPE_CHECKING:
    from extractor.pipeline import Options

# A file's notices and, if they were asked for, the decisions behind each by the hash of its source.
_Result = tuple[list[Notice], dict[str, list[Decision]]]


def parse(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", readable=False, help="Files or folders; - is standard input.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="One notice a line, in input order.")] = False,
    explain: Annotated[
        bool, typer.Option("--explain", help="Show which rules fired for each field, and what lost.")
    ] = False,
    field: Annotated[
        str | None, typer.Option(metavar="NAME", help="Explain this field only, such as ratio or ex_date.")
    ] = None,
    rules: RulesOption = None,
    jobs: JobsOption = None,
    max_megabytes: MaxMegabytesOption = DEFAULT_LIMITS.max_bytes / 1e6,
    max_pages: MaxPagesOption = DEFAULT_LIMITS.max_pages,
    deadline: DeadlineOption = DEFAULT_LIMITS.deadline_seconds,
    max_formula_depth: Annotated[
        int, typer.Option(min=1, metavar="N", rich_help_panel="Limits", help="Brackets in a formula.")
    ] = DEFAULT_LIMITS.max_formula_depth,
    max_formula_length: Annotated[
        int, typer.Option(min=1, metavar="N", rich_help_panel="Limits", help="Characters in a formula.")
    ] = DEFAULT_LIMITS.max_formula_length,
) -> None:
    """Read notices (text, web page, mail, PDF or scan) and show what they say."""
    from extractor.batch import find_files, parse_files
    from extractor.pipeline import Options
    from extractor.render.terminal import printable

    limits = Limits(round(max_megabytes * 1e6), max_pages, deadline, max_formula_depth, max_formula_length)
    options = Options(tuple(rules or ()), limits)
    files = find_files(paths)
    if not files:
        complain(printable(f"{', '.join(map(str, paths))}: no files to read"))
        raise typer.Exit(FAILED)
    results: Iterator[_Result] = ((notices, {}) for notices in parse_files(files, options, jobs))
    if explain or field:
        results = _explained(files, options)
    show = _show_json if as_json else _show_summary
    statuses = set()
    for path, (notices, decisions) in zip(files, _with_progress(results, len(files)), strict=True):
        for notice in notices:
            statuses.add(notice.status)
            if notice.status == "unreadable":
                complain(printable(_cause(path, notice)))
            show(notice, decisions.get(notice.source.sha256), field)
    raise typer.Exit(FAILED if "unreadable" in statuses else NEEDS_REVIEW if "review" in statuses else FINE)


def _explained(files: list[Path], options: "Options") -> Iterator[_Result]:
    from extractor.batch import Reader, read_input, unopened_notice

    with Reader(options) as reader:
        for path in files:
            try:
                data = read_input(path, options.limits)
                notices = reader.parse(data, path.name)
                is_read = any(notice.status != "unreadable" for notice in notices)
                yield notices, reader.explain(data, path.name) if is_read else {}
            except UnreadableError as error:
                yield [unopened_notice(path, error)], {}


def _cause(path: Path, notice: Notice) -> str:
    """The finding, with the file named by its whole path."""
    message = notice.findings[0].message
    return f"{path}{message.removeprefix(path.name)}" if message.startswith(path.name) else message


def _show_json(notice: Notice, decisions: list[Decision] | None, field: str | None) -> None:
    line = notice.to_json()
    if decisions is not None:
        chosen = [one.model_dump(mode="json") for one in decisions if not field or f".{field}." in f".{one.field}."]
        # A key that starts with an underscore is a note, so the line still loads as a notice.
        line = json.dumps(json.loads(line) | {"_decisions": chosen}, ensure_ascii=False)
    sys.stdout.buffer.write(line.encode() + b"\n")
    sys.stdout.buffer.flush()


def _show_summary(notice: Notice, decisions: list[Decision] | None, field: str | None) -> None:
    import rich

    from extractor.render.decisions import print_decisions
    from extractor.render.summary import print_summary

    if notice.status != "unreadable":
        console = rich.get_console()
        print_summary(notice, console)
        if decisions is not None:
            print_decisions(decisions, console, field)
        console.print()


def _with_progress(results: Iterator[_Result], total: int) -> Iterator[_Result]:
    """Shows a bar while waiting for each result, and hides it while the result is printed."""
    if total < 2 or not sys.stderr.isatty():
        yield from results
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    # With no refresh thread, workers can be forked safely.
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    bar = Progress(
        *columns,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    task = bar.add_task("Reading", total=total)
    for _ in range(total):
        with bar:
            result = next(results)
        bar.advance(task)
        yield result
