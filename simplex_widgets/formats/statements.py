"""Tokens to statements: join wrapped lines, and take off titles, bullets and labels."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from . import words
from .source import Token
from .tokens import tokens_of

_DECLARATIONS = {"free", "nonnegative", "nonpositive", "integer", "binary", "in"}
_UNFINISHED = {"+", "-", "*", "/", "(", "relation", "arrow"}
_NUMBERED = re.compile(
    r"(?:\(([0-9]{1,4}|[ivx]{2,4})\)|\[([^\]\n]{1,40})\]|(\w{1,12})\)|([0-9]{1,4})\.)(?=\s)"
)


@dataclass
class Statement:
    tokens: list[Token]
    label: str | None = None
    # A bracket at the end, taken for a label; it must not name a variable.
    trailing: list[Token] = field(default_factory=list)


def statements_of(source: str) -> tuple[list[Token], list[Statement]]:
    """The tokens of any title, and the statements after it."""
    lines = _lines(source)
    title: list[Token] = []
    first = 0
    while first < len(lines) and _is_title(lines[first][0]):
        title += lines[first][0]
        first += 1
    lines = _without_dashes(lines[first:])
    statements: list[Statement] = []
    is_open, kinds = False, set[str]()
    for tokens, is_closed in lines:
        if statements and is_open and _continues(statements[-1].tokens, kinds, tokens):
            statements[-1].tokens += tokens
        else:
            statements.append(_labelled(tokens))
            kinds = set()
        kinds |= _kinds(tokens)
        is_open = not is_closed and bool(statements[-1].tokens)
    for statement in statements:
        _trim(statement)
    return title, [statement for statement in statements if statement.tokens]


def _lines(source: str) -> list[tuple[list[Token], bool]]:
    """Runs of tokens, each with whether something firmer than a line break ends it."""
    lines: list[tuple[list[Token], bool]] = []
    current: list[Token] = []
    for token in tokens_of(source):
        is_short = not current and token.kind == "name" and token.written.lower() in words.SHORT_OPENERS
        is_short = is_short and not re.match(r"\s*[*/<>=≤≥,]|\s*[-+]\s", source[token.end : token.end + 9])
        if token.kind in ("newline", ";", "opener") or is_short:
            if current:
                lines.append((current, token.kind != "newline"))
            elif lines and token.kind != "newline":
                lines[-1] = lines[-1][0], True
            current = []
        elif current or token.kind not in ("bullet", "*", ",", ":"):
            current.append(token)
    return [*lines, (current, True)] if current else lines


def _kinds(tokens: list[Token]) -> set[str]:
    return {token.kind for token in tokens}


def _is_title(tokens: list[Token]) -> bool:
    kinds = _kinds(tokens)
    has_word = any(token.kind == "name" and len(token.text) > 2 and token.text.isalpha() for token in tokens)
    is_declaration = (
        tokens[0].kind in _DECLARATIONS or tokens[-1].kind in _DECLARATIONS or _is_variable_list(tokens)
    )
    return has_word and not is_declaration and not kinds & {"relation", "sense", "+", "arrow", "["}


def _is_variable_list(tokens: list[Token]) -> bool:
    return len(tokens) > 2 and tokens[0].written.lower() == "variables" and tokens[1].kind == ":"


def _without_dashes(lines: list[tuple[list[Token], bool]]) -> list[tuple[list[Token], bool]]:
    """A dash and a space at the start of a line is a Markdown bullet, or a minus sign."""

    def is_dashed(tokens: list[Token]) -> bool:
        dash = tokens[0]
        before = dash.source[max(0, dash.at - 40) : dash.at].rpartition("\n")[2]
        return dash.written == "-" and len(tokens) > 1 and tokens[1].at > dash.end and not before.strip()

    dashed = [tokens for tokens, _ in lines if is_dashed(tokens)]
    certain = _DECLARATIONS | {":", "sense"}
    if any(t[1].kind == "-" or (len(t) > 2 and t[2].kind == ",") or _kinds(t) & certain for t in dashed):
        return [(tokens[1:] if is_dashed(tokens) else tokens, is_closed) for tokens, is_closed in lines]
    rows = [t for t, _ in lines if "relation" in _kinds(t) and not _kinds(t) & {"sense", ","} and len(t) > 3]
    if len(rows) > 1 and all(map(is_dashed, rows)):
        raise rows[0][0].error(
            "each row begins with a dash. For a bullet use •; for a minus, remove the space."
        )
    return lines


def _continues(earlier: list[Token], kinds: set[str], tokens: list[Token]) -> bool:
    last, first = earlier[-1].kind, tokens[0].kind
    if last in _UNFINISHED or (earlier[0].kind == "sense" and last in ("sense", ":")):
        return True
    if "sense" in kinds:
        return first in ("+", "-") and "relation" not in _kinds(tokens)
    return first in ("+", "-", "relation") and not kinds & {"relation", *_DECLARATIONS}


def _labelled(tokens: list[Token]) -> Statement:
    start = tokens[0]
    if _is_variable_list(tokens):
        return Statement([start._replace(kind="variables"), *tokens[2:]])
    label = None
    if numbered := _NUMBERED.match(start.source, start.at):
        label = next(filter(None, numbered.groups())).strip()
        tokens = [token for token in tokens if token.at >= numbered.end()]
    colon = next((k for k, token in enumerate(tokens) if token.kind == ":"), 0)
    if colon and not _kinds(tokens[:colon]) & {"relation", "+"} and not _opens_objective(tokens, colon):
        head = tokens[0]
        label = (
            head.text if colon == 1 and head.kind == "name" else head.source[head.at : tokens[colon - 1].end]
        )
        label, tokens = " ".join(label.split()), tokens[colon + 1 :]
    return Statement(tokens, label if label and label.isprintable() else None)


def _opens_objective(tokens: list[Token], colon: int) -> bool:
    """ "max: …" and "max z: …" do; "max wood: x <= 3" is a labelled row."""
    if tokens[0].kind != "sense":
        return False
    return not any(token.kind == "relation" and token.text != "=" for token in tokens[colon:])


def _trim(statement: Statement) -> None:
    tokens = statement.tokens
    while tokens and tokens[-1].kind in (",", "."):
        tokens.pop()
    if len(tokens) == 1 and tokens[0].written.lower() == "end":
        tokens.clear()
    if not tokens or tokens[-1].kind not in (")", "]") or "relation" not in _kinds(tokens):
        return
    opening = max((k for k, token in enumerate(tokens) if token.kind in ("(", "[")), default=0)
    before, inside = tokens[opening - 1], tokens[opening + 1 : -1]
    is_apart = before.kind in ("number", "name", ",", ".", "}") and before.end < tokens[opening].at
    is_words = not _kinds(inside) & {"+", "-", "*", "/", "relation", "sense", "for"}
    if opening and inside and is_apart and is_words and "sense" not in _kinds(tokens):
        label = " ".join(before.source[inside[0].at : inside[-1].end].split())
        statement.label = statement.label or (label if label.isprintable() else None)
        statement.trailing = inside
        del tokens[opening - (before.kind in (",", ".")) :]
