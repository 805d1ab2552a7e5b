"""The size of a saved page, for problems of a few sizes."""

import tempfile
from pathlib import Path

import simplex_widgets as sw

PROBLEMS = {
    "3×3, the showpiece": sw.examples.arbitrary_pivots,
    "3×3 with an objective": sw.examples.three_variable_min,
    "5 rows, 3 variables": sw.random_lp(1, 3, 5),
}

with tempfile.TemporaryDirectory() as folder:
    for name, lp in PROBLEMS.items():
        sw.PivotWidget(lp).save_html(path := Path(folder) / "page.html")
        print(f"{path.stat().st_size / 1000:6.0f} kB  {name}")
