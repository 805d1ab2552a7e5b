"""What is left to do on a sheet, as text and as HTML that needs no kernel."""

from markupsafe import Markup

from simplex_widgets.render.blocks import unstyled
from simplex_widgets.render.markup import tag

from . import words
from .state import Sheet


def sheet_text(sheet: Sheet) -> str:
    marks = {name: sheet.mark(name) for name in sheet.questions}
    lines = [words.summary([name for name, mark in marks.items() if mark.mistake])]
    lines += [f"{name}: {mark}" for name, mark in marks.items()]
    return "\n".join(lines if sheet.student else [words.NO_ID, *lines])


def sheet_html(sheet: Sheet) -> Markup:
    return unstyled(tag("p", line) for line in sheet_text(sheet).splitlines())
