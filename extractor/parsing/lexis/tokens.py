"""Cuts text into tokens. Line breaks, and hyphens and apostrophes inside words, leave no trace."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(
    r"""
    (?P<address>(?:https?://|www\.)[^\s)>]{0,300}[\w/] | (?<![\w.-])[\w.-]{1,64}@[\w-]{1,64}(?:\.[\w-]{1,64}){1,6})
  | (?P<isin>[A-Z]{2}[A-Z0-9]{9}[0-9](?!\w))
  | (?P<dotted>[^\W\d_](?:\.[^\W\d_](?![^\W_])){1,5}\.?)
  | (?P<currency>(?:EUR|CHF|GB[PXp]|USD|SEK|NOK|DKK)(?=[0-9]))
  | (?P<word>(?<!\w)[eE]['’](?!\w)
      | [A-Z]{2,6}[0-9][A-Z][0-9]{1,5}[.,][0-9]{1,4}[A-Z]?  # the code of a series, which holds its strike
      | [^\W\d_]\w*
      | [0-9]{1,2}(?!EUR|CHF|GB[PX]|USD)[A-Z][A-Z0-9]{1,5}(?!\w))
  | (?P<day>[0-9]{4}-[01][0-9]-[0-3][0-9](?![0-9])
      | [0-3]?[0-9](?P<mark>[./-])[01]?[0-9](?P=mark)(?:19|20)[0-9]{2}(?![0-9])
      | [0-3][0-9](?P<short_mark>[./])[01][0-9](?P=short_mark)[0-9]{2}(?![./]?[0-9]))
  | (?P<number>(?<=[-+×*/=(]\s)0[.,]\s[0-9]{1,9} | [0-9]+(?:[.,'’][0-9]+)*)
  | (?P<arrow>[-–=]{1,3}>|[→⇒])
  | (?<=[^\W\d_])(?<![A-Z_]cum)(?<![A-Z_]ex)-(?=[^\W\d_]{2})(?![A-Z](?:cum|ex|ord)) | ['’`´"“”„«»‘|®™_]
  | (?<=\.[A-Za-z]\.)-(?=[a-z]{2}|Akti) | [-─—]{3,} | [*\#]{2,}
  | (?P<sign>\S)
    """,
    re.VERBOSE,
)


class Token(NamedTuple):
    start: int
    end: int
    kind: str
    folded: str


@lru_cache(maxsize=20_000)
def fold(word: str) -> str:
    """Without case, accents or underscores, except where only they tell "is" from "and", or pence from pounds."""
    if word.casefold() in ("è", "é", "e'", "e’"):
        return "è"
    if word == "GBp":
        return "gbx"
    if word.isascii():
        return word.lower().replace("_", "") or "_"
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "".join(char for char in letters if char != "_" and not unicodedata.combining(char)) or "_"


def tokenize(text: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup
        if kind == "dotted":
            tokens.append(Token(match.start(), match.end(), kind, fold(match[0].replace(".", ""))))
        elif kind:
            tokens.append(Token(match.start(), match.end(), kind, fold(match[0])))
    return tokens
