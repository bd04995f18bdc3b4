"""Notices as flat CSV, a row for each event."""

from collections.abc import Iterable
from decimal import Decimal

from extractor.model import Change, Event, Notice
from extractor.model.base import plain
from extractor.render.spreadsheet import csv_lines

_IDENTITY = ("type", "also", "cancelled", "company", "new_name", "isin", "new_isin", "currency")
_AMOUNTS = ("subscription_price", "dividend_disadvantage", "cash", "ordinary_dividend")


def events_csv(notices: Iterable[Notice]) -> str:
    """A notice with no event still has a row, so that no file goes missing without a trace."""
    rows: list[dict[str, object]] = []
    for notice in notices:
        findings = [f"{finding.severity}: {finding.message}" for finding in notice.findings]
        events = [{"event": number, **_event_cells(event)} for number, event in enumerate(notice.events, 1)]
        rows += [{**_notice_cells(notice), **event, "findings": findings} for event in events or [{}]]
    columns = [*_notice_cells(Notice()), "event", *_event_cells(Event(type="other")), "findings"]
    return csv_lines([column, *(_cell(row.get(column)) for row in rows)] for column in columns)


def _notice_cells(notice: Notice) -> dict[str, object]:
    return {
        "file": notice.source.name,
        "sha256": notice.source.sha256,
        **{name: getattr(notice, name) for name in ("status", "venue", "number", "issue_date", "languages")},
        "references": [reference.number for reference in notice.references],
    }


def _event_cells(event: Event) -> dict[str, object]:
    terms = event.terms
    cells: dict[str, object] = {
        name: getattr(event, name) for name in (*_IDENTITY, "last_cum_date", "ex_date", "method")
    }
    cells |= {"ratio_receive": terms.ratio and terms.ratio.receive, "ratio_per": terms.ratio and terms.ratio.per}
    for name in _AMOUNTS:
        money = getattr(terms, name)
        cells |= {name: money and money.amount, f"{name}_currency": money and money.currency}
    cells["cash_per"] = terms.cash_per if terms.cash else None
    cells["package"] = [(part.quantity, part.name, part.isin) for part in terms.package]
    cells["position_multiplier"] = event.position_multiplier
    cells["contracts"] = [(it.code, it.kind, it.lot, it.new_code and f"-> {it.new_code}") for it in event.contracts]
    cells["formulas"] = [(formula.target, "=", formula.expression) for formula in event.formulas]
    cells |= {f"{name}_decimals": places for name, places in event.decimals}
    cells |= {f"published_{name}": value for name, value in event.published}
    return cells | {"needs": event.needs}


def _cell(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case Decimal():
            return plain(value)
        case Change():
            version = None if value.version is None else f"v{value.version}"
            return _cell((value.code, value.kind, value.expiry, version, value.old, "->", value.new))
        case tuple():
            return " ".join(filter(None, map(_cell, value)))
        case list():
            return "; ".join(map(_cell, value))
    return str(value)
