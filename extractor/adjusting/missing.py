"""The market inputs that an event still waits for."""

from extractor.adjusting.case import Case, open_case
from extractor.adjusting.errors import AdjustmentError, MissingInputError
from extractor.adjusting.factor import calculate
from extractor.adjusting.reference import reference_price
from extractor.adjusting.standard import method_of
from extractor.model import FormulaError, Notice
from extractor.rulefiles import RuleDirs


def needs(notice: Notice, index: int, rule_dirs: RuleDirs = ()) -> list[str]:
    """Each name is that of a flag of `adjust`."""
    return missing_inputs(open_case(notice, index, rule_dirs))


def missing_inputs(case: Case) -> list[str]:
    event, method = case.event, method_of(case)
    if event.cancelled:
        return []
    missing = []
    try:
        if method == "ratio" and event.published.factor is None:
            calculate(case)
        elif method == "subtraction":
            case.quantities(["cash"])
        elif method in ("fair_value", "intrinsic_value"):
            reference_price(case)
    except MissingInputError as error:
        missing = error.names
    except (AdjustmentError, FormulaError):
        # The terms themselves are at fault, which the checks report; only the exchange's factor can stand in.
        missing = ["factor"] if method == "ratio" else []
    if method == "fair_value":
        has_options = not event.contracts or any(contract.kind in ("option", None) for contract in event.contracts)
        missing += ["interest_rate", "volatility"] if has_options else ["interest_rate"]
    return missing
