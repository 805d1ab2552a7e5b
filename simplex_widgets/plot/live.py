"""A scene as the page gets it, with all that it can show over the scene with no call to Python."""

from collections.abc import Callable
from typing import TypedDict

from simplex_widgets.core.errors import InputError
from simplex_widgets.words.phrases import Tone

from .scene import Label, Point, Scene, Shape


class Preview(TypedDict):
    """Where a pivot would land."""

    move: list[str]
    shapes: list[Shape]
    text: str


class Target(TypedDict):
    """A point that can be clicked. `point` is its exact coordinates, which the click sends back."""

    at: Point
    text: str
    point: list[str]


class SliderStop(TypedDict):
    value: float
    shapes: list[Shape]
    text: str
    tone: Tone


class Slider(TypedDict):
    """With `runs_race`, its value is the step of the ratio test on show."""

    label: str
    stops: list[SliderStop]
    start: int
    runs_race: bool


class LiveScene(TypedDict):
    """A `Scene`'s fields, and the overlays. With no `box`, there is no picture, and `notes` say why."""

    axes: list[str]
    box: list[Point]
    description: str
    is_counted: bool
    has_origin: bool
    angles: list[float]
    move: list[Point]
    shapes: list[Shape]
    labels: list[Label]
    notes: list[str]
    previews: list[Preview]
    targets: list[Target]
    sliders: list[Slider]


def scene_or_reason(make: Callable[[], Scene]) -> Scene:
    """Where no picture can be drawn, an empty one that says why."""
    try:
        return make()
    except InputError as reason:
        return Scene([], [], str(reason), notes=[str(reason)])


def live(scene: Scene) -> LiveScene:
    return LiveScene(
        axes=scene.axes,
        box=scene.box,
        description=scene.description,
        is_counted=scene.is_counted,
        has_origin=scene.has_origin,
        angles=scene.angles,
        move=scene.move,
        shapes=scene.shapes,
        labels=scene.labels,
        notes=scene.notes,
        previews=[],
        targets=[],
        sliders=[],
    )
