"""A run of either method, move by move: for a widget's message, for export, and as a solution's own display."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.method import method_named
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.render.blocks import said_html, side_by_side, styled
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Heading, Part
from simplex_widgets.widgets.kit.stills import stills
from simplex_widgets.words.phrases import Explanation, named_position, sentences
from simplex_widgets.words.symbols import constraint, counted, name, number

from . import cut_words, tree_words, words
from .cuts import Cutting
from .scene import search_scene
from .search import AT_ONCE, BRANCH, CLOSE, CUT, GO_TO, TO_GREATEST, Search, is_pivot
from .tree import Tree
from .tree_markup import drawn_tree, tree_html, tree_lines

if TYPE_CHECKING:
    from .solve import IntegerSolution

MOST_SHOWN = 31
SET_ASIDE = (
    "The relaxation is unbounded, so the objective is set aside, and the search is for any whole point. "
    "If there is one, the problem is unbounded too."
)


def words_of(search: Search) -> Any:
    """Both modules have `chip`, `on_move`, `on_fault` and `prompt`."""
    return tree_words if isinstance(search, Tree) else cut_words


def on_move(before: Search, move: Move, after: Search, layout: Layout = STANDARD) -> Explanation:
    if is_pivot(move):
        dual = method_named("dual")
        return dual.voice.explain(dual.judge(before.here.tableau, *move), layout, True)
    said: Explanation = (
        words.re_solved(before.here, after.here)
        if move == AT_ONCE
        else words_of(after).on_move(before, move, after)
    )
    return said


def on_fault(search: Search, move: Move, fault: str, layout: Layout = STANDARD) -> Explanation:
    if fault == "wrong pivot":
        dual = method_named("dual")
        return dual.voice.explain(dual.judge(search.here.tableau, *move), layout, False)
    said: Explanation = words_of(search).on_fault(search, move, fault)
    return said


def chip(search: Search, move: Move) -> str:
    if is_pivot(move):
        return f"{name(move[0])} in, {name(move[1])} out"
    if move == TO_GREATEST:
        return "to the greatest optimum"
    return "re-solve" if move == AT_ONCE else str(words_of(search).chip(move))


def told(given: LP, first: Search, moves: Iterable[Move]) -> Iterator[Part]:
    """Every tableau, with why each step was taken."""
    search = first
    rounded = "" if given.bounds == first.lp.bounds else ", with its bounds rounded"
    yield Heading("Node 0" if isinstance(search, Tree) else f"The relaxation{rounded}")
    yield search.here.tableau
    yield words.no_point(search.here) if search.here.is_infeasible else str(words.on_root(given, search.here))
    yield from map(str, filter(None, [cut_words.on_rule(first)]))
    for move in moves:
        pivots = search.here.solved().pivots[len(search.here.pivots) :] if move == AT_ONCE else [move]
        for each in pivots:
            before, search = search, search.after(each)
            yield from _step(before, each, search)
    if isinstance(search, Tree):
        yield drawn_tree(search)


def _step(before: Search, move: Move, after: Search) -> Iterator[Part]:
    if move[0] == GO_TO:
        yield Heading(f"Node {move[1]}")
    if move[0] == CUT and isinstance(after, Cutting):
        cut = after.cuts[-1]
        yield Heading(f"Cut {len(after.cuts)}")
        yield f"{cut_words.row_text(cut)} {cut_words.on_split(cut)}"
    if is_pivot(move):
        yield f"A dual pivot: {chip(after, move)}."
    else:
        yield str(on_move(before, move, after))
    if move[0] not in (BRANCH, CLOSE):
        yield after.here.tableau


def told_solution(s: IntegerSolution) -> Iterator[Part]:
    yield s.lp
    if scaling := cut_words.scaling(s.lp, s.stages[0][0].lp):
        yield str(scaling)
    if s.relaxation.status == "unbounded":
        yield SET_ASIDE
    by_cuts = (
        next((k for k, move in enumerate(s.moves) if move[0] == BRANCH), len(s.moves))
        if len(s.stages) > 1
        else None
    )
    yield from told(s.lp, s.stages[0][0], s.moves[:by_cuts])
    if len(s.stages) > 1:
        yield "Cuts have not settled it, so we go on by branch and bound."
        yield from told(s.lp, s.stages[1][0], s.moves[by_cuts:])
    yield Heading("Answer")
    yield str(summary(s))


def summary(s: IntegerSolution) -> Explanation:
    outcome = _outcome(s)
    is_set_aside = s.relaxation.status == "unbounded" and s.status != "unbounded"
    rule = "The cuts follow Gomory's lexicographic rule." if cut_words.on_rule(s.stages[0][0]) else ""
    return Explanation(outcome.headline, sentences(SET_ASIDE if is_set_aside else "", outcome.body, rule))


def _outcome(s: IntegerSolution) -> Explanation:
    counts = [counted(len(s.cuts), "cut")] * (s.method == "gomory") + [counted(len(s.nodes), "node")] * bool(
        s.nodes
    )
    after, last = f"after {' and '.join(counts)}", s.stages[-1][1]
    at = named_position(last.best.tableau) if last.best else ""
    if s.status == "unbounded":
        return Explanation(
            f"Unbounded, {after}.",
            f"The relaxation is unbounded, and with the objective set aside the search found a whole point: {at}.",
        )
    if s.status == "infeasible":
        why = (
            "Even the relaxation is."
            if s.relaxation.status == "infeasible"
            else "The region holds no whole point."
        )
        return Explanation(f"Infeasible, {after}.", why)
    best = f"{words.z_is(s.lp, s.objective)} at {at}" if s.objective is not None else ""
    if s.status == "optimal":
        assert s.relaxation.objective is not None
        return Explanation(
            f"Optimal {after}: {best}.", f"The relaxation has {words.z_is(s.lp, s.relaxation.objective)}."
        )
    found = f"The best whole point so far has {best}." if best else "No whole point has been found."
    bound = "" if s.bound is None else f" None does better than {number(s.bound)}."
    return Explanation(f"Stopped {after}, with no answer yet.", found + bound)


def _steps(s: IntegerSolution) -> list[str]:
    cuts = [f"Cut {k}: {constraint(s.lp, cut_words.plain_cut(cut))}" for k, cut in enumerate(s.cuts, 1)]
    return cuts if len(cuts) <= MOST_SHOWN and not s.nodes else []


def integer_text(s: IntegerSolution) -> str:
    said, last = summary(s), s.stages[-1][1]
    lines = tree_lines(last) if isinstance(last, Tree) and len(last.nodes) <= MOST_SHOWN else _steps(s)
    return "\n".join([said.headline, said.body, *lines])


def integer_html(s: IntegerSolution) -> Markup:
    last = s.stages[-1][1]
    steps = (
        tree_html(last)
        if isinstance(last, Tree) and len(last.nodes) <= MOST_SHOWN
        else [tag("p", line) for line in _steps(s)]
    )
    scene = search_scene(last) if len(s.moves) <= 4 * MOST_SHOWN else None
    return styled(
        side_by_side(
            tag("div", said_html(summary(s)), steps, class_="sw-told"), stills([scene] if scene else [])
        )
    )
