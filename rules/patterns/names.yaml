# `after` captures the unit that a name starts at, `before` the unit that it ends at.
rules:
  name.company:
    label:
      weight: 9
      match: company_label colon? after:!colon
      examples: ['Company: [after=Norvik] ASA']
    label-without-colon:
      weight: 7
      match: (?<! the|a|of|by|new|bidder ) company after:name_word ..9^open|comma|is isin_word
      examples: ['de> Gesellschaft [after=Norvik] AG ISIN']
    title:
      weight: 6
      match: (?<! equals ) before:name_word|legal_form|close colon|dash ~2^colon|contract|kind|is|the|label|tba event_word|bonus_share|result
      examples: ['Norvik [before=AG]: Stock Split']
    page-title:
      weight: 6
      match: page_heading date after:!stop
      examples: ['Corporate actions May 3, 2011 [after=Norvik] Takeover']
    contracts-on-shares:
      weight: 5
      match: kind|contract ( open ..8 close )? on|of the? any_share of? the? company? after:!small_word|name_end|stop
      examples: ['it> contratti futures su azioni ordinarie [after=Norvik]', 'options (NVK) on shares of [after=Norvik]']
    contracts-on:
      weight: 4
      match: kind|contract ( open ..8 close )? on|for the? after:name_word
      examples: ['stock futures contracts on [after=Norvik] shares']
    holders:
      weight: 2
      match: holder of the? company? after:name_word
      examples: ['the shareholders of [after=Norvik]']
    the-company:
      weight: 3
      match: the company after:name_word|word
      examples: ['The company [after=Norvik] has announced a split']
    announces:
      weight: 2
      match: before:name_word|legal_form ( open ..8 close )? word|is? announce
      examples: ['Norvik [before=plc] has announced']
    closing-price:
      weight: 1
      match: closing_price after:name_word
      examples: ['Closing price [after=Norvik]: 10.20']
    above-the-event:
      weight: 5
      match: before:legal_form event_word
      examples: ['NORVIK [before=PLC] RIGHTS ISSUE']
    with-its-isin:
      weight: 3
      match: before:name_word|legal_form ( open name_word{1,3} close )? comma|open isin_word
      examples: ['Norvik [before=plc] (ISIN']
    legal-form:
      weight: 1
      match: before:legal_form
      examples: ['the meeting of Norvik [before=AG]']
    named-with-its-isin:
      weight: 5
      match: before:legal_form isin_word
      examples: ['Norvik [before=SA] ISIN']
    first-in-the-list-of-isins:
      weight: 6
      match: isin_word colon after:name_word (?= ..8^isin colon isin )
      examples: ['ISIN: [after=Norvik] SA: DE0001234565']
    label-around-the-name:
      weight: 4
      match: company subject_label after:name_word
      examples: ['it> Societa'' oggetto : [after=NORVIK] dell''Avviso']
    in-a-column-of-values:
      weight: 8
      match: company isin_word ..14^figure|isin event_word ~9 before:legal_form isin
      examples: ['Company ISIN Options Takeover Norvik [before=AG] DE0001234565']
    sought-by-an-offer:
      weight: 5
      match: takeover|offer for ~6^kind|contract|name_word any_share of the? company? after:name_word
      examples: ['a tender offer for all shares of [after=Norvik]']
  name.bidder:
    offers:
      match: before:name_word|legal_form ( open ..8 close )? ~4^name_word|legal_form bids ~5 takeover|offer
      examples: ['Tarn [before=AG] has launched a voluntary takeover offer']
    offer-by:
      match: takeover|offer ~6^kind|contract by|bids|from after:name_word
      examples: ['a takeover offer by [after=Tarn] AG']
  name.new:
    renamed:
      match: name_change ..14^name_change to|into|in|is after:name_word
      examples: ['will change its name from Norvik to [after=Tarn]']
    directly:
      match: ( rename | (?<! colon|dash|and|comma ) name_change colon | new word colon ) after:name_word (?= ..6 legal_form )
      examples: ['will be renamed [after=Tarn] Oyj']
    rename-the-company:
      weight: 5
      match: rename the company after:name_word
      examples: ['resolved to rename the company [after=Tarn] AG']
    under-the-name:
      weight: 5
      match: under_name after:name_word
      examples: ['will trade under the name [after=Tarn] AG']
  section.start:
    lead:
      match: notice_word|contracts_label|page_heading|issue_label
      examples: ['Corporate Action Notice']
  section.measure:
    heading:
      weight: 5
      match: stop value:plain_event|lesser_event|capital_reduction (?! is|comma|word )
      examples: ['So far. [Stock split] Ex date']
