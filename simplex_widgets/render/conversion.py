"""The conversion to standard form, as HTML."""

from markupsafe import Markup

from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.words.conversion import conversion_steps, equations

from .blocks import paragraph_of_lines, styled
from .markup import tag


def conversion_html(form: StandardForm) -> Markup:
    return styled(conversion_markup(form))


def conversion_markup(form: StandardForm) -> Markup:
    steps = tag("ol", [tag("li", step) for step in conversion_steps(form)])
    return tag("div", tag("strong", "To standard form"), steps, paragraph_of_lines(equations(form)))
