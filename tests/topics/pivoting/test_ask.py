"""Tasks of practice as marked questions. Right answers come from plain lists of Fractions."""

import json
import random
from fractions import Fraction
from pathlib import Path

import pytest
from driving import area, downloaded, markup, send, shown, text_of
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from textbook import Book

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.core.tableau.layouts import LAYOUTS

WYNDOR = sw.Exercise("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18", "dantzig")
# Hillier and Lieberman's tableaux, prices and ranges for that problem.
PRINTED = {
    "first-tableau": "x3 1 0 1 0 0 4  x4 0 2 0 1 0 12  x5 3 2 0 0 1 18  -3 -5 0 0 0 0",
    "ratios": "none 6 9",
    "tableau": "x3 1 0 1 0 0 4  x2 0 1 0 1/2 0 6  x5 3 0 0 -1 1 6  -3 0 0 5/2 0 30",
    "case": "optimal",
    "values": "2 6 36",
    "dual": "4 12 18 minimise  1 0 3 >= 3  0 2 2 >= 5  >=0 >=0 >=0",
    "duals": "0 3/2 1",
    "ranges": "2 none  6 18  12 24  0 15/2  2 none",
}


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def spoilt(answers):
    """Yield the answers with each one in turn changed, and then left out."""
    for k, answer in enumerate(answers):
        is_number = not str(answer).lstrip("-")[:1].isalpha() and str(answer)[0] not in "<>=≤≥"
        yield [
            *answers[:k],
            f"{answer} + 1" if "M" in str(answer) else Fraction(answer) + 1 if is_number else "x1",
            *answers[k + 1 :],
        ]
        yield [*answers[:k], "", *answers[k + 1 :]]


@pytest.mark.parametrize("task", PRINTED)
def test_the_printed_answer_is_right_and_no_spoilt_one_is(task):
    question, right = WYNDOR.ask(task), PRINTED[task].split()
    assert question.score(right) == 1
    question.check(right)
    assert all(question.score(answers) < 1 for answers in spoilt(right))
    assert (question.score(), question.feedback()) == (0, "Not done yet: fill in the blanks.")
    assert "Give a list of" in question.feedback([*right, 1])


def test_the_first_wrong_step_can_be_asked():
    question = WYNDOR.ask("wrong-step", [("x2", "x4"), ("x1", "x3")])
    assert [question.score(answer) for answer in ("pivot 1", "pivot 2", "all are right")] == [0, 1, 0]


def as_written(book, method, layout):
    """List a Book's tableau row by row, as this layout's blanks take it."""
    count = len(book.names) - book.real
    is_phase_one = count and method == "two-phase"
    plain = [0] * book.real + [1] * count if is_phase_one else book.c + [0] * count
    with_m = [0] * book.real + [-1 if method == "big-m" else 0] * count
    columns = [j for j in range(len(book.names)) if layout.shape == "tableau" or j not in book.basis]
    sign, answers = -1 if layout.shape == "dictionary" else 1, []
    for basic, row in zip(book.basis, book.rows, strict=True):
        answers += [book.names[basic], *((book.names[j], sign * row[j]) for j in columns), ("", row[-1])]

    def value(costs):
        return sum(costs[k] * row[-1] for k, row in zip(book.basis, book.rows, strict=True))

    def written(a, m):
        return f"{a} + ({m})M" if m else a

    for j in columns:
        answers.append(
            (book.names[j], written(*(layout.cost_sign * book.gain(c, j) for c in (plain, with_m))))
        )
    return [*answers, ("", written(*(layout.corner_sign * value(c) for c in (plain, with_m))))]


def in_order(question, layout, written):
    """A dictionary's columns stand in the order that the page shows."""
    subscripts = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
    titles = [e[0].translate(subscripts) or "RHS" for e in written if isinstance(e, tuple)]
    blanks, values = question.asked(layout).blanks, [e[1] for e in written if isinstance(e, tuple)]
    width, labels = len(set(titles)), [e for e in written if isinstance(e, str)]
    rows = list(dict.fromkeys(row for row, _ in blanks))
    cells = {
        (rows[k // width], title): value for k, (title, value) in enumerate(zip(titles, values, strict=True))
    }
    cells |= {(row, "basis"): label for row, label in zip(rows, labels, strict=False)}
    return [cells[row, column.replace("constant", "RHS")] for row, column in blanks]


def drawn(seed):
    dice = random.Random(seed)
    c, A = [dice.randint(1, 6) for _ in range(2)], [[dice.randint(1, 5) for _ in range(2)] for _ in range(2)]
    b, relations = [dice.randint(3, 12) for _ in range(2)], ["<=", dice.choice(["<=", ">=", "="])]
    return sw.LP(c, A, b, relations=relations), Book(c, A, b, relations, None, dice)


@settings(max_examples=25)
@given(
    st.integers(0, 10**6), st.sampled_from(["two-phase", "big-m"]), st.sampled_from(list(LAYOUTS.values()))
)
def test_a_tableau_worked_by_hand_is_right_in_any_layout_and_one_changed_number_is_not(seed, method, layout):
    lp, book = drawn(seed)
    # With an equation, the package takes a variable that is in no other row as basic, and books do not.
    exercise = sw.Exercise(lp, method=method)
    assume(exercise.start.basis == tuple(book.names[j] for j in book.basis))
    first = exercise.ask("first-tableau", layout=layout)
    answers = {first: in_order(first, layout, as_written(book, method, layout))}
    book.pivot(book.tied(0)[0], 0)
    following = exercise.ask("tableau", book.moves, layout)
    answers[following] = in_order(following, layout, as_written(book, method, layout))
    for question, right in answers.items():
        assert question.score(right) == 1, question.feedback(right)
        wrong = list(spoilt(right))
        assert all(question.score(each) < 1 for each in random.Random(seed).sample(wrong, 8) if each != right)


@settings(max_examples=25)
@given(
    st.integers(0, 10**6), st.sampled_from(["two-phase", "big-m"]), st.sampled_from(list(LAYOUTS.values()))
)
def test_a_slip_in_the_pivot_row_that_is_carried_into_the_other_rows_costs_once(seed, method, layout):
    lp, book = drawn(seed)
    exercise, i = sw.Exercise(lp, method=method), book.tied(0)[0]
    assume(exercise.start.basis == tuple(book.names[j] for j in book.basis))
    # A wrong right-hand side in the pivot row is what a slip in dividing it would leave.
    book.rows[i][-1] += 100 * book.rows[i][0]
    book.pivot(i, 0)
    question = exercise.ask("tableau", book.moves, layout)
    answers = in_order(question, layout, as_written(book, method, layout))
    faults = question.checked(question.work_of(answers, None, None, None)).faults
    assert [place[0] for place, fault in faults.items() if fault.kind != "follows"] == [f"row {i + 1}"]
    assert len(faults) > 1


def test_a_slip_costs_once_but_copying_earns_nothing():
    question = WYNDOR.ask("tableau")
    # Ten blanks change: the label, three in the pivot row, three in row 3 and three in the objective's.
    carried = "x3 1 0 1 0 0 4  x2 0 1 0 1/2 0 5  x5 3 0 0 -1 1 8  -3 0 0 5/2 0 25"
    not_carried = "x3 1 0 1 0 0 4  x2 0 1 0 1/2 0 5  x5 3 0 0 -1 1 9  -3 0 0 5/2 0 26"
    added_to_row_3 = "x3 1 0 1 0 0 4  x2 0 1 0 1/2 0 6  x5 3 0 0 1 1 30  -3 0 0 5/2 0 30"
    undivided = "x3 1 0 1 0 0 4  x2 0 2 0 1 0 12  x5 3 0 0 -1 1 6  -3 0 0 5/2 0 30"
    assert [question.score(each.split()) for each in (carried, not_carried, added_to_row_3, undivided)] == [
        0.9,
        0.7,
        0.9,
        0.9,
    ]
    assert "2 other blanks are wrong only because" in question.feedback(carried.split())
    assert question.score(PRINTED["first-tableau"].split()) == 0
    assert question.score(["x3", *[0] * 6, "x4", *[0] * 6, "x5", *[0] * 12]) < 0.2
    assert WYNDOR.ask("values").score([3, 6, 39]) == pytest.approx(2 / 3)
    assert WYNDOR.ask("values").score([0, 0, 0]) == 0
    assert WYNDOR.ask("ratios").score([4, 12, 18]) == 0
    assert WYNDOR.ask("ratios").score(["none", "1/6", "1/9"]) == pytest.approx(2 / 3)


@given(st.integers(0, 10**6))
@settings(max_examples=60)
def test_the_dual_is_right_in_any_books_way(seed):
    dice = random.Random(seed)
    m, n, sense = dice.randint(1, 3), dice.randint(1, 3), dice.choice(["max", "min"])
    c, b = [dice.randint(-3, 5) for _ in range(n)], [dice.randint(-3, 5) for _ in range(m)]
    A = [[dice.randint(-2, 4) for _ in range(n)] for _ in range(m)]
    # 1 is ≥, −1 is ≤, and 0 is an equation or a free variable.
    kinds, signs = [dice.choice([1, -1, 0]) for _ in range(m)], [dice.choice([1, 1, -1, 0]) for _ in range(n)]
    bounds = [{1: (0, None), -1: (None, 0), 0: (None, None)}[sign] for sign in signs]
    relation, way = {1: ">=", -1: "<=", 0: "="}, 1 if sense == "max" else -1
    question = sw.Exercise(sw.LP(c, A, b, sense, [relation[k] for k in kinds], bounds)).ask("dual")
    rows = [-1 if k == way and dice.random() < 0.5 else 1 for k in kinds]
    columns = [-1 if s == -1 and dice.random() < 0.5 else 1 for s in signs]
    answers = [*(r * value for r, value in zip(rows, b, strict=True)), "minimise" if way > 0 else "maximise"]
    for j, turn in enumerate(columns):
        answers += [
            *(turn * rows[i] * A[i][j] for i in range(m)),
            relation[way * signs[j] * turn],
            turn * c[j],
        ]
    answers += [{1: ">= 0", -1: "<= 0", 0: "free"}[-way * k * r] for k, r in zip(kinds, rows, strict=True)]
    assert question.score(answers) == 1, question.feedback(answers)
    for k, answer in enumerate(answers):
        if isinstance(answer, int):
            assert question.score([*answers[:k], abs(answer) + 1, *answers[k + 1 :]]) < 1


def test_the_usual_mistakes_in_a_dual_are_named_and_cost_once():
    question = WYNDOR.ask("dual")
    turned = PRINTED["dual"].replace(">= ", "<= ").split()
    assert "points the other way" in question.feedback(turned)
    # Of the 17 blanks, two are 0 and earn nothing.
    assert question.score(turned) == pytest.approx(14 / 15)
    assert question.score(PRINTED["dual"].replace(">=0", "<=0").split()) < 1


@pytest.mark.parametrize(
    ("exercise", "task", "cause"),
    [
        (WYNDOR, "everything", "Unknown task"),
        (sw.Exercise("max x; x + y <= 1; x >= 0; y free"), "first-tableau", "no other bound"),
        (sw.Exercise("max x; x + y >= 1; x <= 3", method="auxiliary"), "first-tableau", "two-phase"),
        (sw.Exercise("min x; x <= 1"), "tableau", "nothing to ask"),
        (sw.Exercise("max x + y; y <= 1"), "ranges", "optimal tableau"),
    ],
)
def test_what_cannot_be_asked_is_refused_when_it_is_set(exercise, task, cause):
    with pytest.raises(sw.InputError, match=cause):
        exercise.ask(task)


@pytest.mark.parametrize("task", ["values", "duals", "ranges"])
def test_neither_the_page_nor_the_printed_question_holds_the_answer(task):
    question = WYNDOR.ask(task)
    assert 'value=""' in markup(question.widget()) and "15/2" not in markup(question.widget())
    assert sw.export(question).count("…") == len(PRINTED[task].split())
    assert "…" not in question.key("text")


def type_into(widget, answers):
    for k, answer in enumerate(answers):
        send(widget, "draft", name=f"blank{k}", value=answer)


def test_in_a_worksheet_it_is_kept_and_marked_in_the_layout_in_which_it_was_written():
    Path("hw.py").write_text(
        "import simplex_widgets as sw\n"
        "HW = {'t': lambda _: sw.Exercise(sw.examples.product_mix, 'dantzig').ask('tableau')}"
    )
    questions = {"t": lambda _: sw.Exercise(sw.examples.product_mix, "dantzig").ask("tableau")}
    sheet = sw.Worksheet(questions, "ann", layout="cambridge")
    top, w = shown(sheet._widget(None)), shown(sheet.question("t"))
    answers = [
        "x3",
        "1",
        "0",
        "1",
        "0",
        "0",
        "4",
        "x2",
        "0",
        "1",
        "0",
        "1/2",
        "0",
        "5",
        "x5",
        "3",
        "0",
        "0",
        "-1",
        "1",
        "8",
        "3",
        "0",
        "0",
        "-5/2",
        "0",
        "-25",
    ]
    type_into(w, answers[:3])
    assert "Not finished. So far you have 3 of 27 blanks" in area(top, "tableau")
    type_into(w, answers)
    assert "not checked yet" in area(top, "tableau")
    assert "Not yet: row 2, RHS." in send(w, "check")
    assert (area(w, "side").count("✗"), area(w, "side").count("↳")) == (1, 2)
    assert "Wrong. Look at row 2, RHS." in area(top, "tableau")
    assert downloaded(top) == (Path(__file__).parents[2] / "data" / "sheet-1-task.json").read_text()

    again = shown(sw.Worksheet(questions, "ann").question("t"))
    assert "Your work is back" in again.explanation and "−z" in area(again, "tableau")
    Path("sent").mkdir()
    Path("sent/ann.json").write_text(downloaded(top))
    Path("class.csv").write_text("ann\n")
    assert main(["mark", "hw.py:HW", "class.csv", "sent", "out", "--points", "10"]) == 0
    feedback = Path("out/feedback/ann.html").read_text("utf-8")
    assert "9 out of 10" in text_of(feedback) and "(a slip)" in feedback and "−z" in text_of(feedback)


def test_an_answer_in_code_is_in_the_worksheets_layout_and_a_custom_one_is_stored(capsys):
    mine = sw.Layout("mine", cost_sign=1)
    sheet = sw.Worksheet({"t": lambda _: WYNDOR.ask("first-tableau")}, "ann", layout=mine)
    sheet.answer("t", PRINTED["first-tableau"].replace("-", "").split())
    sheet.hand_in("sent")
    assert capsys.readouterr().out.startswith("Right")
    assert (
        sw.Assignment({"t": lambda _: WYNDOR.ask("first-tableau")}, ["ann"]).mark(
            "sent", "m.csv", progress=False
        )
        == {}
    )


@pytest.mark.parametrize("change", [{"answers": 3}, {"answers": ["1"]}, {"layout": {"no": 1}}, {"layout": 7}])
def test_a_damaged_file_is_refused_and_the_work_stays(change):
    w = WYNDOR.ask("ratios").widget()
    w.answer(["none", 6, 9])
    before = downloaded(w)
    said = send(w, "open_file", value=json.dumps(json.loads(before) | change))
    assert "did not work" in said and "Error" not in said
    assert downloaded(w) == before


def test_in_test_mode_nothing_is_checked_or_shown():
    sheet = sw.Worksheet({"r": lambda _: WYNDOR.ask("ratios")}, "ann", mode="test")
    top, w = shown(sheet._widget(None)), shown(sheet.question("r"))
    assert w.answer([1, 2, 3]) == {}
    w.hint()
    w.show_answer()
    assert json.loads(downloaded(top))["answers"]["r"]["answers"] == ["1", "2", "3"]
    assert area(top, "tableau") == "rAnswered."
    assert not {"Check", "Hint", "✗"} & set(area(w, "side").split())


def test_a_question_shows_and_says_all_that_its_answer_depends_on():
    prices = sw.Exercise("max 3x1 - x2; x1 + x2 <= 6; x2 >= 2").ask("duals")
    assert "x₂ ≥ 2" in sw.export(prices) and "rate at which the objective changes" in sw.export(prices)
    assert prices.score([3, -4]) == 1
    first = sw.Exercise("max 2x1 + 3x2 + x3; x1 + x2 + x3 = 4; x1 + 3x2 <= 6").ask("first-tableau")
    assert "Make x₃ in row 1 basic" in sw.export(first)


@pytest.mark.parametrize("layout", ["condensed", "dictionary"])
def test_the_hints_for_a_swapped_column_use_the_numbers_on_show(layout):
    blanks = WYNDOR.ask("tableau", layout=layout).asked(LAYOUTS[layout]).blanks
    workings = [blanks[row, "x₄"].hints.working for row in ("row 2", "row 3")]
    by_hand = {
        "condensed": ["1 ÷ 2 = 1/2.", "(−2) ÷ 2 = −1."],
        "dictionary": ["1 ÷ (−2) = −1/2.", "(−2) ÷ (−2) = 1."],
    }
    assert workings == by_hand[layout]
