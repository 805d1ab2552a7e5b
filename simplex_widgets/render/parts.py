"""The kinds of part that an export is made of. A thing that can be exported lists its parts, and knows no format."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, Protocol, runtime_checkable

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.phrases import Explanation

from .marks import Marks


class Heading(NamedTuple):
    text: str


class MarkedTableau(NamedTuple):
    """A tableau is shown with its pivot ringed and its ratios beside it. It may keep to a `layout` of its own."""

    tableau: Tableau
    marks: Marks
    layout: Layout | None = None


EntryMark = Literal["pivot", "wrong", "follows"]


class MarkedEntry(NamedTuple):
    """A pivot is ringed, a wrong entry is boxed, and one that only follows from a wrong one is underlined."""

    value: Cost | str
    mark: EntryMark


# A number is exact, and `decimals` rounds it. A text is shown as it is, and a list's pieces are joined.
Entry = Cost | str | MarkedEntry | list[Cost | str]


class KeyToMarks(NamedTuple):
    """A sentence says how marked entries look, which differs from format to format."""


class Table(NamedTuple):
    """Each row has an entry for each heading.

    A table of numbers may have a rule to the left of the columns in `rules_before`, and over the rows in
    `rules_above`. Both count from 0.
    """

    headings: Sequence[str]
    rows: Sequence[Sequence[Entry]]
    title: str = ""
    rules_before: Sequence[int] = ()
    rules_above: Sequence[int] = ()


class TitledMatrix(NamedTuple):
    """It is written as `title` = [rows]. The labels are variables' names, and go over the columns."""

    title: str
    rows: Sequence[Sequence[Cost]]
    column_labels: Sequence[str] = ()


NodeState = Literal["open", "branched", "closed"]


class TreeNode(NamedTuple):
    """`parent` is a place in the tree's list of nodes, and is None for the root."""

    parent: int | None
    title: str
    lines: Sequence[str] = ()
    state: NodeState = "branched"


class DrawnTree(NamedTuple):
    """The root comes first, and every node comes after its parent."""

    nodes: Sequence[TreeNode]


class Verbatim(NamedTuple):
    """What a user typed keeps its lines and its spacing."""

    text: str


# A text is a paragraph, a list is lines, and an explanation is a paragraph with its headline in bold.
Part = (
    Heading
    | str
    | list[str]
    | Explanation
    | LP
    | Tableau
    | MarkedTableau
    | Table
    | KeyToMarks
    | TitledMatrix
    | DrawnTree
    | Verbatim
)


@runtime_checkable
class Exportable(Protocol):
    """`export` takes anything that has this method."""

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts in order. Sentences about a tableau use the signs of `layout`."""
