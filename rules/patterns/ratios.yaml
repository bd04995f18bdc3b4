define:
  count_word: number|a
  # Never between a count and its shares.
  no_share: lot|contract|kind|decimal|version|target|factor|colon|equals|arrow|times|date_cue|label|million
rules:
  ratio.worded:
    receive-per:
      weight: 7
      match: >-
        receive:number ~12^no_share|for|each|old|into|receive|right any_share ..16^no_share|number|each|into|date|old|right ( for each? | each )
        numbered? per:count_word (?! ~3^any_share right|no_share )
      examples: ['[receive=3] new shares for every [per=7] held', 'de> [receive=acht] Tarn-Aktien für [per=fünf] Norvik-Aktien',
                 '[receive=1.7] Tarn shares plus EUR 0.57 in cash per [per=one] Norvik share']
    a-share-per:
      weight: 6
      match: receive:a new|additional? name_word{0,4} legal_form? any_share ~10^no_share|each|into|old|right ( for each? | each ) numbered? per:number
      examples: ['it> [receive=una] nuova azione ogni [per=8] possedute']
    receive-per-share:
      weight: 6
      match: >-
        receive:number ~12^no_share|for|each|old|into|receive|right any_share ..16^no_share|number|each|into|date|old|right ( for each? | each )
        (?! numbered? count_word ) ~9^no_share|for|each|right any_share|old
      examples: ['[receive=0.55] Tarn shares for each Norvik share']
      never: ['100 shares per contract']
    a-share-per-share:
      weight: 5
      match: receive:a new|additional? name_word{0,4} legal_form? any_share ~8^no_share|each|into|old|right ( for each? | each ) (?! numbered? number ) ~9^no_share|for|each|right any_share|old
      examples: ['it> [receive=una] azione Tarn per ogni azione Norvik']
    named-by-company:
      weight: 5
      match: receive:number new? name_word{0,4} legal_form? ( for each? | each ) per:number old? name_word|old|any_share
      examples: ['[receive=3] new for every [per=7] old shares']
    per-receive:
      weight: 7
      match: >-
        ( for each? | each ) numbered? per:number ~9^no_share|for|each|new|right any_share|old ..16^no_share|number|date|right|for numbered? receive:count_word
        ~8^no_share|for|each|old|right any_share|new (?! ~10^no_share|and|comma|into for|each ~2 count_word|any_share )
      examples: ['de> für je [per=5] Norvik-Aktien [receive=1] Tarn-Aktie', 'For every [per=5] shares held, holders receive [receive=two] new shares']
    per-share-receive:
      weight: 6
      match: >-
        each ~9^no_share|for|each|new|right|a any_share ..12^no_share|number|date|right|for into|receive ..4^no_share|number|right numbered? receive:count_word
        ~8^no_share|for|each|old|right any_share|new
      examples: ['Each existing share will be split into [receive=4] new shares']
    for-each-share-receive:
      weight: 5
      match: >-
        ( for each? ) ~7^no_share|for|each|new|right|a any_share ~7^no_share|right|for|and|plus|plus_sign receive:number
        ~8^no_share|for|each|old|right any_share (?! ~10^no_share for|each )
      examples: ['de> für jede Norvik-Aktie [receive=0,8] Tarn-Aktien']
    old-into-new:
      weight: 7
      match: >-
        per:count_word ~9^no_share|for|each|new|right|event_word|of any_share ..14^no_share|number|date|right|for|each ( into|receive | split|reverse_split|conversion? in|to ) ~5^no_share|right|for|each
        numbered? receive:count_word ~8^no_share|for|each|old|right|event_word any_share|new (?! ~10^no_share|and|comma for|each ~2 count_word|any_share )
      examples: ['[per=twelve] old shares entitle to subscribe to [receive=eleven] new shares']
    old-for-new:
      weight: 7
      match: per:count_word ( old ~6^no_share|for | any_share ~6^no_share|for old ) for|equals numbered? receive:count_word ( new | any_share new )
      examples: ['[per=10] old shares for [receive=1] new share']
    so-many-for-so-many:
      weight: 5
      match: (?<! version|article|colon ) receive:number dash? for each? dash? per:number (?! no_share|right )
      examples: ['a [receive=2]-for-[per=5] rights issue']
    one-number:
      weight: 4
      match: terms_ratio ~4^factor|ratio receive:number (?= stop|comma|close|label )
      examples: ['an exchange ratio of [receive=1.6].']
  ratio.rights:
    rights-for-shares:
      weight: 6
      match: per:count_word ~2^no_share right ~10^no_share|for|each numbered? receive:count_word ~4^no_share|right|old any_share
      examples: ['[per=7] rights entitle the holder to subscribe for [receive=3] new shares']
    shares-for-rights:
      weight: 6
      match: receive:count_word ~6^no_share|right|old any_share ..10^no_share|number|each ( for each? | each ) numbered? per:count_word ~2 right
      examples: ['[receive=3] new shares for every [per=7] rights']
  ratio.rights_a_share:
    granted:
      match: value:number ~2^no_share right ( for each? | each ) ~6^no_share|new any_share
      examples: ['[2] subscription rights for each existing share']
  ratio.bare:
    after-its-name:
      weight: 5
      match: ratio|terms_ratio|split|reverse_split|bonus_issue|rights_issue ~7^factor|date_cue first:number colon second:number (?! time_zone|colon )
      examples: ['at a ratio of [first=1]:[second=10]']
    before-the-event:
      weight: 5
      match: first:number colon second:number split|reverse_split|bonus_issue|rights_issue|ratio|terms_ratio
      examples: ['a [first=3]:[second=1] stock split']
  ratio.superseded:
    instead-of:
      weight: 9
      match: superseded ~6 value:count_word
      examples: ['4 shares instead of [3] shares']
  package.start:
    made-of:
      weight: 7
      match: basket ..14^figure|isin|factor|lot|final_price|price|closing_price|a value:count_word (?! colon|equals|lot|contract|factor )
      examples: ['a package of ([1] Norvik share + 0.2 Tarn shares)']
    of-one:
      weight: 7
      match: basket ~5 value:a name_word|any_share|old|new
      examples: ['de> einen Basket bestehend aus [einer] Norvik-Aktie']
