"""The script and the style sheet, joined from their files with no bundler, so that users need no Node."""

import re
from functools import cache
from pathlib import Path

STATIC = Path(__file__).parent / "static"
RENDER = STATIC.parents[2] / "render"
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
        source = _lean(STATIC / f"{module}.js")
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
def style(*own: Path) -> str:
    """Join the sheets that every widget needs, and then a chapter's `own`."""
    shared = [STATIC / f"{name}.css" for name in ("frame", "controls", "board", "picture")]
    sheets = "\n".join(map(_lean, [RENDER / "tableau.css", *shared, *own]))
    return re.sub(r"\s*([{};])\s*", r"\1", sheets)


def live_style(*own: Path) -> str:
    """A live widget also has grids to type into, which a saved page does not."""
    return style(STATIC / "cells.css", *own)
