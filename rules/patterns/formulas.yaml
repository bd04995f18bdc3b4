# `variable.NAME` says what a phrase in a formula or its legend stands for; the earliest match wins, then the heaviest.
define:
  more_targets: ( ~8^target|is|each|multiply|divide and|comma|slash|or ~5^is|each target ){0,2}
rules:
  variable.factor:
    named: {match: factor|ratio, examples: ['adjustment factor']}
  variable.cum_price:
    named: {match: cum_price, examples: ['Cum Event Price']}
    closing: {match: closing_price, examples: ['official closing price']}
    plain: {weight: 2, match: price, examples: ['price of the share']}
  variable.ex_price:
    named: {match: ex_price, examples: ['theoretical ex price']}
  variable.right_value:
    named: {match: right_value, examples: ['value of the right']}
  variable.subscription_price:
    named: {match: subscription_price, examples: ['issue price of new shares']}
  variable.dividend_disadvantage:
    named: {match: disadvantage, examples: ['dividend disadvantage']}
  variable.cash:
    named: {match: special_dividend|capital_repayment|offer_price|in_cash, examples: ['gross amount of the special dividend']}
  variable.ordinary_dividend:
    named: {match: ordinary_dividend, examples: ['regular dividend']}
  variable.dividend:
    plain: {match: dividend|distribution, examples: ['dividend']}
  variable.per:
    old-shares: {match: '( old any_share | any_share ~4^new|for|equals|count|operator|open old )', examples: ['number of old shares']}
    preferred-shares:
      weight: 3
      match: preferred
      examples: ['savings shares']
  variable.receive:
    new-shares: {match: '( new|additional any_share | any_share ~4^old|for|equals|count|operator|open new|additional|receive | bonus_share )', examples: ['number of new shares']}
    shares-after:
      weight: 5
      match: any_share after
      examples: ['number of shares after']
  variable.exchange_ratio:
    named: {match: terms_ratio, examples: ['exchange ratio']}
  variable.old_strike:
    named: {match: strike, examples: ['exercise price before the adjustment']}
  variable.old_price:
    named: {match: settlement_price, examples: ['daily settlement price']}
  variable.old_lot:
    named: {weight: 7, match: lot, examples: ['lot size']}
    in-brackets: {weight: 7, match: any_share underlying? open lot, examples: ['number of shares (lot) after the adjustment']}
  variable.final_price:
    named: {match: final_price, examples: ['EDSP']}
  worded.multiply:
    subject-first:
      match: value:target (?= more_targets ..16^target|multiply|divide|not|unchanged|equals|subtract multiply ~4^target factor|ratio|it )
      examples: ['All [strike prices] will be multiplied by the R-factor']
    verb-last:
      match: value:target (?= more_targets ..14^target|factor|multiply|divide|not|unchanged|equals by the? factor|ratio ~1^and|comma multiply (?! target ) )
      examples: ['de> Die [Basispreise] werden mit dem R-Faktor multipliziert']
    verb-first:
      match: multiply ~4^factor|ratio|comma|and|colon|dash value:target ..12^multiply|divide|factor|ratio by ~2 factor|ratio|it
      examples: ['by multiplying the [exercise price] by the Ratio']
    by-a-number:
      weight: 5
      match: value:target more_targets ..10^target|multiply|divide|not|unchanged|equals|figure|position|contract multiply by? by:number (?! goes_on )
      examples: ['The [lot size] will be multiplied by [by=three]']
    likewise:
      weight: 5
      match: multiply ~4 factor|ratio comma|stop? likewise ~3 value:target
      examples: ['multiplied by the Ratio, as will the [Daily Settlement Prices]']
    bare-price:
      weight: 3
      match: value:price ~5^target|not|unchanged multiply ~4^target factor|ratio
      examples: ['The [prices] will be multiplied by the Ratio']
    by-nothing-else:
      weight: 3
      match: value:strike|settlement_price more_targets ..12^target|multiply|divide|not|unchanged|equals|position multiply (?! by? figure )
      examples: ['The [strike prices] are multiplied accordingly']
    as-an-adjective:
      weight: 5
      match: by the? factor multiply value:target
      examples: ['de> die mit dem R-Faktor multiplizierten [Abrechnungspreise]']
    verb-before-a-list:
      weight: 5
      match: multiply ~2^factor|ratio target and the? value:target ..4^multiply|divide|target by ~2 factor|ratio|it
      examples: ['Eurex multiplies exercise prices and [settlement prices] by R']
    with-a-sign:
      weight: 4
      match: value:strike|settlement_price ~8^target|colon|equals|operator times|times_letter the? factor|ratio (?! goes_on )
      unless: equals
      examples: ['Prices: old [settlement price] x R-Factor']
    under-its-heading:
      weight: 4
      match: value:target stop ~4^target|not the|it|word is multiply by ~2 factor|ratio
      examples: ['[Exercise prices]. These will be multiplied by the Ratio']
  worded.divide:
    subject-first:
      match: value:target (?= more_targets ..16^target|multiply|divide|not|unchanged|equals|subtract divide ~4^target factor|ratio|it )
      examples: ['The [contract size] will be divided by the R-factor']
    verb-last:
      match: value:target (?= more_targets ..14^target|multiply|divide|not|unchanged|equals by the? factor|ratio ~1^and|comma divide )
      examples: ['de> Die [Kontraktgröße] wird durch den R-Faktor dividiert']
    verb-first:
      match: divide|dividend ~4^factor|ratio|comma|and|colon|dash value:target ..12^multiply|divide|factor|ratio by ~2 factor|ratio|it
      examples: ['by dividing the [lot size] by the Ratio']
    by-a-number:
      weight: 5
      match: value:target more_targets ..10^target|multiply|divide|not|unchanged|equals|figure divide by? by:number (?! goes_on )
      examples: ['[Exercise prices] will be divided by [by=three]']
    by-nothing-else:
      weight: 3
      match: value:lot ..12^target|multiply|divide|not|unchanged|equals|position divide (?! by? figure )
      examples: ['The [lot size] will be divided by Registered in England. the Ratio']
    by-a-number-first:
      weight: 5
      match: value:target more_targets ..10^target|multiply|divide|not|unchanged|equals|figure by by:number divide
      examples: ['nl> De [uitoefenprijzen] worden door [by=drie] gedeeld']
    with-a-sign:
      weight: 4
      match: value:lot old? ( open number any_share? close )? slash the? factor|ratio (?! goes_on ) (?! ~2 lot )
      unless: equals|subject_label
      examples: ['Contract size: old [contract size] (1,000) / R-Factor']
    under-its-heading:
      weight: 4
      match: value:target stop ~4^target|not the|it|word is divide by ~2 factor|ratio
      examples: ['[Lot size]. This will be divided by the Ratio']
  worded.subtract:
    subject-first:
      match: value:strike|settlement_price (?= ..18^multiply|divide|not|unchanged|equals|factor|ratio subtract )
      examples: ['The [daily closing price] will be adjusted by subtracting the dividend']
    verb-first:
      match: subtract ..10^factor|ratio from the? value:strike|settlement_price
      examples: ['by deducting the dividend from the [exercise prices]']
  sum.weighted:
    bare:
      weight: 5
      match: (?<! plus_sign|open|equals ) value:( open? number ) times|times_letter ~12 plus_sign
      examples: ['Final price [1] x Norvik price + 0.25 x Tarn price']
  variable.shares:
    of-a-company:
      weight: 1
      match: count any_share (?! ~2 old|new|after|after_issue|receive|additional )
      examples: ['number of shares of Norvik']
  formula.unsigned:
    in-two-cells:
      weight: 5
      match: (?<! operator|equals|open ) factor|ratio|name_word name_word operator|minus
      examples: ['R-Factor S3 / S2']
    in-brackets:
      weight: 5
      match: factor|ratio open (?= ~2^close slash ~2^close close number )
      examples: ['K coefficient (Pex / Pcum) 0.8412']
    a-sum-in-the-next-cell:
      weight: 5
      match: factor_name open open
      examples: ['R-Factor ((13 / 18) * S)']
  sum.worded:
    of-the-parts:
      weight: 5
      match: final_price|settlement_price ..10^equals|figure sum
      examples: ['The final settlement price is the sum of the parts']
  variable.all_shares:
    after-the-issue:
      weight: 7
      match: any_share ~2^old|equals|operator after_issue
      examples: ['number of shares after the issue']
  formula.reversed:
    ex-price-over-cum-price:
      weight: 5
      match: cum ex name_word|currency name_word|currency factor equals (?! figure|name_word|open )
      examples: ['cum ex P P K = where']
  formula.reversed_lot:
    one-over-the-factor:
      weight: 5
      match: factor name_word number equals value:number times|times_letter (?! figure|factor|open )
      examples: ['K Aex 1 = [500] × where']
  formula.scrambled:
    after-the-factor:
      weight: 5
      match: factor value:equals
      examples: ['K [=]']
    before-the-factor:
      weight: 5
      match: value:equals equals{1,2} name_word|numbered|number{1,4} factor_letter
      examples: ['[=] = = N V K']
