import pytest
from cases import PROBLEMS, lp_of

import simplex_widgets as sw

EX = sw.examples


def test_the_revised_method_step_by_step():
    w = sw.RevisedWidget(EX.revised_step, ["x1", "x3", "x6", "x7"])
    assert w.price("x2") == 7
    assert not w.enter("x2")
    assert w.enter("x5")
    assert w.leave("x1").negative == {"x6": -1}
    assert w.leave("x6").kind == "improving"
    assert (w.moves, w.current.objective) == ([("x5", "x6")], -5)
    w.undo()
    assert w.moves == []


@pytest.mark.parametrize("case", PROBLEMS.values(), ids=PROBLEMS)
def test_the_revised_widget_steps_to_the_known_answer(case):
    w = sw.RevisedWidget(lp_of(case))
    for _ in range(40):
        w.step()
    assert case["status"] in w.explanation.lower()
    assert w.moves == sw.solve(lp_of(case)).moves
