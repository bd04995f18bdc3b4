"""An event as an ISO 20022 corporate action notification, seev.031.001.16."""

import hashlib
import re
from datetime import date
from decimal import Decimal
from typing import Any
from xml.etree import ElementTree

from extractor.model import CircularsError, Event, Money, Notice, PackagePart, Ratio
from extractor.model.base import plain
from extractor.model.names import company_key
from extractor.render import words
from extractor.render.facts import event_sections, notice_facts
from extractor.render.terminal import printable, shorten

NAMESPACE = "urn:iso:std:iso:20022:tech:xsd:seev.031.001.16"
_EVENT_CODES = {
    "rights_issue": "RHTS",
    "bonus_issue": "BONU",
    "split": "SPLF",
    "reverse_split": "SPLR",
    "special_dividend": "DVCA",
    "ordinary_dividend": "DVCA",
    "capital_repayment": "CAPD",
    "spin_off": "SOFF",
    "share_distribution": "SOFF",
    "merger": "MRGR",
    "takeover": "TEND",
    "conversion": "CONV",
    "delisting": "DLST",
    "name_change": "CHAN",
    "isin_change": "CHAN",
    "other": "OTHR",
}
_DIVIDEND_CODES = {"special_dividend": "SPEC", "ordinary_dividend": "REGR"}
# Where the holder has a choice: how he takes part, and what happens if he does nothing.
_CHOICES = {"RHTS": ("CHOS", "LAPS"), "TEND": ("VOLU", "NOAC")}
_WITH_EX_DAY = {"RHTS", "BONU", "SPLF", "SPLR", "DVCA", "CAPD", "SOFF"}
_WITHOUT_TERMS = {"CHAN", "DLST"}
_UNKNOWN_DATE = {"DtCd/Cd": "UKWN"}
_MOST_DIGITS, _MOST_DECIMALS = 18, 13

# Keys are paths of elements, in the schema's order. A list repeats its element; None leaves it out.
Tree = dict[str, Any]


def seev031(notice: Notice, index: int) -> bytes:
    event = notice.events[index]
    code = _EVENT_CODES[event.type]
    try:
        options = [] if event.cancelled else _options(event, code)
        message = {
            "NtfctnGnlInf": _status(notice, event, has_terms=bool(options) or code in _WITHOUT_TERMS),
            "CorpActnGnlInf": {
                "CorpActnEvtId": _event_id(notice, index),
                "EvtTp/Cd": code,
                "MndtryVlntryEvtTp/Cd": _CHOICES[code][0] if code in _CHOICES else "MAND",
                "UndrlygScty/FinInstrmId": _security(event.isin, event.company),
            },
            "AcctDtls/ForAllAccts/IdCd": "GENR",
            "CorpActnDtls": _details(event, code),
            "CorpActnOptnDtls": options,
            "AddtlInf/AddtlTxt": {"Lang": "en", "AddtlInf": _narrative(notice, index)},
        }
        root = ElementTree.Element("Document", xmlns=NAMESPACE)
        _append(root, "CorpActnNtfctn", message)
    except ValueError as error:
        raise CircularsError(f"{notice.source.name or 'notice'}: {error}") from None
    ElementTree.indent(root)
    document: bytes = ElementTree.tostring(root, "UTF-8", xml_declaration=True)
    return document + b"\n"


def _status(notice: Notice, event: Event, has_terms: bool) -> Tree:
    terms = event.terms
    amounts = [money for money in (terms.cash, terms.subscription_price) if money]
    priced = event.type != "rights_issue" or terms.subscription_price
    complete = has_terms and priced and event.ex_date and event.isin and all(map(_iso_money, amounts))
    return {
        "NtfctnTp": "REPL" if event.cancelled else "NEWM",
        "PrcgSts/Cd": {
            "EvtCmpltnsSts": "COMP" if complete else "INCO",
            "EvtConfSts": "CONF" if notice.status == "ok" and not event.cancelled else "UCON",
        },
    }


def _event_id(notice: Notice, index: int) -> str:
    """The same for a notice's text and its PDF, if the notice has a number."""
    numbered = notice.number and f"{notice.venue} {notice.number} {notice.issue_date} {index}"
    origin = numbered or notice.events[index].model_dump_json()
    return hashlib.sha256(origin.encode()).hexdigest()[:16].upper()


def _details(event: Event, code: str) -> Tree:
    dates: dict[str, date | None] = {"FctvDt/Dt": None, "ExDvddDt/Dt": None}
    if code in _WITH_EX_DAY:
        dates |= {"ExDvddDt/Dt": event.ex_date, "GrntedPrtcptnDt/Dt": event.last_cum_date}
    else:
        dates["FctvDt/Dt"] = event.ex_date
    return {
        "DtDtls": dates,
        "DvddTp/Cd": _DIVIDEND_CODES.get(event.type),
        "EvtStag/Cd": "LAPS" if event.cancelled else None,
        "ChngTp/Cd": "NAME" if "name_change" in (event.type, *event.also) else None,
        "AddtlInf/NewCpnyNm": shorten(event.new_name, 350) if event.new_name else None,
    }


def _options(event: Event, code: str) -> list[Tree]:
    shares, cash = _share_movements(event), _cash_movement(event, code)
    if code == "RHTS":
        kind = "EXER"
    else:
        credited = any(movement["CdtDbtInd"] == "CRDT" for movement in shares)
        kind = "CASE" if credited and cash else "SECU" if credited else "CASH"
    if not shares and not cash:
        return []
    taking_part = {
        "OptnNb": "001",
        "OptnTp/Cd": kind,
        "DfltPrcgOrStgInstr/DfltOptnInd": code not in _CHOICES,
        "SctiesMvmntDtls": shares,
        "CshMvmntDtls": cash,
    }
    if code not in _CHOICES:
        return [taking_part]
    return [taking_part, {"OptnNb": "002", "OptnTp/Cd": _CHOICES[code][1], "DfltPrcgOrStgInstr/DfltOptnInd": True}]


def _share_movements(event: Event) -> list[Tree]:
    terms = event.terms
    given_up = _movement("DBIT", _security(event.isin, event.company))
    kind = words.ratio_type(event)
    others = [part for part in terms.package if not _is_old_share(part, event)]
    if terms.ratio and kind in words.OLD_SHARES_KEPT and len(terms.package) <= 2:
        if kind in ("rights_issue", "bonus_issue"):
            received = _security(event.new_isin or event.isin, event.company)
        else:
            nearest = min(reversed(others), key=lambda part: _gap(part, terms.ratio), default=None)
            received = _security(nearest.isin, nearest.name) if nearest else _security(None, None)
        return [_movement("CRDT", received, "AddtlQtyForExstgScties", terms.ratio, terms.subscription_price)]
    if terms.package:
        kept = len(others) == len(terms.package) - 1
        rate = "AddtlQtyForExstgScties" if kept else "NewToOd"
        credits = [
            _movement("CRDT", _security(part.isin, part.name), rate, Ratio(receive=part.quantity, per=Decimal(1)))
            for part in (others if kept else terms.package)
        ]
        return credits if kept else [given_up, *credits]
    if terms.ratio or (event.new_isin and event.type in ("isin_change", "name_change")):
        same_issuer = kind not in ("merger", "takeover")
        isin = event.new_isin or (event.isin if same_issuer and kind != "conversion" else None)
        received = _security(isin, event.new_name or (event.company if same_issuer else None))
        ratio = terms.ratio or Ratio(receive=Decimal(1), per=Decimal(1))
        return [given_up, _movement("CRDT", received, "NewToOd", ratio)]
    return [given_up] if event.type in ("merger", "takeover") and _iso_money(terms.cash) else []


def _gap(part: PackagePart, ratio: Ratio | None) -> Decimal:
    return abs(part.quantity - ratio.receive / ratio.per) if ratio else Decimal(0)


def _is_old_share(part: PackagePart, event: Event) -> bool:
    if part.isin and event.isin:
        return part.quantity == 1 and part.isin == event.isin
    return part.quantity == 1 and bool(part.name) and company_key(part.name or "") == company_key(event.company or "")


def _movement(side: str, security: Tree, rate: str = "", ratio: Ratio | None = None, paid: Money | None = None) -> Tree:
    return {
        "SctyDtls/FinInstrmId": security,
        "CdtDbtInd": side,
        "DtDtls/PmtDt": _UNKNOWN_DATE,
        # ISO puts the new shares first.
        f"RateDtls/{rate}/QtyToQty": {"Qty1": ratio.receive, "Qty2": ratio.per} if ratio else None,
        "PricDtls/GncCshPricPdPerPdct/AmtPric": _price(_iso_money(paid)),
    }


def _cash_movement(event: Event, code: str) -> Tree | None:
    terms = event.terms
    cash = _iso_money(terms.cash or (terms.ordinary_dividend if event.type == "ordinary_dividend" else None))
    if cash is None:
        return None
    if terms.cash_per == "new_share" and terms.ratio:
        # ISO's rates are for the old share. An amount for so many old shares stays exact.
        total = Money(amount=cash.amount * terms.ratio.receive, currency=cash.currency)
        price = {"AmtPricTp": "ACTU", "PricVal": total, "FinInstrmQty/Unit": terms.ratio.per}
        amount: Tree = {"PricDtls/GncCshPricRcvdPerPdct/AmtPricPerFinInstrmQty": price}
    elif code in _WITH_EX_DAY:
        amount = {"RateAndAmtDtls/GrssDstrbtnRate/Amt": cash}
    else:
        amount = {"PricDtls/GncCshPricRcvdPerPdct/AmtPric": _price(cash)}
    return {"CdtDbtInd": "CRDT", "DtDtls/PmtDt": _UNKNOWN_DATE, **amount}


def _price(money: Money | None) -> Tree | None:
    return {"AmtPricTp": "ACTU", "PricVal": money} if money else None


def _iso_money(money: Money | None) -> Money | None:
    """Pence are no ISO currency, and an amount with no currency has no element."""
    if money is None or not re.fullmatch("[A-Z]{3}", money.currency or ""):
        return None
    return Money(amount=money.amount.scaleb(-2), currency="GBP") if money.currency == "GBX" else money


def _security(isin: str | None, name: str | None) -> Tree:
    is_isin = re.fullmatch("[A-Z]{2}[A-Z0-9]{9}[0-9]", isin or "")
    description = shorten(name or "", 140) or (None if is_isin else "Not named in the notice")
    return {"ISIN": isin if is_isin else None, "Desc": description}


def _narrative(notice: Notice, index: int) -> list[str]:
    """All that the notice says, since ISO has no element for the factor, the formulas or the contracts."""
    event = notice.events[index]
    lines = ["CANCELLED: this event will not take place."] if event.cancelled else []
    lines += [f"{finding.severity.capitalize()}: {finding.message}" for finding in notice.findings]
    lines.append("Notice. " + "; ".join(f"{fact.label}: {fact.value}" for fact in notice_facts(notice)))
    for section in event_sections(event, index):
        lines.append(f"{section.title}. " + "; ".join(f"{fact.label}: {fact.value}" for fact in section.facts))
    return [text[start : start + 8000] for text in lines for start in range(0, len(text), 8000)]


def _append(parent: ElementTree.Element, path: str, value: Any) -> None:
    if isinstance(value, list):
        for entry in value:
            _append(parent, path, entry)
        return
    if value is None:
        return
    tag, _, rest = path.partition("/")
    element = ElementTree.Element(tag)
    if rest or isinstance(value, dict):
        for child, content in ({rest: value} if rest else value).items():
            _append(element, child, content)
    elif isinstance(value, Money):
        element.text = _text(value.amount)
        element.set("Ccy", value.currency or "")
    else:
        element.text = _text(value)
    if element.text or len(element):
        parent.append(element)


def _text(value: object) -> str:
    if isinstance(value, Decimal):
        whole, _, decimals = plain(value.normalize()).partition(".")
        if len(decimals) > _MOST_DECIMALS or len(whole + decimals) > _MOST_DIGITS:
            raise ValueError(f"{plain(value)} has more digits than ISO 20022 allows")
        return plain(value)
    return str(value).lower() if isinstance(value, bool) else printable(str(value))
