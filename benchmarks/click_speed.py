"""In real JupyterLab: click to paint beside a do-nothing anywidget, the frame rate of a drag, and leaks."""

import statistics
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from jupyter_lab import running_lab, settle

NOTHING = '''
import anywidget, traitlets
class Nothing(anywidget.AnyWidget):
    _esm = """export default { render({ model, el }) {
        el.innerHTML = '<div class="simplex-widget"><button data-action="undo">.</button><p role="status"></p></div>';
        el.querySelector("button").onclick = () => model.send({});
        model.on("change:count", () => { el.querySelector("p").textContent = model.get("count"); });
    } }"""
    count = traitlets.Int().tag(sync=True)
idle = Nothing()
idle.on_msg(lambda *_: setattr(idle, "count", idle.count + 1))
idle'''
LARGE = """import random
draw = random.Random(0)
rows = [[draw.randint(1, 20) for _ in range(20)] for _ in range(21)]
lp = sw.LP(rows[0], rows[1:], [draw.randint(200, 400) for _ in range(20)])
"""
# After any motion has ended, the time from a click until the frame after the explanation has changed.
CLICK = """async ([number, selector]) => {
    const widget = document.querySelectorAll(".simplex-widget")[number];
    const status = widget.querySelector('[role="status"]');
    const changed = new Promise((done) => new MutationObserver((_, watcher) => {
        watcher.disconnect();
        done();
    }).observe(status, { childList: true }));
    await new Promise((done) => setTimeout(done, 450 + 17 * Math.random()));
    const start = performance.now();
    widget.querySelector(selector).click();
    await changed;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
}"""
COUNT_PAINTS = """() => {
    window.paints = [];
    new MutationObserver(() => paints.push(performance.now()))
        .observe(document.querySelector(".sw-canvas svg g"), { attributes: true, subtree: true });
}"""
RUN_AGAIN = """async () => {
    jupyterapp.shell.currentWidget.content.activeCellIndex = 1;
    await jupyterapp.commands.execute("notebook:run-cell");
}"""
CLICKS = 40
UNDO = '[data-action="undo"]'
LEAKS = """
import gc, ipywidgets, matplotlib.figure
def alive():
    gc.collect()
    return sum(issubclass(type(thing), (ipywidgets.Widget, matplotlib.figure.Figure)) for thing in gc.get_objects())
before = alive()
for _ in range(1000):
    w.click("x1", "x4"); w.undo()
print(alive() - before)"""


def click_times(lab, page):
    """The two widgets are clicked in turn in one notebook, so that both meet the same load."""
    moves = lab.run(page, "for move in sw.solve(w.lp).moves[:4]: print(*move)").splitlines()
    nothing, board = [], []
    while len(board) < CLICKS:
        for entering, leaving in map(str.split, moves):
            nothing.append(page.evaluate(CLICK, [0, UNDO]))
            board.append(page.evaluate(CLICK, [1, f'[data-entering="{entering}"][data-leaving="{leaving}"]']))
        # A new widget, so that no click meets what an earlier one left in a cache.
        page.evaluate(RUN_AGAIN)
        settle(page.locator(".simplex-widget").nth(1))
    return statistics.median(nothing), statistics.median(board)


if __name__ == "__main__":
    problems = {
        "20x40": LARGE,
        "2D": "lp = sw.examples.product_mix\n",
        "3D": "lp = sw.examples.three_variable_min\n",
    }
    with tempfile.TemporaryDirectory() as folder, running_lab(folder) as lab:
        for title, setup in problems.items():
            lab.close()
            page = lab.open(NOTHING, f"{setup}w = sw.PivotWidget(lp); w", widgets=2, height=1400)
            nothing, board = click_times(lab, page)
            print(f"{title}: {board:.0f} ms against {nothing:.0f} ms, {board / nothing:.1f}x")
        page.evaluate(COUNT_PAINTS)
        page.locator(".sw-canvas svg").hover()
        page.mouse.down()
        page.mouse.move(100, 300, steps=120)
        released = page.evaluate("performance.now()")
        page.wait_for_timeout(500)
        paints = page.evaluate("paints")
        rate = 1000 * (len(paints) - 1) / (paints[-1] - paints[0])
        print(f"drag: {rate:.0f} frames/s; last paint {paints[-1] - released:+.0f} ms from the last move")
        print("figures and widgets left by 1,000 clicks and undos:", lab.run(page, LEAKS))
