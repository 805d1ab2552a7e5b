"""Find room for labels on a matplotlib figure, in points. The page does the same in static/labels.js."""

import heapq
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from matplotlib.path import Path

from .scene import Label

_WAYS = np.radians([45, 135, -45, -135, 0, 180, 90, -90, 20, 160, -20, -160])
_NEAR, _FAR = (0,), (0, 14, 30, 50, 75, 105)
_MOST_OPTIONAL_COST = 14
_ON_FACE_BONUS = 25


class LabelPlace(NamedTuple):
    """The label's middle is `offset` from the spot numbered `spot`, and it is turned by `angle` degrees."""

    cost: float
    spot: int
    offset: Any
    angle: float = 0
    has_leader: bool = False


class Room:
    """`frame` is the lower left and upper right corner of where labels may go."""

    def __init__(self, frame: Any) -> None:
        self.frame = frame
        self._marks, self._weights = np.empty((0, 2)), np.empty(0)
        self._boxes: list[Any] = []

    def avoid(self, points: Any, weight: float) -> None:
        if weight:
            self._marks = np.vstack([self._marks, points])
            self._weights = np.append(self._weights, [weight] * len(points))

    def take(self, label: Label, half: Any, spots: Any, line: Any, face: Any) -> LabelPlace | None:
        """The best place for a text of twice the size `half`. It never overlaps another, or leaves the frame."""
        places = [*_on_face(half, spots, face), *_along(half, spots, line), *_around(label, half, spots)]
        for place in self._best_first(places, half, spots):
            middle, turn = spots[place.spot] + place.offset, np.radians(place.angle)
            reach = np.abs([[np.cos(turn), np.sin(turn)], [np.sin(turn), np.cos(turn)]]) @ half
            box = np.array([middle - reach, middle + reach])
            if label.get("optional") and self._covered(middle, half, 0) > _MOST_OPTIONAL_COST:
                return None
            if self._is_free(box):
                self._boxes.append(box)
                return place
        return None

    def _best_first(self, places: list[LabelPlace], half: Any, spots: Any) -> Iterator[LabelPlace]:
        """What a place covers only adds to its cost, so that is worked out only once the place could be the best."""
        queue = sorted((place.cost, k, False) for k, place in enumerate(places))
        while queue:
            cost, k, is_whole_cost = heapq.heappop(queue)
            place = places[k]
            if is_whole_cost:
                yield place
            else:
                cost += self._covered(spots[place.spot] + place.offset, half, place.angle)
                heapq.heappush(queue, (cost, k, True))

    def _is_free(self, box: Any) -> bool:
        is_inside = (box[0] >= self.frame[0]).all() and (box[1] <= self.frame[1]).all()
        return bool(is_inside) and not any(
            (box[0] < other[1]).all() and (other[0] < box[1]).all() for other in self._boxes
        )

    def _covered(self, middle: Any, half: Any, angle: float) -> float:
        away = self._marks - middle
        if angle:
            cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
            away = away @ np.array([[cos, -sin], [sin, cos]])
        # A point's mark is wider than a line.
        clearance = np.where(self._weights > 5, 0.9 * half[1], 1)[:, None]
        return float(self._weights[(np.abs(away) < half + clearance).all(axis=1)].sum())


def _along(half: Any, spots: Any, line: Any) -> Iterator[LabelPlace]:
    """On either side of a line that is long enough, reading from left to right or upwards."""
    if len(line) != 2 or (length := np.hypot(*(line[1] - line[0]))) < 2 * half[0]:
        return
    way = (line[1] - line[0]) / length
    way = -way if (round(way[0], 6), way[1]) < (0, 0) else way
    ends = sorted(line @ way)
    for rank, spot in enumerate(spots):
        slide = np.clip(spot @ way, ends[0] + half[0], ends[1] - half[0]) - spot @ way
        for side in (1, -1):
            offset = way * slide + side * (half[1] + 2) * np.array([-way[1], way[0]])
            angle = float(np.degrees(np.arctan2(way[1], way[0])))
            yield LabelPlace(0.4 * rank + (side < 0) * 0.2, rank, offset, angle)


def _on_face(half: Any, spots: Any, corners: Any) -> Iterator[LabelPlace]:
    """On a face that holds the whole text: level, or else along one of its edges."""
    if not len(corners):
        return
    edges = np.roll(corners, 1, axis=0) - corners
    for angle in [0, *((np.arctan2(edges[:, 1], edges[:, 0]) + np.pi / 2) % np.pi - np.pi / 2)]:
        cos, sin = np.cos(angle), np.sin(angle)
        reaches = half * [[1, 1], [1, -1], [-1, 1], [-1, -1]] @ np.array([[cos, sin], [-sin, cos]])
        for rank, spot in enumerate(spots):
            if Path(corners).contains_points(spot + reaches).all():
                yield LabelPlace(
                    3 * abs(angle) + 0.2 * rank - _ON_FACE_BONUS, rank, np.zeros(2), float(np.degrees(angle))
                )


def _around(label: Label, half: Any, spots: Any) -> Iterator[LabelPlace]:
    # Beside a line, a level text could be taken for another line's, so it stands off with a leader.
    base, distances = (9, _FAR[1:]) if label.get("along") else (0, _FAR)
    for rank in range(min(len(spots), 5)):
        for further in _NEAR if label.get("optional") else distances:
            for k, angle in enumerate(_WAYS):
                way = np.array([np.cos(angle), np.sin(angle)])
                offset = way * (label["gap"] + further) + np.clip(way * 1.5, -1, 1) * half
                has_leader = further > 0 or "face" in label
                yield LabelPlace(
                    base + 1 + 0.25 * further + 0.02 * k + 0.2 * rank, rank, offset, 0, has_leader
                )
