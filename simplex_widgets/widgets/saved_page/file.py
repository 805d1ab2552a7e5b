"""A board as one HTML file, which needs no kernel and no network."""

import base64
import gzip
import json
import warnings

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.saving import FilePath, write_atomically
from simplex_widgets.render.blocks import said_html
from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.kit import assets
from simplex_widgets.words.phrases import Explanation

from .reachable import MOST_BASES, MOST_ENTRIES
from .recorder import Recorder

MOST_STEPS = 200
_ONLY_THE_WALK = (
    f"The problem has more than {MOST_BASES} bases or more than {MOST_ENTRIES} entries in its tableau, so the page "
    "holds only the pivots made before it was saved."
)
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"


def save_html(page: BoardPage, path: FilePath, title: str) -> None:
    board = page.board
    if not board.reveals:
        raise InputError(
            'A page cannot mark a result, so test mode cannot be saved. Set mode to "explore" or "guided".'
        )
    if len(board.attempt.moves) > MOST_STEPS:
        raise InputError(
            f"The walk has {len(board.attempt.moves):,} pivots, and a page holds up to {MOST_STEPS}."
        )
    recorder = Recorder(board, page.chosen_controls)
    limit = (
        "" if recorder.is_whole else said_html(Explanation("This page plays back one walk.", _ONLY_THE_WALK))
    )
    data = json.dumps(
        [assets.style("saved"), recorder.recording(limit)],
        ensure_ascii=False,
        separators=(",", ":"),
    )
    # Neighbouring bases say much the same, so this packs to a small share of its size.
    packed = base64.b64encode(gzip.compress(data.encode(), mtime=0)).decode("ascii")
    write_atomically(path, _document(title, packed))
    if limit:
        warnings.warn(_ONLY_THE_WALK, stacklevel=3)


def _document(title: str, packed: str) -> Markup:
    head = [
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", http_equiv="Content-Security-Policy", content=_POLICY),
        tag("link", rel="icon", href="data:,"),
        tag("title", title),
    ]
    main = tag(
        "main", tag("h1", title), tag("noscript", "This page needs JavaScript."), data_recording=packed
    )
    start = tag("script", Markup(assets.script("saved")), type="module")
    return Markup("<!doctype html>\n") + tag("html", head, main, start, lang="en")
