"""The script and the style sheet, joined from their files with no bundler."""

from functools import cache
from pathlib import Path

_STATIC = Path(__file__).parent / "static"


def _joined(first: Path, pattern: str) -> str:
    rest = sorted(path for path in _STATIC.glob(pattern) if path != first)
    return "\n".join(path.read_text(encoding="utf-8") for path in [first, *rest])


@cache
def script() -> str:
    """Defines `mountView(element, host)`, and knows nothing of Jupyter."""
    return _joined(_STATIC / "view.js", "*.js")


@cache
def style() -> str:
    return _joined(_STATIC.parents[2] / "render" / "tableau.css", "*.css")


def standalone() -> tuple[str, str]:
    """The script, which adds `openPage(element, packed)`, and the style sheet of a page with no Python."""
    code, css = (
        (_STATIC / "standalone" / name).read_text(encoding="utf-8") for name in ("page.js", "page.css")
    )
    return script() + code, style() + css
