"""Digests that change when the substance does, and not with its spelling."""

import hashlib
from decimal import Decimal
from fractions import Fraction
from typing import Any

from pydantic import BaseModel

from extractor.model import Notice, Ratio
from extractor.model.names import company_key


def terms_digest(notice: Notice) -> str:
    """Names one version of one venue's terms. A second copy of a notice, or a translation, leaves it as it is."""
    events = [
        {**dict(event), "company": event.isin or company_key(event.company or ""), "formulas": None, "needs": None}
        for event in notice.events
    ]
    formulas = [[formula.expression.replace(" ", "") for formula in event.formulas] for event in notice.events]
    return hashlib.sha256(_canonical([notice.venue, {"events": events}, {"formulas": formulas}]).encode()).hexdigest()


def _canonical(value: Any) -> str:
    """Empty fields are left out, so that one added to the model in a later release changes no digest."""
    if isinstance(value, Ratio):
        return str(value.fraction)
    if isinstance(value, Decimal):
        return str(Fraction(value))
    if isinstance(value, BaseModel | dict):
        fields = sorted(dict(value).items())
        return (
            "{"
            + ",".join(
                f"{key}:{_canonical(item)}" for key, item in fields if item is not False and item not in (None, [])
            )
            + "}"
        )
    if isinstance(value, list):
        return "[" + ",".join(sorted(map(_canonical, value))) + "]"
    return repr(value)
