"""Whether the words round a tableau say that its objective is maximised or minimised."""

from __future__ import annotations

import re
from contextlib import suppress
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.draft import CONSTANT
from simplex_widgets.formats.expressions import Reader
from simplex_widgets.formats.lexer import folded, lex, visible
from simplex_widgets.formats.source import Token

from .table import TypedTable

OPPOSITE = {"max": "min", "min": "max"}
_ALONE = re.compile(r"(?i)\W*(max|min)(?:imi[sz](?:e|ation))?(?: [a-z]|[ :(]{0,3}[-−] ?[a-z])?\W*")
_SAID = re.compile(
    r"(?<![a-z])(?<!\bin )(?<!\bper )(?:[zpfw]_?\{?\\?)?(max|min)(?:imi[sz]\w*)?(?![a-z])"
    r"(?![ \\]{0,3}[({][ ]?[0-9]|[\s|]{1,9}ratio)"
    # To maximise −z is to minimise z. In "max −z + 2x", z is a variable.
    r"((?:[ :$&({]|\\(?:left|q?quad|[ ,;])){0,9}- ?(?:(?:[zpfw]|cost|profit)(?![\w'])(?! ?[-+])|\w{1,20}(?=[ )]{0,3}=)))?"
)
_ON_OTHER_THINGS = re.compile(
    r"θ|\b(?:ratios?|quotients?|theta|rhs|rows?|columns?|entry|entering|leaving|dual of)\b"
)
_LINE_BREAK = re.compile(r"\n|<br>|<style>[^<]*</style>|</?(?:p|tr|table)\b[^<>]{0,300}>")
_NAMED = re.compile(r"\b(?:max|min)\w{0,6}(?: | ?\(?[-−])([\w']{1,20})\)? ?=")
_ROW = re.compile(r"[0-9][ \t|&$]{1,40}[-−]?[0-9]")


def sense_in(text: str) -> str | None:
    """The min of a ratio test says nothing of it, and nor does a text that says both."""
    # Of a row of numbers only the label counts, and not a remark after them.
    lines = (_ROW.split(line, maxsplit=1)[0] for line in _LINE_BREAK.split(text.lower()))
    said = _SAID.findall("\n".join(line for line in lines if not _ON_OTHER_THINGS.search(line)))
    senses = {OPPOSITE[sense] if negated else sense for sense, negated in said}
    return senses.pop() if len(senses) == 1 else None


def words_of_sense(table: TypedTable, end: int) -> Token | None:
    """Of the pieces before `end` that say the table's sense, this is the last with costs, or else the last."""
    if not table.sense or any(sense_in(folded(goal.place.written)) for goal in table.goals):
        return None
    pieces = [x for x in table.passed_over if x.at < end and sense_in(folded(x.written)) == table.sense]
    return max(reversed(pieces), key=lambda piece: bool(_costs_in(piece)), default=None)


def sense_alone(piece: Token) -> str | None:
    """The sense in a line such as "min z", which says nothing else."""
    said = _ALONE.fullmatch(piece.written[:99])
    return (sense_in(folded(said[0])) or said[1].lower()) if said else None


def is_said_of_another(table: TypedTable, is_phase_one: bool) -> bool:
    """Whether the text's sense is that of some other objective, as "maximise z =" is beside Phase I's w.

    A row labelled z may be any objective's, unless that objective has none of the table's variables.
    """
    own, names = table.objective_name or "", _NAMED.findall(table.place.source.lower())
    costs = _costs_in(table.sense_words)
    has_other_variables = own and costs and table.has_heading and set(costs).isdisjoint(table.names)
    is_distinct = is_phase_one or re.fullmatch("[a-yA-Y]|[zZ]'", own) or has_other_variables
    return bool(is_distinct and names) and own.lower() not in names


def sign_of_typed_costs(words: Token | None, typed: Tableau) -> int | None:
    """1 if `typed` has the reduced costs of the objective in the words, and −1 if it has their negatives."""
    costs = _costs_in(words)
    if not costs or not set(costs) <= set(typed.variables) or not any(typed.reduced_costs):
        return None
    due = typed.lp.replace(c=[costs.get(x, ZERO) for x in typed.variables]).tableau(typed.basis).reduced_costs
    return next((sign for sign in (1, -1) if [sign * a for a in due] == list(typed.reduced_costs)), None)


def _costs_in(words: Token | None) -> dict[str, Fraction]:
    """Finds the costs in "min z = 2x − 3y" or "max 2x + y". "max z" has none, and "max −z = 2x" gives z's."""
    tokens = visible(lex(words.source, words.at, words.end)) if words else []
    texts = [token.text.lower() for token in tokens]
    start = next((k + 1 for k, text in enumerate(texts) if text.lstrip("\\").startswith(("max", "min"))), 0)
    sign = 1
    if "=" in texts[start : start + 5]:
        left = texts[start : texts.index("=", start)]
        is_negated = [text for text in left if text not in "():"][:-1] == ["-"]
        if is_negated or len(left) < 3:
            start, sign = start + len(left) + 1, -1 if is_negated else 1
    elif words and any(negated for _, negated in _SAID.findall(folded(words.written).lower())):
        return {}
    if {"+", "-", "="} & set(texts) and tokens[start:]:
        with suppress(InputError):
            return {x: sign * a for x, a in Reader(tokens[start:], {}).expression().items() if x != CONSTANT}
    return {}
