"""The terms that the messages use."""

GLOSSARY = {
    "Feasible region": "The points that meet every constraint. A point outside it is infeasible.",
    "Slack variable": "The room left in a constraint. It is 0 on that constraint's line, and negative beyond it.",
    "Basis": "The variables that label the rows, which are called basic. Every other variable is 0.",
    "RHS": "The right-hand side, which is the value of that row's variable.",
    "Pivot": "A swap: one variable enters the basis, and another leaves it.",
    "Ratio": "A right-hand side ÷ a positive entry: how far the column's variable can rise before the row's is 0.",
    "Reduced cost": "How much the objective changes for each unit by which a variable rises.",
    "Degenerate": "A basic variable is 0, so a pivot may change the basis and not the point.",
    "Unbounded": "The objective can improve without limit.",
    "Artificial variable": "An extra variable that makes up what a row lacks at the start. It must end at 0.",
    "Price out": "To substitute for the basic variables in the objective, so that its row holds none of them.",
    "Dual feasible": "No column would improve the objective, although the point may be outside the region.",
}
