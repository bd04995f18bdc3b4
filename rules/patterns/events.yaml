define:
  not_adjusted: ( no_adjustment | not ~4^target|open_interest adjust )
rules:
  kind.labelled:
    after-the-label:
      weight: 9
      match: action_label ..8^label|event_word|bonus_share value:event_word|bonus_share
      examples: ['Corporate action: [Spin-off]']
    in-the-subject:
      weight: 7
      match: subject_label ..12^label|event_word|other_matter value:event_word
      examples: ['it> Oggetto: IDEM - [raggruppamento]']
  kind.denied:
    negated:
      match: not ~3^comma|adjust value:event_word
      examples: ['is not a [special dividend]']
  method.ratio:
    named:
      weight: 8
      match: ( ratio_method | method_label ratio|factor ) (?! ~1 not|not_proceed )
      unless: if
      examples: ['Ratio Method']
    conditional:
      weight: 4
      match: ratio_method (?! ~1 not|not_proceed )
      examples: ['If the offer succeeds, the ratio method applies']
    by-its-factor:
      weight: 3
      match: (?<! not ) factor
      examples: ['the R-factor']
  method.package:
    named:
      weight: 8
      match: ( package_method | method_label basket ) (?! ~1 not|not_proceed )
      unless: if
      examples: ['Package Method']
    conditional:
      weight: 4
      match: package_method (?! ~1 not|not_proceed )
      examples: ['If it takes place, the package method applies']
  method.fair_value:
    named:
      weight: 7
      match: fair_value (?! ~2 not|lapses|not_proceed )
      unless: if|not|right
      examples: ['will be settled at fair value']
    conditional:
      weight: 4
      match: fair_value (?! ~2 not|lapses|not_proceed )
      unless: right
      examples: ['If the offer succeeds, contracts are settled at fair value']
  method.intrinsic_value:
    named:
      weight: 7
      match: intrinsic_value
      unless: if|not|right
      examples: ['settled at their intrinsic value']
    conditional:
      weight: 4
      match: intrinsic_value
      unless: right
      examples: ['If no price is quoted, positions are settled at intrinsic value']
  method.none:
    labelled:
      weight: 9
      match: ( method_label ( no_adjustment | not adjust|stop? ) | adjustments_label not stop )
      examples: ['Method: No adjustment']
    worthless:
      weight: 9
      match: worthless ..24^if not_adjusted
      unless: if
      examples: ['The rights have no value, so no adjustment will be made']
    stated:
      weight: 2
      match: not_adjusted (?! ..10 target|open_interest|if|code|position )
      unless: if|open_interest|target|position
      examples: ['The contracts will not be adjusted']
    no-factor:
      weight: 2
      match: not_adjusted ..16 and not factor
      unless: if|open_interest
      examples: ['No adjustment of strike prices is needed and no R-factor is set']
  cancelled.event:
    called-off:
      match: event_word|offer ..12^order|kind|contract|any_share|right|notice_word|adjust|position|not|if|reference cancel (?! ~3 order|any_share|contract|notice_word|right )
      unless: if|order
      examples: ['The takeover offer has lapsed']
      never: ['If the offer is withdrawn', 'After the split all orders will be cancelled']
    calling-off:
      match: cancel ~6^order|kind|contract|any_share|right|notice_word|colon|and|comma event_word|offer
      unless: if|order|not|any_share
      examples: ['the withdrawal of its public tender offer']
    will-not-happen:
      match: event_word|offer ..10^kind|contract|adjust|if not_proceed
      unless: if
      examples: ['The merger will not take place']
    adjustment-lapses:
      weight: 5
      match: adjust|event_word ~3 lapses
      unless: if|open_interest|right|target|kind|code|position
      examples: ['de> Die Anpassung entfällt']
  amendment.dated:
    heading:
      match: (?<! open|dash ) amended ~3^ex_label|cum_label|effective_label|to|is value:date
      examples: ['Update as of [3 May 2021]']
    original:
      weight: 5
      match: first_version ~2 value:date
      examples: ['Original information of [3 May 2021]']
  kind.titled:
    after-a-legal-form:
      weight: 5
      match: ^ ...12^other_matter legal_form colon value:plain_event
      examples: ['1&1 AG: [Stock split]']
