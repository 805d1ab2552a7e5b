"""CPLEX LP format."""

import re
from collections.abc import Callable, Collection
from fractions import Fraction

from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP

from .draft import CONSTANT, INFINITE, TURNED, Draft, Linear, is_infinite
from .expressions import Reader
from .quotes import some, summary_note
from .source import Token

_SECTIONS = {
    "max": "maximi[sz]e|maximum|max",
    "min": "minimi[sz]e|minimum|min",
    "rows": r"subject[ \t]+to|such[ \t]+that|s\.t\.|st\.?",
    "bounds": "bounds?",
    "integers": "generals?|gen|integers?",
    "binaries": "binary|binaries|bin",
    "refused": "semi-continuous|semis?|sos|lazy constraints|user cuts",
    "stop": "end",
}
_HEADINGS = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _SECTIONS.items())
_TOKEN = re.compile(
    rf"""^[ \t]*(?i:{_HEADINGS.replace(" c", "[ ]c")})(?=\s|\Z)(?![ \t]*[:<>=])
    |(?P<skip>\n|[^\S\n]+)
    |(?P<comment>\\\*(?s:.{{0,5000}}?)\*\\|\\.*)
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    |(?P<relation><=|=<|>=|=>|[<>=])
    |(?P<name>[^\s0-9.+\-*^:<>=\\\[\]][^\s+\-*^:<>=\\]*)
    |(?P<symbol>.)""",
    re.VERBOSE | re.MULTILINE,
)
_BOUND = "under Bounds, each line is about one variable alone, like 'x <= 3' or 'x free'."


def read_cplex(source: str) -> LP:
    draft, seen = Draft(), dict[str, Token]()
    sections, unread = _sections(source)
    for heading, tokens in sections:
        if heading.kind in ("max", "min"):
            if draft.sense:
                raise heading.error("this is a second objective, and a problem has one.")
            draft.sense = heading.kind
        if not tokens:
            continue
        if heading.kind == "refused":
            raise heading.error("this section is no part of a linear program. Remove it to read the rest.")
        reader, earlier = Reader(tokens, seen), len(seen)
        while reader.peek().kind != "end":
            _STATEMENTS[heading.kind](reader, draft)
            check_size(len(draft.rows), len(seen))
        if heading.kind in ("bounds", "integers", "binaries") and (new := list(seen.values())[earlier:]):
            names = some([token.text for token in new])
            draft.notes.append(
                f"Line {new[0].line}: no row and no objective has {names}. Each is taken to be a variable of its own."
            )
    spellings: dict[str, str] = {}
    twins = [
        (token, first)
        for name, token in seen.items()
        if (first := spellings.setdefault(name.casefold(), name)) != name
    ]
    draft.notes += [
        f"Line {token.line}: in LP format, {token.text} and {first} are two variables."
        for token, first in twins[:5]
    ]
    for name, token in seen.items():
        if _is_formula(name, seen):
            raise token.error(
                f"in LP format {name[:30]} is one name. Write each term as a number and a name, and part names with spaces."
            )
    draft.notes += summary_note(unread=unread)
    return draft.lp(list(seen))


def _is_formula(name: str, variables: Collection[str]) -> bool:
    """A name may hold brackets, commas and slashes, as x(1,2) does. But x/2, (x and x,y are meant as more."""
    first = re.match(r"([^(,/]+)[,/]", name)
    return name.count("(") != name.count(")") or bool(first and (len(first[1]) < 3 or first[1] in variables))


def _sections(source: str) -> tuple[list[tuple[Token, list[Token]]], list[str]]:
    """Each heading with its tokens; and the comments, with whatever follows End."""
    sections: list[tuple[Token, list[Token]]] = []
    unread: list[str] = []
    for match in _TOKEN.finditer(source):
        kind, text = match.lastgroup or "", match[0]
        if kind == "comment" and text.strip("\\*-= "):
            unread.append(text)
        if kind in ("skip", "comment"):
            continue
        if kind == "relation":
            text = "<=" if "<" in text else ">=" if ">" in text else "="
        token = Token(text if kind == "symbol" else kind, text, match.start(kind), match.end(), source)
        if not sections and kind not in ("max", "min"):
            raise token.error("an LP file begins with Maximize or Minimize.")
        if kind == "stop":
            return sections, [*unread, *filter(str.strip, source[match.end() :].split("\n"))]
        if kind == "number" and re.match(",[0-9]", source[match.end() : match.end() + 2]):
            raise token.error(
                "LP format has no comma in a number. Write a decimal with a point, and no mark of thousands."
            )
        if kind in _SECTIONS:
            sections.append((token, []))
        elif token.kind in ("[", "^", "*"):
            raise token.error(
                "a quadratic term is not linear, and LP format has no * between a number and a name."
            )
        else:
            sections[-1][1].append(token)
    raise Token("", "", len(source), len(source), source).error(
        "the file has no End, so it may have been cut short."
    )


def _label(reader: Reader) -> str | None:
    if reader.peek(1).kind != ":":
        return None
    reader.at += 2
    return reader.tokens[reader.at - 2].text


def _sign(reader: Reader) -> Fraction:
    sign = ONE
    while reader.peek().kind in ("+", "-"):
        sign = -sign if reader.take().kind == "-" else sign
    return sign


def _variable(reader: Reader) -> str:
    token = reader.take()
    if token.kind != "name":
        raise token.error("a variable's name should come here.")
    reader.seen.setdefault(token.text, token)
    return token.text


def _sum(reader: Reader) -> Linear:
    total: Linear = {}
    while reader.peek().kind in (("+", "-") if total else ("+", "-", "number", "name")):
        a, start = _sign(reader), reader.peek()
        has_number = reader.accept("number")
        name = CONSTANT if has_number and reader.peek().kind != "name" else _variable(reader)
        total[name] = start.number(total.get(name, ZERO) + a * (start.number() if has_number else 1))
    return total


def _value(reader: Reader) -> Fraction:
    sign, token = _sign(reader), reader.take()
    if token.text.lower() in ("inf", "infinity"):
        return sign * INFINITE
    if token.kind != "number":
        raise token.error("a number should come here.")
    return sign * token.number()


def _relation(reader: Reader, fault: str = "a sign or a relation (<=, >= or =) is missing.") -> Token:
    if reader.peek().kind != "relation":
        raise reader.peek().error(fault)
    return reader.take()


def _objective(reader: Reader, draft: Draft) -> None:
    draft.objective_name, draft.objective = _label(reader), _sum(reader)
    if reader.peek().kind != "end":
        raise reader.peek().error("a sign is missing, or the heading Subject To.")


def _row(reader: Reader, draft: Draft) -> None:
    label, left, relation = _label(reader), _sum(reader), _relation(reader)
    if (
        set(left) == {CONSTANT}
        and reader.peek(1 + (reader.peek().kind in "+-")).kind != "end"
        and _is_range(reader)
    ):
        middle = _sum(reader)
        if not is_infinite(TURNED[relation.text], left[CONSTANT]):
            draft.add_row(middle, TURNED[relation.text], left, label)
        left, relation = middle, _relation(reader)
    value, following = _value(reader), reader.peek()
    last = reader.tokens[reader.at - 1]
    if (
        following.kind != "end"
        and "\n" not in last.source[last.end : following.at]
        and reader.peek(1).kind != ":"
    ):
        raise following.error("in LP format a row ends with its number. Move the variables to the left.")
    if not is_infinite(relation.text, value):
        draft.add_row(left, relation.text, {CONSTANT: value}, label)


def _is_range(reader: Reader) -> bool:
    """After "2 <=" comes a variable on the same line, so this is "2 <= x + y <= 6"."""
    start = reader.peek()
    name = next((reader.peek(k) for k in range(3) if reader.peek(k).kind == "name"), None)
    return name is not None and "\n" not in start.source[start.at : name.at]


def _bound(reader: Reader, draft: Draft) -> None:
    limits = []
    first = reader.peek()
    if first.kind != "name" or first.text.lower() in ("inf", "infinity"):
        value = _value(reader)
        limits.append((TURNED[_relation(reader, _BOUND).text], value))
    name = _variable(reader)
    if not limits and reader.peek().text.lower() == "free":
        reader.take()
        draft.bounds[name] = (None, None)
    elif not limits or reader.peek().kind == "relation":
        limits.append((_relation(reader, _BOUND).text, _value(reader)))
    for relation, value in limits:
        draft.set_bound(name, relation, None if is_infinite(relation, value) else value)


_STATEMENTS: dict[str, Callable[[Reader, Draft], None]] = {
    "max": _objective,
    "min": _objective,
    "rows": _row,
    "bounds": _bound,
    "integers": lambda reader, draft: draft.integers.add(_variable(reader)),
    "binaries": lambda reader, draft: draft.set_binary(_variable(reader)),
}
