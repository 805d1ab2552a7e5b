"""The answer of a solve."""

from dataclasses import replace

from simplex_widgets.core.simplex.solve import Solution

from . import phrases as say
from . import relaxation
from .phrases import Explanation, named_position
from .rules import cycling
from .symbols import counted, name, number


def summary(s: Solution) -> Explanation:
    said = _result(s)
    return replace(said, body="\n".join([said.body, *relaxation.note(s.lp, s.status)]))


def _result(s: Solution) -> Explanation:
    after = f"after {counted(len(s.moves), 'pivot')}"
    if s.status == "cycling":
        return cycling(s.cycle)
    if s.status == "stopped":
        return Explanation(
            f"Stopped {after}, with no answer yet.",
            "The steps are kept. Go on with solve(s.tableaux[-1], method=s.method).",
        )
    if s.objective is None:
        return Explanation(f"{say.outcome(s.status)}, {after}.", str(s.certificate))
    where = named_position(s.tableaux[-1])
    if not s.lp.has_objective:
        return Explanation(f"Feasible at {where}, {after}.", "There is no objective to improve.")
    return Explanation(
        f"Optimal {after}: {name(s.lp.objective_name)} = {number(s.objective)} at {where}.",
        str(s.certificate),
    )


def solution_text(s: Solution) -> str:
    said = summary(s)
    return f"{said.headline}\n{said.body}"
