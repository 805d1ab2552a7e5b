"""Name a wrong step, and say why it is wrong without giving the right one."""

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.words.rules import called
from simplex_widgets.words.symbols import name
from simplex_widgets.words.voice import Mistake


def mistake_in(v: Verdict[Basis], is_settled: bool) -> Mistake | None:
    """`is_settled` if the tableau before the pivot gave the answer already."""
    x = name(v.entering)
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
    return v.method.voice.coaching.mistake(v)
