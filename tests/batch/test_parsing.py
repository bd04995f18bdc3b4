import time
from email.message import EmailMessage

import pytest

from extractor.batch import find_files, load_notices, parse_files, parse_one, reader, single
from extractor.batch.workers import can_fork
from extractor.model import CircularsError, Limits
from extractor.pipeline import Options, parse_bytes
from tests.read.pdfs import Drawing

needs_fork = pytest.mark.skipif(not can_fork(), reason="a patched function reaches a worker only through a fork")


def split(company):
    return f"Eurex\n{company}: Stock split\nEach share will be split into 4 new shares.\nEx date: 3 May 2021\n"


def parse_or_hang(data, name, options):
    time.sleep(600 if name == "hang.txt" else 0)
    return parse_bytes(data, name, options)


def hang(*_):
    time.sleep(600)


def test_a_folder_gives_its_files_in_order_without_labels_and_hidden_ones(tmp_path):
    for name in ("b.txt", "a/z.pdf", "a/.hidden", "b.expected.json", "~$b.txt"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    assert find_files([tmp_path]) == [tmp_path / "a/z.pdf", tmp_path / "b.txt"]


def test_results_keep_the_order_of_the_files(tmp_path):
    paths = [tmp_path / f"{index}.txt" for index in range(9)]
    for index, path in enumerate(paths[1:]):
        path.write_text(split("Halden AG") * (1 if index % 3 else 40))
    results = [notice for (notice,) in parse_files(paths, Options(), jobs=3)]
    assert [notice.source.name for notice in results] == [path.name for path in paths]
    assert [notice.status == "unreadable" for notice in results] == [True] + [False] * 8


@needs_fork
def test_a_hang_costs_that_file_only(tmp_path, monkeypatch):
    monkeypatch.setattr(reader, "parse_bytes", parse_or_hang)
    paths = [tmp_path / "hang.txt", tmp_path / "next.txt"]
    paths[0].write_text("text")
    paths[1].touch()
    results = parse_files(paths, Options(limits=Limits(deadline_seconds=1)), jobs=1)
    assert [notice.findings[0].code for (notice,) in results] == ["deadline_passed", "empty_file"]


@needs_fork
def test_a_python_caller_gets_the_deadline_for_a_pdf(monkeypatch):
    pdf = Drawing().lines(60, 100, *split("Halden AG").splitlines()).pdf()
    assert parse_one(pdf, Options()) == parse_bytes(pdf, "", Options())
    monkeypatch.setattr(single, "read_documents", hang)
    assert parse_one(pdf, Options(limits=Limits(deadline_seconds=0.05)))[0].findings[0].code == "deadline_passed"


def test_a_mail_gives_its_notices_and_not_its_disclaimer():
    message = EmailMessage()
    message["From"] = "desk@example.com"
    message.set_content("Call 020 7946 0000 between 9 and 17 with any question. " * 4)
    for company in ("Halden AG", "Orvane SE"):
        message.add_attachment(split(company), filename=f"{company}.txt")
    assert [notice.events[0].company for notice in parse_one(message.as_bytes(), Options())] == [
        "Halden AG",
        "Orvane SE",
    ]


@pytest.mark.parametrize("text", ['{"number": "1"}\n{"number": "2"}\n', '[{"number": "1"},\n {"number": "2"}]'])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_notices_load_from_json(tmp_path, text, encoding):
    (tmp_path / "typed").write_text(text, encoding)
    assert [notice.number for notice in load_notices(tmp_path / "typed", Options())] == ["1", "2"]


def test_bad_json_names_its_line(tmp_path):
    (tmp_path / "typed").write_text('{"number": "1"}\n{"number":\n oops}')
    with pytest.raises(CircularsError, match="typed: line 3: not valid JSON"):
        load_notices(tmp_path / "typed", Options())
