"""What a saved page holds in place of Python. tools/write_wire_types.py gives the page these types too."""

from typing import TypedDict

from simplex_widgets.plot.live import LiveScene
from simplex_widgets.widgets.kit.wire import Area, Arrangement
from simplex_widgets.words.phrases import Tone


class Shown(TypedDict):
    """What the board drew after one click. Markup and the scene are given by their numbers in the `Recording`."""

    areas: dict[Area, int]
    status: int
    tone: Tone
    # With none, the picture stays as it was.
    scene: int | None


class RecordedStep(TypedDict):
    """A step to the basis numbered `to`. The change to Phase II has no `move`, and its own order of `columns`."""

    to: int
    move: list[str]
    label: str
    columns: list[str]
    shown: Shown
    before: Shown
    # The message with all of a row's arithmetic, by its variable.
    workings: dict[str, int]


class RecordedBasis(TypedDict):
    """Its answers go by a click's key: its action and its data, joined by line breaks."""

    steps: dict[str, RecordedStep]
    # What a click shows without moving.
    asides: dict[str, Shown]
    # The pivot that a click in the picture makes.
    shortcuts: dict[str, str]
    hints: list[Shown]
    # The key of the rule's next step, if it has one.
    next: str | None


class Recording(TypedDict):
    markup: dict[str, str]
    scenes: dict[str, LiveScene]
    bases: list[RecordedBasis]
    rows: list[str]
    walk: list[RecordedStep]
    drawers: dict[str, int]
    arrangement: Arrangement
    size: str
    # What to say to a click that is not held, if any is not.
    limit: int | None
