"""A notice as labelled lines, each with its evidence. The terminal summary and the review page both show these."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from extractor.model import Contract, Event, Evidence, Finding, FormulaError, Money, Notice, Terms
from extractor.model.base import plain
from extractor.model.expression import Expression, parse_expression, substitute, to_text
from extractor.render import words

_CASH = {"special_dividend": "Special dividend", "ordinary_dividend": "Dividend", "capital_repayment": "Repayment"}
_TARGETS = {"strike": "New strike", "price": "New price", "lot": "New lot"}
_ROUNDED = {"factor": "Factor", "strike": "Strikes", "price": "Prices", "lot": "Lots"}


@dataclass(frozen=True)
class Fact:
    path: str
    label: str
    value: str
    # Set for a formula, which a page typesets.
    expression: Expression | None = None


@dataclass(frozen=True)
class Section:
    title: str
    facts: list[Fact] = field(default_factory=list)


def evidence_by_path(notice: Notice) -> dict[str, list[Evidence]]:
    """Evidence under its own path and under each path above it: a contract's holds that of its lot."""
    gathered: dict[str, list[Evidence]] = {}
    for path in sorted(notice.evidence, key=len):
        parts = path.split(".")
        for length in range(1, len(parts) + 1):
            gathered.setdefault(".".join(parts[:length]), []).extend(notice.evidence[path])
    return gathered


def findings_by_weight(notice: Notice) -> list[Finding]:
    return sorted(notice.findings, key=lambda finding: ("error", "warning", "info").index(finding.severity))


def doubted(notice: Notice, fact: Fact) -> bool:
    """Whether an error is about this value, a part of it or the list that holds it."""
    fields = (finding.field for finding in notice.findings if finding.severity == "error" and finding.field)
    return any(overlaps(name, fact.path) for name in fields)


def overlaps(field_path: str, fact_path: str) -> bool:
    whole_event = field_path.startswith("events") and field_path.count(".") < 2
    first, second = f"{field_path}.", f"{fact_path}."
    return not whole_event and (first.startswith(second) or second.startswith(first))


def notice_facts(notice: Notice) -> list[Fact]:
    facts = [
        Fact("venue", "Venue", words.venue_name(notice.venue) if notice.venue else ""),
        Fact("number", "Number", notice.number or ""),
        Fact("issue_date", "Issued", words.day(notice.issue_date) if notice.issue_date else ""),
        Fact("languages", "Written in", ", ".join(map(words.language_name, notice.languages))),
    ]
    for index, reference in enumerate(notice.references):
        dated = f" of {words.day(reference.date)}" if reference.date else ""
        facts.append(Fact(f"references.{index}", "Cites", reference.number + dated))
    return [fact for fact in facts if fact.value]


def event_sections(event: Event, index: int) -> list[Section]:
    parts = {
        "Event": _identity(event),
        "Terms": _terms(event),
        "Dates": _dates(event),
        "Contracts": _contracts(event),
        "Formulas": _formulas(event),
        "Rounding": _rounding(event),
        "Published": _published(event),
    }
    sections = [
        Section(
            title, [Fact(f"events.{index}.{it.path}", it.label, it.value, it.expression) for it in facts if it.value]
        )
        for title, facts in parts.items()
    ]
    return [section for section in sections if section.facts]


def _identity(event: Event) -> Iterator[Fact]:
    yield Fact("type", "Type", words.event_name(event))
    yield Fact("cancelled", "Cancelled", "Yes: no contract changes" if event.cancelled else "")
    yield Fact("company", "Company", event.company or "not stated")
    yield Fact("new_name", "New name", event.new_name or "")
    yield Fact("isin", "ISIN", event.isin or "")
    yield Fact("new_isin", "New ISIN", event.new_isin or "")
    yield Fact("method", "Method", words.METHODS[event.method] if event.method else "not yet known")


def _terms(event: Event) -> Iterator[Fact]:
    terms = event.terms
    if terms.ratio:
        yield Fact("terms.ratio", "Ratio", words.ratio_words(words.ratio_type(event), terms.ratio))
    if terms.subscription_price:
        yield Fact("terms.subscription_price", "Subscription", f"{terms.subscription_price} a new share")
    if terms.dividend_disadvantage:
        yield Fact("terms.dividend_disadvantage", "Dividend missed", f"{terms.dividend_disadvantage} a new share")
    if terms.cash:
        yield Fact("terms.cash", _CASH.get(event.type, "Cash"), f"{terms.cash} {_cash_basis(terms)}")
    if terms.ordinary_dividend:
        yield Fact("terms.ordinary_dividend", "Ordinary dividend", f"{terms.ordinary_dividend} a share")
    for index, part in enumerate(terms.package):
        name = " ".join(filter(None, [part.name, part.isin and f"({part.isin})"])) or f"part {index + 1}"
        yield Fact(f"terms.package.{index}", "plus" if index else "A share becomes", f"{plain(part.quantity)} × {name}")
    if event.position_multiplier:
        yield Fact("position_multiplier", "Positions", f"multiplied by {plain(event.position_multiplier)}")


def _cash_basis(terms: Terms) -> str:
    if terms.cash_per == "new_share":
        return "a new share"
    return "an old share" if terms.ratio else "a share"


def _dates(event: Event) -> Iterator[Fact]:
    yield Fact("last_cum_date", "Last cum day", words.day(event.last_cum_date) if event.last_cum_date else "")
    yield Fact("ex_date", "Ex date", words.day(event.ex_date) if event.ex_date else "not stated")


def _contracts(event: Event) -> Iterator[Fact]:
    for index, contract in enumerate(event.contracts):
        kind = words.spaced(contract.kind or "contract").capitalize()
        yield Fact(f"contracts.{index}", f"{kind}s", _contract(contract))


def _contract(contract: Contract) -> str:
    lot = f"lot {plain(contract.lot)}" if contract.lot else None
    new_code = contract.new_code and f"becomes {contract.new_code}"
    return ", ".join(filter(None, [contract.code, lot, new_code])) or "no code or lot given"


def _formulas(event: Event) -> Iterator[Fact]:
    for index, formula in enumerate(event.formulas):
        label = _TARGETS.get(formula.target, words.spaced(formula.target).capitalize())
        try:
            tree = substitute(parse_expression(formula.expression), _known_values(event.terms))
        except FormulaError:
            yield Fact(f"formulas.{index}", label, f"= {formula.expression}")
        else:
            yield Fact(f"formulas.{index}", label, f"= {words.spaced(to_text(tree)).replace(' * ', ' × ')}", tree)


def _known_values(terms: Terms) -> dict[str, Expression]:
    """A formula is easier to check with the notice's own numbers and names in it."""
    known: dict[str, Expression] = {name: money.amount for name, money in terms if isinstance(money, Money)}
    if terms.ratio:
        known |= {"receive": terms.ratio.receive, "per": terms.ratio.per}
    for number, part in enumerate(terms.package, 1):
        if part.name:
            known |= {f"{figure}_{number}": f"{part.name} {figure}" for figure in ("price", "dividend")}
    return known


def _rounding(event: Event) -> Iterator[Fact]:
    for name, places in event.decimals:
        if places is not None:
            precision = words.counted(places, "decimal") if places else "a whole number"
            yield Fact(f"decimals.{name}", _ROUNDED[name], f"rounded to {precision}")


def _published(event: Event) -> Iterator[Fact]:
    for name, value in event.published:
        label = words.spaced(name).capitalize()
        if isinstance(value, list):
            for index, change in enumerate(value):
                yield Fact(f"published.{name}.{index}", label.removesuffix("s"), str(change))
        elif value is not None:
            yield Fact(f"published.{name}", label, plain(value))
