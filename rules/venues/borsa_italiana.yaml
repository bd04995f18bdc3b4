id: borsa_italiana
name: Borsa Italiana
calendar: XMIL
effective_date_may_be_cum_day: true
marks:
  - {weight: 12, match: '(?i:mittente del comunicato|disposizioni della borsa)', examples: ['Mittente del comunicato']}
  - {weight: 6, match: 'AVVISO ?[nN]', examples: ['AVVISO n.100']}
  - {weight: 4, match: '\A[^a-z]{0,20}(?i:borsa italiana)', examples: ['Borsa Italiana']}
  - {weight: 4, match: 'IDEM\b', examples: ['mercato IDEM']}
  - {weight: 3, match: '(?i:coefficiente? (?:di rettifica )?K\b|K coefficient)', examples: ['coefficiente K']}
  - {weight: 3, match: 'Borsa Italiana (?:comunica|notifies|informs|announces)', examples: ['Borsa Italiana comunica']}
