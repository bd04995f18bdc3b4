from datetime import date
from decimal import Decimal

import pytest

from extractor.parsing.lexis.phrases import expand
from extractor.parsing.rulebook import load_rulebook


def units(text, concept, language="en"):
    return [unit for unit in load_rulebook().stream(text, language).units if concept in unit.concepts]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "Monday, May 3rd, 2021"),
        ("en", "3rd of May 2021"),
        ("en", "03-May-21"),
        ("en", "2021-05-03"),
        ("de", "03.05.2021"),
        ("de", "3. Mai 2021"),
        ("it", "lunedi' 3 maggio 2021"),
        ("fr", "3 mai 2021"),
        ("pt", "3 de maio de 2021"),
        ("nl", "maandag 3 mei 2021"),
    ],
)
def test_spellings_of_a_date(language, text):
    assert [unit.day for unit in units(text, "date", language)] == [date(2021, 5, 3)]


@pytest.mark.parametrize("text", ["31 February 2021", "section 2.6.10", "DEC21", "Sep 21 28.00"])
def test_what_is_no_date(text):
    assert units(text, "date") == []


@pytest.mark.parametrize(
    ("language", "text", "amount", "currency"),
    [
        ("en", "EUR 2.15", "2.15", "EUR"),
        ("en", "2,15 euro", "2.15", "EUR"),
        ("en", "€2.15", "2.15", "EUR"),
        ("en", "35 eurocents", "0.35", "EUR"),
        ("en", "185p", "185", "GBX"),
        ("en", "GBp 642.50", "642.50", "GBX"),
        ("en", "1,156 pence", "1156", "GBX"),
        ("en", "CHF 1'250.50", "1250.50", "CHF"),
        ("it", "Euro 1,156", "1.156", "EUR"),
        ("de", "EUR 1.250,75", "1250.75", "EUR"),
    ],
)
def test_spellings_of_money(language, text, amount, currency):
    assert [(unit.number, unit.currency) for unit in units(text, "money", language)] == [(Decimal(amount), currency)]


@pytest.mark.parametrize(
    ("language", "text", "number"),
    [
        ("en", "twenty-five", 25),
        ("en", "fifteen (15)", 15),
        ("en", "two hundred", 200),
        ("it", "ventotto", 28),
        ("de", "fünfundzwanzig", 25),
        ("nl", "drieëntwintig", 23),
        ("pt", "vinte e cinco", 25),
        ("fr", "10 000", 10_000),
    ],
)
def test_spellings_of_a_number(language, text, number):
    assert [unit.number for unit in units(text, "number", language)] == [number]


def test_a_short_word_counts_only_in_its_own_language():
    assert units("payment is due", "number") == []


def test_list_numbers_are_no_quantities():
    text = "1. Background 1.1 The lot 1.2 Holders receive 1.3 Tarn shares 2. Futures"
    assert [unit.number for unit in units(text, "number")] == [Decimal("1.3")]


def test_a_split_word_is_joined():
    assert len(units("acht Nach- kommastellen", "decimal", "de")) == 1


def test_phrase_notation():
    assert set(expand("(a1|b1) [c1], d[s]")) == {("a1",), ("b1",), ("a1", "c1"), ("b1", "c1"), ("d",), ("ds",)}
