"""A ratio test as a race: a bar for each number, which runs until that number reaches 0."""

from fractions import Fraction

from markupsafe import Markup

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.simplex.ratio_test import RatioTest, Runner
from simplex_widgets.geometry.view import LARGEST
from simplex_widgets.words.symbols import name
from simplex_widgets.words.voice import RaceWords
from simplex_widgets.words.working import on_runner

from .markup import tag

MOST_BARS = 5
# A ratio more than this many times the step runs off the end of its track.
LONGEST = 4


def race_html(test: RatioTest, words: RaceWords, taken: str | None = None) -> Markup:
    """`taken` is the variable at which the learner stopped. The page moves `--reached` as the point moves."""
    ratios = {r.variable: r.ratio for r in test.runners if r.ratio is not None and r.room >= 0}
    step = ratios.get(taken or "")
    decisive = step or min(filter(None, ratios.values()), default=ONE)
    end = max((ratio for ratio in ratios.values() if ratio <= LONGEST * decisive), default=ONE) or ONE
    lanes = [
        _lane(
            runner, ratios.get(runner.variable), end, step, on_runner(runner, test, taken, words), test, taken
        )
        for runner in _worth_showing(test, taken)
    ]
    others = len(test.runners) - len(lanes)
    return tag(
        "div",
        tag("div", words.title.format(chosen=name(test.chosen)), class_="sw-race-title"),
        tag("div", lanes, class_="sw-lanes"),
        tag("div", f"… and {others} more", class_="sw-race-title") if others else None,
        class_="sw-race",
        data_end=float(end) if 1 / LARGEST < end < LARGEST else None,
        data_step=None if step is None else _share(step, end),
    )


def _worth_showing(test: RatioTest, taken: str | None) -> list[Runner]:
    def rank(runner: Runner) -> tuple[bool, bool, Fraction]:
        return runner.variable != taken, runner.ratio is None, runner.ratio or ZERO

    kept = sorted(test.runners, key=rank)[:MOST_BARS]
    return [runner for runner in test.runners if runner in kept]


def _lane(
    runner: Runner,
    ratio: Fraction | None,
    end: Fraction,
    step: Fraction | None,
    fate: str,
    test: RatioTest,
    taken: str | None,
) -> Markup:
    styles = {
        "sw-lane": True,
        "sw-idle": ratio is None,
        "sw-first": runner.variable in test.first,
        "sw-taken": runner.variable == taken,
        "sw-overrun": ratio is not None and step is not None and ratio < step,
        "sw-far": ratio is not None and ratio > end,
    }
    return tag(
        "div",
        tag("span", name(runner.variable)),
        tag("span", class_="sw-track", aria_hidden="true"),
        tag("span", fate, class_="sw-fate"),
        class_=" ".join(style for style, applies in styles.items() if applies),
        style=None if ratio is None else f"--zero:{_share(ratio, end)}",
        data_basic=runner.variable if test.line == "column" else None,
    )


def _share(value: Fraction, end: Fraction) -> float:
    return round(float(min(value / end, ONE + ONE / 50)), 4)
