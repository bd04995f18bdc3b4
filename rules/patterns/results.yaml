define:
  shares_of_it: ( new|old? name_word{0,3} any_share )
rules:
  published.factor:
    labelled:
      weight: 8
      match: factor|ratio ( open ..3 close )? colon|equals value:number (?! goes_on ) (?! for|arrow|equals ) (?! shares_of_it )
      unless: example
      examples: ['R-Factor: [0.99389126]']
    in-prose:
      weight: 5
      match: factor|ratio comma? ~9^citation|target|multiply|divide|round|operator|equals|money_cue|comma|and is|of value:number (?! goes_on ) (?! for|each|decimal|arrow|equals ) (?! shares_of_it )
      unless: example|if
      examples: ['The resulting R-factor is [1.81818182]']
    beside:
      weight: 4
      match: factor|ratio open? value:number (?! goes_on ) (?! for|each|decimal|arrow|equals ) (?! shares_of_it )
      unless: example|if
      examples: ['multiplied by the Ratio ([0.98765])']
    after-a-fraction:
      weight: 6
      match: factor|ratio ~4 number slash number comma? into_result value:number
      examples: ['The ratio is 25/28, that is [0.89286]']
    second-of-two-labels:
      weight: 8
      match: cum_price ( open ~2 close )? factor number value:number
      examples: ['Cum price (Pcum) Coefficient K 3.184 [0.831109]']
  published.change:
    arrow:
      weight: 7
      match: old:figure any_share? arrow ( new|word? lepo? version number colon? word? )? new? lot? colon? new:figure (?! colon )
      examples: ['Version 0: [old=500.0000] -> Version 1: [new=50.0000]']
    from-to:
      weight: 6
      match: target ..14^target|figure|standard from old:figure ~3 to new:figure
      unless: standard|example
      examples: ['The lot size is adjusted from [old=100] to [new=125] shares']
    old-then-new:
      weight: 6
      match: ( old target | target old ) ~3^version old:figure ...3^figure ( new target | target new ) ~3^version|market|letterhead new:figure (?! goes_on )
      examples: ['Old lot size: [old=100] New lot size: [new=125]']
    instead-of:
      weight: 6
      match: target ~10^target new:figure any_share? ( open superseded|old|was | comma? superseded ) ~2^version old:figure
      unless: amended
      examples: ['The new lot size is [new=125] (previously [old=100])']
    divided-giving:
      weight: 6
      match: lot ~6^target|times|times_letter old:number any_share? ~3^times|times_letter divide|slash ~3 factor|ratio ..10^target|figure into_result|is|equals ~4 new:number (?! goes_on ) (?! decimal )
      examples: ['Lot Size: [old=100] divided by the Ratio, giving [new=103] shares']
    becomes:
      weight: 6
      match: lot ~4^target|citation old:number any_share? ..12^target|figure|and|equals into|to ~2^equals|ex new:number (?! goes_on ) (?! decimal )
      unless: standard|example|unchanged
      examples: ['The lot of [old=1,000] shares becomes [new=997] shares']
    then-and-now:
      weight: 6
      match: target ~3 superseded|was|old old:figure ~3 now new:figure
      examples: ['Lot size: previously [old=1,000] shares, now [new=1,052]']
    code-from-to:
      weight: 6
      match: code colon? from old:number any_share? to new:number
      examples: ['NV8 from [old=10,000] to [new=10,600]']
  published.new_lot:
    stated:
      weight: 4
      match: ( new lot | lot new ) ~10^target|factor|ratio|multiply|divide|round|operator|citation|from|standard new:number (?! goes_on ) (?! decimal|arrow ) (?! any_share arrow )
      unless: example
      examples: ['The adjusted lot size is [new=125] shares']
    result-of-dividing:
      weight: 4
      match: lot ~10^target divide ..14^target|figure into|into_result|is|to ~4 new:number (?! goes_on ) (?! decimal|arrow )
      unless: example
      examples: ['The lot size will be divided by the ratio and becomes [new=125]']
    of-adjusted-series:
      weight: 4
      match: ( adjusted contract|kind | contract|kind adjusted ) ~8^target|new|standard lot ~4^factor|ratio|old|operator|citation|from new:number (?! goes_on ) (?! decimal|arrow )
      examples: ['The adjusted series will have a lot size of [new=125]']
  published.series:
    with-versions:
      match: old:number version:number arrow new:number number
      examples: ['[old=7600] [version=0] -> [new=7554] 1']
  decimals.places:
    counted:
      match: value:number|ordinal decimal
      examples: ['rounded to [four] decimal places']
    counted-in-digits:
      match: value:number day_suffix decimal
      examples: ['the [4]th decimal']
    elliptical:
      weight: 5
      match: decimal ...16^decimal|figure target ~6 to|at the? value:ordinal|number (?! any_share|decimal|colon|for ) (?= stop|comma|and )
      examples: ['K has six decimals; strike prices are rounded to [four].']
    by-its-rank:
      weight: 4
      match: round ~2 to|at the? value:ordinal
      examples: ['it> arrotondato alla [sesta]']
    first-of-two:
      weight: 5
      match: target ~4^factor to|at value:number comma|and ~3 target ~3 to|at number decimal
      examples: ['Strike prices are rounded to [two], lot sizes to four decimals']
    cut-off-by-a-footer:
      weight: 4
      match: round to value:number (?= market|address|page )
      examples: ['rounded to [2] Euronext N.V. Page 1 decimals']
  decimals.step:
    nearest:
      match: nearest value:figure
      examples: ['to the nearest [0.01]']
  decimals.whole:
    rounded:
      match: ( round ~5 whole | whole ~3 round )
      examples: ['rounded to the nearest whole share']
    of-the-lot:
      weight: 5
      match: lot ..24^target|position|fraction|round to|at the? value:whole
      examples: ['Rounding: prices to four decimals, the lot to the [nearest whole share]']
    by-itself:
      weight: 4
      match: value:nearest_whole
      unless: position|strike|settlement_price
      examples: ['the result is taken to the [nearest whole share]']
  decimals.cents:
    rounded:
      match: nearest_cent
      examples: ['to the nearest eurocent']
