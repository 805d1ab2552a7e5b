from jupyter_lab import cell, press
from playwright.sync_api import expect


def test_work_can_be_downloaded_uploaded_and_copied_with_no_kernel(lab, tmp_path):
    page = lab.open("sw.Exercise(sw.examples.product_mix).widget(mode='test')")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    widget, status = page.locator(".simplex-widget"), page.locator(".sw-status")
    step = widget.locator("[aria-current]")
    for done, move in enumerate([("x2", "x4"), ("x1", "x5")], 1):
        cell(page, *move).click()
        expect(step).to_contain_text(f"{done}. ")
    expect(widget).to_contain_text("differ from the moves in the cell")
    expect(status).to_contain_text("Test mode")
    press(widget, "State the result")
    page.get_by_label("The problem is").select_option("optimal")
    press(widget, "Check my answer")
    expect(status).to_contain_text("Well done")
    press(widget, "More")
    with page.expect_download() as download:
        widget.get_by_role("link", name="Download").click()
    download.value.save_as(tmp_path / "work.json")
    widget.get_by_role("button", name="Reset").click()
    expect(step).to_have_text("Start")
    widget.locator('[type="file"]').set_input_files(tmp_path / "work.json")
    expect(step).to_contain_text("2. ")
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    press(widget, "More")
    widget.get_by_role("button", name="Copy").click()
    expect(widget).to_contain_text("Copied")
    assert (
        page.evaluate("navigator.clipboard.readText()")
        == 'moves = [("x2", "x4"), ("x1", "x5")]; claim = "optimal"'
    )


def test_filling_in_ratios(lab):
    page = lab.open("sw.Exercise(sw.examples.product_mix).practice('ratios')")
    for said, answers in [("upside down", ["none", "1/6", "9"]), ("Correct", ["none", "6", "9"])]:
        for blank, answer in zip(page.locator(".sw-field").all(), answers, strict=True):
            blank.fill(answer)
        page.get_by_role("button", name="Check", exact=True).click()
        expect(page.locator(".sw-status")).to_contain_text(said)
