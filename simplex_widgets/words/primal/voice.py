"""The primal method's words, under the names that every method has."""

from simplex_widgets.words.voice import Voice

from . import coaching, hints, rules, state, verdicts

_PHASES = {"one": "Phase I", "two": "Phase II", "big-m": "Big-M"}

PRIMAL_VOICE = Voice(
    invitation="Click an entry to pivot on it: its column's variable enters the basis, and its row's leaves.",
    caption=lambda t: _PHASES.get(t.phase, ""),
    faults={"infeasible": "infeasible", "worsening": "worse"},
    no_start=state.no_start,
    explain=verdicts.explain,
    on_rule=rules.on_rule,
    ratio_test_title="Ratio test",
    ratio_test=lambda verdict, _: verdicts.ratio_test(verdict),
    state=state.state,
    chosen=hints.chosen_column,
    ladder=hints.ladder,
    coaching=coaching.PRIMAL_COACHING,
)
