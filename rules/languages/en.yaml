language: en
decimal_mark: .
common_words: >-
  the of and to will be for on with is are as by this that at from shall has have been its their which or not each
  all any an it these if there new every was were
months:
  ['jan[uary]', 'feb[ruary]', 'mar[ch]', 'apr[il]', may, 'jun[e]', 'jul[y]', 'aug[ust]', 'sep[t|tember]', 'oct[ober]',
   'nov[ember]', 'dec[ember]']
numbers:
  {0.5: 'half, one half, half a', 1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine, 10: ten,
   11: eleven, 12: twelve, 13: thirteen, 14: fourteen, 15: fifteen, 16: sixteen, 17: seventeen, 18: eighteen,
   19: nineteen, 20: twenty, 30: thirty, 40: forty, 50: fifty, 60: sixty, 70: seventy, 80: eighty, 90: ninety,
   100: 'hundred, a hundred', 1000: 'thousand, a thousand'}
compounds: [TENS UNIT]
ordinals: {2: second, 3: third, 4: fourth, 5: fifth, 6: sixth, 7: seventh, 8: eighth}
currencies:
  GBP: pound[s] [sterling]
  CHF: swiss franc[s]
  USD: dollar[s]
  SEK: swedish (krona|kronor)
  NOK: norwegian (krone|kroner)
  DKK: danish (krone|kroner)
concepts:
  # Small words
  the: the, its, their, this, these, such
  a: a, an
  of: of
  and: and, as well as, together with
  or: or
  to: to
  from: from
  by: by, with
  on: on, dated [on], (as|issued|published) on
  at: at
  in: in
  for: for, per, against, in (exchange|return) for, in (respect|place|lieu) of
  each: each, every, any, (each|every) (group|block|holding) of
  is: >-
    is, are, was, were, be, (will|shall|would) be, (has|have) been, equal to, equals, amount[s|ing] to, (will|shall) amount to,
    stands at, (set|fixed|determined|established|calculated|confirmed) (at|as|to be), becomes, (will|shall) become, being
  not: no, not, neither, nor, without, never, none, (will|shall) not be, (has|have) no (bearing|relevance), (plays|play) no (part|role), not relevant
  if: >-
    if, should, unless, provided that, in [the] (case|event) [of|that], were to, whether, might, as long as, where the offer,
    only when
  example: for (example|instance), example[s], illustrat(ion|ive), indicative, assum(e|ed|ing), hypothetical, provisional
  where: >-
    where, whereby, with :, in which, legend
  numbered: no ., nr, n, nos, n °
  article: art, article[s], section[s], paragraph[s], subparagraph, rule, chapter, clause, attachment, annex, appendix
  weekday: monday, tuesday, wednesday, thursday, friday, saturday, sunday
  day_suffix: st, nd, rd, th
  million: million[s], billion[s], mn, bn, mln
  percent_sign: per cent, percent

  # Shares and holders
  share: >-
    [ordinary|common|registered|bearer] share[s], (common|ordinary) stock, depositary receipt[s], ordinary (and|or|and / or) (savings|saving|preference|preferred) share[s], (class|series) (a|b|c) [ordinary] share[s]
  preferred: (preferred|preference|savings|saving|non voting) [share[s]|stock]
  old: >-
    old, existing, current, original, held, owned, outstanding, former, previous, (they|currently|already) (hold|own|held), pre,
    (before|prior to) [the] (adjustment|split|reverse split|consolidation|event|corporate action|operation|transaction),
    unadjusted, tendered, pre (consolidation|split|event|adjustment), before, converted, given up, surrendered, before the (issue|increase|capital increase)
  new: >-
    new, newly issued, adjusted, revised, remaining, resulting, consolidated, post, post (consolidation|split|event|adjustment),
    (after|following) [the] (adjustment|split|reverse split|consolidation|event|corporate action|operation|transaction), newly [generated|listed|created|introduced]
  additional: additional, further, extra, free, bonus
  holder: shareholder[s], holder[s], stockholder[s]
  right: >-
    [subscription|pre emptive|preemptive|preferential subscription|option|nil paid|allotment|allocation] right[s], entitlement[s]
  other_security: convertible (bond[s]|note[s]), warrant[s], bond[s], contingent value right[s], cvr[s], loan note[s]
  receive: >-
    receiv(e|es|ing), (get|gets|obtain), offered, allotted, allocated, granted, assigned, entitl(e|es|ed|ing), subscribe [to|for], subscribing [to|for],
    purchase, (give|gives|giving|confer|confers) the right, allow[s], (be|are|is) issued, issued with, entitlement to, received, credited [with], issued, (carry|carries|carrying|bear|bears) (the|a) right [to], obtains, obtaining, getting, acquire[s], be given, (is|are) given, be handed
  into: >-
    into, become[s], (will|shall) become, (exchanged|swapped) (for|against|into), replaced (by|with), converted (to|into),
    (to|will) form, (correspond|corresponds) to, (give|gives|yield|yields), result[s] in, combined into, merged into
  count: number of, no . of, total number of
  company: company, issuer
  announce: announc(e|es|ed), propos(es|ed), decided, resolved, informed, declared, approved, published, intends, plans, confirmed
  bidder: bidder, offeror, acquirer, acquiring company, absorbing company, surviving company
  bids: launch(es|ed), submit(s|ted), (has|have) made, is offering, offers

  # Kinds of event
  rights_issue: >-
    right[s] (issue|offering|offer), open offer, issue of [subscription] rights, paid [share] capital increase,
    capital increase (with|by way of|through|via) [an issue of] [subscription|pre emptive|preferential subscription] rights,
    capital increase (against|for) (cash|payment)
  capital_increase: capital increase, increase [of|in] [its|the] [share] capital
  bonus_issue: >-
    bonus (issue|share issue), issu(e|ance) of (bonus|free) shares, scrip issue, capitalisation issue, capitalization issue,
    stock dividend, free (attribution|allocation|allotment|assignment), free [share] capital increase, free share (issue|allocation|attribution),
    capital increase (from|out of|by capitalisation of) [company|the company's] (funds|reserves), bonus capital increase,
    (allocation|attribution|allotment) of (free|bonus) shares, (special|extraordinary) (scrip|stock|share) dividend
  bonus_share: (bonus|free) [ordinary] share[s]
  split: >-
    [stock|share] split, subdivision, sub division, subdivided, sub divided, splitting, forward [stock] split
  reverse_split: >-
    reverse [stock|share] split, [share|stock] consolidation, consolidate[s], be consolidated, regrouping, grouping
  special_dividend: >-
    (special|extraordinary|extra ordinary|extra|exceptional|additional|bonus|super|one off|one time|supplementary|complementary|anniversary|non recurring) [cash|interim] (dividend[s]|distribution|payout), distribution of (free|distributable) reserves
  ordinary_dividend: >-
    (ordinary|regular|normal|final|interim|annual|base|basic|quarterly) [cash|planned|annual|final|interim] dividend[s]
  dividend: >-
    [cash|gross] dividend[s]
  special: special, extraordinary, exceptional, extra ordinary, one time, one off
  ordinary: ordinary, regular
  capital_repayment: >-
    capital (repayment|return|reimbursement|distribution|redemption), (repayment|return|reimbursement) of [share] (capital|cash|value|premium),
    (par|nominal) value (repayment|reduction), (reduction|repayment) (of|in) [the] (par|nominal) value, cash return, share premium (repayment|distribution),
    b share scheme, (repay|repaid|repayment), distribution (from|out of|of) [the] (share premium|capital contribution|capital) [reserve[s]], return cash, repays, [mandatory] redemption [programme|program|procedure]
  capital_reduction: capital (reduction|decrease), reduction of [share] capital
  spin_off: spin off, spinoff, spun off, demerger, de merger, demerge[d], separation, split off, hive off
  share_distribution: >-
    (distribution|dividend) in (kind|specie), share distribution, distribution of [treasury] shares, in (kind|specie) (distribution|dividend),
    (special|extraordinary|exceptional) (dividend|distribution) in (kind|specie|shares)
  distribution: distribution, distribut(e|es|ed)
  merger: merger, merge[s|d], merging, business combination, absorption, amalgamation, merger by (incorporation|absorption)
  takeover: >-
    takeover [offer|bid], take over [offer|bid], (tender|exchange|cash|share|public|purchase|mandatory|recommended|acquisition|mixed|voluntary) (offer|bid),
    acquisition, squeeze out, buy out offer
  offer: offer, bid, scheme [of arrangement]
  conversion: >-
    [mandatory|share] conversion, convert[s|ed], share class unification, unification, reclassification, redomiciliation
  delisting: >-
    delisting, de listing, delist[ed], insolvency, bankruptcy, nationali(s|z)ation, liquidation, (cancellation|revocation|termination) of [the] listing
  name_change: >-
    name change[s], change (of|in) [the] [company|corporate] name, renam(e|ed|ing), chang(e|es|ed|ing) (its|their|the) [company|corporate] name,
    (name and isin|isin and name) change[s], change of (name and isin|isin and name) [code]
  isin_change: >-
    isin [code] change[s], change (of|in) [the] [underlying] isin [code], (name and isin|isin and name) change[s],
    change of (name and isin|isin and name) [code]
  other_matter: >-
    introduction of, launch of, listing of, admission, amendment[s] (to|of) the (rules|market rules|contract specifications|instructions|price list|policy),
    rule (change[s]|amendment[s]), trading (calendar|hours), holiday[s], fee[s], market mak(er|ers|ing), liquidity provider[s], position limit[s],
    margin parameters, tick size[s], index (review|rules), consultation, harmoni(s|z)ation, manual, migration, release, incentive,
    series (introduction|policy), strike (price intervals|intervals), periodic review, new [option|options|futures] (classes|products), start of trading in, new underlyings, : start of trading, (additional|further|more|new) [single stock] dividend (futures|adjusted), dividend derivatives, new contracts, extension of the, become available for trading, weekly [equity] options, block trad(e|es|ing), minimum (size|sizes), exercise price intervals, euronext derivatives notice, (update|revision) of the corporate action[s] policy, revised corporate action[s] policy, clarification of, treatment of

  # Amounts
  subscription_price: (subscription|issue|issuance|offering|rights issue) price
  offer_price: (offer|takeover|bid|acquisition|tender|purchase) price, [cash|offer] consideration, cash (component|compensation|amount|element|payment)
  price: price[s]
  amount: amount, portion, part, component
  in_cash: in cash, cash
  disadvantage: dividend (disadvantage|difference|differential|markdown)
  not_entitled: >-
    not [be] (entitled|eligible) (to|for), (no|not carry [any|an|the]|without) (entitlement|right) to, not (rank|qualify) for, not (receive|carry|participate in),
    excluded from
  nominal: (nominal|par|face) (value|amount), nominal, share capital, share premium, withdrawal (price|value), liquidation value, quota value, withdrawal rights, right[s] of withdrawal, withdrawn shares, nominally
  total: total, overall, aggregate, combined, altogether, totalling
  closing_price: >-
    [official] closing [auction|share] price[s], (final|last) [auction|traded] price, official [closing] price, reference price, share price,
    close price, auction price, (volume weighted|weighted) average price
  cum_price: >-
    cum [event|dividend|right|rights|entitlement] [share|closing] price, price cum [dividend|right|rights|diritto|dividendo|event]
  ex_price: >-
    [theoretical] ex [event|dividend|right|rights|entitlement] [share] price, price ex [dividend|right|rights|diritto|dividendo|event], terp
  right_value: (value of [the|one|a|each] [subscription] (right|entitlement)), (right|rights|entitlement) value
  exchange_rate: exchange rate, fx rate, (currency|ecb) [conversion|reference] rate, reference rate
  fraction: fraction[s], fractional [entitlement[s]|part|shares], odd lots
  equalisation: equali(s|z)ation [payment[s]]

  # Contracts
  option: >-
    [stock|equity|individual equity|share] option[s] [contract[s]|class|classes], weekly [equity] options, individual equity
  future: >-
    [stock|single stock|universal stock|equity|share] future[s] [contract[s]], ssf[s], usf[s], dividend adjusted [single] stock future[s] [contract[s]]
  dividend_future: >-
    [single stock|stock|equity] dividend future[s] [contract[s]], ssdf[s], futures [contract[s]] on [stock|share|equity|the] dividends, single stock dividend
  contract: contract[s], product[s], series, class, classes, derivatives, maturit(y|ies)
  product_code: (product|contract|trading|class|option|commodity) (code[s]|symbol[s]|id[s]), symbol[s], code[s], ticker, mnemonic
  rulebook: contract specifications for futures contracts and options contracts
  lot: lot[s] [size[s]], contract size[s], trading unit[s], (contract|lot) multiplier, multiplier, number of (underlying shares|shares underlying|shares per (contract|lot))
  standard: standard, minimum
  strike: strike[s] [price[s]], exercise price[s]
  settlement_price: >-
    [daily|previous day's|futures] settlement price[s], daily closing price[s], variation margin reference price[s], futures price[s], dsp
  position: >-
    [open] position[s], number of (contracts|lots|open contracts)
  open_interest: open interest
  order: order[s], quote[s]
  underlying: underlying [instrument|share[s]|security|asset|value]
  basket: basket, package, dummy, pseudo
  expiry_word: expiry [date|month], expiries, expiration [date|month], maturity [date|month], (delivery|contract) month

  # Adjustment
  factor: r [-] factor, rfactor, (adjustment|k) (factor|ratio|coefficient), coefficient [k], factor [k|r], adjustment (coefficient|factor) k
  ratio: ratio
  terms_ratio: >-
    (subscription|exchange|conversion|split|consolidation|merger|allocation|allotment|distribution|bonus|offer|demerger|spin off|swap|entitlement) ratio,
    (on the basis|in the proportion|at the rate) of, terms
  adjust: adjust[s], adjustment[s], adjusted, impact [on], re designat(ed|ion), redesignat(ed|ion)
  ratio_method: (ratio|r [-] factor|rfactor|factor|coefficient) (method|approach|methodology|procedure)
  package_method: (package|basket) (method|approach|methodology|procedure)
  fair_value: >-
    [theoretical] fair value[s] [method], tfv, theoretical value[s]
  intrinsic_value: intrinsic value[s] [method]
  method_label: >-
    [adjustment] method :
  multiply: multipl(y|ies|ied|ying|ication)
  divide: divid(e|es|ed|ing), division
  subtract: subtract[s|ed|ing|ion], deduct[s|ed|ing|ion], (reduced|decreased|lowered) by
  minus: minus, less
  plus: plus, in addition to, on top of, alongside
  round: round(ed|ing), round
  decimal: decimal[s] [place[s]|digit[s]|point[s]], dp
  whole: >-
    (nearest|next) (whole [number|share|unit]|integer|share|unit), whole (number[s]|share[s]), integer
  nearest_cent: nearest (euro cent|eurocent|cent)
  nearest: nearest [multiple of]
  unchanged: unchanged, unaffected, not (change|be changed), the same
  change: chang(e|es|ed|ing), increas(e|es|ed), decreas(e|es|ed), reduc(e|es|ed)
  result: adjustment result[s], result[s] of the adjustment
  formula: formula[e|s], as follows, following way

  # Dates
  ex_label: >-
    ex [dividend|rights|right|entitlement|event|split|distribution|bonus|demerger] [trading] (date|day), exdate, first [trading] day ex [dividend|rights],
    (trade|trades|traded|trading|go|goes|quoted) ex [dividend|rights|entitlement|the dividend], detachment date, (be|is) detached, marked ex [dividend|rights|entitlement], ex (rights|entitlement) on, ex (coupon|capital repayment), detached
  cum_label: >-
    [last] cum [dividend|rights|entitlement|event] [trading|business] (day|date), last (trading day|day of trading) cum [dividend|rights|entitlement],
    (trade|traded) cum [dividend|rights] for the last time
  effective_label: effective (date|day), (date of [the] adjustment|adjustment [intervention] date), date of effect
  effective: >-
    effective [as of|as from|from|on], with effect (from|as of|on|of), (take|takes|taking) effect, (as of|as from), (starting|beginning) (from|on), valid from, carried out [on|next], implemented on
  closing: >-
    [after|at|after the|at the] (close|end|closing) of [the] (business|trading|trade|market|session|trading session|trading day|business day|day's trading),
    (after|at) [the] [market] close, evening of, after the [trading] session, after (market|trading) hours
  day_before: (business|trading) day (before|prior to|preceding), day before
  last_trading: last (trading day|day of trading), trading (will|shall) (cease|end|be terminated|be discontinued)
  issue_label: issue date, date of (issue|publication), publication date, issued
  date_word: date
  other_date: >-
    record date, pay(ment|able) [date], paid, value date, [annual|extraordinary] general meeting, meeting, (offer|acceptance|subscription) period,
    announcement, press release, deadline, settlement date, financial year, fiscal year, agm, egm
  page_heading: corporate actions
  unknown: >-
    to be (announced|confirmed|determined|advised|communicated|published), (will|shall) be (announced|communicated|confirmed), not yet (known|available|fixed|been [fixed|set|announced|determined])

  # Changes of mind
  amended: >-
    amend(ed|s|ment|ments), revis(ed|es), revision of, correct(ed|s|ion), updat(e|ed), improved, raised, increased (offer|its offer|the offer|its bid|the price|price),
    postponed, rescheduled, now (amounts to|stands at|offers), supersede[s], erratum, correct, sweetened, lowered, cancels and replaces, put back, brought forward, deferred
  superseded: >-
    instead of, rather than, previously [announced|stated|published|communicated], originally [announced|stated|planned|scheduled], formerly, initially, and not,
    (incorrectly|erroneously|wrongly|mistakenly) [stated|given|shown], not as stated, first (proposed|offered|announced), in place of, (supersedes|replaces) the (offer|price|bid) of, (was|were|had been) (given|stated|shown|announced) as, then (proposed|envisaged|expected), at (the|that) time
  cancel: >-
    cancel(led|ed|lation|s), cancel, withdr(awn|ew|awal|aws|aw), laps(ed|es), abandon(ed|s), terminat(ed|ion), revoked, called off, failed, rejected, unsuccessful, scrapped, will not be paid
  not_proceed: >-
    (not|no longer) [be] (proceed|go ahead|take place|consummated|completed|paid|implemented|pursued|carried out), will not be (consummated|completed|paid|implemented|pursued)
  worthless: (no|zero) [positive|theoretical|intrinsic] value, worthless, not have a positive value

  # Labels
  company_label: >-
    company [name] :, (issuer|underlying [share|security|company]|name of [the] company) :
  action_label: >-
    (corporate action|corporate event|measure|event|situation|type of (event|corporate action)|event type) :, details of the corporate action
  subject_label: >-
    subject :, title :
  contracts_label: >-
    (contract[s]|product[s]) :, affected (products|contracts), (products|contracts) (affected|concerned)
  notice_word: notice[s], circular[s], announcement, bulletin, avvis(o|i) [di borsa], corporate action (notice|info|information), info flash
  reference: >-
    reference[s], refer(ring|s) to, refer to, further to, see, following, pursuant to, as (described|announced|stated|set out) in, replaces, related, in addition to
  heading: >-
    details, summary, contact, recipients, attachments, procedure, remark[s], description, background, introduction, exchange :, corporate action, adjustments :,
    rules [& regulations|and regulations], executive summary, find, re designation, market status, measure, target groups, members, vendors, participants
  page_end: market status window is an indication
  unit: >-
    unit[s]
  today: >-
    today['s]
  closed: >-
    (has|is) closed, (has|is) ended, (is|was) over
  session: >-
    [trading] session
  into_result: >-
    giving, which gives, resulting in, ie, that is
  was: >-
    was, were, currently
  it: >-
    it, that factor, the same factor
  no_adjustment: >-
    no [contract] adjustment[s]
  other_event: >-
    [share] buyback, [share] buy back, repurchase
  adjusted: >-
    adjusted
  now: >-
    now
  over: >-
    over, covering, cover[s]
  likewise: >-
    as (will|shall|are|is), so (will|shall|are|is)
  valued: >-
    valu(es|ed|ing), implied value, worth, closed at, close of, values, [middle|mid] market (quotation|price), (traded|stood|ended) at, (a|an implied) value of
  all: >-
    all, both
  as: >-
    as, by way of, in the form of, through, by means of, to be, constitutes, represents
  after_issue: >-
    after the (issue|increase|capital increase)
  variation_margin: >-
    variation margin [calculation[s]|purposes]
  flexible: >-
    flexible
  introduced: >-
    introduc(ed|e), listed, opened, successor, relisted, available for trading
  past: >-
    already (paid|detached|distributed|gone ex|went ex), already, (was|were|has been|had been) paid, went ex [dividend]
  page: >-
    page
  filler: >-
    (regular|full|normal) dividend (rights|entitlement)
  first_version: >-
    (original|initial|first) (information|announcement|notice|text|version|message)
  discount: >-
    discount, premium
  sum: >-
    [weighted] sum
  consists: >-
    compris(es|ing), contain(s|ing)
  footer: >-
    the euronext markets comprise, euronext refers to, the euronext derivatives markets (comprise|include), the euronext derivatives markets
  not_done: >-
    no (intervention|adjustment) (will|shall) (take place|be made) on
  under_name: >-
    under (the|its|this|that|their) [new] name [of], [will|shall|to] be (called|known as|named), do business as, name will be changed (to|into)
  last_year: >-
    previous year, last year
  rest: >-
    remaining, remainder, whereas, while, the (other|balance|rest)
  after: >-
    after, afterwards, subsequently, thereafter
  rename: >-
    renam(e|ed|ing)
  for_value: >-
    (for|with) value [date]
  settle: >-
    settled, closed out, close out, cash settle[ment], closed at, closed early, terminated early, wound up
  slip: >-
    (typing|typographical|clerical|transcription) error, misprint, typo
  nearest_whole: >-
    nearest (whole [number|share|unit]|integer|share)
  irrelevant: >-
    (has|have) no (bearing|relevance), (plays|play) no (part|role), irrelevant, not relevant, disregarded, for (orientation|information|guidance) only
  like: >-
    (as|like) (for|with), in the same way as, just as
  adjustments_label: >-
    adjustments :
  replaces: >-
    replaces, supersedes, cancels and replaces, corrects
  keeps: >-
    keep[s], retain[s|ed], remain[s], unchanged, the same, continue[s] to, existing isin
  refers: >-
    (refer|refers|relate|relates) to, re designated as contracts on
  payout: >-
    return, payout
  at_most: >-
    maximum, at most, no more than, not more than
  receipt: >-
    adr[s], ads
  abbreviation: >-
    st
  but: >-
    but
