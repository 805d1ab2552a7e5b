"""The one table of the LaTeX commands that are read. Any other is unknown, and is never passed over."""

import unicodedata


def _each(commands: str, kind: str, text: str = "") -> dict[str, tuple[str, str]]:
    return dict.fromkeys(commands.split(), (kind, text))


# These change the look of what is in their braces, and not its meaning.
FONTS = "text textrm textbf textit textsf textsc texttt textup textnormal mathrm mathbf mathit mathsf mathop"
FONTS += " mbox hbox operatorname boldsymbol bm emph vec displaylines"
# These draw a ring or a box round what is in their braces.
RINGS = "boxed fbox framebox textcircled circled"
# What is in the braces of these is not shown as part of a formula.
UNSEEN = "label tag hspace vspace phantom hphantom vphantom color textcolor cellcolor rowcolor"
ACCENTS = {"bar": "\u0304", "overline": "\u0304", "hat": "\u0302", "tilde": "\u0303", "dot": "\u0307"}

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta lambda mu nu xi pi rho sigma tau phi omega Delta Theta"
)
LETTERS = {
    name: unicodedata.lookup(
        f"greek {'small' if name.islower() else 'capital'} letter {name.replace('lambda', 'lamda')}"
    )
    for name in _GREEK.split()
}

# The kind and the text of each command that stands alone.
COMMANDS = {
    **_each("le leq leqslant leqq lt", "relation", "<="),
    **_each("ge geq geqslant geqq gt", "relation", ">="),
    **_each("frac tfrac dfrac cfrac sfrac nicefrac", "frac"),
    **_each("cdot times ast", "*", "*"),
    **_each("div", "/", "/"),
    **_each("over", "over"),
    **_each("approx", "≈", "≈"),
    **_each("to rightarrow longrightarrow Rightarrow mapsto", "arrow", "→"),
    **_each("gets leftarrow longleftarrow Leftarrow uparrow downarrow Uparrow Downarrow", "pointer"),
    **_each(
        "leftrightarrow Leftrightarrow Longleftarrow nearrow searrow swarrow nwarrow checkmark", "pointer"
    ),
    **_each("dots ldots cdots", "dots"),
    **_each("forall", "for"),
    **_each("in", "in"),
    **_each("infty", "infinity"),
    **_each("land wedge", ",", ","),
    **_each("cr newline", "row_end"),
    **_each("hline hdashline toprule midrule bottomrule", "rule"),
    **_each("vert mid", "|", "|"),
    **_each("lbrace", "{", "\\{"),
    **_each("rbrace", "}", "\\}"),
    **_each("overline", "overline"),
    **_each("quad qquad space enspace thinspace hfill", "space"),
    **_each(
        "displaystyle textstyle nonumber notag limits rm bf it large Large small centering item", "markup"
    ),
    **_each("left right big bigl bigr bigg biggl biggr Big Bigl Bigr Bigg Biggl Biggr", "markup"),
}
