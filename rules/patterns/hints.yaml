# A hint reads no value. It marks a place that may hold one, and where the event lacks it, the notice goes to review.
# Hints are loose on purpose, for they must fire where the wording is unknown.
define:
  rounded_apart: equalisation|fraction|flexible|example
rules:
  hint.ratio:
    shares-for-a-share:
      weight: 5
      match: for|each|receive|into ..14^lot|contract|kind|basket|figure value:number new? name_word{0,3} legal_form? any_share
      unless: lot|contract|kind|basket|unit|million|total
      examples: ['Holders receive, somehow, [1.284] new Tarn shares']
    new-shares-for-each:
      weight: 5
      match: value:number ( new any_share | any_share new ) for? each
      unless: lot|contract|kind|basket|unit|million|total
      examples: ['an offer of [seven] new shares for every, as it were, twenty held']
  hint.more_shares:
    after-a-ratio:
      weight: 5
      match: receive|for|each ..30^lot|contract|kind|basket any_share ..8^number|any_share|for|each and|plus|plus_sign value:number new? name_word{1,5} legal_form? any_share
      unless: lot|contract|kind|basket|unit
      examples: ['For each share they get one Norvik share and [two] Tarn shares']
  hint.count:
    of-shares:
      match: (?<! slash|dash|article|version|equals ) (?<! percent plus|plus_sign ) value:number ( new|old|additional | new|old? name_word{0,3} legal_form? any_share ) (?! ~1 contract )
      unless: lot|basket|million
      examples: ['Each share gives way to [4] new shares']
    so-many-to-so-many:
      match: (?<! at|date|comma|version ) value:number colon|for|each each? numbered? number (?! time_zone|colon|arrow )
      after: event_word|ratio|terms_ratio|any_share
      examples: ['The terms of the split are [4] : 1']
  hint.lot:
    after-the-word:
      match: (?<! to|into|arrow|article|numbered|version|slash|dash|number ) value:number (?! decimal|slash|colon|dash|million|name_word )
      after: lot
      unless: example|strike|standard|new|introduced|effective|effective_label|date|after|past
      examples: ['The lot is, for the other product, [100]']
  hint.size:
    beside-shares:
      match: (?<! to|into|arrow ) value:number name_word{0,3} legal_form? any_share|basket|unit
      unless: example|new|introduced|effective|effective_label|date
      examples: ['It takes [100] Norvik shares']
    after-a-code:
      match: code open|colon|comma? value:number (?= close|comma|stop|arrow|and )
      examples: ['NVKF ([100])']
    in-a-table-of-lots:
      weight: 5
      match: lot ...40^stop|strike|settlement_price isin|code|kind|close|name_word value:number (?! arrow|dash|colon|slash|decimal )
      unless: example|new|introduced
      examples: ['Contract size Option on Norvik [100]']
    before-a-kind:
      weight: 5
      match: value:number any_share? open|for the? kind
      unless: example|new|introduced
      examples: ['[1,000] (dividend futures)']
  hint.factor:
    after-its-name:
      match: factor|ratio ..14^figure|article|target value:number (?! goes_on ) (?! any_share|time_zone|percent|name_word )
      unless: example|article
      examples: ['The ratio, as it turns out, works out at [0.25].']
  hint.rounding:
    places:
      match: value:decimal|nearest_cent
      unless: rounded_apart
      examples: ['to half a dozen [decimals]']
  hint.places:
    counted:
      match: ( round ~6 to|at|on the? numbered? | (?= number|ordinal word ~1 round ) | decimal ...12^decimal|figure to|at the? ) value:number|ordinal (?! any_share|close|slash )
      unless: rounded_apart
      examples: ['rounded to [six] digits']
  hint.rounded:
    to-something-unknown:
      match: value:lot|factor ..20^target|equals|factor|adjust round ~1^target to|at|on the|a? ( nearest? word|capital | nearest !whole|figure|target|word|nearest_cent )
      unless: rounded_apart
      examples: ['The [lot size] is rounded to the closest integral figure']
    in-a-list:
      match: value:target ~4^is|round|kind|factor and|comma ~4^is|round|factor ( target ~3^multiply|divide )? round? ~2 number|ordinal day_suffix? decimal
      unless: rounded_apart
      examples: ['Rounding: [strike prices] and others to four decimals']
    beside-the-other-price:
      weight: 5
      match: value:strike|settlement_price ~12^unchanged|not|colon|equals|round strike|settlement_price ~16^colon|equals|lot round
      unless: rounded_apart
      examples: ['The [strike prices] will change and so do the settlement prices, rounded to four decimals']
  hint.operation:
    applied:
      match: (?<! adjust|change|factor ) ( by the? | times|times_letter | (?<! name_word ) slash ) value:factor|ratio (?! ~1^and|comma adjust|change ) (?! colon|equals ) (?! ~2^comma lot )
      unless: position|example
      examples: ['The quotes are scaled by the [ratio]']
  hint.operand:
    near-a-verb:
      match: value:target ..24^not|unchanged|figure|colon multiply|divide ..8^target|figure factor|ratio|it
      examples: ['The [strike prices], with much else, are multiplied in turn with the ratio']
    after-a-verb:
      match: multiply|divide ~8^not|unchanged|factor|ratio|colon value:target ..16^not|unchanged|colon by ~2 factor|ratio|it
      examples: ['Eurex multiplies all sorts of [settlement prices] by R']
    likewise:
      match: multiply|divide ~4 factor|ratio stop? ~6^not|unchanged|colon|adjust|new|label value:target (?! ~6 is|colon|unchanged|equals|change|adjust|into|divide|multiply|round|number )
      examples: ['They are multiplied by the ratio, and the [settlement prices] too.']
  hint.method:
    labelled:
      match: value:method_label (?! tba|unknown )
      examples: ['[Method:] Novation']
    settlement:
      match: value:settle
      after: kind|contract|position|delisting|in_cash
      examples: ['The options will be [closed out] at their worth']
  hint.cancellation:
    in-the-title:
      match: ^ ...30 event_word|offer ~8^label|kind|contract|any_share|order|if value:cancel|not_proceed
      unless: if|delisting
      examples: ['Norvik AG: Takeover by Tarn - [cancelled]']
    no-longer-adjusted:
      match: value:cancel|not_proceed|lapses ...30^if not_adjusted
      unless: if|order|open_interest
      examples: ['The bidder has [withdrawn]. No adjustment will be made']
    no-settlement:
      weight: 5
      match: fair_value|adjust|settle ~8^target|code|position|intrinsic_value value:not_proceed|lapses
      unless: if|target|open_interest
      examples: ['The announced adjustment will [not take place]']
  hint.code:
    alone:
      weight: 5
      match: (?<! code ) value:code (?! code|equals ) (?! name_word{0,2} legal_form ) (?! ~3 not ) (?! ~4 introduced )
      unless: introduced|open_interest
      examples: ['It also concerns [NVKF].']
  hint.kind:
    named:
      weight: 5
      match: value:kind (?! dash|slash )
      unless: not|new|introduced
      examples: ['The [dividend futures] follow suit']
  hint.factor_equation:
    with-an-operator:
      weight: 5
      match: (?<! slash|times|times_letter ) factor|ratio ( open ~3 close )? value:equals (?! number stop|label|kind|target ) ..16^equals|colon slash|dash|minus|times|divide
      unless: example
      examples: ['R [=] this one / that one']
    in-two-cells:
      weight: 5
      match: (?<! by|the|times|times_letter|slash ) factor|ratio colon|open? value:name_word|open ~2 slash name_word|open
      unless: example
      examples: ['R-Factor [S3] / S2']
    a-sum-of-prices:
      weight: 5
      match: (?<! closing_price|cum_price ) value:slash|divide by? open{0,2} the? closing_price|cum_price (?! colon|is ) (?! of? name_word{0,3} money )
      unless: example
      examples: ['(closing price - 1.80) [/] closing price']
    with-nothing-after:
      weight: 5
      match: factor|ratio value:equals where|stop|label
      examples: ['K [=] where: P is the price']
    with-lost-bars:
      weight: 5
      match: value:equals equals
      examples: ['K [=] = = 0.4']
    of-a-lone-symbol:
      weight: 5
      match: factor_letter value:equals name_word where|stop|equals|number|name_word
      examples: ['K [=] Pcum where']
  hint.final_equation:
    with-an-operator:
      weight: 5
      match: final_price ~4 value:equals ..12 plus_sign|times|times_letter
      unless: example
      examples: ['EDSP [=] this one + that one']
  hint.whole:
    of-the-lot:
      weight: 5
      match: lot ...40^strike|settlement_price|position to|at ~8^not|is value:whole
      unless: rounded_apart
      examples: ['The lot goes, in the end, to the [nearest whole share]']
  hint.product:
    after-its-kind:
      weight: 5
      match: kind colon|open? value:code
      unless: new|introduced
      examples: ['Equity option [NVK] OPT ON NORVIK']
  hint.equation:
    of-symbols:
      weight: 5
      match: name_word|cum|ex value:equals open{0,2} name_word|figure|factor operator|times_letter name_word|figure|factor|open|cum_price
      unless: example
      examples: ['Cex [=] Ccum - D']
    a-weighted-sum:
      weight: 5
      match: number times|times_letter ~20 value:plus_sign number times|times_letter
      unless: example|basket
      examples: ['1 x this price [+] 0.4 x that price']
  hint.heading:
    a-company-and-its-event:
      weight: 5
      match: stop name_word ~6^is|colon value:legal_form colon (?! ~2 isin|figure|tba|unknown|isin_word )
      unless: takeover|offer|merger
      examples: ['So far. Tarn [AG]: Something else']
  hint.lone_code:
    in-brackets-or-a-row:
      weight: 5
      match: ( (?<! legal_form ) open (?= code close|comma|slash ) | (?<! code ) (?= code number|isin ) ) value:code
      examples: ['([NVK])']
  hint.arrow:
    between-figures:
      weight: 5
      match: figure any_share? value:arrow ..6^arrow figure
      examples: ['100 [->] now about 125']
  hint.held:
    of-rights:
      weight: 5
      match: (?<! at|on|article|version|slash|dash ) value:number right
      unless: lot|million
      examples: ['[Five] rights']
    for-every:
      weight: 5
      match: each numbered? value:number (?! decimal|percent )
      unless: lot|million
      examples: ['for every [five]']
