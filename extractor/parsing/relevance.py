"""Whether a notice is about a corporate action at all. In doubt it is, for a missed one costs more than a review."""

from extractor.parsing.company import Names, named
from extractor.parsing.passage import Passage

# Weaker rules find any name with a legal form, as a list of new products has many.
_SUBJECT_WEIGHT = 3
_TITLE_UNITS = 12
_HEAD_UNITS = 60
_LONGEST_MASTHEAD = 140
_LIST_OF_COMPANIES = 3
_FEW_ISINS = 4


def is_corporate_action(whole: Passage) -> bool:
    stream = whole.stream
    companies = named(whole, "name.company")
    has_subject = any(it.weight >= _SUBJECT_WEIGHT and len(it.value.text) > 1 for it in companies)
    has_results = bool(whole.hits("published.factor") or whole.hits("published.series"))
    has_terms = has_results or _has_terms(whole)
    has_day = any(hit.role in ("ex", "cum") and hit.rule.name.startswith("label") for hit in whole.hits("date"))
    is_labelled = bool(whole.hits("kind.labelled"))
    is_about_shares = whole.any("trade_word") or (bool(companies) and whole.any("kind|contract|holder|any_share"))
    is_about_one = bool(companies) or is_labelled or whole.any("isin") or (has_terms and whole.any("contract_word"))
    event = stream.first("event_word|bonus_share", 0, len(stream))
    if _is_titled_as_one(whole, companies) or (
        whole.hits("kind.labelled") and whole.any("action_label") and whole.any("company_label")
    ):
        return True
    if _has_the_form_of_one(whole, companies):
        return True
    if not is_about_shares or not is_about_one:
        return False
    named_event = stream.first("plain_event|lesser_event", 0, len(stream))
    if stream.any("other_matter", 0, max(event or len(stream), min(named_event or len(stream), _HEAD_UNITS))):
        # It opens with something else, so only the whole of an event outweighs that.
        is_named = whole.any("isin|company_label") or any(company.value.has_legal_form for company in companies)
        return (
            has_subject
            and (is_labelled or has_day or (event or 0) < _LONGEST_MASTHEAD)
            and is_named
            and (has_terms or is_labelled)
            and (has_day or whole.any("plain_event") or (is_labelled and whole.any("isin")))
        )
    if event is None:
        return has_results or (has_subject and (has_day or has_terms or whole.any("adjustment_word")))
    if is_labelled or has_results:
        return True
    if has_terms or has_day:
        # Product lists and policies speak of events too, but of no one company's.
        return has_subject or (
            event < _LONGEST_MASTHEAD and len({it.value.words for it in companies}) < _LIST_OF_COMPANIES
        )
    if whole.any("plain_event|lesser_event"):
        is_announced = event < _LONGEST_MASTHEAD or whole.any("adjustment_word")
        return is_announced and (has_subject or whole.any("isin")) and whole.any("kind|contract|adjust|factor")
    return has_subject and bool(whole.hits("method")) and whole.any("money")


def _has_the_form_of_one(whole: Passage, companies: Names) -> bool:
    """Whatever the event is called: one company, and a method or a place among the pages of corporate actions."""
    stream = whole.stream
    firms = {it.value.words[0] for it in companies if it.value.has_legal_form}
    isins = {stream.spelt(at) for at in whole.where("isin")}
    if not 0 < len(firms) < _LIST_OF_COMPANIES:
        return False
    is_page = any(stream.any("legal_form", hit.end, hit.end + _TITLE_UNITS // 2) for hit in whole.hits("date.page"))
    has_method = whole.any("ratio_method|package_method|fair_value|no_adjustment") and 0 < len(isins) <= _FEW_ISINS
    return is_page or (
        has_method
        and whole.any("ex_label|cum_label|effective_label")
        and not stream.any("other_matter", 0, _HEAD_UNITS // 2)
    )


def _is_titled_as_one(whole: Passage, companies: Names) -> bool:
    """`Norvik AG: Stock split` at the head, however little follows."""
    titles = (it for it in companies if it.rule.endswith("title") and it.span[0] < _HEAD_UNITS)
    is_page = bool(whole.hits("date.page"))
    return bool(whole.hits("kind.titled")) or any(
        (is_page or title.value.has_legal_form)
        and whole.stream.any("plain_event|lesser_event", title.span[1], title.span[1] + 3)
        and not whole.stream.any("other_matter", 0, title.span[1] + _TITLE_UNITS)
        for title in titles
    )


def _has_terms(whole: Passage) -> bool:
    roles = {hit.role for hit in whole.hits("amount")}
    stream, ratios = whole.stream, whole.hits("ratio.worded") + whole.hits("ratio.bare")
    return bool(
        any(not stream.any("example", stream.sentence_start(hit.at), hit.at) for hit in ratios)
        or roles & {"special", "repayment", "subscription", "offer"}
    )
