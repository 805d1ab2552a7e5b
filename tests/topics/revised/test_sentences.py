"""Every number that the revised method says, against an inverse worked out elsewhere."""

import random
import re
from fractions import Fraction

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from inverses import Numbers, drawn, exact, lp_from, shown, spelt, vector
from strategies import highs, problems

import simplex_widgets as sw
from simplex_widgets.render.parts import MarkedEntry, Table, TitledMatrix
from simplex_widgets.topics.revised import hints, message
from simplex_widgets.topics.revised.attempt import RevisedAttempt

PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉−×÷", "0123456789-*/")
# With these seeds an artificial variable has to be driven out.
DRIVING_OUT = [46, 50, 58, 68]


def value_of(sum_in_words):
    return Fraction(str(sympy.sympify(sum_in_words.translate(PLAIN))))


def said(attempt):
    return " ".join(map(str, message.message(attempt, tells_result=True)))


def numbers_at(data, here):
    """None once a redundant row has been dropped."""
    return Numbers(data, here.basis, here.phase == "one") if len(here.basis) == len(data[2]) else None


def follow_hint(attempt, own):
    """Check the hints, do what the last one says, and return False if that is to stop."""
    ladder = hints.ladder(attempt, tells_result=True)
    last, entering = ladder[-1].translate(PLAIN), attempt.stage.entering
    if found := re.search(r"Click the \? under (\w+)", last):
        x = found[1]
        assert (
            f"c = {shown(own.cost[x])} and the column A = {vector(own.A[x])}, and p = {vector(own.p)}"
            in ladder[1]
        )
        sums = re.search(r"c - pA = (.*)\. Click", last)[1].split(" = ")
        assert {value_of(each) for each in sums} == {own.price[x]}
        attempt.price(x)
    elif found := re.search(r"Let (\w+) enter, as each unit of \w+ \w+ \w by (\S+)\.", last):
        assert found[1] in own.improving
        assert Fraction(found[2]) == abs(own.price[found[1]])
        quoted = re.findall(r"(\w+) has ([-\d/]+)", ladder[1].translate(PLAIN))
        assert all(x in own.improving and Fraction(price) == own.price[x] for x, price in quoted)
        assert attempt.enter(found[1])
    elif found := re.search(r"For (\w+) the product is (.*) = (\S+)\. Price", last):
        row = own.basis.index(re.search(r"variable (\w+) is", ladder[0].translate(PLAIN))[1])
        assert vector(exact(own.inverse[row, :])) in ladder[1]
        assert value_of(found[2]) == Fraction(found[3]) == own.u(found[1])[row] != 0
        attempt.price(found[1])
        assert f"can take the place of {spelt(own.basis[row])}" in said(attempt)
        assert attempt.enter(found[1])
    elif found := re.search(r"Click the (\S+) in u, in the row of (\w+)(: its ratio, (\S+),)?", last):
        assert Fraction(found[1]) == own.u(entering)[own.basis.index(found[2])]
        assert f"B⁻¹ × {vector(own.A[entering])} = {vector(own.u(entering))}" in said(attempt)
        if found[3]:
            assert Fraction(found[4]) == own.ratios(entering)[found[2]] == min(own.ratios(entering).values())
            quoted = re.findall(r"(\S+ ÷ \S+) for (\w+)", ladder[1])
            assert {x.translate(PLAIN): value_of(ratio) for ratio, x in quoted} == own.ratios(entering)
        assert attempt.leave(found[2]).lawful
    elif "Start Phase II" in last:
        assert own.z == 0
        assert attempt.start_phase_two()
    else:
        assert (vector(own.u(entering)) in ladder[0]) if entering else (f" {shown(own.z)}." in ladder[1])
        return False
    return True


@pytest.mark.parametrize("seed", [*range(40), *DRIVING_OUT])
def test_the_hints_have_the_right_numbers_and_lead_to_the_right_end(seed):
    data = drawn(seed)
    attempt = RevisedAttempt(sw.revised(lp_from(data)))
    for _ in range(100):
        own = numbers_at(data, attempt.tableau)
        if not (follow_hint(attempt, own) if own else attempt.step()):
            break
    status, best = highs(lp_from(data))
    assert status in said(attempt).lower()
    assert status != "optimal" or float(attempt.tableau.objective) == pytest.approx(best)
    assert seed not in DRIVING_OUT or any("product" in hint for hint in hints_along(attempt))


def hints_along(attempt):
    for position in range(len(attempt.steps)):
        attempt.go_to(position)
        yield from hints.ladder(attempt, tells_result=True)


@pytest.mark.parametrize("seed", range(1, 60, 2))
def test_any_choice_is_carried_out_and_told_truly(seed):
    data, dice = drawn(seed), random.Random(seed)
    attempt = RevisedAttempt(sw.revised(lp_from(data)), "explore")
    for _ in range(4):
        own = numbers_at(data, attempt.tableau)
        x, is_feasible = dice.choice(list(own.price)), min(own.values) >= 0
        assert attempt.enter(x) == (is_feasible and x in own.improving)
        assert ("Unbounded" in said(attempt)) == (is_feasible and x in own.improving and not own.ratios(x))
        if not is_feasible:
            assert f"= {shown(min(own.values))}" in said(attempt)
        elif x not in own.improving and not attempt.has_proof:
            assert f"Its price is {shown(own.price[x])}," in said(attempt)
        if not (rows := [row for row, a in zip(own.basis, own.u(x), strict=True) if a]):
            continue
        row = dice.choice(rows)
        is_lawful = attempt.leave(row).lawful
        assert is_lawful == (is_feasible and x in own.improving and row in own.winners(x))
        after, told = Numbers(data, [x if each == row else each for each in own.basis], False), said(attempt)
        assert list(attempt.tableau.rhs) == after.values
        for basic, value in zip(after.basis, after.values, strict=True):
            assert (f"{spelt(basic)} is {shown(value)}" in told.split(". ")[0] and value < 0) == (value < 0)
        for _, step in re.findall(rf"{spelt(x)} (rises|falls) to (\S+),", told):
            assert step == shown(after.values[own.basis.index(row)])
        assert not is_lawful or f"Now p = {vector(after.p)}" in told
        assert "worse" not in told or f"from {shown(own.z)} to {shown(after.z)}" in told
        assert "The price of" not in told or f"was {shown(own.price[x])}," in told


@settings(max_examples=40)
@given(problems(3), st.sampled_from(["explore", "guided"]), st.randoms(use_true_random=False))
def test_a_question_never_names_the_result_whatever_is_clicked(lp, mode, dice):
    page = sw.RevisedExercise(lp)._page(mode, (), None)
    attempt = page.attempt
    for _ in range(10):
        here = attempt.tableau
        if dice.random() < 0.6 or not here.nonbasic:
            attempt.step()
        elif attempt.stage.entering and here.basis:
            attempt.leave(dice.choice(here.basis))
        else:
            attempt.enter(dice.choice(here.nonbasic))
        told = [*(page.said() if attempt.position else []), *hints.ladder(attempt, False), sw.export(page)]
        assert not re.search("optim|unbounded|problem is infeasible", " ".join(map(str, told)), re.IGNORECASE)


@pytest.mark.parametrize("seed", range(1, 30, 2))
def test_each_exported_iteration_has_the_right_numbers(seed):
    data = drawn(seed)
    run = sw.revised(lp_from(data)).run()
    parts, basis = list(run.export_parts(None)), list(run.first.basis)
    matrices, tables = ([part for part in parts if isinstance(part, kind)] for kind in (TitledMatrix, Table))
    for k, (x, row) in enumerate(run.moves):
        own, r = Numbers(data, basis, False), basis.index(row)
        (inverse, eta), (prices, column), u = matrices[2 * k : 2 * k + 2], tables[2 * k : 2 * k + 2], own.u(x)
        assert [a for line in inverse.rows for a in line] == exact(own.inverse)
        assert [list(line) for line in eta.rows] == [
            [u[i] if j == r else int(i == j) for j in range(len(u))] for i in range(len(u))
        ]
        assert [line[1:] for line in prices.rows[1:]] == [list(own.pA.values()), list(own.price.values())]
        assert column.rows == [
            [
                spelt(basic),
                value,
                MarkedEntry(a, "pivot") if basic == row else a,
                own.ratios(x).get(basic, "none"),
            ]
            for basic, value, a in zip(basis, own.values, u, strict=True)
        ]
        assert f"B⁻¹b = {vector(own.values)} and z = {shown(own.z)}." in sw.export(run)
        assert f"× B⁻¹ = {vector(own.p)}." in sw.export(run)
        basis[r] = x
    assert highs(lp_from(data))[0] in sw.export(run).lower()


@pytest.mark.parametrize("format", ["text", "markdown", "html", "latex"])
def test_a_basis_a_run_and_a_widget_export_their_etas(format):
    run = sw.revised(sw.examples.product_mix).run()
    for thing in (run, run.last, sw.RevisedWidget(run.first.lp, moves=run.moves, plot=False)):
        assert re.search(r"E(₂|\$?_\{?2|\\textsubscript\{2)", sw.export(thing, format))


def test_a_run_that_cycles_or_is_stopped_exports_no_result():
    for run in (
        sw.revised(sw.examples.beale).run("dantzig"),
        sw.revised(sw.examples.unbounded).run(max_pivots=0),
    ):
        assert not re.search("Optimal|Unbounded", sw.export(run))
