"""Markdown remains: emphasis, headings, links, quoting, rules and pipe tables."""

import re

from extractor.read.mapped import MappedText

_IMAGE_OR_STRUCK = re.compile(r"!\[[^\[\]]{0,300}+\]\([^()\s]*+\)|~~[^~]{1,2000}+~~")
_LINK = re.compile(r"\[([^\[\]]{1,300}+)\]\((?:https?:|mailto:|www\.|[/#])[^() \t]{0,2000}+\)")
_BARE_LINK = re.compile(r"<((?:https?://|mailto:|[\w.-]{1,64}+@)[^<>\s]{1,2000}+)>")
_STRONG = re.compile(r"\*\*\*?(?=\S)((?:[^*]|\*(?!\*)){1,2000}+)\*\*\*?|(?<!\w)__([^_]{1,2000}+)__(?!\w)")
# A star that touches an operand on its outer side multiplies.
_EMPHASIS = re.compile(r"\*(?<![\w)\]*\\]\*)(\w[^*=]{0,300}+)(?<![\s(])\*(?![\w(*])")
_UNDERSCORED = re.compile(r"_(?<![\w}\\]_)([^\W\d_][^_\n]{0,300}+)(?<!\s)_(?!\w)")
_HEADING = re.compile(r"#(?:(?<![^\n]#)#{0,5}|(?<!\S#)#{1,5}) ")
_RULE = re.compile(r"(?m)^[ \t|:]*+(?:-{3}|={3}|_{3}|\*{3})[-=_*|:+ \t]*+$\n?|(?<!\S)-{5,}+(?!\S)")
_PIPE = re.compile(r"\|(?<!\\\|)")
_BULLET = re.compile(r"Ü(?<!\SÜ)(?!\S)(?! [A-Z] [A-Z] )")
_QUOTING = re.compile(r"(?m)^>(?: ?>)*+(?: |$)")
_ESCAPE = re.compile(r"\\([*_#$%&|.()\[\]<>+-])")


def strip_markdown(text: MappedText) -> MappedText:
    text = text.replace(_QUOTING, "").replace(_IMAGE_OR_STRUCK, "")
    text = text.unwrap(_LINK).unwrap(_BARE_LINK).replace(_RULE, "")
    text = text.unwrap(_STRONG).unwrap(_EMPHASIS).unwrap(_UNDERSCORED).replace(_HEADING, "")
    # "Ü" is what is left of a Wingdings arrow.
    return text.replace(_PIPE, "\t").replace(_BULLET, "•").unwrap(_ESCAPE)
