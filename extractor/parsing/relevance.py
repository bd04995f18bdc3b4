"""Whether a notice is about a corporate action at all. In doubt it is, for a missed one costs more than a review."""

from extractor.parsing.company import named
from extractor.parsing.passage import Passage

_PLAIN_EVENTS = (
    "rights_issue|bonus_issue|split|reverse_split|special_dividend|capital_repayment|spin_off|takeover|merger"
)
_TRADE_WORDS = "isin|factor_name|strike|settlement_price|ratio_method|package_method|ex_label|cum_label|terms_ratio"
_CONTRACT_WORDS = "factor_name|strike|settlement_price|ex_label|cum_label|ratio_method|package_method|lot"
_ADJUSTMENT_WORDS = "action_label|method_label|ratio_method|package_method|factor_name|fair_value|ex_label|cum_label"


def is_corporate_action(whole: Passage) -> bool:
    stream = whole.stream
    has_company = any(proposal.weight > 2 for proposal in named(whole, "name.company"))
    has_terms = bool(whole.hits("ratio") or whole.hits("published.factor") or whole.hits("published.series")) or any(
        hit.role in ("special", "repayment", "subscription", "offer") for hit in whole.hits("amount")
    )
    has_day = any(hit.role in ("ex", "cum") and hit.rule.weight > 7 for hit in whole.hits("date"))
    event = stream.first("event_word|bonus_share", 0, len(stream))
    matter = stream.first("other_matter", 0, len(stream) if event is None else event)
    is_about_shares = whole.any(_TRADE_WORDS) or (has_company and whole.any("kind|contract|holder|any_share"))
    if not is_about_shares or not (has_company or whole.any("isin") or (has_terms and whole.any(_CONTRACT_WORDS))):
        return False
    if event is None:
        return bool(whole.hits("published.factor") or whole.hits("published.series")) or (
            matter is None and has_company and (has_day or has_terms or whole.any(_ADJUSTMENT_WORDS))
        )
    if whole.hits("kind.labelled") and has_company and matter is None:
        return True
    if matter is not None:
        return has_company and has_terms and (has_day or whole.any(_PLAIN_EVENTS))
    is_plain = whole.any(
        f"{_PLAIN_EVENTS}|delisting|name_change|isin_change|conversion|capital_increase|share_distribution"
    )
    is_borne_out = (
        whole.any("kind|contract|adjust|factor") if is_plain else bool(whole.hits("method") and whole.any("money"))
    )
    return has_terms or has_day or (has_company and is_borne_out)
