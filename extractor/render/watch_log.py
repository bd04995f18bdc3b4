"""The watcher's log: one line for each file, under a progress bar while there is a backlog."""

from collections import Counter
from datetime import datetime
from typing import Self

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

from extractor.book.watcher import Filing
from extractor.render import words
from extractor.render.terminal import Part, line

_OUTCOME_STYLES = {"done": "green", "review": "yellow", "failed": "red"}
_LEAST_BACKLOG = 5


class WatchLog:
    def __init__(self, console: Console) -> None:
        self._console = console
        columns = ("Reading", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
        # No refreshing thread, since the reader forks.
        self._bar = Progress(*columns, console=console, transient=True, auto_refresh=False)
        self._task = self._bar.add_task("")
        self._total = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.backlog(0)

    def backlog(self, files: int) -> None:
        if not self._total and files >= _LEAST_BACKLOG and self._console.is_terminal:
            self._total = files
            self._bar.reset(self._task, total=files)
            self._bar.start()
        if self._total:
            self._bar.update(self._task, completed=self._total - files, refresh=True)
        if self._total and not files:
            self._total = 0
            self._bar.stop()

    def filed(self, filing: Filing) -> None:
        renamed = f" as {filing.path.name}" if filing.path.name != filing.name else ""
        self._print(
            (filing.outcome.ljust(8), _OUTCOME_STYLES[filing.outcome]), f"{filing.name}{renamed}: {_gist(filing)}"
        )

    def total(self, tally: Counter[str], stopped: bool) -> None:
        counts = ", ".join(f"{count:,} {outcome}" for outcome, count in sorted(tally.items())) or "no files"
        self.note(f"{'stopped' if stopped else 'finished'}: {counts}")

    def note(self, message: str) -> None:
        self._print(("note    ", "blue"), message)

    def problem(self, message: str) -> None:
        self._print(("problem ", "bold red"), message)

    def _print(self, *parts: Part) -> None:
        self._console.print(line((f"{datetime.now():%Y-%m-%d %H:%M:%S} ", "dim"), *parts), soft_wrap=True)


def _gist(filing: Filing) -> str:
    parts = ["already in the book"] if filing.seen_before else []
    for event in filing.events:
        about = ", ".join(
            filter(None, [event.company, words.spaced(event.type), f"ex {event.ex_date}" if event.ex_date else None])
        )
        parts.append(f"{about} (event {event.id}, {event.state})")
    parts += [reason.removeprefix(f"{filing.name}: ") for reason in filing.reasons[:1]]
    return "; ".join(parts) or "no corporate action"
