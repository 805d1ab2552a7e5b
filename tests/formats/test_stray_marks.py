"""Spellings, dashes and marks that a paste brings with it are refused or quoted, and with the true cause."""

import pytest

import simplex_widgets as sw

GOAL = "max 3x + 2y\n"


def said_of(read, text):
    try:
        result = read(text)
    except sw.InputError as error:
        return f"Refused. {error}"
    return repr(result)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("max x1 + x2\nх1 + x2 <= 4", "look like one variable"),
        ("max x1 + x2\nχ1 + x2 <= 4", "look like one variable"),
        ("max 3x_1 -- 2x_2\nx_1 <= 4", "two dashes"),
        (f"{GOAL}--x+y<=2", "two dashes"),
        (f"{GOAL}x + y <= 40 -- 1", "two dashes"),
        (f"{GOAL}x - -y <= 2", "are taken to make a plus"),
        (f"{GOAL}x + y <= 2.5 × 106", "'2.5 × 106' are multiplied, which gives 265"),
        (f"{GOAL}x + y <= 5×10-3", "'5×10' are multiplied, which gives 50"),
        (f"{GOAL}2(1/2)x + y <= 5", "'2(1/2)x' are multiplied, which gives 1"),
        (f"{GOAL}1. 5x+y<=5", "not as '3/2 x + y <= 5'"),
        (f"{GOAL}8<\n:\nx+y<=4", "Line 2: is this a big brace"),
        (f"{GOAL}whole: x <= 4", "Taken only as names: 'whole'"),
        (f"{GOAL}x+y<=12*\nx-y<=3", "Line 2: nothing follows the *"),
        (f"{GOAL}x+y<=12,-\nx-y<=3", "Line 2: nothing follows the -"),
        (f"{GOAL}x+y<=1200/-\nx-y<=3", "Line 2: nothing follows the -"),
        (f"{GOAL}x+y<=12\n- 2 -\nx-y<=3", "Line 3: this line was not understood"),
        (f"{GOAL}x<=10 / y<=20", "from '/' on"),
        (f"{GOAL}x+y<=40/week", "from '/' on"),
        (f"{GOAL}x/y <= 2", "not linear"),
        ("max x1+x2+x3\nx1/x2/x3>=0", "from '/' on"),
        ("max x1+x2+x3\nx1.x2.x3>=0", "from '.' on"),
        (f"{GOAL}x<=1.2x10³", "power of ten"),
        ("Max Z - 3x+2y\nx+y<=4\nx,y>=0", "Line 1: Z has no sign, and is in no row"),
        (f"{GOAL}g(x,y)=2x+3y<=12", "a bracket after g"),
        ("Maximize[{3x1+2x2,x1+x2<=4&&x1+3x2<=6},{x1,x2}]", "from '[' on"),
    ],
)
def test_a_problem_says_what_it_met(text, said):
    assert said in said_of(sw.parse, text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("x3=6-x1-x2\nx4=8-2x1-x2\nZ=5X1+4X2", "X1 and x1 look like one variable"),
        ("y=4-2s1+s2\nx=2+s1-s2\nz=26-3S1-s2", "S1 and s1 look like one variable"),
        ("y=4-2s1+s2\nx=2+s1-s2\nz=26-3sl-s2", "sl and s1 are taken to be two variables"),
        ("s1=6-x-y\ns2=8-2x-y\nz=5х+4у", "look like one variable"),
        ("y=4--2s1+s2\nx=2+s1-s2\nz=26-3s1-s2", "two dashes"),
        ("s1=6-x-y - wood\ns2=8-2x-y\nz=5x+4y", "is wood a remark?"),
        ("y=4-2s1+s2\nx=2+s1-s2\nz=26-3s1-s2 - optimal", "is optimal a remark?"),
        ("s1=6-x-y - R1\ns2=8-2x-y\nz=5x+4y", "R1 is taken to be a variable"),
        ("s1=6-2(1/2)x-y\ns2=8-2x-y\nz=5x+4y", "'2(1/2)x' are multiplied"),
    ],
)
def test_a_dictionary_says_what_it_met(text, said):
    assert said in said_of(sw.parse_tableau, text)


def test_a_row_still_wraps_at_a_sign():
    assert sw.parse(f"{GOAL}2 <= x +\ny <= 6\nx <= 2 +\ny") == sw.parse(f"{GOAL}2 <= x + y <= 6\nx <= 2 + y")


def test_a_range_leaves_the_other_variables_their_usual_sign():
    rows = "min 4o + 7m; 2o + 5m >= 20; "
    lp = sw.parse(f"{rows}0 <= o <= 6")
    assert lp == sw.parse(f"{rows}o <= 6")
    assert "every other variable is taken to be non-negative" in lp.notes[0]
    assert "m has no sign" in said_of(sw.parse, f"{rows}o >= 0")
