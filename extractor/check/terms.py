"""An event must have the terms that its type needs, and they must fit the type."""

from collections.abc import Iterator

from extractor.check.finding import about
from extractor.model import Event, Finding, Notice

_MOVE_NO_VALUE = ("name_change", "isin_change")
_NEEDED = {
    "rights_issue": ("ratio", "subscription_price"),
    "bonus_issue": ("ratio",),
    "split": ("ratio",),
    "reverse_split": ("ratio",),
    "special_dividend": ("cash",),
    "capital_repayment": ("cash",),
    "spin_off": ("ratio",),
    "share_distribution": ("ratio",),
    "conversion": ("ratio",),
}


def term_findings(notice: Notice, index: int) -> Iterator[Finding]:
    event = notice.events[index]
    if event.type == "other" and event.method != "none":
        yield about(
            notice, index, "type", "unknown_type", "Contracts are adjusted, but no rule knows this kind of event."
        )
    if not event.company and not event.isin and not any(contract.code for contract in event.contracts):
        yield about(notice, index, "company", "missing_term", "Nothing says which company the event is about.")
    if event.type in _MOVE_NO_VALUE and event.method not in (None, "none") and not event.cancelled:
        message = f"An event of this type moves no value, yet the {event.method} method is named."
        yield about(notice, index, "method", "method_contradicts_type", message)
    if event.cancelled or event.method == "none":
        return
    for name in _missing(event):
        kind, term = event.type.replace("_", " "), name.replace("_", " ")
        yield about(notice, index, f"terms.{name}", "missing_term", f"No {term} was found for this {kind}.")
    if event.method == "package" and event.published.factor not in (None, 1):
        message = (
            f"A package and a factor of {event.published.factor} are both given; a person must say how they combine."
        )
        yield about(notice, index, "method", "package_with_factor", message)
    ratio = event.terms.ratio
    if ratio and (
        (event.type == "split" and ratio.fraction <= 1) or (event.type == "reverse_split" and ratio.fraction >= 1)
    ):
        message = f"A ratio of {ratio} is no {event.type.replace('_', ' ')}."
        yield about(notice, index, "terms.ratio", "ratio_contradicts_type", message)


def _missing(event: Event) -> list[str]:
    """The exchange's own factor, a package, or a formula in prices alone does without the terms."""
    terms, formula = event.terms, event.formula("factor")
    if event.published.factor or terms.package or (formula and "ex_price" in formula.expression):
        return []
    if event.type in ("takeover", "merger"):
        needed: tuple[str, ...] = ("ratio",) if event.method == "ratio" or not terms.cash else ()
        needed = ("cash",) if event.method == "fair_value" and not terms.ratio else needed
    else:
        needed = _NEEDED.get(event.type, ()) + (("ratio",) if "reverse_split" in event.also else ())
    return [name for name in dict.fromkeys(needed) if getattr(terms, name) is None]
