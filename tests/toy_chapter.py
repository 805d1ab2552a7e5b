"""A whole chapter with no tableau, written outside the package: Euclid's algorithm, by subtraction."""

from dataclasses import dataclass, field
from fractions import Fraction

from simplex_widgets import InputError
from simplex_widgets.core.history import History
from simplex_widgets.homework.dice import Dice, key_of
from simplex_widgets.homework.mark import Mark
from simplex_widgets.homework.question import Question
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Table
from simplex_widgets.widgets.kit.actions import action
from simplex_widgets.widgets.kit.controls import button, row
from simplex_widgets.widgets.kit.steps_page import StepsPage
from simplex_widgets.widgets.kit.steps_widget import StepsWidget
from simplex_widgets.widgets.kit.work import Work
from simplex_widgets.widgets.kit.work_file import WorkFile, fingerprint_of
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.voice import Mistake

SIDES = ("left", "right")


def reduced(pair, side):
    if side not in SIDES:
        raise InputError(f"{side!r} is no side.")
    a, b = pair
    return (a - b, b) if side == "left" else (a, b - a)


def next_side(pair):
    return None if pair[0] == pair[1] or min(pair) <= 0 else SIDES[pair[0] < pair[1]]


def right_sides(pair):
    side = next_side(pair)
    return [side, *right_sides(reduced(pair, side))] if side else []


@dataclass(frozen=True)
class Subtractions(Work):
    sides: list = field(default_factory=list)


class EuclidPage(StepsPage):
    def __init__(self, pair, setting=None):
        self.pairs, self.setting, self.is_hinting = History((None, pair)), setting, False
        self.start = pair

    history = property(lambda self: self.pairs)
    moves = property(lambda self: [side for side, _ in self.pairs.walk[1:]])
    file = property(lambda self: WorkFile(Subtractions, fingerprint_of("euclid", self.start)))
    pair = property(lambda self: self.pairs.now[1])
    can_step = property(lambda self: next_side(self.pair) is not None)
    offers_step = property(lambda self: self.setting is None)

    @action(is_perishable=True)
    def subtract(self, data):
        self.pairs.append((data["side"], reduced(self.pair, data["side"])))

    def perform(self, action, data):
        self.is_hinting = False
        return super().perform(action, data)

    def give_hint(self):
        self.is_hinting = True

    def take_step(self):
        if self.can_step:
            self.subtract.run(self, {"side": next_side(self.pair)})

    def step_label(self, position):
        return str(self.pairs.steps[position][1])

    def work(self):
        return Subtractions(self.moves)

    def show(self, work):
        self.pairs.clear()
        for side in work.sides:
            self.subtract.run(self, {"side": side})

    def said(self):
        if self.is_hinting:
            return [Explanation("Hint.", "Reduce the larger.")]
        task = "Subtract until the two are equal."
        return [self.setting.opening(task) if self.setting else Explanation("Your move.", task)]

    def areas(self):
        buttons = [button(str(n), self.subtract, side=side) for n, side in zip(self.pair, SIDES, strict=True)]
        return {"title": tag("strong", "Euclid's algorithm"), "tableau": row(buttons)}

    def export_parts(self, layout):
        yield Table(SIDES, [list(map(Fraction, pair)) for _, pair in self.pairs.walk])


class EuclidWidget(StepsWidget):
    """Find a greatest common divisor."""

    def __init__(self, a, b):
        super().__init__(EuclidPage((a, b)))


class EuclidExercise(Question):
    work_type = Subtractions

    def __init__(self, a, b):
        self.pair = a, b

    @property
    def fingerprint(self):
        return fingerprint_of("euclid", self.pair)

    def export_parts(self, layout):
        yield "Find the greatest common divisor of {} and {}.".format(*self.pair)

    def key_parts(self, layout):
        yield right_sides(self.pair)

    def described(self, work):
        return f"{len(work.sides)} subtractions"

    def page(self, setting):
        return EuclidPage(self.pair, setting)

    def mark_work(self, work):
        right = right_sides(self.pair)
        for done, side in enumerate(right):
            if work.sides[done : done + 1] != [side]:
                kind = "reduced the smaller" if work.sides[done:] else "stopping early"
                return Mark(Fraction(done, len(right)), Mistake(kind, f"Look at subtraction {done + 1}."))
        if work.sides != right:
            return Mark(Fraction(1, 2), Mistake("past the end", "The two were equal already."))
        return Mark(Fraction(1))


def random_euclid(student):
    factor = Dice(key_of(student)).pick(range(2, 30))
    return EuclidExercise(5 * factor, 3 * factor)
