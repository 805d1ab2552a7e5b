import json
import random
import re
from pathlib import Path

import pytest
from by_hand import BIG_M, DICTIONARIES, DIET, DIET_LAST, FIRST, LAST, PHASE_ONE, PROBLEM, SECOND
from driving import area, downloaded, for_browser, markup, send, shown, view
from hypothesis import given, settings
from hypothesis import strategies as st
from students import Student

import simplex_widgets as sw
from simplex_widgets.cli import main

SLIPPED = SECOND.replace("-1 1 6", "-1 1 30")
SAMPLE = Path(__file__).parents[2] / "data" / "working-1.json"


def marked(widget, style="sw-wrong"):
    """The tableau, the row and the column of each such cell on show."""
    return re.findall(rf'class="sw-field {style}" name="([^"]*)"', markup(widget))


def type_in(widget, number, text):
    for i, line in enumerate(text.splitlines()):
        for j, cell in enumerate(line.split()):
            send(widget, "cell", name=f"{number},{i},{j}", value=cell)


def test_a_student_types_it_all_and_sees_the_slip_in_place():
    w = sw.WorkingWidget()
    send(w, "problem", value=PROBLEM)
    assert "3x + 2y <= 183x + 2y ≤ 18" in area(w, "side")
    type_in(w, 1, FIRST)
    send(w, "add")
    type_in(w, 2, SLIPPED)
    send(w, "go_to", position=0)
    assert "30 should be 6" in send(w, "check")
    assert marked(w) == ["2,3,6"]
    assert [chip["label"] for chip in view(w)["steps"]] == ["Problem", "Tableau 1 ✓", "Tableau 2 ✗"]
    assert "The last check said" in send(w, "cell", name="2,3,6", value="6")
    assert marked(w) == []
    assert "Both tableaux are right, so far" in send(w, "check")
    send(w, "conclude", value="optimal")
    assert "Tableau 2 is not optimal" in send(w, "check")
    send(w, "conclude", value="all done")
    assert "Not checked: “all done” (not read)" in send(w, "check")


@settings(max_examples=40)
@given(st.integers(0, 10**6))
def test_pasted_working_in_any_habit_is_marked_in_the_cell_of_the_slip(seed):
    lp, texts, made = Student(random.Random(seed)).working(has_slip=True)
    w = sw.WorkingWidget(lp)
    w.paste(texts)
    ((number, _, j),) = (map(int, cell.split(",")) for cell in marked(w))
    heading = json.loads(downloaded(w))["tableaux"][number - 1]["cells"][0]
    assert (number, heading[j]) == (made.tableau, made.column)


@pytest.mark.parametrize("layout", ["row-zero", "bertsimas", "cambridge", "cj-zj", "dictionary", "condensed"])
@pytest.mark.parametrize("method", ["two-phase", "big-m", "dual"])
def test_every_layout_goes_into_the_grids(layout, method):
    w = sw.WorkingWidget(DIET, [sw.export(t, "text", layout) for t in sw.solve(DIET, method=method).tableaux])
    assert "is optimal, with z = 10" in w.explanation


def test_a_dictionary_is_marked_in_its_own_signs():
    w = sw.WorkingWidget(PROBLEM, [DICTIONARIES[0], DICTIONARIES[1].replace("+ s", "- s")])
    (cell,) = marked(w)
    assert re.search(f'name="{cell}"[^>]* value="-1"', markup(w))


def test_tableaux_pasted_into_a_cell_fill_the_grids_and_a_block_spreads():
    w = sw.WorkingWidget(PROBLEM)
    send(w, "paste", name="1,1,1", value=f"{FIRST}\n\n{SLIPPED}")
    send(w, "paste", name="2,2,5", value="0\t6\n1\t6")
    assert w.check().is_right and len(view(w)["steps"]) == 3


def test_what_cannot_be_read_is_kept_and_its_place_is_named():
    w, text = shown(sw.WorkingWidget(PROBLEM)), f"{FIRST}\n\n{SECOND.replace('1/2', '<b>')}"
    with pytest.raises(sw.InputError, match="Tableau 2, line 9"):
        w.paste(text)
    assert text in area(w, "drawer") and "<b>" not in markup(w)
    assert json.loads(for_browser(w))["pasted"] == text
    w.paste([FIRST, SECOND])
    send(w, "cell", name="2,2,4", value="q")
    assert "Tableau 2, in the marked row: the entry q is a letter" in send(w, "check")
    assert marked(w) == [f"2,2,{j}" for j in range(7)]


@pytest.mark.parametrize(
    ("problem", "working", "move", "said"),
    [
        (PROBLEM, [FIRST, SECOND, LAST.replace("36", "37")], ("x", "t"), "z = 36"),
        (DIET, [*BIG_M[:2], BIG_M[2].replace(" 10", " 11")], ("x", "a1"), "z = 10"),
        (DIET, [*PHASE_ONE[:2], PHASE_ONE[2].replace("1/2 2", "1/2 3"), DIET_LAST], ("x", "a1"), "Phase I"),
    ],
)
def test_the_board_opens_at_the_last_right_tableau_and_closes_again(problem, working, move, said):
    w = sw.WorkingWidget(problem, working)
    assert "Go on from tableau 2" in area(w, "next")
    send(w, "open_board")
    assert said in send(w, "pivot", entering=move[0], leaving=move[1])
    send(w, "close_board")
    assert marked(w)


def test_what_is_typed_comes_back_and_nothing_is_lost_to_another_tab_or_to_starting_again():
    first = shown(sw.WorkingWidget())
    assert for_browser(first) == ""
    first.edit(PROBLEM)
    first.paste([FIRST])
    second = shown(sw.WorkingWidget(), for_browser(first))
    assert "Your working is back" in second.explanation and second.check().is_right

    first.paste([FIRST, SLIPPED])
    second.paste([LAST])
    shown(second, for_browser(first))
    assert second.check().is_right
    send(second, "bring_back")
    assert not second.check().is_right
    send(second, "clear")
    third = shown(sw.WorkingWidget(), for_browser(second))
    send(third, "bring_back")
    assert not third.check().is_right


def test_widgets_for_different_problems_or_names_are_kept_apart():
    widgets = [
        sw.WorkingWidget(),
        sw.WorkingWidget(name="b"),
        sw.WorkingWidget(PROBLEM),
        sw.WorkingWidget(DIET),
    ]
    assert len({view(w)["keeping"]["copies"][0]["key"] for w in widgets}) == 4


def test_version_1_opens_and_a_later_version_is_never_written_over():
    text = SAMPLE.read_text()
    (slip,) = shown(sw.WorkingWidget(), text).check().slips
    assert (slip.tableau, slip.given, slip.expected) == (2, 24, 12)
    later = shown(sw.WorkingWidget(), text.replace('"version": 1', '"version": 2'))
    assert "not keeping" in later.explanation and view(later)["keeping"]["copies"][0]["replaces"] is None


@pytest.mark.parametrize(
    "change", [("{", "["), ('"24"', "24"), ('"shape": "tableau"', '"shape": []'), ('"8"]', '"8", ""]')]
)
def test_a_damaged_file_changes_nothing(change):
    w = sw.WorkingWidget(PROBLEM, FIRST)
    assert "damaged" in send(w, "open_file", value=SAMPLE.read_text().replace(*change))
    assert w.check().is_right


def test_the_command_checks_a_file(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {
        "right": f"{PROBLEM}\n\n{FIRST}\n\n{SECOND}",
        "wrong": f"{FIRST}\n\n{SLIPPED}",
        "unread": f"{PROBLEM}\n\n{FIRST.replace('18', 'q')}",
        "dictionaries": "max 3x + 5y\n\nx <= 4\n2y <= 12\n3x + 2y <= 18\n\n" + "\n\n".join(DICTIONARIES),
        "problem": PROBLEM,
        "model": PROBLEM.replace("18", "19"),
    }
    for name, text in files.items():
        Path(name).write_text(text, encoding="utf-16")
    for arguments, status, said in [
        (["right"], 0, "Both tableaux are right"),
        (["dictionaries"], 0, "Both tableaux are right"),
        (["wrong", "--problem", "problem"], 1, "30 should be 6"),
        ([str(SAMPLE)], 1, "24 should be 12"),
        (["unread"], 2, "Tableau 1, line 6"),
        (["problem"], 2, "No tableau was found"),
        (["model", "--reference", "problem"], 1, "allows too much"),
    ]:
        assert main(["check", *arguments]) == status
        assert said in "".join(capsys.readouterr())


@pytest.mark.parametrize(
    ("form", "first", "labels"),
    [
        ("z", "basis z x s1 rhs\nz 1 -3 0 0\ns1 0 2 1 8", ["basis", "z", ""]),
        ("cj", "basis x s1 rhs\nCj 3 0\ns1 2 1 8\nZj 0 0 0\nCj-Zj 3 0", ["basis", "Cj", "", "Zj", "Cj-Zj"]),
        ("dictionary", "basis constant x\ns1 8 -2\nz 0 3", ["basis", "", "z"]),
    ],
)
def test_a_books_layout_is_chosen_once_and_the_next_grid_keeps_it(form, first, labels):
    w = sw.WorkingWidget("max 3x; 2x <= 8")
    send(w, "form", value=form)
    type_in(w, 1, first)
    assert w.check().is_right
    send(w, "add")
    assert [row[0] for row in json.loads(downloaded(w))["tableaux"][1]["cells"]] == labels
    assert w.check().is_right


def test_a_removed_tableau_can_be_brought_back():
    w = sw.WorkingWidget(PROBLEM, [FIRST, SLIPPED])
    assert "is removed" in send(w, "remove") and w.check().is_right
    send(w, "bring_back")
    assert not w.check().is_right


def test_what_a_mended_slip_had_led_to_is_said_to_follow_from_it():
    carried = "basis x y r s t rhs\nr 0 0 1 1/3 -1/3 1\ny 0 1 0 1/2 0 6\nx 1 0 0 -1/3 1/3 3\nz 0 0 0 3/2 1 39"
    w = sw.WorkingWidget(PROBLEM, [FIRST, SECOND.replace("-1 1 6", "-1 1 9"), carried])
    send(w, "cell", name="2,3,6", value="6")
    send(w, "cell", name="3,2,6", value="7")
    for _ in range(2):
        kinds = {slip.row: slip.kind for slip in w.check().slips}
        assert kinds == {"x": "not updated", "y": "miscopy"}
    assert "It still follows from the number that you mended" in w.explanation


def test_the_result_stands_beside_its_reading_before_it_is_judged():
    w = sw.WorkingWidget(PROBLEM)
    send(w, "conclude", value="max z = 7 1/2 at (2,6). I think so")
    side = area(w, "side")
    assert "is read as optimal; z = 15/2; the point (2, 6)" in side
    assert "“I think so” is not read" in side


def test_a_paste_keeps_its_cb_its_ratios_and_its_remarks():
    rows = "CB Basis x s rhs ratio\n1 s 2 1 8 5\n"
    w = sw.WorkingWidget("max 3x; 2x <= 8", f"I let x enter\n\nCj 3 0\n{rows}Zj 0 0 0\nCj-Zj 3 0")
    assert marked(w) == ["1,2,1", "1,2,5"]
    assert "Not checked: “I let x enter”" in w.explanation
    assert json.loads(downloaded(w))["pasted"] == "I let x enter"


def test_a_dictionary_keeps_its_rounding_in_the_grid():
    working = "s = 7 - 3x - y\nz = 2x + y\n\nx = 2.33 - 0.33y - 0.33s\nz = 4.67 + 0.33y - 0.67s"
    assert sw.WorkingWidget("max 2x + y; 3x + y <= 7", working).check().is_right
