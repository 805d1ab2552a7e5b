"""Each export format: how it writes each kind of part, and a whole document."""

from collections.abc import Callable
from dataclasses import dataclass

from markupsafe import Markup

from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.words.phrases import Explanation, sentences

from .blocks import paragraph_of_lines, said_html, styled
from .grid import Grid
from .html import grid_html
from .latex import grid_latex, latex_bold, latex_document, latex_text, latex_verbatim
from .markdown import fenced, grid_markdown, markdown_bold, markdown_text
from .markup import tag
from .parts import DrawnTree, Table, TitledMatrix
from .tables import (
    DRAWN_KEY,
    KEY_IN_TEXT,
    matrix_latex,
    matrix_text,
    table_html,
    table_latex,
    table_markdown,
    table_text,
    titled_matrix_html,
)
from .text import grid_text
from .tree import drawn_tree_html, tree_latex, tree_text


@dataclass(frozen=True)
class Writer:
    heading: Callable[[str], str]
    paragraph: Callable[[str], str]
    lines: Callable[[list[str]], str]
    explanation: Callable[[Explanation], str]
    tableau: Callable[[Grid, Layout, int | None], str]
    table: Callable[[Table, int | None], str]
    key_to_marks: str
    matrix: Callable[[TitledMatrix, int | None], str]
    tree: Callable[[DrawnTree], str]
    verbatim: Callable[[str], str]
    fragment: Callable[[str], str] = str
    document: Callable[[str], str] = str


WRITERS = {
    "text": Writer(
        heading=lambda text: f"{text}\n{'=' * len(text)}",
        paragraph=str,
        lines="\n".join,
        explanation=str,
        tableau=grid_text,
        table=table_text,
        key_to_marks=KEY_IN_TEXT,
        matrix=matrix_text,
        tree=tree_text,
        verbatim=str,
    ),
    "markdown": Writer(
        heading=lambda text: f"### {markdown_text(text)}",
        paragraph=markdown_text,
        lines=lambda lines: "  \n".join(markdown_text(line.strip()) for line in lines),
        explanation=lambda said: sentences(
            said.headline and markdown_bold(said.headline), markdown_text(said.body)
        ),
        tableau=grid_markdown,
        table=table_markdown,
        key_to_marks=KEY_IN_TEXT,
        matrix=lambda matrix, decimals: fenced(matrix_text(matrix, decimals)),
        tree=lambda tree: fenced(tree_text(tree)),
        verbatim=fenced,
    ),
    "html": Writer(
        heading=lambda text: tag("h3", text),
        paragraph=lambda text: tag("p", text),
        lines=paragraph_of_lines,
        explanation=said_html,
        tableau=grid_html,
        table=table_html,
        key_to_marks=DRAWN_KEY,
        matrix=titled_matrix_html,
        tree=drawn_tree_html,
        verbatim=lambda text: tag("pre", text, style="white-space:pre-wrap"),
        # The body is made of this writer's own parts, which are escaped already.
        fragment=lambda body: styled(Markup(body)),
        document=lambda body: (
            f'<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>Simplex</title>\n{body}</html>'
        ),
    ),
    "latex": Writer(
        heading=lambda text: rf"\subsection*{{{latex_text(text)}}}",
        paragraph=latex_text,
        lines=lambda lines: " \\\\\n".join(latex_text(line.strip()) for line in lines),
        explanation=lambda said: sentences(
            said.headline and latex_bold(said.headline), latex_text(said.body)
        ),
        tableau=grid_latex,
        table=table_latex,
        key_to_marks=DRAWN_KEY,
        matrix=matrix_latex,
        tree=tree_latex,
        verbatim=latex_verbatim,
        document=latex_document,
    ),
}
