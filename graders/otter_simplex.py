"""An otter-grader test file for the same worksheet. Copy it to tests/simplex.py in your assignment."""

from otter.test_files import test_case

OK_FORMAT = False
name = "simplex"


@test_case(points=10)
def test_the_answer(exercise, moves, claim):
    exercise.check(moves, claim)
