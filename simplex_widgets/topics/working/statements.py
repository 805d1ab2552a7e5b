"""Read a conclusion. A sentence is read whole, from a closed set of plain forms, or it is not read at all."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.lexer import lex, visible
from simplex_widgets.formats.source import Token

from .equalities import Equality, Figure, equality_at, figure_at, has_star

NO_OPTIMUM, NOT_OPTIMAL = "without an optimum", "not optimal"
ONE_OPTIMUM, SEVERAL_OPTIMA = "one optimum", "several optima"
MOST_TOKENS = 600

# A sentence is matched as its words in lower case, each with a space after it. In it, <3> stands for the third
# equality, such as x = 2, and #3 for the third number that stands alone.
_PROBLEM = (
    r"(?:problem|lp|lpp|(?:linear )?program(?:me)?|primal(?: problem)?|dual(?: problem)?|(?:lp )?relaxation) "
)
_THE_PROBLEM_IS = rf"(?:(?:it |(?:the |this )?(?:given )?{_PROBLEM})is )?"
_TABLEAU = r"(?:current |last |final )?(?:solution|tableau|table|dictionary|point) "
_THIS_IS = rf"(?:(?:this |it |(?:the |this )?(?:{_TABLEAU}|{_PROBLEM}))is )?"
_THERE_IS = rf"(?:there (?:is|are|exists?) |(?:it |(?:the |this )?{_PROBLEM})has )?"
_OPTIMUM = (
    r"(?:optim(?:al|um) (?:(?:basic )?feasible |integer )?(?:solution|point|tableau) |optimal |optimum )"
)
_OPTIMA = r"(?:optima |optim(?:al|um) (?:solutions?|points?) |optimum |solutions? )"
_BEST = r"(?:optimal|optimum|maximum|minimum|maximal|minimal|max|min) "
_OF_OBJECTIVE = r"(?:of (?:[zpfwc]|the objective(?: function)?) )?"
_VALUE = rf"(?:(?:objective (?:function )?)?value {_OF_OBJECTIVE}|objective |profit |cost |revenue |[zpc] )"
_FOR = r"(?:(?:for|of) the (?:lp )?relaxation )?"
_CLAIMS = [
    (NOT_OPTIMAL, rf"{_THIS_IS}not (?:yet )?(?:an |the )?{_OPTIMUM}(?:yet )?"),
    (ONE_OPTIMUM, rf"{_THERE_IS}no (?:alternative|alternate|other|multiple) {_OPTIMA}"),
    (ONE_OPTIMUM, rf"(?:{_THERE_IS}|{_THIS_IS})(?:a |the )?(?:unique|only one|only) {_OPTIMA}"),
    (ONE_OPTIMUM, rf"(?:(?:it |(?:the |this )?{_OPTIMA})is )?unique "),
    (
        SEVERAL_OPTIMA,
        rf"{_THERE_IS}(?:multiple|several|(?:infinitely )?many|(?:an )?alternat(?:iv)?e) {_OPTIMA}(?:exists? )?",
    ),
    (SEVERAL_OPTIMA, rf"(?:(?:it |(?:the |this )?{_OPTIMA})is )?not unique "),
    ("infeasible", rf"{_THE_PROBLEM_IS}infeasible (?:solution |problem )?"),
    ("infeasible", rf"{_THERE_IS}no feasible (?:solutions?|points?|region) (?:exists? )?"),
    (
        "unbounded",
        rf"(?:{_THE_PROBLEM_IS}|{_THERE_IS}an |(?:the )?(?:solution |{_VALUE})is )unbounded (?:solution |problem )?",
    ),
    (
        "unbounded",
        rf"(?:the )?(?:{_BEST}{_VALUE}?|{_VALUE})(?:is |= )(?:plus |minus )?(?:infinite|infinity) ",
    ),
    (NO_OPTIMUM, rf"{_THERE_IS}no (?:finite )?(?:{_OPTIMA}|maximum |minimum )(?:exists? )?"),
    (
        "optimal",
        rf"{_THIS_IS}(?:now |already )?(?:an |the )?{_OPTIMUM}{_FOR}(?:(?:is |has been )?(?:reached|found) |is (?=[<a]))?",
    ),
]
_FORMS = [
    *((claim, re.compile(form)) for claim, form in _CLAIMS),
    (
        "optimal",
        re.compile(rf"(?:the |an? )?{_BEST}{_VALUE}?{_FOR}(?:is |of |= |: )?(?:#|<)(?P<best>[0-9]+)>? "),
    ),
    ("optimal", re.compile(rf"(?:the )?{_BEST}(?:is |occurs )?(?=at <)")),
    ("optimal", re.compile(rf"(?<=> )is (?:an |the )?{_OPTIMUM}")),
    ("", re.compile(rf"(?:the )?(?:total )?{_VALUE}(?:is |of |: |= )#(?P<objective>[0-9]+) ")),
    ("", re.compile(r"(?:(?:the )?(?:solution|point|answer) (?:is )?)?<(?P<equality>[0-9]+)> ")),
]
_OPENING = re.compile(
    r"(?:(?:so|thus|hence|therefore|(?:final )?answer|ans|result|conclusion|solution(?= :)|(?:lp )?relaxation(?= :)|[,:]) )*"
)
_LINK = re.compile(
    r"(?:(?:and|with|at|when|where|so|thus|hence|therefore|giving|which gives|attained|[,:]) )*"
)
_SPELT = {"arrow": "so", "∴": "so", "&": ",", "(": ",", ")": ",", "infinity": "infinity"}
_SPELT |= {"+": "plus", "-": "minus"}
_HEADING = re.compile(r"(?i)(?:final )?(?:answer|ans|result|conclusion|solution)[ :]*")
_ANSWER = re.compile(r"\b(?:answer|ans|result|conclusion|solution|optimum) ")
_NAMES_ANSWER = re.compile(r"(?i)\b(?:answer|ans|result|conclusion|solution|optimal|optimum)\b")
_LINE, _BLOCK = re.compile(".*"), re.compile(r"(?s)\W*.*?(?=\n[ \t]*\n|\Z)")
_OBJECTIVE = re.compile(r"(?i)[zpfwc]|profit|cost|value|revenue|objective|obj")
_SENSE = re.compile(r"\b(max|min(?!us))")


class Claim(NamedTuple):
    """A `claim` such as "optimal", or else a value, which a `point` has several of.

    `name` is None for the objective, and a place from 0 in a point with no names. `sense` is the "max" or "min" that
    was said of the objective. `infinity` is 1 or −1 where the objective was said to be that infinity.
    """

    claim: str = ""
    name: str | int | None = None
    figure: Figure | None = None
    point: tuple[Fraction, ...] = ()
    sense: str = ""
    infinity: int = 0


class Sentence(NamedTuple):
    """It has no `statements` if it is not read. `subject` is "dual", "relaxation" or "integer" if it speaks of that.

    With `is_answer`, its values are given as the problem's answer, and not just as those of a tableau.
    """

    text: str
    statements: list[Claim]
    subject: str = ""
    is_answer: bool = False


def sentences_in(text: str) -> list[Sentence]:
    """An answer claims the optimum, unless the conclusion says how the problem stands."""
    sentences = _under_heading(list(_read_in_turn(text)))
    claims = {said.claim for each in sentences for said in each.statements}
    if claims & {NOT_OPTIMAL, NO_OPTIMUM, "unbounded", "infeasible"}:
        return sentences
    return [
        each._replace(statements=[Claim("optimal"), *each.statements])
        if each.is_answer and not any(said.claim for said in each.statements)
        else each
        for each in sentences
    ]


def _read_in_turn(text: str) -> Iterator[Sentence]:
    """What stands under a heading that is not read is not read either, up to a blank line or the answer."""
    block_end = 0
    for tokens in filter(_says_something, _parted(visible(lex(text)))):
        sentence = _sentence(tokens)
        if _NAMES_ANSWER.search(sentence.text) and (sentence.statements or _HEADING.fullmatch(sentence.text)):
            block_end = 0
        if tokens[0].at < block_end:
            yield Sentence(sentence.text, [])
            continue
        yield sentence
        block_end = 0 if sentence.statements else _reach_of_heading(tokens)


def _reach_of_heading(tokens: list[Token]) -> int:
    """Where the text that these words head ends; 0 if they head nothing, or only say "so" or "answer"."""
    source, end, kinds = tokens[0].source, tokens[-1].end, [token.kind for token in tokens]
    if _OPENING.fullmatch("".join(f"{token.text.lower()} " for token in tokens) + ": "):
        return 0
    is_title = (
        len(tokens) < 5 and set(kinds) <= {"name", "unknown"} and not source.startswith((".", "!"), end)
    )
    reach = _BLOCK if kinds[-1] == ":" or is_title else _LINE
    found = reach.match(source, end) if is_title or ":" in kinds else None
    return found.end() if found else 0


def _under_heading(sentences: list[Sentence]) -> list[Sentence]:
    """A line such as "Answer:" makes an answer of the values under it."""
    k = next((k for k, each in enumerate(sentences[:-1]) if _HEADING.fullmatch(each.text)), None)
    if k is None:
        return sentences
    under = [
        each._replace(is_answer=any(said.figure for said in each.statements)) for each in sentences[k + 1 :]
    ]
    return [*sentences[:k], *under]


def _parted(tokens: list[Token]) -> Iterator[list[Token]]:
    sentence: list[Token] = []
    depth = 0
    for token in tokens:
        depth += (token.kind == "(") - (token.kind == ")")
        if token.kind in ("newline", ".") or token.text == "!" or (token.kind == ";" and depth <= 0):
            yield sentence
            sentence, depth = [], 0
        elif token.kind != "bullet":
            sentence.append(token)
    yield sentence


def _says_something(tokens: list[Token]) -> bool:
    return any(token.kind in ("name", "number") for token in tokens)


def _sentence(tokens: list[Token]) -> Sentence:
    text = " ".join(tokens[0].source[tokens[0].at : tokens[-1].end].split())
    try:
        outline, equalities, figures = _outline(tokens if len(tokens) <= MOST_TOKENS else [])
    except InputError:
        return Sentence(text, [])
    subject = next((word for word in ("dual", "relaxation", "integer") if word in outline.split()), "")
    statements = _statements(outline, equalities, figures)
    is_marked = bool(_ANSWER.search(outline)) or has_star(tokens) or any(said.sense for said in statements)
    return Sentence(text, statements, subject, is_marked and any(said.figure for said in statements))


def _outline(tokens: list[Token]) -> tuple[str, list[Equality], list[Figure]]:
    """The sentence as the forms match it, with the equalities and the numbers that were taken out of it."""
    words, equalities, figures = list[str](), list[Equality](), list[Figure]()
    k = 0
    while k < len(tokens):
        token = tokens[k]
        is_best = re.fullmatch(_BEST, token.text.lower() + " ") or words[-1:] == ["of"]
        if not is_best and (equality := equality_at(tokens, k)):
            words.append(f"<{len(equalities)}>")
            equalities.append(equality[0])
            k = equality[1]
        elif figure := figure_at(tokens, k):
            words.append(f"#{len(figures)}")
            figures.append(figure[0])
            k = figure[1]
        else:
            is_plain = token.kind in ("name", ",", ":") or token.text == "="
            words.append(
                token.text.lower() if is_plain else _SPELT.get(token.kind) or _SPELT.get(token.text, "?")
            )
            k += 1
    return "".join(f"{word} " for word in words), equalities, figures


def _statements(outline: str, equalities: list[Equality], figures: list[Figure]) -> list[Claim]:
    statements: list[Claim] = []
    at = _end_of(_OPENING, outline, 0)
    while at < len(outline):
        matches = [(match, claim) for claim, form in _FORMS if (match := form.match(outline, at))]
        readings = [(match.end(), _said(match, claim, equalities, figures)) for match, claim in matches]
        end, said = max((each for each in readings if each[1]), key=lambda each: each[0], default=(at, []))
        if not said:
            return []
        statements += [each for each in said if not each.claim or each not in statements]
        at = _end_of(_LINK, outline, end)
    return statements


def _end_of(words: re.Pattern[str], outline: str, at: int) -> int:
    match = words.match(outline, at)
    return match.end() if match else at


def _said(match: re.Match[str], claim: str, equalities: list[Equality], figures: list[Figure]) -> list[Claim]:
    words, sense = match[0].split(), "".join(_SENSE.findall(match[0])[:1])
    if words[-1] in ("infinite", "infinity"):
        # "Infinite" alone gives a size, and no sign.
        sign = -1 if "minus" in words else int("plus" in words or "infinity" in words)
        letter = next((word for word in words if len(word) == 1 and word.isalpha()), None)
        return [Claim(claim, letter, sense=sense, infinity=sign)]
    claims = [Claim(claim, sense=sense if claim == "optimal" else "")] if claim else []
    if not match.lastgroup:
        return claims
    k = int(match[match.lastgroup])
    if "#" in match[0]:
        return [*claims, Claim(figure=figures[k], sense=sense)]
    equality = equalities[k]
    if claim and not all(_OBJECTIVE.fullmatch(str(name)) for name, _ in equality.values):
        return []
    point = tuple(figure.value for _, figure in equality.values) if equality.is_point else ()
    values = [Claim("", name, figure, point, sense or equality.sense) for name, figure in equality.values]
    return [*([Claim("optimal", sense=equality.sense)] if equality.sense else claims), *values]
