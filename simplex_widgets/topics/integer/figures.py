"""A search as matplotlib figures."""

from __future__ import annotations

from typing import Any

from simplex_widgets.core.errors import InputError

from .scene import search_scene
from .search import Search
from .tree import Tree
from .tree_markup import children_of, depth_first
from .tree_words import node_result, node_title

MOST_NODES = 63


def plot_search(search: Search, ax: Any) -> Any:
    from simplex_widgets.plot.figures import painted

    scene = search_scene(search)
    if scene is None:
        raise InputError(
            "The region and its whole points are drawn for two variables, and up to 30 constraints."
        )
    return painted(scene, ax)


def plot_tree(tree: Search, ax: Any) -> Any:
    from matplotlib import pyplot

    if not isinstance(tree, Tree) or len(tree.nodes) > MOST_NODES:
        raise InputError(f"A tree is drawn for branch and bound, with up to {MOST_NODES} nodes.")
    children = children_of(tree)
    leaves = [node.number for node in depth_first(tree) if node.number not in children]
    across = {number: float(k) for k, number in enumerate(leaves)}
    for node in reversed(tree.nodes):
        if below := children.get(node.number):
            across[node.number] = sum(across[child.number] for child in below) / len(below)
    depth = max(len(node.path) for node in tree.nodes)
    ax = ax or pyplot.figure(figsize=(1.5 * len(leaves) + 1, depth + 1), layout="constrained").add_subplot()
    for node in tree.nodes:
        x, y = across[node.number], -len(node.path)
        if node.parent is not None:
            ax.plot([across[node.parent], x], [y + 1, y], color="grey", linewidth=1, zorder=1)
        box = {"boxstyle": "round", "facecolor": ax.get_facecolor(), "edgecolor": "grey"}
        text = f"{node_title(node)}\n{node_result(tree, node)}"
        ax.text(x, y, text, ha="center", va="center", bbox=box, parse_math=False)
    ax.set(xlim=(-0.6, len(leaves) - 0.4), ylim=(-depth - 0.5, 0.5))
    ax.set_axis_off()
    return ax
