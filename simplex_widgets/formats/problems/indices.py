"""An x₁ that came apart on its way: "x 1" from a web page, x(1) from a program, and 6×1 from a blog's 6x1."""

import re
from collections import defaultdict

from simplex_widgets.formats.source import Token

from .account import Account, quoted
from .shapes import is_apart, shape_of


def with_indices(tokens: list[Token], account: Account) -> list[Token]:
    """A number after a letter is its index where that letter is never without one."""
    shape = shape_of(tokens)
    found = {
        k: _index_after(tokens, shape, k)
        for k, token in enumerate(tokens)
        if len(token.text) == 1 and token.kind == "name"
    }
    indices: dict[str, list[str]] = defaultdict(list)
    for k, (index, _) in found.items():
        indices[tokens[k].text.lower()].append(index)
    stems = {stem for stem, each in indices.items() if all(each) and len(each) > len(set(each)) > 1}
    names = {
        k: (tokens[k].text + index, length)
        for k, (index, length) in found.items()
        if index in ("i", "j") or tokens[k].text.lower() in stems
    }
    return _joined(tokens, names, account)


def _index_after(tokens: list[Token], shape: str, k: int) -> tuple[str, int]:
    """What could be the index of the letter at `k`, and how many tokens it takes."""
    if shape.startswith("(d)", k + 1) and not is_apart(tokens[k], tokens[k + 1]):
        index, length = tokens[k + 2].text, 3
    elif shape[k + 1 : k + 2] in ("d", "n") and tokens[k + 1].at == tokens[k].end + 1:
        index, length = tokens[k + 1].text, 1
    else:
        return "", 0
    is_family = index in ("i", "j") and shape[k + 2 : k + 3] in ("<", ">", "=")
    return (index, length) if is_family or re.fullmatch("[0-9]{1,2}", index) else ("", 0)


def with_x_for_times(tokens: list[Token], account: Account) -> list[Token]:
    """No one multiplies two numbers for a term of the objective or of a left side. On a right side they do."""
    shape = shape_of(tokens) if tokens and "×" in tokens[0].source else ""
    places = [found.start() for found in re.finditer(r"(?<=d)\*(?=d[^nw()*]|d$)", shape)]
    places = [k for k in places if _could_be_x(tokens, shape, k)]
    if not places:
        return tokens
    names = {token.text.lower() for token in tokens if token.kind == "name"}
    # After a statement's last relation, unless that is the = of an objective.
    sides = re.finditer(r"M[^<>;]*|[<>=]([^<>=;M]*)(?=;|$)", shape)
    on_right = {k for side in sides if side[1] for k in range(*side.span(1))}
    # With only the objective's name left, every x has been turned.
    is_bare = len(names) <= 1 and "x" not in names
    letters = [k for k in places if k not in on_right and (is_bare or f"x{tokens[k + 1].text}" in names)]
    if letters and (doubtful := set(places) - set(letters)):
        raise tokens[min(doubtful)].error(
            "this × could be the letter x, as it is elsewhere, or a product. Write x, or *."
        )
    for k in letters[:1]:
        account.note(tokens[k], f"the × of {quoted(tokens[k - 1 : k + 2])} is taken to be the letter x.")
    return _joined(tokens, {k: (f"x{tokens[k + 1].text}", 1) for k in letters}, account)


def _could_be_x(tokens: list[Token], shape: str, k: int) -> bool:
    number, sign, index = tokens[k - 1 : k + 2]
    is_limit = re.match("[<>=][nw]", shape[k + 2 : k + 4]) and shape[max(k - 2, 0)] not in "+-"
    is_glued = number.end == sign.at and sign.end == index.at
    return (
        sign.written == "×" and is_glued and not is_limit and bool(re.fullmatch("[1-9][0-9]?", index.written))
    )


def _joined(tokens: list[Token], names: dict[int, tuple[str, int]], account: Account) -> list[Token]:
    """Each name takes the place of the token where it begins, and of so many after it."""
    joined, start = list[Token](), 0
    for k, (name, length) in names.items():
        account.know(tokens[k + 1 : k + 1 + length])
        joined += [*tokens[start:k], tokens[k]._replace(kind="name", text=name, end=tokens[k + length].end)]
        start = k + 1 + length
    return joined + tokens[start:]
