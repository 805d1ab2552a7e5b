"""Time a fresh Python's import and first board, beside release 16f0620 and gilp's first picture.

gilp is timed if it is installed: `pip install gilp "numpy<2.4"`. As in a notebook, IPython is loaded beforehand.
"""

import importlib.util
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT, RELEASE, RUNS = Path(__file__).parent.parent, "16f0620", 9
IMPORT = "import simplex_widgets as sw"
OURS = {
    "import": IMPORT,
    "import and solve a text": f"{IMPORT}; repr(sw.solve('max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18'))",
    "first board": f"{IMPORT}; sw.PivotWidget(sw.examples.product_mix)._repr_mimebundle_()",
}
GILP = (
    "import gilp, numpy as np;"
    "lp = gilp.LP(np.array([[1, 0], [0, 2], [3, 2]]), np.array([4, 12, 18]), np.array([3, 5]));"
    "gilp.simplex_visual(lp).to_json()"
)
TIMED = """
import sys, time, IPython
start = time.process_time()
{}
print(time.process_time() - start, sum(name.startswith("simplex_widgets") for name in sys.modules))
"""


def once(code, folder):
    """Return the seconds, and how many of our modules were loaded. Compiled files are kept, as pip keeps them."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    command = [sys.executable, "-c", TIMED.format(code)]
    seconds, modules = subprocess.check_output(command, cwd=folder, env=environment, text=True).split()
    return float(seconds), int(modules)


def medians(cases):
    """The cases take turns, so that a busy moment costs them all alike. The first round only compiles."""
    _, *rounds = [[once(*case) for case in cases] for _ in range(RUNS + 1)]
    return [
        (statistics.median(seconds for seconds, _ in runs), runs[0][1]) for runs in zip(*rounds, strict=True)
    ]


def main():
    with tempfile.TemporaryDirectory() as release:
        archive = subprocess.check_output(["git", "archive", RELEASE, "simplex_widgets"], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", release], input=archive, check=True)
        for title, code in OURS.items():
            (now, modules), (before, modules_before) = medians([(code, ROOT), (code, release)])
            print(
                f"{title}: {now / before:.2f}× the release's time; {modules} modules against {modules_before}"
            )
    if importlib.util.find_spec("gilp"):
        (ours, _), (theirs, _) = medians([(OURS["first board"], ROOT), (GILP, ROOT)])
        print(
            f"first board: {ours / theirs:.2f}× the time of gilp's first picture ({ours:.2f} s against {theirs:.2f} s)"
        )


if __name__ == "__main__":
    main()
