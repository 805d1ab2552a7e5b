"""Text and tableaux as LaTeX, whatever the names."""

import re
import unicodedata

from simplex_widgets.core.big_m import BigM, Cost
from simplex_widgets.core.tableau.layouts import Layout

from .grid import Cell, Grid, heading_of, shown

# The points between the margins that the preamble sets, on A4 paper.
LINE_WIDTH = 483
# TeX cannot measure a box of over 16,383 points to shrink it, so such a tableau is set in bands of columns.
WIDEST_BOX, COLUMNS_IN_A_BAND = 14_000, 16
_BETWEEN_COLUMNS = 12
# A digit or any other small letter is about 5 points wide, and a capital or a sign 7.8.
_WIDTHS = {
    c: points
    for letters, points in [
        (" ,.:fijl", 3),
        ("()rst", 3.9),
        ("₀₁₂₃₄₅₆₇₈₉ce", 4.4),
        ("/", 5),
        ("mw", 8),
        ("MW", 9.5),
    ]
    for c in letters
}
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
    width, fixed = _tabular_width(cells, decimals), label + 1
    if width > WIDEST_BOX and len(heading) > fixed + COLUMNS_IN_A_BAND:
        bands = [
            [row[:fixed] + row[start : start + COLUMNS_IN_A_BAND] for row in cells]
            for start in range(fixed, len(heading), COLUMNS_IN_A_BAND)
        ]
        return "\n\n".join(grid_latex(band, layout, decimals) for band in bands)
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
    return fitted(tabular) if width > LINE_WIDTH else tabular


def text_width(text: str) -> float:
    """Estimate how many points wide a text is, in LaTeX's usual font of 10 points."""
    return sum(_WIDTHS.get(c, 5 if c.isascii() and (c.isdigit() or c.islower()) else 7.8) for c in text)


def _tabular_width(cells: Grid, decimals: int | None) -> float:
    def width(cell: Cell) -> float:
        number = "" if cell.value is None else shown(cell.value, decimals)
        points = text_width(cell.before + cell.after) + 4 * ("pivot" in cell.styles)
        if "/" not in number or isinstance(cell.value, BigM):
            return points + text_width(number)
        digits = max(map(len, number.lstrip("−").split("/")))
        return points + 2.4 + 4 * digits + text_width("−") * number.startswith("−")

    return sum(_BETWEEN_COLUMNS + max(map(width, column)) for column in zip(*cells, strict=True))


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
