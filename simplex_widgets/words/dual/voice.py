"""The dual simplex method's words, under the names that every method has."""

from simplex_widgets.words.voice import Voice

from . import coaching, hints, rules, state, verdicts

DUAL_VOICE = Voice(
    invitation="Choose the row first: click its label to see its ratios. Then click the entry in the column that enters.",
    caption=lambda _: "dual simplex",
    faults={"dual_infeasible": "wrong sign", "dual_worsening": "looser"},
    no_start=state.no_start,
    explain=verdicts.explain,
    on_rule=rules.on_rule,
    ratio_test_title="Dual ratio test",
    ratio_test=verdicts.ratio_test,
    state=state.state,
    chosen=hints.chosen_row,
    ladder=hints.ladder,
    coaching=coaching.DUAL_COACHING,
)
