import json
import random
import re
from html import unescape
from pathlib import Path

import pytest
from cases import INTEGER, integer_lp_of
from driving import area, downloaded, for_browser, markup, scene, send, shown, view
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import STANDARD
from simplex_widgets.widgets.kit.work import MovesWork

THREE_FATES, HILDEBRAND = (integer_lp_of(INTEGER[name]) for name in ("three-fates", "hildebrand"))
DATA = Path(__file__).parents[2] / "data"
SOLVE = ("re-solve by", "dual pivots")
TO_NODE_1 = [("branch on", "x1"), ("go to node", "1")]
TO_BEST = [*TO_NODE_1, SOLVE, ("branch on", "x2"), ("go to node", "3"), SOLVE, ("close as", "whole")]


@pytest.mark.parametrize(
    ("moves", "wrong", "said"),
    [
        ([], ("close as", "whole"), "x₁ = 4/3 and x₂ = 31/6 are not whole"),
        ([], ("close as", "infeasible"), "(4/3, 31/6) is in it"),
        ([], ("close as", "no better"), "No whole point has been found yet"),
        (TO_NODE_1, ("branch on", "x2"), "Here x₈ = −1/3"),
        (TO_NODE_1, ("close as", "infeasible"), "a column can still raise"),
        (TO_NODE_1, ("x4", "x6"), "A wrong sign"),
        ([*TO_NODE_1, SOLVE], ("branch on", "x1"), "would still hold (1, 49/10)"),
        (
            [*TO_BEST, ("go to node", "2"), SOLVE],
            ("branch on", "x2"),
            "does better than z = 12, and we have z = 16",
        ),
        (TO_BEST, ("close as", "whole"), "is closed already"),
    ],
)
def test_a_wrong_branching_or_closing_is_explained_and_not_made(moves, wrong, said):
    w = sw.BranchWidget(THREE_FATES, moves=moves)
    assert said in send(w, "move", what=wrong[0], name=wrong[1])
    assert w.moves == moves


def test_a_bound_is_rounded_only_where_the_objective_is_whole():
    w = sw.BranchWidget(THREE_FATES, moves=[*TO_BEST, ("go to node", "2")])
    assert "Best so far z = 16 at (0, 4)Bound 50/3Gap 2/3" in area(w, "lead")
    assert w.close_node("no better") and "z is whole, so none does better than 16" in w.explanation
    mixed = sw.BranchWidget(
        "max 2x + y; 2x + 2y <= 5; 2y <= 1; x integer", moves=[("branch on", "x"), ("go to node", "1"), SOLVE]
    )
    assert not mixed.branch("y") and "need not be whole" in mixed.explanation
    assert mixed.close_node("whole") and mixed.go_to_node(2) and not mixed.close_node("no better")


def test_branching_shows_the_strip_and_a_rounded_point_shows_why_it_fails():
    w = sw.BranchWidget(THREE_FATES)
    assert ["1", "5"] in [target["point"] for target in scene(w)["targets"]]
    assert "breaks −8x₁ + 10x₂ ≤ 41 (its left side is 42)" in send(w, "point", point=["1", "5"])
    assert "z = 13" in w.try_point(1, 4) and "best" not in w.explanation
    assert send(w, "rounding").count("breaks") == 4
    w.branch("x1")
    (strip,) = (s for s in scene(w)["shapes"] if (s["part"], s["kind"]) == ("strip", "polygon"))
    assert sorted(strip["points"]) == [[1, 0], [1, 4.9], [4 / 3, 31 / 6], [2, 0], [2, 4.5]]


def test_the_dropped_sign_of_a_fractional_part_is_named():
    w = sw.CutWidget(HILDEBRAND)
    assert "x₁ − (1/10)x₃ + (3/5)x₄ = 3/2" in send(w, "explain", part="rhs", name="x1")
    assert not w.split("1/10", "3/5", "1/2") and "with the sign dropped" in w.explanation
    assert not w.split("-1/10", "3/5", "1/2") and "at least 0" in w.explanation
    assert not w.split("0.9", "", "1/2") and "not filled in" in w.explanation
    assert w.split("0.9", "3/5", "½") and "(9/10)x₃ + (3/5)x₄ ≥ 1/2" in w.explanation
    assert w.cut("x1") and "−3x₁ + 6x₂ ≤ 10" in w.explanation
    assert not w.cut("x2") and "Re-solve first" in w.explanation
    w.undo()
    assert w.moves == []


def test_rows_are_scaled_so_that_their_slacks_are_whole():
    w = sw.CutWidget("max x; x + y/3 <= 13/2; x, y integer")
    assert "6x + 2y ≤ 39" in w.explanation


@pytest.mark.parametrize(
    "text", ["max x; x - y <= 1; x integer", "max x; x <= -1; x >= 0; x integer", "max x; x <= 1"]
)
def test_a_problem_with_no_start_is_refused(text):
    with pytest.raises(sw.InputError, match=r"relaxation is|No variable"):
        sw.BranchWidget(text)


@pytest.mark.parametrize("kind", [sw.BranchWidget, sw.CutWidget])
@settings(max_examples=10)
@given(st.integers(0, 10**6))
def test_whatever_is_pressed_the_end_is_the_optimum(kind, seed):
    rng = random.Random(seed)
    n = rng.choice([2, 2, 3])
    lp = sw.LP(
        [rng.randint(1, 6) for _ in range(n)],
        [[rng.randint(1, 5) for _ in range(n)] for _ in range(2)],
        [rng.randint(5, 14), 13],
    )
    lp = lp.replace(integer=rng.choice([True, ["x1"]]))
    w = kind(lp, rng.choice(["standard", "dictionary", "cj-zj", "condensed"]))
    for _ in range(25):
        tags = re.findall(r"<[^>]*data-(?:action|entering)=[^>]*>", markup(w))
        data = {
            key: unescape(value)
            for key, value in re.findall(
                r'data-(\w+)="([^"]*)"',
                rng.choice([t for t in tags if not re.search('<select|type="file"', t)]),
            )
        }
        assert "did not work" not in send(w, data.pop("action", "pivot"), **data)
        w.hint()
    for _ in range(80):
        w.step()
    assert not w.is_done or f"z = {sw.solve_integer(lp).objective}".replace("-", "−") in area(w, "lead")
    assert kind(lp, moves=w.moves).tableau == w.tableau


def test_output_export_and_figures():
    s = sw.solve_integer(THREE_FATES)
    w = sw.BranchWidget(THREE_FATES, moves=s.moves)
    assert w.is_done and "The best whole point is (0, 4), with z = 16" in w.explanation
    bundle = w._repr_mimebundle_()[0]
    assert "Node 4: x₂ ≥ 5. infeasible" in bundle["text/plain"] and "<img" in bundle["text/html"]
    assert sw.export(w).strip() in sw.export(s)
    assert "3: x₂ ≤ 4\n16, whole ★" in [text.get_text() for text in w.plot_tree().texts]
    assert "★ (0, 4)" in [text.get_text() for text in s.plot().texts]
    assert r"\subsection*{Cut 1}" in sw.export(sw.solve_integer(HILDEBRAND, "gomory"), "latex")


def test_names_stay_text():
    w = sw.BranchWidget(sw.LP([1, 1], [[2, 2]], [3], names=["<b>", "$y$"], integer=True))
    w.step()
    assert "<b>1: <b>" not in markup(w) and "&lt;b&gt; ≤ 1" in markup(w)


@pytest.mark.parametrize("method", ["branch-and-bound", "gomory"])
def test_seeds_give_the_problems_that_they_always_gave(method):
    for seed, text in json.loads((DATA / "seeds-integer.json").read_text(encoding="utf-8"))[method].items():
        lp = sw.random_integer_lp(seed, method)
        s = sw.solve_integer(lp, method)
        assert lp == sw.parse(text) and (len(s.cuts), len(s.nodes)) in ((2, 0), (0, 5))


def test_any_right_order_earns_the_mark_and_a_part_of_the_way_earns_a_part():
    exercise = sw.IntegerExercise(THREE_FATES)
    own = sw.solve_integer(THREE_FATES).moves
    other = [("branch on", "x2"), ("go to node", "2"), ("close as", "infeasible"), ("go to node", "1")]
    w = sw.BranchWidget(THREE_FATES, moves=other)
    while not w.is_done:
        w.step()
    assert exercise.score(own) == exercise.score(w.moves) == 1
    assert 0 == exercise.score([]) < exercise.score(own[:3]) < exercise.score(own[:7]) < 1
    assert exercise.score([*own[:3], ("close as", "whole"), *own[3:]]) == exercise.score(own[:3])
    assert "Move 4 is wrong" in exercise.feedback([*own[:3], ("close as", "whole")])
    assert "each dual pivot" in sw.IntegerExercise(THREE_FATES, ask_pivots=True).feedback(own)
    assert ">Step<" not in markup(exercise.widget())


def test_a_worksheet_keeps_the_moves_and_the_class_is_marked_on_them(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    questions = {
        "tree": lambda _: sw.IntegerExercise(THREE_FATES),
        "cuts": lambda _: sw.IntegerExercise(HILDEBRAND, "gomory"),
    }
    w = shown(sw.Worksheet(questions, "ann").question("tree"))
    for what, name in sw.solve_integer(THREE_FATES).moves:
        send(w, "move", what=what, name=name)
    send(w, "go_to", position=1)
    sheet = sw.Worksheet(questions, "ann")
    again = shown(sheet.question("tree"), for_browser(w))
    assert "Your work is back" in again.explanation and str(sheet).startswith("Left to do: cuts.")
    assert view(again)["position"] == len(sw.solve_integer(THREE_FATES).moves)
    send(shown(sheet.question("cuts")), "move", what="cut from", name="x1")
    (tmp_path / "sent").mkdir()
    (tmp_path / "sent" / "ann.json").write_text(downloaded(again))
    assignment = sw.Assignment(questions, ["ann"])
    assert assignment.mark("sent", "marks.csv", progress=False) == {"stopping early": 1}
    assignment.write("class", "text")
    assert "Node 4" in (tmp_path / "class/keys/ann.txt").read_text(encoding="utf-8")


def test_saved_work_on_these_questions_still_opens(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    questions = {
        "tree": lambda _: sw.IntegerExercise(THREE_FATES),
        "cuts": lambda _: sw.IntegerExercise(HILDEBRAND, "gomory"),
        "model": lambda _: sw.ModelExercise("A story.", "max x; 2x <= 8"),
    }
    (tmp_path / "ann.json").write_bytes((DATA / "sheet-1-other-questions.json").read_bytes())
    assert sw.Assignment(questions, ["ann"]).mark(".", "marks.csv", progress=False) == {}


def test_a_hint_rounds_the_bound_and_a_solved_tableau_asks_for_no_pivot():
    w = sw.BranchWidget("max x + y; 2x + 2y <= 9; x, y integer")
    assert not w.click("y", "x") and "Try another entry" not in w.explanation
    while "Best so far z = 4" not in area(w, "lead") or not w.tableau.is_feasible or w.tableau.objective == 4:
        w.step()
    assert "none does better than 4" in [w.hint(), w.hint()][1]


def test_the_mixed_cut_is_argued_by_its_two_cases():
    w = sw.CutWidget("max 7x + 9y; -x + 3y <= 6; 7x + y <= 34; x integer")
    assert w.choose_row("x") and w.split("4/11")
    assert "(2/77)s₁ + (3/22)s₂ ≥ 4/11" in w.explanation
    assert "(3/22)s₂ ≥ 4/11, and in the second (1/22)s₁ ≥ 7/11" in w.explanation


def test_no_right_move_lowers_the_mark():
    exercise, w = sw.IntegerExercise(HILDEBRAND, "gomory"), sw.CutWidget(HILDEBRAND)
    scores = []
    while not w.is_done and len(scores) < 12:
        assert w.re_solve() or w.cut("x2") or w.cut("x1")
        scores.append(exercise.score(w.moves))
    assert scores == sorted(scores)


def test_a_scaled_cut_does_not_claim_the_slack_of_the_tableau():
    w = sw.CutWidget("max 7x + 9y; -x + 3y <= 6; 7x + y <= 34; x integer")
    w.cut("x")
    assert "13x + 3y ≤ 62" in w.explanation and "before scaling, whose slack is s₃ = −4/11" in w.explanation


def test_a_mixed_cut_with_entries_of_one_sign_has_one_case():
    w = sw.CutWidget("max x; x + y <= 7/2; x integer")
    w.choose_row("x"), w.split("1/2")
    assert "No term of it can be negative, so it is at least 1/2" in w.explanation


def test_rounded_bounds_are_not_passed_off_as_the_relaxation():
    problem = "max x + y; x + 2y <= 8; x in [0, 2.5]; y >= 0; x, y integer"
    assert "With the bounds rounded, but no other integer condition" in sw.CutWidget(problem).explanation
    assert sw.solve_integer(problem, "gomory").relaxation.objective * 4 == 21
    empty = problem.replace("[0, 2.5]", "[0.2, 0.8]")
    s = sw.solve_integer(empty, "gomory")
    assert (s.status, s.relaxation.status) == ("infeasible", "optimal") and s.verify()
    with pytest.raises(sw.InputError, match="rounded inwards no point is left"):
        sw.CutWidget(empty)


def test_a_short_way_with_one_step_left_earns_most_of_the_mark():
    # Branching on x1 takes the long way. On x2, one child is empty and the other whole: four steps in all.
    exercise = sw.IntegerExercise("max x1 + 4x2; 2x1 + 2x2 <= 14; -2x1 + 2x2 <= 11; x1, x2 integer")
    moves = [("branch on", "x2"), ("go to node", "2"), ("close as", "infeasible"), ("go to node", "1"), SOLVE]
    assert exercise.score([*moves, ("close as", "whole")]) == 1
    assert exercise.score(moves) == 0.75


@pytest.mark.parametrize("method", ["branch-and-bound", "gomory"])
@pytest.mark.parametrize(
    "move", [("<b>", "x9"), ("branch on", "nothing"), ("go to node", "x"), ("close as", "?")]
)
def test_feedback_survives_moves_that_no_widget_makes(method, move):
    html = sw.IntegerExercise(HILDEBRAND, method).recalled(MovesWork([move]), STANDARD)
    assert "last tableau that you rightly reached" in html and "<b>" not in html
