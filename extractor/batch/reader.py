"""Parses files in worker processes, each within the deadline, and gives the results in input order."""

import gc
import os
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from multiprocessing.connection import wait
from pathlib import Path
from typing import Self

from extractor.batch.inputs import read_input
from extractor.batch.workers import Worker
from extractor.model import Notice, Source, UnreadableError
from extractor.model.decision import Decision
from extractor.pipeline import Options, explain_document, parse_bytes, unreadable_notice, warm_up
from extractor.read import read_documents, source_of

# How many finished files may wait behind a slow one, for each worker.
_BACKLOG = 50


class Reader:
    """One worker. Whatever a file does to it, the answer is a list of notices."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._file = (b"", "")
        self._is_warm = False
        self.worker = Worker(options.limits.deadline_seconds)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.worker.stop()

    def parse(self, data: bytes, name: str) -> list[Notice]:
        self.start(data, name)
        return self.finish()

    def explain(self, data: bytes, name: str) -> dict[str, list[Decision]]:
        """The decisions behind each notice of a readable file, by the hash of its source."""
        self.worker.submit(_explain, data, name, self._options)
        decisions: dict[str, list[Decision]] = self.worker.result()
        return decisions

    def start(self, data: bytes, name: str) -> None:
        if not self._is_warm:
            _load_parser(self._options)
            self._is_warm = True
        self._file = (data, name)
        self.worker.submit(parse_bytes, data, name, self._options)

    def finish(self) -> list[Notice]:
        try:
            return without_by_matter(self.worker.result())
        except UnreadableError as error:
            source = source_of(*self._file)
            return [unreadable_notice(source, error.code, f"{source.name}: {error}")]


def _load_parser(options: Options) -> None:
    """Loaded before the fork, the parser is shared by every worker, and a bad rule file stops the call."""
    # Its objects live to the end. Searching them for garbage, now and at exit, would take a third of a short call.
    gc.disable()
    try:
        warm_up(options)
        gc.freeze()
    finally:
        gc.enable()


def _explain(data: bytes, name: str, options: Options) -> dict[str, list[Decision]]:
    documents = read_documents(data, name, options.limits)
    return {document.source.sha256: explain_document(document, options) for document in documents}


def without_by_matter(notices: list[Notice]) -> list[Notice]:
    """Of a mail's parts, the greeting and the disclaimer are no notices."""
    return [notice for notice in notices if notice.status != "not_corporate_action" or notice.number] or notices[-1:]


def unopened_notice(path: Path, error: UnreadableError) -> Notice:
    name, message = (text.encode("utf-8", "replace").decode() for text in (path.name, error.message))
    return unreadable_notice(Source(name=name), error.code, message)


def all_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def parse_files(paths: Iterable[Path], options: Options, jobs: int | None = None) -> Iterator[list[Notice]]:
    """The notices of each file, in the order of `paths`. With no `jobs`, all cores are used."""
    with ExitStack() as stack:
        pool = _Pool([stack.enter_context(Reader(options)) for _ in range(jobs or all_cores())], options)
        for path in paths:
            while pool.is_full:
                pool.collect()
                if pool.is_full:
                    yield from pool.ready()
            pool.add(path)
            yield from pool.ready()
        while pool.busy:
            pool.collect()
            yield from pool.ready()


class _Pool:
    def __init__(self, readers: list[Reader], options: Options) -> None:
        self._idle = readers
        self._limits = options.limits
        self._most_waiting = _BACKLOG * len(readers)
        self._finished: dict[int, list[Notice]] = {}
        self._added = self._given = 0
        self.busy: dict[Reader, int] = {}

    @property
    def is_full(self) -> bool:
        return not self._idle or len(self._finished) >= self._most_waiting

    def add(self, path: Path) -> None:
        try:
            data = read_input(path, self._limits)
        except UnreadableError as error:
            self._finished[self._added] = [unopened_notice(path, error)]
        else:
            reader = self._idle.pop()
            reader.start(data, path.name)
            self.busy[reader] = self._added
        self._added += 1

    def collect(self) -> None:
        """Waits until a worker answers or runs out of time."""
        soonest = min((reader.worker.seconds_left for reader in self.busy), default=0)
        answered = wait([reader.worker.connection for reader in self.busy], soonest)
        for reader in list(self.busy):
            if reader.worker.connection in answered or not reader.worker.seconds_left:
                self._finished[self.busy.pop(reader)] = reader.finish()
                self._idle.append(reader)

    def ready(self) -> Iterator[list[Notice]]:
        while self._given in self._finished:
            self._given += 1
            yield self._finished.pop(self._given - 1)
