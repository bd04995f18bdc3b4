language: fr
decimal_mark: ','
common_words: >-
  le la les de des du d l et en un une pour par sur au aux est sont sera seront dans que qui ce cette ces à ne pas avec après été
months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
numbers:
  {2: deux, 3: trois, 4: quatre, 5: cinq, 6: six, 7: sept, 8: huit, 9: neuf, 10: dix, 11: onze, 12: douze, 13: treize,
   14: quatorze, 15: quinze, 16: seize, 17: dix sept, 18: dix huit, 19: dix neuf, 20: vingt, 21: vingt et un(e|), 30: trente,
   40: quarante, 50: cinquante, 60: soixante, 80: quatre vingts, 100: cent, 1000: mille}
compounds: [TENS UNIT]
ordinals: {2: deuxième, 4: quatrième, 5: cinquième, 8: huitième}
concepts:
  the: le, la, les, l, ce, cette, ses, son
  a: un, une
  of: de, d, du, des
  and: et, ainsi que
  or: ou
  to: à, au, aux
  from: de, du
  by: par, avec
  on: le, du, au, en date du
  at: à, au
  in: en, dans
  for: pour, par, contre, en échange (de|d)
  each: chaque, chacune, toute, chaque (groupe|lot|tranche) de
  is: >-
    est, sont, sera, seront, égal[e] à, s'élève à, s'établit à, (fixé|fixée) (à|au), ressort à, a été, soit, devient, étant [égal à]
  not: pas, aucun[e], sans, ni, non
  if: si, (en|dans le) cas, au cas où, sous réserve
  example: exemple, à titre (indicatif|d'illustration)
  where: >-
    où :, avec :
  numbered: n °, no, nº
  article: article[s], annexe
  weekday: lundi, mardi, mercredi, jeudi, vendredi
  day_suffix: er
  million: million[s], milliard[s]

  share: action[s] [ordinaire[s]], titre[s]
  preferred: action[s] (de préférence|à dividende prioritaire)
  old: ancien[ne|nes|s], existante[s], détenue[s], actuel[le|les], possédée[s], apportée[s], avant [l] ajustement, initial[e], avant
  new: nouvel[le|les], nouveau[x], ajusté[e|s|es], après [l] (ajustement|regroupement), regroupée[s]
  additional: supplémentaire[s], gratuite[s], additionnelle[s]
  holder: actionnaire[s], porteur[s], détenteur[s]
  right: droit[s] [préférentiel[s]] [de souscription], dps
  other_security: obligation[s] [convertible[s]], bon[s] de souscription, bsa, océane[s]
  receive: recevr(a|ont), reçoi(t|vent), recevoir, souscrire, (donne|donnent|donnera|donneront|donnant) droit, permett(ent|ront|ant), attribuée[s]
  into: (divisée|regroupée|convertie)[s] en, (échangée|remplacée)[s] (contre|par), deviendr(a|ont)
  count: nombre (de|d)
  company: société, émetteur
  announce: annoncé, décidé, proposé, approuvé
  bidder: initiateur, société absorbante

  rights_issue: augmentation de capital avec [maintien du|maintien des] (droit[s] préférentiel[s] de souscription|dps), émission de droits
  capital_increase: augmentation de capital
  bonus_issue: attribution (gratuite|d'actions gratuites), augmentation de capital par incorporation de réserves
  bonus_share: action[s] [nouvelle[s]] gratuite[s]
  split: division [du nominal|des actions|de la valeur nominale|d'actions], fractionnement
  reverse_split: regroupement [d'actions]
  special_dividend: (dividende|distribution) (exceptionnel[le]|extraordinaire|spécial[e]), dividende (complémentaire|supplémentaire)
  ordinary_dividend: dividende (ordinaire|annuel), acompte sur dividende, solde du dividende
  dividend: dividende[s]
  special: exceptionnel[le]
  ordinary: ordinaire
  capital_repayment: remboursement [de capital|d'apport|du capital|de prime], remboursant, rembourser[a]
  capital_reduction: réduction (de|du) capital
  spin_off: scission
  share_distribution: (distribution|dividende) [exceptionnel[le]] en nature, distribution [exceptionnelle] d'actions
  distribution: distribution
  merger: fusion [absorption|par absorption]
  takeover: offre publique [d'achat|d'échange|de retrait|mixte], opa, ope, retrait obligatoire
  offer: offre
  conversion: conversion
  delisting: radiation, liquidation judiciaire, retrait de la cote, faillite
  name_change: changement de (nom|dénomination) [sociale], nouvelle dénomination [sociale], renommée
  isin_change: changement (de|d|du) [code] isin
  other_matter: lancement, nouvelle[s] classe[s], calendrier, horaires, jours fériés, tarification, modification des règles, introduction (de|d), animation de marché, (options|échéances) hebdomadaires, apporteurs de liquidité

  subscription_price: prix [unitaire] (de souscription|d'émission)
  offer_price: prix (de l'offre|d'offre|offert), soulte, contrepartie
  price: prix, cours
  amount: montant
  in_cash: en (numéraire|espèces)
  not_entitled: ne (donneront|donnent|ouvrent|ouvriront) pas droit (au|à), n'auront pas droit au
  nominal: valeur nominale, nominal, capital social
  total: total[e], global
  closing_price: cours de (clôture|référence) [officiel], dernier cours
  cum_price: (cours|prix) [de clôture] cum [événement|dividende|droit|event], cours avant (détachement|opération|événement), cours (droit|dividende|coupon) attaché, cours avant (événement|opération|détachement)
  ex_price: (cours|prix) [théorique] ex [droit|dividende|événement]
  right_value: valeur [théorique] du (droit|dps)
  exchange_rate: taux de change

  option: >-
    [contrat[s] d|classe[s] d] option[s] [sur action[s]]
  future: contrat[s] à terme [sur action[s]], future[s] [sur action[s]]
  dividend_future: (contrat[s] à terme|future[s]) sur dividende[s]
  contract: contrat[s], série[s], classe[s]
  product_code: mnémonique[s], code[s] [mnémonique]
  lot: quotité[s] [de négociation], taille (du|des|de) (contrat|lot)[s]
  strike: prix d'exercice
  settlement_price: (cours|prix) de (compensation|règlement) [quotidien[s]]
  final_price: cours de liquidation
  position: position[s] [ouverte[s]]
  order: ordre[s]
  underlying: sous jacent[e]
  basket: panier
  expiry_word: échéance[s]

  factor: (ratio|coefficient|facteur) d'ajustement
  ratio: ratio
  terms_ratio: parité [d'échange|de souscription], à raison (de|d), rapport d'échange, sur la base (de|d)
  adjust: ajustement[s], seront ajusté[e]s, sera ajusté[e]
  ratio_method: méthode (du|de|des) ratio[s]
  package_method: méthode (du|de) (panier|package)
  fair_value: juste valeur, valeur théorique
  intrinsic_value: valeur intrinsèque
  multiply: multipli(era|er|é|ée|és|ées|ant)
  divide: divis(era|er|é|ée|és|ées|ant)
  minus: moins, diminué (du|de)
  plus: plus, en (plus|complément|sus) (du|de|d), outre
  round: arrondi[e|s|es]
  decimal: décimale[s]
  whole: >-
    [nombre] entier [le plus proche], unité [la plus proche], action entière
  nearest_cent: centime [d'euro] le plus proche
  unchanged: inchangé[e|s|es]
  change: passe, passera, modifié[e], porté[e]
  formula: formule, comme suit

  ex_label: date (de|du) détachement, date ex [dividende|droit], détaché[s], détachement, ex (coupon|dividende|droit)
  cum_label: dernier jour [de négociation|de cotation] (cum|avec droit|droit attaché)
  effective_label: date (d'effet|effective|de prise d'effet|d'entrée en vigueur)
  effective: à (compter|partir) (du|de), avec effet (au|le|du), prendra effet
  closing: >-
    (après|à) la (clôture|fermeture) [de la séance|des marchés|du marché|des négociations|de bourse], à l'issue de la séance, au soir du, après (bourse|clôture)
  day_before: (jour|séance) [de bourse|ouvré] précédant, veille
  last_trading: dernier jour de (négociation|cotation)
  issue_label: date (de publication|d'émission)
  date_word: date
  other_date: assemblée [générale], paiement, mis en paiement, période (de souscription|d'offre), date d'arrêté
  unknown: à (confirmer|déterminer|préciser), sera (communiquée|annoncée|communiqué)

  amended: rectificatif, correction, corrigé[e], relevé[e], révisé[e], reporté[e], désormais, mise à jour, surenchère, annule et remplace
  superseded: au lieu (de|du|d), initialement, précédemment, et non
  cancel: annul(é|ée|ation), retiré[e], caduque, abandon[né|née], renoncé, sans suite
  not_proceed: n'aura pas lieu, ne sera pas (réalisée|versé)

  company_label: >-
    (société|émetteur) :
  action_label: >-
    (opération [sur titre[s]]|ost|événement|nature de l'opération) :
  subject_label: >-
    objet :
  contracts_label: >-
    contrat[s] [concerné[s]] :
  notice_word: avis, bulletin [de paris], notice
  reference: référence[s], (suite|faisant suite) (à|au), voir, remplace
  heading: détails, sommaire, résumé, modalités, opération sur titre[s]
  today: >-
    aujourd'hui, ce (jour|soir)
  into_result: >-
    soit
  was: >-
    était
  adjusted: >-
    ajusté[e|s|es]
  fraction: >-
    rompus
  likewise: >-
    de même que
  all: >-
    tous, toutes
  as: >-
    à titre (de|d), sous forme (de|d), comme, en tant que
  variation_margin: >-
    (marge[s] de variation|appel[s] de marge)
  past: >-
    déjà (versé|détaché)
  page: >-
    page
  sum: >-
    somme [pondérée]
  under_name: >-
    sous (le|la|ce|cette|son|sa) [nouveau|nouvelle] (nom|dénomination) [de]
  rest: >-
    tandis que, solde
  settle: >-
    dénoué[e][s], réglé[e]s en espèces
  nearest_whole: >-
    [nombre] entier le plus proche, unité la plus proche
  after: >-
    après
  keeps: >-
    conserv(é|e|ent|era|eront), inchangé, reste, demeure, même
