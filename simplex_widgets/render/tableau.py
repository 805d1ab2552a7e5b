"""A tableau as a notebook shows it: the table, and how things stand."""

from markupsafe import Markup

from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words import relaxation
from simplex_widgets.words.primal.state import state

from .blocks import said_html, styled
from .html import tableau_html
from .origin import is_as_typed, origin_markup, origin_text
from .text import tableau_text


def tableau_summary(t: Tableau) -> str:
    return "\n".join(
        [
            tableau_text(t),
            str(state(t)),
            *relaxation.note(t.lp),
            *([origin_text(t)] if is_as_typed(t) else []),
        ]
    )


def tableau_page(t: Tableau) -> Markup:
    return styled(
        tableau_html(t),
        said_html(state(t), *relaxation.aside(t.lp)),
        origin_markup(t) if is_as_typed(t) else None,
    )
