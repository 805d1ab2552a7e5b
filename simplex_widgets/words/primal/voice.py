"""The primal method's words, under the names that every method has."""

from simplex_widgets.words.voice import RaceWords, Voice

from . import coaching, hints, rules, state, verdicts

_PHASES = {"one": "Phase I", "two": "Phase II", "big-m": "Big-M"}

PRIMAL_VOICE = Voice(
    invitation=state.invitation,
    caption=lambda t: _PHASES.get(t.phase, ""),
    faults={"infeasible": "infeasible", "worsening": "worse"},
    no_start=state.no_start,
    explain=verdicts.explain,
    on_rule=rules.on_rule,
    race=RaceWords(
        "The ratio test: as {chosen} rises from 0, which reaches 0 first?",
        "grows, so no limit",
        "stays, so no limit",
        "negative already",
    ),
    state=state.state,
    chosen=hints.chosen_column,
    ladder=hints.ladder,
    coaching=coaching.PRIMAL_COACHING,
)
