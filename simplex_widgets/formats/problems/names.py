"""A name that may be something else: a unit, a letter for a number, a product, or another name misspelt."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection

from simplex_widgets.formats.draft import split_index
from simplex_widgets.formats.source import Token
from simplex_widgets.formats.spellings import doubt_spellings, lone_note, odd_names

from . import keywords
from .account import Account, quoted
from .lists import family_of
from .shapes import INDICES, holds, is_apart, is_quoted, shape_of
from .statements import Statement

_UNITS = ("g", "h", "k", "l", "m", "s", "t")
_LETTER_AND_NAME = re.compile(r"([^\W\d_][0-9]*)([^\W\d_][0-9]*)")


def in_one_case(statements: list[Statement], account: Account) -> None:
    """X1 and x1 become one variable if no statement holds both."""
    places, first, renamed = _places(statements), dict[str, str](), dict[str, str]()
    for name in places:
        earlier = first.setdefault(name.casefold(), name)
        if earlier != name and not places[name] & places[earlier]:
            renamed[name] = earlier
    unnoted = set(renamed)
    for statement in statements if renamed else ():
        for k, token in enumerate(statement.tokens):
            if token.text in renamed and _is_plain(token):
                statement.tokens[k] = token._replace(text=renamed[token.text])
                if token.text in unnoted:
                    account.note(token, f"{token.text} is taken to be {renamed[token.text]}.")
                    unnoted.remove(token.text)


def doubt_names(
    statements: list[Statement],
    objective: Statement | None,
    seen: dict[str, Token],
    declared: Collection[str],
    uses: Counter[str],
    account: Account,
) -> None:
    """A name that was `declared` as a variable is never doubted."""
    undeclared = {name: token for name, token in seen.items() if name not in declared}
    plain = {name: token for name, token in undeclared.items() if not is_quoted(token)}
    # Those in a statement with no sum in it, such as "kx >= 0".
    lists = [each for each in statements if each is not objective and not holds(each.shape, "+-")]
    listed = {token.text for each in lists for token in each.tokens}
    in_sums = {
        token.text
        for each in statements
        if each is objective or holds(each.shape, "+-")
        for token in each.tokens
    }
    _doubt_right_sides(statements, plain, uses, account)
    account.notes += doubt_spellings(plain)
    places = _places(statements)
    stems = {index[0] for name in plain if (index := split_index(name))}
    for name, token in undeclared.items():
        if is_quoted(token):
            if name not in listed and re.search(r"[<>=≤≥]|\w\s*\+\s*\w", name):
                raise token.error(
                    "what is in quotes is taken for one variable's name. If it is a formula, remove the quotes."
                )
            continue
        if name[-1] in "+-":
            raise token.error(f'is this sign part of a name? If so, write it in quotes, as "{name}".')
        is_doubtful = name not in in_sums or name[-1] in INDICES
        if is_doubtful and (stem := family_of(name)) and f"{stem}1" in plain and f"{stem}2" in plain:
            raise token.error(
                f"does {name} stand for each of {stem}1, …? Then write each row out. "
                "If not, give it another name."
            )
        if name not in listed and (parts := _LETTER_AND_NAME.fullmatch(name)):
            letter, variable = parts.groups()
            index = split_index(variable)
            is_variable = variable in plain or (index and index[0] in stems) or letter == "M"
            if is_variable and not places.get(name, set()) & places.get(variable, set()):
                raise token.error(_letter_as_coefficient(letter, variable))


def note_lone_names(
    statements: list[Statement],
    objective: Statement | None,
    seen: dict[str, Token],
    uses: Counter[str],
    account: Account,
) -> None:
    """A name that stands only once may be a slip of the keys, unless it is a slack or one of a family."""
    odd = odd_names(seen)
    for statement in statements if objective else ():
        for k, token in enumerate(statement.tokens):
            if uses[token.text] > 1 or token.text not in seen or not _is_plain(token):
                continue
            if statement is objective:
                is_odd = (k == 0 and token.text in ("z", "Z")) or shape_of([token]) == "w"
            else:
                shape = statement.shape
                is_term = token.text in odd and "=" not in shape
                is_odd = is_term or bool(re.fullmatch("[nw][<>=]-?d", shape))
            if is_odd:
                account.note(token, lone_note(token.text))


def _letter_as_coefficient(letter: str, variable: str) -> str:
    advice = (
        "Leave out the artificial variables, and solve with method='big-m'."
        if letter == "M"
        else "A coefficient must be a number."
    )
    return (
        f"{letter}{variable} could be the letter {letter} as the coefficient of {variable}, or a variable of its own. "
        f'{advice} If it is a name, write "{letter}{variable}".'
    )


def _doubt_right_sides(
    statements: list[Statement], plain: dict[str, Token], uses: Counter[str], account: Account
) -> None:
    """A unit, or a letter that stands for a number, would otherwise become a variable."""
    sides = [_sides(statement) for statement in statements]
    on_left = {token.text for left, _ in sides for token in left}
    for left, right in sides:
        if (
            shape_of(right) in ("dn", "dw")
            and (is_apart(*right) or right[1].text in _UNITS)
            and any(token.text == right[1].text for token in left)
        ):
            account.note(
                right[1],
                f"the {right[1].text} of {quoted(right)} is taken to be the variable, and not a unit.",
            )
        for token in right:
            if token.kind != "name" or token.text in on_left or token.text not in plain:
                continue
            shape = shape_of(right)
            if keywords.is_one_of(keywords.CONDITIONAL, token.text):
                raise token.error(
                    f"a row with '{token.text}' is not linear. Every row of a linear program holds at once."
                )
            if shape in ("dn", "dw") and uses[token.text] == 1:
                raise token.error(
                    f"is {token.text} a unit? It is used nowhere else. Put # before it, or * for a variable."
                )
            is_defined = left[-1].text == "=" and len(right) > 1
            if not is_defined and "*" not in shape:
                raise token.error(
                    f"{token.text} is only ever on the right. If it stands for a number, write the number. "
                    f"If it is a variable, add '{token.text} >= 0'."
                )


def _sides(statement: Statement) -> tuple[list[Token], list[Token]]:
    """The tokens up to a row's last relation, and those after it. What is no such row is all on the left."""
    shape = statement.shape
    cut = max(map(shape.rfind, "<>=")) + 1
    is_row = cut and not holds(shape, "QE") and holds(shape[:cut], "nw")
    return (statement.tokens[:cut], statement.tokens[cut:]) if is_row else (statement.tokens, [])


def _is_plain(token: Token) -> bool:
    return token.kind == "name" and not is_quoted(token)


def _places(statements: list[Statement]) -> dict[str, set[int]]:
    """The statements that each name is in."""
    places = defaultdict(set)
    for k, statement in enumerate(statements):
        for token in filter(_is_plain, statement.tokens):
            places[token.text].add(k)
    return dict(places)
