"""Text and tableaux as LaTeX, whatever the names."""

import re
import unicodedata

from simplex_widgets.core.big_m import BigM, Cost
from simplex_widgets.core.tableau.layouts import Layout

from .grid import Cell, Grid, heading_of, shown

# The points between the margins that the preamble sets, on A4 paper.
LINE_WIDTH = 483
_PREAMBLE = r"""\usepackage[margin=2cm]{geometry}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
"""
_FONTS = r"\usepackage[T1]{fontenc}"
_UNICODE_FONTS = r"""\usepackage{iftex}
\ifPDFTeX
\usepackage[T1]{fontenc}
\PackageWarningNoLine{simplex-widgets}{Some letters are shown as code points. Compile with xelatex or lualatex}
%s
\else
\usepackage{fontspec}
%% For a script that this font lacks, name another.
\IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}}{}
\fi"""
# What pdflatex has in the T1 encoding, beyond ASCII.
_IN_T1 = re.compile("[À-ÿĂ-ďĐđĘ-ěĞğİıĹĺĽľŁ-ńŇňŐ-ŕŘ-śŞ-ťŮ-űŸ-ž€£§°]")

_ESCAPED = {character: "\\" + character for character in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    "-": "-{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "…": r"\ldots{}",
    # These are drawn, because the nearest signs of the usual fonts would be read as a root and a product.
    "✓": r"\tikz[x=1ex,y=1ex]{\draw[thick](0,.7)--(.5,0)--(1.5,1.5);}\,",
    "✗": r"\tikz[x=1ex,y=1ex]{\draw[very thick](0,0)--(1.5,1.5)(0,1.5)--(1.5,0);}\,",
}
_MATH = {
    "<": "<",
    ">": ">",
    "|": "|",
    "−": "-",
    "≤": r"\le",
    "≥": r"\ge",
    "×": r"\times",
    "÷": r"\div",
    "·": r"\cdot",
}
_MATH |= {
    "←": r"\leftarrow",
    "∈": r"\in",
    "∞": r"\infty",
    "≈": r"\approx",
    "′": "'",
    "ᵀ": "^T",
    "→": r"\rightarrow",
    "≠": r"\ne",
    "★": r"\star",
}
_MATH |= {
    unicodedata.lookup(f"greek small letter {letter.replace('lambda', 'lamda')}"): "\\" + letter
    for letter in "alpha beta gamma delta epsilon theta lambda mu nu xi pi rho sigma tau phi psi omega".split()  # noqa: SIM905
}
_MATH |= {"Γ": r"\Gamma", "Δ": r"\Delta", "Θ": r"\Theta", "Λ": r"\Lambda", "Σ": r"\Sigma", "Ω": r"\Omega"}


def latex_document(body: str) -> str:
    """With letters that pdflatex lacks it asks for xelatex, and pdflatex shows their code points with a warning."""
    codes = sorted({ord(letter) for letter in body if not letter.isascii() and not _IN_T1.match(letter)})
    stand_ins = "\n".join(
        rf"\DeclareUnicodeCharacter{{{code:04X}}}{{{{[}}U+{code:04X}{{]}}}}" for code in codes
    )
    engine, fonts = ("% !TEX program = xelatex\n", _UNICODE_FONTS % stand_ins) if codes else ("", _FONTS)
    return f"{engine}\\documentclass{{article}}\n{fonts}\n{_PREAMBLE}\\begin{{document}}\n{body}\n\\end{{document}}"


def latex_text(text: str) -> str:
    def one(match: re.Match[str]) -> str:
        if match["index"]:
            return f"${match['letter'] or ''}_{{{unicodedata.normalize('NFKC', match['index'])}}}$"
        if match["barred"]:
            return rf"$\bar{{{match['barred']}}}$"
        if match["power"]:
            power = unicodedata.normalize("NFKC", match["power"]).replace("−", "-")
            return f"$^{power}$" if len(power) == 1 else f"$^{{{power}}}$"
        character = match[0]
        if character in _MATH:
            return f"${_MATH[character]}$"
        return _ESCAPED.get(character, character if character.isprintable() else " ")

    return re.sub(
        r"(?P<letter>(?<![A-Za-z])[A-Za-z])?(?P<index>[₀-₉]+)|(?P<barred>[A-Za-z])\u0304|(?P<power>[⁺⁻]?[⁰¹²³⁴-⁹]+|[⁺⁻])|.",
        one,
        text,
        flags=re.DOTALL,
    )


def grid_latex(cells: Grid, layout: Layout, decimals: int | None) -> str:
    """A tabular. A ringed pivot needs the tikz package."""
    heading, label = heading_of(cells)
    columns = "".join(
        "|l" if "ratio" in cell.styles else "|c|" if "rhs" in cell.styles else "c|" if k == label else "c"
        for k, cell in enumerate(heading)
    )
    lines = []
    for row in cells:
        is_objective = "objective" in row[label].styles
        if is_objective and layout.objective_row == "bottom":
            lines.append(r"\hline")
        lines.append(" & ".join(_cell(cell, decimals) for cell in row) + r" \\")
        if row is heading or (is_objective and layout.objective_row == "top"):
            lines.append(r"\hline")
    opening = rf"{{\renewcommand{{\arraystretch}}{{1.5}}\begin{{tabular}}{{{columns.replace('||', '|').rstrip('|')}}}"
    tabular = "\n".join([opening, *lines, r"\end{tabular}}"])
    return fitted(tabular) if _points_wide(cells, decimals) > LINE_WIDTH else tabular


def _points_wide(cells: Grid, decimals: int | None) -> float:
    """Estimate a tabular's width in a font of 10 points, erring on the wide side."""

    def width(cell: Cell) -> float:
        number = "" if cell.value is None else shown(cell.value, decimals)
        if not isinstance(cell.value, BigM):
            number = max(number.lstrip("−").split("/"), key=len) + "−" * number.startswith("−")
        text = cell.before + number + cell.after
        letters = sum(3.4 if c == " " else 5.2 if c.isdigit() or c.islower() else 8.5 for c in text)
        return letters + 10 * ("pivot" in cell.styles)

    return sum(12.5 + max(map(width, column)) for column in zip(*cells, strict=True))


def latex_number(value: Cost, decimals: int | None) -> str:
    if decimals is None and not isinstance(value, BigM) and value.denominator > 1:
        top, bottom = shown(abs(value), None).split("/")
        return rf"${'-' if value < 0 else ''}\frac{{{top}}}{{{bottom}}}$"
    return latex_text(shown(value, decimals))


def latex_bold(text: str) -> str:
    return rf"{{\bfseries\boldmath {latex_text(text)}}}"


def latex_verbatim(text: str) -> str:
    """Each character is escaped, because a verbatim environment could be ended by the text itself."""

    def line_of(typed: str) -> str:
        # A long formula with no space in it must still be able to wrap.
        pieces = map(latex_text, re.split(r"(?<=\S{40})(?=\S)", typed.expandtabs()))
        return r"\mbox{}" + r"\allowbreak{}".join(pieces).replace(" ", "\\ ")

    body = " \\\\\n".join(map(line_of, text.splitlines()))
    # The typewriter font lacks the further scripts that a document's main font is chosen for.
    font = r"\ttfamily" if body.isascii() else ""
    return f"{{{font}\\small\\raggedright\n{body}\\par}}"


def ringed(content: str) -> str:
    return rf"\tikz[baseline=(p.base)]\node[draw,circle,inner sep=1pt](p){{{content}}};"


def fitted(content: str) -> str:
    """Shrink a table or a picture if it is wider than the line. TikZ loads the package that this needs."""
    return f"\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n{content}}}"


def under_title(title: str, content: str) -> str:
    """The two are boxed together, so that no page ends between them."""
    if not title:
        return content
    return f"\\smallskip\\parbox{{\\linewidth}}{{{latex_bold(title)}\\\\[1ex]\n{content}}}"


def _cell(cell: Cell, decimals: int | None) -> str:
    number = "" if cell.value is None else latex_number(cell.value, decimals)
    content = latex_text(cell.before) + number + latex_text(cell.after)
    return ringed(content) if "pivot" in cell.styles else content
