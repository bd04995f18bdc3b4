id: ice
name: ICE Futures Europe
calendar: XLON
marks:
  - {weight: 24, match: 'ICE (?:Futures|FUTURES|Endex)', examples: ['ICE Futures Europe']}
  - {weight: 8, match: 'ICE Clear|theice\.com', examples: ['ICE Clear Europe']}
  - {weight: 3, match: 'CA/20(?:1[5-9]|[2-9][0-9])/[0-9]{1,4}/Lo', examples: ['CA/2020/101/Lo']}
