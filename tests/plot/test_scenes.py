from dataclasses import replace
from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from strategies import highs, problems

import simplex_widgets as sw
from simplex_widgets.core.simplex.attempt import attempt_at
from simplex_widgets.geometry.view import view
from simplex_widgets.plot.picture import first_picture
from simplex_widgets.plot.walk import walk_of

EX = sw.examples


def live(lp, moves=None, show=None, rising=None):
    attempt = attempt_at(lp, moves=sw.solve(lp, "bland").moves if moves is None else moves)
    picture = first_picture(attempt.tableau)
    return replace(picture, show=show or picture.show).live(walk_of(attempt), rising=rising)


def points(scene, part):
    return [shape["points"] for shape in scene["shapes"] if shape["part"] == part]


def notes(scene):
    return " ".join(scene["notes"])


def test_an_open_region_has_no_false_corner_and_shows_its_ray_once_proved():
    assert not points(live(EX.unbounded, []), "ray")
    scene = live(EX.unbounded)
    assert points(scene, "vertices") == [[[0, 0], [0, 2], [1, 0]]]
    ((start, (x, y)),) = points(scene, "ray")
    assert (start, x - y, x) == ([1, 0], pytest.approx(1), scene["box"][0][1])


def test_an_optimal_edge_or_face_is_shown_only_once_reached():
    assert not points(live(EX.many_optima, []), "optimal")
    assert points(live(EX.many_optima), "optimal") == [[[0, 2.5], [3, 1]]]
    assert sorted(points(live(sw.LP([1, 1, 1], [[1, 1, 1]], [2])), "optimal")[0]) == [
        [0, 0, 2],
        [0, 2, 0],
        [2, 0, 0],
    ]


def test_a_degenerate_pivot_stays_put_and_the_bases_are_listed():
    scene = live(EX.degenerate_start, [("x2", "x3")])
    assert scene["labels"][0]["text"] == "still at (0, 0)"
    assert "3 bases share this point: {x₂, x₄}, {x₁, x₄} and {x₃, x₄}" in notes(scene)


@given(problems(3))
def test_the_conflict_is_infeasible_with_no_row_to_spare(lp):
    conflict = view(sw.region(lp), []).conflict

    def status(rows):
        A, b, relations = [r.coefficients for r in rows], [r.rhs for r in rows], [r.relation for r in rows]
        return highs(sw.LP([0] * len(lp.c), A, b, "max", relations, [(None, None)] * len(lp.c)))[0]

    assert bool(conflict) == (highs(lp)[0] == "infeasible")
    assert not conflict or status(conflict) == "infeasible"
    assert all(status([other for other in conflict if other is not row]) == "optimal" for row in conflict)


@pytest.mark.slow
@given(problems(4), st.sampled_from(["two-phase", "big-m"]), st.data())
def test_every_picture_of_any_walk_is_in_view_and_previews_are_true(lp, method, data):
    attempt = attempt_at(lp, method=method)
    picture = replace(first_picture(attempt.tableau), has_level_slider=lp.has_objective)
    for _ in range(3):
        t = attempt.tableau
        for show in ("objective", "bases", (t.variables[0], lp.names[-1]), picture.show):
            scene = replace(picture, show=show).live(walk_of(attempt), rising=next(iter(t.nonbasic), None))
            for (stop,) in points(scene, "stop"):
                assert all(low <= a <= high for a, (low, high) in zip(stop, scene["box"], strict=True))
        for preview in scene["previews"]:
            assert ("below 0" in preview["text"]) != t.pivot(*preview["move"]).is_feasible
        if t.basis and not attempt.start_phase_two():
            attempt.click(data.draw(st.sampled_from(t.variables)), data.draw(st.sampled_from(t.basis)))


def test_the_slider_stops_where_each_variable_reaches_zero_and_goes_past():
    texts = [stop["text"] for stop in live(EX.arbitrary_pivots, [], rising="x1")["sliders"][0]["stops"]]
    assert "When x₁ = 1.5: x₄ = 3.5, x₅ = 0 and x₆ = 2.5. Stop here: x₅ is 0." in texts
    assert "When x₁ = 5: x₄ = 0, x₅ = −7 and x₆ = 6. Too far: x₅ is negative." in texts


def test_above_three_dimensions():
    cube, path = EX.klee_minty(4), [("x1", "x5"), ("x2", "x6")]
    assert sorted(points(live(cube, path), "stop")) == [[[0, 0]], [[1, 40]], [[2, 60]]]
    assert points(live(cube, path, ("x2", "x6")), "step") == [[[0, 25], [0, 5]], [[0, 5], [5, 0]]]
    graph = live(cube, path, "bases")
    assert (len(points(graph, "vertices")[0]), len(points(graph, "edge")), len(points(graph, "step"))) == (
        16,
        32,
        2,
    )


def test_figures_and_an_animation_are_saved(tmp_path):
    moves = sw.solve(EX.three_variable_min).moves
    figure = sw.plot_path(EX.three_variable_min, moves).figure
    for suffix, start in {"png": b"\x89PNG", "svg": b"<?xml", "pdf": b"%PDF"}.items():
        figure.savefig(tmp_path / f"path.{suffix}")
        assert (tmp_path / f"path.{suffix}").read_bytes().startswith(start)
    sw.save_gif(EX.three_variable_min, moves, tmp_path / "path.gif", seconds=F(1, 2))
    with Image.open(tmp_path / "path.gif") as gif:
        assert gif.n_frames == len(moves) + 1


def colours(scene):
    return {shape["colour"] for shape in scene["shapes"]} | {label["colour"] for label in scene["labels"]}


def test_alarm_colours_are_for_mistakes_and_not_for_phase_one():
    assert not colours(live(EX.phase_one, [("x1", "a1")])) & {"bad", "bad-text"}
    assert colours(live(EX.phase_one, [("x1", "x4")])) >= {"bad", "bad-text"}


def test_a_far_point_is_left_off_the_picture_and_the_region_stays_large():
    scene = live(sw.LP([1, 1], [[1, 1], [F(1, 100), 1]], [4, 3]), [("x1", "x4")])
    assert "The point (300, 0) is off the picture" in notes(scene)
    assert scene["box"][0][1] < 8
    assert points(scene, "step-outside") == [[[4, 0], [scene["box"][0][1], 0]]]
