# What a page break or a table's wrapped label leaves in the middle of a sentence. It is dropped before the other rules run.
define:
  substance: figure|date|isin|target|factor|ratio|kind|contract|event_word|adjustment_word|adjust|cancel|label|any_share|basket
  matter: money|date|isin|percent|target|factor|ratio|kind|event_word|adjustment_word|adjust|label|any_share|basket|decimal
  # A line with one of these is no letterhead.
  content: matter|contract|notice_id|notice_word|is|company|equals|arrow|expiry|cancel|tba|unknown
rules:
  furniture.page:
    counted:
      match: ( notice_word numbered? notice_id | (?<! notice_id ) ) page number ( of|slash number )? ( notice_id (?= word|whole|round|figure|small_word|target|factor|ratio ) )?
      examples: ['NOTICE NO. CA/2020/101/Lo Page 2 of 3']
    up-to-the-next-header:
      weight: 5
      match: page? number of|slash number ...50^figure|target|factor|ratio|date|isin|kind|event_word|label notice_word ( ~3 numbered? notice_id ) (?! on|of|comma|stop|close )
      examples: ['1 of 2 Run by the market operators. CORPORATE ACTION NOTICE No. CA190312DE2']
    with-the-footer-before-it:
      weight: 5
      match: the? market ...45^substance page number of|slash number notice_word?
      examples: ['The Euronext markets are regulated. Page 1 of 3 CORPORATE ACTION NOTICE']
    known-footer:
      weight: 5
      match: footer ..60^matter|figure stop
      examples: ['The Euronext Markets comprise those of Paris and Lisbon.']
    from-a-web-address:
      weight: 5
      match: ( name_word word? colon )? address ...60^matter|address ( page number ( of|slash number )? | dash number dash (?! number ) )
      examples: ['Web site: www.example.com The exchange of derivatives, 1 High Street. Page 2']
    from-a-postal-address:
      weight: 5
      match: market legal_form? comma|dash|times|name_word ...30^matter|is|address|word address? ...40^matter|is page number ( of|slash number )?
      examples: ['Euronext Paris SA, 1 High Street, 1000 Paris www.example.com Page 1 of 2']
  # Counts only where it is in capitals and the sentence is not.
  furniture.label:
    before-an-awaited-number:
      match: (?<= each|currency ) ...3^figure (?= number )
      examples: ['seven new shares for every CORPORATE ACTION twenty held']
