"""Seeds are stored data. These problems are the ones that the release gave."""

import pytest

import simplex_widgets as sw

# By the method, the steps and the seed: the costs, the two rows and the right-hand sides.
RELEASED = {
    ("branch-and-bound", 1, 0): [8, 5, 4, 3, 4, 1, 15, 15],
    ("branch-and-bound", 1, 1): [2, 4, 2, 5, 3, 2, 22, 12],
    ("branch-and-bound", 1, 2): [4, 7, 4, 3, 1, 2, 22, 10],
    ("branch-and-bound", 2, 0): [7, 2, 1, 3, 2, -2, 12, 6],
    ("branch-and-bound", 2, 1): [5, 3, 2, 1, -2, 5, 18, 3],
    ("branch-and-bound", 2, 2): [5, 4, 3, 1, 1, 3, 10, 9],
    ("branch-and-bound", 3, 0): [9, 5, 4, 2, 3, 3, 9, 9],
    ("gomory", 1, 0): [5, 3, 4, 4, 4, 2, 25, 18],
    ("gomory", 1, 1): [5, 9, 1, 3, 4, 2, 19, 17],
    ("gomory", 1, 2): [4, 7, 4, 3, 1, 2, 22, 10],
    ("gomory", 2, 0): [7, 2, 1, 3, 2, -2, 12, 6],
    ("gomory", 2, 1): [8, 8, 2, 3, 5, 4, 8, 17],
    ("gomory", 2, 2): [7, 4, 1, 2, 5, -1, 17, 14],
    ("gomory", 3, 0): [4, 9, 3, 4, 1, 4, 22, 16],
}


@pytest.mark.parametrize(("method", "steps", "seed"), RELEASED)
def test_a_seed_keeps_its_problem(method, steps, seed):
    lp = sw.random_integer_lp(seed, method, steps=steps)
    assert [*lp.c, *lp.A[0], *lp.A[1], *lp.b] == RELEASED[method, steps, seed]
