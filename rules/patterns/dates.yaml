# A date takes one role: that of the heaviest rule that claims it.
rules:
  date.ex:
    label:
      weight: 8
      match: ex_label ( numbered number )? ~10^date_cue|unknown|tba|and|target|equals|closing_price value:date
      examples: ['Ex date will be [3 May 2021]', 'de> Ex-Tag ist der [3. Mai 2021]']
    label-in-brackets:
      weight: 8
      match: value:date ( open the? | comma? is the? | comma the? | the ) ex_label (?! colon|is ) (?! ( numbered number )? ~2^close|comma date )
      examples: ['on [3 May 2021] (ex date)']
    second-of-two-labels:
      weight: 9
      match: cum_label colon? slash? ex_label colon? date slash? value:date
      examples: ['Last cum day: Ex date: 3 May 2021 [4 May 2021]']
    trades-ex:
      weight: 6
      match: effective|on value:date ~6^date_cue|kind|contract|label|colon|and ex_label (?! colon|is ) (?! ~2^close|comma date )
      examples: ['From the open on [3 May 2021] the shares will trade ex dividend']
    in-place-of-another:
      weight: 8
      match: ex_label|effective_label ~6^date_cue ( not is? date ..5^date but | from date to ) value:date
      examples: ['The ex date was postponed from 3 May 2021 to [9 May 2021]']
  date.cum:
    label:
      weight: 8
      match: cum_label ~8^and|first_version|amended|ex_label|effective_label|other_date|unknown|tba|effective|open open? value:date
      examples: ['Last cum trading day: [3 May 2021]']
    label-in-brackets:
      weight: 8
      match: value:date ( open the? | comma? is the? | comma? the ) cum_label (?! colon|is ) (?! ~2^close|comma date )
      examples: ['on [3 May 2021], the last cum day']
    first-of-two-labels:
      weight: 9
      match: cum_label colon? slash? ex_label colon? value:date slash? date
      examples: ['Last cum day: Ex date: [3 May 2021] 4 May 2021']
    after-the-close:
      weight: 8
      match: closing ~5^date_cue|day_before|effective|colon value:date
      unless: not_done
      examples: ['After the close of business on [3 May 2021]', 'it> Chiusura delle negoziazioni del [3 maggio 2021]']
    then-at-the-close:
      weight: 8
      match: value:date comma? ~2^colon|label closing (?! ~3 date|day_before|cum_label )
      examples: ['on [3 May 2021], at the close of the trading session']
    last-trading-day:
      weight: 3
      match: last_trading ~14^date_cue value:date
      examples: ['The last trading day will be [3 May 2021]']
    priced-on:
      weight: 2
      match: closing_price|cum_price ~14^date_cue on value:date
      examples: ['the closing price of the share on [3 May 2021]']
    once-closed:
      weight: 7
      match: session of|on value:date closed
      examples: ['once the session of [3 May 2021] has closed']
    named-after-it:
      weight: 8
      match: is the? value:date cum_label (?! colon|is ) (?! ~2^close|comma date )
      examples: ['de> daher ist der [2. Mai 2021] letzter Cum-Tag']
  date.effective:
    label:
      weight: 6
      match: effective_label ~8^date_cue|unknown|tba|label value:date
      examples: ['Effective Date: [3 May 2021]']
    second-of-two-labels:
      weight: 7
      match: issue_label colon? effective_label colon? ~4 notice_id? date value:date
      examples: ['ISSUE DATE: EFFECTIVE DATE: 3 May 2021 [9 May 2021]']
    label-in-brackets:
      weight: 6
      match: value:date open the? effective_label
      examples: ['on [3 May 2021] (the effective date)']
    after-the-method:
      weight: 5
      match: method_label ~5 date_word colon value:date
      examples: ['Method: Ratio method Date: [3 May 2021]']
    with-effect:
      weight: 3
      match: effective colon? on|the? value:date
      unless: amended
      examples: ['The split takes effect on [3 May 2021]']
    on-then-effective:
      weight: 3
      match: on value:date ~3 effective (?! ~2 date )
      examples: ['de> wird am [3. Mai 2021] wirksam']
    settled-on:
      weight: 2
      match: fair_value|intrinsic_value|adjust ~10^date_cue on value:date
      examples: ['will be settled at fair value on [3 May 2021]']
    from:
      weight: 1
      match: new|under_name|name_change|isin_change|split|reverse_split ..14^other_date|offer|takeover|right from the? value:date (?! ~3 date )
      examples: ['quoted under the new name from [3 May 2021]']
    from-then:
      weight: 1
      match: from the? value:date ~8^other_date|offer|takeover|right new|under_name|split|reverse_split|name_change
      examples: ['From [3 May 2021] the share trades under its new name']
  date.page:
    under-the-heading:
      weight: 9
      match: ^ ...40^date page_heading value:date
      examples: ['Corporate actions [May 3, 2021]']
  date.other:
    named:
      weight: 4
      match: other_date ~5^date_cue|effective value:date
      examples: ['The record date is [3 May 2021]']
    first-of-two-labels:
      weight: 9
      match: issue_label colon? effective_label colon? ~4 notice_id? value:date
      examples: ['Issue Date: Effective Date: [3 May 2021] TBA']
    margin-call:
      weight: 9
      match: variation_margin ~4^comma|colon closing ~2 value:date
      examples: ['for variation margin calculations at the close of business on [4 May 2021]']
    at-its-close:
      weight: 9
      match: other_date ~5^comma|colon|adjust|contract|kind closing ~3 value:date
      examples: ['The offer period ends at the close of business on [3 May 2021]']
    of-a-missed-dividend:
      weight: 9
      match: not_entitled ..30^date ex_label ~3 value:date
      examples: ['They do not rank for the dividend, for which shares go ex dividend on [3 May 2021]']
    of-an-expected-dividend:
      weight: 9
      match: dividend word? colon money comma|open|by ex_label ~1^colon value:date
      unless: special_dividend
      examples: ['Estimated dividends: EUR 0.30, ex-date [3 May 2021]']
    for-value:
      weight: 7
      match: for_value value:date
      examples: ['booked on the effective date for value [4 May 2021]']
    in-a-table-of-dividends:
      weight: 9
      match: ex_label ~2^colon value:date money
      examples: ['Ex-date Amount [3 May 2021] EUR 0.55']
  date.superseded:
    instead-of:
      weight: 9
      match: superseded ~5^effective_label|ex_label value:date
      examples: ['on 9 May 2021 instead of [3 May 2021]']
    moved-from:
      weight: 9
      match: amended|change ~6 from value:date to date
      examples: ['is postponed from [3 May 2021] to 9 May 2021']
    of-a-replaced-notice:
      weight: 9
      match: replaces ~3 notice_word ..8^was comma ~3 was ..24^now|amended ex_label|effective_label ~3 value:date
      examples: ['This replaces Notice 12, which was based on an ex date of [3 May 2021]']
    given-in-error:
      weight: 9
      match: slip ..12^date|but value:date
      examples: ['owing to a typing error it read [3 May 2021]']
    denied:
      weight: 9
      match: not is|on? value:date ..5 but
      examples: ['will not be [3 May 2021] as announced, but']
  date.unknown:
    to-be-announced:
      weight: 6
      match: ( ex_label|effective_label ~5^date_cue | date_word colon | issue_label colon? effective_label colon? date ) tba|unknown
      examples: ['Effective date: TBA']
  today.cum:
    after-the-close:
      weight: 6
      match: ( closing ~1 today | today closing|closed | today comma? ~2 closing ) (?! ~3 date )
      unless: other_date
      examples: ['it> al termine della seduta odierna']
