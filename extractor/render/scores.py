"""The output of `validate`."""

from collections.abc import Iterator, Sequence

from rich.console import Console
from rich.text import Text

from extractor.model.passage import Passage
from extractor.render import words
from extractor.render.html import render_page
from extractor.render.terminal import line, print_lines, shorten
from extractor.validate.scores import Miss, NoticeScore, Run, Tally

SHARES = {
    "fields_right": "fields right",
    "wholly_right": "wholly right",
    "right_without_review": "right without review",
    "sent_to_review": "sent to review",
}
_MOST_REASONS = 3


def print_run(run: Run, console: Console, tables: bool = True) -> None:
    lines = list(_headline(run))
    if tables:
        lines += _tables(run)
    lines += _comparison(run)
    for score in run.with_misses():
        lines += _notice(score)
    if needless := run.reviewed_though_right():
        lines += [Text(), line(("Right, yet sent to review", "bold"))]
        lines += [line(f"  {score.file}  ", (shorten("; ".join(score.reasons), 200), "dim")) for score in needless]
    print_lines(console, lines)


def scores_page(run: Run, failures: list[str]) -> str:
    return render_page("scores.html", run=run, failures=failures, shares=SHARES, share_of=share_of)


def share_of(total: Tally, name: str) -> str:
    """`41 of 42`."""
    return f"{getattr(total, name):,} of {total.fields if name == 'fields_right' else total.notices:,}"


def _headline(run: Run) -> Iterator[Text]:
    total, earlier = run.summary, run.comparison and run.comparison.earlier
    style = "bold red" if total.ok_yet_wrong else "bold green"
    yield line((f"{total.ok_yet_wrong:>6}  ok yet wrong", style), f"  (was {earlier.ok_yet_wrong})" if earlier else "")
    if total.dismissed_yet_wrong:
        yield line((f"{total.dismissed_yet_wrong:>6}  called no corporate action, yet wrong", "bold red"))
    if total.unreadable:
        yield line((f"{total.unreadable:>6}  unreadable", "bold red"))
    for name, label in SHARES.items():
        was = f"  (was {words.percent(earlier.shares[name])})" if earlier else ""
        yield line(
            (f"{words.percent(total.shares[name]):>6}", "bold"), f"  {label:<22}", (share_of(total, name), "dim"), was
        )
    for paths, noun in ((run.drafts, "draft label"), (run.unlabelled, "unlabelled file")):
        if paths:
            yield line((f"Not counted: {words.counted(len(paths), noun)} ({shorten(', '.join(paths), 120)})", "yellow"))


def _tables(run: Run) -> Iterator[Text]:
    fields = [
        [name, words.percent(it.precision), words.percent(it.recall), it.labelled, it.wrong, it.missing, it.spurious]
        for name, it in run.fields.items()
    ]
    heads = ["Field", "Precision", "Recall", "Labelled", "Wrong", "Missing", "Spurious"]
    yield from _table(heads, fields, [it.right + it.absent < it.labelled for it in run.fields.values()])
    for breakdown, groups in run.by.items():
        rows = [
            [name, it.notices, it.ok_yet_wrong, *(words.percent(it.shares[share]) for share in SHARES)]
            for name, it in groups.items()
        ]
        heads = [breakdown.capitalize(), "Notices", "OK, wrong", "Fields", "Wholly", "Unaided", "Review"]
        yield from _table(heads, rows, [it.wholly_right < it.notices for it in groups.values()])


def _table(heads: Sequence[str], rows: Sequence[Sequence[object]], flawed: Sequence[bool]) -> Iterator[Text]:
    def cells(row: Sequence[object]) -> str:
        return f"{row[0]:<27}" + "".join(f"{cell or '.':>{width}}" for cell, width in zip(row[1:], widths, strict=True))

    widths = [max(len(head), 5) + 2 for head in heads[1:]]
    yield Text()
    yield line((cells(heads), "bold"))
    for row, has_miss in zip(rows, flawed, strict=True):
        yield line((cells(row), "yellow" if has_miss else ""))


def _comparison(run: Run) -> Iterator[Text]:
    change = run.comparison
    if change is None:
        return
    counts = (
        f"new misses {len(change.new_misses)}, mended {len(change.mended)}, "
        f"files added {len(change.files_added)}, removed {len(change.files_removed)}"
    )
    yield Text()
    yield line(("Against the earlier run: ", "bold"), counts)
    yield from (line(("  new     ", "red"), miss) for miss in change.new_misses)
    yield from (line(("  mended  ", "green"), miss) for miss in change.mended)


def _notice(score: NoticeScore) -> Iterator[Text]:
    verdict = (f"{score.status}, YET WRONG", "bold red") if score.silently_wrong else (score.status, "yellow")
    yield Text()
    yield line((score.file, "bold"), "  ", verdict)
    for reason in score.reasons[:_MOST_REASONS]:
        yield line((f"  ! {shorten(reason, 200)}", "yellow"))
    for miss in score.telling_misses():
        yield from _miss(miss)
    if hidden := len(score.misses) - len(score.telling_misses()):
        yield line((f"  and so {words.counted(hidden, 'more field')}", "dim"))


def _miss(miss: Miss) -> Iterator[Text]:
    rule = (f"  [{shorten(miss.rule, 80)}]" if miss.rule else "", "dim")
    yield line(
        "  ", (miss.path, "cyan"), "  expected ", (miss.expected, "green"), ", found ", (miss.found, "red"), rule
    )
    for label, passage in (("read", miss.passage), ("see ", miss.expected_passage)):
        if passage:
            yield _passage(label, passage)


def _passage(label: str, passage: Passage) -> Text:
    return line((f"      {label}  {passage.before}", "dim"), f"«{passage.quote}»", (passage.after, "dim"))
