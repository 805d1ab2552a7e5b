"""The objective by pivot, for each rule of a comparison."""

from itertools import cycle
from typing import Any

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.simplex.compare import Comparison
from simplex_widgets.words.symbols import name

# Rules often share a path, so each line is thinner than the one under it, and has its own marker.
_STYLES = (
    ("#56b4e9", "o", 7),
    ("#d55e00", "s", 5),
    ("#009e73", "^", 3.6),
    ("#0072b2", "D", 2.5),
    ("#b0508a", "v", 1.7),
    ("#1c1c1c", "x", 1),
)


def plot_comparison(comparison: Comparison, ax: Any) -> Any:
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(figsize=(7.5, 3.8), layout="constrained").add_subplot()
    labels, lines = [], []
    for (rule, s), (colour, marker, width) in zip(comparison.solutions.items(), cycle(_STYLES)):
        values: dict[int, float] = {}
        pivots, phase = -1, s.tableaux[0].phase
        for t in s.tableaux:
            pivots, phase = pivots + (t.phase == phase), t.phase
            # Until the point is feasible, the real objective has no meaning.
            if t.phase != "one" and not t.artificial_sum:
                values[pivots] = float(parts(t.objective)[0])
        style = {
            "color": colour,
            "marker": marker,
            "lw": width,
            "ms": width + 5,
            "markevery": len(values) // 30 + 1,
        }
        lines += ax.plot(list(values), list(values.values()), **style)
        labels.append(
            f"{rule}: {len(s.moves)}" if s.status == "optimal" else f"{rule}: {len(s.moves)} ({s.status})"
        )
        ax.set_ylabel(name(s.lp.objective_name), parse_math=False)
    ax.set_xlabel("pivots")
    ax.locator_params(axis="x", integer=True)
    ax.spines[["top", "right"]].set_visible(False)
    key = ax.legend(
        lines,
        [""] * len(lines),
        title="rule: pivots",
        loc="center left",
        bbox_to_anchor=(1, 0.5),
        frameon=False,
    )
    for text, label in zip(key.get_texts(), labels, strict=True):
        text.set(text=label, parse_math=False)
    return ax
