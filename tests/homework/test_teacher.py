import unicodedata
from pathlib import Path

import pytest
from classroom import RIGHT, SET, WRONG, flags, gradescope, mark, sheet, table
from driving import text_of

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.homework.sheet_file import dumps_sheet
from simplex_widgets.homework.teacher import hand_ins
from simplex_widgets.widgets.kit.work import MovesWork

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Current Score
    Points Possible,,,,,5,(read only)
"Lee, Ann",101,007,ann,Maths,4,80
"Li, Bo",102,008,bo,Maths,4,80
"=1+1, Cy",103,009,cy,Maths,4,80
"Roy, Di",104,010,di,Maths,4,80
"Ng, Ed",105,011,ed,Maths,4,80
"Student, Test",999,,abc123,Maths,,
"""
MOODLE = "First name;Last name;ID number;Email address\nZoë;Ott;7;zoe@uni.edu\nBo;Li;8;bo@uni.edu\n"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("hw.py").write_text(SET)


def test_canvas_gets_its_own_columns_back_and_doubtful_files_are_flagged():
    files = {
        "leeann_101_5001_work.json": sheet("007"),
        "libo_LATE_102_5002_work (1).json.txt": sheet("Bo", WRONG),
        "libo_LATE_102_5003_work.json": sheet("bo", RIGHT[:1]).replace('"student"', '"score": 20, "student"'),
        "11cy_103_5004_work.json": sheet("ann"),
        "roydi_104_5005_work.json": sheet("dii"),
        "nged_105_5006_notes.pdf": "%PDF",
    }
    assert mark(CANVAS, files, "--title", "Sheet 1") == 0
    assert table("gradebook.csv") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Sheet 1"],
        ["Points Possible", "", "", "", "", "20"],
        ["Lee, Ann", "101", "007", "ann", "Maths", "20"],
        ["Li, Bo", "102", "008", "bo", "Maths", "13.5"],
        ["'=1+1, Cy", "103", "009", "cy", "Maths", ""],
        ["Roy, Di", "104", "010", "di", "Maths", "20"],
        ["Ng, Ed", "105", "011", "ed", "Maths", ""],
    ]
    assert flags() == [
        ("bo", "handed in twice"),
        ("cy", "another student's id"),
        ("di", "id not the sender's"),
        ("ed", "not saved work"),
    ]
    assert "x₅ would be −6" in Path("out/feedback/bo.html").read_text("utf-8")
    summary = Path("out/class.html").read_text("utf-8")
    assert "In question a, 1 student went wrong after 1 right pivot" in summary
    assert "Li, Bo" not in summary


def test_moodles_folders_name_the_sender_and_a_zip_writes_nothing(tmp_path):
    folder = unicodedata.normalize("NFD", "Zoë Ott_41_assignsubmission_file_")
    files = {
        f"{folder}/x.json": sheet("ZOE@uni.edu"),
        "Bo Li_42_assignsubmission_file/y.json": sheet("zoe@uni.edu"),
        "../outside.json": sheet("<b>who"),
        "huge.json": " " * 20_000_000,
        "__MACOSX/._x.json": "",
    }
    assert mark(MOODLE, files, "--points", "5") == 0
    assert table("gradebook.csv") == [["Email address", "HW"], ["zoe@uni.edu", "5"], ["bo@uni.edu", ""]]
    assert [kind for _, kind in flags()] == ["another student's id", "id not in the class", "unexpected file"]
    assert not list(tmp_path.parent.rglob("outside.json"))


def test_a_zip_past_the_limit_is_refused(monkeypatch, capsys):
    monkeypatch.setattr(hand_ins, "MOST_FILES", 2)
    assert mark("ann\n", dict.fromkeys("abc", "")) == 2
    assert "limit of 2 files" in capsys.readouterr().err
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("class_list", "said"),
    [
        ("", "no student"),
        ("email,id\na@uni.edu,1\n,2\n", "Line 3 of the class list has no email"),
        ("First name,Email address\nAnn\0,a@uni.edu\n", "stray bytes"),
        ("Lee,Ann\nLi,Bo\n", "--id-column"),
        ("id,x\n1,a\n,b\n", "Line 3"),
        ("ann\nAnn \n", "twice"),
    ],
)
def test_a_bad_class_list_is_explained(class_list, said, capsys):
    assert mark(class_list, {}) == 2
    assert said in capsys.readouterr().err


@pytest.mark.parametrize(
    "student", ["o'brien@uni.edu", "2021/CS/042", "Smith, Ann", "अनिल कुमार", "../zoë", "अ" * 100]
)
def test_any_id_goes_from_a_sheet_to_its_mark(student):
    questions = {1: lambda s: sw.Exercise(sw.random_lp(s))}
    work = sw.Worksheet(questions, student)
    work.answer(1, sw.solve(work[1].lp).moves, "optimal")
    work.hand_in()
    (file,) = Path("hand-in").glob("*/*")
    file.rename(file.with_suffix(".JSON"))
    file.parent.rename(unicodedata.normalize("NFD", str(file.parent)))
    assignment = sw.Assignment(questions, [f"{student} "])
    assignment.write("class")
    assert not assignment.mark("hand-in", "marks.csv", progress=False)
    assert len(list(Path("class/keys").iterdir())) == 1


def test_a_sheet_shows_the_tableau_that_it_starts_from():
    Path("hw.py").write_text(SET.replace("product_mix", "product_mix.tableau().pivot('x2', 'x4')"))
    Path("class.csv").write_text("ann\n")
    assert main(["sheets", "hw.py:HW", "class.csv", "class", "--format", "text"]) == 0
    assert "z │ −3   0   0  5/2   0 │  30" in Path("class/sheets/ann.txt").read_text("utf-8")


@pytest.mark.parametrize(
    ("typed", "scores"), [("ann@uni.edu", [3.5, 10]), ("1234", [3.5, 10]), ("bo", [0, 0])]
)
def test_gradescopes_results(typed, scores):
    files = {"old.json": sheet("cy"), "work.json": sheet(typed, WRONG)}
    results = gradescope(files, [{"email": "Ann@uni.edu", "sid": "1234", "id": 5}])
    assert [(test["score"], test["max_score"]) for test in results["tests"]] == [
        (score, 10) for score in scores
    ]
    assert results["score"] == sum(scores)


def test_a_file_that_cannot_be_marked_is_flagged_and_its_student_is_told():
    files = {"ann/w.ipynb": "{}", "sid/more/w.zip": "PK", "Ann Lee_79_assignsubmission_file/a.pdf": "%PDF"}
    assert mark("NetID\nann\nsid\ntom\n", files) == 0
    assert flags() == [
        ("ann", "not saved work"),
        ("sid", "not saved work"),
        ("tom", "no 0 written"),
        ("", "unexpected file"),
    ]
    assert "ann/w.ipynb was not marked" in Path("out/feedback/ann.html").read_text("utf-8")
    assert mark("ann\nsid\ntom\n", {}) == 0
    assert [row[0] for row in table("gradebook.csv")] == ["student", "ann", "sid", "tom"]


def test_feedback_gives_the_result_that_was_missed_and_the_class_is_told_the_rule():
    Path("hw.py").write_text(SET.replace("product_mix)", 'product_mix, "dantzig")'))
    question = sw.Exercise(sw.examples.product_mix)
    answers = {"ann": MovesWork(RIGHT, "infeasible"), "bo": MovesWork([("x1", "x3")], "optimal")}
    files = {f"{who}/w.json": dumps_sheet(who, {"a": (question, work)}) for who, work in answers.items()}
    assert mark("ann\nbo\n", files) == 0
    assert "Optimal: z = 36" in text_of(Path("out/feedback/ann.html").read_text("utf-8"))
    assert "maximise z, by Dantzig's rule" in text_of(Path("out/class.html").read_text("utf-8"))
