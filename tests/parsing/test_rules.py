import re
from pathlib import Path

import pytest

from extractor.model import RuleFileError
from extractor.parsing.rulebook import Rulebook, load_rulebook
from extractor.pipeline import Options, explain_document
from extractor.read import text_document
from tests.parsing.samples import read

MANUAL = Path(__file__).parents[2] / "docs" / "rules.md"
RULE = "rules:\n  {field}:\n    mine:\n      match: {match}\n      examples: ['{example}']\n"


def folder(tmp_path, files):
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    return (tmp_path,)


def test_every_built_in_rule_matches_its_examples():
    rulebook = Rulebook()
    rulebook.check_examples()
    assert len(rulebook.families) > 10


def test_the_worked_example_of_the_manual(tmp_path):
    manual = MANUAL.read_text()
    (text,) = re.findall(r"```text\n# notice.txt\n(.*?)```", manual, re.DOTALL)
    files = dict(re.findall(r"```yaml\n# my-rules/(\S+)\n(.*?)```", manual, re.DOTALL))
    assert read(text).status == "review"
    parsed = read(text, folder(tmp_path, files))
    assert (parsed.status, parsed.venue, parsed.number) == ("ok", "meff", "MF-21-044")
    assert (str(parsed.events[0].ex_date), str(parsed.events[0].terms.cash)) == ("2021-05-04", "EUR 0.80")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("patterns", RULE.format(field="date.ex", match="nonsense value:date", example="x"), ":4: no language has"),
        ("patterns", RULE.format(field="date.ex", match="( value:date", example="x"), ":4: a bracket is left open"),
        (
            "patterns",
            RULE.format(field="date.ex", match="day:date", example="x"),
            ":4: a rule for date.ex captures value",
        ),
        ("patterns", RULE.format(field="date.when", match="value:date", example="x"), ":2: no such field"),
        (
            "patterns",
            RULE.format(field="date.ex", match="value:date", example="[x]"),
            ":5: date.ex/mine does not match",
        ),
        ("patterns", "rules:\n  date.ex:\n    mine:\n      match: value:date\n", ":3: rules.date.ex.mine.examples"),
        ("languages", "language: en\nconcepts:\n  split: (carve up\n", ":3: brackets do not pair"),
        ("languages", "language: en\nconcepts: [\n", ":3: not valid YAML"),
        ("languages", "language: en\ntoken_patterns:\n  - {concept: split, tokens: [{SIZE: x}]}\n", ":3: not a valid"),
        ("venues", "id: mine\ncalendar: XMOON\n", ":2: calendar must be one of"),
        ("venues", "id: eurex\nmarks:\n  - {match: '(', examples: [x]}\n", ":3: not a regular expression"),
    ],
)
def test_a_bad_rule_file_names_its_line(tmp_path, name, text, message):
    with pytest.raises(RuleFileError, match=re.escape(f"mine.yaml{message}")):
        load_rulebook(folder(tmp_path, {f"{name}/mine.yaml": text}))


def test_explain_shows_what_lost():
    text = "Company: Norvik AG. Stock split of options. It takes effect on 5 May 2021. Ex date: 4 May 2021."
    (decision,) = (it for it in explain_document(text_document(text), Options()) if it.field == "events.0.ex_date")
    assert [(it.value, it.evidence.rule, it.won) for it in decision.candidates] == [
        ("2021-05-04", "date.ex/label", True),
        ("2021-05-05", "date.effective/with-effect", False),
    ]
