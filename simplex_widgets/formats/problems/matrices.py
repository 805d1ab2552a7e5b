"""Statements with matrices, such as Ax <= b, written out as ordinary rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.formats.draft import CONSTANT, Linear
from simplex_widgets.formats.expressions import Reader
from simplex_widgets.formats.lexer import lex, visible
from simplex_widgets.formats.numbers import value_of
from simplex_widgets.formats.source import Token

from .account import Account
from .shapes import holds, shape_of
from .statements import Statement

Matrix = list[list[Linear]]

_FORM = "Write the rows out, like '2x + y <= 10'."


class _Defined(NamedTuple):
    matrix: Matrix
    tokens: list[Token]


def written_out(statements: list[Statement], account: Account) -> list[Statement]:
    """A definition that nothing uses is left to the gate."""
    definitions = [token for token in account.tokens if token.kind in ("definition", "matrix")]
    if not definitions:
        return statements
    defined: dict[str, _Defined] = {}
    for token in definitions:
        if token.kind == "definition":
            _define(token.text[0], _listed(token), [token], defined)
    clauses = [clause for statement in statements for clause in _clauses(statement, account)]
    result: list[Statement] = []
    for statement in [clause for clause in clauses if not _defines(clause.tokens, defined)]:
        tokens = [part for token in statement.tokens for part in _factors_of_name(token, defined)]
        used = [defined[token.text] for token in tokens if token.kind == "name" and token.text in defined]
        if used or "X" in statement.shape:
            account.know(token for each in used for token in each.tokens)
            result += [replace(statement, tokens=row, label=None) for row in _rows(tokens, defined, account)]
        else:
            result.append(statement)
    return result


def _define(name: str, matrix: Matrix, tokens: list[Token], defined: dict[str, _Defined]) -> None:
    if name in defined:
        raise tokens[0].error(f"{name} is defined twice.")
    turns = sum(
        len(re.findall("['T]", t.text[1:])) if t.kind in ("definition", "name") else t.kind == "transpose"
        for t in tokens
    )
    defined[name] = _Defined(_turned(matrix) if turns % 2 else matrix, tokens)


def _listed(definition: Token) -> Matrix:
    """The numbers of A = [1 1; 2 1]."""
    lines = re.split(r"[;\n]|\][ ,]*\[", definition.text.partition("=")[2])
    if any(re.search("[0-9],[0-9]", line) and re.search("[0-9] +-?[0-9]", line) for line in lines):
        raise definition.error(
            "is a comma here a decimal mark, or does it part two numbers? Write decimals with a point."
        )
    rows = [re.findall(r"[-0-9./]+", line) for line in lines]
    return _rectangular(
        [[{CONSTANT: definition.number(cell)} for cell in row] for row in rows if row], definition
    )


def _clauses(statement: Statement, account: Account) -> list[Statement]:
    """Commas, and mere gaps after a definition, part statements that hold matrices."""
    tokens, shape, cuts = statement.tokens, statement.shape, [0]
    for found in re.finditer(",(?=.)|(?<=[X'])(?=n=)", shape):
        if holds(shape[max(cuts[-1], found.start() - 9) : found.start()], "<>="):
            cuts.append(found.start())
    account.know(tokens[k] for k in cuts if shape[k] == ",")
    pieces = [tokens[start + (shape[start] == ",") : stop] for start, stop in pairwise([*cuts, len(tokens)])]
    return [replace(statement, tokens=piece) for piece in pieces if piece]


def _defines(tokens: list[Token], defined: dict[str, _Defined]) -> bool:
    # "Ax = […]" is a row.
    if not re.fullmatch("n'*=X'*", shape := shape_of(tokens)) or len(tokens[0].text.rstrip("'")) > 1:
        return False
    _define(tokens[0].text[0], _matrix(tokens[shape.index("X")]), tokens, defined)
    return True


def _factors_of_name(token: Token, defined: dict[str, _Defined]) -> list[Token]:
    """Ax is A times x, and c' is c turned."""
    name = token.text
    if token.kind != "name" or name[:1] not in defined or not re.fullmatch(r"[A-Za-z]('|[a-z]|T[a-z])", name):
        return [token]
    turn = [token._replace(kind="transpose")] if name[1] in "'T" else []
    vector = [token._replace(text=name[-1])] if name[-1] != "'" else []
    return [token._replace(text=name[0]), *turn, *vector]


def _matrix(token: Token) -> Matrix:
    """A blank cell is 0."""
    tokens = visible(lex(token.source, token.at, token.end))
    kinds = [each.kind for each in tokens]
    rows: list[list[list[Token]]] = [[[]]]
    for part in (
        tokens[kinds.index("begin") + 1 : kinds.index("end")] if {"begin", "end"} <= set(kinds) else ()
    ):
        if part.kind == "row_end":
            rows.append([[]])
        elif part.kind == "&":
            rows[-1].append([])
        elif part.kind not in ("newline", "rule"):
            rows[-1][-1].append(part)
    return _rectangular([[_cell(cell) for cell in row] for row in rows if row != [[]]], token)


def _cell(tokens: list[Token]) -> Linear:
    if not tokens:
        return {CONSTANT: ZERO}
    reader = Reader(tokens, {})
    value = reader.expression()
    reader.finish()
    return value


def _rectangular(rows: Matrix, place: Token) -> Matrix:
    if len({len(row) for row in rows}) != 1:
        raise place.error("the rows of this matrix are not all of one length.")
    check_size(len(rows), len(rows[0]))
    return rows


def _turned(matrix: Matrix) -> Matrix:
    return [list(column) for column in zip(*matrix, strict=True)]


def _rows(tokens: list[Token], defined: dict[str, _Defined], account: Account) -> Iterator[list[Token]]:
    shape = shape_of(tokens)
    if "M" in shape:
        start = max(map(shape.rfind, "M:<>=")) + 1
        value = _product(tokens[start:] or tokens[-1:], defined)
        if len(value) != 1:
            raise tokens[-1].error(f"this objective has {len(value)} entries, and must be one number.")
        account.know(tokens[start:])
        yield [*tokens[:start], *_spelt(value[0], tokens[-1])]
        return
    if not (sides := re.fullmatch("([^<>=]+)[<>=][^<>=]+", shape)):
        raise tokens[0].error(f"this statement with matrices was not understood. {_FORM}")
    cut = sides.end(1)
    left, right = _product(tokens[:cut], defined), _product(tokens[cut + 1 :], defined)
    right *= len(left) if len(right) == 1 else 1
    if len(left) != len(right):
        raise tokens[cut].error(f"the left side has {len(left)} entries, and the right side {len(right)}.")
    account.know(tokens)
    for one, other in zip(left, right, strict=True):
        yield [*_spelt(one, tokens[0], is_bound=cut == 1), tokens[cut], *_spelt(other, tokens[-1])]


def _product(tokens: list[Token], defined: dict[str, _Defined]) -> list[Linear]:
    """The entries of a side, which is a vector."""
    value: Matrix = []
    for k, token in enumerate(tokens):
        if token.kind in ("transpose", "*"):
            continue
        if token.kind == "matrix":
            factor = _matrix(token)
        elif token.kind == "name" and token.text in defined:
            factor = defined[token.text].matrix
        elif token.kind == "name" and value:
            size = len(value[0]) if len(value[0]) > 1 else len(value)
            factor = [[{f"{token.text}{j}": ONE}] for j in range(1, size + 1)]
        elif token.kind == "number" and len(tokens) == 1:
            factor = [[{CONSTANT: value_of(token)}]]
        else:
            raise token.error(f"beside a matrix, this was not understood. {_FORM}")
        factor = _turned(factor) if shape_of(tokens[k + 1 : k + 2]) == "'" else factor
        value = _times(value, factor, token) if value else factor
    if not value or min(len(value), len(value[0])) > 1:
        raise tokens[0].error(f"this side is not a number or a vector. {_FORM}")
    return [entry for row in value for entry in row]


def _times(left: Matrix, right: Matrix, place: Token) -> Matrix:
    """A vector is taken as a row or a column, whichever fits."""
    right = _turned(right) if len(right) == 1 else right
    left = _turned(left) if len(left[0]) == 1 and len(right) > 1 else left
    if len(left[0]) != len(right) or len(right[0]) > 1:
        raise place.error(f"rows of {len(left[0])} entries cannot be multiplied by this. {_FORM}")
    product = []
    for row in left:
        total: Linear = {}
        for one, (other,) in zip(row, right, strict=True):
            number, terms = (one, other) if set(one) == {CONSTANT} else (other, one)
            if set(number) != {CONSTANT}:
                raise place.error("this multiplies a letter by a letter, and a coefficient must be a number.")
            for name, a in terms.items():
                total[name] = place.number(total.get(name, ZERO) + number[CONSTANT] * a)
        product.append([total])
    return product


def _spelt(value: Linear, place: Token, is_bound: bool = False) -> list[Token]:
    """Tokens that read as `value`. Only a variable's name alone can be read as a bound."""
    if is_bound and list(value.values()) == [ONE] and CONSTANT not in value:
        return [place._replace(kind="name", text=next(iter(value)))]
    tokens = []
    for name, a in value.items():
        tokens += [("-" if a < 0 else "+", ""), ("number", str(abs(a))), *([("name", name)] if name else [])]
    return [place._replace(kind=kind, text=text) for kind, text in tokens[tokens[0][0] == "+" :]]
