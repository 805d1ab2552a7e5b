import json
from pathlib import Path

import pytest
from strategies import highs

import simplex_widgets as sw

# What users have stored. These files are never regenerated.
DATA = Path(__file__).parents[2] / "data"
PINNED = json.loads((DATA / "seeds.json").read_text())


@pytest.mark.parametrize("pin", PINNED, ids=lambda pin: str(pin["options"]))
def test_a_seed_keeps_its_problem_and_has_what_was_asked(pin):
    options = pin["options"]
    assert sw.random_lp(pin["seed"], **options) == sw.LP(
        pin["c"], pin["A"], pin["b"], relations=pin["relations"]
    )
    for seed in range(3):
        s = sw.solve(sw.random_lp(seed, **options), "dantzig")
        assert highs(s.lp)[0] == options.get("outcome", "optimal")
        assert len(s.moves) == options.get("pivots", len(s.moves))
        assert max(a.denominator for t in s.tableaux for row in (*t.rows, t.rhs) for a in row) <= 12
        steps = sw.export(s)
        assert ("A zero step:" in steps, "other optima" in steps) == (
            "degenerate" in options,
            "several_optima" in options,
        )
        assert "It is a tie" in steps or "tie" not in options


def test_a_class_gets_different_problems_of_one_length():
    problems = {sw.random_lp(f"student{k}") for k in range(100)}
    assert len(problems) >= 97
    assert {len(sw.solve(lp, "dantzig").moves) for lp in problems} == {2}


@pytest.mark.parametrize(
    "options", [{"pivots": 5}, {"outcome": "unbounded", "several_optima": True}, {"variables": 0}]
)
def test_an_impossible_request_is_refused(options):
    with pytest.raises(sw.InputError):
        sw.random_lp(1, **options)


def test_version_1_of_saved_work_opens():
    w = sw.PivotWidget(sw.examples.product_mix, plot=False)
    w.load(DATA / "work-1.json")
    assert w.tableau.objective == 36
