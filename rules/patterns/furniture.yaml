# What a page break leaves in the middle of a sentence. It is dropped before the other rules run.
rules:
  furniture.page:
    counted:
      match: ( notice_word numbered? notice_id | (?<! notice_id ) ) page number ( of|slash number )?
      examples: ['NOTICE NO. CA/2020/101/Lo Page 2 of 3']
    up-to-the-next-header:
      weight: 5
      match: page? number of|slash number ...50^figure|target|factor|ratio|date|isin|kind|event_word|label notice_word ( ~3 numbered? notice_id ) (?! on|of|comma|stop|close )
      examples: ['1 of 2 Run by the market operators. CORPORATE ACTION NOTICE No. CA190312DE2']
