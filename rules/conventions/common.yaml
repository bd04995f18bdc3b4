# What holds at every venue unless the venue's own file says otherwise. docs/adjustment.md explains each name.
conventions:
  factor_exchange:
    - value: per / receive
      mark: confirmed
      source: Eurex results for Saipem 2017 and Linde 2018; Borsa Italiana Avviso 39424 of 2023
  factor_bonus:
    - value: per / (per + receive)
      mark: confirmed
      source: Borsa Italiana Avviso 12450 of 2013; Eurex result for Air Liquide 2019
  factor_rights:
    - value: (per * cum_price + receive * subscription_price) / ((per + receive) * cum_price)
      mark: inferred
      source: Eurex's formula, which also gives Euronext's published ratio for ING
  factor_rights_with_disadvantage:
    - value: (per * cum_price + receive * (subscription_price + dividend_disadvantage)) / ((per + receive) * cum_price)
      mark: unconfirmed
      source: Eurex's formula; no other venue's result with a dividend disadvantage is known
  factor_cash:
    - value: (cum_price - cash) / cum_price
      mark: unconfirmed
      source: The formula of Eurex and Borsa Italiana
  factor_cash_with_dividend:
    - value: (cum_price - ordinary_dividend - cash) / (cum_price - ordinary_dividend)
      mark: unconfirmed
      source: Eurex's formula
  factor_cash_consolidation:
    - value: (cum_price - cash) * per / (receive * cum_price)
      mark: inferred
      source: Eurex results for Ahold 2016 and Qiagen 2017
  factor_cash_consolidation_with_dividend:
    - value: (cum_price - ordinary_dividend - cash) * per / (receive * (cum_price - ordinary_dividend))
      mark: unconfirmed
      source: The formulas for cash with a dividend and for cash with a consolidation, joined
  factor_distribution:
    - value: (cum_price - other_price * receive / per) / cum_price
      mark: inferred
      source: Eurex result for Fiat Chrysler 2017
  factor_mixed_offer:
    - value: 1 / (receive / per + cash / other_price)
      mark: unconfirmed
      source: Eurex's formula
  worthless_right:
    - value: no_adjustment
      mark: unconfirmed
      source: Recalled practice; the formula would give a factor of 1 or more
  subtraction_from_strikes:
    - value: "yes"
      mark: unconfirmed
      source: By analogy with futures prices in Borsa Italiana Avviso 14842 of 2005
  ties:
    - value: up
      mark: unconfirmed
      source: As at Eurex
  lepo_strike:
    - value: none
      mark: unconfirmed
      source: No rule of its own is known outside Eurex, so a LEPO is adjusted as a call
  idle_futures:
    - value: adjusted
      mark: inferred
      source: Only Eurex's notices make an exception for products without open interest
  equalisation_payer:
    - value: buyer
      mark: unconfirmed
      source: Recalled formula, settlement price x (new lot x factor - old lot)
  cash_decimals:
    - value: 2
      mark: unconfirmed
      source: Cents
  tree_steps:
    - value: 100
      mark: unconfirmed
      source: Recalled from the venues' fair value procedures
  exercise_style:
    - value: american
      mark: unconfirmed
      source: The usual style of listed share options
  days_in_year:
    - value: 365
      mark: unconfirmed
      source: Actual days, with continuous compounding
  share_currencies:
    - value: EUR CHF GBP SEK NOK DKK
      mark: inferred
      source: The home currencies of the shares in the venues' notices

# The currency in which a share is likely to trade, by the country of its ISIN.
home_currencies:
  EUR: [AT, BE, DE, ES, FI, FR, GR, IE, IT, LU, NL, PT]
  CHF: [CH, LI]
  GBP: [GB, GG, IM, JE]
  SEK: [SE]
  NOK: ["NO"]
  DKK: [DK]
  PLN: [PL]
  USD: [US]
  CAD: [CA]
