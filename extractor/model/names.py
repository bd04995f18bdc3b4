"""Names of languages, and of companies, which compare without case, accents, punctuation or legal form."""

import re
import unicodedata

LANGUAGE_NAMES = {"en": "English", "it": "Italian", "de": "German", "fr": "French", "nl": "Dutch", "pt": "Portuguese"}
_LEGAL_FORM = re.compile(
    r"(?: (?:s ?p ?a|s ?a|n ?v|b ?v|ag|se|p ?l ?c|ltd|limited|inc|corp|corporation|oyj|oy|ab|publ|asa|a s|kgaa|gmbh"
    r"|(?<=se |ag )co|(?<=gmbh )co|s ?c ?a|s ?a ?p ?a|s ?c ?p ?a|s ?g ?p ?s|s ?r ?l|s ?a ?s|siiq|socimi|abp)){1,4}$"
)


def company_key(name: str) -> str:
    """Equal for two spellings of one name."""
    letters = "".join(
        char for char in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(char)
    )
    words = " ".join(re.findall(r"[^\W_]+", letters))
    return _LEGAL_FORM.sub("", words).replace(" ", "")
