# An amount takes one role: that of the heaviest rule that claims it, or among equals that of the nearest wording.
define:
  a_share: ( word? for|each each? a|number? ~3 any_share )
  called: ( word is ~4^money_cue|and|plus|comma | is|of|open|for|in|from|to ~4^money_cue|and|plus|comma | ~10^money_cue|and|plus|announce|company as ~1 | ..10^money|money_cue|and|plus|comma open (?= ~2 close ) )
rules:
  amount.subscription:
    named:
      weight: 7
      match: subscription_price ~14^money_cue value:money
      examples: ['The subscription price of the new shares is [EUR 2.40]']
    for-a-new-share:
      weight: 4
      match: value:money for|each each? new any_share
      examples: ['at [EUR 2.40] per new share']
    each:
      weight: 4
      match: at value:money each
      examples: ['offered at [EUR 2.40] each']
  amount.disadvantage:
    named:
      weight: 8
      match: disadvantage ~8^subscription_price value:money
      examples: ['a dividend disadvantage of [EUR 0.30]']
    not-entitled:
      weight: 8
      match: not_entitled ..14^money|subscription_price value:money
      examples: ['The new shares are not entitled to the 2020 dividend of [EUR 0.30]']
  amount.special:
    named:
      weight: 7
      match: special_dividend ..14^money_cue|money|total|plus|rest (?<! and ) (?<! and for ) value:money
      examples: ['a special dividend of [EUR 0.80]']
    named-after:
      weight: 8
      match: value:money a_share? ( called | comma ~5^money_cue|and|plus|comma a )? special_dividend|special (?! ~1 the amount of money ) (?! ( open ~2 close )? ~3^and|comma|plus|close money )
      examples: ['of which [EUR 0.80] is considered extraordinary']
    part:
      weight: 7
      match: ( special amount | amount special ) ~6^money_cue value:money
      examples: ['The extraordinary portion is [EUR 0.80]']
    on-top:
      weight: 6
      match: value:money a_share? ~4^money_cue|comma plus ~3 ordinary_dividend|dividend
      examples: ['[EUR 0.80] per share will be paid in addition to a cash dividend']
    subtracted:
      weight: 4
      match: settlement_price|strike ..14^money subtract ~3 value:money
      examples: ['it> il prezzo di chiusura giornaliero verrà decurtato di [1,00 euro]']
    first-of-two-labels:
      weight: 9
      match: special_dividend colon ordinary_dividend colon value:money money
      examples: ['Special dividend: Regular dividend: [EUR 0.80] EUR 0.30']
    second-of-two-labels:
      weight: 9
      match: ordinary_dividend colon special_dividend colon money value:money
      examples: ['Regular dividend: Special dividend: EUR 0.30 [EUR 0.80]']
  amount.ordinary:
    named:
      weight: 7
      match: ordinary_dividend ..12^money_cue|money|total|plus|special|price|rest (?<! comma|and ) (?<! and for ) value:money
      examples: ['the regular dividend of [CHF 2.20]']
    named-after:
      weight: 8
      match: value:money a_share? called? ordinary_dividend|ordinary (?! ( open ~2 close )? ~3^and|comma|plus|close money )
      examples: ['[EUR 0.30] is the ordinary dividend']
    part:
      weight: 7
      match: ( ordinary amount | amount ordinary ) ~6^money_cue value:money
      examples: ['The ordinary part is [EUR 0.30]']
    beside:
      weight: 6
      match: plus ~3^money_cue dividend ~6^money_cue value:money
      examples: ['in addition to a cash dividend of [EUR 0.30]']
    first-of-two-labels:
      weight: 9
      match: ordinary_dividend colon special_dividend colon value:money money
      examples: ['Regular dividend: Special dividend: [EUR 0.30] EUR 0.80']
    second-of-two-labels:
      weight: 9
      match: special_dividend colon ordinary_dividend colon money value:money
      examples: ['Special dividend: Regular dividend: EUR 0.80 [EUR 0.30]']
    said-at-the-end:
      weight: 8
      match: value:money is ..16^money|special|special_dividend is word? ordinary stop|comma
      examples: ['[EUR 0.30] is in line with the policy and is deemed ordinary.']
  amount.dividend:
    named:
      weight: 5
      match: dividend|distribution ..10^money_cue|money value:money
      examples: ['a dividend of [EUR 0.30]']
  amount.total:
    named:
      weight: 6
      match: total ~4^money_cue|price dividend|distribution|amount? ~6^money_cue|price value:money
      examples: ['a total dividend of [EUR 5.50]']
    of-a-dividend:
      weight: 6
      match: dividend|distribution total ~6^money_cue value:money
      examples: ['it> un dividendo complessivo di [euro 5,50]']
  amount.repayment:
    named:
      weight: 7
      match: capital_repayment ..14^money_cue|money|from value:money
      examples: ['a capital repayment of [EUR 1.29]']
    named-after:
      weight: 6
      match: value:money a_share? ~6^money_cue|and|comma capital_repayment
      examples: ['[EUR 1.29] per share as a return of capital']
  amount.offer:
    named:
      weight: 7
      match: offer_price ~12^money_cue value:money
      examples: ['an offer price of [EUR 31.00]']
    in-cash:
      weight: 6
      match: value:money a_share? in_cash
      examples: ['[0.57 Euro] in cash']
    cash-of:
      weight: 5
      match: in_cash ~4^money_cue value:money
      examples: ['cash of [EUR 0.57]']
  amount.price:
    at-a-price:
      weight: 4
      match: price ~8^money_cue value:money
      examples: ['at a price of [EUR 4.29]']
    a-share:
      weight: 2
      match: value:money a_share
      examples: ['[EUR 4.29] per share']
    received:
      weight: 2
      match: at|receive|plus|plus_sign|takeover|offer|bids ~4^money_cue value:money
      examples: ['at [EUR 4.29]']
    any:
      weight: 1
      match: value:money
      examples: ['amounts to [EUR 4.29]']
  amount.cum_price:
    named:
      weight: 7
      match: cum_price|closing_price ..18^money_cue|figure|operator|ratio|minus|divide|price|multiply|rulebook value:money
      unless: if
      examples: ['The closing price of Norvik on 3 May 2021 was [EUR 21.16]']
    bare:
      weight: 7
      match: (?<! operator|times_letter ) cum_price|closing_price ..12^money_cue|figure|operator|ratio|article|colon|equals|kind|label colon|equals|is value:number (?! goes_on ) (?! time_zone )
      examples: ['Closing price Norvik: [25.15]']
    in-a-table:
      weight: 7
      match: (?<! operator|times_letter|open|equals ) cum_price ( open ~2 close )? value:number (?! goes_on ) (?! time_zone )
      examples: ['Cum price (EUR) [3.874]']
    of-a-shortened-name:
      weight: 7
      match: cum_price|closing_price ( name_word|legal_form|stop|dash|numbered|factor_letter|number|plus_sign|ampersand ){1,8} colon value:money
      examples: ['Closing price NORVIK HLDG. N: [CHF 214.60]']
    first-of-two-labels:
      weight: 8
      match: cum_price ( open ~2 close )? factor value:number number
      examples: ['Cum price (Pcum) Coefficient K [3.184] 0.831109']
  amount.ex_price:
    named:
      weight: 7
      match: ex_price ~6^money_cue|operator|ratio value:money
      examples: ['The theoretical ex price is [EUR 3.18]']
  amount.exchange_rate:
    named:
      weight: 8
      match: exchange_rate ..12^figure|factor|ratio|lot ( money equals )? value:figure
      examples: ['Exchange rate for the conversion: [1.0748]']
  amount.superseded:
    instead-of:
      weight: 9
      match: superseded|replaces ( ~2 number ~5 and|plus )? ~6 value:money
      examples: ['EUR 33.00 instead of [EUR 31.00]']
    moved-from:
      weight: 9
      match: from value:money a_share? to ~2 money
      examples: ['raised from [EUR 31.00] to EUR 33.00']
    raised-from:
      weight: 9
      match: amended|change ( on date )? from the? value:money (?! ~4 to )
      unless: nominal
      examples: ['increased from the [EUR 31.00] first offered']
    called-a-slip:
      weight: 9
      match: value:money a_share? stop? ~4 slip
      examples: ['was given as [CHF 4.02] per share. This was a typing error']
    of-a-replaced-notice:
      weight: 9
      match: replaces ~3 notice_word ..8^was comma ~3 was ..24^now|amended value:money
      examples: ['This replaces Notice 12, which was based on a dividend of [EUR 0.90]']
    until-now:
      weight: 9
      match: money a_share? open old|was colon? value:money
      examples: ['EUR 33.00 (currently: [EUR 31.00])']
    an-upper-limit:
      weight: 8
      match: at_most of|to? value:money
      examples: ['for which a maximum of [EUR 12.00] was named']
    the-original-one:
      weight: 5
      match: the|to|from|word old value:money
      examples: ['raised from the original [EUR 6.90]']
  amount.ignored:
    millions:
      weight: 8
      match: value:money million
      examples: ['[EUR 88] million']
    nominal:
      weight: 8
      match: nominal ~6^money_cue|by|in_cash ( money ~3 to ~1 )? value:money
      examples: ['a par value of [EUR 1.00]']
    nominal-after:
      weight: 6
      match: (?<! for|each ) share of value:money
      examples: ['ordinary shares of [10 pence] each']
    of-a-contract:
      weight: 6
      match: strike|settlement_price|right_value|equalisation|nearest|final_price ~8^money_cue|subtract value:money
      examples: ['rounded to the nearest [EUR 0.01]']
    premium:
      weight: 8
      match: value:money ~4^money_cue|comma|for|each|by|of nominal (?! ~2 money )
      examples: ['of which [EUR 0.85] is share premium']
    fractions:
      weight: 6
      match: fraction ..16^money|money_cue value:money
      examples: ['Fractions will be bought at [EUR 0.21]']
    implied-value:
      weight: 6
      match: valued ~8^money_cue|in_cash value:money (?! in_cash )
      unless: payout|special_dividend|capital_repayment
      examples: ['which valued each share at [684p]']
    already-paid:
      weight: 8
      match: value:money ..8^money|and past
      examples: ['The dividend of [EUR 0.18], already paid in May']
    of-another-class:
      weight: 8
      match: value:money for ~2 preferred ~3 where|on|comma
      examples: ['([EUR 0.87] for savings shares, on which nothing is listed)']
    a-price-to-compare-with:
      weight: 8
      match: discount ..12^money closing_price ..8^money value:money
      examples: ['a discount of 30% to the closing price of [1,590 pence]']
    of-last-year:
      weight: 8
      match: open last_year ~2 value:money
      examples: ['(previous year: [CHF 6.00])']
    nominal-before:
      weight: 6
      match: value:money share (?! price )
      examples: ['each [20p] ordinary share']
    of-premium:
      weight: 8
      match: value:money of|as nominal (?! ~2 money )
      examples: ['it> di cui [Euro 0,85] di sovrapprezzo']
    a-price-that-does-not-count:
      weight: 8
      match: closing_price|price ..8^money value:money ..4^money irrelevant
      examples: ['The last price, [EUR 0.87], has no bearing on this']
    paid-before:
      weight: 8
      match: past ..8^money|and|comma dividend|ordinary_dividend ~3 value:money
      examples: ['de> die bereits am 3. Mai 2021 gezahlte Dividende von [CHF 3,20]']
    a-dividend-that-does-not-count:
      weight: 6
      match: dividend ~6 value:money ..6^money irrelevant
      examples: ['The dividend of [EUR 0.30] plays no part']
    of-a-receipt:
      weight: 8
      match: value:money for|each each? receipt
      examples: ['([$1.72] per ADR)']
    a-row-of-expected-dividends:
      weight: 6
      match: date money date value:money
      examples: ['Ex date Amount 3 May 2021 EUR 0.30 3 May 2022 [EUR 0.35]']
    first-of-expected-dividends:
      weight: 6
      match: date value:money date money
      examples: ['3 May 2021 [EUR 0.30] 3 May 2022 EUR 0.35']
  basis.new_share:
    cash-a-new-share:
      match: money ~2 for|each each? a|number? ( new any_share | any_share ~1^and|comma new )
      examples: ['EUR 1.29 per remaining share']
  amount.amended:
    moved-to:
      weight: 8
      match: amended|change ( ..8^money_cue|to|lot money )? ..6^money_cue|nominal|lot|figure to value:money
      unless: nominal|ordinary_dividend|capital_reduction|strike|settlement_price
      examples: ['was raised by the bidder to [EUR 15.20]']
    correct-amount:
      weight: 8
      match: amended amount|price is|colon value:money
      examples: ['The correct amount is [CHF 4.20]']
    from-to:
      weight: 8
      match: from money a_share? to ~2 value:money
      unless: nominal|ordinary_dividend|capital_reduction|strike|settlement_price|capital_repayment|split|reverse_split
      examples: ['from EUR 31.00 to [EUR 33.00]']
  basis.several_shares:
    cash-for-so-many:
      weight: 5
      match: value:money in_cash? for each? numbered? count:number ~8^new|for|each any_share
      examples: ['[EUR 90.00] in cash for every [count=20] shares']
  amount.in_millions:
    special-dividend:
      weight: 9
      match: special_dividend of value:money million (?! ..12 money a_share )
      examples: ['a special dividend of [EUR 88] million']
