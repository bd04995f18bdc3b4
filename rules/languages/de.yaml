language: de
decimal_mark: ','
common_words: >-
  der die das und den dem des ein eine einer einen wird werden ist sind mit von vom für auf zu zum zur im am bei nach aus sich nicht je hat
  wurde sowie über durch als
months: ['jan[uar], jänner', 'feb[ruar]', 'märz, mrz', 'apr[il]', mai, 'jun[i]', 'jul[i]', 'aug[ust]', 'sep[t|tember]', 'okt[ober]',
         'nov[ember]', 'dez[ember]']
numbers:
  {1: eins, 2: zwei, 3: drei, 4: vier, 5: fünf, 6: sechs, 7: sieben, 8: acht, 9: neun, 10: zehn, 11: elf, 12: zwölf,
   13: dreizehn, 14: vierzehn, 15: fünfzehn, 16: sechzehn, 17: siebzehn, 18: achtzehn, 19: neunzehn, 20: zwanzig,
   30: dreißig, 40: vierzig, 50: fünfzig, 60: sechzig, 70: siebzig, 80: achtzig, 90: neunzig, 100: 'hundert, einhundert',
   1000: 'tausend, eintausend'}
compounds: [UNITundTENS]
ordinals: {2: 'zweite[n]', 4: 'vierte[n]', 6: 'sechste[n]'}
currencies:
  CHF: schweizer franken, franken
token_patterns:
  - {concept: share, tokens: [{ORTH: {REGEX: '^(stamm|namen|inhaber|stuck|nennwert)\w*aktien?$'}}]}
  - {concept: terms_ratio, tokens: [{ORTH: {REGEX: '^\w+verhaltnis(ses)?$'}}]}
concepts:
  the: der, die, das, den, dem, ihre, ihren, diese[r|s]
  a: ein, eine, einer, einen, einem
  of: von, der, des, in höhe von
  and: und, sowie
  or: oder, bzw
  to: zu, auf, zum, zur
  from: von, vom
  by: mit, durch
  on: am, vom, den, zum
  at: zu, zum
  in: in, im
  for: für, für jeweils, je, pro, gegen, auf je, auf jede
  each: je, jede[r|n|s], für jeweils, auf je, auf jede, je volle
  is: >-
    ist, sind, wird, werden, beträgt, betragen, lautet, beläuft sich auf, entspricht, wurde, liegt bei
  not: nicht, kein[e|en|er], ohne
  if: falls, wenn, sofern, sollte[n], im fall[e], soweit, vorausgesetzt
  example: beispiel[sweise|rechnung], indikativ[e|er], angenommen, vorläufig[e|er]
  where: wobei, dabei ist
  numbered: nr
  article: ziffer[n], abschnitt[e], absatz, abs, anhang
  weekday: montag, dienstag, mittwoch, donnerstag, freitag
  million: million[en], milliarde[n], mio, mrd
  percent_sign: prozent

  share: aktie[n], altaktie[n], anteil[e]
  preferred: vorzugsaktie[n], vorzüge, partizipationsschein[e], genussschein[e]
  old: alt[e|en|er], bestehende[n|r], bisherige[n|r], gehaltene[n], aktuelle[n|r], ursprüngliche[n|r], eingereichte[n], vor [der] (anpassung|zusammenlegung), bisher, altaktie[n], hält, halten, vor der (kapitalerhöhung|ausgabe), vor dem [aktien]split, vorher, vor (der|dieser) (maßnahme|kapitalmaßnahme|umwandlung|transaktion)
  new: >-
    neu[e|en|er], junge[n], angepasste[n|r], angepasst :, verbleibende[n], nach [der] (anpassung|zusammenlegung), zusammengelegte[n], nach dem [aktien]split, nach (der|dieser) (maßnahme|kapitalmaßnahme|umwandlung|transaktion), künftig, zukünftig, künftige[n|r]
  additional: zusätzliche[n], weitere[n]
  holder: aktionär[e|en|s], inhaber, anteilseigner[n]
  right: bezugsrecht[e|en|s], anrecht[e]
  other_security: wandelanleihe[n], wandelschuldverschreibung[en], optionsschein[e|en], optionsanleihe[n]
  receive: erhalten, erhält, berechtig(t|en), beziehen, bezug, gewährt, zugeteilt, entf(ällt|allen), bekommt, bekommen
  into: ersetzt durch, werden zu, wird zu, ergeben, ergibt
  count: anzahl [der|an], zahl der
  company: gesellschaft, unternehmen, emittent[in]
  announce: angekündigt, bekannt gegeben, bekanntgegeben, beschlossen, hat, mitgeteilt, vorgeschlagen, plant, beabsichtigt
  bidder: bieter[in], übernehmende[n] gesellschaft

  rights_issue: kapitalerhöhung (mit bezugsrecht[en]|gegen bareinlage[n]), bezugsrechtsemission, bezugsrechtskapitalerhöhung, barkapitalerhöhung, bezugsangebot
  capital_increase: kapitalerhöhung
  bonus_issue: kapitalerhöhung aus gesellschaftsmitteln, ausgabe von (gratis|berichtigungs|bonus)aktien, aktiendividende, stockdividende, kapitalberichtigung
  bonus_share: (gratis|berichtigungs|bonus)aktie[n]
  split: aktiensplit[s|t], split[s], aktienteilung, neueinteilung
  reverse_split: >-
    [aktien]zusammenlegung, zusammengelegt, zusammenzulegen, [aktien]konsolidierung, umgekehrte[r|n] aktiensplit, reverse [aktien]split
  special_dividend: (sonder|bonus|zusatz|jubiläums|super)(dividende[n]|ausschüttung[en]), (außerordentliche|zusätzliche)[n|r] (dividende|ausschüttung), bonus
  ordinary_dividend: (ordentliche|reguläre|normale|gewöhnliche)[n|r] dividende, (basis|regel|schluss|zwischen|jahres)dividende
  dividend: dividende[n], bardividende, gesamtdividende, gesamtausschüttung
  special: außerordentlich[e|en|er]
  ordinary: ordentlich[e|en|er], regulär[e|en|er]
  capital_repayment: (kapital|nennwert)(rückzahlung|rückerstattung|rückführung), nennwert(reduktion|herabsetzung), rückzahlung, (ausschüttung|rückzahlung) aus [den|der] kapitaleinlagereserve[n]
  capital_reduction: kapitalherabsetzung
  spin_off: abspaltung, aufspaltung, ausgliederung, abgespalten[e|en]
  share_distribution: sach(dividende|ausschüttung), ausschüttung von aktien, aktienausschüttung
  distribution: ausschüttung, ausschütten, ausgeschüttet
  merger: verschmelzung, fusion, verschmolzen, zusammenschluss
  takeover: übernahme[angebot[s|es]], (erwerbs|kauf|umtausch|tausch|pflicht|bar)angebot[s|es], öffentliche[s|n] angebot[s|es]
  offer: angebot[s|es]
  conversion: umwandlung, umgewandelt, wandlung, umtausch
  delisting: notierungseinstellung, einstellung der (notierung|börsennotierung), insolvenz[verfahren|verfahrens|plan], dekotierung, verstaatlichung, widerruf der zulassung
  name_change: namensänderung, umfirmierung, umbenennung, namenswechsel, änderung (des namens|der firma|der firmierung|des firmennamens), umfirmiert, umbenannt, firmiert, namens - und isin änderung
  isin_change: isin (änderung|wechsel|umstellung), änderung der isin, namens - und isin änderung
  other_matter: >-
    einführung (von|des|der|eines|einer|neuer), änderung[en] der (kontraktspezifikationen|handelsbedingungen|börsenordnung), handelskalender, handelszeiten,
    feiertag[e|sregelung], entgelt[e], preisverzeichnis[ses], positionslimit[e|s], handelsstart, handelsaufnahme von, block (geschäfte|trades), mindestgröße[n], (ausübungs|basis)preisintervalle, weekly options, wochenoptionen

  subscription_price: (bezugs|ausgabe|emissions|zeichnungs)(preis[es]|kurs[es])
  offer_price: (angebots|übernahme|kauf)preis[es], barabfindung, gegenleistung, bar(komponente|zahlung|betrag), [bare] zuzahlung
  price: preis[es], kurs[es]
  amount: betrag[s|es]
  in_cash: in bar, bar
  disadvantage: dividendennachteil[s]
  not_entitled: nicht (dividendenberechtigt|gewinnberechtigt), keinen anspruch auf
  nominal: nennwert[s|es], nennbetrag, grundkapital[s], nominalwert
  total: insgesamt, gesamt[e|en], gesamtdividende, gesamtausschüttung
  closing_price: >-
    [offizielle[r|n]] (schlusskurs[es]|schlusspreis[es]|schlussauktionspreis[es]|schlussauktionskurs), aktienkurs[es], aktienpreis[es], referenzpreis
  cum_price: cum (preis|kurs)
  ex_price: ex (preis|kurs)
  right_value: wert des bezugsrechts, bezugsrechtswert
  exchange_rate: wechselkurs[es], umrechnungskurs
  fraction: bruchteil[e], spitzen

  option: >-
    [aktien]option[en], [aktien]optionskontrakt[e|s|en|es]
  future: >-
    [aktien] future[s] [kontrakt[e|s|en|es]], aktienfuture[s]
  dividend_future: >-
    [aktien]dividenden future[s] [kontrakt[e|s|en|es]], future[s] [kontrakt[e|s|en|es]] auf [die] [aktien]dividenden, dividendenfuture[s]
  contract: kontrakt[e|s|en|es], produkt[e|en], serie[n]
  product_code: produkt[ ]kürzel, produktcode, kürzel, produkt id
  rulebook: kontraktspezifikationen für futures kontrakte und optionskontrakte
  lot: kontraktgröße[n], handelseinheit, standardkontraktgröße
  standard: standardkontraktgröße
  strike: (basis|ausübungs)preis[e|en|es]
  settlement_price: >-
    [tägliche[n|r]] abrechnungspreis[e|en|es], settlement preis[e]
  position: position[en]
  open_interest: offene[n|r] positionen
  order: order[s], quotes, aufträge
  underlying: basiswert[s|es], basisinstrument[s]
  basket: basket[s], [aktien]korb[s]
  expiry_word: verfall[monat|termin], fälligkeit, laufzeit

  factor: r [-] faktor[s], anpassungsfaktor[s], faktor
  terms_ratio: >-
    verhältnis[ses]
  adjust: anpassung[en], angepasst, anzupassen, anpassungsverfahren[s]
  ratio_method: r [-] faktor (methode|verfahren), ratio methode
  package_method: basket (methode|verfahren), (korb|paket)methode
  fair_value: (theoretische[n|r]|faire[n|r]|theoretische[n|r] faire[n|r]) wert[e|es], fair value [methode]
  intrinsic_value: innere[n|r] wert[e|es]
  multiply: multipli(ziert|zierte|zierten|kation|zieren)
  divide: dividiert[e|en], geteilt[e|en], division
  subtract: abgezogen, (vermindert|reduziert) um
  minus: abzüglich
  plus: zuzüglich, zusätzlich (zur|zu), neben
  round: gerundet, rundung
  decimal: (dezimal|nachkomma)stelle[n], stellen nach dem komma
  whole: ganze[n] (zahl[en]|aktien|stücke), ganzzahlig
  unchanged: unverändert
  change: ändert, ändern, geändert, erhöht, reduziert, gesenkt
  result: anpassungsergebnis[se], ergebnis[se] der anpassung
  formula: formel, wie folgt, folgendermaßen

  ex_label: ex [dividenden] (tag[es]|datum|termin), extag, ex (dividende|bezugsrecht)
  cum_label: >-
    [letzte[r|n]] cum [dividenden] (tag[es]|handelstag[es]|datum), letzte[r|n] handelstag cum
  effective_label: wirksamkeitsdatum, stichtag, datum der anpassung, anpassungstag, wirksamkeitstag, tag der wirksamkeit
  effective: mit wirkung (zum|vom|ab [dem]), wirksam [zum|am|ab|wird], ab [dem]
  closing: (nach|bei|zum|mit) [dem] (handelsschluss|börsenschluss|handelsende|geschäftsschluss)
  day_before: (handelstag|börsentag) vor, vortag
  last_trading: letzte[r|n] handelstag
  issue_label: ausstellung[s]datum, veröffentlichungsdatum
  date_word: datum
  other_date: hauptversammlung, generalversammlung, (bezugs|annahme|angebots)frist, zahltag, zahlbar, valuta, geschäftsjahr[es], pressemitteilung
  page_heading: kapitalmaßnahmen
  unknown: wird [noch] (bekannt gegeben|bekanntgegeben|mitgeteilt), noch nicht (bekannt|fest|festgelegt), noch offen, steht noch nicht fest

  amended: korrektur, korrigiert[e|er|en], aktualisierung, aktualisiert, berichtigung, erhöht[e|es|en], verschoben, nunmehr, geänderte[n|s|r], nachgebessert[e|es], richtig
  superseded: statt, anstatt, anstelle (von|des|der), ursprünglich, zuvor, vormals, irrtümlich, fälschlich[erweise], und nicht, damals, seinerzeit
  cancel: abgesagt, absage, zurückgezogen, zurückgenommen, rücknahme, gescheitert, erloschen, aufgehoben, widerrufen, annulliert, stornierung, gestrichen, zurückzieht, zurückziehen, hinfällig
  not_proceed: nicht [mehr] (vollzogen|durchgeführt|zustande|stattfinden|ausgezahlt|weiterverfolgt), nicht (ausgeschüttet|gezahlt|statt)
  worthless: wertlos, keinen [positiven|rechnerischen] wert

  company_label: >-
    (gesellschaft|unternehmen|emittent) :
  action_label: >-
    [kapital]maßnahme [:]
  subject_label: >-
    betreff :
  contracts_label: betroffene (produkte|kontrakte)
  notice_word: rundschreiben[s], kapitalmaßnahme[n][ ]information
  reference: siehe, bezug nehmend, bezugnehmend, im anschluss an, ergänzend zu[m], in ergänzung, verweis, gemäß, vgl
  heading: zusammenfassung, kontakt, empfänger, zielgruppe[n], anhänge, regelwerk, pro(c|z)edere, einführung, marktstatus, vendoren, handelsteilnehmer
  page_end: markt statusfenster gibt hinweise
  today: >-
    heute, heutige[n|r]
  into_result: >-
    dh, somit
  was: >-
    war
  lapses: >-
    entfällt, entfallen, findet nicht statt, unterbleibt, hinfällig
  filler: >-
    auf den (namen|inhaber) lautende[n|r]
  adjusted: >-
    angepasste[n|r]
  likewise: >-
    ebenso, ebenso wie
  now: >-
    jetzt
  all: >-
    alle[r|n], beide[r|n]
  as: >-
    als, in form (einer|von), entfallen auf
  flexible: >-
    flexible[n|r]
  introduced: >-
    eingeführt, nachfolgekontrakt, nachfolge(kontrakt|kontrakts|kontraktes|kontrakte|produkt|produkts)
  past: >-
    bereits (gezahlt|ausgeschüttet)[e|en], bereits
  page: >-
    seite
  first_version: >-
    (ursprüngliche|erste) (mitteilung|information|meldung|fassung), mitteilung
  discount: >-
    abschlag, prämie
  sum: >-
    [gewichtete[n]] summe
  after_issue: >-
    nach der (kapitalerhöhung|ausgabe)
  consists: >-
    aus
  under_name: >-
    unter (dem|der|diesem|dieser|ihrem|ihrer) [neuen] (namen|firma), firmiert [künftig] (als|unter), firmiert in zukunft als
  last_year: >-
    vorjahr
  rest: >-
    restliche[n], während, übrige[n]
  after: >-
    nach, danach, nachher
  settle: >-
    abgerechnet, ausgeglichen, barausgleich, glattgestellt, abzurechnen
  slip: >-
    schreibfehler, tippfehler, übertragungsfehler
  irrelevant: >-
    ohne (bedeutung|belang), (spielt|spielen) keine rolle, unerheblich, nur zur orientierung, außer betracht, unberücksichtigt, nicht berücksichtigt
  like: >-
    wie (bei|für)
  replaces: >-
    ersetzt
  keeps: >-
    behalten, behält, bleibt, unverändert, weiterhin
  refers: >-
    beziehen sich, bezieht sich, lauten auf
  at_most: >-
    höchstens, maximal
  but: >-
    sondern
