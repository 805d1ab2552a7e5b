"""The dual simplex method's words, under the names that every method has."""

from simplex_widgets.words.voice import RaceWords, Voice

from . import coaching, hints, rules, state, verdicts

DUAL_VOICE = Voice(
    invitation=state.invitation,
    caption=lambda _: "Dual simplex",
    faults={"dual_infeasible": "wrong sign", "dual_worsening": "looser"},
    no_start=state.no_start,
    explain=verdicts.explain,
    on_rule=rules.on_rule,
    race=RaceWords(
        "The dual ratio test for row {chosen}: whose reduced cost reaches 0 first?",
        "lowers {chosen}, so no ratio",
        "no effect on {chosen}",
        "wrong sign already",
    ),
    state=state.state,
    chosen=hints.chosen_row,
    ladder=hints.ladder,
    coaching=coaching.DUAL_COACHING,
)
