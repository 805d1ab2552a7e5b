"""Time `solve` under Dantzig's rule beside a plain tableau of Fractions, sympy and, if installed, Sage."""

import importlib.util
import random
import subprocess
import sys
import time
from fractions import Fraction

from sympy import Matrix
from sympy.solvers.simplex import linprog

import simplex_widgets as sw


def dense(n):
    draw = random.Random(n)
    rows = [[draw.randint(1, 20) for _ in range(n)] for _ in range(n + 1)]
    return rows[0], rows[1:], [draw.randint(10 * n, 20 * n) for _ in range(n)]


def klee_minty(n):
    lp = sw.examples.klee_minty(n)
    return list(map(int, lp.c)), [list(map(int, row)) for row in lp.A], list(map(int, lp.b))


def ours(c, A, b):
    return sw.solve(sw.LP(c, A, b), rule="dantzig").objective


def plain(c, A, b):
    """Lists of Fractions; zeros are skipped, and the history is kept."""
    m, n = len(b), len(c)
    rows = [[*A[i], *(int(i == k) for k in range(m)), b[i]] for i in range(m)]
    rows = [list(map(Fraction, row)) for row in [*rows, [-a for a in c] + [0] * (m + 1)]]
    history = [rows]
    while rows[m][j := min(range(n + m), key=rows[m].__getitem__)] < 0:
        r = min((i for i in range(m) if rows[i][j] > 0), key=lambda i: rows[i][-1] / rows[i][j])
        unit = [a / rows[r][j] if a else a for a in rows[r]]
        rows = [
            unit
            if i == r
            else [a - row[j] * u if u else a for a, u in zip(row, unit, strict=True)]
            if row[j]
            else row
            for i, row in enumerate(rows)
        ]
        history.append(rows)
    return rows[m][-1]


def by_sympy(c, A, b):
    return -linprog(-Matrix([c]), Matrix(A), Matrix(b))[0]


def by_sage(c, A, b):
    importlib.import_module("passagemath_polyhedra")
    problem = importlib.import_module(
        "sage.numerical.interactive_simplex_method"
    ).InteractiveLPProblemStandardForm
    dictionary = problem(A, b, c).initial_dictionary()
    while not dictionary.is_optimal():
        rates = zip(dictionary.objective_coefficients(), dictionary.nonbasic_variables(), strict=True)
        dictionary.enter(max(rates, key=lambda pair: pair[0])[1])
        dictionary.leave(dictionary.possible_leaving()[0])
        dictionary.update()
    return dictionary.objective_value()


def timed(solver, problem):
    """The best of up to 9 runs, and the answer."""
    times = []
    while len(times) < 2 or (len(times) < 9 and sum(times) < 3):
        start = time.process_time()
        answer = solver(*problem)
        times.append(time.process_time() - start)
    return min(times), Fraction(str(answer))


def peak_megabytes(statement):
    code = f"import simplex_widgets as sw; {statement}; print(open('/proc/self/status').read())"
    status = subprocess.check_output([sys.executable, "-c", code], text=True)
    return int(status.split("VmHWM:")[1].split()[0]) // 1024


if __name__ == "__main__":
    solvers = {"ours": ours, "sympy": by_sympy}
    if importlib.util.find_spec("passagemath_polyhedra"):
        solvers["Sage"] = by_sage
    for title, problem in {
        "dense 30": dense(30),
        "dense 60": dense(60),
        "Klee-Minty 10": klee_minty(10),
    }.items():
        baseline, expected = timed(plain, problem)
        results = {name: timed(solver, problem) for name, solver in solvers.items()}
        assert all(answer == expected for _, answer in results.values())
        ratios = ", ".join(f"{name} {baseline / seconds:.2f}x" for name, (seconds, _) in results.items())
        print(f"{title}: plain {baseline * 1000:.0f} ms; {ratios}")
    print(f"dense 200: {timed(ours, dense(200))[0]:.1f} s")
    if sys.platform == "linux":
        print("dense 100:", peak_megabytes(f"sw.solve(sw.LP(*{dense(100)}), rule='dantzig')"), "MB")
        print("Klee-Minty 30:", peak_megabytes("sw.solve(sw.examples.klee_minty(30), rule='dantzig')"), "MB")
