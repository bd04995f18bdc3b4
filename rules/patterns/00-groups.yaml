# Names for choices and sequences that several files use. Files load in the order of their names.
define:
  kind: option|future|dividend_future
  any_share: share|preferred|bonus_share
  operator: plus_sign|dash|times|slash
  figure: number|money
  event_word: >-
    rights_issue|capital_increase|bonus_issue|split|reverse_split|special_dividend|ordinary_dividend|dividend|
    capital_repayment|capital_reduction|spin_off|share_distribution|distribution|merger|takeover|conversion|delisting|
    name_change|isin_change
  label: company_label|action_label|subject_label|contracts_label|method_label|issue_label|effective_label|heading
  date_cue: first_version|ex_label|cum_label|effective_label|issue_label|closing|other_date|last_trading
  money_cue: >-
    subscription_price|offer_price|special_dividend|ordinary_dividend|dividend|capital_repayment|disadvantage|nominal|
    closing_price|cum_price|ex_price|right_value|exchange_rate|strike|settlement_price|lot|factor|equalisation
  # A number after one of these is no quantity.
  citation: notice_word|reference|article|version|label
  # What an adjustment changes.
  target: strike|settlement_price|lot
  name_word: capital|code
  # These never stand in a company's name, though they may be written with a capital.
  name_end: >-
    label|event_word|market|isin_word|kind|tba|share|preferred|holder|notice_word|page_heading|ex_label|cum_label|
    adjust|factor|result|lot|strike|settlement_price|closing_price|cum_price|date_word|reference|contract|amended|
    ratio_method|package_method|fair_value|final_price|product_code|underlying|version|cancel|bonus_share|terms_ratio|
    subscription_price|offer_price|jargon|unknown|rulebook|price|if|offer|other_matter|other_date|effective|receive|announce
  # These tell a corporate action from other notices, and a notice from other papers.
  plain_event: rights_issue|bonus_issue|split|reverse_split|special_dividend|capital_repayment|spin_off|takeover|merger
  lesser_event: delisting|name_change|isin_change|conversion|capital_increase|share_distribution
  contract_word: factor|strike|settlement_price|ex_label|cum_label|ratio_method|package_method|lot
  trade_word: isin|factor|strike|settlement_price|ex_label|cum_label|ratio_method|package_method|terms_ratio
  adjustment_word: action_label|method_label|ratio_method|package_method|factor|fair_value|ex_label|cum_label
  factor_name: factor
  # Defined last, so that a lone K or R may still stand in a name.
  factor: factor_letter
  # After a number, this shows that the number is part of a sum or a ratio.
  goes_on: ( times|slash|plus_sign|colon number|open|factor|ratio|money | dash figure|open )
  # These are no part of a name at its start.
  small_word: the|a|of|and|or|to|from|by|on|at|in|for|each|is|not|old|company|where|numbered|article
