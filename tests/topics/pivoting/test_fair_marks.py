import random

import pytest
from driving import area, send
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import highs
from textbook import Book

import simplex_widgets as sw
from simplex_widgets.formats.answers import answer_name, answer_number

EX, E = sw.examples, sw.Exercise
THIRDS = "max x1 + x2; 3x1 <= 2; 2x2 <= 3"
TO_THIRDS = [("x1", "x3"), ("x2", "x4")]


@pytest.mark.slow
@settings(max_examples=600)
@given(
    st.integers(0, 10**9),
    st.sampled_from(["two-phase", "big-m"]),
    st.sampled_from([None, "dantzig", "bland"]),
)
def test_whatever_a_textbook_does_earns_full_marks_and_no_false_claim_does(seed, method, rule):
    dice = random.Random(seed)
    n, m = dice.randint(1, 3), dice.randint(1, 3)
    c, *A = [dice.choices([-1, 0, 1, 1, 2, 3], k=n) for _ in range(m + 1)]
    b, relations = dice.choices([1, 2, 2, 4], k=m), dice.choices(["<=", "<=", ">=", "="], k=m)
    book, lp = Book(c, A, b, relations, rule, dice), sw.LP(c, A, b, "max", relations)
    exercise = E(lp, rule, method=method, ask_values=True)
    # The package saves an artificial where the problem has a unit column of its own.
    assume(any(c) and exercise.start.basis == tuple(book.names[j] for j in book.basis))
    claim, x = book.solve(method), book.point()
    z = sum(cost * value for cost, value in zip(c, x, strict=True))
    assume(claim)
    assert claim == highs(lp)[0]
    assert exercise.score(book.moves, highs(lp)[0], x, z) == 1, exercise.feedback(book.moves, claim, x, z)
    for cut in range(len(book.moves) + 1):
        for false in {"optimal", "unbounded", "infeasible"} - {highs(lp)[0]}:
            assert exercise.score(book.moves[:cut], false, x, z) <= 0.7


@pytest.mark.parametrize(
    ("exercise", "moves", "claim"),
    [
        (E("max x1+x2; x1<=1; x1>=2; x2<=3", "dantzig", method="big-m"), "x1 x3, x2 x5", "infeasible"),
        (E("max x1+2x2; x2=2; x1+x2<=5", "bland", method="big-m"), "x1 x3, x2 a1", "optimal"),
        (E(EX.product_mix, "lexicographic"), "x1 x3, x2 x5, x3 x4", "optimal"),
        (E(EX.many_optima), "x2 x3, x1 x4", "optimal"),
        (E("max 3x1; x1>=2; x1<=2"), "x1 x3", "optimal"),
        (E("max 2x1+x2; x1+x2=4; x1<=1; x2<=5"), "x1 s2, x2 R1", "optimal"),
        (E(EX.product_mix), "X_2 s2, x₁ s3", "optimal"),
    ],
)
def test_paths_that_books_teach(exercise, moves, claim):
    assert exercise.score([tuple(move.split()) for move in moves.split(",")], claim) == 1


def test_the_board_agrees_with_the_marker_on_a_rule():
    w = sw.PivotWidget(EX.product_mix, rule="lexicographic")
    assert w.click("x1", "x3").follows_rule
    assert "allows this" in w.explanation


def test_a_wrong_claim_with_no_work_earns_nothing():
    settled = E("max -x1; x1 <= 1")
    assert [settled.score([], claim) for claim in ("optimal", "unbounded")] == [1, 0]


def test_any_true_optimum_counts_as_x():
    exercise = E("max x1 + x2; x1 + x2 <= 4", ask_values=True)
    scores = [exercise.score([("x1", "x3")], "optimal", x, 4) for x in ([4, 0], [1, 3], [5, -1], [1, 1])]
    assert scores == [1, 1, 0.85, 0.85]
    thirds = E("max x1 + x2; 3x1 + 3x2 <= 2", ask_values=True, accept_rounded=True)
    assert thirds.score([("x1", "x3")], "optimal", "(0,0.67)", "0.67") == 1


@pytest.mark.parametrize(
    ("x", "z", "said"),
    [
        (["2/3", "1 1/2"], "13/6", "Right"),
        (["⅔", "1½", 0, 0], "2 1/6", "Right"),
        ({"x₁": "2/3", "X2": "1,5", "s1": 0}, "13/6", "Right"),
        ("(2/3, 3/2)", "13/6", "Right"),
        (["0.67", 1.5], "2.17", "right, but rounded"),
        (["0.666", 1.5], "13/6", "right, but rounded"),
        (["0.68", 1.5], "13/6", "Your x₁ is not"),
        (["2/3", "1,500"], "13/6", "1,500 could be 1500 or 3/2"),
        (["2/3", ""], "13/6", "Give a number for each of x₁, x₂ and z"),
        (["2/3", 1.5], "-13/6", "wrong sign"),
    ],
)
def test_values_as_students_type_them(x, z, said):
    assert said in E(THIRDS, ask_values=True).feedback(TO_THIRDS, "optimal", x, z)
    lenient = E(THIRDS, ask_values=True, accept_rounded=True).score(TO_THIRDS, "optimal", x, z)
    assert lenient == (1 if "right" in said.lower() else 0.85)


def test_one_reader_for_numbers_and_labels():
    typed = ["−1 1/2", "- ½", "0,125", "1,000,000", "1,000.5", "1 000", "3 ÷ 4"]
    assert list(map(answer_number, typed)) == [-1.5, -0.5, 0.125, 1e6, 1000.5, 1000, 0.75]
    form = sw.parse("max x1; x1 + x2 = 1; x1 <= 3; x2 <= 4; x1 free; x2 >= 0").standard_form
    assert [answer_name(text, form) for text in ("x₁⁺", "x_1^-", "s3")] == ["x1+", "x1-", "x4"]
    with pytest.raises(sw.InputError, match="Do you mean x3 or x4"):
        answer_name("s2", form)
    assert "1,000 could be 1000 or 1." in send(sw.WhatIfWidget(EX.product_mix), "set_value", typed="1,000")


def test_a_diagnosis_is_given_only_where_it_is_true():
    exercise = E(EX.product_mix)
    assert "has left the basis" in exercise.feedback([("x2", "x4"), ("x1", "x4")])
    assert "has left the basis" not in exercise.feedback([("x2", "x1")])
    shifted = E(sw.LP([-1, 1], [[1, 1]], [5], bounds=[(2, None), (0, None)]))
    assert "x₁ = 2 + x₁′" in shifted.practice("values").answer([0, 3, 1])["x₁", "value"]
    assert "rounded" in E(THIRDS).practice("ratios").answer(["0.67", "none"])["x₃", "ratio"]
    assert list(exercise.practice("ranges").answer([2, "-inf"])) == [("b₁", "highest")]


def test_help_grows_to_the_arithmetic_and_then_the_answer():
    w = E(EX.product_mix).practice("ratios")
    said = []
    for _ in range(3):
        w.answer(["none", 5, 9])
        said.append(w.explanation)
    assert ["Work out 12 ÷ 2" in text for text in said] == [False, True, False]
    assert "12 ÷ 2 = 6" in said[2]
    assert "Show the answer" in area(w, "side")


@pytest.mark.parametrize("task", ["ratios", "tableau", "case", "values", "duals", "ranges", "wrong-step"])
@pytest.mark.parametrize("exercise", [E(EX.phase_one), E(EX.diet, method="dual"), E(EX.redundant)])
def test_every_blank_has_three_hints_and_an_answer_that_passes(exercise, task):
    w = exercise.practice(task, layout="cambridge")
    for question in w.page.questions:
        assert [w.hint()[:6] for _ in range(3)] == ["Hint 1", "Hint 2", "Hint 3"]
        w.show_answer()
        assert w.answer(w.page.typed) == {}
        assert all(
            any(map(str.isalpha, text)) or "=" in text for b in question.blanks.values() for text in b.hints
        )
        w.next()


def test_phase_twos_question_shows_the_objective_and_driving_out_has_no_ratios():
    w = E("max x1 + 2x2; x1 + x2 >= 2; x1 - x2 <= 1; x2 <= 3").practice("tableau", [("x2", "a1")])
    w.next()
    assert "z = x₁ + 2x₂" in repr(w)
    assert [w.hint() for _ in range(3)][2].count("z = 4 − x₁ + 2x₃") == 1
    assert "1 of 1" in repr(E("max 3x1; x1>=2; x1<=2").practice("ratios", [("x1", "x3"), ("x2", "a1")]))


def test_a_question_states_what_it_is_marked_by():
    assert "Start from this tableau" in repr(E("max x1 + x2; 2x1 - x2 >= 0; x1 + x2 <= 3"))
    assert "Start from this tableau" not in repr(E(EX.product_mix))
    assert "follow Dantzig's rule" in repr(
        E(EX.product_mix, "dantzig").practice("wrong-step", [("x1", "x3")])
    )


def test_feedback_names_a_rough_decimal_and_a_claim_without_pivots():
    exercise = sw.Exercise("max x; 3x <= 34", ask_values=True, accept_rounded=True)
    answer = [("x", "s1")], "optimal"
    assert "rounded too far" in exercise.feedback(*answer, ["11.3"], "34/3")
    assert "rounded too far" in exercise.feedback(*answer, ["34/3"], "11.3")
    assert "wrong sign" in exercise.feedback(*answer, ["11.3"], "-34/3")
    assert exercise.score(*answer, ["11.3"], "11.3") == 0.85
    assert "first tableau does not prove" in exercise.feedback([], "unbounded")
    assert "Its own point meets every constraint" in exercise.feedback(answer[0], "infeasible")
