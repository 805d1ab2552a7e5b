"""Name a wrong step, and say why it is wrong without giving the right one."""

from typing import NamedTuple

from ..core.phases import has_found_start
from ..core.transposed import Transposed
from ..core.verdict import Verdict
from ..render import phrases as say
from ..render.explain_rules import called
from ..render.symbols import name, names


class Mistake(NamedTuple):
    """`kind` is what a class's summary counts."""

    kind: str
    why: str


def mistake_in(v: Verdict, is_settled: bool) -> Mistake | None:
    """`is_settled` if the tableau before the pivot gave the answer already."""
    t, x = v.before, name(v.entering)
    if v.after is None:
        cause = (
            f"{x} is basic already."
            if v.kind == "basic_column"
            else "Its entry is 0, and nothing divides by 0."
        )
        return Mistake("no possible pivot", cause)
    if v.lawful:
        if v.follows_rule is False and v.rule and v.rule.repeats:
            return Mistake(
                "not the rule's pivot", f"It is lawful, but it is not what {called(v.rule)} takes."
            )
        return None
    if is_settled:
        return Mistake(
            "pivoting past the end", "The tableau before it settles the problem. Look at it again."
        )
    if v.is_dual:
        return _dual_mistake(v)
    if t.has_objective and not has_found_start(t) and not t.gain_rate(v.entering) > 0:
        return Mistake(
            "column does not improve", f"There {say.rate(t, v.entering)}. Which sign improves in your layout?"
        )
    result = f"It makes {say.values(v.after, list(v.negative))}. " if v.negative else ""
    if v.entry < 0:
        return Mistake(
            "negative entry",
            f"{result}{_reading(v)}, so {name(v.leaving)} grows with {x} and cannot stop it.",
        )
    rows = [(a, b) for a, b in zip(t.column(v.entering), t.rhs, strict=True) if a > 0]
    own = t.rhs[t.row_of(v.leaving)]
    if v.negative and t.step(v.entering) == 0:
        return Mistake("zero ratio skipped", f"{result}A ratio of 0 counts.")
    if v.negative and own == min(b for _, b in rows):
        return Mistake("smallest right-hand side", f"{result}Compare the ratios, not the right-hand sides.")
    if v.negative and own / v.entry == max(b / a for a, b in rows):
        return Mistake("largest ratio", f"{result}Its ratio is the largest. Did you divide the wrong way up?")
    if v.negative:
        return Mistake("ratio not the smallest", f"{result}Do the ratio test again.")
    return Mistake("needless pivot", "It does not bring the method nearer to its end.")


def _dual_mistake(v: Verdict) -> Mistake:
    t = v.before
    if t.point[v.leaving] >= 0:
        return Mistake("row not negative", f"There {say.values(t, [v.leaving])}. Which rows need mending?")
    if v.entry > 0:
        return Mistake("positive entry", f"{_reading(v)}, so raising {name(v.entering)} only makes it worse.")
    assert v.after is not None
    result = f"It gives the reduced cost of {names(v.after.improving())} the wrong sign."
    if Transposed(t).step(v.leaving) == 0:
        return Mistake("zero ratio skipped", f"{result} A ratio of 0 counts.")
    return Mistake("ratio not the smallest", f"{result} Do the dual ratio test again, without the signs.")


def _reading(v: Verdict) -> str:
    """As an equation, because the entry's sign depends on the layout."""
    return f"The row reads {say.row_reads(v.before, v.leaving, v.entering)}"
