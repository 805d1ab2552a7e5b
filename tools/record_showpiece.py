"""Record docs/showpiece.gif: three free pivots, clicked in JupyterLab."""

import io
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT / "tests"))

from jupyter_lab import cell, running_lab  # noqa: E402 - found through the line above

MOVES = [("x1", "x4"), ("x2", "x5"), ("x3", "x6")]
HEIGHT = 620

with tempfile.TemporaryDirectory() as folder, running_lab(folder) as lab:
    page = lab.open("sw.PivotWidget(sw.examples.arbitrary_pivots)", width=1130)
    widget, frames, durations = page.locator(".simplex-widget"), [], []

    def record(milliseconds):
        page.wait_for_timeout(300)
        steps = widget.locator(".sw-status").bounding_box()
        box = widget.bounding_box()
        shot = page.screenshot(clip=box | {"height": steps["y"] + steps["height"] - box["y"]})
        frame = Image.new("RGB", (round(box["width"]), HEIGHT), "white")
        frame.paste(Image.open(io.BytesIO(shot)))
        frames.append(frame)
        durations.append(milliseconds)

    for done, move in enumerate(MOVES, 1):
        cell(widget, *move).hover()
        record(1500)
        cell(widget, *move).click()
        expect(widget).to_contain_text(f"After pivot {done}")
        page.mouse.move(0, 0)
        page.evaluate("document.activeElement.blur()")
        record(3500)
    frames[0].save(
        ROOT / "docs/showpiece.gif", save_all=True, append_images=frames[1:], duration=durations, loop=0
    )
