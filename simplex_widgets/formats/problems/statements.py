"""Lines to statements: titles and headings get their roles, and wrapped lines are joined."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from simplex_widgets.formats.source import Token

from . import keywords
from .account import Account, quoted
from .dashes import without_bullets
from .lines import TypedLine
from .run_together import parted
from .sentences import with_objective_joined
from .shapes import FORMULA, holds, shape_of, uses_in

# Among a statement's letters, it says that a relation has come after a variable.
_WHOLE_ROW = "R"


@dataclass
class Statement:
    """It was written from `at` up to `end`, with its label. `tokens` are what is to be read of it."""

    tokens: list[Token]
    at: int
    end: int
    label: str | None = None

    @property
    def shape(self) -> str:
        return shape_of(self.tokens)

    @property
    def sense(self) -> Token | None:
        return next((token for token in self.tokens if token.kind == "sense"), None)


def statements_of(lines: list[TypedLine], account: Account) -> list[Statement]:
    lines = [
        line for line in lines if not _is_heading(line.tokens) and not _takes_meaning(line.tokens, account)
    ]
    uses = uses_in(line.tokens for line in lines)
    first = next((k for k, line in enumerate(lines) if not _is_title(line.tokens, uses)), len(lines))
    account.set_aside("title", [token for line in lines[:first] for token in line.tokens])
    lines = without_bullets(lines[first:], account)
    statements: list[Statement] = []
    is_open, earlier = False, set[str]()
    for tokens, is_closed in parted(with_objective_joined(lines, account), account):
        shape = shape_of(tokens)
        if re.fullmatch("-+d-+", shape):
            raise tokens[0].error("this line was not understood. If it is a page number, remove it.")
        if is_open and _continues(shape_of(statements[-1].tokens[-1:]), earlier, shape):
            _refuse_big_brace(statements[-1].tokens)
            _note_join(statements[-1], tokens, account)
            statements[-1].tokens += tokens
            statements[-1].end = tokens[-1].end
        else:
            statements.append(Statement(tokens, tokens[0].at, tokens[-1].end))
            earlier = set()
        # A max in a label, as in "max wood: x <= 3", makes no objective.
        body = shape.rpartition(":")[2] if holds(shape, "<>") else shape
        left, *right = re.split("[<>=](?=[^<>=]*$)", body)
        earlier |= set(body) | ({_WHOLE_ROW} if right and (earlier | set(left)) & set("nw") else set())
        is_open = not is_closed
    return statements


def is_variable_list(tokens: list[Token]) -> bool:
    return len(tokens) > 2 and tokens[0].written.lower() == "variables" and tokens[1].kind == ":"


def _is_heading(tokens: list[Token]) -> bool:
    """It is a line such as "Non-negativity constraints"."""
    words = [token for token in tokens[:12] if token.kind not in ("-", ":", ",", ".")]
    return (
        1 < len(tokens) < 12
        and bool(words)
        and all(keywords.is_one_of(keywords.HEADING, t.written) for t in words)
    )


def _takes_meaning(tokens: list[Token], account: Account) -> bool:
    """A line may say what a variable stands for, as "Let x be the number of chairs" does."""
    texts = [token.text.lower() for token in tokens]
    if "of" not in texts:
        return False
    words = [k for k, token in enumerate(tokens) if token.kind not in ("-", ":", ",", ".")]
    words = words[texts[words[0]] == "let" :]
    if len(words) < 4 or texts[words[1]] not in ("=", "be"):
        return False
    shape = shape_of(tokens[words[2] :])
    measure = texts[words[2] : texts.index("of")]
    if (
        shape[0] != "w"
        or holds(shape, FORMULA + "M")
        or any(keywords.is_one_of(keywords.OPERATIONS, w) for w in measure)
    ):
        return False
    account.set_aside("meaning", tokens)
    return True


def _is_title(tokens: list[Token], uses: Counter[str]) -> bool:
    shape = shape_of(tokens)
    # "Integer programming" declares nothing.
    has_variable = any(uses[token.text] > 1 for token in tokens)
    is_declaration = (holds(shape[0] + shape[-1], "QE") and has_variable) or is_variable_list(tokens)
    is_ampl = tokens[0].written in ("var", "param", "set")
    return "w" in shape and not (is_declaration or is_ampl or holds(shape, "<>=M+T[X"))


def _continues(last: str, earlier: set[str], shape: str) -> bool:
    """`earlier` are the letters of the statement so far, and `last` is its last."""
    has_relation, is_objective = bool(earlier & set("<>=")), "M" in earlier
    if last in "<>=" and not is_objective:
        # A row whose right side is missing must not take the next row for it.
        return not (holds(shape, "<>=") and earlier & set("nw"))
    is_another = holds(shape, "<>") if is_objective else _WHOLE_ROW in earlier and holds(shape, "<>=QE")
    if last in "+-*/" and is_another:
        # The mark of "<= 12*" or "<= 12,-" must not draw in a statement of its own.
        return False
    if last in "+-*/(=TM" or (last == ":" and not has_relation):
        return last != "M" or not earlier & set(FORMULA + "-d")
    if last in "X'" and shape[0] == "X":
        return not has_relation and not (is_objective and holds(shape, "<>="))
    if is_objective:
        is_named_above = shape[0] == "=" and not earlier & set(FORMULA)
        return is_named_above or (shape[0] in "+-" and not holds(shape, "<>="))
    return shape[0] in "+-<>=" and not has_relation and not earlier & set("QE")


def _refuse_big_brace(tokens: list[Token]) -> None:
    """The pieces of a PDF's big braces are pasted as 8 < : and 9 = ; down several lines."""
    if [token.written for token in tokens[:3]] in (["8", "<"], ["9", "="]):
        raise tokens[0].error(
            "is this a big brace from a PDF? Then remove it. If not, write the row on one line."
        )


def _note_join(statement: Statement, tokens: list[Token], account: Account) -> None:
    """A variable on both lines suggests two rows, of which the first has lost its relation."""
    if tokens[0].kind in ("+", "-"):
        above = {token.text for token in statement.tokens[-200:] if token.kind == "name"}
        if any(token.text in above for token in tokens):
            account.note(tokens[0], f"{quoted(tokens)} is taken to go on from the line before.")
