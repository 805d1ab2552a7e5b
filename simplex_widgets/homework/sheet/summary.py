"""What is left to do on a sheet, as text and as HTML that needs no kernel, and all its work for export."""

from collections.abc import Iterator
from contextlib import suppress

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import unstyled
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Heading, Part

from . import words
from .state import Sheet


def sheet_text(sheet: Sheet) -> str:
    marks = {name: sheet.mark(name) for name in sheet.questions}
    lines = [words.summary([name for name, mark in marks.items() if mark.mistake])]
    lines += [f"{name}: {mark}" for name, mark in marks.items()]
    return "\n".join(lines if sheet.student else [words.NO_ID, *lines])


def sheet_html(sheet: Sheet) -> Markup:
    """A notebook stores this, and shows it after a reload. By then it knows nothing of the work that was clicked."""
    marks = [tag("p", f"{name}: {sheet.mark(name)}") for name in sheet.given]
    safe = words.WORK_IS_SAFE
    return unstyled(tag("p", tag("strong", safe.headline), " ", safe.body), marks)


def sheet_parts(sheet: Sheet, layout: Layout) -> Iterator[Part]:
    """Yield each question, with the work on it so far as its own page would export that."""
    yield f"The work of {sheet.student}." if sheet.student else words.NO_ID
    for name, question in sheet.exercises.items():
        yield Heading(f"Question {name}")
        if (work := sheet.work(name)).is_blank:
            yield from question.export_parts(layout)
            yield words.NOT_STARTED
            continue
        page = question.page(sheet.setting(name))
        with suppress(InputError):
            page.show(work)
        yield from page.export_parts(layout)
        if sheet.mode != "test":
            yield str(sheet.mark(name))
