venue: borsa_italiana
conventions:
  factor_cash:
    - value: (cum_price - cash) / cum_price
      mark: confirmed
      source: Borsa Italiana's worked example of an extraordinary dividend
  factor_cash_with_dividend:
    - value: (cum_price - cash) / cum_price
      mark: unconfirmed
      source: Borsa Italiana's example of 2006 does not deduct the ordinary dividend; later notices may
  factor_decimals:
    - value: 6
      mark: confirmed
      source: Avviso 6801 of 2009 and Avviso 12450 of 2013
  strike_decimals:
    - value: 4
      mark: confirmed
      source: Avviso 39424 of 2023
  flexible_strike_decimals:
    - value: 4
      mark: inferred
      source: As for listed options
  price_decimals:
    - value: 4
      mark: confirmed
      source: Avviso 6801 of 2009 and Avviso 39424 of 2023
  dividend_price_decimals:
    - value: 4
      mark: inferred
      source: As for stock futures
  option_lot_decimals:
    - value: 0
      mark: confirmed
      source: Avviso 12437 of 2014
  future_lot_decimals:
    - value: 0
      mark: confirmed
      source: Avviso 12450 of 2013
  option_lot_rounding:
    - value: none
      mark: inferred
      source: Notices before July 2014 mention no payment
    - value: cash_by_exchange
      since: 2014-07-01
      mark: confirmed
      source: Avviso 12437 of 2014; the formula and the day in July are not known
  future_lot_rounding:
    - value: none
      mark: inferred
      source: Notices before July 2014 mention no payment
    - value: cash_by_exchange
      since: 2014-07-01
      mark: confirmed
      source: Avviso 12437 of 2014; the formula and the day in July are not known
  series_mark:
    - value: suffix
      mark: confirmed
      source: Avviso 6801 of 2009
  package_series_mark:
    - value: suffix
      mark: unconfirmed
      source: As for series adjusted by K
  series_suffixes:
    - value: X Y Z
      mark: inferred
      source: X is in the notices; Y and Z are in lists of series adjusted again
  share_currencies:
    - value: EUR
      mark: inferred
      source: The shares trade in Milan
