import os
import signal
import sys
import time

import pytest

from extractor.batch.workers import Worker
from extractor.model import UnreadableError


@pytest.fixture
def worker():
    worker = Worker(deadline_seconds=60)
    yield worker
    worker.stop()


def outcome(worker, function, *arguments):
    worker.submit(function, *arguments)
    try:
        return worker.result()
    except UnreadableError as error:
        return error.code


def test_a_hang_ends_at_the_deadline():
    assert outcome(Worker(deadline_seconds=0.05), time.sleep, 600) == "deadline_passed"


def test_a_crash_costs_one_task(worker):
    assert outcome(worker, signal.raise_signal, signal.SIGKILL) == "reader_crashed"
    assert outcome(worker, len, "next") == 4


def test_a_fault_is_reported_and_the_process_is_kept(worker):
    process = outcome(worker, os.getpid)
    assert outcome(worker, int, "x") == "internal_error"
    assert outcome(worker, os.getpid) == process != os.getpid()


@pytest.mark.skipif(sys.platform != "linux", reason="memory is bounded on Linux only")
def test_memory_is_bounded(worker):
    assert outcome(worker, bytearray, 2_000_000_000) == "out_of_memory"
