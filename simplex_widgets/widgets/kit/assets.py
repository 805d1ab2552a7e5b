"""The script and the style sheet, joined from their files with no bundler, so that users need no Node."""

import re
from functools import cache
from pathlib import Path

_STATIC = Path(__file__).parent / "static"
RENDER = _STATIC.parents[2] / "render"
_IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./(\w+)\.js";', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:async )?(?:function|const|class) (\w+))", re.MULTILINE)


def _lean(path: Path) -> str:
    """Read it without comments and indents, as every widget and saved page carries a copy."""
    return re.sub(
        r"/\*.*?\*/|^ *//[^\n]*\n|^ +", "", path.read_text(encoding="utf-8"), flags=re.DOTALL | re.MULTILINE
    )


@cache
def script(entry: str) -> str:
    """Give the module `entry`, after those that it imports. Each of them keeps a scope of its own."""
    linked: dict[str, str] = {}

    def source_of(module: str) -> str:
        source = _lean(_STATIC / f"{module}.js")
        for _, needed in _IMPORT.findall(source):
            if needed not in linked:
                body = source_of(needed)
                exports = ", ".join(_EXPORT.findall(body))
                linked[needed] = (
                    f"const {needed}Module = (() => {{\n{_EXPORT.sub('', body)}return {{ {exports} }};\n}})();\n"
                )
        return _IMPORT.sub(r"const \1 = \2Module;", source)

    main = source_of(entry)
    return "".join(linked.values()) + main


@cache
def style(last: str = "cells") -> str:
    """Join the sheets that every widget needs. The `last` is for a live widget's grids, or for a saved page."""
    names = ("frame", "controls", "board", "picture", last)
    return _tight(
        "\n".join(map(_lean, [RENDER / "tableau.css", *(_STATIC / f"{name}.css" for name in names)]))
    )


def style_with(*own: Path) -> str:
    """Add a chapter's own sheets. Their rules count for more, as a later widget loads the shared ones again."""
    rules = _tight("\n".join(map(_lean, own)))
    return style() + rules.replace(".simplex-widget", ".simplex-widget.simplex-widget")


def _tight(css: str) -> str:
    return re.sub(r"\s*([{};])\s*", r"\1", css)
