"""A problem's text as tokens: the lexer's own, and keywords, sets, matrices and comments."""

import re
from functools import cache

from simplex_widgets.formats.lexer import LETTER, Lexer
from simplex_widgets.formats.source import Token

from . import keywords
from .echoes import echoes_in

_IN = r"(?:∈|\\in(?![a-z])|in(?!\w))[ ]*"
_POWER = r"(?:\^(?:[0-9n]|\{[0-9n]{1,3}\}))?"
_POSITIVE = r"(?:[_^]?(?:\{?\+\}?|\{(?:\\geq?|≥|>=)[ ]*0\}|\{0\})|⁺)"
_CELLS = r"(?:(?!\\end|\\begin|\\[lg]e)[^=<>≤≥]){1,200000}"
_UNDER = r"(?:[^\n{}]|\{[^\n{}]{0,20}\}){0,99}"
_TRANSPOSE = r"\^\{?(?:T|\\top|\\intercal|\\math(?:sf|rm)\{T\})\}?|ᵀ"
_OBJECTIVE_LETTER = "[ZzPCFfW]"
# The # of "Constraint #2: x <= 3" begins no comment.
_NUMBER_SIGN = r"(?:(?<=[A-Za-z])|(?<=[A-Za-z][ ]))\#(?=[0-9]{1,3}:[^\n]{0,500}?[<>=≤≥])"


def _set(letter: str, sign: str = "") -> str:
    spelt = (
        rf"\\mathbb[ ]?\{{{letter}\}}|\{{\\(?:Bbb|mathbb)[ ]{letter}\}}|(?:\\mathbb[ ]+|\\Bbb[ ]|\\)?{letter}"
    )
    return rf"{_IN}(?:{spelt}){_POWER}{sign}{_POWER}(?![\w^+])"


def _word(pattern: str) -> str:
    return rf"(?![ 0-9+-])(?i:{pattern})(?:(?!\w)|(?<=\.)|(?<=[ ]to)(?=[0-9]))"


_WORDS = [
    (
        "binary",
        rf"""{_IN}(?:\\left)?\\?\{{[ ]*0[ ]*[,;][ ]*1[ ]*(?:\\right)?\\?\}}{_POWER}
        |=[ ]*(?:0[ ]+or[ ]+1|0/1|\\?[{{(][ ]*0[ ]*,[ ]*1[ ]*\\?[)}}])(?!\w|\.[0-9])|{_word(keywords.BINARY)}""",
    ),
    ("natural", f"{_set('N', f'{_POSITIVE}?')}|{_set('Z', _POSITIVE)}"),
    ("nonnegative", f"{_set('R', _POSITIVE)}|{_word(keywords.NON_NEGATIVE)}"),
    ("integer", f"{_set('Z')}|{_word(keywords.INTEGER)}"),
    ("real", _set("R")),
    ("free", _word(keywords.FREE)),
    ("nonpositive", _word(keywords.NON_POSITIVE)),
    ("at_most", rf"<[ ]?or[ ]?(?:=|equal[ ]to)|{_word(keywords.AT_MOST)}"),
    ("at_least", rf">[ ]?or[ ]?(?:=|equal[ ]to)|{_word(keywords.AT_LEAST)}"),
]
_STRUCTURE = [
    (
        "matrix",
        rf"""\\begin\{{[bp]matrix\*?\}}{_CELLS}\\end\{{[bp]matrix\*?\}}
        |(?:\\left)?[(\[]\s{{0,9}}\\begin\{{(?:array\}}\{{[lcr| ]{{1,200}}|matrix)\}}
            {_CELLS}\\end\{{\w+\}}\s{{0,9}}(?:\\right)?[)\]]""",
    ),
    (
        "definition",
        r"""(?<![\w'])(?<![A-Za-z],)(?<![A-Za-z],[ ])[A-Za-z](?:'|\^T)?[ ]*=[ ]*
        (?:\[[-0-9\s.,;/\[\]]{2,200000}\]|\([-0-9 ./]{1,30}(?:,[-0-9 ./]{1,30}){1,999}\))(?:'|\^\{?T\}?)?""",
    ),
    ("unknown", _NUMBER_SIGN),
    # A power, a row that is struck out, and a tag with a relation in it, are no mere markup.
    (
        "unknown",
        r"</?sup>|~~(?=[^\s~\\][^\n~\\]{1,200}(?<![ ])~~[ ]*$)|\\tag(?=\{[^}\n]{0,99}(?:[<>=≤≥]|\\[lg]e))",
    ),
    ("comment", r"(?:\#|//|!(?!=)|(?<![0-9])(?<![0-9][ ])%).*|/\*(?s:.*?)(?:\*/|\Z)"),
    # A tag is shown beside its formula, and may say more than a number does.
    ("comment", r"\\tag\*?\{(?![0-9.]{1,6}[a-z]?\})(?:[^\n{}]|\{[^\n{}]{0,99}\}){1,200}\}"),
    ("markup", r"(?:Rs\.?|[€₹]|(?<=[-+=][ ])£|(?<=[-+=])£)(?=[ ]?(?:[0-9(]|\\left\b))|(?<=:)-+(?=[ ]*$)"),
    ("dash", r"(?<=:)-+(?=\s)"),
    ("quoted", r'"(?:[^"\\\n<]|\\.|<(?!/)){1,5000}"'),
    ("name", rf"{_OBJECTIVE_LETTER}(?=_?\{{?\\?(?i:max|min)\}}?[ &]*=)"),
    (
        "sense",
        rf"""(?<={_OBJECTIVE_LETTER})_?\{{?\\?(?i:max|min)\}}?(?=[ &]*=)
        |(?i:max|min)(?={_OBJECTIVE_LETTER}[ ]*=|[0-9]+[A-Za-z][0-9]*[ ]?[-+])
        |\\?(?i:{keywords.SENSE})(?:(?:\\limits)?_[a-z](?!\w))?(?![^\W_])(?!_\w)!?""",
    ),
    ("under", rf"(?:_|\\underset)\{{{_UNDER}\}}"),
    ("transpose", _TRANSPOSE),
    ("arrow", r"=>(?=[ ]*(?i:max|min)(?:imi[sz]e|imum)?[ ]*(?:[;,.]|$))"),
    ("*", rf"(?<=[0-9])\.(?={LETTER}[0-9]*(?!{LETTER}|[.:]))"),
    ("opener", _word(keywords.OPENER)),
    ("all", _word(keywords.ALL_VARIABLES)),
    ("for", _word(keywords.FOR_ALL)),
    (",", _word(keywords.JOINER)),
    ("copula", _word(keywords.COPULA)),
    ("infinity", _word("inf|infinity")),
]
_LAST = [("in", _word("in"))]


@cache
def _lexer(quote_mark: str) -> Lexer:
    quoting = [("markup", rf"^[ \t]*{re.escape(quote_mark)}")] if quote_mark else []
    return Lexer([*quoting, ("space", "[ ]+"), *_STRUCTURE, *_WORDS, *_LAST])


def tokens_of(source: str) -> list[Token]:
    """They join up to the source. The spare copy of a formula that was pasted twice is one token of markup."""
    lexer, tokens, start = _lexer(_quote_mark(source)), list[Token](), 0
    for at, end in echoes_in(source):
        tokens += [*lexer.lex(source, start, at), Token("markup", "", at, end, source)]
        start = end
    return tokens + lexer.lex(source, start)


def tokens_inside(token: Token, start: int, stop: int) -> list[Token]:
    """Lexes a part of a token, such as the braces under max."""
    return _lexer("").lex(token.source, start, stop)


def _quote_mark(source: str) -> str:
    """A whole problem may be quoted, with a mark before every line."""
    lines = [line.lstrip() for line in source.split("\n") if line.strip()]
    for mark in ("//", ">", "%", "#"):
        # A selection begins after the first line's mark. Only > can be told from a comment then.
        marked = lines[1:] if mark == ">" and len(lines) > 2 else lines
        if len(lines) > 1 and all(line.startswith(mark) for line in marked):
            return mark
    return ""
