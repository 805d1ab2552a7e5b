import pytest
from by_hand import FIRST, LAST, PROBLEM, SECOND
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw


def concluded(text, tableau=LAST, problem=PROBLEM):
    return sw.check_working(problem, f"{tableau}\n\n{text}")


@pytest.mark.parametrize(
    "form",
    [
        "Optimal solution: x = {x}, y = {y}, Zmax = {z}",
        "Hence the optimal solution is x = {x}, y = {y} and max Z = {z}.",
        "The maximum value of z is {z} at ({x}, {y})",
        "x*={x},y*={y},z*={z}",
        "(x, y) = ({x},{y}) is optimal, and the profit is {z}",
        "x = {x}\ny = {y}\nz = {z} (optimal)",
        r"**Answer:** $x = {x},\ y = \frac{{{y}}}{{1}},\ z^* = {z}$",
        "∴ x = {x}; y = {y}; s = t = 0; P = {z}.0",
    ],
)
def test_each_value_in_a_plain_form_is_judged(form):
    right = {"x": 2, "y": 6, "z": 36}
    r = concluded(form.format(**right))
    assert (r.slips, r.unchecked) == ([], [])
    for name, value in right.items():
        (slip,) = concluded(form.format(**right | {name: value + 1})).slips
        assert (slip.row, slip.given, slip.expected) == (name, value + 1, value)


@pytest.mark.parametrize(
    "sentence",
    [
        "The problem is not unbounded",
        "If x = 3, z = 9",
        "At (4, 0), z = 12",
        "The feasible region is unbounded",
        "Shadow prices are 0, 3/2, 1",
        "z = 36, not 30",
        "x = 2 + 1",
        "x = 1/0",
        "z = 36,000",
        "Minimum ratio = 2",
    ],
)
def test_any_other_sentence_is_quoted_and_is_no_slip(sentence):
    r = concluded(sentence)
    assert (r.slips, [each.text for each in r.unchecked]) == ([], [sentence])
    assert f"Not checked: “{sentence}”" in repr(r)


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ("q = 5", "q = 5"),
        ("z = 3(2) + 5(7) = 36", "3(2) + 5(7)"),
        ("The minimum is 36", "min z = 36"),
        ("(2, 6, 2)", "(2, 6, 2)"),
    ],
)
def test_a_part_that_is_read_and_cannot_be_judged_is_listed(text, quoted):
    r = concluded(text)
    assert (r.slips, [each.text for each in r.unchecked]) == ([], [quoted])


def test_a_denial_is_judged_as_a_denial():
    assert concluded("This is not optimal", SECOND).is_right
    assert "Tableau 1 is optimal" in str(concluded("This is not optimal").slips[0])


def test_another_optimal_point_is_right_and_a_worse_one_is_not():
    problem, tableau = "max x + y; x + y <= 4", "x y s rhs\nx 1 1 1 4\nz 0 0 1 4"
    assert concluded("multiple optima: (4, 0) and (0, 4)", tableau, problem).is_right
    assert not concluded("multiple optima: (4, 0) and (0, 3)", tableau, problem).is_right


def test_a_last_row_with_no_terms_belongs_to_its_dictionary():
    working = "s = 8 - 2x\nz = 3x\n\nx = 4 - 1/2 s\nz = 12"
    (slip,) = sw.check_working("max 3x; 2x <= 8", working).slips
    assert (slip.row, slip.column, slip.given) == ("z", "s", 0)
    assert sw.check_working("max 3x; 2x <= 8", f"{working} - 3/2 s\nz = 12\nx = 4").is_right


def test_a_remark_between_tableaux_is_listed_and_a_title_is_not():
    r = sw.check_working(PROBLEM, f"Tableau 1\n{FIRST}\n\ny enters and r leaves\n\nTableau 2:\n{SECOND}")
    assert [each.text for each in r.unchecked] == ["y enters and r leaves"]


WORDS = "x y z = ≈ ( ) , ; . 2 6 36 1/2 0 - + * / max is optimal not the dual \\frac { } $ \n"


@settings(max_examples=60)
@given(st.lists(st.sampled_from(WORDS.split(" ")), max_size=12), st.sampled_from(["", " "]))
def test_any_ending_is_judged_or_refused(words, gap):
    try:
        r = concluded(gap.join(words))
    except sw.InputError:
        return
    assert repr(r).startswith(("The tableau is right", "What was checked")) == r.is_right


def test_big_m_shows_infeasibility_once_no_column_lowers_the_artificial_variables():
    tableau = "x y s e a rhs\ns 0 1 1 0 0 3\na -1 0 0 -1 1 2\nz M -2 0 M 0 -2M"
    assert concluded("infeasible", tableau, "max 2y; y <= 3; -x >= 2").is_right


@pytest.mark.parametrize(
    ("heading", "values"),
    [
        ("Shadow prices:\n", "s=3/2, t=1"),
        ("**Shadow prices**\n\n", "s=3/2, t=1"),
        ("Shadow prices: s=3/2; ", "t=1"),
        ("Dual solution:\n", "(3/2, 1)"),
        ("The first vertex was:\n", "(0,0)"),
    ],
)
def test_what_is_under_a_heading_that_is_not_read_is_not_read(heading, values):
    r = concluded(heading + values)
    assert (r.slips, r.unchecked[-1].text) == ([], values)
    for later in ("\n\nz = 35", "\nAnswer:\nz = 35", "\nThe optimal value is 35"):
        assert [slip.given for slip in concluded(heading + values + later).slips] == [35]


@pytest.mark.parametrize("opening", ["Therefore:", "Solution", "We stop."])
def test_what_follows_a_mere_opening_is_judged(opening):
    assert [slip.given for slip in concluded(f"{opening}\nz = 35").slips] == [35]


def test_one_corner_with_the_unusual_sign_is_not_checked():
    first, second, last = FIRST, SECOND.replace(" 30", " -30"), LAST.replace(" 36", " -36")
    r = sw.check_working(PROBLEM, [first, second])
    assert (r.slips, [(each.text, each.tableau) for each in r.unchecked]) == ([], [("-30", 2)])
    assert "row operations give the other sign" in repr(r)
    for working in ([first, second, last], [FIRST, SECOND]):
        r = sw.check_working(PROBLEM, working)
        assert (r.slips, r.unchecked) == ([], [])
