rules:
  notice.number:
    self-evident:
      match: value:notice_id
      examples: ['Paris Market No. [CA190312DE2]']
    after-its-name:
      match: notice_word ( of? market )? colon? numbered colon? value:( number ( slash|dash number )? )
      examples: ['it> AVVISO n.[4410]', 'fr> Bulletin de Paris No. [2011 - 14]', 'Borsa Italiana Notice no. [77]']
    without-number-sign:
      match: notice_word value:( number ( slash|dash number )? ) (?= on|date|comma|stop|and|close )
      examples: ['see the Notice [5120] dated 3 May 2011']
    with-a-year:
      weight: 5
      match: notice_word colon? value:( number slash|dash number )
      examples: ['nl> Mededeling [2005-058]']
    cited-with-its-date:
      weight: 4
      match: notice_word ..20^article|rulebook numbered value:number (?= on|of date )
      examples: ['Notices of the exchange, no. [5120] of 3 May 2011']
    at-the-very-top:
      weight: 4
      match: ^ ...16^article|company_label|event_word|figure|notice_id numbered colon? value:( number ( slash|dash number )? ) (?! any_share|slash|dash|word )
      examples: ['Bekendmaking No. [2005-058]']
  notice.next_number:
    listed:
      weight: 5
      match: earlier:number ( open ~3 close )? ( on|of|open )? date? close? ( and|comma ) the? to|of? notice_word? numbered? value:number (?! colon|slash|any_share )
      examples: ['it> n. [earlier=5120] del 3 maggio 2011 e n. [5121]']
  notice.cited_date:
    follows:
      weight: 5
      match: earlier:number|notice_id ( and numbered? number )? comma|open|dash? ( issue_label|announce|on|of|from ){1,2} value:date
      examples: ['[earlier=5120] dated [3 May 2011]']
  notice.issue_date:
    label:
      weight: 8
      match: issue_label ( slash ~3^colon|label )? colon? ( name_word comma )? ( effective_label colon? ~4^tba|unknown notice_id? )? value:date
      examples: ['Issue Date: [3 May 2011]', 'ISSUE DATE: EFFECTIVE DATE: [3 May 2011] 9 May 2011']
      never: ['Issue date: TBA Effective date: 9 May 2011']
    date-line:
      weight: 6
      match: ^ ...60^date|company_label date_word ( slash ~1 )? colon ( ~3 comma )? the? value:date
      examples: ['Date: Frankfurt, [May 3, 2011]']
    beside-the-number:
      weight: 7
      match: ^ ...40^reference notice_word numbered? number|notice_id dash|comma? value:date
      examples: ['it> AVVISO n.4410 [3 maggio 2011] Idem']
    alone-at-the-top:
      weight: 3
      match: ^ ...30^date|page_heading|date_cue|action_label|announce|effective|event_word (?<! on|is|of|from|to|by ) value:date
      examples: ['Find [3 May 2011] Eurex']
      never: ['Corporate actions May 3, 2011']
    place-and-date:
      weight: 4
      match: ^ ...40^date|page_heading|action_label|event_word name_word|market comma the? value:date
      examples: ['Amsterdam, [3 May 2011]']
    first-on-its-own:
      weight: 2
      match: ^ ...45^date|page_heading|date_cue|action_label|effective|amended (?<! small_word|is|dash|open ) value:date (?! close )
      examples: ['Norvik AG: Stock split Circular [3 May 2011]']
    opening-the-text:
      weight: 2
      match: ^ ~4^page_heading|ex_label|cum_label|effective|effective_label|small_word|amended value:date
      examples: ['Announcement [3 May 2011]']
