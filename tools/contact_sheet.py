"""Paint every example at its last tableau, to be looked at: `python tools/contact_sheet.py FOLDER`.

Writes light.png and dark.png (the board, in JupyterLab) and print.png (matplotlib).
"""

import io
import sys
import tempfile
from pathlib import Path

from PIL import Image

import simplex_widgets as sw

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from jupyter_lab import bring_into_view, running_lab

COLUMNS = 5
EXAMPLES = {name: lp for name, lp in vars(sw.examples).items() if isinstance(lp, sw.LP)}


def save_sheet(pngs, path):
    images = [Image.open(io.BytesIO(png)) for png in pngs]
    width, height = (max(sizes) for sizes in zip(*(image.size for image in images), strict=True))
    sheet = Image.new("RGB", (width * COLUMNS, height * -(-len(images) // COLUMNS)), "grey")
    for k, image in enumerate(images):
        sheet.paste(image, (width * (k % COLUMNS), height * (k // COLUMNS)))
    sheet.save(path)


def on_paper(lp):
    buffer = io.BytesIO()
    sw.plot_path(lp, sw.solve(lp).moves).figure.savefig(buffer)
    return buffer.getvalue()


def in_the_page(widget):
    bring_into_view(widget)
    return widget.locator(".sw-area-side").screenshot()


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    save_sheet(map(on_paper, EXAMPLES.values()), folder / "print.png")
    cells = [f"lp = sw.examples.{name}; sw.PivotWidget(lp, moves=sw.solve(lp).moves)" for name in EXAMPLES]
    with tempfile.TemporaryDirectory() as work, running_lab(work) as lab:
        for theme in ("light", "dark"):
            page = lab.open(*cells, widgets=len(cells), dark=theme == "dark")
            save_sheet(map(in_the_page, page.locator(".simplex-widget").all()), folder / f"{theme}.png")
