"""The package method, row by row: strike and lot stay, and the lot stands for a basket."""

from dataclasses import dataclass
from fractions import Fraction

from extractor.adjusting.basket import deliverable, final_value, parts_of
from extractor.adjusting.case import Case
from extractor.adjusting.figures import decimals_name
from extractor.adjusting.memo import Memo
from extractor.adjusting.plan import Line, Plan, Step, mark_lines, series_marker, unconfirmed
from extractor.adjusting.series import Product, Row
from extractor.model.base import plain


def package_plan(case: Case) -> Plan:
    if case.event.published.factor not in (None, 1):
        case.note("The notice's factor is taken to be in the package's weights already, and is not applied again.")
    return _Packaging(case, "package method", "adjusted", "package")


@dataclass
class _Packaging(Plan):
    def __post_init__(self) -> None:
        case, parts = self.case, parts_of(self.case)
        self._deliverables: Memo[str, str] = Memo(lambda lot: deliverable(case, parts, Fraction(lot)))
        self._finals = {"price": final_value(case, parts, "price"), "dividend": final_value(case, parts, "dividend")}
        self.working = [Line("One share", f"{self._deliverables['1']}, {case.origin('terms.package')}")]
        self.working += [Line(f"Final {name}", final.working) for name, final in self._finals.items() if final]

    def step(self, product: Product) -> Step:
        case = self.case
        # A notice with no venue still tells what a lot delivers.
        rule = case.conventions.get("package_series_mark")
        mark = series_marker(case, rule.name, product.kind) if rule else None
        final_price, doubts = self._final_price(product.kind)
        mark_doubts = unconfirmed([rule] if rule else [])

        def apply(row: Row) -> tuple[str, ...]:
            row.deliverable, row.final_price = self._deliverables[row.lot], final_price
            if mark:
                mark(row)
            return doubts + mark_doubts if (row.series if mark else row.version) else doubts

        def explain(before: Row, after: Row) -> list[Line]:
            lines = [Line("Deliverable", f"{before.lot} × one share = {after.deliverable}"), *mark_lines(before, after)]
            lines.append(Line("Contract value", "the same before and after: strike, price and lot stay"))
            return lines + ([Line("Final price", final_price)] if final_price else [])

        return Step(apply, explain)

    def _final_price(self, kind: str) -> tuple[str, tuple[str, ...]]:
        final = self._finals["dividend" if kind == "dividend_future" else "price"]
        if final is None:
            return "", ()
        name = decimals_name("price", kind)
        value = self.case.rounding(name)(final.exact)
        return plain(value), unconfirmed([self.case.conventions[name]] if value != final.exact else [])
