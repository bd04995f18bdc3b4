language: it
decimal_mark: ','
common_words: >-
  di del della dei delle dell il la le lo gli i e che per con su sul sui sulle al alla alle ai all da dal dalla un una si sono nel nella
  ogni non viene come sarà saranno verrà verranno
months: ['gen[naio]', 'feb[braio]', 'mar[zo]', 'apr[ile]', 'mag[gio]', 'giu[gno]', 'lug[lio]', 'ago[sto]', 'set[tembre]',
         'ott[obre]', 'nov[embre]', 'dic[embre]']
numbers:
  {1: uno, 2: due, 3: tre, 4: quattro, 5: cinque, 6: sei, 7: sette, 8: otto, 9: nove, 10: dieci, 11: undici, 12: dodici,
   13: tredici, 14: quattordici, 15: quindici, 16: sedici, 17: diciassette, 18: diciotto, 19: diciannove, 20: venti,
   30: trenta, 40: quaranta, 50: cinquanta, 60: sessanta, 70: settanta, 80: ottanta, 90: novanta, 100: cento,
   200: duecento, 250: duecentocinquanta, 500: cinquecento, 1000: mille}
compounds: [(TENS|STEM)UNIT]
ordinals: {2: second(a|o), 3: terz(a|o), 4: quart(a|o), 5: quint(a|o), 6: sest(a|o), 8: ottav(a|o)}
currencies:
  USD: dollari [usa|statunitensi]
  CHF: franchi svizzeri
concepts:
  the: il, lo, la, le, gli, i, l, tale
  a: un, una
  of: di, d, del, dello, della, dei, degli, delle, dell
  and: e, ed, nonché
  or: o, oppure
  to: a, ad, al, alla, alle, ai, agli, all
  from: da, dal, dalla, dall, dai
  by: per, con, mediante
  on: del, dell, il, in data, [nel|del|il] giorno, su, sul, sui, sulle, sulla, sull
  at: a, al
  in: in, nel, nella, nell
  for: per, contro, in cambio di, a fronte di, in sostituzione di, in luogo di
  each: ogni, ciascun[a|o], cadauna, ogni (gruppo|blocco) di
  is: >-
    è, sono, sarà, saranno, viene, vengono, verrà, verranno, pari (a|ad), uguale a, ammonta a, risulta, è stat(o|a),
    (fissat|determinat|stabilit)(o|a) (in|a|al|per il), diventa, diventerà, diviene
  not: non, nessun[a|o], senza, né, alcun[a]
  if: se, qualora, (in|nel) caso [di|in cui], ove, laddove, a condizione che, eventual(e|i)
  example: esempio, a titolo (indicativo|esemplificativo), ipotizzando, indicativ(o|a), provvisori(o|a)
  where: dove, in cui
  numbered: n, nr, nn, n °, num
  article: art, artt, articol(o|i), comma, commi, lettera, allegato
  weekday: lunedì, martedì, mercoledì, giovedì, venerdì
  day_suffix: °, º
  million: milion(e|i), miliard(o|i)
  percent_sign: per cento

  share: azion(e|i) [ordinari(a|e)], titol(o|i), azion(e|i) ordinari(a|e) (e|o|e / o) di risparmio
  preferred: azion(e|i) (di risparmio|privilegiat(a|e)), di risparmio
  old: >-
    vecchi(a|e|o), possedut(a|e), detenut(a|e), esistent(e|i), in circolazione, attual(e|i), originari(o|a), precedente, ante [rettifica|raggruppamento|frazionamento],
    prima (della|del|dell) (rettifica|raggruppamento|frazionamento|operazione|aumento), pre [rettifica], portat(a|e) in adesione, apportat(a|e), non rettificat(o|i), convertit(a|e), prima, originari, originarie
  new: >-
    nuov(a|e|o|i), di nuova emissione, rettificat(o|a|i|e), post [rettifica|raggruppamento|frazionamento],
    dopo (la|il|l) (rettifica|raggruppamento|frazionamento|operazione|aumento), raggruppat(a|e), frazionat(a|e), di nuova generazione
  additional: ulterior(e|i), aggiuntiv(a|e), gratuit(a|e)
  holder: azionist(a|i), soci, possessori, titolari
  right: diritt(o|i) [di opzione|d'opzione]
  other_security: obbligazion(e|i) [convertibil(e|i)], warrant, prestito obbligazionario [convertibile]
  receive: >-
    ricev(e|ono|erà|eranno|ere), assegna(te|ta|zione|re), attribu(ite|ita|zione), sottoscriver(e|ne), spett(a|ano|erà|eranno),
    (dà|danno|darà|daranno) diritto, offert(e), riconosciut(e|a|o), ricevut(a|e)
  into: >-
    (convertit|frazionat|raggruppat|suddivis)(a|e) in, (sostituit|concambiat|scambiat)(a|e) (con|da|in), diventer(à|anno), corrispond(e|ono|erà|eranno)
  count: numero (di|delle|dei) , numero totale di
  company: società, emittente
  announce: comunica[to], deliberato, annunciato, approvato, proposto
  bidder: offerente, [società] incorporante
  bids: promoss(a|o) da, ha promosso, lanciat(a|o) da

  rights_issue: >-
    aumento [di capitale|del capitale] [sociale] (a pagamento|in opzione), aumento a pagamento (del|di) capitale [sociale], offerta in opzione
  capital_increase: aumento (di|del) capitale [sociale]
  in_option: in opzione
  bonus_issue: >-
    aumento [di capitale|del capitale] [sociale] (gratuito|a titolo gratuito), aumento gratuito (del|di) capitale [sociale], (assegnazione|attribuzione) gratuita
  bonus_share: azion(e|i) [ordinari(a|e)] gratuit(a|e)
  split: frazionamento [azionario]
  reverse_split: raggruppamento [azionario]
  special_dividend: dividend(o|i) (straordinari[o]|special(e|i)|aggiuntivo), distribuzione straordinaria [di riserve]
  ordinary_dividend: dividend(o|i) ordinari[o], acconto (sul|di) dividendo, saldo [del] dividendo
  dividend: dividend(o|i), cedola
  special: straordinari(o|a)
  ordinary: ordinari(o|a), ordinari, ordinarie
  capital_repayment: (rimborso|restituzione) [parziale] (di|del) capitale [sociale], rimborso
  capital_reduction: riduzione [volontaria] (di|del) capitale [sociale]
  spin_off: scissione [parziale] [proporzionale], scorporo
  share_distribution: >-
    (distribuzione|dividendo [straordinario]) in natura, distribuzione di azioni [proprie], dividendo [straordinario] in azioni
  distribution: distribuzione, distribuir(e|à)
  merger: fusione [per incorporazione], incorporazione
  takeover: opa, ops, opas, opasc, offerta pubblica [di acquisto|d'acquisto|di scambio|di acquisto e [di] scambio], acquisizione, offerta [pubblica] (volontaria|obbligatoria|totalitaria), obbligo di acquisto, diritto di acquisto
  offer: offerta
  conversion: conversione [obbligatoria|facoltativa]
  delisting: >-
    revoca (dalla|della|dalle) (quotazione|negoziazioni|negoziazione), fallimento, insolvenza, liquidazione (coatta|giudiziale), nazionalizzazione
  name_change: >-
    (cambio|modifica|variazione|cambiamento) [di|della] (denominazione|ragione) [sociale], nuova denominazione [sociale], ridenominat(a|e|i)
  isin_change: (cambio|modifica|variazione) [di|del] [codice] isin
  other_matter: >-
    modific(a|he) (al|del|alle|delle) (regolamento|istruzioni), modifiche regolamento, introduzione (di|del|dei|delle), ammissione (a|alle), avvio delle negoziazioni,
    manuale, calendario, orari di negoziazione, corrispettivi, revisione (periodica|dei lotti|del lotto), nuov(i|e) (contratti|scadenze), obblighi di quotazione, limiti di posizione, avvio (della negoziazione|negoziazioni), nuovi sottostanti, opzioni settimanali

  subscription_price: prezzo [unitario] di (sottoscrizione|emissione)
  offer_price: corrispettivo [unitario] [in denaro], prezzo (di|dell) (offerta|opa), conguaglio [in denaro], componente in (denaro|contanti)
  price: prezz(o|i)
  amount: importo, ammontare, quota, parte, componente
  in_cash: in (contanti|denaro)
  disadvantage: differenza di (godimento|dividendo), svantaggio di dividendo
  not_entitled: non (avranno|hanno|danno|daranno|attribuiscono) diritto (al|a), non (percepiranno|parteciperanno|beneficeranno), prive del diritto al, escluse dal
  nominal: valore nominale, nominali, sovrapprezzo, capitale sociale, valore di (liquidazione|recesso), recess(o|i)
  total: totale, complessiv(o|a|i|amente), controvalore
  closing_price: prezzo (ufficiale|di riferimento|di chiusura|dell'asta di chiusura|di asta di chiusura), ultimo prezzo
  cum_price: prezzo [ufficiale|di chiusura|di riferimento] cum [diritto|dividendo]
  ex_price: prezzo [teorico|ufficiale] ex [diritto|dividendo]
  right_value: valore [teorico] del diritto
  exchange_rate: tasso di cambio, cambio
  fraction: frazion(e|i), resti, spezzature

  option: contratt(o|i) di opzione, opzion(e|i) [su azioni], stock option[s], isoalfa
  future: >-
    [contratt(o|i)] [stock] future[s]
  dividend_future: >-
    [contratt(o|i)] [single stock|stock] dividend future[s], [contratt(o|i)] future[s] (su|sui) dividend(i|o)
  contract: contratt(o|i), serie, derivati, classe, classi
  product_code: codic(e|i) [di negoziazione|di classe|prodotto|classe], simbolo
  lot: lott(o|i) [minimo], numero di azioni sottostanti, dimensione del contratto, moltiplicatore
  strike: prezz(o|i) (di|d) esercizio, strike [price]
  settlement_price: prezz(o|i) di (chiusura|regolamento) giornalier(o|i), prezzi di (chiusura|regolamento), prezzo di regolamento
  final_price: prezzo (di liquidazione|di regolamento finale|finale di regolamento)
  position: posizion(e|i) [aperte]
  order: ordin(e|i), proposte
  underlying: sottostant(e|i)
  basket: paniere, pacchetto, basket
  expiry_word: scadenz(a|e)

  factor: (coefficiente|fattore) [di rettifica] [k]
  terms_ratio: rapporto [di (cambio|concambio|scambio|conversione|assegnazione|opzione|sottoscrizione|raggruppamento|frazionamento)], in ragione di, nella misura di, concambio
  adjust: rettific(a|he|are), impatto, intervent(o|i) [di rettifica], (saranno|verranno|vengono|sono) rettificat(i|e), (sarà|verrà|viene) rettificato
  ratio_method: metodo (del coefficiente|del rapporto|proporzionale)
  package_method: metodo (del|di) (paniere|pacchetto|basket), sostituzione del sottostante con un (paniere|basket)
  fair_value: valore teorico [equo], valore equo
  intrinsic_value: valore intrinseco
  multiply: moltiplic(a|herà|are|ato|ata|ati|ate|ando|azione)
  divide: divis(o|a|i|e|ione), divid(e|erà|ere|endolo)
  subtract: decurta(to|ti|zione), sottra(endo|zione|tto), (ridott|diminuit)(o|i) (di|dell|del), sottrarre
  minus: meno, al netto (di|del)
  plus: più, oltre (a|al|ad), in aggiunta (a|al)
  round: arrotonda(to|ta|ti|te|mento|menti)
  decimal: (cifra|cifre) decimal(e|i), decimal(e|i)
  whole: >-
    [numero] intero [più vicino|più prossimo], unità [più vicina|più prossima|intera]
  unchanged: invariat(o|a|i|e), immutat(o|i)
  change: passa, passerà, modificat(o|a), ridott(o|a), aumentat(o|a)
  formula: formula, come segue

  ex_label: data (di|dello) stacco, data ex, stacco [della cedola|cedola|del dividendo|del diritto|dei diritti], (negoziat|quotat)(e|o) ex [diritto|dividendo], primo giorno [di negoziazione] ex, primo giorno di quotazione ex [diritto|dividendo], staccat(a|o), ex (diritto|dividendo|cedola)
  cum_label: ultimo giorno [di negoziazione] cum [diritto|dividendo], data cum, ultima seduta cum
  effective_label: data (di|d) (efficacia|intervento|decorrenza), data (della|di) rettifica
  effective: a (partire|decorrere|far data) (da|dal|dall|dalla), con (efficacia|effetto|decorrenza) [dal|dall|da|il], efficac(e|i) [dal|il], (avrà|ha) (efficacia|effetto), produrrà effett(o|i) [dal|a partire dal], in vigore [dal]
  closing: >-
    (chiusura|termine|fine) (delle|della|dei|del) (negoziazioni|seduta [di negoziazione|di borsa]|contrattazioni|giornata [di negoziazione]|mercati|mercato), serata, sera, (conclusa|chiusa|terminata) la seduta, (a|di) fine (seduta|giornata), dopo la seduta, a mercato chiuso, a mercati chiusi
  day_before: (giorno|seduta) [di borsa aperta|di negoziazione|lavorativo] (precedente|antecedente)
  last_trading: ultimo giorno di negoziazione
  issue_label: data di pubblicazione
  date_word: data
  other_date: pagamento, pagabile, assemblea, periodo di (adesione|offerta|sottoscrizione|opzione), comunicato stampa, valuta, godimento, esercizio
  unknown: da (definire|comunicare|confermare|determinare), (sarà|saranno|verrà|verranno) (comunicat|res)(o|a|i|e) [not(o|a|i|e)], non [è|sono] ancora

  amended: errata corrige, correzione, aggiornamento, (incrementat|rivist|corrett|posticipat|rinviat|elevat)(o|a), rilancio, deve intendersi, a (parziale) (modifica|rettifica), annulla e sostituisce, incremento
  superseded: anziché, invece (di|del|che), in luogo (di|del), precedentemente [indicat(o|a)|comunicat(o|a)], originariamente, inizialmente, erroneamente, e non, in origine, in luogo (degli|dei|del|della|delle), origine, allora (ipotizzat|previst|indicat|propost|annunciat)(o|a)
  cancel: annulla(to|ta|mento), revoca[to|ta], ritir(o|ato|ata), decadut(a|o), inefficac(e|ia), cancellazione, rinuncia[to]
  not_proceed: non (avrà|avranno) [più] luogo, non (procedere|dare corso|dar corso|darà corso), non si è perfezionata
  worthless: valore (nullo|pari a zero), priv(o|i) di valore

  company_label: >-
    società :, società oggetto [:] dell'avviso [:], emittente :
  action_label: >-
    termini dell'operazione, (operazione|evento|tipo di operazione) :
  subject_label: >-
    oggetto :
  notice_word: avvis(o|i) [di borsa [italiana]]
  reference: riferiment(o|i), (si veda|si vedano|vedi|cfr), (facendo|fa) seguito, a seguito, di cui, come (descritto|comunicato|indicato), (ad|a) integrazione
  heading: >-
    mittente del comunicato, testo del comunicato, disposizioni della borsa, si veda allegato, dettagli, descrizione, oggetto, modalità
  today: >-
    oggi, odiern(a|o)
  into_result: >-
    ossia, cioè, ovvero, vale a dire
  was: >-
    era
  adjusted: >-
    rettificat(o|a|i|e)
  now: >-
    ora
  likewise: >-
    così come, come pure
  valued: >-
    valorizza
  all: >-
    tutti, tutte, entrambi
  as: >-
    a titolo di, come, quale, sotto forma di, costituisc(e|ono), (ha|hanno) natura di, a titolo
  variation_margin: >-
    margin(e|i) di variazione
  past: >-
    già (staccat|pagat|distribuit)(o|a), già, già quotat(i|e)
  page: >-
    pagina, pag [.]
  filler: >-
    godimento regolare
  discount: >-
    sconto, premio
  sum: >-
    somma [ponderata]
  after_issue: >-
    dopo l'(emissione|assegnazione)
  not_done: >-
    nessun intervento
  under_name: >-
    (assumerà|assume) la [nuova] denominazione [di]
  rest: >-
    restant(e|i), rimanent(e|i), mentre, restanti
  after: >-
    dopo, successivamente
  settle: >-
    liquidat(i|e|o|a), regolat(i|e) (in contanti|per contanti), chius(i|e) (al|anticipatamente), chiusura anticipata
  slip: >-
    errore materiale, refuso
  nearest_whole: >-
    [numero] intero (più vicino|più prossimo), unità (più vicina|più prossima)
  irrelevant: >-
    non (rileva|rilevano), irrilevant(e|i), a titolo (indicativo|informativo)
  like: >-
    come per, al pari (di|dei|delle), analogamente (ai|alle)
  replaces: >-
    sostituisce, annulla e sostituisce
  keeps: >-
    invariat(o|a|i|e), manterr(à|anno), conserver(à|anno), conserva[no], mantengono, mantiene, stesso, medesimo, resta, rimane
  at_most: >-
    massimo, non superiore a
  but: >-
    bensì
