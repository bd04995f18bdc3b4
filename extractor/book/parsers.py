"""The parser, on all cores, for files whose bytes are already in hand."""

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager

from extractor.batch.reader import Reader, all_cores
from extractor.book.intake import File, Parse, Reading
from extractor.pipeline import Options


@contextmanager
def open_parser(options: Options, jobs: int | None) -> Iterator[Parse]:
    with ExitStack() as stack:
        readers = [stack.enter_context(Reader(options)) for _ in range(jobs or all_cores())]
        yield lambda files: _parse_in_turn(readers, files)


def _parse_in_turn(readers: list[Reader], files: Iterable[File]) -> Iterator[Reading]:
    busy: deque[tuple[File, Reader]] = deque()
    try:
        for turn, file in enumerate(files):
            if len(busy) == len(readers):
                yield _finished(*busy.popleft())
            reader = readers[turn % len(readers)]
            reader.start(file.data, file.name)
            busy.append((file, reader))
        while busy:
            yield _finished(*busy.popleft())
    finally:
        # An answer left behind would be taken for that of the next file.
        for _, reader in busy:
            reader.finish()


def _finished(file: File, reader: Reader) -> Reading:
    return file, reader.finish()
