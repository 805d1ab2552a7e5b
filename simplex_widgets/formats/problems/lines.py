"""Tokens to lines. Markup and punctuation get their roles, and words their meaning from what is beside them."""

from __future__ import annotations

import json
import re
from collections import Counter
from difflib import get_close_matches
from itertools import groupby
from typing import NamedTuple

from simplex_widgets.formats.source import Token

from . import keywords
from .account import Account
from .indices import with_indices, with_x_for_times
from .phrases import tokens_inside
from .shapes import holds, is_apart, shape_of, uses_in

MOST_UNKNOWN = 200

_ONLY_LAYOUT = ("space", "markup", "begin", "end", "&", "copula")
_CELL_TAGS = ("td", "th", "table")
_RELATIONS = {"at_most": "<=", "at_least": ">="}


class TypedLine(NamedTuple):
    """`is_closed` when something firmer than a line break ends it."""

    tokens: list[Token]
    is_closed: bool


def lines_of(account: Account) -> list[TypedLine]:
    tokens = _without_frames(_plain(account.tokens, account), account)
    tokens = _with_conditions_last(_with_words_in_context(tokens), account)
    tokens = with_indices(with_x_for_times(_without_groups(tokens, account), account), account)
    lines: list[TypedLine] = []
    current: list[Token] = []
    for token in tokens:
        if token.kind in ("newline", ";", "opener"):
            account.know([token])
            # A dash before "subject to" can only be a bullet.
            if token.kind == "opener" and shape_of(current[:2]) == "-":
                account.know([current.pop()])
            if current:
                lines.append(TypedLine(current, token.kind != "newline"))
            elif lines and token.kind != "newline":
                lines[-1] = TypedLine(lines[-1].tokens, True)
            current = []
        elif current or not _is_leading_mark(token):
            current.append(token)
        else:
            account.know([token])
    lines += [TypedLine(current, True)] if current else []
    return [
        bare for line in lines if (bare := line._replace(tokens=_undisplayed(line.tokens, account))).tokens
    ]


def resembles(word: str, *meant: str) -> bool:
    """The word is one of those that are meant, but for a slip of the keys."""
    return bool(get_close_matches(word[:40].lower(), meant, cutoff=0.8))


def _is_leading_mark(token: Token) -> bool:
    """It means nothing at the start of a line. The comma of ,5 may."""
    is_decimal = token.text == "," and token.source[token.end : token.end + 1].isdigit()
    return token.kind in ("bullet", "*", ",", ":", ".") and not is_decimal


def _plain(tokens: list[Token], account: Account) -> list[Token]:
    """The tokens that mean something, each with the kind that the grammar knows it by."""
    kept: list[Token] = []
    for token in tokens:
        kind = token.kind
        if kind in ("name", "number", "+", "-", "relation", "newline"):
            kept.append(token)
        elif kind == "comment":
            if token.text.startswith("/*") and not token.text[2:].endswith("*/"):
                raise token.error("this comment is not closed by */.")
            account.set_aside("comment", [token])
        elif _is_layout(token):
            account.know([token] if token.end > token.at else [])
        elif kind != "definition":
            kept.append(_by_grammar(token))
    if len(unknown := [token for token in kept if token.kind == "unknown"]) > MOST_UNKNOWN:
        raise unknown[MOST_UNKNOWN].error("this does not look like a linear program.")
    return kept


def _is_layout(token: Token) -> bool:
    kind = token.kind
    return (
        kind in _ONLY_LAYOUT
        or (kind == "tag" and token.text.lstrip("/") in _CELL_TAGS)
        or (kind in ("rule", "ring") and token.written.startswith(("\\hline", "\\boxed")))
        or kind == "dash"
    )


def _by_grammar(token: Token) -> Token:
    kind, text = token.kind, token.text
    if kind in _RELATIONS:
        kind, text = "relation", _RELATIONS[kind]
    elif kind in ("tag", "row_end"):
        kind = "newline" if kind == "tag" else ";"
    elif kind == "sense":
        text = keywords.sense_of(text)
    elif kind == "quoted":
        try:
            kind, text = "name", json.loads(token.written)
        except ValueError:
            kind = "unknown"
    return token._replace(kind=kind, text=text)


def _without_frames(tokens: list[Token], account: Account) -> list[Token]:
    """A problem may be set in a table of Markdown, or have rules drawn across it."""
    lines = [list(line) for _, line in groupby(tokens, lambda token: token.kind == "newline")]
    has_table = sum(line[0].kind == line[-1].kind == "|" for line in lines) > 1
    kept = []
    for line in lines:
        if line[0].kind in ("-", "+", "|", "rule") and re.fullmatch(
            r"[-+|:~]*(~|--)[-+|:~]*", shape_of(line)
        ):
            account.know(line)
        elif has_table and line[0].kind == line[-1].kind == "|":
            account.know(token for token in line if token.kind == "|")
            kept += [token for token in line if token.kind != "|"]
        else:
            kept += line
    return kept


def _with_words_in_context(tokens: list[Token]) -> list[Token]:
    """Some words could be variables, and are keywords only where no variable could stand."""
    shape, result = f";;{shape_of(tokens)};;;", list(tokens)
    has_sense, uses = "M" in shape, uses_in([tokens])
    for found in re.finditer("[nwQ]", shape):
        k = found.start()
        token, before, after = tokens[k - 2], shape[k - 2 : k], shape[k + 1 : k + 3]
        word = token.text.lower()
        if found[0] == "Q":
            # In "(bin capacity)" and "(free hours)" the first word declares nothing.
            kind = "name" if before[1] + after == "(w)" and word.isalpha() else token.kind
        elif word in ("y", "e") and _could_be_and(tokens[k - 3 : k], before + after):
            raise token.error(
                f"is this {word} the word 'and'? Then write a comma for it. If not, give each statement its own line."
            )
        elif not word.isalpha() or len(word) < 2 or token.source[token.at] == '"':
            continue
        elif word in keywords.SHORT_OPENERS and _opens(token, before[1], uses):
            kind = "opener"
        elif word in keywords.SHORT_RELATIONS and before[1] in "nw)" and after[0] in "d-":
            kind, token = "relation", token._replace(text=keywords.SHORT_RELATIONS[word])
        elif word in keywords.SPELT_SIGNS and before[1] in "nwd" and after[0] in "nwd":
            kind = keywords.SPELT_SIGNS[word]
        elif word == "whole" and after[0] in ";." and (before[1] in "nw" or before == "d,"):
            kind = "integer"
        elif not has_sense and _says_sense(word):
            kind, token = "sense", token._replace(text=word[:3])
        else:
            continue
        result[k - 2] = token._replace(kind=kind)
    return result


def _could_be_and(tokens: list[Token], around: str) -> bool:
    """The middle token is a y or an e that stands as in "x >= 0 y enteras" or "x <= 4 y x + y <= 6"."""
    if not re.match("[<>=]d[nwdQ]", around) or not is_apart(tokens[0], tokens[1]):
        return False
    following = tokens[2]
    return (
        bool(re.search("[ao]s?$", following.text))
        if around[2] == "Q"
        else not following.text.isdigit() or around[3] in "nw"
    )


def _opens(token: Token, before: str, uses: Counter[str]) -> bool:
    if before != ";":
        return before in "nw" and token.text.lower() == "st"
    could_be_term = r"\s*[*/<>=≤≥,]" + (r"|\s*[-+]|[ ]+(?:free|int|bin)" if uses[token.text] > 1 else "")
    return not re.match(could_be_term, token.source[token.end : token.end + 9])


def _says_sense(word: str) -> bool:
    """Where nothing says max or min, a word such as "maximisation" or "minmize" does."""
    return word[:3] in ("max", "min") and (
        keywords.is_one_of(keywords.WEAK_SENSE, word)
        or resembles(word, "maximize", "minimize", "maximise", "minimise")
    )


def _with_conditions_last(tokens: list[Token], account: Account) -> list[Token]:
    """What stands under max or min, as in x ∈ ℝ², is a statement of its own, unless it only lists variables."""
    kept, conditions = list[Token](), list[Token]()
    for k, token in enumerate(tokens):
        if token.kind != "under":
            kept.append(token)
            continue
        inside = _plain(tokens_inside(token, token.at + token.written.find("{") + 1, token.end - 1), account)
        shape = shape_of(inside)
        if "M" not in shape_of(tokens[max(k - 2, 0) : k + 3]):
            kept.append(token)
        elif holds(shape, "<>=QE"):
            # [x, y]ᵀ is x and y.
            vector = re.match(r"[(\[]([nw,~]+)[)\]]'?", shape)
            listed = [*inside[1 : vector.end(1)], *inside[vector.end() :]] if vector else inside
            conditions += [token._replace(kind=";"), *listed]
        elif re.fullmatch("[n,~]*", shape):
            account.know([token])
    return kept + conditions


def _without_groups(tokens: list[Token], account: Account) -> list[Token]:
    """Some braces are no brackets: LaTeX's groups, and the one brace that is drawn beside a system."""
    shape = shape_of(tokens)
    groups: set[int] = set()
    opened: list[int] = []
    last_break = -1
    for found in re.finditer("[{}<>=M;XQE]" if holds(shape, "{}") else "$^", shape):
        k = found.start()
        if found[0] == "{":
            opened.append(k)
        elif found[0] != "}":
            last_break = k
        else:
            start = opened.pop() if opened else k
            is_listed = re.fullmatch(r"\{[nw]\}", shape[start : k + 1][:4]) and "," in (
                shape[max(start - 2, 0) : start] + shape[k + 1 : k + 2]
            )
            is_bare = k - start < 3 and re.fullmatch(r"\{?[-+,:]?\}", shape[start : k + 1])
            if is_bare or is_listed or last_break > start or shape[k - 1] == ",":
                groups |= {start, k}
    groups.update(k for k in opened if not k or shape[k - 1] not in "d+-*/")
    account.know(tokens[k] for k in groups)
    return [token for k, token in enumerate(tokens) if k not in groups] if groups else tokens


def _undisplayed(tokens: list[Token], account: Account) -> list[Token]:
    r"""Markdown takes the backslash from LaTeX's \[ and \], and leaves the brackets round a line."""
    shape = shape_of(tokens) if tokens[0].kind in ("[", "]") else ""
    if re.fullmatch(r"[\[\]]+", shape):
        account.know(tokens)
        return []
    if re.fullmatch(r"\[[^\[\]]*\]", shape) and holds(shape, "<>=M"):
        account.know([tokens[0], tokens[-1]])
        return tokens[1:-1]
    return tokens
