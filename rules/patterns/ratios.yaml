define:
  count_word: number|a
  # Never between a count and its shares.
  no_share: lot|contract|kind|decimal|version|target|factor|colon|equals|arrow|times|date_cue|label|million|after_issue
  # What follows a count that is one of shares.
  shares: ( ( of a )? ..12^no_share|address|market|number|date|for|each|into|receive|right|a|event_word|other_security|and any_share )
  # Up to the next count of shares; amounts, dates and ISINs may come between.
  aside: ( !stop|number|after_issue|lot|contract|kind|target|factor|equals|arrow|each | number (?! ~5^close any_share|new|old|right ) (?<! for ) | each (?= for ) ){0,30}?
  for_every: ( for each? | each )
  # A count that is not itself the start of `3 shares for every 7`.
  not_a_ratio: (?! ~12^no_share|and|comma|into ( for each? | each ) ~2 count_word|any_share )
rules:
  ratio.worded:
    per-then-verb:
      weight: 7
      match: >-
        for_every numbered? per:number shares aside into|receive ..6^no_share|number|right|for|each numbered? receive:count_word
        ( shares | new ) not_a_ratio
      examples: ['For every [per=5] shares held, holders receive [receive=two] new shares']
    receive-per:
      weight: 7
      match: >-
        ( (?<! for|each ) | (?<! each ) (?= number new ) ) receive:number shares aside for_every numbered? the? per:count_word (?! ~3^any_share|old right|new ) (?! lot|contract|kind|money_cue|price|amount|offer_price )
        (?! ..14^for|each|number|and into ~3 count_word )
      examples: ['[receive=3] new shares for every [per=7] held', 'de> [receive=acht] Tarn-Aktien für [per=fünf] Norvik-Aktien',
                 '[receive=1.7] Tarn shares plus EUR 0.57 in cash per [per=one] Norvik share']
    a-share-per:
      weight: 6
      match: receive:a new|additional? name_word{0,4} legal_form? any_share aside for_every numbered? per:number (?! ~3^any_share|old right ) (?! lot|contract|kind )
      examples: ['it> [receive=una] nuova azione ogni [per=8] possedute']
    receive-per-share:
      weight: 6
      match: >-
        (?<! for|each ) receive:number (?! close? where ) shares aside (?<! money|in_cash ) for_every (?! numbered? count_word ) ~9^no_share|for|each|right|new any_share|old
      examples: ['[receive=0.55] Tarn shares for each Norvik share']
      never: ['100 shares per contract']
    with-cash-per-share:
      weight: 5
      match: receive:number shares ~3 plus|plus_sign|and ~4 money in_cash? for_every (?! numbered? count_word ) ~9^no_share|for|each|right|new any_share|old
      examples: ['[receive=0.5] Tarn shares plus EUR 2.00 in cash for each Norvik share']
    a-share-per-share:
      weight: 5
      match: >-
        receive:a new|additional? name_word{0,4} legal_form? any_share ~8^no_share|each|into|old|right for_every (?! numbered? number )
        ~9^no_share|for|each|right any_share|old
      examples: ['it> [receive=una] azione Tarn per ogni azione Norvik']
    named-by-company:
      weight: 5
      match: receive:number new? name_word{0,4} legal_form? for_every per:number old? name_word|old|any_share
      examples: ['[receive=3] new for every [per=7] old shares']
    per-receive:
      weight: 6
      match: for_every numbered? per:number (?! new ) ( shares | old ) aside numbered? receive:count_word (?! old ) ( shares | new ) not_a_ratio
      examples: ['de> für je [per=5] Norvik-Aktien [receive=1] Tarn-Aktie']
    each-share-becomes:
      weight: 6
      match: >-
        each (?! number|new ) shares aside ( into|receive ..4^no_share|number|right|basket | in|to|for|by ) numbered? receive:count_word (?! old ) ( shares | new | (?= stop|comma|close ) ) not_a_ratio
      examples: ['Each existing share will be split into [receive=4] new shares']
    for-each-share-receive:
      weight: 5
      match: >-
        for each? (?! number|new|each ) shares ~7^no_share|right|for|and|plus|plus_sign|basket receive:count_word (?! old ) shares not_a_ratio
      unless: basket
      examples: ['de> für jede Norvik-Aktie [receive=0,8] Tarn-Aktien']
    old-into-new:
      weight: 7
      match: >-
        per:count_word (?! new ) ( shares | old ) ..14^no_share|number|date|right|for|each ( into|receive | split|reverse_split|conversion? in|to ) ~5^no_share|right|for|each
        numbered? receive:count_word (?! old ) ( shares | new | (?= stop|comma|close ) ) not_a_ratio
      examples: ['[per=twelve] old shares entitle to subscribe to [receive=eleven] new shares']
    old-then-new:
      weight: 6
      match: per:count_word ( old ~6^no_share|for | any_share ~6^no_share|for old ) ..8^number|target|and numbered? receive:count_word ( new | any_share new ) not_a_ratio
      examples: ['[per=10] old shares for [receive=1] new share']
    so-many-for-so-many:
      weight: 5
      match: (?<! version|article|colon ) receive:number dash? for each? dash? per:number (?! lot|contract|kind|right|decimal )
      examples: ['a [receive=2]-for-[per=5] rights issue']
    split-by:
      weight: 4
      match: split ~2^lot by receive:number (?! colon|for|any_share )
      examples: ['fr> division du nominal par [receive=quatre]']
    one-number:
      weight: 4
      match: terms_ratio ~4^factor|ratio receive:number (?= stop|comma|close|label )
      examples: ['an exchange ratio of [receive=1.6].']
  ratio.rights:
    rights-for-shares:
      weight: 6
      match: per:count_word ~2^no_share right (?! a any_share ) ~10^no_share|for|each numbered? receive:count_word ~4^no_share|right|old any_share
      examples: ['[per=7] rights entitle the holder to subscribe for [receive=3] new shares']
    shares-for-rights:
      weight: 6
      match: receive:count_word ~6^no_share|right|old any_share ..10^no_share|number|each for_every numbered? per:count_word ~2 right
      examples: ['[receive=3] new shares for every [per=7] rights']
  ratio.rights_a_share:
    granted:
      match: value:number ~2^no_share right ( for_every | a ) ~6^no_share|new any_share
      examples: ['[2] subscription rights for each existing share']
  ratio.bare:
    after-its-name:
      weight: 5
      match: ratio|terms_ratio|split|reverse_split|bonus_issue|rights_issue ~7^factor|date_cue|from|target first:number colon|to second:number (?! time_zone|colon|any_share|lot )
      examples: ['at a ratio of [first=1]:[second=10]']
    before-the-event:
      weight: 5
      match: first:number colon second:number split|reverse_split|bonus_issue|rights_issue|ratio|terms_ratio
      examples: ['a [first=3]:[second=1] stock split']
  ratio.superseded:
    instead-of:
      weight: 9
      match: superseded ~6^each|old value:number (?! old )
      examples: ['4 shares instead of [3] shares']
  package.start:
    made-of:
      weight: 7
      match: basket|unit ..14^figure|isin|factor|lot|final_price|price|closing_price|a ( colon stop numbered? )? value:count_word (?! colon|equals|lot|contract|factor )
      examples: ['a package of ([1] Norvik share + 0.2 Tarn shares)']
    of-one:
      weight: 7
      match: basket ~5 value:a name_word|any_share|old|new
      examples: ['de> einen Basket bestehend aus [einer] Norvik-Aktie']
    in-the-next-sentence:
      weight: 6
      match: basket stop ~7^lot|contract|basket|price of|from|consists value:number (?! colon|equals|lot|contract|factor )
      examples: ['It becomes a basket. This consists of [1] Norvik share']
  package.row:
    quantity-last:
      weight: 6
      match: isin value:number (?! goes_on )
      examples: ['Norvik SA DE0001234565 [0.25]']
