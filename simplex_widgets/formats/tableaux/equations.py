"""A dictionary, or a tableau written out as equations, as the table that it stands for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from simplex_widgets.core.big_m import with_m
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.formats.draft import CONSTANT, Linear, in_order
from simplex_widgets.formats.expressions import Reader
from simplex_widgets.formats.source import Token
from simplex_widgets.formats.typed.statements import Statement, statements_of

from .table import Entry, Row, Table
from .vocabulary import OBJECTIVES

_EQUATION = re.compile(
    r"[\w}'][\s&$|│]{0,40}=[^=<>\n]{0,200}?[-+−][^=\n]{0,40}?[^\W\d_]|[-+−][^=\n]{1,40}[\w}][\s&$]{0,40}=[\s&]{0,40}-?[0-9]"
)
_TWO_NUMBERS = re.compile(r"(?<![\w.{}])[0-9][0-9./]*[ \t&|]+-?[0-9][0-9./]*[ \t&|]+-?[0-9]")


def are_equations(source: str) -> bool:
    return len(_EQUATION.findall(source[:20_000])) > 1 and not _TWO_NUMBERS.search(source[:20_000])


def tables_of_equations(source: str, is_objective_on_top: bool = False) -> Iterator[Table]:
    # Table rules and a heading, as an exported dictionary has them, become blanks.
    blanked = re.sub(
        r"(?m)[│┼─|]|-{3,}|_{3,}|^[ |]*basis[ │|]+constant.*", lambda rule: " " * len(rule[0]), source
    )
    statements = statements_of(blanked)[1]
    groups: list[list[Statement]] = [[]]
    for statement in statements:
        if not any(token.text == "=" for token in statement.tokens) and _is_aside(statement):
            continue
        if groups[-1] and _begins_another(groups[-1], statement):
            groups.append([])
        groups[-1].append(statement)
    return (_table(group, is_objective_on_top) for group in groups if group)


def _is_aside(statement: Statement) -> bool:
    """A sign statement, or a line of words."""
    kinds = [token.kind for token in statement.tokens]
    is_signs = [token.text for token in statement.tokens[-2:]] == [">=", "0"] and not {"+", "-"} & set(kinds)
    return is_signs or not {"+", "-", "relation"} & set(kinds)


def _subject(statement: Statement) -> str:
    tokens = [token for token in statement.tokens if token.kind != "sense"]
    return tokens[0].text if len(tokens) > 1 and tokens[0].kind == "name" and tokens[1].text == "=" else ""


def _begins_another(group: list[Statement], statement: Statement) -> bool:
    first = statement.tokens[0]
    between = first.source[group[-1].tokens[-1].end : first.at]
    is_parted = len(group) > 1 and bool(re.search(r"\n\s*\n|\\end", between))
    subject, subjects = _subject(statement), [_subject(each) for each in group[:1000]]
    has_objective = any(each.lower() in OBJECTIVES for each in subjects)
    follows_objective = (
        subjects[-1].lower() in OBJECTIVES and subject.lower() not in OBJECTIVES and len(group) > 1
    )
    if subject not in subjects and {subject.lower(), subjects[-1].lower()} == {"z", "w"} and len(group) > 1:
        return False
    # A pivot brings in no new variable, so a row for one belongs with those before it.
    is_known = any(token.text == subject for each in group[:1000] for token in each.tokens)
    return bool(subject) and (
        subject in subjects or (follows_objective and is_known) or (is_parted and has_objective)
    )


def _table(statements: list[Statement], is_objective_on_top: bool) -> Table:
    seen: dict[str, Token] = {}
    equations: list[tuple[Token, str, Linear]] = []
    has_symbol_m, in_m = _has_symbol_m(statements), dict[int, Linear]()
    for k, statement in enumerate(statements):
        tokens = [token for token in statement.tokens if token.kind != "sense"] or statement.tokens
        subject = _subject(statement)
        if has_symbol_m and any(map(_is_m, tokens)):
            terms, in_m[k] = _terms_with_m(tokens, subject, seen)
        else:
            terms = _terms(tokens, subject, seen)
        equations.append((tokens[0], subject, terms))
        check_size(len(equations) - 2, len(seen))
    aimed = {k: equations[k][1] for k, each in enumerate(statements) if each.sense and equations[k][1]}
    goals = _goals(equations, is_objective_on_top) or dict(list(aimed.items())[:1])
    basic = [subject for k, (_, subject, _) in enumerate(equations) if subject and k not in goals]
    for subject in basic:
        if subject in seen:
            raise seen[subject].error(f"{subject} is basic, so it cannot be on a right-hand side.")
    names = [name for name in in_order([*seen, *basic]) if name not in goals.values()]

    def row(k: int) -> Row:
        place, subject, terms = equations[k]
        m, typed = in_m.get(k, {}), _typed_coefficients(statements[k].tokens)

        def entry(name: str, sign: int = 1) -> Entry:
            plain = sign * terms.get(name, ZERO)
            if m.get(name):
                return Entry(
                    with_m(plain, sign * m[name]), f"{plain}{'+' * (sign * m[name] > 0)}{sign * m[name]}M"
                )
            return Entry(plain, _as_typed(plain, typed.get(name, "")))

        scale = terms[goals[k]] if k in goals else None
        return Row(place, goals.get(k, subject), tuple(map(entry, names)), entry(CONSTANT, -1), scale)

    rows = [row(k) for k in range(len(equations)) if k not in goals]
    senses = [statement.sense.text for statement in statements if statement.sense]
    return Table(
        equations[0][0],
        names,
        rows,
        list(map(row, goals)),
        shape="dictionary" if basic else "tableau",
        objective_name=min(goals.values(), key=lambda name: name.lower() == "w", default=None),
        sense=senses[0] if senses else None,
        lines_read=[each.tokens[0]._replace(end=each.tokens[-1].end) for each in statements],
    )


def _terms(tokens: list[Token], subject: str, seen: dict[str, Token]) -> Linear:
    """The left side less the right."""
    reader = Reader(tokens, seen)
    if subject:
        reader.take()
    left = {subject: ONE} if subject else reader.expression()
    if reader.take().text != "=":
        raise tokens[0].error("each line of a dictionary reads: variable = constant + terms.")
    right = reader.expression()
    reader.finish()
    return left | {x: left.get(x, ZERO) - a for x, a in right.items()}


def _is_m(token: Token) -> bool:
    return token.kind == "name" and token.text == "M"


def _has_symbol_m(statements: list[Statement]) -> bool:
    """In a dictionary M is the large number, unless it has a row of its own."""
    having = [each for each in statements if any(map(_is_m, each.tokens))]
    subjects = list(map(_subject, having))
    return all(subjects) and "M" not in subjects


def _terms_with_m(tokens: list[Token], subject: str, seen: dict[str, Token]) -> tuple[Linear, Linear]:
    """The terms without M and their multiples of M, from reading the row with numbers in M's place."""

    def at(value: int) -> Linear:
        spelt = tokens[:1]
        for before, token in pairwise(tokens):
            if _is_m(token) and before.kind in ("number", "name", ")", "}"):
                spelt.append(token._replace(kind="*"))
            spelt.append(token._replace(kind="number", text=str(value)) if _is_m(token) else token)
        return _terms(spelt, subject, seen)

    one, two, three = map(at, (1, 2, 3))
    in_m = {x: two[x] - a for x, a in one.items()}
    if any(three[x] - two[x] != m for x, m in in_m.items()):
        raise tokens[0].error("each coefficient must be a number and a multiple of M, like 3 - 2M.")
    return {x: a - in_m[x] for x, a in one.items()}, in_m


def _as_typed(value: Fraction, typed: str) -> str:
    """The typed digits, with the sign that the number has in the tableau."""
    return "-" * (value < 0) + typed.lstrip("-") if typed else str(value or "")


def _typed_coefficients(tokens: list[Token]) -> dict[str, str]:
    """Each variable's coefficient, and the constant, as they were typed."""
    terms: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token.kind in ("(", "{", "[")) - (token.kind in (")", "}", "]"))
        if not depth and token.kind in ("+", "-", "relation"):
            terms.append([])
        if token.kind not in ("relation", "sense"):
            terms[-1].append(token)
    typed: dict[str, str] = {}
    for term in filter(None, terms):
        names = [token.text for token in term if token.kind == "name" and not _is_m(token)]
        text = "".join(token.text or token.written for token in term if token.text not in names)
        text = re.sub(r"^([-+]?)(?=/|$)", r"\g<1>1", text.rstrip("*"))
        for name in names or [CONSTANT]:
            typed[name] = (typed.get(name, "") + text).removeprefix("+")
    return typed


def _goals(equations: list[tuple[Token, str, Linear]], is_on_top: bool) -> dict[int, str]:
    """The first or the last equation, where it alone holds a name such as z; and any such next to it."""

    def objective_in(k: int) -> str | None:
        _, subject, terms = equations[k]
        candidates = [subject] if subject else [name for name in terms if terms[name]]
        others = [each for j, (_, _, each) in enumerate(equations) if j != k]
        # A capital among s1 and s2 is no basic variable.
        stands_out = re.fullmatch("[A-Z]", subject) and all(
            name[-1:].isdigit() for j, (_, name, _) in enumerate(equations) if j != k
        )
        named = [x for x in candidates if x.lower() in OBJECTIVES or stands_out]
        return next((x for x in named if not any(x in other for other in others)), None)

    last = len(equations) - 1
    for k, step in ((0, 1), (last, -1)) if is_on_top else ((last, -1), (0, 1)):
        if name := objective_in(k):
            second = objective_in(k + step) if last > 1 else None
            is_pair = second and {name.lower(), second.lower()} == {"z", "w"}
            return {k: name} | ({k + step: second} if second and is_pair else {})
    # Among x1 and x3, a z in the middle is the objective too.
    plain = {k: name for k, (_, name, _) in enumerate(equations) if not name[-1:].isdigit()}
    return plain if len(plain) == 1 and {*map(str.lower, plain.values())} <= OBJECTIVES else {}
