"""What is said of a conclusion: how it was read, and what is right, wrong or not checked in it."""

from __future__ import annotations

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import listed, name, point

from . import integer_words
from .answer import Answer
from .choice_words import improving_sign, shown_entry, worked_ratio
from .equalities import Figure
from .interpreted import InterpretedTableau
from .outcome import outcome_of
from .statements import NOT_OPTIMAL, Claim, Sentence
from .words import spelt
from .written import RHS

NOT_READ = "not read"
NOT_IN_THE_WORKING = "the last tableau gives no such value"
OTHER_LENGTH = "it has another length than the list of variables"
NOT_FEASIBLE = "it is read off rightly, but that point is not feasible"
NO_OBJECTIVE_ROW = "the last tableau has no objective row"
ONLY_THE_RESULT = "only its result is checked"
NO_DUAL = "the tableaux are not the dual's"
WHICH_RELAXATION = "there are several relaxations"
DUAL_CANNOT_TELL = "an infeasible dual shows only that there is no optimum"
STILL_OPEN = "a branch is still open"
NOT_PROVED = "it fits a best point in whole numbers, but the tableaux do not show that"
IN_DOUBT = "it is read off rightly, but rests on a number that is not checked"
OTHER_OBJECTIVE = "the problem's objective has another name"
NO_VALUE = "the problem is infeasible, so its objective has no value"
_SUBJECTS = {"dual": " (of the dual)", "relaxation": " (of the relaxation)", "integer": " (in whole numbers)"}


def value(variable: str, figure: Figure) -> str:
    return f"{name(variable)} = {figure.text.replace('-', '−')}"


def reading(sentence: Sentence) -> str:
    """What a sentence was read as, with nothing judged."""
    parts = []
    for said in sentence.statements:
        if said.figure is None:
            parts.append(infinite(said) if said.infinity else said.claim)
        elif not isinstance(said.name, int):
            parts.append(value(said.name or "objective", said.figure._replace(text=_plain(said.figure))))
        elif said.name == 0:
            parts.append(f"the point {point(said.point)}")
    return "; ".join(parts) + _SUBJECTS.get(sentence.subject, "")


def infinite(said: Claim) -> str:
    return f"{said.claim}, towards {'+' if said.infinity > 0 else '−'}∞"


def _plain(figure: Figure) -> str:
    return figure.text.replace(",", ".") if figure.places else str(figure.value)


def objective_name(answer: Answer) -> str:
    return answer.lp.objective_name if answer.run.posing.is_dual else answer.node.last.objective_name


def name_for(answer: Answer, key: str | None, said: Claim) -> str:
    """What to call a value that was stated with no name."""
    if isinstance(said.name, int):
        return key or f"coordinate {said.name + 1}"
    return objective_name(answer)


def subject(answer: Answer) -> str:
    """The linear program that the tableau is for."""
    if answer.run.posing.is_dual:
        return "the relaxation's dual" if answer.lp.integer else "the dual"
    branches = [
        integer_words.inequality(each.source.basic or "", each.kind, each.whole_part)
        for each in answer.node.restrictions
        if not each.is_cut
    ]
    cuts = sum(each.is_cut for each in answer.node.restrictions)
    added = [*branches, *(["your cut" if cuts == 1 else "your cuts"] if cuts else [])]
    if added:
        return f"the relaxation with {listed(added)}"
    return relaxation.subject(answer.lp)


def by_duality(answer: Answer) -> str:
    if not answer.run.posing.is_dual or answer.outcome in (None, "optimal"):
        return ""
    return f"So {relaxation.subject(answer.lp)} is {answer.outcome}."


def confirmed(answer: Answer, claim: str, is_of_dual: bool) -> str:
    if is_of_dual:
        return f"the dual is {claim}"
    if not answer.lp.integer or claim == NOT_OPTIMAL or (claim == "optimal" and not answer.fractional):
        return claim
    return f"{claim}, but only for {'the relaxation' if answer.run.posing.is_dual else subject(answer)}"


def other_sense(answer: Answer) -> str:
    return f"the problem asks for a {answer.lp.sense}imum"


def only_so_far(values: list[str], now: InterpretedTableau) -> str:
    return f"{listed(values)}, but only in tableau {now.written.number}, which is not optimal"


def wrong_infinity(now: InterpretedTableau) -> Explanation:
    sense = now.form.lp.sense
    due, given, way = ("+∞", "−∞", "rises") if sense == "max" else ("−∞", "+∞", "falls")
    return Explanation(
        f"Tableau {now.written.number} shows that the objective goes to {due}, not {given}.",
        f"It is unbounded, and in a search for a {sense}imum that means that the objective {way} without limit.",
        "bad",
    )


def not_whole(answer: Answer) -> Explanation:
    variable = answer.fractional[0]
    return Explanation(
        f"Tableau {answer.node.last.written.number} is optimal only for {subject(answer)}.",
        f"{name(variable)} = {spelt(answer.own[variable], answer.node.last.written)} is not whole, "
        "so a cut or a branch is needed.",
        "bad",
    )


def better_elsewhere(answer: Answer) -> Explanation:
    return Explanation(
        f"Tableau {answer.node.last.written.number} does not give the best whole point.",
        f"It is optimal for {subject(answer)}. Another branch is still open, and it holds a better one.",
        "bad",
    )


def only_of_branch(answer: Answer) -> str:
    return f"the tableau shows this only for {subject(answer)}"


def only_branch_infeasible(answer: Answer) -> Explanation:
    return Explanation(
        f"Tableau {answer.node.last.written.number} shows only that {subject(answer)} is infeasible.",
        "Another branch holds a point in whole numbers.",
        "bad",
    )


def point_of_dual(answer: Answer, values: list[str]) -> Explanation:
    return Explanation(
        f"Your answer gives the dual's point: {listed(values)}.",
        f"The problem asks for {listed([name(x) for x in answer.lp.names])}. "
        "In a tableau of the dual, the problem's variables are in the objective row, under the slacks.",
        "bad",
    )


def not_the_objective(answer: Answer, z: Figure, due: Cost) -> Explanation:
    return Explanation(
        f"At your point, {name(objective_name(answer))} is {spelt(due, answer.node.last.written)}, not {z.text}.",
        "Put the point into the objective to check it. Rounding in the tableaux has added up.",
        "bad",
    )


def wrong_claim(answer: Answer, claim: str) -> Explanation:
    now = answer.node.last
    written, outcome = now.written, outcome_of(now)
    if outcome:
        proofs = {
            "optimal": f"it is feasible, and its objective row has no {improving_sign(now)} entry",
            "unbounded": "its objective grows with M"
            if now.form.limit
            else "a column improves the objective, and no row limits it",
            "infeasible": "an artificial variable is above 0, and no column lowers it"
            if now.artificials_left and not now.negative_rows
            else "a row has a negative value, and no column can raise it",
        }
        why = sentences(
            f"It shows that {subject(answer)} is {outcome}: {proofs[outcome]}.", by_duality(answer)
        )
    elif now.negative_rows:
        row = now.negative_rows[0]
        why = (
            f"In it {name(row.basic or '')} = {spelt(row.usual(RHS), written)}, so its "
            "point is not feasible, and it settles nothing."
        )
    elif now.improving and now.goal:
        column = now.improving[0]
        why = (
            f"It has {shown_entry(now, now.goal, column)} under {name(column)}. As you write the objective row, a "
            f"{improving_sign(now)} entry improves, so there is another pivot to make."
        )
    elif now.goal and now.goal.meaning and now.goal.meaning.kind == "one":
        why = "It ends Phase I, which only finds a start. Phase II is still to do."
    else:
        why = "It settles nothing yet."
    claimed = {"optimal": "is not optimal", NOT_OPTIMAL: "is optimal"}.get(
        claim, f"does not show that the problem is {claim}"
    )
    return Explanation(f"Tableau {written.number} {claimed}.", why, "bad")


def misread(answer: Answer, variable: str, figure: Figure, due: Cost) -> Explanation:
    now, given, text = answer.node.last, figure.value, figure.text
    written = now.written
    row = next((row for row in now.rows if row.basic == variable), None)
    if variable == now.form.lp.objective_name:
        why = sentences(
            "Yours has the wrong sign." if given == -due else "",
            "Put the point into the objective to check it.",
        )
    elif answer.run.posing.is_dual and variable in answer.lp.names:
        why = "In a tableau of the dual, the problem's variables are in the objective row, under the slacks."
    elif row and row.scale != 1:
        why = f"Its row is scaled, so divide: {worked_ratio(now, row, variable)}."
    elif row:
        why = "A basic variable has the right-hand side of its row."
    elif variable in written.names:
        why = f"{name(variable)} is not basic, so it is 0."
    else:
        why = f"The tableau does not hold {name(variable)} itself, so work it out from the variables that stand for it."
    own = objective_name(answer) if variable == answer.objective_name else variable
    return Explanation(
        f"Tableau {written.number} gives {name(own)} = {spelt(due, written)}, not {text.replace('-', '−')}.",
        why,
        "bad",
    )


def wrong_count(now: InterpretedTableau, other: Vector | None) -> Explanation:
    if other:
        why = f"A non-basic variable has 0 in the objective row, and that leads to {point(other)}, which is as good."
        return Explanation("The optimum is not the only one.", why, "bad")
    why = f"Another would need a pivot that moves the point, under a 0 in the objective row of tableau {now.written.number}."
    return Explanation("There is only one optimum.", why, "bad")
