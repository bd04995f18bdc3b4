venue: ice
like: euronext
conventions:
  factor_decimals:
    - value: 5
      mark: confirmed
      source: ICE, "The Ratio Method Explained"
  strike_decimals:
    - value: 2
      mark: inferred
      source: ICE, "The Ratio Method Explained"
  option_lot_decimals:
    - value: 0
      mark: confirmed
      source: ICE, "The Ratio Method Explained"
  future_lot_decimals:
    - value: 0
      mark: confirmed
      source: ICE, "The Ratio Method Explained"
  option_lot_rounding:
    - value: equalisation
      mark: confirmed
      source: ICE, "The Ratio Method Explained"
