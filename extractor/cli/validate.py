"""`circulars validate`: scores the extractor on a labelled corpus."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from extractor.cli.common import FAILED, FINE, NEEDS_REVIEW, JobsOption, RulesOption, complain
from extractor.cli.output import whole_output

_PANEL = "Thresholds (with none, any miss fails)"


def _share(text: str) -> float:
    try:
        number = float(text.removesuffix("%").replace(",", "."))
    except ValueError:
        number = -1
    if not 0 <= number <= 100:
        raise typer.BadParameter("give a share such as 97% or 0.97")
    return round(number / 100, 12) if text.endswith("%") or number > 1 else number


def _least(of: str) -> Any:
    return typer.Option(parser=_share, metavar="SHARE", rich_help_panel=_PANEL, help=f"Least share of {of}.")


def _most(of: str) -> Any:
    return typer.Option(min=0, metavar="N", rich_help_panel=_PANEL, help=f"Most {of}.")


def validate(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Notices with their NAME.expected.json labels.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the run as JSON, which --compare reads.")] = False,
    brief: Annotated[bool, typer.Option("--brief", help="Leave out the tables: totals and misses only.")] = False,
    save: Annotated[Path | None, typer.Option(metavar="FILE", help="Also save the run as JSON.")] = None,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the scores as a page.")] = None,
    compare: Annotated[Path | None, typer.Option(metavar="FILE", help="Show what changed since a saved run.")] = None,
    min_fields: Annotated[float | None, _least("fields right, as 97% or 0.97")] = None,
    min_notices: Annotated[float | None, _least("notices wholly right")] = None,
    min_without_review: Annotated[float | None, _least("notices right without review")] = None,
    max_ok_wrong: Annotated[int | None, _most("notices that are wrong and not sent to review")] = None,
    max_new_misses: Annotated[int | None, _most("misses that the --compare run did not have")] = None,
    rules: RulesOption = None,
    jobs: JobsOption = None,
) -> None:
    """Score the extractor on a folder of labelled notices, and show each miss."""
    if max_new_misses is not None and compare is None:
        raise typer.BadParameter("--max-new-misses needs --compare")

    import rich

    from extractor.batch import parse_files
    from extractor.pipeline import Options
    from extractor.render.scores import print_run, scores_page
    from extractor.validate.gate import Thresholds
    from extractor.validate.labels import load_corpus
    from extractor.validate.scores import Run
    from extractor.validate.scoring import score_corpus

    corpus = load_corpus(folder)
    earlier = Run.load(compare) if compare else None
    results = parse_files([path for path, _ in corpus.labelled], Options(tuple(rules or ())), jobs)
    with typer.progressbar(
        results, len(corpus.labelled), "Scoring", file=sys.stderr, hidden=not sys.stderr.isatty()
    ) as read:
        run = score_corpus(folder, corpus, read)
    if earlier:
        run = run.compared_with(earlier)
    failures = Thresholds(min_fields, min_notices, min_without_review, max_ok_wrong, max_new_misses).failures(run)
    if run.summary.unreadable:
        failures.insert(0, f"files that could not be read: {run.summary.unreadable}")
    if as_json:
        sys.stdout.buffer.write(run.to_json().encode())
    else:
        print_run(run, rich.get_console(), tables=not brief)
    if save:
        with whole_output(save) as out:
            out.write(run.to_json())
    if html:
        with whole_output(html) as out:
            out.write(scores_page(run, failures))
    for failure in failures:
        complain(failure)
    raise typer.Exit(FAILED if run.summary.unreadable else NEEDS_REVIEW if failures else FINE)
