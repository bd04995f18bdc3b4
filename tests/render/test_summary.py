import io

import pytest
from rich.console import Console

from extractor.model import Evidence
from extractor.model.decision import Candidate, Decision
from extractor.read import read_documents
from extractor.render.decisions import print_decisions
from extractor.render.summary import print_summary
from tests.render.samples import TEXT, reading, typed


def printed(show, subject, *more, width=None):
    console = Console(file=io.StringIO(), width=width, force_terminal=bool(width), color_system=None)
    show(subject, console, *more)
    return console.file.getvalue()


def row(text, label):
    return next(line for line in text.splitlines() if line[2:].startswith(label))


@pytest.fixture
def notice():
    return reading(read_documents(TEXT.encode(), "avviso.txt")[0])


def test_findings_come_first_and_the_gravest_leads(notice):
    text = printed(print_summary, notice)
    assert text.startswith("avviso.txt [REVIEW]")
    assert text.index("1.52 in English") < text.index("No ISIN is printed") < text.index("Venue")


def test_a_value_stands_beside_its_source(notice):
    text = printed(print_summary, notice)
    assert "3 new shares for every 8 held" in row(text, "Ratio")
    assert "“3 azioni nuove ogni 8”" in row(text, "Ratio")
    assert "derived: the trading day" in row(text, "Last cum day")
    assert "--cum-price" in row(text, "Still needed")


def test_only_the_value_in_doubt_is_marked(notice):
    marked = [line for line in printed(print_summary, notice).splitlines() if line.startswith("!")]
    assert [line.split()[1] for line in marked] == ["Subscription"]


@pytest.mark.parametrize("width", [50, 80, 140])
def test_lines_fit_the_terminal(notice, width):
    assert max(map(len, printed(print_summary, notice, width=width).splitlines())) <= width


@pytest.mark.parametrize(
    ("event", "expected"),
    [
        ({"type": "split"}, "3 new shares in place of 8 old"),
        ({"type": "bonus_issue"}, "3 free shares for every 8 held"),
        ({"type": "capital_repayment", "also": ["reverse_split"]}, "3 new shares in place of 8 old"),
    ],
)
def test_a_ratio_says_whether_old_shares_are_kept(event, expected):
    assert expected in printed(print_summary, typed(**event))


def test_a_formula_shows_the_numbers_and_names_of_the_notice():
    terms = {"ratio": {"receive": "3", "per": "8"}, "package": [{"name": "Moli Nord", "quantity": "1"}]}
    formulas = [{"target": "final_price", "expression": "price_1 * per / (per + receive) - cash"}]
    assert "= Moli Nord price × 8 / (8 + 3) - cash" in printed(print_summary, typed(terms=terms, formulas=formulas))


def test_a_long_strike_table_is_cut_and_says_so():
    strikes = [{"old": str(old), "new": str(old - 1)} for old in range(10, 40)]
    text = printed(print_summary, typed(published={"strikes": strikes}))
    assert text.count("→") == 4
    assert "26 more strikes" in text


def test_text_of_a_notice_is_neither_markup_nor_a_control_sequence():
    text = printed(print_summary, typed(company="[/bold]A\x1b[2J :smile:"), width=100)
    assert "[/bold]A\ufffd[2J :smile:" in text
    assert "\x1b" not in text


DECISIONS = [
    Decision(
        field="events.0.ex_date",
        candidates=[
            Candidate(value="2024-03-11", evidence=Evidence(quote="11 March", rule="en.page"), won=False, why="weaker"),
            Candidate(value="2024-03-18", evidence=Evidence(quote="18 March", rule="en.ex"), won=True, why=""),
        ],
    ),
    Decision(field="number", candidates=[Candidate(value="4410", evidence=Evidence(), won=True, why="")]),
]


def test_explaining_a_field_shows_the_winner_and_then_what_lost():
    assert " ".join(printed(print_decisions, DECISIONS, "ex_date").split()) == (
        "events.0.ex_date won 2024-03-18 en.ex “18 March” lost 2024-03-11 en.page “11 March” (weaker)"
    )


def test_explaining_an_unknown_field_lists_the_known_ones():
    assert "Rules fired for: events.0.ex_date, number" in printed(print_decisions, DECISIONS, "date")
