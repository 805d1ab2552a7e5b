"""The normalising step: typed, pasted or LaTeX text to one small set of tokens."""

import json
import re
import unicodedata
from collections.abc import Iterator

from . import words
from .source import Token

MOST_UNREADABLE = 200

# One character for one, so that positions are kept.
_SAME = str.maketrans(
    "−–—‐‑‒﹣·×⋅∗∙≦⩽≧⩾₀₁₂₃₄₅₆₇₈₉′’⁄÷\u200b\u200c\u200d\u2060\u2062\u2061\ufeff\u00a0⎧⎨⎩⎪",
    "-------*****≤≤≥≥0123456789''//            ",
)
_GREEK = "alpha beta gamma delta epsilon theta lambda mu nu xi pi rho sigma tau phi omega"
_RELATIONS = {
    "<=": "<=",
    "=<": "<=",
    "<": "<=",
    "≤": "<=",
    ">=": ">=",
    "=>": ">=",
    ">": ">=",
    "≥": ">=",
    "=": "=",
    "==": "=",
}
_COMMANDS = {
    **dict.fromkeys(["le", "leq", "leqslant", "leqq", "lt"], ("relation", "<=")),
    **dict.fromkeys(["ge", "geq", "geqslant", "geqq", "gt"], ("relation", ">=")),
    **dict.fromkeys(["frac", "tfrac", "dfrac", "nicefrac"], ("frac", "")),
    **dict.fromkeys(["cdot", "times", "ast"], ("*", "")),
    **dict.fromkeys(["to", "rightarrow", "longrightarrow", "Rightarrow"], ("arrow", "")),
    **dict.fromkeys(["dots", "ldots", "cdots"], ("dots", "")),
    "forall": ("for", ""),
    "in": ("in", ""),
    "infty": ("infinity", ""),
    "cr": (";", ""),
}
_WORDS = {
    "opener": words.OPENER,
    "all": words.ALL_VARIABLES,
    "for": words.FOR_ALL,
    "joiner": words.JOINER,
    "free": words.FREE,
    "nonnegative": words.NON_NEGATIVE,
    "nonpositive": words.NON_POSITIVE,
    "integer": words.INTEGER,
    "binary": words.BINARY,
    "copula": words.COPULA,
    "infinity": "inf|infinity",
    "in": "in",
}
_KEYWORDS = "|".join(f"(?P<word_{kind}>{pattern})" for kind, pattern in _WORDS.items())
_VULGAR = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"
_LETTER = rf"[^\W\d_{_VULGAR}⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ]"
_TOKEN = re.compile(
    rf"""(?P<skip>[^\S\n]+|(?:\#|//|!(?!=)|(?<![0-9])(?<![0-9][ ])%).*|/\*(?s:.*?)\*/|^[ ]*```.*|[&$`~]
        |\\begin\{{(?:array|alignat\*?|alignedat|tabular)\}}\{{[^\n}}]{{0,200}}\}}
        |\\(?:begin|end|label|tag\*?|hspace|phantom)\{{[^\n}}]{{0,200}}\}}|\\(?:left|right)(?:\.|(?![a-z]))
        |\\(?:q?quad|displaystyle|nonumber|notag|hline|limits|[Bb]igg?[lr]?)(?![a-z])|\\[][(){{}},;:!\ ])
    |(?P<unclosed>/\*)
    |(?P<newline>\n)
    |(?P<row_end>\\\\(?:\[[0-9.]{{1,9}}[a-z]{{2}}\])?)
    |(?P<quoted>"(?:[^"\\\n]|\\.){{1,5000}}")
    |(?P<real>(?:∈|\\in)[ ]*(?:R|\\R|\\mathbb[ ]?\{{?R\}}?)(?![\w^+]))
    |(?P<wrapper>\\(?:text(?:rm|bf|it|sf|tt)?|math(?:rm|bf|it|sf)|mbox|operatorname\*?)[ ]?\{{)
    |(?P<digits_frac>\\[td]?frac[ ]?[0-9][0-9])
    |(?i:(?P<sense>\\?{words.SENSE})(?:(?:\\limits)?_(?:\{{[\w, ]{{0,99}}\}}|[a-z](?!\w)))?(?!\w)|(?:{_KEYWORDS})(?!\w))
    |(?P<vulgar>[0-9]{{0,9}}[{_VULGAR}])
    |(?P<number>(?:[0-9]+(?:(?:,|\{{,\}})[0-9]+)*(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    |(?P<name>(?:{_LETTER}|\\(?:{_GREEK.replace(" ", "|")})(?![a-z]))
        (?:_\{{[\w, ]{{1,99}}\}}|\[[0-9]{{1,9}}\]|{_LETTER}|[0-9_])*'*)
    |(?P<command>\\[a-zA-Z]+)
    |(?P<arrow>-->|->|→|⟶|⇒)
    |(?P<relation><=|=<|>=|=>|==|[<>=≤≥])
    |(?P<dots>\.\.\.|…|⋯)
    |(?P<bullet>[•◦▪▫‣●○■□➢➤►\uf0b7\uf0a7])
    |(?P<symbol>\*\*|[-+*/(),:;.{{}}\[\]∞∀∈])
    |(?P<bad>.)""",
    re.VERBOSE | re.MULTILINE,
)
_KINDS = {
    "row_end": ";",
    "word_joiner": ",",
    "real": "free",
    "∞": "infinity",
    "∀": "for",
    "∈": "in",
    "**": "bad",
}
_BOLD = re.compile(r"(?<![\w)*])(\*\*|__)(?=[^\s*_])([^*\n]{1,300}?)\1(?![0-9])")


def tokens_of(source: str) -> Iterator[Token]:
    """What cannot be read is a token of kind "bad", because a title may hold anything."""
    plain = source if source.isascii() else "".join(map(_plain, source.translate(_SAME)))
    plain = _BOLD.sub(r"  \2  ", plain)
    braces: list[bool] = []
    unreadable = 0
    for match in _TOKEN.finditer(plain):
        kind, text = match.lastgroup or "", match[0]
        token = Token(kind, text, match.start(), match.end(), source)
        if kind == "wrapper" or text == "{":
            braces.append(kind == "wrapper")
        if kind in ("skip", "wrapper", "word_copula") or (text == "}" and braces and braces.pop()):
            continue
        token = _understood(token)
        unreadable += token.kind == "bad"
        if kind == "unclosed":
            raise token.error("this comment is not closed by */.")
        if unreadable > MOST_UNREADABLE:
            raise token.error("this does not look like a linear program.")
        yield token


def _understood(token: Token) -> Token:
    kind, text = token.kind, token.text
    if kind == "symbol":
        kind = text
    elif kind == "relation":
        text = _RELATIONS[text]
    elif kind == "sense":
        text = text.lstrip("\\")[:3].lower()
    elif kind == "name":
        text = _name(text)
    elif kind == "command":
        kind, text = _COMMANDS.get(text[1:], ("bad", text))
    elif kind == "digits_frac":
        kind, text = "number", f"{text[-2]}/{text[-1]}"
    elif kind == "vulgar":
        top, bottom = map(int, unicodedata.normalize("NFKC", text[-1]).split("⁄"))
        kind, text = "number", f"{int(text[:-1] or 0) * bottom + top}/{bottom}"
    elif kind == "quoted":
        try:
            kind, text = "name", json.loads(token.written)
        except ValueError:
            kind = "bad"
    return Token(_KINDS.get(kind, kind.removeprefix("word_")), text, *token[2:])


def _name(text: str) -> str:
    """x_1, x_{1} and x[1] are all x1."""
    if greek := re.match(r"\\([a-z]+)", text):
        text = (
            unicodedata.lookup(f"greek small letter {greek[1].replace('lambda', 'lamda')}")
            + text[greek.end() :]
        )
    text = re.sub(r"[{}\] ]", "", text).replace("[", "_").replace(",", "_")
    return re.sub(r"^([^\W\d_]+)_(?=[0-9][0-9_]*'*$)", r"\1", text)


def _plain(character: str) -> str:
    """A PDF's italic 𝑥, a full-width sign or a subscript letter, as the plain character."""
    is_styled = unicodedata.decomposition(character).startswith(("<font>", "<wide>", "<sub>", "<noBreak>"))
    return unicodedata.normalize("NFKC", character)[0].translate(_SAME) if is_styled else character
