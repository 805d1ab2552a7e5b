"""What the unread text of a model, such as a comment or a title, suggests that the variables stand for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.lexer import lex, visible
from simplex_widgets.formats.text import reading_of

from .definitions import LINKS, named
from .matching import Pairing
from .spelling import parts_of

_NEGATION = re.compile(r"\b(?:not|no(?! of\b| \.)|non|never|unless)\b|n ?' ?t\b|\b0 (?:if|when|means|for)\b")
_DENIED = re.compile(r"\bnot\b.*?(?=[,;.()]|\bbut\b|$)")
_OTHER_CASE = re.compile(r"(.*\b1\b.*?)(\b0\b.*)")


class Remark(NamedTuple):
    """The learner's variables that a text names, in order, and the words before, between and after them."""

    variables: list[str]
    gaps: list[str]


def remarks_in(attempt: LP, typed: str) -> list[Remark]:
    reading = reading_of(typed) if typed else None
    texts = [reading.source[x[0].at : x[-1].end] for _, x in reading.asides] if reading else []
    return [remark for text in texts if (remark := _remark(text, attempt.names)).variables]


def _remark(text: str, names: Sequence[str]) -> Remark:
    spelt = {x.lower(): x for x in names} | {x: x for x in names}
    words = [token.text for token in visible(lex(re.sub(r"""[#%*"`]|//|^\\ |['’](?!\w)|\B'""", " ", text)))]
    has_other = any(word in names and word.lower() != "a" for word in words)
    variables, gaps = [], [""]
    for word, after in zip(words, [*words[1:], ""], strict=False):
        is_article = word.lower() == "a" and after.isalpha() and after not in LINKS and not has_other
        if not is_article and (variable := spelt.get(word) or spelt.get(word.lower())):
            variables.append(variable)
            gaps.append("")
        else:
            gaps[-1] += f" {word}"
    return Remark(variables, gaps)


def suggested(
    remark: Remark, reference: LP, pairs: Pairing, settled: Pairing
) -> list[tuple[str, str | None]]:
    """Each paired variable that is not settled, with the reference's name in the same place in the order.

    That is None if the text has more names of one kind than of the other.
    """

    def open_names(gap: str) -> list[str]:
        return [x for x in named(list(reference.names), gap.split()) if x not in settled]

    own = [y for y in remark.variables if y in pairs.values() and y not in settled.values()]
    if not any(map(open_names, remark.gaps)):
        return []
    known = [x for gap in remark.gaps for x in open_names(_DENIED.sub("", gap))]
    return list(zip(own, known, strict=True)) if len(own) == len(known) else [(y, None) for y in own]


def is_negated(variable: str, partner: str, remarks: list[Remark]) -> bool:
    """The name of a yes-or-no variable has a negation that its partner's has not, or the words about it have one."""
    if _has_negative_name(variable, partner) != _has_negative_name(partner, variable):
        return True
    for words in _words_about(variable, remarks):
        # After "1 if it is open", a "0 if not" only says the same again.
        if (cases := _OTHER_CASE.fullmatch(words)) and not named([partner], cases[2].split()):
            words = cases[1]
        if _NEGATION.search(words):
            return True
    return False


def _has_negative_name(name: str, other: str) -> bool:
    negated = {prefix + part for prefix in ("no", "not", "non", "un") for part in parts_of(other)}
    return not {"no", "not", "non", *negated}.isdisjoint(parts_of(name))


def _words_about(variable: str, remarks: list[Remark]) -> Iterator[str]:
    for variables, gaps in remarks:
        for k in (k for k, each in enumerate(variables) if each == variable):
            is_named_last = not k or not parts_of(gaps[k + 1])
            yield (gaps[k] * is_named_last + gaps[k + 1]).lower()
