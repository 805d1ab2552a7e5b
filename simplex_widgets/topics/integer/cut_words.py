"""What the method of cuts says: of a row's split, of the cut, of a wrong choice, and as hints."""

from __future__ import annotations

from fractions import Fraction
from math import floor, gcd, lcm

from simplex_widgets.core.problem.lp import LP, Constraint
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.words.phrases import Explanation, position, sentences
from simplex_widgets.words.symbols import constraint, linear, listed, name, names, number

from . import words
from .cuts import Cut, Cutting, Term, is_objective, row_fault
from .search import TO_GREATEST, Search
from .whole import fractional_part

TASK = "Solve this by Gomory's cuts. Choose a row, split it, add its cut and re-solve, until the optimum is whole."
GREATEST = (
    "Of all the optima, the greatest has the largest first variable, then the largest second, and so on."
)


def chip(move: Move) -> str:
    return f"cut from {name(move[1])}"


def row_text(cut: Cut) -> str:
    terms = [(Fraction(cut.scale), cut.variable), *((term.entry, term.variable) for term in cut.terms)]
    times = "" if cut.scale == 1 else f", times {number(cut.scale)},"
    return f"Row {name(cut.variable)}{times} reads {linear(terms)} = {number(cut.value)}."


def on_rule(search: Search) -> Explanation | None:
    if not (isinstance(search, Cutting) and search.is_lexicographic):
        return None
    return Explanation(
        "",
        "Cuts from the first fractional variable are very slow to end here. Gomory's lexicographic rule "
        f"cuts from row {name(search.lp.objective_name)} whenever it can.",
    )


def cut_text(cut: Cut) -> str:
    return f"{linear((a, x) for x, a in cut.coefficients.items())} ≥ {number(cut.least)}"


def plain_cut(cut: Cut) -> Constraint:
    """In the problem's own variables, and in the smallest whole numbers."""
    values = (*cut.constraint.coefficients, cut.constraint.rhs)
    scale = Fraction(lcm(*(a.denominator for a in values)), gcd(*(a.numerator for a in values)) or 1)
    is_turned = max(cut.constraint.coefficients) <= 0 and any(cut.constraint.coefficients)
    *coefficients, rhs = (-a * scale if is_turned else a * scale for a in values)
    return Constraint(tuple(coefficients), ">=" if is_turned else "<=", rhs)


def scaling(given: LP, worked: LP) -> Explanation | None:
    rows = [
        constraint(worked, new)
        for old, new in zip(given.constraints, worked.constraints, strict=True)
        if old != new
    ]
    said = sentences(
        f"So that the slacks are whole, rows are scaled: {listed(rows, most=3)}." if rows else "",
        "The bounds of whole variables are rounded inwards." if given.bounds != worked.bounds else "",
    )
    return Explanation("", said) if said else None


def ask_split(cut: Cut) -> Explanation:
    loose = [term.variable for term in cut.terms if not term.is_whole]
    return Explanation(
        row_text(cut),
        sentences(
            "Split each number into a whole part, rounded down, and a fractional part from 0 up to 1. Fill in the",
            "fractional parts.",
            f"{names(loose)} need not be whole, so {'its entry is' if len(loose) == 1 else 'their entries are'} not split."
            if loose
            else "",
        ),
    )


def on_part(label: str, entry: Fraction, given: Fraction) -> Explanation | None:
    """None if it is right. It gives the rule, and not the number."""
    if given == fractional_part(entry):
        return None
    whole = f"The whole part of {number(entry)} is {number(floor(entry))}, as it is rounded down."
    if entry < 0 and given == fractional_part(-entry):
        why = f"That is the fractional part of {number(-entry)}, with the sign dropped. {whole} What must be added to that?"
    elif not 0 <= given < 1:
        why = f"A fractional part is at least 0, and less than 1. {whole}"
    else:
        why = f"{whole} But {number(floor(entry))} + {number(given)} is {number(floor(entry) + given)}, not {number(entry)}."
    return Explanation(f"{label}: the fractional part of {number(entry)} is not {number(given)}.", why, "bad")


def on_split(cut: Cut) -> Explanation:
    least = number(cut.least)
    if cut.is_mixed:
        return Explanation(f"The mixed-integer cut is {cut_text(cut)}.", _why_mixed(cut), "good")
    left = linear((a, x) for x, a in cut.coefficients.items())
    why = (
        f"At a whole point the whole parts add up to a whole number, so {left} is {least} plus a whole number. "
        f"It cannot be negative, so it is at least {least}."
        if any(cut.coefficients.values())
        else f"Every entry is whole, so at a whole point the left side is whole. It cannot be {number(cut.value)}."
    )
    return Explanation(f"The cut is {cut_text(cut)}.", why, "good")


def _why_mixed(cut: Cut) -> str:
    """A whole variable's entry may be changed by any whole number, and is brought as near to 0 as helps."""

    def nearest(term: Term) -> Fraction:
        part = fractional_part(term.entry)
        return term.entry if not term.is_whole else part if part <= cut.least else part - 1

    entries = [(nearest(term), term.variable) for term in cut.terms]
    down, up = linear((a, x) for a, x in entries if a > 0), linear((-a, x) for a, x in entries if a < 0)
    least, rest = number(cut.least), number(1 - cut.least)
    cases = (
        f"Leave out whole multiples of whole variables. Then {linear(entries)} must be {least} plus a whole number, "
        f"so it is at least {least} or at most −{rest}."
    )
    turned = f"by {number(cut.least / (1 - cut.least))}, so that it ends in {least}"
    if all(a >= 0 for a, _ in entries):
        return f"{cases} No term of it can be negative, so it is at least {least}."
    if all(a <= 0 for a, _ in entries):
        return f"{cases} No term of it can be positive, so {up} ≥ {rest}. Multiply that {turned}."
    return sentences(
        cases,
        f"In the first case {down} ≥ {least}, and in the second {up} ≥ {rest}. Multiply the second {turned} too.",
        "Neither left side is negative, so their sum is at least that.",
    )


def _on_greatest(before: Cutting, after: Cutting) -> Explanation:
    old, new = (position(each.here.tableau) for each in (before, after))
    moved = (
        f"The point stays at {new}, and only the basis changes."
        if old == new
        else f"The point moves from {old} to {new}."
    )
    return Explanation(
        "This is the greatest optimum.",
        f"Pivots in columns whose reduced cost is 0 leave the objective as it is. {moved} {GREATEST}",
        "good",
    )


def on_move(before: Cutting, move: Move, after: Cutting) -> Explanation:
    if move == TO_GREATEST:
        return _on_greatest(before, after)
    cut, t = after.cuts[-1], after.here.tableau
    row, slack = plain_cut(cut), t.variables[-1]
    left, value = row.left_side(t.coordinates), f"{name(slack)} = {number(t.point[slack])}"
    is_same_scale = -abs(left - row.rhs) == t.point[slack]
    return Explanation(
        f"Cut {len(after.cuts)} is {constraint(after.lp, row)}.",
        sentences(
            f"It comes from {cut_text(cut)}, with each slack written out{'' if is_same_scale else ', and then scaled'}.",
            f"It removes no whole point, but at {position(t)} its left side is {number(left)}.",
            f"So its slack is negative: {value}."
            if is_same_scale
            else f"The new row is the cut before scaling, whose slack is {value}.",
        ),
        "good",
    )


def prompt(cutting: Cutting) -> Explanation:
    here = cutting.here
    if here.is_infeasible:
        why = sentences(
            words.no_point(here),
            "No cut removed a whole point, so there never was one." if cutting.cuts else "",
        )
        return Explanation(words.answer(cutting).headline, why, "good")
    if here.is_whole:
        why = "It is the optimum of a region that holds every whole point, which proves it."
        return Explanation(words.answer(cutting).headline, why, "good")
    if not here.is_solved:
        return Explanation("", "Click an entry to make a dual pivot.")
    now = f"The optimum is now {words.optimum(here)}. " if cutting.cuts else ""
    return Explanation("", f"{now}Choose a row to cut from.")


def on_fault(cutting: Cutting, move: Move, fault: str) -> Explanation:
    if fault == "solved already":
        return words.SOLVED_ALREADY
    if fault == "cut after the end":
        return Explanation("No cut is needed.", str(prompt(cutting)))
    if fault == "no greater optimum":
        is_open = cutting.here.is_solved and not cutting.is_done
        why = "No pivot leads to a greater one." if is_open else str(prompt(cutting))
        return Explanation("There is no other optimum to move to now.", why)
    here, x = cutting.here, name(move[1])
    value = here.value if is_objective(here.tableau, move[1]) else here.tableau.point[move[1]]
    is_whole = "is whole" if value.denominator == 1 else "is whole once its row is scaled"
    why = {
        "cut before solving": f"Here {words.still_negative(here)}. Re-solve first, and cut from the new optimum.",
        "cut from a whole value": f"{x} = {number(value)} {is_whole}. The cut would only say that a "
        "sum of non-negative terms is at least 0, which removes nothing.",
        "cut from a continuous variable": f"{x} need not be whole, so a fraction in its row is no fault.",
        "cut through a free variable": "It holds a free variable, and a cut rests on variables that cannot be negative.",
    }[fault]
    return Explanation(f"Row {x} gives no cut{' yet' if fault == 'cut before solving' else ''}.", why, "bad")


def hints(cutting: Cutting, chosen: Cut | None) -> list[str]:
    if cutting.is_done:
        return ["You have finished."]
    if chosen:
        entries = [term.entry for term in chosen.terms if term.is_whole and term.entry.denominator > 1]
        example = min([*entries, chosen.value])
        return [
            "Round each number down, towards −∞. Its fractional part is what must be added to get the number back.",
            f"{number(example)} = {number(floor(example))} + {number(fractional_part(example))}, so its fractional "
            f"part is {number(fractional_part(example))}.",
        ]
    z = cutting.lp.objective_name
    if cutting.next_move() == TO_GREATEST:
        return [
            "A reduced cost is 0. The lexicographic rule cuts only from the greatest optimum.",
            f"{GREATEST} Press 'To the greatest optimum'.",
        ]
    if cutting.is_lexicographic:
        return [
            f"By the lexicographic rule, take the first that is not whole of {name(z)} and then the variables.",
            f"Cut from row {name(cutting.sources[0])}.",
        ]
    rows = cutting.sources + ([] if row_fault(cutting.here.tableau, z) else [z])
    return [
        "Look for a row whose variable must be whole, but whose right-hand side is not.",
        f"Cut from row {names(rows, 'or')}.",
    ]
