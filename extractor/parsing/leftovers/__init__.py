"""After an event is read: what the text still holds that may be a value which the event lacks.

No list of wordings is ever complete, so these checks lean on as few words as they can: a figure that equals no value,
or a verb that gave no formula, beside a field that stayed empty.
"""

from extractor.model import Event
from extractor.parsing.leftovers import amounts, contracts, course, formulas, identity, ratios, results, roundings
from extractor.parsing.leftovers.accounts import Accounts
from extractor.parsing.scope import Scope

_MODULES = (amounts, ratios, contracts, results, identity, roundings, formulas, course)


def report_leftovers(scope: Scope, event: Event) -> None:
    accounts = Accounts(scope, event)
    for module in _MODULES:
        for leftover in module.leftovers(accounts):
            if leftover.spans and not scope.has_error(leftover.field):
                scope.find(*leftover)
