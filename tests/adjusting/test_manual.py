import os
import re
import subprocess
import sys
from pathlib import Path

from extractor.adjusting.conventions import NAMES
from extractor.adjusting.series import RESULT_COLUMNS

DOCS = Path(__file__).parents[2] / "docs"


def test_the_example_prints_what_the_manual_shows(tmp_path):
    commands, shown = re.findall(r"```(?:sh|text)\n(.*?)```", (DOCS / "adjustment.md").read_text(), re.DOTALL)[:2]
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    result = subprocess.run(commands, shell=True, cwd=tmp_path, env={"PATH": path}, capture_output=True, check=True)
    assert result.stdout.decode() == shown


def test_every_convention_and_result_column_is_explained():
    assert [name for name in NAMES if f"`{name}`" not in (DOCS / "adjustment.md").read_text()] == []
    assert [name for name in RESULT_COLUMNS if f"`{name}`" not in (DOCS / "series.md").read_text()] == []
