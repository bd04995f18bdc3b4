language: pt
decimal_mark: ','
common_words: >-
  de do da dos das o a os as e em no na nos nas um uma para por com que ao aos será serão são é não pelo pela cada após
months: [janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro]
numbers:
  {2: 'dois, duas', 3: três, 4: quatro, 5: cinco, 6: seis, 7: sete, 8: oito, 9: nove, 10: dez, 11: onze, 12: doze, 13: treze,
   14: 'catorze, quatorze', 15: quinze, 16: dezasseis, 17: dezassete, 18: dezoito, 19: dezanove, 20: vinte, 30: trinta,
   40: quarenta, 50: cinquenta, 60: sessenta, 70: setenta, 80: oitenta, 90: noventa, 100: cem, 1000: mil}
compounds: [TENS e UNIT]
ordinals: {2: segunda, 4: quarta, 8: oitava}
concepts:
  the: o, a, os, as, este, esta
  a: um, uma
  of: de, do, da, dos, das
  and: e, bem como
  or: ou
  to: para, a, ao, aos
  from: de
  by: por, pelo, pela, com
  on: em, de, [no|do] dia, a
  at: a, ao
  in: em, no, na
  for: por, em troca de, para cada
  each: cada, para cada, cada (grupo|lote) de
  is: é, são, será, serão, foi, igual a, fixado em, ascende a, passa a ser, passará a ser
  not: não, nenhum[a], sem
  if: se, caso, no caso de
  example: exemplo, a título indicativo
  where: onde, em que
  numbered: n º, nº, n °, n . º
  article: artigo, anexo
  weekday: (segunda|terça|quarta|quinta|sexta) feira
  million: milhão, milhões

  share: (ação|ações|acção|acções) [ordinária[s]]
  preferred: (ação|ações|acção|acções) preferencia(l|is)
  old: antig(a|as|o|os), existente[s], detida[s], a[c]tua(l|is), anterior[es], antes do ajustamento, antes
  new: nov(a|as|o|os), ajustad(o|a|os|as), após [o] ajustamento
  additional: adiciona(l|is), gratuita[s]
  holder: a[c]cionista[s], titulares
  right: direito[s] [de subscrição|de preferência]
  other_security: obrigações convertíveis
  receive: receb(e|em|erá|erão|er), subscrever, (dá|dão|confere|conferem) direito, atribuída[s]
  into: (convertida|dividida|reagrupada|agrupada|desdobrada)[s] em, (substituída|trocada)[s] por, (dará|darão) (lugar|origem) a
  count: número de
  company: sociedade, empresa, emitente
  announce: anunciou, deliberou, aprovou, comunicou
  bidder: oferente

  rights_issue: aumento de capital (com|reservado a) (direito[s] de (preferência|subscrição)|a[c]cionistas), emissão de direitos
  capital_increase: aumento (de|do) capital [social]
  bonus_issue: aumento (de|do) capital por incorporação de reservas, atribuição gratuita
  split: desdobramento, fra[c]cionamento, divisão de (ações|acções)
  reverse_split: reagrupamento, agrupamento
  special_dividend: dividendo (extraordinário|especial), dividendo (complementar|adicional), distribuição de reservas [livres]
  ordinary_dividend: dividendo (ordinário|regular)
  dividend: dividendo[s]
  special: extraordinário, complementar
  ordinary: ordinário
  capital_repayment: (reembolso|restituição|devolução) de capital
  capital_reduction: redução (de|do) capital
  spin_off: cisão
  share_distribution: (distribuição|dividendo) em espécie, distribuição de (ações|acções)
  distribution: distribuição
  merger: fusão
  takeover: oferta pública [de aquisição|de troca], opa
  offer: oferta
  conversion: conversão
  delisting: exclusão (de|da) negociação, insolvência, perda da qualidade de sociedade aberta
  name_change: (alteração|mudança) (de|da) (denominação|firma|nome) [social]
  isin_change: alteração (de|do) [código] isin
  other_matter: lançamento, calendário, horário de negociação, preçário, introdução de

  subscription_price: preço [unitário] de (subscrição|emissão)
  offer_price: contrapartida, preço da oferta
  price: preço[s]
  amount: montante, valor
  in_cash: em (dinheiro|numerário)
  nominal: valor nominal, capital social
  total: total
  closing_price: (preço|cotação) [oficial] de fecho
  cum_price: preço cum [evento|dividendo|direitos], preço (da ação|da acção|) com direito[s], preço antes do evento
  ex_price: preço [teórico] ex [evento|dividendo|direitos]
  right_value: valor do direito
  exchange_rate: taxa de câmbio

  option: >-
    [contrato[s] de] (opção|opções) [sobre (ações|acções)]
  future: >-
    [contrato[s] de] futuro[s] [sobre (ações|acções)]
  dividend_future: >-
    [contrato[s] de] futuro[s] sobre dividendos
  contract: contrato[s], série[s]
  product_code: código[s]
  lot: (dimensão|tamanho) (do|dos) (contrato|lote)[s], lote[s], unidade de negociação, multiplicador
  strike: preço[s] de exercício
  settlement_price: preço[s] de (liquidação|referência) [diári(o|a|os)]
  position: posiç(ão|ões) [abertas|em aberto]
  order: ordens
  underlying: >-
    [a[c]tivo] subjacente
  basket: cabaz, pacote
  expiry_word: vencimento, maturidade

  factor: (rácio|fa[c]tor) de ajust(e|amento)
  ratio: rácio
  terms_ratio: (na proporção|à razão) de, (relação|rácio) de troca
  adjust: ajustamento[s], ajuste[s], serão ajustados, será ajustad(o|a)
  ratio_method: método (do|de) (rácio|ratio)
  package_method: método (do|de) (cabaz|pacote)
  fair_value: justo valor
  intrinsic_value: valor intrínseco
  multiply: multiplica[r|rá], multiplica(do|da|dos|das|ndo)
  divide: dividi(r|rá|do|da|dos|das|ndo)
  minus: menos
  plus: mais, (para além|além) (do|de), acrescid(o|a) de
  round: arredonda(do|da|dos|das|mento)
  decimal: casa[s] decima(l|is)
  whole: >-
    [número] inteiro [mais próximo], unidade [mais próxima]
  unchanged: inalterad(o|a|os|as)
  change: passa, passará, alterad(o|a)
  formula: fórmula

  ex_label: data [de] ex [dividendo|direitos], ex (dividendo|direitos)
  cum_label: último dia [de negociação] (cum|com direito[s])
  effective_label: data (efe[c]tiva|de eficácia|de efeito[s]|de entrada em vigor|de produção de efeitos)
  effective: a partir (de|do dia), com efeito[s] (a|em|a partir de)
  closing: (após o|no) (fecho|encerramento|final) [da sessão|do mercado|da negociação|dos negócios|da sessão de negociação]
  day_before: dia [útil|de negociação] anterior
  last_trading: último dia de negociação
  issue_label: data de (emissão|publicação)
  date_word: data
  other_date: assembleia [geral], pagamento, período de (subscrição|oferta)
  unknown: a (anunciar|confirmar|definir)

  amended: corre[c]ção, re[c]tificação, revist(o|a), adiad(o|a)
  superseded: em vez de, anteriormente, inicialmente
  cancel: cancela(do|da|mento), retirada, revogad(o|a)

  company_label: >-
    (sociedade|empresa|emitente) :
  action_label: >-
    (evento [societário|corporativo]|operação [societária]) :
  subject_label: >-
    assunto :
  contracts_label: >-
    contrato[s] :
  notice_word: aviso
  reference: referência, na sequência (do|de), ver
  heading: detalhes, sumário
  today: >-
    hoje
  was: >-
    era
  adjusted: >-
    ajustad(o|a|os|as)
  into_result: >-
    ou seja
  fraction: >-
    sobrantes, fra[c]ções
  all: >-
    todos, ambos
  as: >-
    a título de, como
  page: >-
    página
  settle: >-
    liquidad(os|as)
  nearest_whole: >-
    [número] inteiro mais próximo, unidade mais próxima
  after: >-
    depois, após
  keeps: >-
    mant(ém|êm), inalterado, mesmo
