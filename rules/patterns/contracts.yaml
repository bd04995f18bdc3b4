rules:
  lot.before:
    stated:
      weight: 6
      match: (?<! new ) lot ~16^target|new|factor|multiply|divide|round|operator|change|equals|ratio|to|citation|ex|now value:number (?! times|plus_sign|colon|decimal|arrow|lot|contract )
      unless: example
      examples: ['The current lot size is [100] shares']
    shares-a-contract:
      weight: 4
      match: (?<! to ) value:number any_share for|in a|each? lot|contract
      unless: new|change|example
      examples: ['of [100] shares per contract']
    standard-changes:
      weight: 5
      match: lot ~6^target|factor from value:number ~3 to
      examples: ['The contract size will change from [10] shares to 100']
    in-a-formula:
      weight: 6
      match: lot old? open? value:number close? slash factor|ratio
      examples: ['Contract size old [1000] / R-factor']
    by-code:
      weight: 6
      match: code colon|open value:number (?= comma|close|and|stop|any_share )
      after: lot
      unless: new|arrow|strike
      examples: ['Contract sizes: NVKF ([100]) and N2VK (1,000)']
    contract-over:
      weight: 4
      match: kind|contract ..14^figure|new over value:number any_share
      examples: ['futures, each over [1,000] shares']
    for-a-kind:
      weight: 6
      match: ( lot ...20^arrow|new|strike|settlement_price|date equals | number any_share|basket|unit|word? for the? kind ~6 stop|and|comma to|of? ) value:number any_share|basket|unit|word? for the? kind
      examples: ['500 for options; [1000] for dividend futures']
    beside-a-code:
      weight: 6
      match: (?<! strike|settlement_price|to ) value:number any_share|basket|unit? open? for|in the? code
      after: lot
      unless: new|arrow|from
      examples: ['The lot size is [100] for NVK']
    of-one-contract:
      weight: 4
      match: ( contract|kind comma|open? | lot ~4^new comma|open|of ) now|was|old value:number any_share
      examples: ['The underlying of one contract, now [100] shares']
    of-the-other-kind:
      weight: 6
      match: of the? kind from value:number to number any_share
      examples: ['that of the futures from [100] to 250 shares']
    shares-of-a-contract:
      weight: 4
      match: (?<! to|into ) value:number name_word{0,3} any_share ( of|in a|the|each | of|word ) contract|kind
      unless: new|change|example
      examples: ['each of the [100] shares of a contract']
    by-a-further-code:
      weight: 6
      match: lot ~4^new code colon number any_share? ( stop code colon number any_share? ){0,3} stop code colon value:number (?! arrow )
      unless: new
      examples: ['Contract size (NVKF: 10; N2VK: [100])']
    its-symbol:
      weight: 5
      match: lot ..16^equals|figure|colon by|where name_word|a equals value:number (?! goes_on )
      unless: new
      examples: ['The lot is treated as above, with M = [1000]']
    each-of-them:
      weight: 4
      match: kind|contract ..10^figure|new each ~3^is|new for|of|over|on value:number any_share (?! old|new )
      examples: ['the option and the future, each for [1,000] shares']
    last-in-its-row:
      weight: 4
      match: lot ...30^stop|lot|arrow kind code isin{0,2} value:number (?! arrow|number|slash|times )
      examples: ['Product Code Contract size Option NVK DE0001234565 [10]']
    now-on-so-many:
      weight: 4
      match: contract|kind comma? today|now|was on|over value:number any_share
      examples: ['it> ogni contratto, oggi su [500] azioni']
    with-its-kind-in-brackets:
      weight: 6
      match: ( name_word|a equals | kind close stop|comma ) value:number (?= open kind )
      examples: ['(options); [1,000] (dividend futures)']
    as-it-was:
      weight: 4
      match: lot ..10^figure|strike|settlement_price number any_share? open was|superseded value:number close
      examples: ['The lot size for both is 105 (was [100])']
    of-a-code:
      weight: 6
      match: of code comma|open ~3^new|to value:number any_share
      unless: new|change
      examples: ['The size of NVKF, at present [100] shares']
  multiplier.positions:
    multiplied:
      match: position ~10^target multiply ~5 value:number
      examples: ['Open positions will be multiplied by [4]']
  code.new:
    named:
      match: ( ( new product_code | product_code new ) ~4^old|product_code | in|to|into the new contract ) value:code
      examples: ['under the new trading code [NVO]']
    of-the-adjusted-series:
      weight: 5
      match: ( adjusted|old contract|kind | contract|kind adjusted | contract word | position ) ..12^isin|figure|code to|as|into|in ~4^open|kind product_code|contract ~1^open|colon value:code
      examples: ['The adjusted series move to class [NVO]']
    goes-on-as:
      weight: 5
      match: ( adjusted|old contract|kind | contract|kind adjusted ) ~4^open|kind|code as|to|into|in|rename|under_name value:code
      examples: ['The adjusted series continue as [NVO]']
    second-in-its-row:
      weight: 5
      match: (?<! code ) code value:code isin isin
      examples: ['NVK [NVKB] DE0001234565 DE0007654329']
    of-a-product-to-come:
      weight: 5
      match: introduced ..14^figure|code product_code colon? value:code
      examples: ['A contract will be introduced under the code [NVKG]']
    symbol-of-the-adjusted-series:
      weight: 5
      match: ( product_code of the? adjusted|new contract ~3 | contract adjusted|new ~4^code|lot|kind|and|comma contract ) value:code
      examples: ['The symbol of the adjusted series will be [NVO]']
  code.cue:
    in-a-result:
      match: ( lot | adjust|no_adjustment of|in|to|for|on kind? | open_interest in|for | product_code colon? | for contract ) value:code
      examples: ['adjusted contract size [NVKF]']
    its-class-in-brackets:
      weight: 5
      match: open contract value:code
      unless: new|adjusted|introduced
      examples: ['options on Norvik (class [NVK])']
  isin.new:
    named:
      weight: 7
      match: (?<! not ) ( new underlying? isin_word | isin_word ~4^old new ) ~12^old|isin_word|basket value:isin
      examples: ['The new ISIN is [DE0001234565]']
    from-to:
      weight: 8
      match: isin ( close? to|arrow|into|by ~2 | open old close ~2 ) value:isin
      examples: ['from DE0001234565 to [DE0007654329]']
    marked-after:
      weight: 8
      match: value:isin open new close (?! colon )
      examples: ['[DE0001234565] (new)']
    of-the-new-shares:
      weight: 5
      match: (?<! not ) new ~6^old|contract|kind|isin_word any_share ..14^old|contract|kind|basket|isin|figure (?<! keeps isin_word ) (?<! keeps the isin_word ) value:isin
      examples: ['The new shares will trade under ISIN [DE0001234565]']
    changes-to:
      weight: 6
      match: ( isin_change | isin_word ~10^isin_word change ) ~3^from|colon to value:isin
      examples: ['The ISIN will change to [DE0001234565]']
    after-the-word:
      weight: 7
      match: ( new | open new close colon ) colon? value:isin
      examples: ['New: [DE0001234565]']
    before-the-old-one:
      weight: 8
      match: value:isin open|comma was|now|old|superseded isin_word? colon? isin
      examples: ['[DE0001234565] (currently DE0007654329)']
    second-of-a-row:
      weight: 8
      match: old|was new ...20^stop|isin ( underlying isin_word | isin_word of? the? underlying|share ) isin value:isin
      examples: ['old new Underlying ISIN DE0001234565 [DE0007654329]']
    the-underlying-to-come:
      weight: 5
      match: kind|contract ...24^isin refers ~8^basket|old any_share ~3^basket|old value:isin
      unless: basket|spin_off
      examples: ['The options will refer to Tarn shares ([DE0001234565])']
    as-the-underlying-to-come:
      weight: 5
      match: value:isin close? as the? new? underlying
      unless: basket|spin_off
      examples: ['the Tarn share ([DE0001234565]) as their underlying']
    in-place-of-the-underlying-to-come:
      weight: 6
      match: underlying ..8^basket ( change ..10^to to | into ) ~9^basket value:isin
      unless: basket|spin_off
      examples: ['The underlying will change from Norvik to Tarn ([DE0001234565])']
  isin.old:
    named:
      weight: 7
      match: ( old underlying? isin_word | isin_word ~4^new old ) ~10^new|isin_word|basket value:isin
      examples: ['Old ISIN: [DE0001234565]']
    from-to:
      weight: 8
      match: value:isin close? to|arrow|into|by ~2 isin
      examples: ['from [DE0001234565] to DE0007654329']
    marked-after:
      weight: 8
      match: value:isin open old close (?! colon )
      examples: ['[DE0001234565] (old)']
    after-the-word:
      weight: 7
      match: ( old | open old close colon ) colon? value:isin
      examples: ['Old: [DE0001234565]']
    after-the-new-one:
      weight: 8
      match: isin open|comma was|now|old|superseded isin_word? colon? value:isin
      examples: ['DE0001234565 (currently [DE0007654329])']
    under-the-company:
      weight: 8
      match: ( company_label | (?<! the|word|new|bidder|of|a ) company ) name_word ..9^isin|new|isin_word|comma|is|open isin_word colon? value:isin (?! open new )
      examples: ['Company: Norvik AG ISIN: [DE0001234565]']
    first-of-a-row:
      weight: 8
      match: old|was new ...20^stop|isin ( underlying isin_word | isin_word of? the? underlying|share ) value:isin isin
      examples: ['old new Underlying ISIN [DE0001234565] DE0007654329']
    unchanged:
      weight: 9
      match: value:isin open keeps close
      unless: contract|kind|basket
      examples: ['[DE0001234565] (unchanged)']
  isin.other:
    of-a-product:
      weight: 9
      match: ( contract|basket|right isin_word | isin_word of|for? the? contract|basket|right ) ~6^underlying|any_share|isin_word|code value:isin
      examples: ['Product ISIN: [DE0001234565]']
    given-to-the-basket:
      weight: 8
      match: ( basket ~6^underlying|any_share|name_word|legal_form|colon|of|consists|open | (?= isin is ~2 to the basket ) ) value:isin
      examples: ['The basket is given the code [DE0001234565]']
  lot.standard:
    of-new-series:
      weight: 7
      match: ( (?! adjusted ) new ~2 contract|kind | contract|kind ~3^adjusted|lot (?! adjusted ) new|effective|from ) ..14^target|adjusted|old|equals lot ~6^target|factor|change|operator|equals|to|citation|new value:number (?! decimal|colon|arrow )
      examples: ['New series with standard contract size [1000]']
  code.row:
    under-its-header:
      weight: 5
      match: isin_word old|new? slash? new? value:code
      after: product_code
      examples: ['Product code Product name Product ISIN [NVKF]']
    before-its-isins:
      weight: 5
      match: value:code isin isin
      examples: ['[NVKF] DE0001234565 DE0007654329']
    before-its-kind:
      weight: 5
      match: ( (?<! kind ) (?= code kind isin|number ) | (?= code open ) ) value:code open? kind:kind
      examples: ['[NVKF] ([kind=futures])']
    after-its-company:
      weight: 5
      match: kind:kind on|of ~8^kind|open legal_form any_share? value:code (?= number|isin|kind|stop )
      examples: ['[kind=Option] on Norvik AG [NVK] 100']
    before-its-successor:
      weight: 5
      match: (?<! code ) value:code code isin isin
      examples: ['[NVK] NVKB DE0001234565 DE0007654329']
    after-the-name-of-its-share:
      weight: 4
      match: kind:kind ~8^kind|code|label|event_word|open capital value:code (?= event_word )
      examples: ['[kind=Options] Norvik [NV1] Bonus issue']
  lot.round:
    somewhere-after-the-word:
      weight: 2
      match: (?<! to|into|arrow|article|numbered|version|slash|dash ) value:number (?! decimal|slash|colon|dash|million )
      after: lot
      unless: example|strike
      examples: ['The lot size, for both products alike, stands at [100]']
    shares-of-a-contract:
      weight: 2
      match: (?<! to|into|arrow ) value:number name_word{0,3} any_share|basket|unit
      after: contract|kind
      unless: example|for|each
      examples: ['One contract delivers [100] Norvik shares']
    shares-for-each-contract:
      weight: 2
      match: for|each contract ..8^number value:number name_word{0,3} legal_form? any_share
      unless: example
      examples: ['Holders get, per contract, the price of [100] shares']
    shares-before-each-contract:
      weight: 2
      match: (?<! and ) value:number name_word{0,3} legal_form? any_share ..14 for contract
      unless: example
      examples: ['On exercise [100] Norvik shares and 25 Tarn shares are due per contract']
  code.column:
    under-the-isin:
      weight: 5
      match: isin_word kind ...20^isin|code|stop isin value:code
      examples: ['ISIN Options Futures Takeover Norvik AG DE0001234565 [NVK] NVKF']
