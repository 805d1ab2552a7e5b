"""A chapter from outside the package goes everywhere that ours do, with no edit to the package."""

import csv
import json
from pathlib import Path

import pytest
from driving import area, downloaded, for_browser, send, shown, text_of, view
from toy_chapter import EuclidExercise, EuclidWidget, Subtractions, random_euclid

import simplex_widgets as sw
from simplex_widgets.cli import main

QUESTIONS = {"gcd": random_euclid, "lp": lambda _: sw.Exercise(sw.examples.product_mix)}
# (5k, 3k), (2k, 3k), (2k, k), (k, k).
RIGHT = ["left", "right", "left"]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def answered(student, sides):
    sheet = sw.Worksheet(QUESTIONS, student)
    question = shown(sheet.question("gcd"))
    for side in sides:
        send(question, "subtract", side=side)
    return sheet, question


def test_its_widget_takes_steps_and_is_saved_and_exported():
    w = EuclidWidget(15, 9)
    send(w, "subtract", side="left")
    w.step()
    assert (w.moves, area(w, "tableau")) == (["left", "right"], "63")
    w.save("work.json")
    other = EuclidWidget(15, 9)
    other.load("work.json")
    assert sw.export(other).split()[-6:] == ["15", "9", "6", "9", "6", "3"]
    assert repr(other) == sw.export(w).rstrip()
    with pytest.raises(sw.InputError, match="another problem"):
        EuclidWidget(15, 10).load("work.json")


def test_in_a_worksheet_its_work_comes_back_from_the_disk_the_browser_and_a_file(tmp_path, monkeypatch):
    _, question = answered("ann", RIGHT[:2])
    assert "Question gcd." in question.explanation and "Saved" in area(question, "foot")
    assert "Step" not in area(question, "menu").replace("Steps", "")
    assert "You had 2 subtractions" in shown(sw.Worksheet(QUESTIONS, "ann").question("gcd")).explanation

    for place in ("browser", "file"):
        (tmp_path / place).mkdir()
        monkeypatch.chdir(tmp_path / place)
        again = sw.Worksheet(QUESTIONS, "ann").question("gcd")
        copies = {view(question)["keeping"]["copies"][0]["key"]: for_browser(question)}
        send(
            again,
            "found",
            student="",
            copies=copies if place == "browser" else {},
            is_blocked=False,
            is_new_view=True,
        )
        if place == "file":
            send(again, "open_file", value=downloaded(question))
        assert again.moves == RIGHT[:2]


def test_it_follows_the_id_that_is_typed():
    sheet = sw.Worksheet(QUESTIONS)
    top, question = shown(sheet._widget(None)), sheet.question("gcd")
    assert "This is a sample" in question.explanation
    send(top, "identify", student="ann")
    assert area(question, "tableau") == "{}{}".format(*random_euclid("ann").pair)
    assert random_euclid("ann").pair != random_euclid("sample").pair


def test_it_is_handed_in_marked_and_given_feedback():
    Path("sent").mkdir()
    for student, sides in {"ann": RIGHT, "bo": ["left", "left"]}.items():
        sheet, _ = answered(student, sides)
        Path(f"sent/{student}.json").write_text(downloaded(shown(sheet._widget(None))))
    assert json.loads(Path("sent/ann.json").read_text())["answers"]["gcd"]["sides"] == RIGHT
    Path("hw.py").write_text("from toy_chapter import random_euclid\nHW = {'gcd': random_euclid}")
    Path("class.csv").write_text("ann\nbo\n")
    assert main(["mark", "hw.py:HW", "class.csv", "sent", "out"]) == 0
    rows = csv.DictReader(Path("out/marks.csv").read_text("utf-8-sig").splitlines())
    assert [float(row["score"]) for row in rows] == [1, pytest.approx(1 / 3, abs=0.001)]
    feedback = text_of(Path("out/feedback/bo.html").read_text("utf-8"))
    assert "Look at subtraction 2." in feedback and "greatest common divisor" in feedback
    assert "reduced the smaller" in Path("out/class.html").read_text("utf-8")


def test_it_takes_an_answer_in_code(capsys):
    sheet = sw.Worksheet(QUESTIONS, "ann")
    assert sheet.answer("gcd", RIGHT).moves == RIGHT
    sheet.hand_in("sent")
    assert capsys.readouterr().out.startswith("Right.\nSaved gcd")
    assert sw.Assignment(QUESTIONS, ["ann"]).mark("sent", "marks.csv", progress=False) == {"no file": 1}
    with pytest.raises(sw.InputError, match="only these parts: sides"):
        sheet["gcd"].score(RIGHT, "optimal")


@pytest.mark.parametrize("format", ["text", "markdown", "html", "latex"])
def test_it_is_printed_with_its_key_and_exported_with_its_sheet(format):
    sw.Assignment(QUESTIONS, ["ann"]).write("class", format)
    assert "greatest common divisor" in next(Path("class/sheets").iterdir()).read_text("utf-8")
    assert next(Path("class/keys").iterdir()).read_text("utf-8").count("left") >= 2
    assert "Look at subtraction 3." in sw.export(answered("ann", RIGHT[:2])[0], format)


def test_a_question_that_breaks_the_contract_is_told_what_is_wrong():
    with pytest.raises(sw.InputError, match=r"Question q must be an exercise.*not LP"):
        sw.Worksheet({"q": lambda _: sw.examples.product_mix})

    class Clashing(Subtractions):
        def as_json(self):
            return {"problem": self.sides}

    with pytest.raises(TypeError, match="cannot store a part called 'problem'"):
        EuclidExercise(5, 3).file.dumps(Clashing())
