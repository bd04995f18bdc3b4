"""After an event is read: what the text still holds that may be a value which the event lacks.

No list of wordings is ever complete, so these checks lean on as few words as they can: a figure that equals no value,
or a verb that gave no formula, beside a field that stayed empty.
"""

from extractor.model import Event
from extractor.parsing.leftovers import amounts, figures, wording
from extractor.parsing.leftovers.accounts import Accounts
from extractor.parsing.scope import Scope

_FINDERS = (
    amounts.unexplained_amounts,
    amounts.guessed_terms,
    amounts.earlier_dividend,
    figures.unread_contracts,
    figures.unread_ratio,
    figures.unread_lot,
    figures.unread_results,
    figures.unread_isin,
    wording.unread_rounding,
    wording.unread_equation,
    wording.priceless_formula,
    wording.unread_operation,
    wording.unread_company,
    wording.unread_event,
    wording.unread_method,
    wording.unread_cancellation,
)


def report_leftovers(scope: Scope, event: Event) -> None:
    accounts = Accounts(scope, event)
    for finder in _FINDERS:
        for leftover in finder(accounts):
            is_reported = any(
                finding.field == scope.path(leftover.field) and finding.severity == "error"
                for finding in scope.ledger.findings
            )
            if leftover.spans and not is_reported:
                scope.find(*leftover)
