"""Every way in which a student could rightly work a problem. Seeds rest on this, so it must not change."""

from collections.abc import Iterator
from typing import NamedTuple

from simplex_widgets.core.simplex.method import Method
from simplex_widgets.core.tableau.phases import has_found_start, leftovers, phase_two
from simplex_widgets.core.tableau.tableau import Tableau


class Path(NamedTuple):
    tableaux: tuple[Tableau, ...]
    pivots: int = 0
    has_tie: bool = False
    has_zero_step: bool = False
    outcome: str | None = None


def every_path(start: Tableau, method: Method, rule: str | None, most: int) -> Iterator[Path | None]:
    """Each path to the first tableau that settles the problem.

    None stands for one that passes `most` pivots, or that comes to a tableau on which textbooks differ.
    """
    open_paths = [Path((start,))]
    while open_paths:
        path = open_paths.pop()
        t = path.tableaux[-1]
        if (leftovers(t) and not t.artificial_sum) or set(t.improving()) & set(t.form.artificials):
            yield None
        elif has_found_start(t):
            open_paths.append(path._replace(tableaux=(*path.tableaux, phase_two(t))))
        elif outcome := method.outcome(t):
            yield path._replace(outcome=outcome)
        elif path.pivots == most:
            yield None
        else:
            open_paths += _one_pivot_on(path, method, rule)


def _one_pivot_on(path: Path, method: Method, rule: str | None) -> Iterator[Path]:
    t = path.tableaux[-1]
    for chosen in t.negative or t.improving():
        test = method.ratio_test(t, chosen)
        assert test is not None
        for other in test.first:
            move = (chosen, other) if test.line == "column" else (other, chosen)
            if rule is None or method.verdict(t, *move, rule).follows_rule:
                yield Path(
                    (*path.tableaux, t.pivot(*move)),
                    path.pivots + 1,
                    path.has_tie or len(test.first) > 1,
                    path.has_zero_step or method.stalls(t, *move),
                )
