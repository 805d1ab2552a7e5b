import csv
import json

import pytest
from driving import view
from hypothesis import given
from hypothesis import strategies as st
from strategies import highs, problems

import simplex_widgets as sw

EX = sw.examples
RIGHT = [("x2", "x4"), ("x1", "x5")]


@given(problems(3), st.sampled_from(["two-phase", "big-m"]), st.integers(0, 9))
def test_any_lawful_path_to_the_true_result_is_right(lp, method, seed):
    moves, exercise = sw.solve(lp, "random-edge", method, seed).moves, sw.Exercise(lp, method=method)
    for claim in ("optimal", "unbounded", "infeasible"):
        assert (exercise.score(moves, claim) == 1) == (claim == highs(lp)[0])


@pytest.mark.parametrize(
    ("lp", "moves", "claim", "said", "score"),
    [
        (EX.product_mix, None, None, "Not done yet", 0),
        (EX.product_mix, "x2", "optimal", "list of", 0),
        (EX.product_mix, RIGHT[:1], "optimal", "has not ended", 0.35),
        (EX.product_mix, RIGHT, "unbounded", "does not show", 0.7),
        (EX.product_mix, RIGHT, 36, "state the result", 0.7),
        (EX.product_mix, [*RIGHT, ("x4", "x3")], "optimal", "Move 3.*settles", 0.7 * 2 / 3),
        (EX.product_mix, [RIGHT[0], ("x1", "x4")], "optimal", "x₄ has left the basis", 0.35),
        (EX.two_variable, [("x2", "x4")], "optimal", "x₄ grows with x₂", 0),
        (EX.two_variable, [("x1", "x3")], "optimal", "wrong way up", 0),
        (sw.LP([1], [[1], [1]], [0, 1]), [("x1", "x3")], "optimal", "0 counts", 0),
        (sw.LP([1], [[1], [4]], [2, 4]), [("x1", "x2")], "optimal", "not the right-hand sides", 0),
    ],
)
def test_the_first_fault_is_explained_and_priced(lp, moves, claim, said, score, capsys):
    with pytest.raises(AssertionError, match=said):
        sw.Exercise(lp).check(moves, claim)
    assert sw.Exercise(lp).score(moves, claim) == pytest.approx(score)
    assert capsys.readouterr() == ("", "")


def test_a_named_rule_allows_its_ties_only():
    assert "not what Dantzig's" in sw.Exercise(EX.product_mix, "dantzig").feedback([("x1", "x3")], "optimal")
    tied = [("x2", "x3"), ("x1", "x4")]
    assert [sw.Exercise(EX.two_variable, rule).score(tied, "optimal") for rule in ("dantzig", "bland")] == [
        1,
        0,
    ]


def test_values_where_they_are_asked():
    exercise = sw.Exercise(EX.product_mix, ask_values=True)
    answers = [({"x1": 2, "x2": "6,0"}, 36), ([6, 2], 36), ([2, 6], -36), (None, None)]
    assert [exercise.score(RIGHT, "optimal", x, z) for x, z in answers] == [1, 0.85, 0.85, 0.85]


def test_test_mode_gives_nothing_away_until_a_result_is_stated():
    w = sw.Exercise(EX.two_variable).widget([("x1", "x3")], mode="test")
    w.hint()
    assert "infeasible" not in repr(w).lower()
    assert (view(w)["scenes"], "smallest" in str(view(w))) == ({}, False)
    assert "Move 1" in w.state("optimal")
    assert view(w)["scenes"]


def test_practice_names_the_slip():
    exercise = sw.Exercise(EX.product_mix)
    faults = exercise.practice("ratios").answer(["0", "1/6", "9,0"])
    assert (list(faults), faults["x₄", "ratio"]) == (
        [("x₃", "ratio"), ("x₄", "ratio")],
        "The ratio is upside down.",
    )
    right = [
        "x3",
        1,
        0,
        1,
        0,
        0,
        4,
        "x₂",
        0,
        1,
        0,
        "0.5",
        0,
        6,
        "x5",
        3,
        0,
        0,
        -1,
        1,
        6,
        -3,
        0,
        0,
        "5/2",
        0,
        30,
    ]
    w = exercise.practice("tableau")
    assert w.answer(right) == {}
    for place, slip, said in [(7, "x4", "Relabel"), (20, 30, "sign slip"), (18, -2, "after it is divided")]:
        assert said in str(w.answer([*right[:place], slip, *right[place + 1 :]]))
    assert exercise.practice("values").answer([2, 6, 36]) == {}
    assert sw.Exercise(EX.degenerate_start).practice("case").answer(["only zero steps"]) == {}
    assert exercise.practice("wrong-step", [("x2", "x4"), ("x1", "x3")]).answer(["pivot 2"]) == {}
    w = sw.Exercise(EX.phase_one).practice("tableau", [("x1", "a1"), ("x2", "a2")])
    w.next()
    w.next()
    assert "Price out" in str(w.answer([-4, -1, 0, 0, 0]))


def test_work_is_saved_and_a_foreign_or_damaged_file_is_left_alone(tmp_path):
    path, w = tmp_path / "work.json", sw.PivotWidget(EX.product_mix, plot=False)
    sw.PivotWidget(EX.product_mix, moves=RIGHT, plot=False).save(path)
    w.load(path)
    assert w.moves == RIGHT
    good = path.read_text()
    for text, said in [
        (good[:30], "damaged"),
        (good.replace('"problem": "', '"problem": "0'), "another problem"),
    ]:
        path.write_text(text)
        for action in (w.load, w.save):
            with pytest.raises(sw.InputError, match=said):
                action(path)
        assert (path.read_text(), w.moves) == (text, RIGHT)


def test_a_class_gets_sheets_keys_and_marks(tmp_path):
    assignment = sw.Assignment({"q1": lambda _: sw.Exercise(EX.product_mix)}, ["ann", "bo", "007", "di"])
    assignment.write(tmp_path, "text")
    assert ["z = 36" in (tmp_path / kind / "ann.txt").read_text("utf-8") for kind in ("sheets", "keys")] == [
        False,
        True,
    ]
    for student, moves in {"ann": RIGHT, "bo": RIGHT[:1], "007": []}.items():
        (tmp_path / student).mkdir()
        w = assignment.exercises[student, "q1"].widget(moves)
        w.state("optimal")
        w.save(tmp_path / student / "q1.json")
    (tmp_path / "007/q1.json").write_text(json.dumps({"score": 1}))
    (tmp_path / "=1+1.json").write_text("")
    assert assignment.mark(tmp_path, tmp_path / "m.csv") == {"stopping early": 1, "bad file": 1, "no file": 1}
    rows = list(csv.reader((tmp_path / "m.csv").read_text("utf-8-sig").splitlines()))[1:]
    assert [(row[0], row[2]) for row in rows if row[1]][:3] == [
        ("ann", "1.000"),
        ("bo", "0.350"),
        ("'007", "0.000"),
    ]
    assert any(row[4].startswith("'=1+1.json") for row in rows)
