"""A page of feedback for each student, and one on the whole class that names nobody."""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import partial

from markupsafe import Markup

from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.homework.help_words import RIGHT_ALONE, RIGHT_HELP_UNKNOWN, RIGHT_WITH_HELP
from simplex_widgets.homework.mark import Mark, StoppingPoint
from simplex_widgets.render.blocks import side_by_side, styled
from simplex_widgets.render.markup import Content, joined, tag

from . import words
from .results import MarkedAnswer, Result
from .tables import points, total

_STYLE = Markup(
    "body{max-width:62em;margin:1.2em auto;padding:0 1em;font:16px/1.4 system-ui,sans-serif}"
    "h1{margin:0;font-size:1.5em}h2{margin:.8em 0 .3em;font-size:1.15em}"
    ".halves{display:grid;grid-template-columns:repeat(auto-fit,minmax(22em,1fr));gap:0 2.5em}"
    ".chart{width:100%}.chart th{width:45%;font-weight:400;text-align:left}"
    ".bar{display:inline-block;height:1em;margin-right:.4em;background:#0072b2;vertical-align:middle}"
    ".outcomes{width:100%;border-collapse:collapse}.outcomes tr{border-bottom:1px solid #ccc}"
    ".outcomes th,.outcomes td{padding:.15em .4em;text-align:right}"
    ".outcomes thead th{font-size:.85em;font-weight:400;vertical-align:bottom}"
    ".outcomes tr>:first-child{padding-left:0;text-align:left}"
    "p,pre{overflow-wrap:anywhere}pre{white-space:pre-wrap}summary{margin-top:.6em;cursor:pointer}"
)


def _page(title: str, *content: Content) -> str:
    head = joined(tag("meta", charset="utf-8"), tag("title", title), tag("style", _STYLE))
    return "<!doctype html>\n" + str(tag("html", head, styled(tag("h1", title), content), lang="en"))


def feedback_page(result: Result, title: str, most: Fraction, layout: Layout) -> str:
    each = most / len(result.answers)
    return _page(
        f"{title}: {result.student.id}",
        tag("p", tag("strong", _headline(result, most))),
        [tag("p", flag.why) for flag in result.flags],
        [
            _on_answer(name, answer, each, layout)
            for name, answer in result.answers.items()
            if not result.is_held
        ],
    )


def _headline(result: Result, most: Fraction) -> str:
    if result.is_held:
        return words.HELD
    return total(result, most) if result.is_marked else words.NO_TOTAL


def _on_answer(name: str, answer: MarkedAnswer, most: Fraction, layout: Layout) -> Markup:
    mark, exercise, work = answer.mark, answer.exercise, answer.work
    stop = mark.stopped_at if mark.mistake else None
    working = tag("div", _drawn(stop.for_student, layout), class_="sw-told") if stop else None
    earned = words.TO_BE_MARKED if mark.is_held else words.out_of(points(answer.share * most), points(most))
    return joined(
        tag("h2", f"{name}: {earned}", None if mark.mistake else f" ({answer.outcome})"),
        tag("p", answer.feedback),
        side_by_side(_drawn(partial(exercise.recalled, work), layout), working) if exercise else None,
    )


def _drawn(draw: Callable[[Layout], Markup], layout: Layout) -> Markup:
    """Odd work may not be fit to draw, and that must not stop the other pages."""
    try:
        return draw(layout)
    except Exception:
        return tag("p", words.NOT_SHOWN)


def class_page(results: list[Result], title: str, layout: Layout) -> str:
    answers = [(name, answer) for result in results for name, answer in result.answers.items()]
    marked = [(name, answer.mark) for name, answer in answers if answer.exercise and not answer.mark.is_held]
    to_judge = Counter(name for result in results for name in result.to_judge)
    count = sum(result.is_marked for result in results)
    kinds = Counter(mark.mistake.kind for _, mark in marked if mark.mistake)
    charts = [
        tag("h2", "Answers"),
        _outcomes(answers),
        tag("h2", "First mistakes"),
        _chart(kinds.most_common(), max(kinds.values())) if kinds else tag("p", words.NO_MISTAKES),
    ]
    step = [tag("h2", "Where most went wrong"), _commonest_step(marked, layout)]
    return _page(
        title,
        tag("p", words.handed_in(count, len(results))),
        [tag("p", tag("strong", words.left_to_judge(*each))) for each in to_judge.items()],
        tag("div", tag("div", charts), tag("div", step), class_="halves"),
    )


def _outcomes(answers: list[tuple[str, MarkedAnswer]]) -> Markup:
    """Each question's row counts every student once."""
    counts = Counter((name, answer.outcome) for name, answer in answers)
    seen = {outcome for _, outcome in counts}
    rare = {RIGHT_HELP_UNKNOWN, words.TO_JUDGE} - seen
    order = (
        RIGHT_ALONE,
        RIGHT_WITH_HELP,
        RIGHT_HELP_UNKNOWN,
        words.NOT_RIGHT,
        words.TO_JUDGE,
        words.NO_ANSWER,
    )
    columns = [outcome for outcome in order if outcome not in rare]
    heading = tag("tr", [tag("th", title, scope="col") for title in ("question", *columns)])
    rows = [
        tag("tr", tag("th", name, scope="row"), [tag("td", str(counts[name, each])) for each in columns])
        for name in dict.fromkeys(name for name, _ in answers)
    ]
    return tag("table", tag("thead", heading), tag("tbody", rows), class_="outcomes")


def _chart(counts: list[tuple[str, int]], most: int) -> Markup:
    def bar(count: int) -> Markup:
        return tag("td", tag("span", class_="bar", style=f"width:{80 * count // most}%"), str(count))

    return tag(
        "table", [tag("tr", tag("th", label, scope="row"), bar(n)) for label, n in counts], class_="chart"
    )


def _commonest_step(marked: list[tuple[str, Mark]], layout: Layout) -> Markup:
    steps: dict[tuple[str, str], list[tuple[str, StoppingPoint]]] = {}
    for name, mark in marked:
        if mark.mistake and (stop := mark.stopped_at) and stop.is_on_the_way:
            steps.setdefault((name, stop.place), []).append((mark.mistake.kind, stop))
    if not steps:
        others = Counter((name, mark.mistake.kind) for name, mark in marked if mark.mistake)
        return tag("p", words.commonest(*others.most_common(1)[0]) if others else words.NO_WRONG_STEP)
    (name, place), cases = max(steps.items(), key=lambda step: len(step[1]))
    kinds, alike = Counter(kind for kind, _ in cases), Counter(stop.numbers for _, stop in cases)
    _, stop = max(cases, key=lambda case: (alike[case[1].numbers], kinds[case[0]]))
    return joined(
        tag("p", words.most_went_wrong(name, place, len(cases), alike[stop.numbers])),
        _drawn(stop.for_class, layout),
    )
