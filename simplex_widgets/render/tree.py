"""A tree drawn with lines in text, with boxes in HTML, and with TikZ in LaTeX."""

from collections import deque
from collections.abc import Iterator, Sequence
from textwrap import wrap

from markupsafe import Markup

from .blocks import sheet
from .latex import fitted, latex_bold, latex_text, text_width, under_title
from .markup import tag
from .parts import DrawnTree, TreeNode

# One picture holds no more than this, so that it fits a page at a size that can be read.
MOST_LEAVES, MOST_LEVELS = 6, 6
_LONGEST_LINE = 30
# These are in ems of the picture's font.
_LINE_HEIGHT, _GAP = 1.25, 1.8
# It is more than a tenth, because the titles are bold.
_EMS_TO_A_POINT = 0.118
_TIKZ_STYLES = {"open": ",dashed", "branched": "", "closed": ",fill=black!10"}

Children = dict[int | None, list[int]]


def tree_text(tree: DrawnTree) -> str:
    children = _children([node.parent for node in tree.nodes])
    lines, waiting = [], [(0, "", "")]
    while waiting:
        k, elbow, indent = waiting.pop()
        node, below = tree.nodes[k], children.get(k, [])
        lines.append(elbow + " → ".join(filter(None, [node.title, ", ".join(node.lines)])))
        for child in reversed(below):
            branch, stem = ("└─ ", "   ") if child == below[-1] else ("├─ ", "│  ")
            waiting.append((child, indent + branch, indent + stem))
    return "\n".join(lines)


def drawn_tree_html(tree: DrawnTree) -> Markup:
    boxes = [
        tag(
            "div",
            tag("b", node.title),
            [[" ", tag("span", line)] for line in node.lines],
            class_=f"sw-node sw-{node.state}",
        )
        for node in tree.nodes
    ]
    return boxes_as_tree([node.parent for node in tree.nodes], boxes, has_own_style=True)


def boxes_as_tree(parents: Sequence[int | None], boxes: Sequence[Markup], has_own_style: bool) -> Markup:
    """Hang each box under its parent's, in nested lists. A widget has the style already."""
    children, drawn = _children(parents), dict[int, Markup]()
    for k in reversed(range(len(boxes))):
        below = [drawn.pop(child) for child in children.get(k, [])]
        drawn[k] = tag("li", boxes[k], tag("ul", below) if below else None)
    style = tag("style", sheet("tree")) if has_own_style else None
    return tag("div", style, tag("ul", drawn[0], aria_label="The tree"), class_="sw-tree")


def tree_latex(tree: DrawnTree) -> str:
    """A large tree is cut into several pictures. A node at a cut names the picture in which it goes on."""
    pieces = list(_pieces(_children([node.parent for node in tree.nodes])))
    numbers = {root: number for number, (root, _) in enumerate(pieces, 1)}
    pictures = []
    for root, piece in pieces:
        nodes = {k: _wrapped(tree.nodes[k]) for k, _ in _depth_first(root, piece)}
        for k in nodes.keys() & numbers.keys() - {root}:
            nodes[k] = nodes[k]._replace(lines=[*nodes[k].lines, f"see part {numbers[k]}"])
        title = f"Part {numbers[root]} of the tree" if len(pieces) > 1 else ""
        pictures.append(under_title(title, fitted(_picture(root, piece, nodes))))
    return "\n\n".join(pictures)


def _wrapped(node: TreeNode) -> TreeNode:
    return node._replace(lines=[piece for line in node.lines for piece in wrap(line, _LONGEST_LINE)])


def _children(parents: Sequence[int | None]) -> Children:
    children: Children = {}
    for k, parent in enumerate(parents):
        children.setdefault(parent, []).append(k)
    return children


def _depth_first(root: int, children: Children, level: int = 0) -> Iterator[tuple[int, int]]:
    yield root, level
    for child in children.get(root, []):
        yield from _depth_first(child, children, level + 1)


def _pieces(children: Children) -> Iterator[tuple[int, Children]]:
    """Grow each piece from its root, level by level, until it is full. What is left over roots further pieces."""
    roots = deque([0])
    while roots:
        root, piece, leaves = roots.popleft(), Children(), 1
        waiting = deque([(root, 1)])
        while waiting:
            k, level = waiting.popleft()
            below = children.get(k, [])
            if below and k != root and (level == MOST_LEVELS or leaves + len(below) - 1 > MOST_LEAVES):
                roots.append(k)
            elif below:
                piece[k], leaves = below, leaves + len(below) - 1
                waiting += [(child, level + 1) for child in below]
        yield root, piece


def _picture(root: int, piece: Children, nodes: dict[int, TreeNode]) -> str:
    """The leaves stand side by side, and a parent stands midway over its children."""
    levels = dict(_depth_first(root, piece))
    texts = [text for node in nodes.values() for text in [node.title, *node.lines]]
    width = _GAP + _EMS_TO_A_POINT * max(map(text_width, texts))
    height = _GAP + _LINE_HEIGHT * max(1 + len(node.lines) for node in nodes.values())
    across: dict[int, float] = {k: place for place, k in enumerate(k for k in levels if k not in piece)}
    for k in reversed(levels):
        if k in piece:
            across[k] = (across[piece[k][0]] + across[piece[k][-1]]) / 2
    lines = [
        rf"\small\begin{{tikzpicture}}[x={width:.1f}em,y=-{height:.1f}em,"
        "every node/.style={draw,rounded corners,align=center,anchor=north}]"
    ]
    for k, node in nodes.items():
        text = r" \\ ".join([latex_bold(node.title), *map(latex_text, node.lines)])
        lines.append(
            rf"\node[thin{_TIKZ_STYLES[node.state]}] (n{k}) at ({across[k]:g},{levels[k]}) {{{text}}};"
        )
        if k != root:
            lines.append(rf"\draw (n{node.parent}.south) -- (n{k}.north);")
    return "\n".join([*lines, r"\end{tikzpicture}"])
