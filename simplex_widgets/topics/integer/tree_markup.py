"""The tree, as lines of text, as HTML, and as a part of an export."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup

from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import DrawnTree, NodeState, TreeNode
from simplex_widgets.render.tree import boxes_as_tree
from simplex_widgets.words.phrases import position
from simplex_widgets.words.symbols import name, point

from .search import GO_TO
from .tree import Node, Tree
from .tree_words import node_result, node_title


def children_of(tree: Tree) -> dict[int | None, list[Node]]:
    children: dict[int | None, list[Node]] = {}
    for node in tree.nodes:
        children.setdefault(node.parent, []).append(node)
    return children


def depth_first(tree: Tree) -> Iterator[Node]:
    children, waiting = children_of(tree), [tree.nodes[0]]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += reversed(children.get(node.number, []))


def tree_lines(tree: Tree) -> list[str]:
    return [
        f"{'· ' * len(node.path)}Node {node_title(node)}. {_at(tree, node)}{node_result(tree, node)}"
        for node in depth_first(tree)
    ]


def _at(tree: Tree, node: Node) -> str:
    return f"{point(node.x.values())} gives " if node.x and tree.lp.has_objective else ""


def drawn_tree(tree: Tree) -> DrawnTree:
    def drawn(node: Node) -> TreeNode:
        lines = [node_result(tree, node)]
        if node.x and tree.lp.has_objective:
            lines = [position(node.relaxation.tableau), f"{name(tree.lp.objective_name)} = {lines[0]}"]
        return TreeNode(node.parent, f"Node {node_title(node)}", lines, _state(node))

    return DrawnTree(list(map(drawn, tree.nodes)))


def _state(node: Node) -> NodeState:
    return "open" if node.fate == "open" else "branched" if node.fate == "branched" else "closed"


def tree_html(tree: Tree, action: str = "") -> Markup:
    """With an `action`, each node is a button that sends the move to it."""

    def box(node: Node) -> Markup:
        text = [tag("b", node_title(node)), " ", tag("span", node_result(tree, node))]
        style = f"sw-node sw-{_state(node)}"
        if not action:
            return tag("div", text, class_=style)
        return tag(
            "button",
            text,
            type="button",
            class_=style,
            data_action=action,
            data_what=GO_TO,
            data_name=node.number,
            aria_current="true" if node.number == tree.at else None,
            title=_at(tree, node).removesuffix(" gives ") or None,
        )

    parents = [node.parent for node in tree.nodes]
    return boxes_as_tree(parents, list(map(box, tree.nodes)), has_own_style=not action)
