"""What homework says to a student. The words that depend on the method are in its voice."""

from simplex_widgets.words.phrases import Explanation

GIVE_VALUES = "If it is optimal, read these off the tableau beside you. Write a fraction as 3/2."
DIFFER_FROM_CELL = "These differ from the moves in the cell. Copy them there, or a restart loses them."
HOW_TO_KEEP = (
    "A restart loses your clicks. To keep them, paste this line at the top of the cell, "
    "and add moves=moves inside the widget's brackets."
)


def on_claim_from_outside(claim: object, outcome: str | None) -> Explanation:
    """The method cannot start where this walk did, so only its end can be judged."""
    unmarked = "The method cannot start from the first tableau, so your pivots are not marked."
    if claim == outcome:
        return Explanation(
            "Well done.", f"The last tableau proves that the problem is {claim}. {unmarked}", "good"
        )
    return Explanation("Not right yet.", f"The last tableau does not prove that. {unmarked}", "bad")
