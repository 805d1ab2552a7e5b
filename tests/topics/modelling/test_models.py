import random
from fractions import Fraction as F
from itertools import product
from pathlib import Path

import pytest
from driving import area, downloaded, for_browser, markup, scene, send, shown, text_of
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.topics.modelling.report import as_read

REFERENCE = "max 30 chairs + 50 tables; hours: 2 chairs + 4 tables <= 8; mix: chairs >= tables"
RIGHT = "max 3c + 5t; c + 2t <= 4; t <= c"
STORY = "A chair earns 30 & takes <2> hours."
QUESTIONS = {"1": lambda _: sw.ModelExercise(STORY, REFERENCE), "2": lambda _: sw.Exercise(REFERENCE)}


def allows(lp, point):
    return all(row.holds([point[x] for x in lp.names]) for row in lp.all_constraints)


@pytest.mark.parametrize(
    "model",
    [
        RIGHT,
        "min 7 - 3c - 5t; 4 - c >= 2t; c - t >= 0; c <= 100; c + t <= 4",
        "max 50x + 30y; 4x + 2y <= 8; x <= y",
        "max 30c + 50t; 2c + 4t + s = 8; c >= t",
        "max 30c + 50t; 2c + 4t <= h; h <= 8; c >= t",
        "max p; p - 30c - 50t = 0; h = 2c + 4t; h <= 8; c >= t",
    ],
)
def test_a_model_that_says_the_same_is_right(model):
    m = sw.check_model(REFERENCE, model)
    assert (m.is_right, m.witness) == (True, None)


def test_objectives_that_agree_on_the_region_are_equivalent():
    assert sw.check_model("max 3x + y; x + y = 4", "max x; 2x + 2y = 8").is_right
    assert sw.check_model("max 3x + y; x + y = 4", "max x; x <= 4").is_right
    assert not sw.check_model("max 3x + y; x + y = 4", "max y; x + y = 4").is_right


@settings(max_examples=40)
@given(problems(most=3), st.integers(0, 10**6))
def test_rows_may_be_reordered_rescaled_turned_and_added_up(lp, seed):
    rng, rows = random.Random(seed), []
    for row in lp.constraints:
        k = rng.choice([1, 3, -2, F(-1, 2)])
        turned = {"<=": ">=", ">=": "<=", "=": "="}[row.relation]
        rows.append(([a * k for a in row.coefficients], turned if k < 0 else row.relation, row.rhs * k))
    if limits := [row for row in rows if row[1] == "<="]:
        rows.append(
            ([sum(a) for a in zip(*(r[0] for r in limits), strict=True)], "<=", sum(r[2] for r in limits))
        )
    rng.shuffle(rows)
    A, relations, b = ([row[k] for row in rows] for k in range(3))
    sense = "min" if lp.sense == "max" else "max"
    assert as_read(lp, sw.LP([-2 * c for c in lp.c], A, b, sense, relations, lp.bounds)).is_right


@settings(max_examples=60)
@given(problems(most=2), st.data())
def test_a_witness_is_allowed_by_just_one_and_is_found_if_a_grid_holds_one(lp, data):
    small = st.integers(-2, 3)
    other = lp.replace(
        A=[[data.draw(st.just(a) | small) for a in row] for row in lp.A],
        b=[data.draw(st.just(b) | small) for b in lp.b],
    )
    m = as_read(lp, other)
    grid = [
        dict(zip(lp.names, x, strict=True))
        for x in product([F(k, 2) for k in range(-6, 9)], repeat=len(lp.c))
    ]
    if m.witness is None:
        assert all(allows(lp, x) == allows(other, x) for x in grid)
    else:
        assert allows(lp, m.witness) != allows(other, m.witness)
    assert m.is_right == (m.witness is None) and repr(m)


@pytest.mark.parametrize(
    ("model", "score", "said"),
    [
        (
            "max 30 chairs + 50 tables; chairs <= 5; tables <= 2; chairs >= tables",
            0.65,
            "brings hours to 18, and the limit is 8",
        ),
        (
            "max 30 chairs + 50 tables; chairs + 2 tables <= 4",
            0.65,
            "allows 0 chairs and 2 tables. That breaks the condition on mix",
        ),
        (
            "max 30c + 50t; 4c + 2t <= 8; c >= t",
            0.65,
            "allows c = 4 and t = 0. Your '4c + 2t <= 8' forbids it: its left side is 16, and its right side is 8",
        ),
        ("max 3c + 5t; c + 2t <= 4; t <= c; c >= 0; t free", 0.3 + 0.7 * 2 / 3, "t cannot be negative"),
        (RIGHT.replace("max", "min"), 0.7, "points the wrong way"),
        (RIGHT.replace("5t", "4t"), 0.7, "ranks plans wrongly"),
        ("max 30c; 2c <= 8", 0, "no variable for tables"),
        ("max 30 chairs + 50 tables; 2 chair + 4 tables <= 8", 0.3, "Do you mean chairs?"),
        (f"{RIGHT}; c + t <= -1", 0.3, "rules out a plan"),
        (RIGHT.replace("<= 4", "< 4"), 1, "Right"),
        ("max 5 chairs + 3 tables; 2 chairs + tables <= 4; tables >= chairs", 0.5, "have changed places"),
        ("max 3c + 5t; c + 2t <= -1", 0.3, "rules out a plan"),
        ("max 3c + 5t; c t <= 4", 0.3, "not linear"),
        ("max 3c + 5t + p; c + 2t + p <= 4", 0.35, "p is in your objective"),
        ("", 0, "Not done yet"),
    ],
)
def test_a_wrong_model_is_shown_a_point_and_earns_part_marks(model, score, said):
    exercise = sw.ModelExercise(STORY, REFERENCE)
    assert said in exercise.feedback(model)
    assert "2 chairs + 4 tables" not in exercise.feedback(model)
    assert exercise.score(model) == pytest.approx(score)


def test_the_picture_has_the_point_and_only_the_learners_rows():
    w = sw.ModelExercise(STORY, REFERENCE).widget("max 3c + 5t; c + t <= 9; t <= c")
    assert STORY in area(w, "lead") and "<2>" not in markup(w)
    send(w, "check")
    assert {label["text"] for label in scene(w)["labels"]} == {"c + t ≤ 9", "−c + t ≤ 0", "(4, 4)"}
    assert "<img" in sw.check_model(REFERENCE, "max c + t; c <= 9")._repr_html_()


def test_a_worksheet_keeps_a_model_and_the_class_is_marked_on_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    w = shown(sw.Worksheet(QUESTIONS, "ann").question("1"))
    assert "hours:" not in markup(w) + repr(w)
    send(w, "typed", value=RIGHT)
    (tmp_path / "my-work").rename(tmp_path / "wiped")
    sheet = sw.Worksheet(QUESTIONS, "ann")
    again = shown(sheet.question("1"), for_browser(w))
    assert RIGHT in again.explanation and RIGHT in area(again, "tableau")
    assert str(sheet).startswith("Left to do: 2.")

    (tmp_path / "sent").mkdir()
    (tmp_path / "sent" / "ann.json").write_text(downloaded(again))
    in_code = sw.Worksheet(QUESTIONS, "bo")
    in_code.answer("1", sw.parse(RIGHT.replace("max", "min")))
    in_code.hand_in("sent")
    assignment = sw.Assignment(QUESTIONS, ["ann", "bo"])
    assert assignment.mark("sent", "marks.csv", progress=False) == {"wrong objective": 1, "no file": 2}
    assignment.write("class", "text")
    assert STORY in (tmp_path / "class/sheets/ann.txt").read_text(encoding="utf-8")
    assert "hours: 2 chairs" in (tmp_path / "class/keys/ann.txt").read_text(encoding="utf-8")


def test_other_names_are_taken_in_order_unless_another_order_fits_clearly_better():
    reference = "min 4a1 + 6a2 + 5b1 + 3b2; a1 + a2 <= 30; b1 + b2 <= 40; a1 + b1 >= 25; a2 + b2 >= 35"
    model = "min 4x1 + 6x2 + 5x3 + 3x4; x1 + x2 <= 30; x3 + x4 <= 40; x1 + x3 >= 35; x2 + x4 >= 25"
    assert "Your objective is right" in str(sw.check_model(reference, model))


def test_what_is_passed_over_in_a_right_model_is_said():
    assert "integer conditions are left out" in str(sw.check_model(REFERENCE, f"{RIGHT}; c, t integer"))
    assert "<" in str(sw.check_model(REFERENCE, RIGHT.replace("<= 4", "< 4")))


def test_whole_variables_are_compared_at_whole_points():
    reference = "max x + y; 2x + 2y <= 5; x, y integer"
    assert sw.check_model(reference, "max x + y; x + y <= 2; x, y integer").is_right
    assert "allows fractions" in str(sw.check_model(reference, "max x + y; 2x + 2y <= 5"))
    assert sum(sw.check_model(reference, "max x + y; 2x + 2y <= 7; x, y integer").witness.values()) == 3


def test_in_a_mixed_problem_only_the_whole_variables_may_be_declared_whole():
    m = sw.check_model("max x + y; 2x + 2y <= 9; x integer", "max x + y; 2x + 2y <= 9; x, y integer")
    assert not m.is_right and "y need not be whole" in str(m)
    assert not sw.check_model("max y; x + 2y = 9; x integer", "max y; x + 2y = 9; x, y integer").is_right
    for rows in ("y <= 3x; y >= 3x; x <= 4", "y = 3x"):
        assert sw.check_model(f"min y; {rows}; x integer", f"min y; {rows}; x, y integer").is_right


def test_a_wrong_row_is_quoted_as_typed_with_both_its_sides():
    said = str(sw.check_model("max x + y; x + y <= 8; y <= x", "max x + y\nx + y <= 8\nmix: y <= 0.5 x"))
    assert (
        "x = 4 and y = 4. Your 'y <= 0.5 x' forbids it: its left side is 4, and its right side is 2." in said
    )


def test_decimals_come_back_as_decimals_and_rounding_is_named():
    said = str(sw.check_model("min x + y; 3x + 4y >= 22", "min x + y; x + 1.33 y >= 7.33"))
    assert "/100" not in said and "If 1.33 stands for 4/3, write the fraction." in said
    given = "min 0.08x + y; x + 1.33y >= "
    assert "stands for" not in str(sw.check_model(f"{given}7", f"{given}8 # Exercise 3.14"))


def test_one_line_that_is_not_understood_does_not_cost_the_others():
    exercise = sw.ModelExercise(STORY, REFERENCE)
    without = "max 3c + 5t\nc + 2t <= 4"
    assert exercise.score(f"{without}\nt is no more than c") == exercise.score(without) == 0.65
    assert exercise.score(f"{without}\nt <= c\nthat is it?") == 0.75
    assert exercise.score("max 3c + 5t ?\nc + 2t <= 4\nt <= c") == 0.7
    assert "The mark is for the other lines" in exercise.feedback(f"{without}\nt is no more than c")


def test_feedback_shows_the_students_model_and_not_the_reference(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("hw.py").write_text(
        f"import simplex_widgets as sw\nHW = {{'1': lambda _: sw.ModelExercise({STORY!r}, {REFERENCE!r})}}"
    )
    Path("class.csv").write_text("id\nann\n")
    sheet = sw.Worksheet({"1": QUESTIONS["1"]}, "ann")
    sheet.answer("1", "max 3c + 5t\nc + 2t <= 4")
    sheet.hand_in("sent")
    assert main(["mark", "hw.py:HW", "class.csv", "sent", "out"]) == 0
    page = Path("out/feedback/ann.html").read_text(encoding="utf-8")
    assert (
        "c + 2t &lt;= 4" in page
        and "takes &lt;2&gt; hours" in page
        and "50" not in text_of(page.split("</h1>")[1])
    )
    assert "1 student had the mistake 'model allows too much" in text_of(
        Path("out/class.html").read_text(encoding="utf-8")
    )
