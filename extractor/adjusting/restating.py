"""The ratio and subtraction methods, row by row."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from extractor.adjusting.case import Case
from extractor.adjusting.errors import CellError
from extractor.adjusting.factor import Factor, resolve_factor, worthless_right
from extractor.adjusting.figures import OPTIONS, Restatement, Target, restatement
from extractor.adjusting.memo import Memo
from extractor.adjusting.plan import (
    Line,
    Plan,
    Step,
    add_payment,
    mark_lines,
    product_text,
    series_marker,
    times,
    unconfirmed,
)
from extractor.adjusting.rounding import EXACT, Rounding, as_decimal, printed_places, shown, significant_places, trimmed
from extractor.adjusting.series import Product, Row
from extractor.model.base import plain
from extractor.model.expression import substitute, to_text

_Figure = tuple[str, tuple[str, ...]]
_COLUMNS: dict[Target, str] = {"strike": "strike", "price": "settlement_price", "lot": "lot"}
_LOT_NOTES = {
    "cash_on_exercise": "On exercise, the fraction of a share in a new lot is paid in cash.",
    "cash_by_exchange": "The exchange makes good the rounding of the lot in cash, by a formula that is not known here.",
}


def ratio_plan(case: Case) -> Plan:
    factor = resolve_factor(case)
    working = _factor_working(case, factor)
    if rule := worthless_right(case, factor):
        reason = "the right is worthless: a new share costs no less than the cum price"
        return Plan(case, reason, working=working, rests_on=(rule,))
    if factor.value == 1:
        return Plan(
            case, "the factor is 1, so no figure changes", "unchanged", "", factor.value, working, factor.rests_on
        )
    return _Restating(case, "ratio method", "adjusted", plain(factor.value), factor.value, working, factor.rests_on)


def subtraction_plan(case: Case) -> Plan:
    cash = case.quantities(["cash"])["cash"]
    working = [Line("cash", f"{cash.text}, {cash.origin}")]
    return _Restating(case, f"{cash.text} subtracted", "adjusted", "subtraction", working=working)


def _factor_working(case: Case, factor: Factor) -> list[Line]:
    calculation = factor.calculation
    if calculation is None:
        return [Line("Factor", f"{plain(factor.value)}, {factor.origin}")]
    figures = {name: quantity.text for name, quantity in calculation.inputs.items()}
    rounding = f"to {case.rounding('factor_decimals')} ({case.conventions['factor_decimals']})"
    return [
        Line("Formula", f"factor = {to_text(calculation.expression)}"),
        Line("", calculation.origin),
        *(Line(name, f"{quantity.text}, {quantity.origin}") for name, quantity in calculation.inputs.items()),
        Line("Sum", f"{to_text(substitute(calculation.expression, figures))} = {shown(calculation.exact)}"),
        Line("Factor", f"{plain(factor.value)}, {rounding}"),
    ]


@dataclass
class _Restating(Plan):
    def __post_init__(self) -> None:
        # Products of one kind share their sums, however many there are.
        self._steps: Memo[tuple[str, bool], Step] = Memo(lambda kind: _Restater(self.case, self.factor, *kind).step())

    def step(self, product: Product) -> Step | None:
        if self.factor is None and product.kind == "dividend_future":
            return None
        return self._steps[product.kind, product.flexible == "yes"]


def _leaves_a_fraction(rule: Restatement, old_lot: str, new_lot: Decimal) -> bool:
    """Beyond the trace that the factor's own rounding leaves, as in 100 / 0.33333."""
    return Fraction(new_lot).denominator != 1 or Rounding(2)(rule.exact(Decimal(old_lot))) != new_lot


def _impossible(target: Target, rule: Restatement, old: str, new: Decimal) -> CellError:
    return CellError(_COLUMNS[target], f"{old} would become {plain(new)} by {rule.formula}")


class _Restater:
    def __init__(self, case: Case, factor: Decimal | None, kind: str, flexible: bool) -> None:
        self._case, self._factor, self._kind, self._flexible = case, factor, kind, flexible
        self._rules: Memo[Target, Restatement | None] = Memo(lambda it: restatement(case, factor, it, kind, flexible))
        self._published = {target: self._published_figures(target) for target in ("strike", "lot")}
        self._strikes, self._prices, self._lots = Memo(self._new_strike), Memo(self._new_price), Memo(self._new_lot)
        self._saw_fine_strike, self._expects_strike = False, kind in ("call", "put")
        self._mark = series_marker(case, "series_mark", kind)
        self._multiplier = case.event.position_multiplier if factor else None
        lot_rounding = case.conventions["option_lot_rounding" if kind in OPTIONS else "future_lot_rounding"]
        self._lot_note = _LOT_NOTES.get(lot_rounding.value)
        self._equalises = lot_rounding.value == "equalisation" and factor is not None
        self._cash = case.rounding("cash_decimals")
        payer = case.conventions["equalisation_payer"]
        sign = -1 if payer.value == "buyer" else 1
        self._shares_owed: Memo[str, Decimal] = Memo(lambda lot: as_decimal(sign * self._excess_shares(lot)))
        self._payment_doubts = unconfirmed([payer])

    def step(self) -> Step:
        return Step(self._apply, self._explain)

    def _apply(self, row: Row) -> tuple[str, ...]:
        old_lot, old_price = row.lot, row.settlement_price
        row.lot, doubts = self._lots[old_lot]
        if row.strike:
            row.strike, more = self._strikes[row.strike]
            doubts += more
        elif self._expects_strike:
            self._expects_strike = False
            self._case.note(f"Some options have no strike, and so get no new one; the first is on line {row.line}.")
        if old_price:
            row.settlement_price, more = self._prices[old_price]
            doubts += more
        if self._equalises:
            doubts += self._equalise(row, old_lot, old_price)
        if self._multiplier and row.position:
            row.position = self._multiplied(row.position, self._multiplier)
        if self._mark:
            self._mark(row)
        return doubts

    def _new_price(self, old: str) -> _Figure:
        rule = self._rules["price"]
        if rule is None:
            return old, ()
        new, doubts = rule.apply(old)
        if new.is_signed():
            raise _impossible("price", rule, old, new)
        return rule.rounding.write(new), doubts

    def _new_strike(self, old: str) -> _Figure:
        if self._published["strike"] and (published := self._published_figure("strike", Decimal(old))):
            return plain(published), ()
        rule = self._rules["strike"]
        if rule is None:
            return old, ()
        new, doubts = rule.apply(old)
        if not new or new.is_signed():
            raise _impossible("strike", rule, old, new)
        if not self._saw_fine_strike and "." in old.rstrip("0")[: -1 - rule.rounding.places]:
            self._saw_fine_strike = True
            self._case.note(
                f"Some strikes have more than the {rule.rounding} to which the new ones are rounded; "
                "mark flexible options in a column `flexible`, or give --convention strike_decimals=N."
            )
        return rule.rounding.write(new), doubts

    def _new_lot(self, old: str) -> _Figure:
        if self._published["lot"] and (published := self._published_figure("lot", Decimal(old))):
            return plain(published), ()
        rule = self._rules["lot"]
        if rule is None:
            return old, ()
        new, doubts = rule.apply(old)
        if not new or new.is_signed():
            raise _impossible("lot", rule, old, new)
        if self._lot_note and _leaves_a_fraction(rule, old, new):
            self._case.note(self._lot_note)
            self._lot_note = None
        return rule.rounding.write(new), doubts

    def _published_figures(self, target: str) -> dict[Decimal, set[Decimal]]:
        published = self._case.event.published
        if self._case.market.factor is not None or self._flexible:
            return {}
        kinds = {self._kind} if target == "lot" else {None, "option"} if self._kind in ("call", "put") else set()
        figures: dict[Decimal, set[Decimal]] = {}
        for change in published.lots if target == "lot" else published.strikes:
            if change.old is not None and change.kind in kinds:
                figures.setdefault(change.old, set()).add(change.new)
        return figures

    def _published_figure(self, target: Target, old: Decimal) -> Decimal | None:
        """The exchange's own figure settles what a convention only presumes: a product's decimals, a LEPO's lot."""
        figures = self._published[target].get(old, set())
        if len(figures) != 1:
            return None
        (new,) = figures
        if self._kind == "lepo":
            return new
        rule = self._rules[target]
        if rule is None or rule.decimals.mark == "given" or significant_places(new) <= rule.rounding.places:
            return None
        return new if Rounding(printed_places(new))(rule.exact(old)) == new else None

    def _excess_shares(self, old_lot: str) -> Fraction:
        """In old shares, how much more the rounded lot holds than the old one did."""
        new_lot = Fraction(self._lots[old_lot][0])
        scale = Fraction(self._factor or 1) * Fraction(self._multiplier or 1)
        return new_lot * scale - Fraction(old_lot)

    def _equalise(self, row: Row, old_lot: str, old_price: str) -> tuple[str, ...]:
        owed = self._shares_owed[old_lot]
        if not owed:
            return ()
        if not old_price:
            self._case.note("An equalisation payment is due on options; it takes a settlement_price to work it out.")
            return ()
        each = EXACT.multiply(owed, Decimal(old_price))
        add_payment(row, self._cash.round(EXACT.multiply(each, Decimal(row.position or 1))))
        return self._payment_doubts

    @staticmethod
    def _multiplied(position: str, multiplier: Decimal) -> str:
        new = Fraction(position) * Fraction(multiplier)
        if new.denominator != 1:
            raise CellError("position", f"{position} × {plain(multiplier)} is no whole number of contracts")
        return str(new)

    def _explain(self, before: Row, after: Row) -> list[Line]:
        lines = [
            self._figure_line(target, getattr(before, it), getattr(after, it))
            for target, it in _COLUMNS.items()
            if getattr(before, it)
        ]
        if after.position != before.position:
            lines.append(
                Line("Position", f"{before.position} × {self._multiplier} = {after.position}, as the notice says")
            )
        lines += mark_lines(before, after) + self._value_lines(before, after)
        if after.cash_payment != before.cash_payment:
            excess = (
                f"({after.lot} × {self._factor}{f' × {self._multiplier}' if self._multiplier else ''} - {before.lot})"
            )
            each = shown(Fraction(before.settlement_price) * self._excess_shares(before.lot))
            payer = self._case.conventions["equalisation_payer"]
            text = f"{before.settlement_price} × {excess} = {each} a contract, paid by the {payer.value} when positive"
            lines.append(Line("Equalisation", f"{text} ({payer})"))
        return lines

    def _figure_line(self, target: Target, old: str, new: str) -> Line:
        label = target.capitalize()
        if target != "price" and self._published_figure(target, Decimal(old)):
            return Line(label, f"{old} → {new}, as published")
        rule = self._rules[target]
        if rule is None:
            return Line(label, f"{old} stays")
        sum_text = rule.formula.replace(f"old_{target}", old).replace("factor", plain(self._factor or Decimal(1)))
        exact = shown(rule.exact(Decimal(old)))
        return Line(label, f"{sum_text} = {exact} → {new}, to {rule.rounding} ({rule.decimals.mark})")

    def _value_lines(self, before: Row, after: Row) -> list[Line]:
        column = "strike" if self._kind in ("call", "put") else "settlement_price"
        if not getattr(before, column):
            return []
        old = (getattr(before, column), before.lot)
        new = (getattr(after, column), after.lot, *([plain(self._multiplier)] if self._multiplier else []))
        gap = trimmed(times(*new) - times(*old), 8)
        return [Line("Contract value", f"{product_text(*old)} before, {product_text(*new)} after; difference {gap}")]
