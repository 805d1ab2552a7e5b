r"""The one lexer, for problems, cells, answer boxes and conclusions. It loses nothing.

What its tokens have `written`, joined up, is the source again. A token's `text` is what it means, and its `kind` is:

- "name": `x_1`, `x₁`, `x[1]`, `\mathbf{x}_{1}` and `x<sub>1</sub>` are all "x1". `\bar{x}` is "x̄", and `x⁺` is "x+".
- "number": digits with any points and commas. `½` and `\frac12` are "1/2", and `2½` is "2 1/2". See `numbers.py`.
- "relation": "<=", ">=" or "=".
- The sign itself, for `+ - * / ^ ( ) [ ] { } , : ; . | & ≈`. A brace that LaTeX shows has the text `\{` or `\}`.
- "space" and "markup", which mean nothing: `visible` leaves them out. `$`, `**` and both ends of `\text{…}` are markup.
- "newline"; "row_end" for `\\`; "rule" for `---` and `\hline`; "begin" and "end", whose text is the environment.
- "tag", for the HTML that lays a text out, with a text such as "br", "td" or "/table".
- "ring", for `\boxed{` or the ring of `②`; "bullet"; "arrow" to the right, and "pointer" any other way.
- "frac", "over", "overline", "dots", "in", "for" and "infinity".
- "unknown", for any other character or LaTeX command. No reader may pass one over unseen.
"""

from __future__ import annotations

import html
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from . import latex
from .source import Token

# The last five are how a PDF's Symbol font is pasted.
_SAME = str.maketrans(
    "−–—‐‑‒﹣·×⋅∗∙≦⩽≧⩾′’⁄∕÷│║┃\u200b\u200c\u200d\u2060\u2062\u2061\ufeff\uf0a3\uf0b3\uf02b\uf02d\uf03d",
    "-------*****≤≤≥≥''///|||       ≤≥+-=",
)
_DOUBLED_COMMAND = re.compile(r"\\\\(?:[lg]eq?|max|min|text|begin|frac)(?![a-z])")
_SINGLE_COMMAND = re.compile(r"(?<!\\)\\(?:[a-mo-z]|n[a-z]{2})")


def _any_of(commands: Iterable[str]) -> str:
    return rf"\\(?:{'|'.join(commands)})(?![a-zA-Z])"


_VULGAR = "¼-¾⅐-⅞"
LETTER = rf"[^\W\d_{_VULGAR}⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵀ①-⑳]"
_FONT, _ACCENT = _any_of(latex.FONTS.split()), _any_of(latex.ACCENTS)
_BASE = rf"(?:{LETTER}|{_any_of(latex.LETTERS)})"
_INDEX = rf"""[ ]?_[ ]?(?:\{{[\w, ]{{1,99}}\}}|\{{{_FONT}\{{\w{{1,20}}\}}\}}|{_FONT}\{{\w{{1,20}}\}})|\[[0-9]{{1,9}}\]
    |(?:</(?:i|em|var|b)>)?<sub>\w{{1,20}}</sub>|\\textsubscript\{{\w{{1,20}}\}}"""
_NAME = rf"""(?:{_BASE}|{_ACCENT}[ ]?(?:{_BASE}|\{{{_BASE}(?:_?[0-9]+|{_INDEX})?\}})|(?:{_FONT})?\{{{_BASE}\}}(?=_))
    (?:{LETTER}|[0-9\u0300-\u036f]|_+(?=[^\W_]))*(?:{_INDEX})*'*(?:[⁺⁻]|\^[-+](?![0-9])|\^\{{[-+]\}})?"""
_GROUP = r"\{(?:[^\n{}]|\{[^\n{}]{0,20}\}){0,200}\}"
_ATTRIBUTES = r"""(?:\s+[\w-]{1,30}=(?:"[^"<>]{0,300}"|'[^'<>]{0,300}'))*\s*/?"""
_IN_BOLD = r"(?:[^*\n]|\*(?!\*)){1,300}?"

# The first that matches is taken. Those that are no kind of token are resolved by `_meaning`.
_PATTERNS = [
    ("space", r"[^\S\n]+|~|\\[,;:!\ ]|\\$"),
    ("newline", r"\n"),
    ("fraction", rf"[0-9]{{0,9}}(?:[{_VULGAR}]|\\[td]?frac[ ]?(?:[0-9]|\{{[0-9]{{1,99}}\}}){{2}})"),
    (
        "number",
        r"""[0-9]{1,3}(?:(?:\.[0-9]{3})+,[0-9]+|(?:\.[0-9]{3}){2,}(?![0-9]))
        |(?:[0-9]+(?:(?:,|\{,\})[0-9]+)*(?:\.[0-9]+)?|(?<!\.)\.[0-9]+)(?:[eE][+-]?[0-9]+)?""",
    ),
    ("name", _NAME),
    (
        "bold",
        rf"(?:(?<![\w)*])\*\*(?![\s*])|^\*\*)(?={_IN_BOLD}\*\*(?![0-9]))|(?<!\w)__(?=[^\s_]{_IN_BOLD}__)",
    ),
    ("italic", r"(?<![A-Za-z)*])(?<![0-9]\*)(?!(?<=[0-9])\*\w+\*-[0-9])\*[A-Za-z][0-9]*\*(?![\w(*])"),
    ("doubled", r"\*\*|__(?!_)"),
    ("tag", rf"</?(?i:br|p|li|div|h[1-6]|table|tr|td|th){_ATTRIBUTES}>"),
    (
        "entity",
        r"&(?:\#[0-9]{2,5}|\#x[0-9a-fA-F]{2,5}|[lg]eq?|[lg]t|amp|nbsp|ensp|emsp|minus|ndash|times|isin);=?",
    ),
    (
        "markup",
        rf"""</?(?i:span|b|i|em|var|strong|u|ul|ol|center|pre|code|font|thead|tbody|math){_ATTRIBUTES}>
        |\[/?(?:tex|latex)\]|(?::math:|\{{math\}})(?=`)|```[\w-]*|[$`⎧-⎭]|\\[][()$]|\\(?:left|right)\.
        |{_any_of(latex.UNSEEN.split())}\*?(?:\[\w+\])?{_GROUP}|\\multi(?:column|row){_GROUP}{_GROUP}""",
    ),
    ("font", rf"{_FONT}\*?[ ]?\{{"),
    ("ring", rf"(?:{_any_of(latex.RINGS.split())}|\\enclose\{{\w+\}})[ ]?\{{?|(?<![^\W①-⑳])(?=[①-⑳])"),
    ("ringed", r"[①-⑳]"),
    (
        "begin",
        rf"\\begin\{{(?:array|tabular|alignat\*?|alignedat)\}}(?:\[[tbc]\])?[ ]?{_GROUP}|\\begin\{{[\w*]+\}}",
    ),
    ("end", r"\\end\{[\w*]+\}"),
    ("row_end", r"\\\\(?:\[-?[0-9.]{1,9}[a-z]{2}\])?"),
    ("arrow", r"-{1,40}>|[→⟶⇒]"),
    ("rule", r"-{3,}|={3,}|_{3,}|[─═━┼┌┐└┘├┤┬┴╔╗╚╝╬]+|\\cline\{[0-9-]{1,9}\}"),
    ("relation", r"[<>≤≥](?:[ ]?=)?|=(?:<(?!/|br|p>)|[>=])?"),
    ("dots", r"\.\.+|[…⋯]+|\.[ ]\.[ ]\."),
    ("command", r"\\[a-zA-Z]+"),
    ("sign", r"[-+*/^(),:;.|&≈{}\[\]]|\\[{}]"),
    ("pointer", r"[←↑↓⇐⟵⬅]"),
    ("bullet", r"[•◦▪▫‣●○■□➢➤►\uf0b7\uf0a7]"),
    ("in", "∈"),
    ("for", "∀"),
    ("infinity", "∞"),
    ("unknown", "."),
]
_RESOLVED = {"fraction", "name", "italic", "ringed", "tag", "entity", "begin", "end", "relation", "command"}


class Lexer:
    """`phrases` are a reader's own kinds of token with their patterns, such as its keywords. They are tried first."""

    def __init__(self, phrases: Sequence[tuple[str, str]] = ()) -> None:
        patterns = [*phrases, *_PATTERNS]
        self.kinds = {f"k{k}": kind for k, (kind, _) in enumerate(patterns)}
        self.own = {f"k{k}" for k in range(len(phrases))}
        alternatives = (f"(?P<k{k}>{pattern})" for k, (_, pattern) in enumerate(patterns))
        self.pattern = re.compile("|".join(alternatives), re.VERBOSE | re.MULTILINE)

    def lex(self, source: str, start: int = 0, stop: int | None = None) -> list[Token]:
        tokens: list[Token] = []
        # For each brace that is open, whether it began as markup.
        braces: list[bool] = []
        is_bold = False
        for match in self.pattern.finditer(folded(source), start, len(source) if stop is None else stop):
            group, text = match.lastgroup or "", match[0]
            kind = self.kinds[group]
            if group in self.own or kind == "space":
                pass
            elif kind in _RESOLVED:
                kind, text = _meaning(kind, text)
            elif kind in ("bold", "doubled"):
                kind, is_bold = ("markup", not is_bold) if kind == "bold" or is_bold else ("unknown", False)
            elif kind in ("sign", "font", "ring"):
                kind = _with_braces(kind, text, braces)
            tokens.append(Token(kind, text, match.start(), match.end(), source))
        return tokens


lex = Lexer().lex


def visible(tokens: Iterable[Token]) -> list[Token]:
    return [token for token in tokens if token.kind not in ("space", "markup")]


@lru_cache(maxsize=4)
def folded(source: str) -> str:
    """The source with each character in its plain form and in its own place: 𝑥 as x, and − as -."""
    if not source.isascii():
        source = source.translate({ord(character): _plain(character) for character in set(source)})
    if not _DOUBLED_COMMAND.search(source) or _SINGLE_COMMAND.search(source):
        return source
    # Text that was copied out of a program's string has two backslashes for each one, and \n for a new line.
    return re.sub(
        r"(\\\\)+|\\n", lambda run: ("\\" * (len(run[0]) // 2) if run[1] else "\n").rjust(len(run[0])), source
    )


def _plain(character: str) -> str:
    is_styled = unicodedata.decomposition(character).startswith(("<font>", "<wide>", "<sub>", "<noBreak>"))
    return (unicodedata.normalize("NFKC", character)[0] if is_styled else character).translate(_SAME)


def _with_braces(kind: str, text: str, braces: list[bool]) -> str:
    if text == "}" and braces and braces.pop():
        return "markup"
    if text.endswith("{") and text != "\\{":
        braces.append(kind != "sign")
    return {"sign": text[-1:], "font": "markup", "ring": "ring"}[kind]


def _meaning(kind: str, text: str) -> tuple[str, str]:
    if kind in ("name", "italic"):
        return "name", text if text.isalnum() else _name(text)
    if kind == "relation":
        return kind, "<=" if set(text) & {"<", "≤"} else ">=" if set(text) & {">", "≥"} else "="
    if kind == "command":
        return latex.COMMANDS.get(text[1:], ("unknown", text))
    if kind == "fraction":
        return "number", _fraction(text)
    if kind == "ringed":
        return "number", unicodedata.normalize("NFKC", text)
    if kind == "entity":
        meant = visible(lex(html.unescape(text)))
        return (meant[0].kind, meant[0].text) if len(meant) == 1 else ("unknown" if meant else "space", text)
    name: str = re.findall(r"(?<=[<{])[/\w*]+", text)[0]
    return kind, name.lower()


def _fraction(text: str) -> str:
    whole = text[: len(text) - len(text.lstrip("0123456789"))]
    rest = unicodedata.normalize("NFKC", text[len(whole) :])
    top, bottom = (digits.strip("{}") for digits in re.findall(r"\{[0-9]+\}|(?<=⁄)[0-9]+|[0-9]", rest))
    return f"{whole} {top}/{bottom}".lstrip()


def _name(text: str) -> str:
    letters, accent = "", ""
    for part in re.findall(r"\\[a-zA-Z]+|</?\w+>|.", text):
        if part in ("<sub>", "\\textsubscript", "[", ","):
            letters += "_"
        elif part[1:] in latex.ACCENTS and part[0] == "\\":
            accent = latex.ACCENTS[part[1:]]
        elif part[1:] in latex.LETTERS or (len(part) == 1 and part not in "{}] ^*"):
            letters += latex.LETTERS.get(part[1:], part) + accent
            accent = ""
    stem, _, index = letters.replace("⁺", "+").replace("⁻", "-").partition("_")
    is_counted = re.fullmatch(r"[0-9][0-9_]*'*[-+]?", index) and not stem[-1].isdigit()
    return stem + index if is_counted or not index else f"{stem}_{index}"
