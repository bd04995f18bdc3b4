"""Words that no rule knows must lead to review, and never to a quiet gap. The made-up words are on purpose."""

import pytest

from tests.parsing.samples import ISIN, OTHER_ISIN, errors, notice, read

SPLIT = "Each share will be split into 4 new shares. Options (NVK) are adjusted by the ratio method. "
DIVIDEND = "A special dividend of EUR 0.80 per share is paid. Options (NVK) are adjusted by the ratio method. "
CLOSE_OUT = "The shares are delisted. "
CONVERSION = "Each preference share is converted into 2 ordinary shares. Options are adjusted by the ratio method. "
BONUS = "Options (NVK) are adjusted. R-Factor: 0.80000000. "


@pytest.mark.parametrize(
    ("action", "sound", "odd", "code"),
    [
        ("Stock split", SPLIT, "The strike prices are blorfed by the ratio.", "unread_formula"),
        ("Stock split", SPLIT, "The quoxes are multiplied by the ratio.", "unread_formula"),
        ("Stock split", SPLIT, "Zex = Zcum - Q", "unread_formula"),
        ("Special dividend", DIVIDEND, "Ratio = blorf left over / blorf in all", "unread_formula"),
        ("Special dividend", DIVIDEND, "Ratio = (12.00 - 0.80) / 12.00", "unread_formula"),
        ("Stock split", SPLIT, "The lot size is rounded to the closest blorf.", "unread_rounding"),
        ("Stock split", SPLIT, "Each blorf has a handful of decimals.", "unread_rounding"),
        ("Stock split", SPLIT, "A blorf of it makes for 500 Norvik shares.", "unread_lot"),
        ("Stock split", SPLIT, "The blorfs (NVKF) follow suit.", "unread_contract"),
        ("Stock split", SPLIT, "Blorf: 0.25000000", "unread_result"),
        ("Stock split", SPLIT + f"ISIN: {ISIN}. ", f"Its blorf is {OTHER_ISIN}.", "unread_isin"),
        ("Bonus issue", BONUS, "Four shares blorf one new share.", "unread_ratio"),
        ("Bonus issue", BONUS, "Blorfs: 20.00 16.00 25.00 20.00 30.00 24.00", "unread_result"),
        ("Special dividend", DIVIDEND, "The blorf comes to EUR 0.35.", "unexplained_amount"),
        ("Special dividend", DIVIDEND, "The regular dividend of EUR 0.30 blorfed on 1 March 2021.", "earlier_dividend"),
        ("Conversion", CONVERSION, "Blorfs are bought at EUR 2.18 per share.", "guessed_term"),
        ("Delisting", CLOSE_OUT, "The options will be settled at their blorf.", "unread_method"),
        ("Special dividend", DIVIDEND, "The planned adjustment will not go ahead.", "unread_cancellation"),
        ("Stock split", SPLIT, "That is all. Tarn Holding AG: Blorfing", "unread_event"),
    ],
)
def test_what_is_left_over_needs_review(action, sound, odd, code):
    assert not errors(notice(action, sound))
    parsed = notice(action, sound + odd)
    assert code in errors(parsed)
    (finding, *_) = (finding for finding in parsed.findings if finding.code == code)
    assert finding.passages[0].quote.split()[0] in odd


@pytest.mark.parametrize(
    ("action", "body"),
    [
        ("Stock split", SPLIT + "The contracts are adjusted by the R-factor method."),
        ("Stock split", SPLIT + "Each 20p ordinary share is affected."),
        ("Special dividend", DIVIDEND + "With the regular dividend of EUR 0.30 that makes EUR 1.10."),
        ("Special dividend", DIVIDEND + "That is EUR 0.80 (eighty cents) for all."),
        ("Special dividend", DIVIDEND + "The last price, EUR 9.15, has no bearing on this."),
        ("Stock split", SPLIT + "The adjusted series continue as NVO."),
    ],
)
def test_a_remark_that_is_understood_needs_none(action, body):
    assert not errors(notice(action, body))


def test_an_amount_with_no_wording_at_all_is_a_guess():
    parsed = notice("Rights issue", "Holders get 1 new share for every 4 shares. Blorf: EUR 3.10.")
    assert "guessed_term" in errors(parsed)


def test_an_event_of_an_unknown_name_is_still_one():
    parsed = read("Corporate actions\nMay 4, 2021\nNorvik AG: Blorfing\nThe options will be looked after.\n")
    assert parsed.status == "review"
    assert [event.type for event in parsed.events] == ["other"]


def test_a_labelled_event_outweighs_words_of_another_matter():
    parsed = read(
        "Contracts: Weekly Equity Options 1NK\nCompany: Norvik AG\nCorporate action: Name change\nMethod: No adjustment"
    )
    assert [event.type for event in parsed.events] == ["name_change"]
