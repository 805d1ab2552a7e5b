from decimal import Decimal
from fractions import Fraction as F

import numpy as np
import pytest
import sympy

import simplex_widgets as sw

LP = sw.LP([1, 1], [[1, 2], [2, 4]], [6, 3])


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        (0.1, F(1, 10)),
        (1 / 3, F(1, 3)),
        (22 / 7, F(22, 7)),
        (170.53152201279386, F("170.53152201279386")),
        ("−2/7", F(-2, 7)),
        (Decimal("0.25"), F(1, 4)),
        (np.float32(0.1), F(1, 10)),
        (np.int8(3), 3),
        (sympy.Rational(2, 3), F(2, 3)),
        (sympy.Float(0.3), F(3, 10)),
    ],
)
def test_a_number_means_what_its_author_typed(given, meant):
    assert sw.LP([given], [], []).c == (meant,)


def test_arrays_and_matrices_are_read():
    assert sw.LP(np.array([1, 1]), sympy.Matrix([[1, 2], [2, 4]]), sympy.Matrix([6, 3])) == LP
    assert ((F(1, 10),),) == sw.LP([1], np.array([[0.1]], dtype=np.float32), [1]).A


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: LP.replace(A=[[1, 2], [1]]), "Row 2 of A has 1 entry but needs 2"),
        (lambda: LP.replace(A=[[1, 2], [1, float("nan")]]), "Row 2 of A, entry 2, is NaN"),
        (lambda: LP.replace(b=[1, float("inf")]), "b, entry 2, is infinite"),
        (lambda: LP.replace(c=[sympy.sqrt(2), 1]), "c, entry 1, is sqrt"),
        (lambda: LP.replace(c=["1e999999999", 1]), "more than 400 digits"),
        (lambda: LP.replace(c=["print(1)", 1]), "not a number"),
        (lambda: LP.replace(names=["a", "a"]), "'a' is repeated: variables 1 and 2"),
        (lambda: LP.replace(relations=["<=", "!="]), "relation of row 2"),
        (lambda: LP.replace(sense="most"), "Unknown sense"),
        (lambda: LP.tableau(["x1", "x9"]), "Unknown variable 'x9'"),
        (lambda: LP.tableau(["x1", "x1"]), "x1 is repeated"),
        (lambda: LP.tableau(["x1"]), "one variable for each row"),
        (lambda: LP.tableau(["x1", "x2"]), "singular: the column of x2"),
        (lambda: LP.tableau().pivot("x3", "x4"), "column x3 and row x4 is 0"),
        (lambda: LP.tableau().pivot("x1", "x2"), "x2 is not basic"),
        (lambda: sw.examples.chosen_start.tableau(), "row 2 is an equation"),
        (lambda: sw.LP([1] * 1001, [], []), "The limit is 1,000"),
        (lambda: sw.solve(LP, rule="fastest"), "Unknown rule"),
        (lambda: sw.solve(LP, rule=lambda t: "x3"), "chose 'x3' to enter"),
        (lambda: sw.solve(LP, rule=lambda t: ("x1", "x3")), "ratio test allows x4"),
    ],
)
def test_bad_input_is_named(attempt, message):
    with pytest.raises(sw.InputError, match=message):
        attempt()


def test_generated_names_never_clash():
    assert LP.replace(names=["s1", "y"]).tableau().basis == ("s2", "s3")
    assert LP.replace(slack_prefix="w").tableau().basis == ("w1", "w2")
    variables = (
        LP.replace(names=["a1", "a1+"], bounds=[(None, None), (1, 2)], relations=">=").start().variables
    )
    assert len(set(variables)) == len(variables)
