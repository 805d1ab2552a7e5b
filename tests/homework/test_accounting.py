"""Every file and every student is accounted for, and no mark is lost in silence."""

import json
import re
import sys
from collections import Counter
from pathlib import Path

import pytest
from classroom import (
    RIGHT,
    SET,
    WRONG,
    cells,
    flags,
    gradescope,
    mark,
    questions,
    sheet,
    table,
    with_answer,
    zipped,
)
from driving import text_of
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.core.simplex import progress
from simplex_widgets.homework.teacher import hand_ins
from simplex_widgets.widgets.kit.help import NO_HELP, Help

CLASS = ("ann", "bo", "cy")
CANVAS = "Student,ID,SIS Login ID,Section,Sheet 1 (7)\nPoints Possible,,,,20\n"
LISTS = {
    "canvas": CANVAS + "".join(f"{s},{101 + k},{s},M,\n" for k, s in enumerate(CLASS)),
    "moodle": "First name,Last name,Username,Email address\n"
    + "".join(f".,{s}son,{s},{s}@u.edu\n" for s in CLASS),
    "plain": "\n".join(CLASS),
}
NAMINGS = {
    "canvas": lambda s, k, name: f"{s}_{'LATE_' * (k % 2)}{101 + CLASS.index(s)}_{700 + k}_{name}",
    "moodle": lambda s, k, name: f". {s}son_50{CLASS.index(s)}_assignsubmission_file{'/_'[k % 2]}{k}{name}",
    "plain": lambda s, k, name: f"{s}/{k}/{name}",
}
ACCIDENTS = {
    "empty.json": (b"", "an empty file"),
    "notes.pdf": (b"%PDF-1.7", "a PDF"),
    "photo.json": (b"\x89PNG\r\n", "a picture"),
    "w.ipynb": (b'{\n "cells": []}', "a notebook"),
    "text.html": (b"<!DOCTYPE html>", "a web page"),
    "cut.json": (b'{"format": "simplex-widgets-sh', "damaged"),
    "w.docx": (zipped({"[Content_Types].xml": ""}), "an office document"),
    "none.zip": (zipped({}), "an empty ZIP"),
    "torn.zip": (zipped({"a": "b"})[:30], "a damaged ZIP"),
    "w.rar": (b"Rar!\x1a", "not a ZIP"),
    "sorry.txt": (b"I was ill.", "text"),
}
TWO_RULES = """import simplex_widgets as sw
P = sw.examples.product_mix
HW = {"q1": lambda s: sw.Exercise(P, "dantzig"), "q2": lambda s: sw.Exercise(P, "bland")}"""
BY_BLAND = [("x1", "x3"), ("x2", "x5"), ("x3", "x4")]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))
    Path("hw.py").write_text(SET)


def right_files(student, form):
    """Return the files by name, and how many there are once any ZIP is opened."""
    text = sheet(student)
    singles = {f"{name}.json": json.dumps(record) for name, record in json.loads(text)["answers"].items()}
    return {
        "sheet": ({"work (1).json.txt": text}, 1),
        "singles": (singles, 2),
        "zipped sheet": ({"w.zip": zipped({"w.json": text, "__MACOSX/._w.json": "\0"})}, 2),
        "zipped singles": ({"w.zip": zipped({f"hand-in/{student}/{n}": t for n, t in singles.items()})}, 2),
    }[form]


SENT = st.tuples(
    st.lists(st.sampled_from(["sheet", "singles", "zipped sheet", "zipped singles"]), max_size=2),
    st.lists(st.sampled_from(list(ACCIDENTS)), max_size=3),
)


@pytest.mark.parametrize("site", LISTS)
@settings(max_examples=15, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(sent=st.tuples(SENT, SENT, SENT), has_stray=st.booleans(), order=st.randoms(use_true_random=False))
def test_right_files_among_accidents_are_all_credited_and_the_counts_add_up(
    site, capsys, sent, has_stray, order
):
    files, count, accidents = [("homework.pdf", b"%PDF")] * has_stray, int(has_stray), {}
    for student, (forms, mishaps) in zip(CLASS, sent, strict=True):
        for form in forms:
            right, inside = right_files(student, form)
            count += inside
            for name, data in right.items():
                files.append((NAMINGS[site](student, len(files), name), data))
        for name in mishaps:
            path = NAMINGS[site](student, len(files), name)
            files.append((path, ACCIDENTS[name][0]))
            accidents[path] = student, ACCIDENTS[name][1]
    order.shuffle(files)
    capsys.readouterr()
    assert mark(LISTS[site], dict(files), "--title", "Sheet 1") == 0

    assert cells() == ["20" if forms else "" if mishaps or has_stray else "0" for forms, mishaps in sent]
    rows = table("files.csv")[1:]
    assert len(rows) == count + len(accidents)
    assert Counter(row[2] for row in rows)["not marked"] == len(accidents) + has_stray
    for path, (student, what) in accidents.items():
        assert any(row[0] == student and path in row[4] and what in row[4] for row in table("marks.csv"))
    for line, total in zip(capsys.readouterr().out.splitlines(), (len(rows), len(CLASS)), strict=False):
        whole, *parts = map(int, re.findall(r"\d+", line) or [0])
        assert whole == sum(parts) == total


def test_a_file_named_after_a_student_is_theirs():
    files = {"bo.zip": zipped({"b.json": sheet("bo")}), "cy (1).ipynb": '{"cells": []}'}
    assert mark(LISTS["plain"], files) == 0
    assert (cells(), flags()) == (["0", "20", ""], [("cy", "not saved work")])


def test_canvass_typed_text_is_its_senders_and_an_anonymous_number_is_nobodys():
    files = {"ann_101_text.html": "<p>Done</p>", "anon_102_700_w.json": sheet("cy")}
    assert mark(LISTS["canvas"], files) == 0
    assert (cells(), flags()) == (["", "0", "20"], [("ann", "not saved work")])


def test_a_student_who_sent_no_answer_gets_no_zero():
    blank = json.dumps(json.loads(sheet("ann")) | {"answers": {}})
    assert mark("ann\nbo\n", {"w.json": blank, "bo/.DS_Store": "\0"}) == 0
    assert (cells(), flags()) == (
        ["", ""],
        [("ann", "no answer in the file"), ("bo", "no answer in the file")],
    )


def test_a_zip_that_is_too_deep_or_too_large_is_named_and_stops_nobody(monkeypatch):
    monkeypatch.setattr(hand_ins, "MOST_INNER_FILES", 2)
    files = {
        "ann.zip": zipped({"more.zip": zipped({"w.json": sheet("ann")})}),
        "bo.zip": zipped(dict.fromkeys("xyz", "")),
        "cy.json": sheet("cy"),
    }
    assert mark(LISTS["plain"], files) == 0
    remarks = [row[3] for row in table("files.csv")[1:]]
    assert cells() == ["", "", "20"] and "too deep" in remarks[0] and "limit of 2 files" in remarks[1]


@pytest.mark.parametrize(
    ("before", "sent", "after", "flag"),
    [
        ("EX", None, "EX", "gradebook kept"),
        ("12.50", None, "12.50", "gradebook kept"),
        ("0.00", None, "0.00", None),
        ("EX", "work", "EX", "gradebook kept"),
        ("12.50", "a PDF", "12.50", "gradebook kept"),
        ("12.50", "work", "20", "mark replaced"),
        ("20.00", "work", "20", None),
    ],
)
def test_what_canvass_gradebook_holds_is_never_lost_in_silence(before, sent, after, flag):
    files = {"ann_101_7_w.json": sheet("ann") if sent == "work" else "%PDF"} if sent else {}
    assert mark(f"{CANVAS}Ann,101,ann,M,{before}\n", files, "--title", "SHEET_1") == 0
    assert (table("gradebook.csv")[0][-1], cells()) == ("Sheet 1", [after])
    assert [kind for _, kind in flags() if kind != "not saved work"] == ([flag] if flag else [])


@pytest.mark.parametrize(
    "heading", ["Name,Email address,Assignment: HW (Real)", "Identifier,Email address,Grade"]
)
def test_moodles_marks_are_kept_and_its_dash_is_no_mark(heading):
    assert mark(f"{heading}\nP 1,a@u.edu,7.00\nP 2,b@u.edu,-\n", {}) == 0
    assert cells() == ["7.00", "0"]


@pytest.mark.parametrize(
    ("names", "lost", "is_flagged"),
    [
        (("x", "y"), (), False),
        (("x", "y"), ("question",), False),
        (("q1-1", "q2 (1)"), ("question", "terms"), False),
        (("x", "y"), ("question", "terms"), True),
    ],
)
def test_two_questions_on_one_problem_are_told_apart(names, lost, is_flagged):
    Path("hw.py").write_text(TWO_RULES)
    work = sw.Worksheet(questions(), "ann")
    work.answer("q1", RIGHT, "optimal")
    work.answer("q2", BY_BLAND, "optimal")
    work.hand_in()
    files = {}
    for question, name in zip(("q1", "q2"), names, strict=True):
        record = json.loads(Path(f"hand-in/ann/{question}.json").read_text())
        files[f"ann_101_7_{name}.json"] = json.dumps({key: record[key] for key in record.keys() - set(lost)})
    assert mark(LISTS["canvas"], files) == 0
    assert (cells()[0], flags()) == ("20", [("ann", "question not known")] * 2 * is_flagged)


@pytest.mark.parametrize(
    ("now", "said"),
    [
        (
            "product_mix, 'bland')",
            "ann and bo: question changed. Question a has changed since it was answered: rule",
        ),
        ("product_mix, ask_values=True)", "ask_values was False and is now True"),
        ("product_mix.replace(b=[4, 12, 19]))", "2 answers could not be read as work on these problems"),
    ],
)
def test_a_question_that_was_changed_is_flagged(now, said, capsys):
    files = {f"{student}.json": sheet(student) for student in ("ann", "bo")}
    Path("hw.py").write_text(SET.replace("product_mix)", now))
    assert mark("ann\nbo\n", files) == 0
    assert said in capsys.readouterr().out and [student for student, _ in flags()] == ["ann", "bo"]


def test_the_teacher_is_told_that_an_older_file_cannot_show_a_change(capsys):
    assert mark("ann\n", {"w.json": with_answer(sheet("ann", WRONG), "a", terms=None)}) == 0
    assert "For 1 answer that lost marks, the file is too old" in capsys.readouterr().out


def test_the_questions_may_import_a_neighbour_and_a_fault_in_them_is_placed(capsys):
    Path("course").mkdir()
    Path("course/neighbour.py").write_text(SET)
    Path("course/set.py").write_text("from neighbour import HW\n")
    Path("class.csv").write_text("ann\n")
    assert main(["sheets", "course/set.py:HW", "class.csv", "out"]) == 0
    Path("course/set.py").write_text("\nfrom neighbour import P\n")
    assert main(["sheets", "course/set.py:HW", "class.csv", "out"]) == 2
    assert "Line 2 of course/set.py could not be run. ImportError" in capsys.readouterr().err


def test_a_class_lists_encoding_is_not_guessed_in_silence(capsys):
    assert mark("иван\nbo\n".encode("cp1251"), {}) == 0
    assert "If 'èâàí' is wrong, give its encoding" in capsys.readouterr().out
    assert mark("иван\nbo\n".encode("cp1251"), {}, "--encoding", "cp1251") == 0
    assert table("gradebook.csv")[1][0] == "иван"


@pytest.mark.parametrize("sid", ["Sid", "sid", "SID"])
def test_a_student_called_sid_is_no_heading(sid, capsys):
    rows = f"Ann,s1\n{sid},s2\nTom,s3\n"
    assert mark(f"Vorname,Kennung\n{rows}", {}) == 2
    assert "--id-column" in capsys.readouterr().err
    for class_list, column in ((f"Vorname,Kennung\n{rows}", "Kennung"), (rows, "2")):
        assert mark(class_list, {}, "--id-column", column) == 0
        assert [row[0] for row in table("gradebook.csv")[1:]] == ["s1", "s2", "s3"]
    assert mark("Sid\nTom\n", {}) == 0 and len(cells()) == 2


def test_gradescope_is_told_that_the_output_is_text():
    results = gradescope({"<b>.json": ""}, [{"email": "ann"}])
    assert results["output"] == "<b>.json was not marked. It is an empty file."
    assert results["output_format"] == results["test_output_format"] == results["test_name_format"] == "text"


def test_gradescope_gets_a_result_even_with_no_student():
    assert "names a student" in gradescope({}, [])["output"]


def helped_class():
    return {
        "ann.json": sheet("ann", help=NO_HELP),
        "bo.json": sheet("bo", help=Help(hints=2, wrong_tries=1)),
        "cy.json": sheet("cy"),
    }


def test_help_is_told_everywhere_and_costs_nothing():
    assert mark(LISTS["plain"], helped_class()) == 0
    assert cells() == ["20"] * 3
    heading, *rows = table("marks.csv")
    assert heading[:5] == ["student", "exercise", "score", "mistake", "feedback"]
    assert [row[5:9] for row in rows[::2]] == [
        ["right alone", "0", "0", "0"],
        ["right with help", "2", "0", "1"],
        ["right, help unknown", "", "", ""],
    ]
    counts = re.findall(r"<td>(\d+)</td>", Path("out/class.html").read_text("utf-8"))
    assert counts == [*"11100", *"00300"]
    page = text_of(Path("out/feedback/bo.html").read_text("utf-8"))
    assert "10 out of 10 (right with help)" in page and "You had 2 hints and 1 wrong try." in page


def test_help_costs_what_the_teacher_asks_and_unknown_help_never_does():
    files = helped_class()
    assert mark(LISTS["plain"], files, "--with-help", "0.6") == 0
    assert cells() == ["20", "16", "20"]
    assert "earns 3/5 of its mark" in Path("out/feedback/bo.html").read_text("utf-8")
    assert gradescope({"w.json": files["bo.json"]}, [{"email": "bo"}], "--with-help", "0")["score"] == 10
    sw.Assignment(questions(), CLASS).mark("sent.zip", "out/marks.csv", with_help=0.5)
    assert [row[2] for row in table("marks.csv")[1::2]] == ["1.000", "0.500", "1.000"]
    assert mark(LISTS["plain"], files, "--with-help", "50") == 2


@pytest.mark.parametrize(
    "part", ["moves", "claim", "x", "z", "help", "terms", "problem", "version", "question"]
)
def test_no_odd_answer_harms_another(part):
    Path("hw.py").write_text(SET.replace("product_mix)", "product_mix, ask_values=True)"))
    odd = [None, 10**400, float("nan"), "\ud800\0", "1e999999999", [[{}]], {"rule": []}, RIGHT * 5000]
    students = [f"s{k}" for k in range(len(odd))]
    files = {s: with_answer(sheet(s), "a", **{part: value}) for s, value in zip(students, odd, strict=True)}
    assert mark("\n".join(students), files) == 0
    assert [row[2] for row in table("marks.csv") if row[1] == "b"] == ["1.000"] * len(odd)


def test_a_huge_answer_or_a_flood_of_files_is_left_to_the_teacher():
    files = {"ann.json": sheet("ann", RIGHT * 5000)} | dict.fromkeys(map(str, range(21)), sheet("bo"))
    assert mark("ann\nbo\n", files) == 0
    assert cells() == ["", "20"]
    assert {("ann", "for the teacher to mark"), ("bo", "too many files")} <= set(flags())
    assert Counter(row[2] for row in table("files.csv")[2:]) == {
        "marked": 1,
        "superseded": 19,
        "not marked": 1,
    }


def test_a_long_run_shows_its_progress(monkeypatch, capsys):
    monkeypatch.setattr(progress, "QUIET_SECONDS", -1)
    Path("sent.zip").write_bytes(zipped(helped_class()))
    sw.Assignment(questions(), CLASS).mark("sent.zip", "marks.csv")
    assert "1 files marked so far" in capsys.readouterr().out
