"""Tells which language each stretch of a notice is in."""

from collections.abc import Sequence

from extractor.parsing.lexis.vocabulary import Vocabulary

# How many telling words it takes to leave a language; loans such as "corporate action" stay below it.
_SWITCH_COST = 3
_DEFAULT = "en"


def languages_by_word(words: Sequence[str], vocabulary: Vocabulary) -> list[str]:
    """The path through the languages that explains most words with fewest switches."""
    telling = [(index, known) for index, word in enumerate(words) if (known := vocabulary.languages_of.get(word))]
    scores = dict.fromkeys([_DEFAULT, *vocabulary.decimal_marks], 0)
    # For each telling word: the best language before it, and the languages that switch from it there.
    switches: list[tuple[str, list[str]]] = []
    for _, known in telling:
        leader = max(scores, key=scores.__getitem__)
        floor = scores[leader] - _SWITCH_COST
        behind = [language for language, score in scores.items() if score < floor]
        switches.append((leader, behind))
        for language in behind:
            scores[language] = floor
        for language in known:
            if language in scores:
                scores[language] += 1
    language = max(scores, key=scores.__getitem__)
    path = [language] * len(words)
    end = len(words)
    for (index, _), (leader, behind) in zip(reversed(telling), reversed(switches), strict=True):
        if language in behind:
            path[index:end] = [language] * (end - index)
            language, end = leader, index
    path[:end] = [language] * end
    return path
