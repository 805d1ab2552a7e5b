"""What is said of the cuts and the branches that a student adds."""

from __future__ import annotations

from simplex_widgets.core.big_m import Cost
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name, names, number

from .restriction import Restriction
from .words import entry_headline, row_name
from .written import Written, WrittenRow

BEGINS_TOO_LATE = (
    "Tableau 1: it has more rows than the relaxation. Begin from before the first cut or branch."
)
_CUTS = {"fractional": "Gomory's fractional cut", "mixed": "Gomory's mixed cut"}


def inequality(variable: str, kind: str, whole_part: int) -> str:
    return (
        f"{name(variable)} ≤ {number(whole_part)}"
        if kind == "down"
        else f"{name(variable)} ≥ {number(whole_part + 1)}"
    )


def described(restriction: Restriction) -> str:
    if restriction.is_cut:
        return f"{_CUTS[restriction.kind]} from {row_name(restriction.source.line)}"
    return (
        f"the branch {inequality(restriction.source.basic or '', restriction.kind, restriction.whole_part)}"
    )


def restriction_made(written: Written, line: WrittenRow, restriction: Restriction) -> str:
    return f"In tableau {written.number}, {row_name(line)} is {described(restriction)}."


def nothing_to_cut(written: Written, line: WrittenRow) -> Explanation:
    return Explanation(
        f"Tableau {written.number}: {row_name(line)} is no cut and no branch.",
        "Either comes from a row with a fractional right-hand side, and the tableau before has none.",
        "bad",
    )


def wrong_row(
    written: Written, line: WrittenRow, column: str, given: Cost, due: Cost, restriction: Restriction
) -> Explanation:
    rule = {
        "fractional": "Each number is the fractional part of that row's, which is from 0 up to 1: that of −1/4 is 3/4.",
        "mixed": "",
    }.get(
        restriction.kind,
        f"It has a new slack, and {name(restriction.source.basic or '')} is cleared from it with its own row.",
    )
    return Explanation(
        entry_headline(written, line, column, given, due),
        f"This row is nearest to {described(restriction)}. {rule}".strip(),
        "bad",
    )


def loose_cut(written: Written, restriction: Restriction) -> Explanation:
    return Explanation(
        f"Tableau {written.number}: {described(restriction)} may cut off a whole point.",
        f"It needs every variable in that row to be whole, and {names(restriction.loose)} need not be.",
        "bad",
    )


def not_followed(written: Written) -> str:
    return (
        f"Tableau {written.number}: its rows and columns are not those of an earlier tableau, with or without one "
        "new row and its slack. Show each cut or branch in the tableau that it is added to, with no artificial "
        "variable, and keep its row afterwards."
    )
