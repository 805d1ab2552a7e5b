"""Every student has the same work to do. The paths are found here by trying each entry on the marker."""

import json
import runpy
from pathlib import Path

import pytest

import simplex_widgets as sw

SETS = runpy.run_path(Path(__file__).parents[2] / "notebooks" / "worksheets.py")
QUESTIONS = SETS["WORKSHEET_1"] | SETS["WORKSHEET_2"] | SETS["WORKSHEET_3"]
PINNED = json.loads((Path(__file__).parent.parent / "data" / "seeds-by-method.json").read_text())


def right_paths(exercise, moves=(), verdicts=()):
    """The verdicts along each path that the marker accepts, up to the first tableau that it calls an end."""
    mark = exercise.mark(list(moves), "optimal")
    kind = mark.mistake.kind if mark.mistake else ""
    if mark.stopped_at and mark.stopped_at.mistake:
        return
    if kind not in ("no answer", "stopping early"):
        yield verdicts
        return
    t = mark.stopped_at.tableau if mark.stopped_at else exercise.start
    for move in ((entering, leaving) for entering in t.nonbasic for leaving in t.basis):
        verdict = t.judge(*move, method="dual") if exercise.method == "dual" else t.judge(*move)
        if verdict.lawful:
            yield from right_paths(exercise, (*moves, move), (*verdicts, verdict))


ABOUT = {
    "1b": lambda path: any(len(v.before.leaving_choices(v.entering)) > 1 for v in path),
    "2a": lambda path: path[0].before.phase == "one",
    "2b": lambda path: path[0].before.phase == "big-m",
    "2c": lambda path: any(v.step == 0 for v in path),
    "3a": lambda path: path[0].before.negative and path[-1].after.is_optimal,
    "3b": lambda path: path[0].before.negative and path[-1].after.is_optimal,
}


@pytest.mark.parametrize("students", [15, pytest.param(300, marks=pytest.mark.long)])
@pytest.mark.parametrize("name", QUESTIONS)
def test_students_need_the_same_pivots_give_or_take_one_and_meet_the_point(name, students):
    exercises = [QUESTIONS[name](f"s2026{k:03}@uni.edu") for k in range(students)]
    paths = [list(right_paths(exercise)) for exercise in exercises]
    (fewest,) = {min(map(len, each)) for each in paths}
    assert fewest >= 1
    assert all(len(path) <= fewest + 1 for each in paths for path in each)
    assert all(ABOUT.get(name, bool)(path) for each in paths for path in each)
    assert len({exercise.lp for exercise in exercises}) >= students * 14 // 15


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_seed_keeps_its_problem(name):
    assert {student: str(QUESTIONS[name](student).lp) for student in PINNED[name]} == PINNED[name]


@pytest.mark.parametrize(
    "options", [{"rule": "random-edge"}, {"method": "dual", "phase_one": True}, {"method": "x"}]
)
def test_an_impossible_request_is_refused(options):
    with pytest.raises(sw.InputError):
        sw.random_lp(1, **options)


def test_infeasibility_is_proved_where_only_an_artificial_that_has_left_could_enter():
    exercise = SETS["STARTING"]["2b"]("gus.c46@uni.edu")
    assert exercise.score([("x1", "a2"), ("x5", "x3"), ("x2", "x5")], "infeasible") == 1


@pytest.mark.parametrize("name", SETS["WORKSHEET_5"])
def test_worksheet_5_gives_each_student_a_question_of_the_same_size_that_is_pinned(name):
    questions = [SETS["WORKSHEET_5"][name](f"student {k}") for k in range(12)]
    pinned = json.loads((Path(__file__).parent.parent / "data" / "worksheet-5.json").read_text())
    assert [question.fingerprint for question in questions[:3]] == pinned[name]
    assert len({question.fingerprint for question in questions}) > 9
    assert len({sw.export(question).count("…") for question in questions}) == 1
