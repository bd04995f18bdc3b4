"""Notices as a person would type them, about companies that do not exist."""

import json
from decimal import Decimal

from extractor.adjusting import Market, Request, adjust
from extractor.model import Notice

ISIN, NEW_ISIN, OTHER_ISIN = "DE000TEST011", "DE000TEST029", "DE000TEST037"
CALL = {"kind": "call", "strike": "10.00", "lot": "100", "version": "0"}
FUTURE = {"kind": "future", "settlement_price": "20.0000", "lot": "100"}


def ratio(receive, per):
    return {"receive": str(receive), "per": str(per)}


def money(amount, currency="EUR"):
    return {"amount": str(amount), "currency": currency}


def formulas(**expressions):
    return [{"target": target, "expression": expression} for target, expression in expressions.items()]


def notice(kind="split", terms=None, venue="eurex", about=None, **event):
    """`about` holds the notice's own fields; the other keywords are the event's."""
    terms = {"ratio": ratio(2, 1)} if terms is None and kind == "split" else terms or {}
    event = {"type": kind, "method": "ratio", "ex_date": "2024-06-03", "terms": terms, **event}
    return Notice.from_json(json.dumps({"venue": venue, "events": [event], **(about or {})}))


def dividend(amount="1", **rest):
    return notice("special_dividend", {"cash": money(amount)}, **rest)


def one(notices, row=CALL, **inputs):
    [result] = adjust(notices, [row], **inputs)
    return result


def figures(result):
    """Strike, else price, and lot, with their digits."""
    return str(result.new_strike or result.new_settlement_price), str(result.new_lot)


def with_market(**inputs):
    def exact(value):
        return (
            tuple(map(exact, value))
            if isinstance(value, tuple)
            else Decimal(value)
            if isinstance(value, str)
            else value
        )

    currency = inputs.pop("currency", None)
    return Request(Market(currency=currency, **{name: exact(value) for name, value in inputs.items()}))
