"""The words of a tableau's headings and labels, in lower case and without underscores."""

import re


def _words(text: str) -> set[str]:
    return set(text.split())


BASIS = _words("basis basic basics base bas bv b.v. b.v vb v.b. var var. vars variable variables mix dep yb")
BASIS |= _words("básica básicas basisvariable базис")
COUNTERS = _words(
    "eq eq. eqn equation row rows no no. # iteration iter iteración iteração itération renglón ecuación"
)
BASIC_COSTS = _words("cb cbi cbj cj ci cbv ck")
VALUES = _words(
    "rhs r.h.s. r.h.s value values val solution sol sol. soln quantity qty constant constants const"
)
VALUES |= _words("bi bj b̄ ld solución valor answer ans result")
# The basic variables' names in some books, and their values in others.
EITHER = _words("xb xbi")
REMARKS = _words(
    "ratio ratios θ theta θi quotient quotients operation operations remarks check razón cociente razão quociente"
)

OBJECTIVES = _words("z p f w obj objective profit cost ζ ξ max min zmax zmin")
# These name an objective only where they name no variable.
RARE_OBJECTIVES = _words("c i q r g v a x0 z0 r0 row0 ind indicators")
OBJECTIVE_COLUMNS = OBJECTIVES | _words("i c m q")
# These mark the objective's row without naming the objective.
NO_NAMES = _words("zj cj objective max min zmax zmin")
PHASE_ONE = _words("w i r a ξ")
NET = _words("cj-zj zj-cj δ δj ∆ ∆j σ σj c̄ c̄j rj net index reduced")
SUMMARIES = NET | {"cj", "zj"}
TITLES = BASIS | VALUES | REMARKS | BASIC_COSTS | COUNTERS

_SYMBOL = re.compile(r"-?(?:[^\W\d_][\u0300-\u036f]?){1,2}_?[0-9]*[-+']*")
_PHRASES = {
    "cj-zj": r"(?:[Δ∆]_?j? ?= ?)?\(?c_? ?[ji]? ?- ?z_? ?[ji]?\)?",
    "zj-cj": r"(?:[Δ∆]_?j? ?= ?)?\(?z_? ?[ji]? ?- ?c_? ?[ji]?\)?",
    "w": r"w_? ?j ?- ?[cd]_? ?j",
    "-w": r"[cd]_? ?j ?- ?w_? ?j",
    "basis": r"basic var(?:iables?|\.|s)?(?: B)?|variables? (?:in|de) (?:the )?basi?[se]"
    r"|(?:solution|product) mix|basic ?\(B\)",
    "rhs": r"lado derecho|right(?:[- ]hand)?[- ]side|solution values?(?: b)?(?: ?\(=? ?\w+\))?"
    r"|current values?|b ?\(= ?x_?B\)|x_?B ?\(= ?b\)",
    "ratio": r"(?:min(?:imum|\.)?|replacement|exchange) ?ratios?|ratio test|θ[- ]values?|(?:x_?B|b_?i?|rhs) ?/ ?[a-z]\w*",
    "": r"coefficients? of",
    "operations": r"row op(?:eration)?s?\.?",
    "objective": r"obj(?:ective|\.)? (?:function|row|fn)|(?:max|min) z",
    "reduced": r"reduced costs?",
    "net": r"net evaluations?(?: row)?",
    "cb": r"c B",
    "cj": r"c j",
    "zj": r"z j",
}
_PHRASE = re.compile(
    rf"(?:{'|'.join(f'({pattern})' for pattern in _PHRASES.values())}"
    r"|(?P<letter>[a-z])[- ](?:row|equation)|(?P<numbered>(?:row|eq\.?|iteration|tableau|table|step|phase)[ -]?[0-9]{1,3})"
    r")[:=,]?(?= |$)",
    re.IGNORECASE,
)


def phrase_at(line: str, start: int) -> tuple[str, int] | None:
    """The one word for a phrase such as "Basic variable" that begins here, and where the phrase ends."""
    found = _PHRASE.match(line, start)
    if not found or not found.lastindex:
        return None
    if own := found["letter"] or found["numbered"]:
        return own.replace(" ", "").replace("-", ""), found.end()
    return list(_PHRASES)[found.lastindex - 1], found.end()


def is_symbol(word: str) -> bool:
    return bool(_SYMBOL.fullmatch(word))


def is_furniture(word: str) -> bool:
    """A title of a column, a row's number such as Row 1, or the dash of a place left empty."""
    return key(word) in TITLES or bool(re.fullmatch(r"(?i)[-+.:]|--|(?:row|eq\.?)[0-9]+", word))


def key(word: str) -> str:
    return word.lower().replace("_", "")


def bare(label: str) -> str:
    """The name in a label: z for −z, z′, z(x) and 2z."""
    return re.sub(
        r"^-?[0-9]*|['*]+$|\(.*\)$", "", key(label).strip("()") if label.startswith("(") else key(label)
    )
