"""A notice's figures and formulas must follow from its terms."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from extractor.adjusting.audit import Comparison, audit
from extractor.adjusting.basket import weighted_sum
from extractor.adjusting.case import OPTIONAL_TERMS, Case, open_case
from extractor.adjusting.errors import AdjustmentError
from extractor.adjusting.factor import choose_formula, printed_terms
from extractor.adjusting.figures import usual_formula
from extractor.adjusting.rounding import Rounding, printed_places, shown
from extractor.adjusting.standard import DISTRIBUTIONS, method_of, standard_formula
from extractor.model import Event, Finding, Formula, FormulaError, Notice, Severity
from extractor.model.base import plain
from extractor.model.expression import (
    Expression,
    Operation,
    equivalent,
    evaluate,
    is_known_name,
    names_in,
    numbers_in,
    parse_expression,
    substitute,
    to_text,
)
from extractor.rulefiles import RuleDirs

# A misread factor puts a whole table out; a few of its lines say enough.
_MOST_OF_A_KIND = 3
# A third may be printed as 0.33 or 0.3333, but not as 0.3.
_FEWEST_PLACES = 2


def arithmetic_findings(notice: Notice, index: int, rule_dirs: RuleDirs = ()) -> list[Finding]:
    case = open_case(notice, index, rule_dirs)
    if invalid := list(_invalid_formulas(case)):
        return invalid
    return [*_formula_findings(case), *_package_findings(case), *_published_findings(case)]


def rechecked(notice: Notice, rule_dirs: RuleDirs = ()) -> Notice:
    """For a notice that may have been typed or edited by hand: adds the findings that it does not yet carry."""
    known = {(finding.code, finding.field) for finding in notice.findings}
    found = (it for index in range(len(notice.events)) for it in arithmetic_findings(notice, index, rule_dirs))
    fresh = [finding for finding in found if (finding.code, finding.field) not in known]
    status = "review" if any(finding.severity == "error" for finding in fresh) else notice.status
    return notice.model_copy(update={"findings": [*notice.findings, *fresh], "status": status})


def _finding(case: Case, code: str, path: str, message: str, severity: Severity = "error") -> Finding:
    field = f"events.{case.index}.{path}"
    passages = [evidence for evidence in case.notice.evidence.get(field, []) if evidence.quote]
    return Finding(code=code, severity=severity, field=field, message=message, passages=passages)


def _invalid_formulas(case: Case) -> Iterator[Finding]:
    for at, formula in enumerate(case.event.formulas):
        try:
            strangers = sorted(it for it in names_in(parse_expression(formula.expression)) if not is_known_name(it))
            fault = strangers and f"nothing says what {strangers[0]} stands for in {formula.expression}"
        except FormulaError as error:
            fault = str(error)
        if fault:
            yield _finding(
                case, "formula_invalid", f"formulas.{at}", f"The {formula.target} formula is unusable: {fault}."
            )


def _published_findings(case: Case) -> Iterator[Finding]:
    different = [comparison for comparison in audit(case) if comparison.different]
    for target in dict.fromkeys(comparison.target for comparison in different):
        alike = sorted((it for it in different if it.target == target), key=lambda it: it.outcome != "differs")
        for place, comparison in enumerate(alike[:_MOST_OF_A_KIND], 1):
            more = len(alike) - place if place == _MOST_OF_A_KIND else 0
            message = _difference(comparison) + (f" So do {more} more; `circulars verify` lists them." if more else "")
            severity: Severity = "error" if comparison.outcome == "differs" else "warning"
            yield _finding(case, f"{target}_mismatch", comparison.field, message, severity)


def _difference(comparison: Comparison) -> str:
    printed = plain(comparison.published)
    lead = (
        f"The printed factor {printed}"
        if comparison.target == "factor"
        else f"For {comparison.label}, the printed {printed}"
    )
    computed = (
        "does not follow from the terms"
        if comparison.computed is None
        else f"differs from the computed {plain(comparison.computed)}"
    )
    return f"{lead} {computed}" + (f": {comparison.remark}." if comparison.remark else ".")


def _formula_findings(case: Case) -> Iterator[Finding]:
    for at, formula in enumerate(case.event.formulas):
        own = parse_expression(formula.expression)
        expected = _expected_formulas(case, formula, own)
        terms = printed_terms(case.event)
        if not expected or any(_same(own, candidate, terms) for candidate in expected):
            continue
        numbers = {name: Decimal(shown(value).rstrip("…")) for name, value in terms.items()}
        ratio = f" ({case.event.terms.ratio})" if case.event.terms.ratio else ""
        message = (
            f"The {formula.target} formula {formula.expression} disagrees with the terms{ratio}, "
            f"which give {to_text(substitute(expected[0], numbers))}."
        )
        yield _finding(case, "formula_mismatch", f"formulas.{at}", message, _weight(case, formula, own))


def _weight(case: Case, formula: Formula, own: Expression) -> Severity:
    """With no ratio to contradict, a formula that prices the event in its own way is the exchange's choice."""
    symbolic = numbers_in(own) <= {1} or "cash" in names_in(own)
    priced = names_in(own) & {"cum_price", "other_price"}
    is_a_choice = formula.target == "factor" and symbolic and priced and not case.event.terms.ratio
    return "warning" if is_a_choice and _is_one_without_cash(own) else "error"


def _is_one_without_cash(factor: Expression) -> bool:
    """However an exchange prices an event, where nothing is paid nothing changes."""
    values = {name: Fraction(name in ("cum_price", "ex_price", "other_price")) for name in names_in(factor)}
    try:
        return "cash" not in values or "other_price" in values or evaluate(factor, values) == 1
    except FormulaError:
        return False


def _expected_formulas(case: Case, formula: Formula, own: Expression) -> list[Expression]:
    """The forms that the terms allow, the usual one first. None where the terms say too little to judge."""
    event, method = case.event, method_of(case)
    if formula.target == "factor":
        return _factor_formulas(case, own) if method == "ratio" else []
    if formula.target in ("final_price", "final_dividend"):
        return _package_formulas(event, formula.target.removeprefix("final_"), own)
    if method not in ("ratio", "subtraction") or (method == "subtraction" and not event.terms.cash):
        return []
    usual = usual_formula(formula.target, method == "subtraction")
    expected = [usual]
    if method == "ratio" and "factor" not in names_in(own):
        spelt_out = [substitute(usual, {"factor": factor}) for factor in _spelt_out_factors(case)]
        # A figure that is said to stay is in doubt even where the factor is not yet known.
        expected = spelt_out or (expected if own == f"old_{formula.target}" else [])
    if formula.target != "lot":
        return expected
    if event.position_multiplier and expected:
        expected += ["old_lot", Operation("/", expected[0], event.position_multiplier)]
    if "old_lot" in names_in(own):
        return expected
    lots = {contract.lot for contract in event.contracts if contract.lot} or numbers_in(own)
    return [substitute(form, {"old_lot": lot}) for form in expected for lot in sorted(lots)]


def _spelt_out_factors(case: Case) -> list[Expression]:
    factors: list[Expression] = [case.event.published.factor] if case.event.published.factor else []
    if standard := standard_formula(case):
        factors.append(standard[0])
    try:
        return [*factors, choose_formula(case)[0]]
    except AdjustmentError:
        return factors


def _factor_formulas(case: Case, own: Expression) -> list[Expression]:
    standard = standard_formula(case)
    if standard is None or "ex_price" in names_in(own) or case.lacks_terms(names_in(own)):
        return []
    if not names_in(own) and names_in(standard[0]) - {"receive", "per"}:
        return []
    # Venues differ on whether they allow for a dividend on the same day.
    common = standard_formula(open_case(case.notice.model_copy(update={"venue": None}), case.index)) or standard
    forms = [standard[0], common[0], substitute(common[0], dict.fromkeys(OPTIONAL_TERMS, Decimal(0)))]
    if case.foreign_amounts(names_in(standard[0])) and not names_in(own) & {"cash", "subscription_price"}:
        # Its amounts may be converted ones.
        return []
    return forms + [_in_other_unit(form, scale) for form in forms for scale in _unit_scales(case.event)]


def _unit_scales(event: Event) -> list[Decimal]:
    """A formula may be in pence where the terms are in pounds, or the reverse."""
    money = event.terms.cash or event.terms.subscription_price
    return {"GBP": [Decimal(100)], "GBX": [Decimal("0.01")]}.get(money.currency or "", []) if money else []


def _in_other_unit(form: Expression, scale: Decimal) -> Expression:
    return substitute(form, {name: Operation("/", name, scale) for name in ("cum_price", "other_price")})


def _package_formulas(event: Event, quantity: str, own: Expression) -> list[Expression]:
    parts = event.terms.package
    if not parts:
        return []
    total = weighted_sum([part.quantity for part in parts], quantity)
    expected = [total, Operation("+", total, "cash")] if event.terms.cash else [total]
    # The package may print a third as 0.3333 and the formula as 1 / 3.
    names = [f"{quantity}_{place}" for place in range(1, len(parts) + 1)]
    try:
        weights = [evaluate(own, printed_terms(event) | {it: Fraction(it == name) for it in names}) for name in names]
    except FormulaError:
        return expected
    return [] if all(_printed_as(part.quantity, it) for part, it in zip(parts, weights, strict=True)) else expected


def _same(own: Expression, expected: Expression, terms: dict[str, Fraction]) -> bool:
    if equivalent(own, expected, terms):
        return True
    if not isinstance(own, Decimal) or names_in(expected) - terms.keys():
        return False
    try:
        return _printed_as(own, evaluate(expected, terms))
    except FormulaError:
        return False


def _printed_as(printed: Decimal, exact: Fraction) -> bool:
    """Whether the figure is the exact value, rounded or cut off."""
    places = max(printed_places(printed), _FEWEST_PLACES)
    return printed == Rounding(places)(exact) or 0 <= exact - Fraction(printed) < Fraction(1, 10**places)


def _package_findings(case: Case) -> Iterator[Finding]:
    event = case.event
    ratio, parts, factor = event.terms.ratio, event.terms.package, event.published.factor
    if not parts:
        return
    listed = " + ".join(f"{plain(part.quantity)} {part.name or 'shares'}" for part in parts)
    # A basket that leaves a part out has its other weights divided by a factor.
    reweighted = bool(factor and factor != 1 and len(parts) > 1 and _holds(event, 1 / Fraction(factor)))
    if reweighted and method_of(case) == "ratio":
        message = (
            f"The package {listed} already allows for the factor {factor}, which the ratio method would apply again."
        )
        yield _finding(case, "package_mismatch", "method", message)
    elif ratio and not reweighted and not _holds(event, ratio.fraction, besides_itself=True):
        message = f"The package {listed} disagrees with the ratio {ratio}, which gives {shown(ratio.fraction)} a share."
        yield _finding(case, "package_mismatch", "terms.package", message)


def _holds(event: Event, quantity: Fraction, besides_itself: bool = False) -> bool:
    quantities = [part.quantity for part in event.terms.package]
    if besides_itself and event.type in DISTRIBUTIONS and len(quantities) > 1 and Decimal(1) in quantities:
        quantities.remove(Decimal(1))
    return any(_printed_as(printed, quantity) for printed in quantities)
