"""A student does worksheet 1 by mouse, through every loss that Binder can deal out."""

import csv
import json
import runpy
import shutil
from pathlib import Path

import nbformat
import pytest
from jupyter_lab import bring_into_view, pivot, press, settle, wait_for_kernel
from measuring import controls_in_sight, faults_in_view
from playwright.sync_api import expect

import simplex_widgets as sw
from simplex_widgets.cli import main

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"
QUESTIONS = runpy.run_path(NOTEBOOKS / "worksheets.py")["WORKSHEET_1"]
STUDENT = "o'brien@uni.edu"
ONE_QUESTION = (
    "sheet = sw.Worksheet({'q': lambda _: sw.Exercise(sw.examples.product_mix, ask_values=True)}, %r)\n"
)


def open_worksheet(lab, **options):
    shutil.copy(NOTEBOOKS / "worksheets.py", lab.server.root)
    return lab.open_notebook(nbformat.read(NOTEBOOKS / "worksheet-1-pivoting.ipynb", 4), widgets=5, **options)


def widget(page, place):
    found = page.locator(".simplex-widget:not([data-old])").nth(place)
    bring_into_view(found)
    return found


def run_again(page, restart=False):
    page.evaluate(
        "document.querySelectorAll('.simplex-widget').forEach((w) => w.setAttribute('data-old', ''))"
    )
    if restart:
        page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)")


def give_result(question, solution):
    question.get_by_label("The problem is").select_option(solution.status)
    boxes = question.locator("input.sw-field").all()
    for box, value in zip(boxes, [*(solution.x or {}).values(), solution.objective], strict=False):
        box.press_sequentially(str(value))
    settle(question)


@pytest.mark.long
def test_worksheet_one_by_mouse_earns_full_marks_after_losing_the_kernel_and_the_disk(lab, tmp_path):
    page = open_worksheet(lab, own_window=True)
    exercises = [make(STUDENT) for make in QUESTIONS.values()]
    a, b, c = (sw.solve(exercise.start, exercise.rule) for exercise in exercises)
    expect(widget(page, 1)).to_contain_text("This is a sample")
    widget(page, 0).get_by_label("Your id").fill(STUDENT)
    press(widget(page, 0), "Use this id")
    expect(widget(page, 0)).to_contain_text("Left to do: 1a, 1b, 1c.")

    first = widget(page, 1)
    assert controls_in_sight(first.locator(".sw-top")) <= 8
    for move in a.moves:
        pivot(first, *move)
        assert faults_in_view(first) == []
    give_result(first, a)
    press(first, "Check my answer")
    expect(first).to_contain_text("Well done")
    pivot(widget(page, 2), *b.moves[0])
    expect(widget(page, 2).locator("[aria-current]")).to_contain_text("1. ")

    run_again(page, restart=True)
    expect(widget(page, 1)).to_contain_text("Your work is back")
    expect(widget(page, 1).get_by_label("z", exact=True)).to_have_value(str(a.objective))
    for move in b.moves[1:]:
        pivot(widget(page, 2), *move)
        assert faults_in_view(widget(page, 2)) == []
    give_result(widget(page, 2), b)
    press(widget(page, 2), "Check my answer")
    expect(widget(page, 4)).to_contain_text("Left to do: 1c.")

    lab.server.lose_kernels_and_disk()
    page.reload()
    wait_for_kernel(page)
    run_again(page)
    expect(widget(page, 4)).to_contain_text("Left to do: 1c.")
    for move in c.moves:
        pivot(widget(page, 3), *move)
    give_result(widget(page, 3), c)
    press(widget(page, 3), "Check my answer")
    expect(widget(page, 4)).to_contain_text("Every answer is right.")
    with page.expect_download() as download:
        widget(page, 4).get_by_role("link", name="Hand in").click()
    file = tmp_path / "sent" / download.value.suggested_filename
    download.value.save_as(file)

    (tmp_path / "class.csv").write_text(f"email\n{STUDENT}\n")
    arguments = [
        f"{NOTEBOOKS / 'worksheets.py'}:WORKSHEET_1",
        tmp_path / "class.csv",
        file.parent,
        tmp_path / "out",
    ]
    assert main(["mark", *map(str, arguments)]) == 0
    assert list(csv.reader((tmp_path / "out/gradebook.csv").read_text().splitlines()))[1] == [STUDENT, "30"]

    lab.server.lose_kernels_and_disk()
    elsewhere = open_worksheet(lab)
    widget(elsewhere, 0).locator('[type="file"]').set_input_files(file)
    expect(widget(elsewhere, 0)).to_contain_text("Every answer is right.")
    lab.server.lose_kernels_and_disk()


@pytest.mark.long
def test_two_browsers_that_part_ways_are_asked_which_to_keep(lab):
    one, other = (lab.open(ONE_QUESTION % "two" + "sheet.question('q')") for _ in range(2))
    pivot(widget(one, 0), "x2", "x4")
    pivot(widget(other, 0), "x1", "x3")
    expect(widget(other, 0)).to_contain_text("There are two versions")
    assert faults_in_view(widget(other, 0)) == []
    press(widget(other, 0), "Use the other")
    expect(widget(other, 0).locator("[aria-current]")).to_have_text("1. x₂ in, x₄ out")


def test_a_sheet_made_again_follows_a_question_that_was_not_and_typing_is_kept(lab):
    page = lab.open(
        ONE_QUESTION % "again" + "sheet.question('q')", ONE_QUESTION % "again" + "sheet", widgets=2
    )
    pivot(widget(page, 0), "x2", "x4")
    expect(widget(page, 1)).to_contain_text("So far you have 1 pivot")
    for label, text in (("x₁", "123"), ("x₂", "4/5")):
        widget(page, 0).get_by_label(label, exact=True).press_sequentially(text)
    expect(widget(page, 0).locator(".sw-code")).to_contain_text('x = ["123", "4/5"]')
    expect(widget(page, 0).get_by_label("x₁", exact=True)).to_have_value("123")


@pytest.mark.long
def test_blocked_storage_is_reported(lab):
    page = lab.open(ONE_QUESTION % "blocked" + "sheet.question('q')", own_window=True)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    pivot(widget(page, 0), "x2", "x4")
    expect(widget(page, 0)).to_contain_text("on the disk only")


def open_with_slow_keys(lab, student, wait):
    """Python runs `wait` before it takes in each key that is typed in an answer box."""
    page = lab.open(
        ONE_QUESTION % student
        + "import time; q = sheet.question('q'); perform = q.page.perform\n"
        + f"q.page.perform = lambda action, data: (action.name == 'draft' and {wait}, perform(action, data))\n"
        + "q"
    )
    pivot(widget(page, 0), "x2", "x4")
    return widget(page, 0)


def test_a_question_waits_for_the_answer_to_the_last_key_and_not_the_first(lab):
    question = open_with_slow_keys(lab, "slow", "time.sleep(0.4)")
    question.get_by_label("z", exact=True).press_sequentially("12345")
    settle(question)
    (file,) = lab.server.root.glob("my-work/slow*/q-*.json")
    assert json.loads(file.read_text())["z"] == "12345"
    expect(question.locator(".sw-saved")).to_be_visible()


def test_work_is_not_called_saved_when_python_falls_silent_between_two_keys(lab):
    question = open_with_slow_keys(lab, "silent", "time.sleep(1 if data['value'] == '1' else 600)")
    question.get_by_label("z", exact=True).press_sequentially("12")
    expect(question).to_contain_text("No answer from Python yet")
    expect(question.locator(".sw-saved")).to_be_hidden()


def test_a_key_in_one_question_sets_off_no_message_from_the_rest_of_its_sheet(lab):
    count = "\nsent = []; top = sheet._widget(None); top.on_msg(lambda _, message, __: sent.append(message['action']))\n"
    page = lab.open(ONE_QUESTION % "quiet" + count + "top", "sheet.question('q')", widgets=2)
    widget(page, 1).get_by_label("z", exact=True).press_sequentially("123")
    pivot(widget(page, 1), "x2", "x4")
    expect(widget(page, 0)).to_contain_text("So far you have 1 pivot")
    assert lab.run(page, "print(sent)") == "['found']"


def test_a_tableau_typed_by_hand_fits_is_checked_and_comes_back_after_a_restart(lab):
    questions = "{'t': lambda _: sw.Exercise(sw.examples.product_mix, 'dantzig').ask('tableau')}"
    page = lab.open(
        f"sheet = sw.Worksheet({questions}, 'by hand'); sheet.question('t')",
        "sheet",
        widgets=2,
        own_window=True,
    )
    question, answers = widget(page, 0), "x3 1 0 1 0 0 4 x2 0 1 0 1/2 0 5 x5 3 0 0 -1 1 8 -3 0 0 5/2 0 25"
    question.get_by_label("row 1, basis").focus()
    for answer in answers.split():
        page.keyboard.type(answer)
        page.keyboard.press("Tab")
    expect(widget(page, 1)).to_contain_text("not checked yet")
    press(question, "Check")
    expect(question.locator(".sw-follows")).to_have_count(2)
    expect(widget(page, 1)).to_contain_text("Wrong. Look at row 2, RHS.")
    bring_into_view(question)
    assert faults_in_view(question) == []
    run_again(page, restart=True)
    expect(widget(page, 0).get_by_label("objective, RHS")).to_have_value("25")
