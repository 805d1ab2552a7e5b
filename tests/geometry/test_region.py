from fractions import Fraction as F
from itertools import combinations

import sympy
from hypothesis import given
from strategies import highs, problems

import simplex_widgets as sw
from simplex_widgets.geometry.view import view


@given(problems(3))
def test_vertices_are_those_of_brute_force(lp):
    rows, found = (*lp.constraints, *lp.bound_constraints), set()
    for tight in combinations(rows, len(lp.names)):
        matrix = sympy.Matrix([row.coefficients for row in tight])
        if matrix.det():
            x = tuple(F(a.p, a.q) for a in matrix.solve(sympy.Matrix([row.rhs for row in tight])))
            found |= {x} if all(row.holds(x) for row in rows) else set()
    assert sw.region(lp).vertices == tuple(sorted(found))
    assert bool(view(sw.region(lp), []).corners) == (highs(lp)[0] != "infeasible")


def test_an_equality_form_is_drawn_in_its_free_variables():
    region = sw.region(sw.examples.equality_form)
    assert region.axes == ("x1", "x2")
    assert [x[:2] for x in region.vertices] == [(0, 0), (0, 1), (1, 2), (3, 0), (3, 2)]


def test_a_far_region_that_holds_a_line_is_in_view():
    lp = sw.LP([0, 0, 0], [[1, -1, 0], [-99, 100, 0]], [-1, 0], bounds=[(None, None)] * 3)
    assert view(sw.region(lp), []).corners
