"""A notice with its reading typed out, so that the output is tested apart from the parser."""

from extractor.model import Notice

TEXT = """Avviso n. 4410

Valbruna Porti S.p.A.: aumento di capitale

Sono offerte 3 azioni nuove ogni 8 possedute, al prezzo di 1,25 euro.

{filler}

Valbruna Porti S.p.A.: capital increase

Holders are offered 3 new shares for every 8 held, at EUR 1.52 each.

The shares trade without the right from 18 March 2024.
""".format(filler="\n\n".join(f"Nota {number}: le posizioni restano aperte." for number in range(40)))

EVENT = {
    "type": "rights_issue",
    "company": "Valbruna Porti S.p.A.",
    "isin": "IT0009990018",
    "last_cum_date": "2024-03-15",
    "ex_date": "2024-03-18",
    "method": "ratio",
    "terms": {"ratio": {"receive": "3", "per": "8"}, "subscription_price": {"amount": "1.25", "currency": "EUR"}},
    "contracts": [{"code": "VBP", "kind": "option", "lot": "500"}],
    "formulas": [{"target": "factor", "expression": "(8 * cum_price + 3 * 1.25) / (11 * cum_price)"}],
    "needs": ["cum_price"],
}


def typed(**event):
    return Notice.model_validate({"events": [EVENT | event]})


def reading(document):
    """The reading of TEXT, in whatever kind of file it came."""

    def at(quote, language):
        start = document.text.index(quote)
        return document.evidence(start, start + len(quote), f"{language}.test", language)

    prices = [at("1,25 euro", "it"), at("EUR 1.52", "en")]
    conflict = {
        "code": "language_conflict",
        "severity": "error",
        "field": "events.0.terms.subscription_price",
        "message": "The price is 1.25 in Italian and 1.52 in English.",
        "passages": prices,
    }
    evidence = {
        "number": [at("4410", "it")],
        "events.0.terms.ratio": [at("3 azioni nuove ogni 8", "it"), at("3 new shares for every 8", "en")],
        "events.0.terms.subscription_price": prices[:1],
        "events.0.ex_date": [at("18 March 2024", "en")],
        "events.0.last_cum_date": [{"derived": "the trading day before the ex date"}],
    }
    findings = [{"code": "remark", "severity": "info", "message": "No ISIN is printed."}, conflict]
    header = {"status": "review", "venue": "borsa_italiana", "number": "4410", "issue_date": "2024-03-11"}
    return Notice.model_validate(
        header | {"source": document.source, "events": [EVENT], "evidence": evidence, "findings": findings}
    )
