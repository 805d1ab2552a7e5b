"""Every widget that takes steps does the same things, under the same names."""

import json
import pydoc
import re
from inspect import signature
from pathlib import Path

import pytest
from driving import downloaded, markup, send, shown, text_of, view
from toy_chapter import EuclidWidget

import simplex_widgets as sw

WHOLE = "max 5x + y; -x + 2y <= 4; x - y <= 1; 4x + y <= 12; x, y integer"
STEPPING = {
    "PivotWidget": lambda: sw.PivotWidget(sw.examples.product_mix),
    "WhatIfWidget": lambda: sw.WhatIfWidget(sw.examples.product_mix, "b3", 3),
    "RevisedWidget": lambda: sw.RevisedWidget(sw.examples.product_mix),
    "BranchWidget": lambda: sw.BranchWidget(WHOLE),
    "CutWidget": lambda: sw.CutWidget(WHOLE),
    "a chapter from outside": lambda: EuclidWidget(15, 9),
}
QUESTIONS = {
    "pivots": lambda _: sw.Exercise(sw.examples.product_mix),
    "revised": lambda _: sw.RevisedExercise(sw.examples.product_mix),
    "branches": lambda _: sw.IntegerExercise(WHOLE),
    "cuts": lambda _: sw.IntegerExercise(WHOLE, "gomory"),
    "model": lambda _: sw.ModelExercise("A story.", sw.examples.product_mix),
}
WIDGETS = [name for name in sw.__all__ if name.endswith("Widget")]
each_stepping = pytest.mark.parametrize("make", STEPPING.values(), ids=STEPPING)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def buttons(widget):
    """Give each button's words, with the action that it sends if it sends one."""
    found = re.findall(r'<(button|a|label)([^>]*class="sw-button.*?)</\1>', markup(widget), re.DOTALL)
    return {text_of(f"<{body}"): "".join(re.findall('data-action="(.*?)"', body)) for _, body in found}


def press(widget, words):
    action = buttons(widget)[words]
    assert action not in view(widget)["disabled"]
    assert "did not work" not in send(widget, action)


def after_a_move(widget):
    """Some methods take several steps to make one move."""
    for _ in range(5):
        if not widget.moves:
            press(widget, "Step")
    assert widget.moves
    return widget


def test_no_public_widget_is_left_out():
    assert set(WIDGETS) - set(STEPPING) == {"WorkingWidget"}


@each_stepping
def test_it_has_the_same_buttons_and_each_does_what_its_call_does(make):
    w, by_calls = make(), make()
    assert {"Undo", "Redo", "Reset", "Hint", "Step", "Full screen", "Download", "Open a file"} <= set(
        buttons(w)
    )
    assert {"undo", "redo", "reset"} <= set(view(w)["disabled"])
    start = repr(w)
    for words in ("Hint", "Step", "Step", "Step", "Undo", "Redo", "Reset"):
        if buttons(w)[words] not in view(w)["disabled"]:
            press(w, words)
        getattr(by_calls, words.lower())()
        assert (w.moves, w.explanation, repr(w)) == (by_calls.moves, by_calls.explanation, repr(by_calls))
    assert (w.moves, repr(w)) == ([], start)
    assert make().hint().startswith("Hint")


@each_stepping
def test_undone_steps_can_be_redone_even_after_a_reset(make):
    w = after_a_move(make())
    moves, shown_then = w.moves, repr(w)
    press(w, "Undo")
    assert w.moves == []
    press(w, "Redo")
    assert (w.moves, repr(w)) == (moves, shown_then)
    press(w, "Reset")
    while "redo" not in view(w)["disabled"]:
        send(w, "forward")
    assert w.moves == moves


@each_stepping
def test_its_work_comes_back_from_a_download_and_a_spoilt_file_changes_nothing(make):
    w, by_click, by_call = after_a_move(make()), make(), make()
    send(by_click, buttons(by_click)["Open a file"], value=downloaded(w))
    w.save("work.json")
    by_call.load("work.json")
    assert Path("work.json").read_text() == downloaded(w)
    assert by_click.moves == by_call.moves == w.moves
    assert sw.export(by_click) == sw.export(w) != sw.export(make())
    if not isinstance(w, EuclidWidget):
        spoilt = json.loads(downloaded(w)) | {"moves": [["no", "such"]]}
        assert "did not work" in send(by_click, "open_file", value=json.dumps(spoilt))
        assert sw.export(by_click) == sw.export(w)


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_question_has_them_too_but_for_step(name):
    found = set(buttons(shown(sw.Worksheet(QUESTIONS, "ann").question(name))))
    assert {"Hint", "Full screen", "Download", "Open a file", "Clear my work"} <= found
    assert {"Undo", "Redo", "Reset"} <= found or name == "model"
    assert "Step" not in found
    assert "Hint" not in buttons(sw.Worksheet(QUESTIONS, "ann", mode="test").question(name))


def test_the_widgets_that_are_typed_into_use_the_same_words():
    for w in (sw.WorkingWidget(), QUESTIONS["model"]("").widget()):
        assert {"Full screen", "Download", "Open a file"} <= set(buttons(w))
    practice, cuts = QUESTIONS["pivots"]("").practice("ratios"), sw.CutWidget(WHOLE)
    practice.hint()
    cuts.choose_row("x")
    assert "Show the answer" in buttons(practice).keys() & buttons(cuts).keys()


@pytest.mark.filterwarnings("ignore:Widget.*is deprecated")  # pydoc reads every member of ipywidgets.
@pytest.mark.parametrize("name", WIDGETS)
def test_help_begins_with_each_argument_and_each_method_on_a_line(name):
    widget = getattr(sw, name)
    first = pydoc.plain(pydoc.render_doc(widget)).partition("Method resolution order")[0]
    lines = [line.lstrip(" |") for line in first.splitlines()]
    ours = [each for each in widget.__mro__ if each.__module__.startswith("simplex_widgets")][:-1]
    methods = {key for each in ours for key, value in vars(each).items() if callable(value) and key[0] != "_"}
    for start in (
        *(f"{each}: " for each in signature(widget).parameters),
        *(f"{each}(" for each in methods - {"mirror"}),
    ):
        assert any(line.startswith(start) for line in lines), start
    assert len(lines) < 75
