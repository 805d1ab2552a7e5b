"""The conversion to standard form, as HTML and for export."""

from collections.abc import Iterator

from markupsafe import Markup

from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.words.conversion import conversion_steps, equations

from .blocks import paragraph_of_lines, styled
from .markup import tag
from .parts import Heading, Part


def conversion_html(form: StandardForm) -> Markup:
    return styled(conversion_markup(form))


def conversion_markup(form: StandardForm) -> Markup:
    steps = tag("ol", [tag("li", step) for step in conversion_steps(form)])
    return tag("div", tag("strong", "To standard form"), steps, paragraph_of_lines(equations(form)))


def conversion_parts(form: StandardForm) -> Iterator[Part]:
    yield form.lp
    yield Heading("To standard form")
    yield [f"{k}. {step}" for k, step in enumerate(conversion_steps(form), 1)]
    yield Heading("Standard form")
    yield equations(form)
