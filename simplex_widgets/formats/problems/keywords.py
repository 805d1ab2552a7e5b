"""The keywords of English, Spanish, Portuguese, French and German, as patterns that ignore case."""

import re
from functools import cache

SENSE = r"(?:m[aá]x|m[ií]n)(?:imi[sz]es?|imi[sz]ing|imi[sz]ar|imiser|imisez|imice|imiza|imieren?|imum|\.)?"
WEAK_SENSE = r"(?:max|min)(?:imi[sz]ation|imal|imi[sz]ed|imización|imização|imierung)"

OPENER = r"""sub(?:ject(?:ed)?|j?\.?)[ ]+to(?:[ ]+the)?(?:[ ]+following)?(?:[ ]+(?:constr?ai?nts?|restrictions|conditions))?
    |(?:under|with|given)(?:[ ]+the)?(?:[ ]+following)?[ ]+(?:constraints?|restrictions|conditions)
    |such[ ]+that|so[ ]+that|constraints?(?=[ ]*:?[ ]*$)|s\.[ ]?[tac]\.?|\\st|s/[tc]|s\.l\.c\.?|t\.q\.?
    |sujei?t[oa]s?[ ]+[aà]s?(?:[ ]+las)?(?:[ ]+restri(?:cciones|ções))?|restri(?:cciones|ções)|tal[ ]+que
    |sous(?:[ ]+les)?[ ]+contraintes?|contraintes|sujet[ ]+à|tel[ ]+que
    |(?:unter[ ]+(?:den[ ]+)?)?nebenbedingungen|u\.[ ]?d\.[ ]?n\.?(?:b\.?)?|so[ ]?dass"""

# These could be variables, so they open the constraints only at the start of a statement.
SHORT_OPENERS = {"st", "sa", "sc", "nb"}

JOINER = r"and|where|with|con|donde|com|onde|et|avec|où|und|mit|wobei"

FOR_ALL = r"for[ ]*(?:all|each|every)|for|para[ ]+tod[oa]s?|para|pour[ ]+tou[ts]|pour|für[ ]+alle|für"

ALL_VARIABLES = r"""all(?:[ ]+(?:the[ ]+)?(?:decision[ ]+)?variables)|todas[ ]+l?as[ ]+vari(?:ables|áveis)
    |toutes[ ]+les[ ]+variables|alle[ ]+variablen"""

FREE = r"""(?:free|urs|unrestricted[ ]+sign
    |u\.r\.s\.?|unrestricted|unconstrained|libres?|livres?|irrestric?t[oa]s?|frei|quelconques?
    |unbeschränkt|beliebig|no[ ]+restringid[oa]s?|sin[ ]+restricci[oó]n|não[ ]+restrit[oa]s?|irrestrit[oa]s?
    |sem[ ]+restrição|sans[ ]+restriction|non[ ]+restreinte?s?)
    (?:[ ]+(?:in[ ]+sign|(?:de|en)[ ]+signo|(?:de|en)[ ]+signe|(?:de|em)[ ]+sinal))?"""

NON_NEGATIVE = r"non?[- ]?n[eé]gati(?:ves?|v[oa]s?|fs?)|não[- ]negativ[oa]s?|nicht[- ]?negativ"
NON_POSITIVE = r"non?[- ]?positi(?:ves?|v[oa]s?|fs?)|não[- ]positiv[oa]s?|nicht[- ]?positiv"

INTEGER = r"""integers?(?:[ ]+valued)?|whole[ ]+numbers?|integral|int|gin
    |enter[oa]s?|inteir[oa]s?|entiers?|entières?|ganzzahlig"""
BINARY = r"binary|bin|binari[oa]s?|binári[oa]s?|binaires?|binär"

COPULA = r"is|are|(?:must|should)[ ]+be|son|são|sont|est|sind|ist"

AT_MOST = r"less[ ]*than[ ]*or[ ]*equal[ ]*to|at[ ]+most|\.le\."
AT_LEAST = r"greater[ ]*than[ ]*or[ ]*equal[ ]*to|at[ ]+least|\.ge\."

# These could be variables, so they are relations only where no variable could stand.
SHORT_RELATIONS = {"le": "<=", "leq": "<=", "ge": ">=", "geq": ">=", "eq": "="}

# These too, as signs between two terms.
SPELT_SIGNS = {"plus": "+", "minus": "-"}

# These work on a quantity, so "x = half of y" is a row, where "x = number of chairs" is not.
OPERATIONS = (
    r"half|twice|double|triple|thrice|sum|times|percent|thirds?|quarters?|fifth|plus|minus|negative|less|not"
)

# With these, a row holds only in some cases.
CONDITIONAL = r"either|or|if|unless|otherwise|else"

# One word before a colon names its row with no note, unless it is one of these.
NO_PLAIN_NAME = rf"""{CONDITIONAL}|not|case|branch|dual|check|optim(?:al|um)|answer|solution|whole|discrete|negative
    |strict(?:ly)?|exactly|optional|ignored?|removed?|deleted?|dropped|wrong|old|hundreds|thousands|millions"""

# After a number, these change it, so they are never taken for a remark.
MAGNITUDES = r"(?:hundred|thousand|million|billion|dozen|lakh|crore|mil|mille|mile|millone|tausend|mio)s?"

# A line of these alone is no statement.
HEADING = r"""(?:the|following|non|[a-z]*negativity|constraints?|restrictions?|conditions?|objective|function
    |variables?|sign|structural|functional|problem|primal|model|given|also|when|end|solve
    |fun[cç][aã]o|funci[oó]n|fonction|objetivo|objectif|zielfunktion|restri[cç](?:[aã]o|[oõ]es)|restricci[oó]n
    |t[eé]cnicas|de|n[aã]o|no|negatividade?)"""

LEAD_IN = rf"{HEADING}|of|course|obviously|clearly|both|each|usual|we|have|y|e|non?[- ]?negative"

# A heading that is just one of these is read as a keyword. Any other is quoted.
PART_HEADING = r"""(?:the[ ])?(?:objective(?:[ ]function)?|constraints?|restrictions|(?:decision[ ])?variables
    |non[- ]?negativity(?:[ ](?:constraints?|restrictions?|conditions?))?|end|solve
    |fun[cç][aã]o[ ]objetivo|funci[oó]n[ ]objetivo|fonction[ ]objectif|zielfunktion)"""

# With a number, one of these only counts the rows.
ROW = r"constraint|row|equation|eq|restricci[oó]n|restrição|contrainte"


def sense_of(word: str) -> str:
    """Whether a word of SENSE or WEAK_SENSE says max or min."""
    return "max" if re.search("m[aá]x", word.lower()) else "min"


def is_one_of(keywords: str, word: str) -> bool:
    return _compiled(keywords).fullmatch(word) is not None


@cache
def _compiled(keywords: str) -> re.Pattern[str]:
    return re.compile(keywords, re.VERBOSE | re.IGNORECASE)
