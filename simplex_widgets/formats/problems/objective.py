"""The objective: its sense, its name and its formula. The words round them are left to the gate, as remarks."""

from __future__ import annotations

import re
from typing import NamedTuple

from simplex_widgets.formats.draft import CONSTANT, Draft
from simplex_widgets.formats.source import Token

from .account import Account
from .shapes import holds, is_quoted, shape_of
from .statements import Statement

# Words, the last of them the name, then any brackets and = or a colon: "the profit P(x, y) =".
_HEAD = re.compile(r"[nw,EF]*[nw](\([nw,d~]*\))?([=:]|\)(?!$))")


class ObjectiveHeading(NamedTuple):
    sense: str
    name: str | None


def with_labelled_formula(statements: list[Statement]) -> list[Statement]:
    """A sentence may say "maximise the objective function", and a later line "Objective function: …" give it."""
    sentences = [each for each in statements if each.sense]
    formulas = [each for each in statements if "objective" in (each.label or "").lower() and not each.sense]
    if len(sentences) != 1 or len(formulas) != 1:
        return statements
    sentence, formula = sentences[0], formulas[0]
    if holds(sentence.shape, "d+-<>=") or sentence.tokens[-1].text.lower() not in ("objective", "function"):
        return statements
    formula.tokens[:0] = [token for token in sentence.tokens if token.kind == "sense"]
    return [each for each in statements if each is not sentence]


def take_heading(statement: Statement, account: Account) -> ObjectiveHeading:
    """Leaves the statement with its formula alone."""
    word = statement.sense
    assert word is not None
    name, statement.tokens = _named(_without_sense(statement.tokens, word, account), account)
    if relation := next((token for token in statement.tokens if token.kind == "relation"), None):
        raise relation.error(
            f"the objective's line has a {relation.text} that was not understood. Write the objective alone, "
            "like 'max z = 3x + 2y', and each constraint on a line of its own."
        )
    return ObjectiveHeading(word.text, name)


def _without_sense(tokens: list[Token], word: Token, account: Account) -> list[Token]:
    at, shape = tokens.index(word), shape_of(tokens)
    marked = re.compile(r"TM\??$|\(M\)|M").search(shape, max(at - 1, 0))
    assert marked is not None
    account.know(tokens[marked.start() : marked.end()])
    before, after, said = tokens[: marked.start()], tokens[marked.end() :], shape[: marked.start()]
    if shape.startswith("nM=") or (not after and (len(marked[0]) > 1 or "=" in said)):
        return before + after
    if holds(said, "+*<>=") or said.endswith("-"):
        raise word.error(f"{word.written} was not understood here. Write the objective like 'max 3x + 2y'.")
    marks = len(after) - len(shape[marked.end() :].lstrip(":,.="))
    account.know(after[:marks])
    return after[marks:]


def _named(tokens: list[Token], account: Account) -> tuple[str | None, list[Token]]:
    if re.match(r"\([nw]\)=", shape_of(tokens[:4])):
        account.know(tokens[:3])
        tokens = [tokens[1], *tokens[3:]]
    shape, name, start, last = shape_of(tokens), None, 0, 0
    while (head := _HEAD.match(shape, start)) and head.end() < len(tokens):
        # In "max z = x = 3" the second = is no part of a name.
        if name and shape[start - 1] == "=" and shape[start] != "w" and not head[1]:
            break
        last = (head.start(1) if head[1] else head.start(2)) - 1
        name, start = tokens[last].text, head.end()
    # Of "cost: P(x, whole) =", the words cost and whole are left to the gate.
    account.know(tokens[k] for k in range(last, start) if k == last or shape[k] not in "dw")
    if name is None and re.fullmatch(".+=[nw]", shape):
        account.know(tokens[-2:])
        return tokens[-1].text, tokens[:-2]
    # "the value of 3x + 2y"
    words = re.match("[nwEF]+(?=[nwd])", shape) if name is None else None
    if words and tokens[words.end() - 1].text.lower() in ("of", "function"):
        start = words.end()
    return name, tokens[start:]


def resolve_name(draft: Draft, seen: dict[str, Token], account: Account) -> None:
    """In "max z", a row may define z. An objective's name cannot be a variable too."""
    if draft.objective_name in seen:
        name = draft.objective_name
        raise seen[name].error(f"{name} is taken for the objective's name, so it cannot be a variable too.")
    other_case = (draft.objective_name or "").swapcase()
    if other_case in seen and other_case not in draft.objective:
        account.note(
            seen[other_case],
            f"{other_case} is taken to be a variable, and not the objective {draft.objective_name}.",
        )
    if draft.objective_name or list(draft.objective.values()) != [1] or CONSTANT in draft.objective:
        return
    (name,) = draft.objective
    uses = [row for row in draft.rows if name in row[0]]
    if name in draft.bounds or name in draft.integers or len(seen) == 1:
        return
    if not uses and not is_quoted(seen[name]):
        raise seen[name].error(
            f"{name} is in no row. If it is the objective's name, write '{name} = ' and its formula."
        )
    if len(uses) != 1:
        return
    row, relation, _ = uses[0]
    # In "min x; x + y = 4" no variable has a sign, and x is as non-negative as y.
    is_like_the_rest = re.fullmatch("[xy][0-9]*", name) and not draft.bounds
    if (
        relation == "="
        and next(iter(row)) == name
        and row[name] == 1
        and len(row) > 2
        and not is_like_the_rest
    ):
        account.note(
            seen[name],
            f"{name} is taken to be the objective's name, with its row for its formula, and so may be negative.",
        )
        draft.rows.remove(uses[0])
        draft.objective, draft.objective_name = {key: -a for key, a in row.items() if key != name}, name
        del seen[name]
