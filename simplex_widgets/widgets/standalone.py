"""A board as one HTML file, which needs no kernel and no network."""

import base64
import gzip
import json
import warnings
from html import escape

from ..core.errors import InputError
from ..homework.saved import FilePath, write_atomically
from ..render.phrases import Explanation
from ..render.problem import problem_table
from . import assets
from .board import Board
from .reachable import MOST_BASES, MOST_ENTRIES, Reachable

MOST_STEPS = 200
_ONLY_THE_WALK = (
    f"The problem has more than {MOST_BASES} bases or more than {MOST_ENTRIES} entries in its tableau, so the page "
    "holds only the pivots made before it was saved."
)
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"


def save_html(board: Board, path: FilePath, title: str) -> None:
    if not board.reveals:
        raise InputError(
            'A page cannot mark a result, so test mode cannot be saved. Set mode to "explore" or "guided".'
        )
    if len(board.attempt.moves) > MOST_STEPS:
        raise InputError(
            f"The walk has {len(board.attempt.moves):,} pivots, and a page holds up to {MOST_STEPS}."
        )
    reachable = Reachable(board)
    limit = "" if reachable.is_whole else Explanation("This page plays back one walk.", _ONLY_THE_WALK).html()
    data = json.dumps(reachable.data() | {"limit": limit}, ensure_ascii=False, separators=(",", ":"))
    # Neighbouring bases say much the same, so this packs to a small share of its size.
    packed = base64.b64encode(gzip.compress(data.encode(), mtime=0)).decode("ascii")
    script, style = assets.standalone()
    write_atomically(
        path,
        f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<link rel="icon" href="data:,">
<title>{escape(title)}</title>
<style>{style}</style>
<main>
<header class="simplex-static"><h1>{escape(title)}</h1>
<details><summary>The problem</summary>{problem_table(board.attempt.lp)}</details></header>
<noscript>This page needs JavaScript.</noscript>
</main>
<script>{script}
openPage(document.querySelector("main"), "{packed}");
</script>
</html>
""",
    )
    if limit:
        warnings.warn(_ONLY_THE_WALK, stacklevel=3)
