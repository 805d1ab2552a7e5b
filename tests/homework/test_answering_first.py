"""A question keeps back what it asks for, and the sheet records the help that was given."""

import json
import re
from pathlib import Path

import pytest
from driving import area, downloaded, markup, send, shown, text_of, view
from hypothesis import assume, given, settings
from strategies import problems

import simplex_widgets as sw

WHOLE = "max 5x + y; -x + 2y <= 4; x - y <= 1; 4x + y <= 12; x, y integer"
QUESTIONS = {
    "p": lambda _: sw.Exercise(sw.examples.product_mix, ask_values=True),
    "v": lambda _: sw.RevisedExercise(sw.examples.product_mix),
    "k": lambda _: sw.Exercise(sw.examples.product_mix).ask("case"),
    "b": lambda _: sw.IntegerExercise(WHOLE),
    "c": lambda _: sw.IntegerExercise(WHOLE, "gomory"),
    "m": lambda _: sw.ModelExercise("A story.", "max 3x + 5y; 2x + 4y <= 8"),
    "r": lambda _: sw.Exercise(sw.examples.product_mix, "dantzig").ask("ratios"),
}
RIGHT = [("x2", "x4"), ("x1", "x5")]
DATA = Path(__file__).parent.parent / "data"
TELLING = re.compile(r"optim|unbounded|infeasible|without limit|no region|no point", re.IGNORECASE)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def opened(name, **options):
    sheet = sw.Worksheet(QUESTIONS, "ann", **options)
    return shown(sheet._widget(None)), shown(sheet.question(name))


def help_in(top, name):
    found = json.loads(downloaded(top))["answers"][name]["help"]
    return found["hints"], found["answers_shown"], found["wrong_tries"]


def line(top, name):
    stage, told = re.search(
        f'class="sw-is-([a-z-]+)"><strong>{name}</strong>(.*?)</li>', markup(top)
    ).groups()
    return stage, text_of(told)


def state(widget, claim="optimal", x=(2, 6), z=36):
    return send(widget, "state", claim=claim, x=list(x), z=z)


def drawn_words(widget):
    scenes = view(widget)["scenes"].values()
    texts = [
        text
        for s in scenes
        for text in (s["description"], *s["notes"], *(each["text"] for each in s["labels"]))
    ]
    return " ".join([*texts, *(each["text"] for s in scenes for each in s["targets"] + s["previews"])])


@pytest.mark.parametrize("method", ["two-phase", "big-m", "two-stage", "auxiliary", "artificial-constraint"])
@settings(max_examples=8)
@given(lp=problems(most=3))
def test_no_step_of_a_right_path_tells_the_result(lp, method):
    try:
        s, exercise = sw.solve(lp, method=method), sw.Exercise(lp, method=method, ask_values=True)
    except sw.InputError:
        assume(False)
    w = exercise.widget()
    for move in [None, *s.moves]:
        if move:
            w.click(*move)
        for _ in range(2):
            assert not TELLING.search(f"{w.explanation} {drawn_words(w)}"), move
            assert not re.search(r"\([−\d/]+, [−\d/]", f"{w.explanation} {drawn_words(w)}")
            assert "sw-primary" not in view(w)["areas"].get("next", "") or "Phase II" in area(w, "next")
            send(w, "phase_two")
    assert not any(TELLING.search(w.hint()) for _ in range(3))


def test_the_result_is_announced_once_it_is_rightly_stated_and_a_plain_board_announces_it_at_once():
    _, w = opened("p")
    for move in RIGHT:
        w.click(*move)
    assert "yours to read" in w.explain("objective") and "yours to read" in w.explain("column", "x4")
    assert "Choose the result first" in state(w, claim="")
    assert "Not right yet" in state(w, z=35)
    send(w, "go_to", position=2)
    assert "36" not in w.explanation + drawn_words(w) and "(2, 6)" not in drawn_words(w)
    assert "Well done" in state(w) and "(2, 6)" in drawn_words(w)
    send(w, "go_to", position=2)
    assert "Optimal: z = 36" in w.explanation
    assert "Optimal: z = 36" in sw.PivotWidget(sw.examples.product_mix, moves=RIGHT).explanation


def test_a_wrong_pivot_is_explained_at_once_and_values_that_are_not_asked_for_are_told():
    _, w = opened("p")
    w.click("x1", "x5")
    assert "Infeasible: x₃ is −2" in w.explanation
    w = sw.Exercise(sw.examples.product_mix).widget(RIGHT)
    assert "z rises from 30 to 36" in w.explanation and not TELLING.search(w.explanation)


def test_the_sheet_shows_each_stage_apart_and_is_no_way_to_try_answers():
    top, w = opened("p")
    assert line(top, "p") == ("not-started", "Not started.")
    for move in RIGHT:
        w.click(*move)
    assert line(top, "p") == (
        "unfinished",
        "Not finished. So far you have 2 pivots (x₂ for x₄ and x₁ for x₅) and no result.",
    )
    send(w, "draft", name="claim", value="unbounded")
    assert line(top, "p") == ("unfinished", "Written, but not checked yet. Press Check in the question.")
    state(w, "unbounded")
    assert line(top, "p")[0] == "wrong"
    state(w)
    assert line(top, "p") == ("right", "Right with help: 1 wrong try.")
    assert "recorded with each answer" in top.explanation


def test_right_alone_is_told_from_right_with_help_and_the_marks_are_the_same():
    top, w = opened("p")
    for move in RIGHT:
        w.click(*move)
    w.undo()
    w.redo()
    state(w, x=("2", ""))
    state(w)
    assert (line(top, "p"), help_in(top, "p")) == (("right", "Right alone."), (0, 0, 0))
    send(w, "clear")
    w.hint()
    for move in RIGHT:
        w.click(*move)
    state(w)
    assert line(top, "p") == ("right", "Right with help: 1 hint.") and "with help" in area(w, "foot")


def test_a_right_answer_stays_whatever_is_clicked_after_it():
    top, w = opened("p")
    for move in RIGHT:
        w.click(*move)
    state(w)
    handed_in = downloaded(top)
    w.hint(), w.reset(), w.click("x1", "x5")
    assert "Your right answer is kept" in w.explanation
    assert (line(top, "p"), downloaded(top)) == (("right", "Right alone."), handed_in)


TYPED = {
    "p": ("draft", {"name": "claim", "value": "optimal"}),
    "v": ("draft", {"name": "claim", "value": "optimal"}),
    "m": ("typed", {"value": "max 3x + 5y; x <= 1"}),
    "k": ("draft", {"name": "blank0", "value": "optimal"}),
}


@pytest.mark.parametrize("name", TYPED)
def test_what_is_typed_is_not_marked_until_it_is_checked_even_after_a_reload(name):
    top, w = opened(name)
    send(w, TYPED[name][0], **TYPED[name][1])
    assert "not checked yet" in line(top, name)[1]
    top, w = opened(name)
    assert "not checked yet" in line(top, name)[1]


def test_a_check_gives_no_help_that_is_not_counted():
    top, w = opened("r")
    for _ in range(3):
        w.answer(["?", "", ""])
        assert "Hint" not in w.explanation
    assert help_in(top, "r") == (0, 0, 0)
    top, w = opened("c")
    w.choose_row("x"), w.split("1/5", 1, ""), w.cut("x")
    assert help_in(top, "c") == (0, 0, 1)
    _, w = opened("v")
    assert "ended" not in send(w, "state", claim="")


def test_each_kind_of_question_counts_its_help():
    top, w = opened("p", mode="guided")
    w.hint(), w.click("x1", "x5"), w.click(*RIGHT[0]), w.step()
    assert help_in(top, "p") == (1, 1, 1)
    top, w = opened("b")
    w.close_node("whole"), w.close_node("infeasible"), w.hint(), w.branch("x")
    assert help_in(top, "b") == (1, 0, 2)
    top, w = opened("c")
    w.choose_row("x"), send(w, "split"), w.split(1, 1, 1), send(w, "show_split"), w.cut("x")
    assert help_in(top, "c") == (0, 1, 1)
    top, w = opened("m")
    w.hint()
    for model in ("max 3x +", "max 3x + 5y; 2x + 4y <= 9", "max 3x + 5y; x + 2y <= 4"):
        w.write(model), w.check()
    assert help_in(top, "m") == (1, 0, 1)
    top, w = opened("r")
    w.answer(["none", 6, ""]), w.answer(["none", 6, 8]), w.hint(), w.show_answer()
    assert help_in(top, "r") == (1, 1, 1)


@pytest.mark.parametrize("way", ["clear", "reload", "open an earlier file"])
def test_help_is_not_lost_by_starting_again(way):
    top, w = opened("p")
    w.click(*RIGHT[0])
    earlier = downloaded(top)
    w.hint()
    if way == "reload":
        top, w = opened("p")
    else:
        send(w, "clear")
    if way == "open an earlier file":
        send(top, "open_file", value=earlier)
    w.reset()
    w.click(*RIGHT[0])
    assert help_in(top, "p") == (1, 0, 0)


def test_an_older_file_opens_with_its_help_unknown():
    sheet = sw.Worksheet({"q": QUESTIONS["p"]}, "Zoë")
    top = shown(sheet._widget(None))
    send(top, "open_file", value=(DATA / "sheet-1.json").read_text())
    assert line(top, "q") == ("right", "Right.")
    assert "help" not in json.loads(downloaded(top))["answers"]["q"]


@pytest.mark.parametrize("student", ["", "ann"])
def test_stored_output_says_that_work_is_safe_and_how_to_get_it_back(student):
    sheet = sw.Worksheet(QUESTIONS, student)
    stored = text_of(sheet._repr_mimebundle_()[0]["text/html"])
    assert "it is safe" in stored and "Run All Cells" in stored
    assert "Not done yet" not in stored and "Type your id" not in stored
    question = text_of(sheet.question("p")._repr_mimebundle_()[0]["text/html"])
    assert "Type your id" not in question and ("Run All Cells" in question or student)


def test_a_wrong_pivot_counts_in_a_test_mode_that_the_student_chose_and_not_in_one_that_was_set():
    top, w = opened("p")
    send(w, "mode", value="test")
    w.click("x1", "x5")
    assert help_in(top, "p") == (0, 0, 1)
    top, w = opened("v")
    send(w, "mode", value="test")
    w.enter("x1"), w.leave("x5")
    assert help_in(top, "v") == (0, 0, 1)
    w = shown(sw.Worksheet(QUESTIONS, "bo", mode="test").question("p"))
    w.click("x1", "x5")
    assert help_in(w, "p") == (0, 0, 0)


def test_a_right_answer_stays_in_test_mode_too_and_no_answer_can_be_shown():
    top, w = opened("p", mode="test")
    for move in RIGHT:
        w.click(*move)
    state(w)
    w.click("x4", "x3")
    assert json.loads(downloaded(top))["answers"]["p"]["moves"] == [list(move) for move in RIGHT]
    _, w = opened("c", mode="test")
    w.choose_row("x")
    assert "Show the answer" not in markup(w)


def test_help_with_a_question_that_is_blank_goes_along_in_the_file_and_replaces_no_work(
    tmp_path, monkeypatch
):
    top, w = opened("r")
    w.show_answer()
    send(w, "clear")
    file = downloaded(top)
    (tmp_path / "elsewhere").mkdir()
    monkeypatch.chdir(tmp_path / "elsewhere")
    top, w = opened("r")
    w.answer(["none", 6, 9])
    send(top, "open_file", value=file)
    assert line(top, "r") == ("right", "Right with help: 1 answer shown.")


def test_a_part_that_is_rounded_or_not_understood_is_no_wrong_try():
    sheet = sw.Worksheet({"c": lambda _: sw.IntegerExercise("max x; 3x <= 7; x integer", "gomory")}, "ann")
    w = shown(sheet.question("c"))
    w.choose_row("x"), w.split("?", "1/3"), w.split("0.33", "1/3")
    assert "right, but rounded" in w.explanation
    w.cut("x")
    assert help_in(w, "c") == (0, 0, 0)


def test_the_sheet_asks_for_a_choice_of_versions_before_the_hand_in():
    (top, one), (_, other) = opened("p"), opened("p")
    other.click("x1", "x3")
    one.click(*RIGHT[0])
    assert top.explanation.startswith("Choose a version before you hand in.")
