"""Runs the Tesseract program."""

import io
import os
import subprocess
from functools import cache
from typing import NamedTuple

from PIL import Image

from extractor.model import UnreadableError

_LANGUAGES = ("eng", "ita", "deu", "fra", "nld", "por")
_PACKAGES = " ".join(["tesseract-ocr", *(f"tesseract-ocr-{language}" for language in _LANGUAGES[1:])])
_MISSING = f"a scan needs Tesseract: install it with its language packs (on Debian, apt install {_PACKAGES})"


class Seen(NamedTuple):
    """A word, where the picture has it in pixels, and how sure Tesseract is of it from 0 to 100."""

    text: str
    left: int
    right: int
    middle: float
    confidence: float


@cache
def installed_languages() -> str:
    present = _run(["--list-langs"]).split()
    if languages := [language for language in _LANGUAGES if language in present]:
        return "+".join(languages)
    raise UnreadableError("ocr_unavailable", _MISSING)


def read_words(picture: Image.Image) -> list[Seen]:
    """The words of a picture that holds one block of level lines."""
    file = io.BytesIO()
    picture.save(file, "PPM")
    settings = ["-c", "tessedit_create_tsv=1", "-c", "tessedit_do_invert=0", "--psm", "6", "--dpi", "300"]
    table = _run(["stdin", "stdout", "-l", installed_languages(), *settings], file.getvalue())
    words = []
    for row in table.split("\n")[1:]:
        cells = row.rstrip("\r").split("\t")
        if len(cells) == 12 and cells[11].strip():
            left, top, width, height = map(int, cells[6:10])
            words.append(Seen(cells[11].strip(), left, left + width, top + height / 2, float(cells[10])))
    return words


def _run(arguments: list[str], data: bytes = b"") -> str:
    # Files are read in parallel already, and Tesseract's own threads then only get in each other's way.
    environment = os.environ | {"OMP_THREAD_LIMIT": "1"}
    try:
        done = subprocess.run(["tesseract", *arguments], input=data, capture_output=True, env=environment, check=True)
    except FileNotFoundError:
        raise UnreadableError("ocr_unavailable", _MISSING) from None
    except (OSError, subprocess.CalledProcessError) as error:
        said = getattr(error, "stderr", b"").decode(errors="replace").strip().rpartition("\n")[2]
        raise UnreadableError("ocr_failed", f"Tesseract failed ({said or error})") from None
    return done.stdout.decode(errors="replace")
