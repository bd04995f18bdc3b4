import re

import pytest

from extractor.model.expression import parse_expression
from extractor.render.typeset import mathml


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("cash - (per - 1)", "=cash−(per−1)"),
        ("(cash + 1) * per", "=(cash+1)×per"),
        ("cash + (per * 2)", "=cash+per×2"),
        ("(cash + 1) / (per - 2)", "=[cash+1per−2]"),
    ],
)
def test_brackets_stay_where_they_change_the_value(formula, shown):
    assert (
        re.sub("<.*?>", "", str(mathml(parse_expression(formula))).replace("<mfrac>", "[").replace("</mfrac>", "]"))
        == shown
    )
