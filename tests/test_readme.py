"""The README's commands run, and print what it shows."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
README = (ROOT / "README.md").read_text()


def run(script, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "COLUMNS": "110"}
    done = subprocess.run(["sh", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "corpus").symlink_to(ROOT / "corpus")
    return tmp_path


def test_the_commands_run(folder):
    (script,) = (block for block in re.findall(r"```sh\n(.*?)```", README, re.DOTALL) if block.startswith("circulars"))
    assert "Halvermoor Werke AG" in run(script, folder)
    assert (folder / "inbox" / "done" / "notice.txt").exists()
    assert (folder / "review.html").exists()


def test_the_demo_prints_what_is_shown(folder):
    demo = re.findall(r"^\t@\$\(BIN\)/(circulars .*)$", (ROOT / "Makefile").read_text(), re.MULTILINE)
    printed = [line.split() for line in run("\n".join(demo), folder).splitlines()]
    (shown,) = re.findall(r"```text\n(.*?)```", README, re.DOTALL)
    assert [line for line in shown.splitlines() if line.strip(" …") and line.split() not in printed] == []


def test_the_python_example_runs(folder):
    (program,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "event-format.md").read_text(), re.DOTALL)
    (folder / "example.py").write_text(program)
    assert run("python example.py", folder).splitlines()[0] == "adjusted 7.46 107.2340"


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
