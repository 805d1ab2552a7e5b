"""The sentences of the pictures."""

from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import MOST_WALLS, obstacle


def no_picture(region: Region, whose: str = "the problem") -> str | None:
    """Why the region cannot be drawn; None if it can."""
    reasons = {
        "dimensions": f"No picture: {whose} has {len(region.axes)} degrees of freedom, and 1 to 3 can be drawn.",
        "walls": f"No picture: {whose} has more than {MOST_WALLS} constraints and bounds.",
        "magnitude": f"No picture: {whose}'s numbers are too large or too small to draw.",
    }
    reason = obstacle(region)
    return reasons[reason] if reason else None
