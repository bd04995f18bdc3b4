"""A value that OCR read stands only where something else in the notice bears it out."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from stdnum import isin

from extractor.model import Event, Evidence, Finding, FormulaError, Notice, Severity
from extractor.model.expression import numbers_in, parse_expression

# Words are read with a dictionary, and a misread one matches no rule. A misread figure is just another figure.
_FIGURES = (
    "isin",
    "new_isin",
    "last_cum_date",
    "ex_date",
    "terms",
    "contracts",
    "formulas",
    "decimals",
    "position_multiplier",
    "published",
)
_MONEY_TERMS = ("subscription_price", "dividend_disadvantage", "cash", "ordinary_dividend")
_IDENTITY = ("number", "issue_date", "references")


def ocr_findings(notice: Notice) -> list[Finding]:
    """Whether values that confirm each other also agree is the business of the other checks."""
    readings = {path: [one for one in found if one.quote] for path, found in notice.evidence.items()}
    read = {path: found for path, found in readings.items() if found}
    scanned = {path: found for path, found in read.items() if all(one.ocr for one in found)}
    if not scanned:
        return []
    confirmed = tuple(
        f"events.{index}.{path}."
        for index, event in enumerate(notice.events)
        for path in _confirmed(event, {path.removeprefix(f"events.{index}.") for path in read})
    )
    findings = [Finding(code="read_by_ocr", severity="info", message="The text was read from a picture, by OCR.")]
    for path, found in scanned.items():
        if not f"{path}.".startswith(confirmed) and not _is_repeated(found) and (severity := _severity(path, found)):
            quote = " ".join((found[0].quote or "").split())[:80]
            message = f"“{quote}” was read by OCR and nothing else in the notice confirms it; compare it with the page."
            findings.append(
                Finding(code="ocr_unconfirmed", severity=severity, field=path, message=message, passages=found[:1])
            )
    return findings


def _is_repeated(found: list[Evidence]) -> bool:
    """Two rules that read one passage are a single reading."""
    return max(one.start or 0 for one in found) >= min(one.end or 0 for one in found)


def _severity(path: str, found: list[Evidence]) -> Severity | None:
    steps = path.split(".")
    is_doubtful = any(one.doubtful for one in found)
    if steps[0] in _IDENTITY or steps[2:] == ["company"]:
        # These move no money.
        return "error" if is_doubtful else "warning"
    if len(steps) < 3 or steps[2] not in _FIGURES:
        return None
    is_in_words = all(
        (one.quote or "") == (one.quote or "").capitalize() or (one.quote or "").islower() for one in found
    )
    has_digits = any(char.isdigit() for one in found for char in one.quote or "")
    has_figures = has_digits or (steps[2] == "contracts" and not is_in_words)
    return "error" if has_figures or is_doubtful else None


def _confirmed(event: Event, read: set[str]) -> Iterator[str]:
    """The paths in the event that another value in the notice depends on."""
    yield from (field for field in ("isin", "new_isin") if isin.is_valid(getattr(event, field) or ""))
    if {"last_cum_date", "ex_date"} <= read:
        yield from ("last_cum_date", "ex_date")
    yield from _confirmed_by_formulas(event)
    ratio = event.terms.ratio
    parts = [Fraction(part.quantity) for part in event.terms.package]
    is_package_read = any(path.startswith("terms.package") for path in read)
    if ratio and ratio.fraction in parts and "terms.ratio" in read and is_package_read:
        yield "terms.ratio"
        yield from (f"terms.package.{index}" for index, part in enumerate(parts) if part in (1, ratio.fraction))
    if factor := event.published.factor:
        yield from _confirmed_by_factor(event, factor)


def _confirmed_by_formulas(event: Event) -> Iterator[str]:
    """A formula that is printed with its figures repeats the terms."""
    ratio = event.terms.ratio
    for index, formula in enumerate(event.formulas):
        try:
            numbers = numbers_in(parse_expression(formula.expression))
        except FormulaError:
            continue
        terms: dict[str, set[Decimal]] = {
            f"terms.{name}": {money.amount} for name in _MONEY_TERMS if (money := getattr(event.terms, name))
        }
        terms["terms.package"] = {part.quantity for part in event.terms.package}
        terms |= {f"contracts.{at}": {one.lot} for at, one in enumerate(event.contracts) if one.lot and not one.code}
        if ratio:
            total = ratio.receive + ratio.per
            terms["terms.ratio"] = {ratio.per, total if total in numbers else ratio.receive}
        repeated = {path: values for path, values in terms.items() if values - {1} and values - {1} <= numbers}
        yield from repeated
        lots = {contract.lot for contract in event.contracts}
        if numbers <= {1, *lots}.union(*repeated.values()):
            yield f"formulas.{index}"


def _confirmed_by_factor(event: Event, factor: Decimal) -> Iterator[str]:
    ratio = event.terms.ratio
    if ratio and any(_rounds_to(exact, factor) for exact in (1 / ratio.fraction, 1 / (1 + ratio.fraction))):
        yield from ("terms.ratio", "published.factor")
    for name in ("lots", "strikes", "prices"):
        scale = 1 / Fraction(factor) if name == "lots" else Fraction(factor)
        for index, change in enumerate(getattr(event.published, name)):
            if change.old and _rounds_to(Fraction(change.old) * scale, change.new):
                yield f"published.{name}.{index}"


def _rounds_to(exact: Fraction, printed: Decimal) -> bool:
    unit = Fraction(10) ** int(printed.as_tuple().exponent)
    return abs(exact - Fraction(printed)) <= unit / 2
