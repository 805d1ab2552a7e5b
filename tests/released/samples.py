"""One value of each kind that the manual describes. Add to these, but rename none: the records refer to them."""

import simplex_widgets as sw


def samples():
    ex = sw.examples
    lp, exercises = ex.product_mix, {"q": lambda _: sw.Exercise(ex.product_mix)}
    report, pair = sw.sensitivity(lp), sw.duality(lp).check([5, 6], [0, 0, 0])
    return {
        "examples": ex,
        "error": sw.InputError("sample"),
        "layout": sw.Layout(),
        "lp": lp,
        "tableau": lp.tableau(),
        "other optimum": sw.solve(ex.many_optima).tableaux[-1].other_optimum,
        "verdict": lp.tableau().judge("x1", "x5"),
        "dual verdict": ex.diet.tableau().judge("x1", "x4", method="dual"),
        "solution": sw.solve(lp),
        "optimal certificate": sw.solve(lp).certificate,
        "unbounded certificate": sw.solve(ex.unbounded).certificate,
        "infeasible certificate": sw.solve(ex.infeasible).certificate,
        "comparison": sw.compare_rules(lp),
        "revised basis": sw.revised(lp),
        "revised run": sw.revised(lp).run(),
        "duality": sw.duality(lp),
        "pair": pair,
        "constraint": pair.broken_primal[0],
        "slackness": pair.slackness[0],
        "report": report,
        "curve": report.curve("b3"),
        "piece": report.curve("b3").pieces[0],
        "region": sw.region(lp),
        "exercise": sw.Exercise(lp),
        "practice": sw.Exercise(lp).practice("ratios"),
        "worksheet": sw.Worksheet(exercises, "ann"),
        "assignment": sw.Assignment(exercises, ["ann"]),
        "pivot widget": sw.PivotWidget(lp),
        "step": sw.PivotWidget(lp).steps[0],
        "revised widget": sw.RevisedWidget(lp),
        "what-if widget": sw.WhatIfWidget(lp),
    }
