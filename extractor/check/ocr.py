"""A value that OCR read stands only where something else in the notice bears it out."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

from stdnum import isin

from extractor.model import Contract, Event, Evidence, Finding, FormulaError, Notice, Severity
from extractor.model.expression import numbers_in, parse_expression

# The passages that state each value, by its path.
Passages = dict[str, list[Evidence]]

# A misread word matches no rule, while a misread figure is just another figure.
_IN_WORDS = ("type", "also", "cancelled", "method", "currency")
_MOVES_NO_MONEY = ("number", "issue_date", "references", "company", "new_name")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_MONEY_TERMS = ("subscription_price", "dividend_disadvantage", "cash", "ordinary_dividend")


def ocr_findings(notice: Notice) -> list[Finding]:
    """Where two values disagree, the other checks say so."""
    read = {path: quoted for path, found in notice.evidence.items() if (quoted := [one for one in found if one.quote])}
    scanned = {path: found for path, found in read.items() if all(one.ocr for one in found)}
    if not scanned:
        return []
    confirmed = [f"{path}." for path, found in read.items() if _are_apart(found, found) and ".contracts." not in path]
    for index, event in enumerate(notice.events):
        prefix = f"events.{index}."
        own = {path.removeprefix(prefix): found for path, found in read.items() if path.startswith(prefix)}
        confirmed += [f"{prefix}{path}." for path in _confirmed(event, own)]
    findings = [Finding(code="read_by_ocr", severity="info", message="The text was read from a picture, by OCR.")]
    for path, found in scanned.items():
        if not f"{path}.".startswith(tuple(confirmed)) and (severity := _severity(path, found)):
            quotes = ", ".join(dict.fromkeys(f"“{' '.join((one.quote or '').split())[:60]}”" for one in found[:3]))
            message = f"OCR read {quotes}, and nothing else in the notice confirms it. Compare it with the page."
            findings.append(
                Finding(code="ocr_unconfirmed", severity=severity, field=path, message=message, passages=found[:3])
            )
    return findings


def _are_apart(first: list[Evidence], second: list[Evidence]) -> bool:
    """Two rules that read one passage are a single reading."""
    return any(
        (one.end or 0) <= (other.start or 0) or (other.end or 0) <= (one.start or 0)
        for one in first
        for other in second
    )


def _severity(path: str, found: list[Evidence]) -> Severity | None:
    field = re.sub(r"^events\.\d+\.", "", path).partition(".")[0]
    is_doubtful = any(one.doubtful for one in found)
    if field in _MOVES_NO_MONEY:
        return "error" if is_doubtful else "warning"
    if field in _IN_WORDS or not path.startswith("events."):
        return None
    has_figures = any(char.isdigit() for one in found for char in one.quote or "")
    return "error" if has_figures or is_doubtful or field == "contracts" else None


def _confirmed(event: Event, read: Passages) -> Iterator[str]:
    """The paths in the event that something other than a repetition confirms."""

    def are_apart(first: str, second: str) -> bool:
        return _are_apart(read.get(first, []), read.get(second, []))

    yield from (field for field in ("isin", "new_isin") if isin.is_valid(getattr(event, field) or ""))
    if are_apart("last_cum_date", "ex_date"):
        yield from ("last_cum_date", "ex_date")
    ratio, parts = event.terms.ratio, {Fraction(part.quantity) for part in event.terms.package}
    if ratio and parts - {1} == {ratio.fraction} and are_apart("terms.ratio", "terms.package"):
        yield from ("terms.ratio", "terms.package")
    if event.published.factor:
        yield from _confirmed_by_factor(event, event.published.factor, are_apart("terms.ratio", "published.factor"))
    mentions = [
        one for path in read if path.startswith(("contracts", "formulas", "published.lots")) for one in read[path]
    ]
    restated = {index: contract for index, contract in enumerate(event.contracts) if _is_restated(contract, mentions)}
    yield from (f"contracts.{index}" for index in restated)
    yield from _confirmed_by_formulas(event, read, {contract.lot for contract in restated.values() if contract.lot})


def _confirmed_by_formulas(event: Event, read: Passages, sure_lots: set[Decimal]) -> Iterator[str]:
    """A formula that is printed with its figures repeats the terms, and they in turn bear it out."""
    for index, formula in enumerate(event.formulas):
        sure = {Decimal(1), *sure_lots}
        for passage in read.get(f"formulas.{index}", []):
            printed = {Decimal(number.replace(",", ".")) for number in _NUMBER.findall(passage.quote or "")}
            for path, values in _figures_of_terms(event):
                if values and values <= printed and _are_apart(read.get(path, []), [passage]):
                    sure |= values
                    yield path
        with suppress(FormulaError):
            if numbers_in(parse_expression(formula.expression)) <= sure:
                yield f"formulas.{index}"


def _figures_of_terms(event: Event) -> list[tuple[str, set[Decimal]]]:
    """The figures by which a formula would repeat each term. A 1 proves nothing."""
    terms = event.terms
    figures = [(f"terms.{name}", {money.amount}) for name in _MONEY_TERMS if (money := getattr(terms, name))]
    figures.append(("terms.package", {part.quantity for part in terms.package}))
    if ratio := terms.ratio:
        figures += [("terms.ratio", {ratio.per, other}) for other in (ratio.receive, ratio.receive + ratio.per)]
    return [(path, values - {1}) for path, values in figures]


def _confirmed_by_factor(event: Event, factor: Decimal, is_ratio_read: bool) -> Iterator[str]:
    ratio = event.terms.ratio
    if ratio and is_ratio_read and any(_rounds_to(1 / (ratio.fraction + kept), factor) for kept in (0, 1)):
        yield from ("terms.ratio", "published.factor")
    for name in ("lots", "strikes", "prices"):
        scale = 1 / Fraction(factor) if name == "lots" else Fraction(factor)
        for index, change in enumerate(getattr(event.published, name)):
            if change.old and _rounds_to(Fraction(change.old) * scale, change.new):
                yield f"published.{name}.{index}"


def _rounds_to(exact: Fraction, printed: Decimal) -> bool:
    return abs(exact - Fraction(printed)) <= Fraction(10) ** int(printed.as_tuple().exponent) / 2


def _is_restated(contract: Contract, mentions: list[Evidence]) -> bool:
    """Its codes and its lot must each stand in two places."""
    for value in filter(None, (contract.code, contract.new_code, contract.lot and str(int(contract.lot)))):
        stating = [
            one
            for one in mentions
            if value in re.findall(r"\w+", re.sub(r"(?<=\d)[.,' ](?=\d{3}\b)", "", one.quote or ""))
        ]
        if not _are_apart(stating, stating):
            return False
    return True
