# What a page break leaves in the middle of a sentence. It is dropped before the other rules run.
rules:
  furniture.page:
    counted:
      match: ( notice_word numbered? notice_id )? page number ( of|slash number )?
      examples: ['NOTICE NO. CA/2020/101/Lo Page 2 of 3']
