id: eurex
name: Eurex
calendar: XEUR
bare_subscription_ratio: held:new
marks:
  - {weight: 12, match: '(?i:e ?u ?r ?e ?x[\s-]{1,9}(?:circular|rundschreiben))', examples: ['e u r e x circular']}
  - {weight: 6, match: 'XEUR\b|eurex(?:change)?\.com', examples: ['XEUR']}
  - {weight: 5, match: '(?i:corporate action info|kapitalma(?:ß|ss)nahmen?-?information)', examples: ['Corporate Action Information']}
  - {weight: 4, match: 'Eurex|EUREX', examples: ['the Eurex option']}
  - {weight: 3, match: 'R ?-? ?[Ff]a[ck]tor', examples: ['R-Faktor']}
  - {weight: 3, match: 'Corporate actions (?:[A-Z][a-z]{2} [0-9]{2},|[0-9]{2} [A-Z][a-z]{2}) 20[0-9]{2}', examples: ['Corporate actions May 03, 2021']}
numbers:
  - {match: '(?<![\w/.,])[0-9]{3}/(?:20)?[0-9]{2}(?![\w/]|[.,][0-9])', examples: ['circular 012/15']}
dividend_future_codes:
  - {match: '^[A-Z][2-9][A-Z]{2}$', examples: [N2VK]}
