"""What branch and bound says: of each move, of a wrong one, and as hints."""

from __future__ import annotations

from math import floor

from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.words.phrases import Explanation, position
from simplex_widgets.words.symbols import RELATIONS, listed, name, number, point

from . import words
from .search import BRANCH, CLOSE
from .tree import Branch, Node, Tree
from .whole import is_better, is_pure, rounded_bound

TASK = "Solve this by branch and bound. In each node, re-solve, and then branch or say why it closes."


def branch_text(branch: Branch) -> str:
    return f"{name(branch.variable)} {RELATIONS[branch.relation]} {number(branch.limit)}"


def node_title(node: Node) -> str:
    return f"{node.number}: {branch_text(node.branch)}" if node.branch else "0: the relaxation"


def node_result(tree: Tree, node: Node) -> str:
    """An open node's value shows once it is solved. Whether it is empty is the learner's to say."""
    if node.fate == "infeasible":
        return "infeasible"
    if node.objective is None:
        return "open" if node.fate == "open" else node.fate
    ending = {"whole": "whole ★" if node.number == tree.best_number else "whole", "branched": ""}.get(
        node.fate, node.fate
    )
    # With no objective there is no value to give, and the point stands in its place.
    result = number(node.objective) if tree.lp.has_objective else point(node.relaxation.tableau.coordinates)
    return f"{result}, {ending}" if ending else result


def chip(move: Move) -> str:
    what, argument = move
    return {BRANCH: f"branch on {name(argument)}", CLOSE: f"close: {argument}"}.get(what, f"node {argument}")


def on_move(before: Tree, move: Move, after: Tree) -> Explanation:
    if move[0] == BRANCH:
        return _branched(before, move[1], after)
    return _closed(before, move[1]) if move[0] == CLOSE else _arrived(after)


def _branched(before: Tree, variable: str, after: Tree) -> Explanation:
    value, x = before.here.fractional[variable], name(variable)
    low, (left, right) = floor(value), after.nodes[-2:]
    return Explanation(
        f"Node {left.number} has {x} ≤ {number(low)}, and node {right.number} has {x} ≥ {number(low + 1)}.",
        f"That cuts out the strip {number(low)} < {x} < {number(low + 1)}. It holds this optimum, "
        f"where {x} = {number(value)}, but no whole point.",
        "good",
    )


def _closed(tree: Tree, reason: str) -> Explanation:
    here, best, k = tree.here, tree.best, tree.at
    if reason == "infeasible":
        return Explanation(f"Node {k} is closed: it has no point at all.", words.no_point(here), "good")
    if reason == "no better":
        return Explanation(f"Node {k} is closed: it holds nothing better.", _no_better(tree), "good")
    if not tree.lp.has_objective:
        why = f"Any whole point will do, and {position(here.tableau)} is one."
        return Explanation(f"Node {k} is closed: its point is whole.", why, "good")
    if best is None:
        compared = "It is the first whole point, and so the best so far."
    elif tree.could_improve(here.value):
        compared = f"That beats {number(best.value)}, so it is the best so far."
    else:
        compared = f"That does not beat {number(best.value)}, so the best so far stays."
    return Explanation(
        f"Node {k} is closed: its optimum is whole{'' if is_pure(tree.lp) else ' where it must be'}.",
        f"Nothing in this node does better than {words.optimum(here)}. {compared}",
        "good",
    )


def _no_better(tree: Tree) -> str:
    assert tree.best is not None
    lp, value = tree.lp, tree.here.value
    if not lp.has_objective:
        return f"Any whole point will do, and we have {words.optimum(tree.best)} already."
    limit = f"No point in it does better than {words.z_is(lp, value)}"
    if tree.could_improve(value):
        limit += f". {words.why_rounded(lp)}, so none does better than {number(rounded_bound(lp, value))}"
    return f"{limit}, and we have {words.optimum(tree.best)} already."


def _arrived(tree: Tree) -> Explanation:
    node = tree.node
    if node.branch is None or node.relaxation.pivots or node.fate != "open":
        path = listed([branch_text(branch) for branch, _ in node.path])
        return Explanation(f"Node {node.number} has {path}." if path else "Node 0 is the relaxation.")
    branch, slack = node.path[-1]
    is_tightened = any(slack == earlier for _, earlier in node.path[:-1])
    how = (
        f"It replaces the looser limit, and keeps its slack {name(slack)}"
        if is_tightened
        else f"Its row has the new slack {name(slack)}"
    )
    return Explanation(
        f"Node {node.number} adds {branch_text(branch)} to node {node.parent}.",
        f"{how}, which is {number(node.relaxation.start.point[slack])}, because the old optimum breaks it.",
    )


def prompt(tree: Tree) -> Explanation:
    """What to do next, without saying which of the choices is right."""
    node, here = tree.node, tree.here
    if tree.is_done:
        said = words.answer(tree)
        return Explanation(said.headline, "Every node is closed, which proves it.", "good")
    if node.fate != "open":
        waiting = listed(list(map(str, tree.waiting)), "or")
        return Explanation("", f"Go on to node {waiting}.")
    if not here.tableau.is_feasible:
        return Explanation("", "Click an entry to make a dual pivot, or close the node if you can say why.")
    if not node.number:
        return Explanation("", "Branch on a variable, or close the node and say why. Or first try rounding.")
    return Explanation("", f"This node's optimum is {words.optimum(here)}. Branch, or close it and say why.")


def on_fault(tree: Tree, move: Move, fault: str) -> Explanation:
    here, k, x = tree.here, tree.at, name(move[1])
    if fault == "node not open":
        state = "has been branched" if tree.node.fate == "branched" else "is closed"
        return Explanation(f"Node {k} {state} already.", prompt(tree).body)
    if fault == "solved already":
        return words.SOLVED_ALREADY
    unsolved = f"Here {words.still_negative(here)}, so this tableau's point is not in the node."
    if move[0] == BRANCH:
        why = {
            "branched before solving": lambda: f"{unsolved} Re-solve it first.",
            "branched on an empty node": lambda: f"{unsolved} Look at that row: can any column raise it?",
            "branched on a continuous variable": lambda: (
                f"{x} need not be whole, so a strip of it may hold the best point."
            ),
            "branched on a whole value": lambda: _whole_value(tree, move[1]),
            "branched past the bound": lambda: (
                f"{_no_better(tree)} A child can do no better than its parent."
            ),
        }[fault]()
        return Explanation(f"Do not branch on {x} here.", why, "bad")
    if move[1] == "whole":
        why = (
            f"At {position(here.tableau)}, {words.not_whole(here)}." if here.tableau.is_feasible else unsolved
        )
        return Explanation(f"Node {k} has not given a whole point.", why, "bad")
    if move[1] == "infeasible":
        if here.tableau.is_feasible:
            return Explanation(
                f"Node {k} is feasible.",
                f"No right-hand side is negative, so {position(here.tableau)} is in it.",
                "bad",
            )
        why = f"Here {words.still_negative(here)}, but a column can still raise each negative row. Pivot on."
        return Explanation(f"This does not show that node {k} is empty.", why, "bad")
    return Explanation(f"This does not show that node {k} holds nothing better.", _may_be_better(tree), "bad")


def _whole_value(tree: Tree, variable: str) -> str:
    x, value = name(variable), tree.here.tableau.x[variable]
    return (
        f"{x} = {number(value)} is whole already. The child with {x} ≤ {number(value)} would still hold "
        f"{position(tree.here.tableau)}, so nothing would be gained."
    )


def _may_be_better(tree: Tree) -> str:
    if tree.best is None:
        return "No whole point has been found yet, so there is nothing to compare it with."
    lp, value = tree.lp, tree.here.value
    rounded = rounded_bound(lp, value)
    reach = f", or {number(rounded)} at a whole point" if is_better(lp, value, rounded) else ""
    return (
        f"Its bound is {words.z_is(lp, value)}{reach}. That beats the best so far, {number(tree.best.value)}."
    )


def hints(tree: Tree) -> list[str]:
    """For a node that needs no more pivots."""
    move, here = tree.advised_move(), tree.here
    if move is None or tree.node.fate != "open":
        return [
            "Every node is closed, so you have finished."
            if move is None
            else f"Pick an open node, such as node {move[1]}."
        ]
    if here.is_infeasible:
        return [
            "Look at the negative rows. Can a column raise each of them?",
            f"{words.no_point(here)} Close the node as infeasible.",
        ]
    ask = "Ask two things. Can this node beat the best whole point so far? Is its optimum whole?"
    if move[0] == BRANCH:
        return [
            ask,
            f"It may hold something better, and {words.not_whole(here)}.",
            f"Branch on {name(move[1])}.",
        ]
    seen = (
        f"Its optimum, {position(here.tableau)}, is whole where it must be."
        if move[1] == "whole"
        else _no_better(tree)
    )
    return [ask, seen, f"Close the node as {move[1]}."]
