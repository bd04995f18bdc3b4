id: euronext
name: Euronext
calendar: XPAR
marks:
  - {weight: 10, match: '(?i:(?:amsterdam|brussels|paris|lisbon|london|milan|oslo) (?:market|notice) no\b)', examples: ['Paris Market No.']}
  - {weight: 8, match: '(?i:bulletin de (?:paris|bruxelles)|euronext (?:\w{5,9} )?(?:derivat|mededeling)|marchés dérivés d.euronext)', examples: ['Euronext Derivatives']}
  - {weight: 8, match: 'Liffe|LIFFE|\.liffe', examples: ['NYSE Liffe']}
  - {weight: 3, match: '(?:Euronext|EURONEXT)(?! (?:Amsterdam|Paris|Brussels|Lisbon|Milan|Dublin))', examples: ['Euronext will']}
  - {weight: 4, match: '\A[^a-z]{0,20}(?:Euronext|EURONEXT)', examples: ['Euronext Lisbon']}
  - {weight: 2, match: '(?i:cum[\s-]event price)', examples: ['Cum Event Price']}
  - {weight: 3, match: 'euronext\.com', examples: ['live.euronext.com']}
numbers:
  - {weight: 10, match: '\b(?:CA|NO)[0-9]{6}[A-Z]{2,3}[0-9]{0,2}\b', examples: ['CA190312DE2']}
  - {weight: 4, match: '\b(?:LON|AMS|PAR|BRU|LIS)[0-9]{2,4}(?:[-/][0-9]{2,4})?\b', examples: ['LON3150']}
  - {weight: 0, match: '\bCA/[0-9]{2,4}/[0-9]{1,4}(?:/[A-Z][A-Za-z]{0,3})?\b', examples: ['CA/2011/204/A']}
