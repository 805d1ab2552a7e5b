"""Time `check_working` as a multiple of reading the same tableaux, and at two lengths."""

import time

import simplex_widgets as sw
from simplex_widgets.formats.tableaux.reader import tables_in
from simplex_widgets.formats.tableaux.usual import ASSUMED

WHOLE = "max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer"
_ROOT = "x y s1 s2 s3 rhs\nx 1 0 9/4 -1/4 0 9/4\ny 0 1 -5/4 1/4 0 15/4\ns3 {}\nz 0 0 5/4 3/4 0 165/4"
BRANCHES = [
    "x y s1 s2 rhs\nx 1 0 9/4 -1/4 9/4\ny 0 1 -5/4 1/4 15/4\nz 0 0 5/4 3/4 165/4",
    _ROOT.format("0 0 5/4 -1/4 1 -3/4"),
    "x y s1 s2 s3 rhs\nx 1 0 1 0 -1 3\ny 0 1 0 0 1 3\ns2 0 0 -5 1 -4 3\nz 0 0 5 0 3 39",
    _ROOT.format("0 0 -5/4 1/4 1 -1/4"),
]


def seconds(run):
    times = []
    for _ in range(5):
        start = time.process_time()
        run()
        times.append(time.process_time() - start)
    return min(times)


def measured(lp, texts):
    reading = seconds(lambda: [list(tables_in(text, ASSUMED)) for text in texts])
    return seconds(lambda: sw.check_working(lp, texts)), reading


def with_slip(texts, row):
    """The last number in a row of the second tableau is changed."""
    lines = texts[1].splitlines()
    lines[row] = lines[row].rpartition("│")[0] + "│ 99"
    return [texts[0], "\n".join(lines), *texts[2:]]


def walk(lp, method="two-phase"):
    return [sw.export(t) for t in sw.solve(lp, "dantzig", method).tableaux]


if __name__ == "__main__":
    cube = sw.examples.klee_minty(8)
    for title, lp, texts in [
        ("3 rows", sw.examples.product_mix, walk(sw.examples.product_mix)),
        ("Big-M", sw.examples.phase_one, walk(sw.examples.phase_one, "big-m")),
        ("8 rows", cube, walk(cube)[:25]),
    ]:
        for kind, working in {
            "right": texts,
            "a slip in a row": with_slip(texts, 2),
            "a slip in the corner": with_slip(texts, -1),
        }.items():
            assert sw.check_working(lp, working).is_right == (kind == "right")
            checking, reading = measured(lp, working)
            print(f"{title}, {kind}: {checking / reading:.1f}x the reading")
    checking, reading = measured(sw.parse(WHOLE), BRANCHES)
    assert sw.check_working(WHOLE, BRANCHES).is_right
    print(f"Two branches, right: {checking / reading:.1f}x the reading")
    short, long = (measured(cube, walk(cube)[:count])[0] for count in (25, 250))
    print(f"250 tableaux take {long / short:.1f}x as long as 25")
