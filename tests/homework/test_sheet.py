import json
import uuid
from pathlib import Path

import pytest
from driving import area, downloaded, for_browser, send, shown
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import simplex_widgets as sw

ONE = {"q": lambda _: sw.Exercise(sw.examples.product_mix, ask_values=True)}
RIGHT = [("x2", "x4"), ("x1", "x5")]
DATA = Path(__file__).parent.parent / "data"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def question(stored=None, student="ann", **options):
    return shown(sw.Worksheet(ONE, student, **options).question("q"), stored)


def finish(widget):
    for move in RIGHT:
        widget.click(*move)
    for box, value in {"claim": "optimal", "x0": "2", "x1": "6", "z": "36"}.items():
        send(widget, "draft", name=box, value=value)


def test_with_no_browser_nothing_is_written_and_nothing_is_read(tmp_path):
    def outputs():
        sheet = sw.Worksheet(ONE, "ann")
        return [
            thing._repr_mimebundle_()[0][kind]
            for thing in (sheet, sheet.question("q"))
            for kind in ("text/plain", "text/html")
        ]

    clean = outputs()
    sw.Worksheet(ONE, "ann").question("q").click("x2", "x4")
    assert not list(tmp_path.iterdir())
    finish(question())
    assert outputs() == clean


def test_work_comes_back_from_the_disk_and_can_be_started_again():
    finish(question())
    w = question()
    assert (w.moves, w.explanation[:18]) == (RIGHT, "Your work is back.")
    assert "Clear my work" in area(w, "next")
    assert question(student="bo").moves == []
    send(w, "clear")
    assert question().moves == []
    board = sw.PivotWidget(sw.examples.product_mix)
    board.load(next(Path("my-work/ann").glob("*set-aside*")))
    assert board.moves == RIGHT


def test_a_newer_copy_wins_and_copies_that_parted_are_asked_about():
    w = question()
    w.click("x2", "x4")
    older = for_browser(w)
    w.click("x1", "x5")
    assert question(older).moves == RIGHT
    next(Path("my-work/ann").iterdir()).unlink()
    question().click("x1", "x3")
    both = question(older)
    assert "two versions" in both.explanation
    send(both, "pivot", entering="x2", leaving="x5")
    assert (both.moves, for_browser(both)) == ([("x1", "x3")], "")
    send(both, "choose_version", name="other")
    assert question(older).moves == RIGHT[:1]


@pytest.mark.slow
@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.integers(0, 2), max_size=8))
def test_whatever_several_kernels_do_nothing_is_overwritten_unasked(turns):
    student = uuid.uuid4()
    tabs = [question(student=student.hex) for _ in range(3)]
    for count, tab in enumerate(tabs[k] for k in turns):
        before = [json.loads(path.read_text())["z"] for path in Path("my-work", student.hex).glob("*")]
        had_seen = json.loads(for_browser(tab) or "{}").get("z")
        send(tab, "draft", name="z", value=str(count))
        if "two versions" in tab.explanation:
            send(tab, "choose_version", name="this")
        after = {json.loads(path.read_text())["z"] for path in Path("my-work", student.hex).glob("*")}
        assert after >= {*before, str(count)} - {had_seen}


def test_a_damaged_copy_is_set_aside_and_a_failing_store_is_named():
    question().click("x2", "x4")
    next(Path("my-work/ann").iterdir()).write_text("{half")
    assert "set aside" in question().explanation
    assert [path.read_text() for path in Path("my-work/ann").iterdir()] == ["{half"]
    Path("my-work/bo").write_text("a file where the folder should be")
    w = question(student="bo")
    w.click("x2", "x4")
    assert "in this browser only" in w.explanation
    assert for_browser(w)
    assert "not being saved" in shown(w, is_blocked=True).explanation


def test_looking_back_at_a_step_does_not_undo_a_finished_answer():
    sheet = sw.Worksheet(ONE, "ann")
    finish(shown(sheet.question("q")))
    sheet.question("q").go_to(0)
    assert "Every answer is right" in repr(sheet)


def test_the_typed_id_is_remembered_and_one_file_restores_the_sheet():
    sheet = sw.Worksheet(ONE)
    top = shown(sheet._widget(None))
    send(top, "identify", student=" Zoë ")
    finish(sheet.question("q"))
    send(sheet.question("q"), "state", claim="optimal", x=["2", "6"], z="36")
    assert "Every answer is right" in shown(sw.Worksheet(ONE)._widget(None)).explanation
    assert downloaded(top) == (DATA / "sheet-1-with-help.json").read_text()
    assert "work of Zoë" in send(
        shown(sw.Worksheet(ONE, "bo")._widget(None)), "open_file", value=downloaded(top)
    )


def test_version_1_of_a_sheet_and_of_kept_work_opens():
    sheet = sw.Worksheet(ONE)
    send(shown(sheet._widget(None)), "open_file", value=(DATA / "sheet-1.json").read_text())
    assert (sheet.student, sheet.question("q").moves) == ("Zoë", RIGHT)
    assert question((DATA / "kept-1.json").read_text()).moves == RIGHT


def test_in_test_mode_the_sheet_gives_nothing_away():
    sheet = sw.Worksheet(ONE, "ann", mode="test")
    finish(shown(sheet.question("q")))
    assert area(sheet._widget(None), "tableau") == "qAnswered."


def test_a_malformed_answer_does_not_stop_a_good_one(capsys):
    sheet = sw.Worksheet({1: ONE["q"], 2: ONE["q"]}, "2021/CS/042")
    sheet.answer(1, "x2")
    sheet.answer(2, RIGHT, "optimal", [2, 6], 36)
    sheet.hand_in()
    assert "1 was not saved. The moves must be a list" in capsys.readouterr().out
    assert [path.as_posix() for path in Path("hand-in").rglob("*.json")] == ["hand-in/2021%2FCS%2F042/2.json"]


def test_an_upload_asks_before_it_replaces_work_and_looking_back_keeps_the_pivots():
    w = question()
    w.click("x1", "x3")
    earlier = downloaded(w)
    w.undo()
    for move in RIGHT:
        w.click(*move)
    w.reset()
    assert question().moves == RIGHT
    assert "two versions" in send(w, "open_file", value=earlier)


def test_what_is_handed_in_is_what_is_on_show_after_an_answer_in_code():
    sheet = sw.Worksheet(ONE, "ann")
    w = shown(sheet.question("q"))
    sheet.answer("q", RIGHT, "optimal", [2, 6], 35)
    assert w.moves == RIGHT
    send(w, "draft", name="z", value="36")
    assert "Every answer is right" in repr(sheet)


def test_an_empty_answer_does_not_end_test_mode():
    w = question(mode="test")
    assert "Make your pivots first" in send(w, "state", claim="optimal", x0="", x1="", z="")
    assert w.mode == "test"


def test_a_pivot_that_the_board_praises_is_said_to_cost_marks_until_it_is_undone():
    ruled = {"q": lambda _: sw.Exercise(sw.examples.product_mix, "dantzig")}
    w = shown(sw.Worksheet(ruled, "ann").question("q"))
    w.click("x1", "x3")
    assert "Move 1 costs marks. Press Undo until" in w.explanation
    w.click("x2", "x5")
    assert "Move 1 costs marks" in w.explanation
    w.undo(), w.undo(), w.click("x2", "x4")
    assert "costs marks" not in w.explanation


@pytest.mark.parametrize("place", ["disk", "browser"])
def test_work_from_a_newer_release_is_never_written_over(place, tmp_path):
    first = question()
    finish(first)
    newer, (path,) = json.dumps(json.loads(for_browser(first)) | {"version": 2}), tmp_path.rglob("*.json")
    path.write_text(newer) if place == "disk" else path.unlink()
    w = question(newer if place == "browser" else None)
    w.click(*RIGHT[0])
    assert "newer simplex_widgets" in w.explanation and "Saved" not in area(w, "foot")
    assert list(tmp_path.rglob("*.json")) == [path]
    assert (path.read_text() == newer, for_browser(w) == "") == (place == "disk", place == "browser")
