# How series files name things. Case, accents, punctuation and anything in brackets are ignored.
# Where a file has two headings for one column, the one listed first is read and the other passes through.
columns:
  kind: [c/p, call/put, put/call, p/c, cp, call or put, put or call, call put flag, option type, contract type,
         instrument type, product type, type, instrument, tipo, typ, art, soort]
  code: [product code, product id, contract code, class code, class symbol, class, product, symbol, root, ticker,
         codice, codice prodotto, produkt, produktkürzel, code produit]
  underlying: [underlying isin, isin underlying, share isin, underlying name, underlying share, underlying security,
               sottostante, basiswert, sous-jacent, onderliggende waarde, company, share, stock, isin]
  series: [series id, series name, series code, serie]
  expiry: [expiry date, expiration date, expiration, exp date, maturity date, maturity, last trading day, expiry month,
           contract month, delivery month, scadenza, verfall, verfallstag, fälligkeit, échéance, expiratie]
  strike: [strike price, exercise price, prezzo di esercizio, prezzo esercizio, basispreis, ausübungspreis,
           prix d'exercice, uitoefenprijs]
  lot: [lot size, contract size, trading unit, shares per contract, contract multiplier, multiplier, lotto,
        kontraktgröße, kontraktgroesse, quotité, contractgrootte, size]
  version: [version number, version no, series version, ver, versione, versionsnummer]
  settlement_price: [daily settlement price, settle price, settlement, settle, dsp, daily closing price, closing price,
                     prezzo di chiusura, prezzo di regolamento, abrechnungspreis, cours de compensation, price]
  open_interest: [oi, open int, posizioni aperte, position ouverte]
  position: [net position, positions, quantity, qty, contracts, posizione, positie, bestand]
  venue: [exchange]
  currency: [ccy, valuta, währung, devise]
  flexible: [flex]
  style: [exercise style, exercise type, option style]
  volatility: [implied volatility, implied vol, iv]

kinds:
  call: [c, calls, call option, kaufoption]
  put: [p, puts, put option, verkaufsoption]
  lepo: [lepos, low exercise price option]
  future: [f, fut, futures, stock future, stock futures, single stock future, single stock futures, ssf, fstk]
  dividend_future: [dividend futures, div future, single stock dividend future, single stock dividend futures, ssdf,
                    dividendenfuture]

# A month may be cut short, down to three letters, where only one month starts so.
months:
  - [january, gennaio, januar, janvier, januari, janeiro]
  - [february, febbraio, februar, février, februari, fevereiro]
  - [march, marzo, märz, mrz, mars, maart, mrt, março]
  - [april, aprile, avril, abril]
  - [may, maggio, mai, mei, maio]
  - [june, giugno, juni, juin, junho]
  - [july, luglio, juli, juillet, julho]
  - [august, agosto, août, augustus]
  - [september, settembre, septembre, setembro]
  - [october, ottobre, oktober, octobre, outubro]
  - [november, novembre, novembro]
  - [december, dicembre, dezember, décembre, dezembro]
