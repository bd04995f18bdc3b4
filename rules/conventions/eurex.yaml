venue: eurex
conventions:
  factor_rights:
    - value: (per * cum_price + receive * subscription_price) / ((per + receive) * cum_price)
      mark: confirmed
      source: Eurex circular 070/09; results for Fugro 2020 and Swiss Prime Site 2018
  factor_rights_with_disadvantage:
    - value: (per * cum_price + receive * (subscription_price + dividend_disadvantage)) / ((per + receive) * cum_price)
      mark: confirmed
      source: Eurex circular 070/09
  factor_cash:
    - value: (cum_price - cash) / cum_price
      mark: confirmed
      source: Eurex results for KPN 2017 and Stellantis 2021
  factor_cash_with_dividend:
    - value: (cum_price - ordinary_dividend - cash) / (cum_price - ordinary_dividend)
      mark: confirmed
      source: Eurex results for Schindler 2015 and Inditex 2018
  factor_mixed_offer:
    - value: 1 / (receive / per + cash / other_price)
      mark: confirmed
      source: Eurex information on UBI Banca 2020
  factor_decimals:
    - value: 8
      mark: confirmed
      source: Eurex circular 070/09
  strike_decimals:
    - value: 2
      mark: confirmed
      source: Eurex's strike tables; a product may have its own
  flexible_strike_decimals:
    - value: 4
      mark: unconfirmed
      source: Recalled from the contract specifications
  price_decimals:
    - value: 4
      mark: inferred
      source: Eurex results for Ahold 2016 and Inditex 2018
  dividend_price_decimals:
    - value: 3
      mark: inferred
      source: Eurex results for Ahold 2016 and Inditex 2018
  option_lot_decimals:
    - value: 4
      mark: confirmed
      source: Eurex's published contract sizes
    - value: 0
      since: 2025-11-14
      mark: confirmed
      source: Eurex circular 101/25
  future_lot_decimals:
    - value: 4
      mark: confirmed
      source: Eurex's published contract sizes
  ties:
    - value: up
      mark: inferred
      source: Eurex's published results
  option_lot_rounding:
    - value: cash_on_exercise
      mark: confirmed
      source: Eurex circular 070/09
    - value: equalisation
      since: 2025-11-14
      mark: confirmed
      source: Eurex circular 101/25
  future_lot_rounding:
    - value: none
      mark: inferred
      source: Futures keep four decimals of the contract size
  series_mark:
    - value: version
      mark: confirmed
      source: Eurex circular 070/09
  package_series_mark:
    - value: none
      mark: unconfirmed
      source: Recalled practice; strike and size stay, so the version does
  lepo_strike:
    - value: 0.01
      mark: confirmed
      source: Eurex's published LEPO results
  lepo_price_decimals:
    - value: 8
      mark: inferred
      source: Gives 15 of 16 published LEPO contract sizes
  idle_futures:
    - value: left_alone
      mark: confirmed
      source: Eurex circular 070/09
