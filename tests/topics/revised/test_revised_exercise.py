import csv
import json
import random
import runpy
from pathlib import Path

import pytest
from driving import area, downloaded, for_browser, scene, send, shown, text_of
from inverses import Numbers, drawn, lp_from
from textbook import Book

import simplex_widgets as sw
from simplex_widgets.cli import main

EX = sw.examples
RIGHT = [("x2", "x4"), ("x1", "x5")]
SAMPLE = Path(__file__).parents[2] / "data" / "revised-1.json"
SET = """import simplex_widgets as sw
HW = {"q": lambda _: sw.RevisedExercise(sw.examples.product_mix, "dantzig")}"""


def test_the_fingerprint_and_the_saved_sample_stay_as_they_are():
    exercise = sw.RevisedExercise(EX.product_mix)
    assert exercise.fingerprint == "de21459b22853538" != sw.Exercise(EX.product_mix).fingerprint
    w = exercise.widget()
    w.load(SAMPLE)
    assert (w.moves, downloaded(w)) == (RIGHT, SAMPLE.read_text())
    assert exercise.mark_work(exercise.file.loads(SAMPLE.read_text())).score == 1


@pytest.mark.parametrize("rule", [None, "dantzig", "bland"])
def test_a_textbooks_work_earns_every_mark_and_no_other_claim_does(rule):
    for seed in range(40):
        data = drawn(seed)
        book, exercise = Book(*data, rule, random.Random(seed)), sw.RevisedExercise(lp_from(data), rule)
        result = book.solve("two-phase")
        for claim in ("optimal", "unbounded", "infeasible"):
            assert (exercise.score(book.moves, claim) == 1) == (claim == result), (seed, claim)


@pytest.mark.parametrize("seed", range(24))
def test_right_work_spoilt_at_one_move_is_faulted_at_that_move(seed):
    data = drawn(seed)
    book, exercise = Book(*data, None, random.Random(seed)), sw.RevisedExercise(lp_from(data))
    basis, is_phase_one = [book.names[j] for j in book.basis], book.real < len(book.names)
    claim = book.solve("two-phase")
    for k, (entering, leaving) in enumerate(book.moves):
        own = Numbers(data, basis, is_phase_one)
        if is_phase_one and not own.z:
            if any(x.startswith("a") for x in basis):
                break
            own, is_phase_one = Numbers(data, basis, False), False
        for x in own.price:
            for row in basis:
                moves = [*book.moves[:k], (x, row), *book.moves[k + 1 :]]
                is_wrong = x not in own.improving or row not in own.winners(x)
                feedback = exercise.feedback(moves, claim)
                assert feedback.startswith(f"Move {k + 1} ") == is_wrong, (moves, feedback)
                assert not is_wrong or exercise.score(moves, claim) < 0.7
                assert "tableau" not in feedback
        basis[basis.index(leaving)] = entering


def test_the_printed_question_has_the_start_and_the_key_has_the_answer():
    exercise = sw.RevisedExercise(EX.phase_one, "bland")
    assert "Start from the basis (a₁, a₂, x₄). Work the revised method to the end, by Bland's rule" in repr(
        exercise
    )
    assert "17/5" not in repr(exercise)
    assert "Optimal: z = 17/5" in exercise.key("text")
    with pytest.raises(AssertionError, match="The first basis does not prove"):
        exercise.check([], "optimal")
    with pytest.raises(sw.InputError, match="infeasible"):
        sw.RevisedExercise(EX.product_mix.tableau().pivot("x1", "x5"))


def test_a_question_has_no_step_and_neither_its_words_nor_its_picture_tell_the_result():
    w = sw.RevisedExercise(EX.many_optima).widget()
    w.step()
    send(w, "forward")
    assert (area(w, "tableau").count("?"), "Step" in area(w, "tools")) == (2, False)
    w.enter("x2")
    w.leave("x3")
    for variable in w.current.nonbasic:
        w.price(variable)
    assert "ptim" not in f"{w.explanation} {scene(w)}"
    assert w.state("optimal").startswith("Well done.")


def test_a_lawful_pivot_that_is_not_the_rules_is_named_at_once():
    w = sw.RevisedExercise(EX.product_mix, "dantzig").widget([("x1", "x3")])
    assert "it is not what Dantzig's rule takes" in w.explanation
    assert area(w, "next") == "Undo and try again"


@pytest.mark.parametrize(("mode", "hints", "wrong_tries"), [("guided", 1, 3), ("test", 0, 1)])
def test_a_sheet_stores_the_rule_and_the_help_that_was_had(mode, hints, wrong_tries, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    questions = {"q": lambda _: sw.RevisedExercise(EX.product_mix, "dantzig")}
    w = shown(sw.Worksheet(questions, "ann", mode=mode).question("q"))
    w.hint()
    w.enter("x2")
    w.leave("x4")
    w.enter("x4")
    w.enter("x1")
    w.leave("x3")
    w.state("optimal")
    stored = json.loads(for_browser(w))
    assert stored["terms"] == {"rule": "dantzig"}
    assert (stored["help"]["hints"], stored["help"]["wrong_tries"]) == (hints, wrong_tries)


def test_from_a_worksheet_through_a_reload_and_hand_in_to_the_feedback_page(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("hw.py").write_text(SET)
    Path("class.csv").write_text("id\nann\nbo\ncy\n")
    Path("sent").mkdir()
    questions = runpy.run_path("hw.py")["HW"]
    answers = {"ann": RIGHT, "bo": [RIGHT[0], ("x1", "x3")], "cy": [("x1", "x3")]}
    for student, moves in answers.items():
        w = shown(sw.Worksheet(questions, student).question("q"))
        for entering, leaving in moves:
            w.enter(entering)
            w.leave(leaving)
        send(w, "draft", name="claim", value="optimal")
        if student == "ann":
            # Looking back loses nothing.
            w.go_to(0)
            w.price("x1")
        stored = for_browser(w)
        next(Path("my-work", student).iterdir()).unlink()
        sheet = sw.Worksheet(questions, student)
        again = shown(sheet.question("q"), stored)
        assert (again.moves, again.explanation[:18]) == (moves, "Your work is back.")
        Path("sent", f"{student}.json").write_text(downloaded(sheet._widget(None)))
    assert main(["mark", "hw.py:HW", "class.csv", "sent", "out"]) == 0
    marks = list(csv.reader(Path("out/marks.csv").read_text("utf-8-sig").splitlines()))
    assert [(row[0], float(row[2])) for row in marks[1:]] == [("ann", 1), ("bo", 0.35), ("cy", 0)]
    pages = {path.stem: text_of(path.read_text("utf-8")) for path in Path("out").rglob("*.html")}
    assert "Move 2 (x₁ in, x₃ out) is wrong. It makes x₅ = −6." in pages["bo"]
    assert "Dantzig's rule takes column x₂, row x₄" in pages["cy"]
    for name in pages.keys() - {"ann"}:
        assert "The basis and its inverse" in pages[name]
        assert "RHS" not in pages[name]
