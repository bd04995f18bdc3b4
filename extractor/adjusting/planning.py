"""Chooses the method."""

from extractor.adjusting.case import Case
from extractor.adjusting.closeout import fair_value_plan, intrinsic_plan
from extractor.adjusting.packaging import package_plan
from extractor.adjusting.plan import Plan
from extractor.adjusting.restating import ratio_plan, subtraction_plan
from extractor.adjusting.standard import method_of, moving_types

_PLANS = {
    "ratio": ratio_plan,
    "subtraction": subtraction_plan,
    "package": package_plan,
    "fair_value": fair_value_plan,
    "intrinsic_value": intrinsic_plan,
}


def plan_for(case: Case) -> Plan:
    event, method = case.event, method_of(case)
    if event.cancelled:
        return Plan(case, "the event is cancelled", renames=False)
    if method is None:
        raise case.error(
            f"the notice does not say how contracts are adjusted; give --method {', '.join(_PLANS)} or none"
        )
    if method != "ratio" and case.market.factor is not None:
        raise case.error(f"the notice's method is {method}, which takes no factor; add --method ratio to apply one")
    if method == "none":
        return Plan(case, _why_nothing_changes(case))
    if event.method is None:
        case.note(f"The notice names no method; {method.replace('_', ' ')} is the one that its terms call for.")
    return _PLANS[method](case)


def _why_nothing_changes(case: Case) -> str:
    event = case.event
    if moving_types(event):
        return "the notice makes no adjustment"
    if event.type == "ordinary_dividend":
        return "contracts are not adjusted for an ordinary dividend"
    new = " ".join(filter(None, [event.new_name, event.new_isin]))
    return "only the name or ISIN changes" + (f", to {new}" if new else "")
