from by_hand import FIRST, PROBLEM, SECOND
from jupyter_lab import bring_into_view, press
from playwright.sync_api import expect

RUN_ALL = "jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)"


def is_in_window(locator):
    box = locator.bounding_box()
    return box["y"] >= 90 and box["y"] + box["height"] <= 625


def test_working_is_typed_by_keys_marked_in_view_and_survives_a_restart(lab):
    page = lab.open("sw.WorkingWidget()")
    w = page.locator(".simplex-widget")
    bring_into_view(w)
    w.locator("textarea").fill(PROBLEM)
    press(w, "Go on to your tableaux")
    for number, text in enumerate([FIRST, SECOND.replace("-1 1 6", "-1 1 30")], 1):
        w.locator(f'[name="{number},0,0"]').focus()
        for cell in text.split():
            page.keyboard.press("Control+A")
            page.keyboard.type(cell)
            page.keyboard.press("Tab")
        press(w, "Add a tableau" if number == 1 else "Check")
    expect(w.get_by_role("status")).to_contain_text("30 should be 6")
    expect(w.locator("[aria-invalid]")).to_have_value("30")
    assert all(is_in_window(w.locator(part)) for part in (".sw-cells", ".sw-message", ".sw-steps"))

    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel().then(() => null)")
    page.evaluate(RUN_ALL)
    expect(w.get_by_role("status")).to_contain_text("Your working is back")
    press(w, "Check")
    expect(w.get_by_role("status")).to_contain_text("30 should be 6")


def test_a_model_is_kept_and_start_again_empties_its_box(lab):
    page = lab.open(
        "exercise = sw.ModelExercise('A story.', 'max x + y; wood: x + 2y <= 8')\n"
        "sw.Worksheet({'1': lambda _: exercise}, 'ann').question('1')"
    )
    w = page.locator(".simplex-widget")
    w.locator("textarea").fill("max x + y\nx + y <= 8")
    press(w, "Check my model")
    expect(w.get_by_role("status")).to_contain_text("brings wood to 16")
    expect(w.locator(".sw-canvas svg")).to_contain_text("(0, 8)")
    page.evaluate(RUN_ALL)
    expect(w.get_by_role("status")).to_contain_text("Your work is back")
    expect(w.locator("textarea")).to_have_value("max x + y\nx + y <= 8")
    press(w, "Clear my work")
    expect(w.locator("textarea")).to_have_value("")


def test_what_is_typed_for_a_grid_that_has_not_come_yet_spoils_no_other(lab, tmp_path):
    gate = tmp_path / "gate"
    gate.touch()
    held = (
        "import os, time\n"
        "def held(name, named=w.page.action_named):\n"
        f"    while name != 'found' and os.path.exists({str(gate)!r}): time.sleep(0.05)\n"
        "    return named(name)\n"
        "w.page.action_named = held\n"
    )
    page = lab.open(f"w = sw.WorkingWidget({PROBLEM!r}, {FIRST!r})\n{held}w")
    w = page.locator(".simplex-widget")
    bring_into_view(w)
    box = w.locator('[name="1,1,1"]')
    before = box.input_value()
    w.get_by_role("button", name="Add a tableau").click()
    box.press_sequentially("99")
    assert box.input_value() == before
    gate.unlink()
    w.locator('[name="2,1,1"]').fill("7")
    expect(w.locator('[name="2,1,1"]')).to_have_value("7")


def test_a_result_is_read_as_it_is_typed_and_a_cut_is_added_in_view(lab):
    problem = "max 3a + b; 2a + b <= 7; b <= 2; a, b integer"
    relaxed = "a b s1 s2 rhs\na 1 1/2 1/2 0 7/2\ns2 0 1 0 1 2\nz 0 1/2 3/2 0 21/2"
    page = lab.open(f"sw.WorkingWidget({problem!r}, {relaxed!r})")
    w = page.locator(".simplex-widget")
    bring_into_view(w)
    expect(w.get_by_role("status")).to_contain_text("optimal for the relaxation")
    press(w, "Add a cut or a branch")
    for j in (2, 3, 6):
        w.locator(f'[name="2,3,{j}"]').fill("-1/2")
    w.locator('[name="conclusion"]').fill("not optimal. Nearly there")
    expect(w.locator(".sw-result")).to_contain_text("“not optimal” is read as not optimal")
    press(w, "Check")
    expect(w.get_by_role("status")).to_contain_text("Both tableaux are right, so far")
    expect(w.get_by_role("status")).to_contain_text("Not checked: “Nearly there”")
    assert all(is_in_window(w.locator(part)) for part in (".sw-cells", ".sw-message", ".sw-result"))
