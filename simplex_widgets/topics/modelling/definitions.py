"""What a learner says that their variables stand for, as in "Let x = number of chairs" or "# x: chairs"."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.lexer import lex, visible
from simplex_widgets.formats.problems import keywords
from simplex_widgets.formats.text import reading_of

from .matching import Pairing
from .spelling import WORD, likeness, parts_of

LINKS = ("=", ":", "be", "is", "are", "for", "means", "denote", "denotes", "represent", "represents")
_COMPARING = {"most", "least", "than", "not", "no"}


def defined(reference: LP, attempt: LP, typed: str) -> Pairing:
    """A definition counts if it names just one of the reference's variables, and no other names that one."""
    claims = set()
    for own, words in _definitions(attempt, typed) if typed else ():
        alike = [x for x in reference.names if (x in reference.binary) == (own in attempt.binary)]
        meant = named(alike, words) or named(list(reference.names), words)
        if len(meant) == 1:
            claims.add((meant[0], own))
    return {x: y for x, y in sorted(claims) if sum(x == a or y == b for a, b in claims) == 1}


def _definitions(attempt: LP, typed: str) -> Iterator[tuple[str, list[str]]]:
    reading = reading_of(typed)
    for role, aside in reading.asides:
        if role not in ("meaning", "comment"):
            continue
        text = reading.source[aside[0].at : aside[-1].end].lstrip("#/\\%* ")
        tokens = [token.text for token in visible(lex(text))]
        starts = [k for k, (x, link) in enumerate(pairwise(tokens)) if x in attempt.names and link in LINKS]
        for start, end in pairwise([*starts, len(tokens)]):
            words = [word for word in tokens[start + 2 : end] if parts_of(word)]
            if role == "meaning" or _is_description(words):
                yield tokens[start], words


def _is_description(words: list[str]) -> bool:
    """A remark such as "x is at most twice the chairs" or "x is limited by wood for chairs" defines nothing."""
    plain = [word.lower() for word in words if word.lower() not in ("the", "and")]
    if plain[:2] == ["no", "of"]:
        del plain[0]
    compares = any(word in _COMPARING or keywords.is_one_of(keywords.OPERATIONS, word) for word in plain)
    return not compares and not "".join(plain[:1]).isdigit() and (len(plain) < 3 or "of" in plain[:3])


def named(names: list[str], words: list[str]) -> list[str]:
    """The fullest of the names that have all their parts among the words, in the words' order."""
    # An "a" before another word is the article.
    said = [part for k, x in enumerate(words, 1) if x != "a" or k == len(words) for part in parts_of(x)]

    def places(part: str) -> list[int]:
        return [
            k
            for k, word in enumerate(said)
            if word == part or (word not in ("the", "and", "per", "for") and likeness(word, part) == WORD)
        ]

    found = [x for x in names if all(map(places, parts_of(x)))]
    found.sort(key=lambda x: sum(places(part)[0] for part in parts_of(x)))
    return [x for x in found if len(parts_of(x)) == max(len(parts_of(other)) for other in found)]
