# Words that mean the same in every language.
language: any
# Small words that may stand inside a company's name.
name_particles: of di de del della delle dei degli dell d du des do da dos das van et y la le l
# These are a name only with a word before them.
name_endings: group groupe gruppo groep grupo holding holdings
currencies:
  EUR: eur, €, euro[s], [euro] cent[s], eurocent[s], centesimi [di euro], centimes [d'euro]
  GBP: gbp, £
  GBX: gbx, pence, penny, p
  USD: usd, $, us $, us dollar[s]
  CHF: chf, sfr
  SEK: sek
  NOK: nok
  DKK: dkk
  PLN: pln
  CZK: czk
  HUF: huf
  CAD: cad
  AUD: aud
  ZAR: zar
  JPY: jpy
  HKD: hkd
# A share may cost thousands of these, so `1,250` in English has a thousands mark.
small_currencies: [GBX, DKK, NOK, SEK, CZK, HUF, JPY]
concepts:
  minor_unit: pence, penny, p, [euro] cent[s], eurocent[s], centesimi [di euro], centimes [d'euro]
  cent: >-
    [euro] cent[s], eurocent[s], centesimi [di euro], centimes [d'euro]
  legal_form: >-
    spa, sa, nv, bv, ag, se, plc, ltd, limited, inc, corp, corporation, oyj, oy, ab, asa, a / s, kgaa, gmbh, sca, sapa,
    scpa, sgps, srl, sas, siiq, socimi, abp, (se|ag|gmbh) & co [.] kgaa, sa / nv, nv / sa, sgps sa
  abbreviation: ie, eg, tel, ca, cf, resp, incl, excl, approx, bzw, vgl, ggf, gem, dh, zb, vd, co, st, ecc, etc, cd, mio, dr, gebr, flli, ste
  isin_word: isin[s], isin code[s], (codice|codici|code|codes|código) isin, isin nummer
  tba: tba, tbc, tbd
  version: version[s], versione, versie, versionsnummer, version number
  lepo: lepo[s], low exercise price option[s]
  final_price: edsp, exchange delivery settlement price, final settlement price, schlussabrechnungspreis
  call_put: call[s], put[s]
  time_zone: cet, cest, gmt, mez, mesz, uhr, hrs
  market: >-
    borsa italiana [spa], idem, eurex [deutschland|zürich|clearing|frankfurt] [ag], xeur, xetra, liffe, nyse liffe, monep,
    euronext [.] [amsterdam|paris|brussels|bruxelles|lisbon|milan|london|dublin|liffe|clearing] [nv|sa], bclear, lch,
    lch [.] clearnet, ice futures europe, ice clear europe, ice endex, london stock exchange, six swiss exchange, consob,
    cc & g, mta, nasdaq, oslo børs, nyse euronext
  jargon: opt, fut, cob, otc, flex, ssf[s], ssdf[s], tes, egm, agm, oi, fax, pdf, ems, tfv, lse, adr[s], ccp, vwap, t7, c7, uk, us, eu, ii, iii
  factor_letter: >-
    k, r
  times_letter: >-
    x
  numbered: >-
    no ., nr
  cum: >-
    cum
  ex: >-
    ex
  page: >-
    page
  letterhead: >-
    börsenplatz, mergenthalerallee, löwenstrasse, selnaustrasse, piazza [degli] affari, beursplein, postbus, po box, p o box, cousin lane, cannon bridge house, chiswell street, milton gate, rue (cambon|du marquis|de louvois), place des reflets, da liberdade, hrb, arbn, registered (office|in england), all rights reserved, tous droits réservés, ©, internet :, web site :, (t|f|tel|fax) +, (tel|fax) . +, (tel|fax) : +
  stamp: >-
    private, public, internal, confidential
# What a symbol stands for where the notice has no legend for it.
symbols:
  factor: k, r
  cum_price: pcum, scum, cep, p, s, s1
  dividend: d
  per: v, o
  receive: n
  ex_price: pex
  cash: dstr, dstraord, dext, sd
  ordinary_dividend: dord, od
  old_lot: acum, aex
  old_price: ccum, cex
