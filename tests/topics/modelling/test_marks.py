"""The same model earns the same mark, and one that cannot be judged is left to the teacher."""

import csv
import json
from pathlib import Path

import pytest
from driving import markup, send, shown, text_of

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.topics.modelling import search

CLAIMS = json.loads((Path(__file__).parents[2] / "data/claims.json").read_text(encoding="utf-8"))
SHOP = "max 30 chairs + 50 tables; hours: 2 chairs + 4 tables <= 80; wood: 3 chairs + 2 tables <= 60"
OBJECTIVE, HOURS, WOOD = "max 30 chairs + 50 tables", "2 chairs + 4 tables <= 80", "3 chairs + 2 tables <= 60"
WHOLE = "max 3c + 5t; 2c + 4t <= 9; c >= t; c, t integer"
BLEND = "max 4 apple + 2 mango; apple + mango <= 60; share: mango >= (apple + mango)/4"
# Its objective is the smaller of two sums, of which the second never matters at a whole point.
UNJUDGED = "max p; p <= 3c + 5t; p <= 12 + c/9; 2c + 4t <= 9; c >= t; c, t integer"


def question(reference):
    return sw.ModelExercise("A story.", reference)


@pytest.mark.parametrize("case", [c for c in CLAIMS if c["call"] == "check_model"], ids=lambda c: c["id"])
def test_models_that_were_once_misjudged(case):
    assert sw.check_model(case["reference"], case["attempt"]).is_right == case["is_right"]
    assert (question(case["reference"]).score(case["attempt"]) == 1) == case["is_right"]


@pytest.mark.parametrize("parting", ["\n", "; ", "\r\n"])
@pytest.mark.parametrize(
    ("statements", "score"),
    [
        ([OBJECTIVE, HOURS, "chairs * tables <= 60"], 0.65),
        ([OBJECTIVE, "chairs * tables <= 60", "what?", HOURS], 0.65),
        ([OBJECTIVE, HOURS, "3 chairs + 2 table <= 60"], 0.65),
        ([OBJECTIVE, HOURS, WOOD, "chair <= 5"], 0.75),
        ([OBJECTIVE, HOURS, WOOD, "what?", "who?"], 0.75),
        ([HOURS, WOOD], 0.7),
        ([HOURS, "chairs * tables <= 60"], 0.35),
        (["max chairs * tables", HOURS, WOOD], 0.7),
        ([HOURS, WOOD, f"{OBJECTIVE} + 5 stools"], 0.7),
        ([OBJECTIVE, HOURS, f"chairs * tables <= 60 # or; {WOOD}"], 0.65),
        (["what?", "who?"], 0),
    ],
)
def test_what_is_not_understood_is_set_aside_however_the_statements_are_parted(statements, score, parting):
    assert question(SHOP).score(parting.join(statements)) == pytest.approx(score)


def test_a_row_that_is_the_same_at_whole_points_earns_the_same_beside_another_slip():
    scores = [
        question(WHOLE).score(f"max 3c + 5t; {x}; c >= 2t; c, t integer") for x in ("2c+4t<=9", "c+2t<=4")
    ]
    assert scores == [0.65, 0.65]


def test_an_endless_region_with_no_whole_point_earns_a_low_mark_with_a_reason():
    exercise = question("min 30 vans + 55 lorries; 2 vans + 5 lorries >= 17; vans, lorries integer")
    model = "min 30 vans + 55 lorries\n2 vans - 2 lorries = 1\nvans, lorries integer"
    assert exercise.score(model) == 0.3 and "allows no plan at all" in exercise.feedback(model)


def test_a_wrong_limit_among_four_whole_variables_is_found_in_few_steps(monkeypatch):
    monkeypatch.setattr(search, "MOST_STEPS", 2000)
    reference = (
        "max 17a + 13b + 11c + 19d; 7a + 12b + 9c + 14d <= 150; 13a + 5b + 11c + 8d <= 120; "
        "3a + 17b + 6c + 10d <= 170; a, b, c, d integer"
    )
    a, b, c, d = sw.check_model(reference, reference.replace("150", "105")).witness.values()
    assert 105 < 7 * a + 12 * b + 9 * c + 14 * d <= 150


def test_a_wrong_cost_is_wrong_though_it_leaves_the_few_whole_plans_in_order():
    m = sw.check_model(WHOLE, WHOLE.replace("3c + 5t", "30c + 51t"))
    assert not m.is_right and "has a wrong number" in str(m) and "<img" in m._repr_html_()
    assert question(WHOLE).score(WHOLE.replace("3c + 5t", "30c + 51t")) == 0.7
    assert sw.check_model(WHOLE, WHOLE.replace("3c + 5t", "30c + 50t + 1")).is_right


@pytest.mark.parametrize(
    ("reference", "right", "wrong"),
    [
        ("max x + y; x + 2y <= h; h <= 5", "max x + y; x + 2y <= 5", "max x + y; x + 2y <= 6"),
        ("max x; x <= 4b; x <= 9; b binary", "max x; x <= 4", "max x; x <= 9"),
        (
            "max 3x + y; x + y <= 9; x = 2k; x, y, k integer",
            "max 6k + y; 2k + y <= 9; k, y integer",
            "max 6k + y; 2k + y <= 9; y integer",
        ),
        (
            SHOP,
            f"{OBJECTIVE}; chairs2 = 2 chairs; chairs2 + 4 tables <= 80; {WOOD}",
            f"{OBJECTIVE}; {HOURS}; {WOOD}; chair = 5",
        ),
        (
            "max 3x + 2y - 10b; x <= 8b; x + y <= 10; b binary",
            "max 3x + 2y + 10n; x <= 8 - 8n; x + y <= 10; n binary",
            "max 3x + 2y + 10b; x <= 8 - 8b; x + y <= 10; b binary",
        ),
        ("max x + y; x + y <= 1; x >= 2", "max 2x + 2y; 2 <= x; y <= 1 - x", "max x + y; x + y <= -7"),
    ],
)
def test_a_right_model_in_other_terms_earns_the_mark_and_its_wrong_twin_does_not(reference, right, wrong):
    assert question(reference).score(right) == 1
    assert question(reference).mark(wrong, None).score < 1


@pytest.mark.parametrize(
    ("model", "why"),
    [
        (f"{WHOLE}; tables >= 9", "no row ties it"),
        (f"{WHOLE}; u + v <= 3; v = 2w", "no row ties it"),
        (WHOLE.replace("<= 9", "< 10"), "Write each row with <="),
        (WHOLE.replace("c >= t", "c > t"), "Write each row with <="),
    ],
)
def test_a_mark_that_would_rest_on_a_guess_is_left_to_the_teacher(model, why):
    mark = question(WHOLE).mark(model, None)
    assert mark.is_held and why in str(mark)


def test_where_no_guess_is_needed_the_mark_is_given():
    assert question(WHOLE).score(WHOLE.replace("<= 9", "< 9")) == 1
    assert question(WHOLE).score(WHOLE.replace("<= 9", "< 7")) == 0.65
    assert (
        question(WHOLE).score("max 3c + 5t - rent; rent = 7; 2c + 4t <= h; h = 9; c >= t; c, t integer") == 1
    )


def test_a_witness_is_whole_even_where_no_rounding_of_a_corner_is_one():
    assert sw.check_model("max x + y; 2x + 4y <= 8", "max x + y; 2x + 3y <= 8").witness == {"x": 1, "y": 2}


def test_full_marks_come_with_what_was_assumed():
    assert "< is read as <=" in question(SHOP).feedback(SHOP.replace("<= 60", "< 60"))


def test_a_decimal_of_the_story_is_not_taken_for_a_rounded_fraction():
    assert "stands for" not in question("min 0.09x + y; x + y >= 4").feedback("min 0.09x + y; x + y >= 5")


def test_hints_go_from_how_to_begin_to_the_models_own_fault_and_give_no_row():
    w = question(BLEND).widget()
    assert "what apple and mango count" in w.hint()
    w.write("max 4 apple + 2 mango; apple + mango <= 60; mango/(apple + mango) >= 1/4")
    assert "multiply both sides" in w.hint()
    w.write("max 4 apple + 2 mango; apple + mango <= 60; mango >= 25% apple/4")
    assert "percentage" in w.hint()
    w.write("max 4 apple + 2 mango; apple + mango <= 60")
    said = [w.hint() for _ in range(3)]
    assert "A row is missing" in said[1] and "condition on share" in said[2]
    assert not any("/4" in each for each in said)
    w.write(BLEND)
    assert "nothing to mend" in w.hint() and "Your model is right" in w.check()


def test_typing_in_a_sheet_sets_off_no_search(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sheet = sw.Worksheet({"1": lambda _: question(WHOLE)}, "ann")
    top, w = shown(sheet._widget(None)), shown(sheet.question("1"))
    searches = []
    monkeypatch.setattr(search.PointSearch, "spend", lambda _, steps: searches.append(steps))
    send(w, "typed", value=WHOLE.replace("9", "7"))
    assert not searches and "not checked yet" in text_of(markup(top))
    assert "rules out a plan" in send(w, "check")
    assert searches and "not checked yet" not in text_of(markup(top))


def test_a_search_past_its_limit_is_no_mark(monkeypatch):
    monkeypatch.setattr(search, "MOST_STEPS", 5)
    wrong = WHOLE.replace("9", "7")
    with pytest.raises(sw.InputError, match="may be right or wrong"):
        sw.check_model(WHOLE, wrong)
    with pytest.warns(UserWarning, match="no mark"):
        assert question(WHOLE).score(wrong) == 0


@pytest.mark.parametrize("is_broken", [False, True], ids=["not compared", "the marking raises"])
def test_an_answer_that_cannot_be_judged_is_flagged_and_harms_no_other(
    is_broken, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    Path("two.py").write_text(
        "import simplex_widgets as sw\n"
        f"HW = {{'1': lambda _: sw.ModelExercise('A story.', {WHOLE!r}), '2': lambda _: sw.Exercise('max x; x <= 1')}}"
    )
    Path("class.csv").write_text("id\nann\n")
    if is_broken:
        monkeypatch.setattr(sw.ModelExercise, "mark", lambda *_, **__: 1 / 0)
    sheet = sw.Worksheet({"1": lambda _: question(WHOLE), "2": lambda _: sw.Exercise("max x; x <= 1")}, "ann")
    top, w = shown(sheet._widget(None)), shown(sheet.question("1"))
    send(w, "typed", value=UNJUDGED)
    assert "could not be compared" in send(w, "check")
    sheet.answer("2", [("x", "s1")], "optimal")
    assert "may be right or wrong" in text_of(markup(top)) and "did not work" not in top.explanation
    sheet.hand_in("sent")

    assert main(["mark", "two.py:HW", "class.csv", "sent", "out"]) == 0
    assert "ann: for the teacher to mark" in capsys.readouterr().out
    marks = list(csv.DictReader(Path("out/marks.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["score"] for row in marks[:2]] == ["", "1.000"]
    assert Path("out/gradebook.csv").read_text(encoding="utf-8-sig").splitlines()[-1] == "ann,"
    page = text_of(Path("out/feedback/ann.html").read_text(encoding="utf-8"))
    assert "to be marked by your teacher" in page and "12 + c/9" in page
    assert "could not be marked automatically" in Path("out/class.html").read_text(encoding="utf-8")

    Path("root").mkdir()
    Path("sent").rename("root/submission")
    Path("root/submission_metadata.json").write_text('{"users": [{"email": "ann"}]}')
    assert main(["gradescope", "two.py:HW", "--root", "root"]) == 0
    results = json.loads(Path("root/results/results.json").read_text(encoding="utf-8"))
    assert [test.get("score") for test in results["tests"]] == [None, 10]
    assert "1 still to be marked" in results["output"]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (f"{3**30} x - {7**17} y = 1", "longer numbers"),
        (
            "; ".join(" + ".join(f"{j + k} u{j}" for j in range(1, 13)) + " <= 9" for k in range(20)),
            "more terms",
        ),
        ("x + y <= 9\n" * 1400, "too long"),
    ],
    ids=["numbers", "terms", "text"],
)
def test_a_monstrous_model_is_left_to_the_teacher(rows, said):
    mark = question("max x + y; x + y <= 4").mark(f"max x + y\n{rows}\nx, y integer", None)
    assert mark.is_held and said in str(mark)
