"""Solve a folder's LP and MPS files against their exact answers, and time the readers at two sizes.

The folder holds files.json, a list of {file, status, objective}, and the files themselves in files/.
"""

import json
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path

import simplex_widgets as sw


def check(folder):
    cases, failed, start = (
        json.loads((folder / "files.json").read_text(encoding="utf-8")),
        0,
        time.process_time(),
    )
    for case in cases:
        s = sw.solve(sw.read(folder / "files" / case["file"]), progress=False)
        expected = case["status"], case["objective"] and Fraction(case["objective"])
        if (s.status, s.objective) != expected or not s.verify() or sw.parse(str(s.lp)) != s.lp:
            failed += 1
            print(case["file"], "gave", s.status, s.objective)
    print(f"Read, solved and verified in {time.process_time() - start:.1f} s")
    print(f"files: {len(cases) - failed} passed, {failed} failed")
    return failed


def texts(m, n=200):
    rows = [f"r{i}: " + " + ".join(f"{i + j + 1}.5 x{j}" for j in range(n)) + " <= 7" for i in range(m)]
    lp = "\n".join(["Maximize", "x0", "Subject To", *rows, "End"])
    entries = [f" x{j} r{i} {i + j}.5" for j in range(n) for i in range(m)]
    mps = "\n".join(["ROWS", *(f" L r{i}" for i in range(m)), "COLUMNS", *entries, "ENDATA"])
    return {"text": lp, "lp": lp, "mps": mps}


def scaling():
    with tempfile.TemporaryDirectory() as scratch:
        for kind in ("text", "lp", "mps"):
            path, rates = Path(scratch) / "problem", []
            for rows in (22, 220):
                size, start = path.write_text(texts(rows)[kind]), time.process_time()
                sw.read(path, kind)
                rates.append((time.process_time() - start) / size)
            print(
                f"{kind}: {size // 1000} kB in {rates[1] * size:.2f} s; {rates[1] / rates[0]:.2f}x the small one, per byte"
            )


if __name__ == "__main__":
    scaling()
    sys.exit(bool(check(Path(sys.argv[1]))))
