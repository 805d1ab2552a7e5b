"""What a text means to a reader or a checker, as plain data. A release's record holds these, so change none."""

from contextlib import suppress

import simplex_widgets as sw

CALLS = ("parse", "parse_tableau", "check_working", "check_model")


def spelt(values):
    return " ".join(map(str, values))


def problem_meaning(lp):
    return {
        "objective": [lp.sense, lp.objective_name, spelt([*lp.c, lp.constant])],
        "names": list(lp.names),
        "rows": [spelt([*row.coefficients, row.relation, row.rhs]) for row in lp.constraints],
        "labels": list(lp.row_names),
        "bounds": [spelt(pair) for pair in lp.bounds],
        "integer": list(lp.integer),
    }


def tableau_meaning(t):
    meaning = {
        "objective": [t.sense, t.phase, spelt([*t.reduced_costs, t.objective])],
        "names": list(t.variables),
        "rows": [spelt([basic, *row, rhs]) for basic, row, rhs in zip(t.basis, t.rows, t.rhs, strict=True)],
    }
    with suppress(sw.InputError):
        meaning["comes from"] = problem_meaning(sw.duality(t).lp)["rows"]
    return meaning


def meaning_of(call, result):
    if call == "parse":
        return problem_meaning(result)
    if call == "parse_tableau":
        return tableau_meaning(result)
    if call == "check_working":
        return {"first slip": [[slip.tableau, slip.column] for slip in result.slips[:1]]}
    return {"is right": result.is_right}
