"""A model is right only as far as it was checked, and a verdict that would rest on a guess is not given."""

from pathlib import Path

import pytest
from driving import markup, send, text_of
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.topics.modelling import search

SHOP = "max 30 chairs + 50 tables; wood: 2 chairs + 4 tables <= 40"
BLEND = "min 4c + 6s; c + s = 100; s >= 25"
STOCK = "min 10 p1 + 15 p2 + 2 s1; p1 - s1 = 40; s1 + p2 = 60; p1 <= 70; p2 <= 50"
BATCH = "max 2c + 3v; c + 2v <= 60; c >= 10m; c <= 60m; m binary"
DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
NUMBERED = [f"x{k}" for k in range(1, 8)]


def shop(chairs, tables):
    return f"max 30 {chairs} + 50 {tables}\n2 {chairs} + 4 {tables} <= 40"


def rota(names, step=-1, days=5):
    needs = enumerate([17, 13, 15, 19, 14, 16, 11])
    rows = [" + ".join(names[(i + step * j) % 7] for j in range(days)) + f" >= {need}" for i, need in needs]
    return "\n".join([f"min {' + '.join(names)}", *rows, f"{', '.join(names)} integer"])


def transport(name, costs, supplies, demands, more=""):
    names = [[name(i, j) for j in range(len(demands))] for i in range(len(supplies))]
    terms = [f"{costs[i][j]} {x}" for i, row in enumerate(names) for j, x in enumerate(row)]
    rows = [f"{' + '.join(row)} <= {most}" for row, most in zip(names, supplies, strict=True)]
    rows += [f"{' + '.join(row[j] for row in names)} >= {least}" for j, least in enumerate(demands)]
    rows += [f"{', '.join(row)} {more}" for row in names if more]
    return "; ".join([f"min {' + '.join(terms)}", *rows])


def score(reference, model):
    return sw.ModelExercise("A story.", reference).score(model)


def why_held(reference, model):
    assert sw.ModelExercise("A story.", reference).mark(model, None).is_held
    with pytest.raises(sw.InputError, match="may be right or wrong") as error:
        sw.check_model(reference, model)
    return str(error.value)


@pytest.mark.parametrize(
    ("chairs", "tables"),
    [
        ("num_chairs", "num_tables"),
        ("x_c", "x_t"),
        ("xC", "xT"),
        ("nChairs", "nTables"),
        ("nc", "nt"),
        ("chr", "tbl"),
        ("c1", "t1"),
        ("chiars", "tabels"),
    ],
)
def test_names_that_say_what_they_count_are_held_to_it(chairs, tables):
    assert score(SHOP, shop(chairs, tables)) == 1
    assert score(SHOP, shop(tables, chairs)) == 0.5
    with_slack = shop(tables, chairs).replace("<=", "+ u =")
    assert "suggests" in why_held(SHOP, with_slack)
    assert score(SHOP, shop(chairs, tables).replace("<=", "+ u =")) == 1


def test_a_letter_is_found_in_a_longer_name_either_way_round():
    short, long = "max 3A + 5B; A + 2B <= 8", "max 3xA + 5xB; xA + 2xB <= 8"
    assert score(short, long) == score(long, short) == 1
    assert score(short, "max 3xB + 5xA; xB + 2xA <= 8") == score(long, "max 3B + 5A; B + 2A <= 8") == 0.5


def test_one_initial_against_the_pairing_is_left_to_the_teacher():
    assert "t suggests tables" in why_held(SHOP, shop("t", "x"))
    assert score(SHOP, shop("x", "t")) == 1


@pytest.mark.parametrize(
    ("reference", "model"),
    [
        (
            "max 3 chairs + 5 tables + 2 stools; chairs + 2 tables + stools <= 8",
            "max 3a + 5b + 2c; a + 2b + c <= 8",
        ),
        (
            "max 3 bread + 2 cake - 9 open; bread + cake <= 8 open; open binary",
            "max 3x + 2y - 9b; x + y <= 8b; b binary",
        ),
        (SHOP, "max chair_profit + 50y; chair_profit = 30x; 2x + 4y <= 40"),
        (SHOP, "Let p = profit of chairs\nmax p + 50t; p = 30c; 2c + 4t <= 40"),
        (SHOP, shop("x2", "x1")),
    ],
)
def test_a_likeness_by_chance_costs_nothing(reference, model):
    assert score(reference, model) == 1


@pytest.mark.parametrize(
    "lines", ["Let {} = number of chairs\nLet {} be the number of tables made", "# {} = chairs, {}: tables"]
)
@pytest.mark.parametrize(("one", "other"), [("x", "y"), ("t", "c"), ("x_1", "x_2")])
def test_a_students_own_definitions_settle_the_pairing(lines, one, other):
    assert score(SHOP, f"{lines.format(one, other)}\n{shop(one, other)}") == 1
    assert score(SHOP, f"{lines.format(other, one)}\n{shop(one, other)}") == 0.5


def test_a_remark_that_defines_nothing_is_not_marked_down():
    remarks = "# y is limited by the wood for chairs\n# x is half of tables"
    assert "your words suggest chairs" in why_held(SHOP, f"{remarks}\n{shop('x', 'y')}")


def test_the_terminal_heeds_definitions_and_gives_no_verdict_on_a_guess(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("answer.txt").write_text(SHOP)
    for first, status in [
        ("Let y = number of tables", 0),
        ("Let x = number of tables", 1),
        ("tables <= 5", 2),
    ]:
        Path("model.txt").write_text(f"{shop('x', 'y')}\n{first}")
        assert main(["check", "model.txt", "--reference", "answer.txt"]) == status


@pytest.mark.parametrize(
    "row",
    ["chairs - 4y >= 0", "x + tables >= 5", "x + 5 tables <= 20", "x + u >= 5", "x - 2u <= 0", "tables <= 5"],
)
def test_a_stray_name_does_not_cancel_a_wrong_row(row):
    assert "problem has no" not in why_held(SHOP, f"{shop('x', 'y')}\n{row}")


def test_a_second_name_that_is_tied_to_the_first_is_no_stray():
    m = sw.check_model(SHOP, f"{shop('x', 'y')}\nchairs - x = 0")
    assert m.is_right and "has no chairs" not in str(m)


def test_an_initial_and_its_word_in_one_model_are_left_to_the_teacher():
    assert "both t and tables" in why_held(SHOP, f"{shop('c', 't')}\nc + tables >= 5")


def test_check_model_gives_no_verdict_that_turns_on_a_strict_row():
    whole = "max 4c + 7t; 2c + 3t <= 12; c >= t; c, t integer"
    assert "Write each row with <=" in why_held(whole, whole.replace("c >= t", "c > t"))
    with pytest.raises(sw.InputError, match="Write each row with <="):
        sw.check_model(whole, sw.parse(whole.replace("c >= t", "c > t")))


@pytest.mark.parametrize(
    ("reference", "model"),
    [
        (BLEND, BLEND.replace("6s", "60s")),
        (BLEND, BLEND.replace("4c + 6s", "5c + 7s")),
        (BLEND, BLEND.replace("4c + 6s", "6s")),
        (BLEND, "min 4(100 - s) + 60s; 25 <= s <= 100"),
        (STOCK, STOCK.replace(" + 2 s1", "")),
        (STOCK, "min 10 p1 + 15 p2; p1 + p2 = 100; p1 <= 70; p2 <= 50"),
        ("max 4B + 3C; B + C = 1; B, C binary", "max 40B + 3C; B + C = 1; B, C binary"),
        ("max 4x + 3y; x = 2; y = 1", "max 5x + 3y; x = 2; y = 1"),
    ],
)
def test_a_wrong_cost_is_wrong_where_the_plans_lie_on_a_line(reference, model):
    assert score(reference, model) == 0.7 and "has a wrong number" in str(sw.check_model(reference, model))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(1, 30), st.integers(1, 30), st.integers(1, 30), st.sampled_from([1, 100]))
def test_on_a_line_a_substitution_or_other_units_are_right_and_one_changed_cost_is_not(a, b, more, unit):
    rows = "c + s = 100; s >= 25"
    reference = f"min {a}c + {a + b}s; {rows}"
    assert score(reference, f"min {unit * a}c + {unit * (a + b)}s; {rows}") == 1
    assert score(reference, f"min {unit * b}s; {rows}") == 1
    assert score(reference, f"min {a}(100 - s) + {a + b}s; 25 <= s <= 100") == 1
    assert score(reference, f"min {a}c + {a + b + more}s; {rows}") == 0.7


def test_an_invented_constant_is_said():
    assert "the constant −500" in sw.ModelExercise("A story.", SHOP).feedback(SHOP.replace(";", " - 500;"))


def test_exchanged_costs_are_not_called_the_wrong_direction():
    assert "ranks plans wrongly" in str(sw.check_model(BLEND, BLEND.replace("4c + 6s", "6c + 4s")))
    assert "points the wrong way" in str(sw.check_model(BLEND, BLEND.replace("min", "max")))


def test_a_rota_counted_backwards_is_right_only_if_the_student_says_so():
    assert score(rota(DAYS), rota(NUMBERED)) == 1
    assert "its place in the order suggests mon" in why_held(rota(DAYS), rota(NUMBERED, step=1))
    from_sunday = [*NUMBERED[1:], "x1"]
    assert "suggests mon" in why_held(rota(DAYS), rota(from_sunday))
    said = "".join(
        f"Let {x} = number of staff starting on {day}\n" for x, day in zip(from_sunday, DAYS, strict=True)
    )
    assert score(rota(DAYS), said + rota(from_sunday)) == 1


def test_a_cover_and_a_packing_are_not_taken_for_each_other():
    cover = "min 2a + 3b; a + b >= 1; a, b binary"
    assert "means no" in why_held(cover, "max 2x1 + 3x2; x1 + x2 <= 1; x1, x2 binary")
    assert score(cover, "min 2(1 - x1) + 3(1 - x2); x1 + x2 <= 1; x1, x2 binary") == 1


def test_names_may_count_from_zero():
    from_one, from_zero = "max 3x1 + 5x2; x1 + 2x2 <= 8", "max 3x0 + 5x1; x0 + 2x1 <= 8"
    assert score(from_one, from_zero) == score(from_zero, from_one) == 1
    assert score(from_one, "max 3x0 + 5x1; x0 + 2x1 + x2 = 8") == 1
    assert score(from_one, "max 3x1 + 5x0; x1 + 2x0 <= 8") == 0.5


def test_indices_in_the_other_order_are_not_marked_down():
    def both(*data):
        return transport(lambda i, j: f"x{i + 1}{j + 1}", *data), transport(
            lambda i, j: f"x{j + 1}{i + 1}", *data
        )

    assert score(*both([[8, 6, 10], [9, 12, 13]], [35, 70], [45, 20, 30])) == 1
    assert "indices in the other order" in why_held(*both([[8, 6], [9, 12]], [35, 50], [45, 30]))


def test_other_units_are_left_to_the_teacher_and_a_wrong_limit_is_not():
    assert "c is 100 of" in why_held(BLEND, "min 4c + 6s; c + s = 1; s >= 0.25")
    assert "is 12 of" in why_held(SHOP, "max 360 chairs + 50 tables; 24 chairs + 4 tables <= 40")
    assert score(SHOP, SHOP.replace("40", "80")) == score(SHOP, SHOP.replace("40", "400")) == 0.3


def test_a_model_without_the_yes_or_no_variable_is_told_its_own_fault():
    loose = sw.check_model(BATCH, "max 2c + 3v; c + 2v <= 60")
    assert (
        "allows too much" in str(loose) and loose.witness.keys() == {"c", "v"} and 0 < loose.witness["c"] < 10
    )
    tight = sw.check_model(BATCH, "max 2c + 3v; c + 2v <= 60; c >= 10")
    assert "rules out a plan" in str(tight) and tight.witness["c"] == 0
    w = sw.ModelExercise("A story.", BATCH).widget("max 2c + 3v; c + 2v <= 60")
    assert "yes-or-no" in [w.hint() for _ in range(3)][-1] and "allows too much" in w.check()


@pytest.mark.parametrize("least", range(4))
def test_doing_without_a_yes_or_no_variable_is_right_just_if_it_forbids_nothing(least):
    reference = f"max 2c + 3v; c + 2v <= 6; c >= {least}m; c <= 6m; m binary; c, v integer"
    assert sw.check_model(reference, "max 2c + 3v; c + 2v <= 6; c, v integer").is_right == (least < 2)


def test_a_large_model_with_other_names_in_order_is_marked_in_few_steps(monkeypatch):
    monkeypatch.setattr(search, "MOST_STEPS", 5000)
    assert score(rota(DAYS), rota(NUMBERED, days=4)) == 0.3
    costs = [[8, 6, 10, 9], [9, 12, 13, 7], [14, 9, 16, 5], [2, 4, 6, 10]]
    reference = transport(lambda i, j: f"x{i + 1}{j + 1}", costs, [1] * 4, [1] * 4, "binary")
    costs[1][2] = 31
    assert (
        score(reference, transport(lambda i, j: f"{'abcd'[i]}{j + 1}", costs, [1] * 4, [1] * 4, "binary"))
        == 0.7
    )


@pytest.mark.parametrize("reference", [SHOP, "max x + y + w; x + y + w <= 40"], ids=["drawn", "not drawn"])
def test_a_strict_row_is_mentioned_once(reference):
    model = reference.replace("<=", "<")
    assert str(sw.check_model(reference, model)).count("strict") == 1
    w = sw.ModelExercise("A story.", reference).widget(model)
    said = send(w, "check")
    assert (said + text_of(markup(w))).count("strict") == 1
