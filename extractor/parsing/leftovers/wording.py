"""Words that promise a rounding, a formula, a method or a cancellation, where none was read."""

from collections.abc import Iterator

from extractor.model.expression import names_in, parse_expression
from extractor.parsing.fields.subjects import price_targets, target_at
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single
from extractor.parsing.names import name_until

# A page break may part a count from its `decimals`.
_FOOTER = 24
_SHOWN = 12
_NAME = 3
_PRICED = ("rights_issue", "special_dividend", "capital_repayment", "spin_off", "share_distribution")
_MARKET_PRICES = frozenset(["cum_price", "ex_price", "other_price"])
_MOST_PLACES = 13


def unread_rounding(accounts: Accounts) -> Iterator[Leftover]:
    scope, stream, decimals = accounts.scope, accounts.stream, accounts.event.decimals
    read = [hit.at for hit in scope.passage.hits("decimals") if hit.at in scope.explained]
    counts = [at for at in accounts.hinted("rounding") if not any(0 <= at - count <= _FOOTER for count in read)]
    counts += [
        at for at in accounts.hinted("places") if at not in scope.explained and stream[at].number in range(_MOST_PLACES)
    ]
    counts += accounts.hinted("whole") if decimals.lot is None else []
    subjects = [at for at in accounts.hinted("rounded") if getattr(decimals, target_at(stream, at)) is None]
    message = "Something is rounded here, but no rule read what, or to how many decimals."
    yield Leftover("unread_rounding", "decimals", message, single(dict.fromkeys(counts + subjects)))


def unread_equation(accounts: Accounts) -> Iterator[Leftover]:
    scope, targets = accounts.scope, {formula.target for formula in accounts.event.formulas}
    signs = [] if "factor" in targets else accounts.hinted("factor_equation")
    signs += [
        at for at in accounts.hinted("final_equation") + accounts.hinted("equation") if at not in scope.in_formulas
    ]
    spans = [(at - 1, min(at + _SHOWN, len(scope.stream))) for at in signs]
    yield Leftover("unread_formula", "formulas", "A formula stands here, but it cannot be read.", spans)


def priceless_formula(accounts: Accounts) -> Iterator[Leftover]:
    """Until the factor is published, the formula of such an event must still wait for a price."""
    scope, event = accounts.scope, accounts.event
    if event.type not in _PRICED or event.published.factor or event.published.cum_price:
        return
    for index, formula in enumerate(event.formulas):
        if formula.target == "factor" and _MARKET_PRICES.isdisjoint(names_in(parse_expression(formula.expression))):
            spans = [source.span for source in scope.ledger.sources(scope.path(f"formulas.{index}"))]
            message = f"The factor depends on a market price, but {formula.expression} has none."
            yield Leftover("unread_formula", "formulas", message, spans)


def unread_operation(accounts: Accounts) -> Iterator[Leftover]:
    scope, stream, event = accounts.scope, accounts.stream, accounts.event
    lacking = {"lot", *price_targets(scope.passage)} - {formula.target for formula in event.formulas}
    if not lacking:
        return
    verbs = [at for at in accounts.hinted("operation") if at not in scope.in_formulas]
    subjects = [at for at in accounts.hinted("operand") if target_at(stream, at) in lacking]
    message = "The factor is applied to something here, but no rule read a formula."
    yield Leftover("unread_formula", "formulas", message, single(verbs + subjects))


def unread_method(accounts: Accounts) -> Iterator[Leftover]:
    scope, event = accounts.scope, accounts.event
    if event.type == "ordinary_dividend" and event.method not in (None, "none") and scope.passage.hits("method.none"):
        spans = [hit.span for hit in scope.passage.hits("method")]
        yield Leftover(
            "conflict", "method", "The notice names a method, and also says that nothing is adjusted.", spans
        )
    if accounts.event.method is None and not accounts.event.cancelled:
        message = "This may say what becomes of the contracts, but no rule read a method."
        yield Leftover("unread_method", "method", message, single(accounts.hinted("method")))


def unread_company(accounts: Accounts) -> Iterator[Leftover]:
    if not accounts.event.company:
        forms = [(max(at - _NAME, 0), at + 1) for at in accounts.scope.passage.where("legal_form")]
        yield Leftover("unread_company", "company", "A company is named, but no rule read its name.", forms)


def unread_event(accounts: Accounts) -> Iterator[Leftover]:
    """A heading of the form `Tarn AG: ...` for a company that no event is about."""
    scope = accounts.scope
    if scope.company and scope.passage.spans == ((0, len(scope.stream)),):
        names = filter(None, (name_until(scope.stream, at) for at in accounts.hinted("heading")))
        others = [name.span for name in names if not name.resembles(scope.company)]
        yield Leftover("unread_event", "company", "This may open an event of another company.", others)


def unread_cancellation(accounts: Accounts) -> Iterator[Leftover]:
    if not accounts.event.cancelled and accounts.event.method != "intrinsic_value":
        message = "This may say that the event is cancelled."
        yield Leftover("unread_cancellation", "cancelled", message, single(accounts.hinted("cancellation")))
