language: nl
decimal_mark: ','
common_words: >-
  de het een van en op voor met wordt worden zal zullen is zijn door aan bij naar dat die deze na te per heeft niet uit
months: [januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december]
numbers:
  {2: twee, 3: drie, 4: vier, 5: vijf, 6: zes, 7: zeven, 8: acht, 9: negen, 10: tien, 11: elf, 12: twaalf, 13: dertien,
   14: veertien, 15: vijftien, 16: zestien, 17: zeventien, 18: achttien, 19: negentien, 20: twintig, 30: dertig, 40: veertig,
   50: vijftig, 60: zestig, 70: zeventig, 80: tachtig, 90: negentig, 100: honderd, 1000: duizend}
compounds: [UNITenTENS]
concepts:
  the: de, het, deze, dit, haar
  a: een
  of: van, ter grootte van
  and: en, alsmede
  or: of
  to: naar, tot, aan
  from: van
  by: met, door
  on: op, dd
  at: tegen
  in: in
  for: voor, per, op, in ruil voor
  each: elk[e], ieder[e]
  is: is, zijn, wordt, worden, bedraagt, zal, zullen, vastgesteld op, gelijk aan
  not: niet, geen, zonder
  if: indien, als, mits, in het geval, mocht, gaat, slaagt
  example: voorbeeld, bijvoorbeeld, indicatief
  where: waarbij, waarin
  numbered: nr
  article: artikel, bijlage
  weekday: maandag, dinsdag, woensdag, donderdag, vrijdag
  million: miljoen, miljard

  share: >-
    [gewoon|gewone] (aandeel|aandelen), certifica(at|ten)
  preferred: preferent[e] (aandeel|aandelen)
  old: oud[e], bestaand[e], gehouden, huidig[e], oorspronkelijk[e], aangemeld[e], ervoor, voor de (splitsing|samenvoeging|aanpassing)
  new: nieuw[e], aangepaste, na [de] (aanpassing|samenvoeging)
  additional: extra, additione(el|le), gratis
  holder: aandeelhouder[s], houder[s]
  right: claim[s], claimrecht[en], recht[en], inschrijvingsrecht[en], voorkeur[s]recht[en]
  other_security: converteerbare obligatie[s], warrant[s]
  receive: ontvang(t|en), krijg(t|en), (geeft|geven) [het] recht, inschrijven
  into: (gesplitst|omgezet|samengevoegd|omgewisseld|omgeruild) (in|tot|naar|voor), vervangen door
  count: aantal
  company: vennootschap, onderneming
  announce: aangekondigd, bekendgemaakt, bekend gemaakt, besloten, heeft, voorgesteld
  bidder: bieder

  rights_issue: claimemissie, kapitaalverhoging met voorkeur[s]recht[en]
  capital_increase: kapitaalverhoging
  bonus_issue: bonusemissie, bonusuitgifte, uitgifte van bonusaandelen, stockdividend
  bonus_share: bonus(aandeel|aandelen)
  split: >-
    [aandelen]splitsing
  reverse_split: omgekeerde [aandelen]splitsing, [aandelen]consolidatie, samenvoeging, hergroepering
  special_dividend: (speciaal|speciale|bijzonder|bijzondere|buitengewoon|buitengewone|extra|uitzonderlijk) (dividend|uitkering), superdividend
  ordinary_dividend: (gewoon|gewone|regulier|reguliere) dividend, slotdividend, interim[ ]dividend
  dividend: dividend[en]
  special: speciaal, bijzonder
  ordinary: gewoon, regulier
  capital_repayment: kapitaal(teruggave|terugbetaling|uitkering), (terugbetaling|teruggave) [van kapitaal], terugbeta(len|ald|alt)
  capital_reduction: kapitaalvermindering
  spin_off: afsplitsing
  share_distribution: (uitkering|dividend) in natura, uitkering van aandelen
  distribution: uitkering
  merger: fusie
  takeover: openba(ar|re) (bod|ruilbod|overnamebod), overname[bod], ruilbod
  offer: bod
  conversion: conversie, omzetting
  delisting: beëindiging van de notering, faillissement, schrapping, nationalisatie
  name_change: naamswijziging, naamsverandering, wijziging van de [statutaire] naam
  isin_change: isin wijziging, wijziging [van] [de] isin [code]
  other_matter: introductie, handelskalender, handelstijden, tarieven, wijziging reg(e|)lementen, nieuwe optieklasse[n], weekopties

  subscription_price: (uitgifte|inschrijvings|inschrijf|emissie)(prijs|koers)
  offer_price: (bied|bod|overname)prijs
  price: prijs, koers
  amount: bedrag
  in_cash: in contanten, contant
  nominal: nominale waarde, nominaal
  total: totaal, totale
  closing_price: >-
    [officiële] slotkoers
  cum_price: cum [event|dividend] (koers|prijs), slotkoers cum, koers voor (het|de) (event|gebeurtenis)
  ex_price: ex (koers|prijs)
  right_value: waarde van (de claim|het recht)
  exchange_rate: wisselkoers

  option: >-
    [aandelen]optie[s], optie(contract[en]|klasse[n]|series)
  future: >-
    [aandelen]future[s], futurescontract[en], termijncontract[en]
  dividend_future: dividend[ ]future[s]
  contract: contract[en], serie[s], klasse[n]
  product_code: symbool, handelssymbool, code
  lot: contractgrootte[s|n], contractomvang, handelseenheid
  strike: uitoefenprij(s|zen)
  settlement_price: >-
    [dagelijkse] (afreken|verreken|settlement|afwikkelings)(prijs|prijzen|koers|koersen)
  position: positie[s]
  order: order[s]
  underlying: onderliggende [waarde]
  basket: mandje, pakket, mand
  expiry_word: expiratie[maand], afloopmaand

  factor: aanpassings(ratio|factor)
  ratio: ratio
  terms_ratio: >-
    [ruil|omwissel]verhouding
  adjust: aanpassing[en], aangepast
  ratio_method: ratio[ ]methode
  package_method: (package|pakket|mandje)[ ]methode
  fair_value: (reële|theoretische) waarde, fair value methode
  intrinsic_value: intrinsieke waarde
  multiply: vermenigvuldig(d|t|en)
  divide: gedeeld, delen, deelt
  minus: min, verminderd met
  plus: naast, bovenop, plus
  round: afgerond, afronding
  decimal: decima(al|len)
  whole: (geheel|gehele|hele|heel) (getal|aandeel|aandelen|aantal)
  unchanged: ongewijzigd
  change: wijzigt, gewijzigd, verandert
  formula: formule, als volgt

  ex_label: ex [dividend|claim] (datum|dag), exdatum, ex (dividend|claim)
  cum_label: >-
    [laatste] cum [dividend] (dag|datum|handelsdag)
  effective_label: ingangsdatum, effectieve datum, datum van inwerkingtreding
  effective: met ingang van, vanaf
  closing: na (sluiting|het sluiten|het slot|afloop|slot|de sluiting) [van de] [handel|beurs|handelsdag|markt], nabeurs, na beurs, na sluiting
  day_before: (handelsdag|werkdag) (voor|voorafgaand aan)
  last_trading: laatste handelsdag
  issue_label: publicatiedatum, uitgiftedatum, datum van (uitgifte|publicatie)
  date_word: datum
  other_date: aandeelhoudersvergadering, algemene vergadering, betaalbaar[stelling], registratiedatum, (aanmeldings|inschrijvings)(termijn|periode)
  unknown: nog (niet bekend|te bepalen), nader (te bepalen|bekend te maken)

  amended: correctie, rectificatie, verhoogd[e], herzien[e], uitgesteld, gecorrigeerd
  superseded: in plaats van, eerder, oorspronkelijk, voorheen
  cancel: ingetrokken, intrekking, geannuleerd, annulering, vervallen
  not_proceed: niet (door|doorgaan|gestand)

  company_label: >-
    (vennootschap|onderneming|bedrijf|fonds|uitgevende instelling) :
  action_label: >-
    (gebeurtenis|kapitaalmaatregel) :
  subject_label: >-
    (onderwerp|betreft) :
  contracts_label: >-
    contract[en] :
  notice_word: mededeling, bericht, kennisgeving
  reference: referentie, zie, in (vervolg|aanvulling) op, verwijzing
  heading: bijzonderheden, samenvatting, toelichting
  today: >-
    vandaag, heden
  was: >-
    was
  adjusted: >-
    aangepaste
  likewise: >-
    evenals
  fraction: >-
    fractie[s]
  all: >-
    alle, beide
  as: >-
    als, in de vorm van
  variation_margin: >-
    variatiemarge
  page: >-
    pagina
  sum: >-
    som
  now: >-
    nu, thans, momenteel
  under_name: >-
    onder (de|deze|die|haar) [nieuwe] naam
  rest: >-
    resterende, terwijl
  settle: >-
    afgewikkeld, afgerekend
  after: >-
    na, erna
  keeps: >-
    blijft, behoud(en|t), ongewijzigd, dezelfde
