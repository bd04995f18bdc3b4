from decimal import Decimal

import pytest

from tests.parsing.samples import ISIN, OTHER_ISIN, errors, event, notice


@pytest.mark.parametrize(
    ("action", "body", "ratio"),
    [
        ("Bonus issue", "Holders get three new shares for every eight that they own.", "3 per 8"),
        ("Bonus issue", "For every eight shares on the register, holders will be issued three new shares.", "3 per 8"),
        ("Bonus issue", "Per ogni otto azioni in circolazione saranno attribuite tre nuove azioni.", "3 per 8"),
        ("Bonus issue", "The ratio is 8:3. R-Factor: 0.72727273", "3 per 8"),
        ("Bonus issue", "The ratio is 3:8 (new:old).", "3 per 8"),
        ("Stock split", "The split is made at a ratio of 1:4.", "4 per 1"),
        ("Stock split", "The split is made at a ratio of 4:1.", "4 per 1"),
        ("Stock split", "Holders receive 3 additional shares for each share held.", "4 per 1"),
        ("Stock split", "Each share of EUR 2.00 nominal will be divided into four shares.", "4 per 1"),
        ("Reverse split", "The shares are consolidated at a ratio of 20:1.", "1 per 20"),
        (
            "Reverse split",
            "After 13 own shares are cancelled, every 20 shares will be replaced by 1 share.",
            "1 per 20",
        ),
        ("Rights issue", "Subscription ratio: 9:2. Subscription price: EUR 3.00.", "2 per 9"),
        ("Rights issue", "Holders get 2 rights per share; 9 rights buy 1 new share at EUR 3.00.", "2 per 9"),
        ("Spin-off", "Wer acht Aktien hält, bekommt eine auf den Namen lautende Stückaktie der Tarn AG.", "1 per 8"),
        ("Merger", "Holders get 7 newly issued shares, ranking from 1 January 2021, for every 20 shares.", "7 per 20"),
    ],
)
def test_ratio(action, body, ratio):
    assert str(event(action, body).terms.ratio) == ratio


def test_a_bare_ratio_with_nothing_to_direct_it_is_not_guessed():
    parsed = notice("Bonus issue", "New shares are issued at a ratio of 2:9.")
    assert parsed.events[0].terms.ratio is None
    assert "ratio_direction_open" in errors(parsed)


def test_only_eurex_is_known_to_put_the_held_shares_first():
    body = "Subscription ratio: 9:2. Subscription price: EUR 3.00."
    assert "ratio_direction_open" in errors(notice("Rights issue", body, masthead="Paris Market No. CA210503DE1"))


def test_shares_of_two_companies_with_no_package_need_review():
    body = "For every 2 shares held, holders receive 1 Tarn share and 3 Ulvik shares."
    assert "second_share" in errors(notice("Spin-off", body))


def test_a_sum_in_millions_is_no_amount_a_share():
    body = "A special dividend of EUR 88 million is proposed. With it, payouts come to EUR 4.72 per share."
    assert "missing_term" in errors(notice("Special dividend", body))


def test_a_second_right_needs_review():
    body = "The subscription ratio is 9:2, at EUR 3.00. Convertible bonds are offered at a ratio of 15:4."
    assert "second_right" in errors(notice("Rights issue", body))


@pytest.mark.parametrize(
    "body",
    [
        "A special dividend of EUR 0.45 is paid beside the regular dividend of EUR 0.17.",
        "Of a total dividend of EUR 0.62, EUR 0.17 counts as ordinary and the other EUR 0.45 as a special dividend.",
        "A total dividend of EUR 0.62 is paid; the ordinary part is EUR 0.17.",
        "The special dividend is EUR 0.45 instead of EUR 0.54. The ordinary dividend stays at EUR 0.17.",
    ],
)
def test_special_and_ordinary_dividend(body):
    terms = event("Special dividend", body).terms
    assert (terms.cash.amount, terms.ordinary_dividend.amount) == (Decimal("0.45"), Decimal("0.17"))


def test_parts_that_do_not_make_the_total_need_review():
    body = "A total dividend of EUR 0.70: a special dividend of EUR 0.45 and an ordinary dividend of EUR 0.17."
    assert "total_mismatch" in errors(notice("Special dividend", body))


def test_the_amended_offer_wins():
    body = "The offer price was EUR 14.50 per share. On 3 March 2021 it was raised to EUR 15.20. Fair value method."
    parsed = notice("Takeover", body)
    assert (parsed.status, parsed.events[0].terms.cash.amount) == ("ok", Decimal("15.20"))


def test_two_amounts_for_one_term_need_review():
    body = "A special dividend of EUR 0.45 was approved. The special dividend of EUR 0.54 is paid in June."
    assert "conflict" in errors(notice("Special dividend", body))


def test_an_amount_that_no_term_explains_needs_review():
    parsed = notice("Stock split", "Each share becomes 4 shares. Holders are also paid EUR 0.80 per share.")
    (finding,) = (finding for finding in parsed.findings if finding.code == "unexplained_amount")
    assert (parsed.status, finding.passages[0].quote) == ("review", "EUR 0.80")


def test_a_mark_that_may_be_thousands_or_decimals_needs_review():
    assert "ambiguous_number" in errors(notice("Special dividend", "A special dividend of EUR 1,250 is paid."))


def test_other_numbers_settle_the_mark():
    parsed = notice("Special dividend", "A special dividend of EUR 1,250 follows the regular dividend of EUR 0,40.")
    assert (parsed.status, parsed.events[0].terms.cash.amount) == ("ok", Decimal("1.25"))


def test_cash_for_each_new_share():
    body = "Every 8 shares become 7 shares, and EUR 1.10 is repaid for each remaining share."
    assert event("Capital repayment and share consolidation", body).terms.cash_per == "new_share"


def test_cash_for_several_shares_is_brought_to_one():
    terms = event("Takeover", "Holders get 9 Tarn shares and EUR 90.00 in cash for every 20 Norvik shares.").terms
    assert (str(terms.ratio), terms.cash.amount) == ("9 per 20", Decimal("4.50"))


def test_a_missing_term_needs_review():
    assert "missing_term" in errors(notice("Special dividend", "The contracts will be adjusted."))


def test_the_package_keeps_its_order_names_and_isins():
    body = (
        f"Holders get 2 Tarn shares for every 5 shares. ISIN: Norvik AG: {ISIN} Tarn AG: {OTHER_ISIN}. "
        "Package method: a package of 0.4 of a Tarn share and one Norvik share."
    )
    parts = event("Spin-off", body).terms.package
    assert [(part.name, part.isin, str(part.quantity)) for part in parts] == [
        ("Tarn", OTHER_ISIN, "0.4"),
        ("Norvik", ISIN, "1"),
    ]
