"""Paint every example and every known problem of up to three variables, to be looked at.

Writes light.png and dark.png (the widget's painter, in Chromium) and print.png (matplotlib) to a folder.
"""

import io
import json
import sys
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

import simplex_widgets as sw
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.plot.picture import Picture
from simplex_widgets.widgets.kit import assets

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from cases import PROBLEMS, lp_of
from jupyter_lab import launch

COLUMNS = 7
PAINT = """for (const [title, scene] of Object.entries(SCENES)) {
  const card = addElement(document.body, "simplex-widget"), picture = createPicture(() => {}, () => {});
  addElement(card, "sw-title").textContent = title;
  addElement(card, "sw-canvas").append(picture.element);
  picture.update(scene);
}"""


def pictures():
    examples = {name: lp for name, lp in vars(sw.examples).items() if isinstance(lp, sw.LP)}
    known = {name: lp_of(case) for name, case in PROBLEMS.items() if len(case["c"]) <= 3}
    unique = {lp: name for name, lp in (known | examples).items()}
    return {name: Picture(Attempt(lp, moves=sw.solve(lp).moves)) for lp, name in unique.items()}


if __name__ == "__main__":
    folder, drawn = Path(sys.argv[1]), pictures()
    sheet = Image.new("RGB", (550 * COLUMNS, 580 * -(-len(drawn) // COLUMNS)), "white")
    for k, picture in enumerate(drawn.values()):
        sheet.paste(Image.open(io.BytesIO(picture.png())), (550 * (k % COLUMNS), 580 * (k // COLUMNS)))
    sheet.save(folder / "print.png")
    scenes = json.dumps({name: picture.live(None) for name, picture in drawn.items()})
    dark = "--jp-content-font-color1:#fff;--jp-layout-color0:#111;"
    with sync_playwright() as playwright:
        for theme, colours in (("light", ""), ("dark", dark)):
            page = launch(playwright).new_page(viewport={"width": 420 * COLUMNS, "height": 800})
            style = f"{colours}display:grid;grid-template-columns:repeat({COLUMNS},1fr)"
            page.set_content(f'<body data-jp-theme-light="{str(not colours).lower()}" style="{style}">')
            page.add_style_tag(content=assets.style())
            page.add_script_tag(content=f"{assets.script()}\nconst SCENES = {scenes};\n{PAINT}")
            page.screenshot(path=folder / f"{theme}.png", full_page=True)
