"""How a textbook lays out its tableau."""

from dataclasses import KW_ONLY, dataclass

from simplex_widgets.core.errors import InputError, unknown

_CHOICES = {
    "objective_row": ("top", "bottom"),
    "cost_sign": (1, -1),
    "corner_sign": (1, -1),
    "rhs": ("left", "right"),
    "shape": ("tableau", "dictionary", "condensed"),
}


@dataclass(frozen=True)
class Layout:
    """How a textbook lays out its tableau. Make one if none of the named layouts matches your book.

    The objective row shows `cost_sign` × the reduced costs, and its corner `corner_sign` × z. `shape` is
    "tableau", "dictionary" (equations, so the body appears negated) or "condensed" (non-basic columns only).
    `cost_rows` adds Cj above, cB at the left and a Zj row.

    >>> mine = sw.Layout("mine", objective_row="top")
    >>> print(sw.export(sw.parse("max 2x; x <= 3").tableau(), layout=mine), end="")
    basis │  x  s₁ │ RHS
    ──────┼────────┼────
        z │ −2   0 │   0
    ──────┼────────┼────
       s₁ │  1   1 │   3
    """

    name: str = "custom"
    _: KW_ONLY
    objective_row: str = "bottom"
    cost_sign: int = -1
    corner_sign: int = 1
    rhs: str = "right"
    shape: str = "tableau"
    z_column: bool = False
    cost_rows: bool = False

    def __post_init__(self) -> None:
        for setting, choices in _CHOICES.items():
            if getattr(self, setting) not in choices:
                raise unknown(setting, getattr(self, setting), map(str, choices))
        # Otherwise the objective row would be shown as an equation that is false.
        if self.shape == "dictionary" and self.cost_sign != self.corner_sign:
            raise InputError("In a dictionary, cost_sign and corner_sign must be the same.")
        if self.cost_rows and (self.cost_sign < 0 or self.corner_sign < 0 or self.shape != "tableau"):
            raise InputError("cost_rows needs a full tableau, with cost_sign and corner_sign both 1.")
        if self.z_column and (self.cost_sign == self.corner_sign or self.shape != "tableau"):
            raise InputError("A z column needs a full tableau, with cost_sign and corner_sign opposite.")


LAYOUTS = {
    layout.name: layout
    for layout in (
        Layout("standard"),
        Layout("row-zero", objective_row="top", z_column=True),
        Layout("bertsimas", objective_row="top", cost_sign=1, corner_sign=-1, rhs="left"),
        Layout("gallier", objective_row="top", cost_sign=1, rhs="left"),
        Layout("cambridge", cost_sign=1, corner_sign=-1),
        Layout("cj-zj", cost_sign=1, cost_rows=True),
        Layout("dictionary", cost_sign=1, rhs="left", shape="dictionary"),
        Layout("condensed", cost_sign=1, corner_sign=-1, shape="condensed"),
    )
}
STANDARD = LAYOUTS["standard"]


def layout_named(layout: str | Layout) -> Layout:
    if isinstance(layout, Layout):
        return layout
    if not isinstance(layout, str) or layout not in LAYOUTS:
        raise unknown("layout", layout, LAYOUTS)
    return LAYOUTS[layout]
