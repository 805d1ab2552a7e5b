"""For a typed tableau: the problem that it came from, and what was assumed in reading it."""

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.basis import Basis

from .blocks import title_html
from .markup import tag
from .problem import problem_table, problem_text

_TITLE = "It comes from this problem"
_UNKNOWN = "The problem that it comes from is not known until its slacks are named."


def is_as_typed(t: Basis) -> bool:
    return t.form.printed is not None and t.form.printed.basis == t.basis


def _original(t: Basis) -> LP | None:
    return t.form.printed.original if t.form.printed else None


def origin_text(t: Basis) -> str:
    if original := _original(t):
        return f"{_TITLE}:\n{problem_text(original)}"
    return "\n".join(f"# {note}" for note in (*t.lp.notes, _UNKNOWN))


def origin_markup(t: Basis, without: tuple[str, ...] = ()) -> Markup:
    """Notes that begin with any of `without` are left out, for a page that shows them in its own way."""
    notes = [note for note in t.lp.notes if not note.startswith(without)]
    if original := _original(t):
        return tag("div", title_html(_TITLE), problem_table(original.replace(notes=notes)))
    return tag("p", " ".join((*notes, _UNKNOWN)))
