import re

from driving import area, markup, send

import simplex_widgets as sw

BAKERY = sw.parse("max 5x + 4y; x + y <= 6; 2x + y <= 8")


def editor(way="text", text=None):
    w = sw.PivotWidget(BAKERY, moves=[("x", "s2")])
    send(w, "drawer", name="editor")
    if text:
        send(w, "typed", value=text)
    send(w, "way", way=way)
    return w


def cells(w):
    return dict(re.findall(r'<input class="[^"]*" name="(\d+,\d+)"[^>]* value="([^"]*)"', markup(w)))


def started(w):
    send(w, "start")
    return w.lp


def test_a_faulty_text_fills_the_grid_with_what_was_understood():
    w = editor("problem", "max 5x + 4y\nx + y <= 6\n2x + y about 8")
    assert "Left out, as it was not understood2x + y about 8" in area(w, "drawer")
    send(w, "grow", rows=1)
    for name, value in {"3,1": "2", "3,2": "1/2", "3,3": ">=", "3,4": "8", "4,2": "-inf"}.items():
        send(w, "cell", name=name, value=value)
    assert started(w) == sw.parse("max 5x + 4y; x + y <= 6; 2x + 1/2 y >= 8; x >= 0; y free")


def test_a_pasted_block_grows_the_grid_and_keeps_its_relations_in_their_column():
    w = editor("problem")
    send(w, "paste", name="3,1", value="1\t0\t7\t<=\t9\r\n0\t1\t\t≥\t1\r\n")
    send(w, "paste", name="2,1", value="3\t=\t2")
    lp = started(w)
    assert (lp.A, lp.relations, lp.b) == (((3, 0, 0), (1, 0, 7), (0, 1, 0)), ("=", "<=", ">="), (2, 9, 1))


def test_empty_rows_and_columns_can_be_added_and_removed():
    w = editor("problem")
    before = cells(w)
    send(w, "grow", rows=1)
    send(w, "grow", columns=1)
    assert len(cells(w)) > len(before)
    send(w, "trim")
    assert cells(w) == before


def test_a_letter_in_a_cell_marks_its_row_and_starts_nothing():
    w = editor("problem")
    send(w, "cell", name="3,1", value="<b>")
    assert "In the marked row" in area(w, "drawer") and "<b>" not in markup(w)
    assert re.findall(r'name="(\d),1"[^>]*aria-invalid', markup(w)) == ["3"]
    assert (started(w), w.moves) == (BAKERY, [("x", "s2")])


def test_each_way_of_typing_keeps_its_draft_until_another_is_changed():
    w = editor("problem", "max x # mine\nx <= 3")
    send(w, "way", way="text")
    assert "# mine" in area(w, "drawer")
    send(w, "way", way="problem")
    send(w, "cell", name="2,3", value="4")
    send(w, "way", way="text")
    assert "x <= 4" in area(w, "drawer")


def test_a_tableau_is_pasted_whole_and_its_slacks_named():
    w = editor("tableau")
    send(
        w, "paste", name="0,0", value="\tp\tu\tq\tv\trhs\nq\t\t2\t1\t-1\t4\np\t1\t-1\t\t1\t2\nz\t\t3\t\t1\t26"
    )
    assert "not known until its slacks are named" in area(w, "drawer")
    send(w, "setting", name="slacks", value="u, v")
    assert "5p + 4q" in area(w, "drawer")
    send(w, "start")
    assert sw.sensitivity(w.tableau).shadow_prices == (3, 1)
    send(w, "swap")
    assert w.moves == [("x", "s2")]


def test_a_tableau_with_a_fault_reaches_the_grid_as_it_stands():
    w = editor("tableau", "x y s rhs\ns 1 a 1 4\nz -2 -1 0 0")
    assert "the entry a is a letter" in area(w, "drawer")
    send(w, "cell", name="1,2", value="3")
    send(w, "start")
    assert w.tableau.rows == ((1, 3, 1),)


def test_one_press_switches_to_the_other_reading_and_back():
    w = editor(text="x y s1 s2 rhs\ny 0 1 2 -1 4  R1 - R2\nx 1 0 -1 1 2\nz 0 0 3 1 26\nthat is all")
    shown = area(w, "drawer")
    assert "In the other, z is minimised" in shown and "sense=" not in shown
    assert "Passed over'R1 - R2''that is all'" in shown.replace("&#39;", "'")
    for said in ("In this one, z is minimised", "In the other, z is minimised", "Switch back"):
        send(w, "switch", number=0)
        assert said in area(w, "drawer")
    send(w, "start")
    assert (w.tableau.sense, w.tableau.objective) == ("min", -26)
