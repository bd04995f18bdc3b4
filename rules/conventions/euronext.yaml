venue: euronext
conventions:
  factor_decimals:
    - value: 5
      mark: inferred
      source: The published ratio for ING's rights issue
    - value: 5
      since: 2010-01-01
      mark: unconfirmed
      source: The ratio had 5 decimals in an older case and 8 in 2023; when it changed is not known
    - value: 8
      since: 2023-01-01
      mark: inferred
      source: A ratio published in 2023
  strike_decimals:
    - value: 2
      mark: inferred
      source: Published strikes for ING and ArcelorMittal
  flexible_strike_decimals:
    - value: 4
      mark: unconfirmed
      source: As at Eurex
  price_decimals:
    - value: 4
      mark: unconfirmed
      source: Recalled from the Corporate Actions Policy
  dividend_price_decimals:
    - value: 4
      mark: unconfirmed
      source: As for stock futures
  option_lot_decimals:
    - value: 0
      mark: inferred
      source: Published lots for ING and ArcelorMittal
  future_lot_decimals:
    - value: 0
      mark: inferred
      source: As for options
  option_lot_rounding:
    - value: equalisation
      mark: confirmed
      source: Euronext's corporate action notices
  future_lot_rounding:
    - value: none
      mark: inferred
      source: The notices name a payment for options only
  series_mark:
    - value: none
      mark: inferred
      source: A new class code, where there is one, comes from the notice
  package_series_mark:
    - value: none
      mark: confirmed
      source: Notice CA161101DE1 re-designates the contracts as they stand
