"""One value of each kind that the manual describes. Add to these, but rename none: the records refer to them."""

import simplex_widgets as sw


def samples():
    ex = sw.examples
    lp, exercises = ex.product_mix, {"q": lambda _: sw.Exercise(ex.product_mix)}
    report, pair = sw.sensitivity(lp), sw.duality(lp).check([5, 6], [0, 0, 0])
    whole = sw.parse("max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer")
    tree, cuts = sw.solve_integer(whole), sw.solve_integer(whole, "gomory")
    working = sw.check_working("max 3x; 2x <= 8", "x s rhs\ns 2 1 9\nz -3 0 0")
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
        "checked working": working,
        "slip": working.slips[0],
        "working widget": sw.WorkingWidget(),
        "checked model": sw.check_model(lp, lp),
        "model exercise": sw.ModelExercise("A story.", lp),
        "integer solution": tree,
        "node": tree.nodes[0],
        "cut": cuts.cuts[0],
        "branch widget": sw.BranchWidget(whole),
        "cut widget": sw.CutWidget(whole),
        "integer exercise": sw.IntegerExercise(whole),
    }
