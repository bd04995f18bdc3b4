"""An ISIN's last digit must follow from the others."""

from collections.abc import Iterator

from stdnum import isin

from extractor.check.finding import about
from extractor.model import Finding, Notice


def isin_findings(notice: Notice, index: int) -> Iterator[Finding]:
    event = notice.events[index]
    parts = {f"terms.package.{place}": part.isin for place, part in enumerate(event.terms.package)}
    for path, code in {"isin": event.isin, "new_isin": event.new_isin, **parts}.items():
        if code and not isin.is_valid(code):
            is_shaped = len(code) == 12 and code.isascii() and code.isalnum() and code.isupper()
            digit = isin.calc_check_digit(code[:-1]) if is_shaped else code[-1]
            fault = f"ends in {code[-1]}, but its check digit is {digit}" if digit != code[-1] else "is no ISIN"
            yield about(notice, index, path, "isin_invalid", f"{code} {fault}.")
