"""Right working is right with nothing left unchecked, and no spoilt number in it is called right."""

import random
from contextlib import suppress

import pytest
from pencil import LAYOUTS, STARTS, laid_out, number_places, spoilt, text_of, worked

import simplex_widgets as sw

# A row of Cj has room for one objective only.
WAYS = [
    (start, layout) for start in STARTS for layout in LAYOUTS if start != "two-stage" or "costs" not in layout
]


def checked(problem, tables, places=0):
    return sw.check_working(problem, "\n\n".join(text_of(lines, places) for lines in tables))


def drawn(start, layout, places=0):
    rng = random.Random(f"{start} {layout} {places}")
    problem, pages = worked(rng, start)
    return rng, problem, [laid_out(page, layout) for page in pages]


@pytest.mark.parametrize(("start", "layout"), WAYS)
def test_one_changed_number_is_a_slip_or_a_refusal(start, layout):
    rng, problem, tables = drawn(start, layout)
    r = checked(problem, tables)
    assert (r.slips, r.unchecked) == ([], [])
    for place in rng.sample(number_places(tables), 4):
        with suppress(sw.InputError):
            assert checked(problem, spoilt(tables, place, rng)).slips, place


@pytest.mark.parametrize(("start", "layout"), WAYS[::3])
def test_in_decimals_one_changed_number_is_never_confirmed(start, layout):
    rng, problem, tables = drawn(start, layout, 2)
    r = checked(problem, tables, 2)
    assert (r.slips, r.unchecked) == ([], [])
    for place in rng.sample(number_places(tables), 3):
        with suppress(sw.InputError):
            r = checked(problem, spoilt(tables, place, rng, is_rounded=True), 2)
            assert r.slips or [each.tableau for each in r.unchecked] == [place[0] + 1], place


@pytest.mark.parametrize("layout", ["costs", "costs and corner"])
def test_every_number_round_a_table_with_costs_is_checked(layout):
    rng, problem, tables = drawn("slack", layout)
    for place in number_places(tables):
        assert checked(problem, spoilt(tables, place, rng)).slips[0].tableau == place[0] + 1, place


@pytest.mark.parametrize("start", STARTS)
def test_one_dropped_term_of_a_dictionary_is_a_slip_or_a_refusal(start):
    rng, problem, tables = drawn(start, "dictionary")
    terms = [(k, i, j) for k, i, j in number_places(tables) if j > 2 and tables[k][i][j]]
    for k, i, j in rng.sample(terms, min(len(terms), 6)):
        lines = [line[:j] + line[j + 2 :] if at == i else line for at, line in enumerate(tables[k])]
        with suppress(sw.InputError):
            assert checked(problem, [*tables[:k], lines, *tables[k + 1 :]]).slips, (k, i, j)
