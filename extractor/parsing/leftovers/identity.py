"""Names and ISINs that cast doubt on which share the event is about."""

from collections.abc import Iterator

from extractor.parsing.company import named
from extractor.parsing.fields.isins import is_of_a_series
from extractor.parsing.ledger import FIRM
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single
from extractor.parsing.names import Name, name_until

_WITH_A_NEW_ISIN = ("split", "reverse_split", "name_change", "isin_change", "conversion")
# Where labels and values stand in two columns, a label is followed by something other than its value.
_NEXT_COLUMN = "label|isin|isin_word|market|product_code|contract|dash"
_NEAR = 5
_TITLED = 6


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    scope = accounts.scope
    if scope.company:
        yield from _faint_company(accounts, scope.company)
        yield from _other_event(accounts, scope.company)
    else:
        forms = [(max(at - _NEAR, 0), at + 1) for at in scope.passage.where("legal_form")]
        forms = forms or [hit.span for hit in scope.passage.hits("name.company")]
        yield Leftover("unread_company", "company", "A company is named, but no rule read its name.", forms)
    if not accounts.event.new_isin and accounts.has_type(*_WITH_A_NEW_ISIN):
        yield Leftover("unread_isin", "new_isin", "This may be the share's new ISIN.", single(_other_isins(accounts)))


def _faint_company(accounts: Accounts, company: Name) -> Iterator[Leftover]:
    scope, stream = accounts.scope, accounts.stream
    weight = max(source.weight for source in accounts.sources("company"))
    has_isin = stream.any("isin", company.span[1], company.span[1] + _NEAR)
    is_repeated = stream.folded.count(f" {' '.join(company.words)} ") > 1
    if weight < FIRM and not (company.has_legal_form or has_isin or is_repeated):
        message = f"{company} is taken for the company, but no wording says so."
        yield Leftover("unread_company", "company", message, [company.span])
    if weight < _TITLED and accounts.event.type == "name_change" and not accounts.event.new_name:
        names = (it.value for it in named(scope.passage, "name.company") if it.value.has_legal_form)
        others = [name.span for name in names if not name.resembles(company)]
        yield Leftover("unread_company", "company", f"Either this or {company} may be the old name.", others)
    if weight <= FIRM:
        labels = (hit.at for hit in scope.passage.hits("name.company") if hit.rule.name == "label")
        places = [at for at in labels if not stream.has(at, _NEXT_COLUMN)]
        yield Leftover("unread_company", "company", "The company is named here, but no rule read it.", single(places))


def _other_event(accounts: Accounts, company: Name) -> Iterator[Leftover]:
    """A heading of the form `Tarn AG: ...` in a notice that gave one event."""
    stream = accounts.stream
    if accounts.scope.passage.spans == ((0, len(stream)),):
        names = filter(None, (name_until(stream, at) for at in accounts.hinted("heading")))
        others = [name.span for name in names if not name.resembles(company)]
        yield Leftover("unread_event", "company", "This may open an event of another company.", others)


def _other_isins(accounts: Accounts) -> Iterator[int]:
    scope, stream = accounts.scope, accounts.stream
    places = list(scope.passage.where("isin"))
    of_others = {stream.spelt(at) for at in places if at in scope.explained}
    # The exchange gives its products ISINs of its own country.
    country = "" if accounts.has_type("isin_change") else (accounts.event.isin or "")[:2]
    for at in accounts.unread(places):
        if stream.spelt(at) not in of_others and stream.spelt(at).startswith(country) and not is_of_a_series(scope, at):
            yield at
