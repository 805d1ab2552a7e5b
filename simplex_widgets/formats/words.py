"""The keywords of English, Spanish, Portuguese, French and German, as patterns that ignore case."""

SENSE = r"(?:max|min)(?:imi[sz]e|imi[sz]ar|imiser|imisez|imice|imiza|imieren?|imum|\.)?"

OPENER = r"""subject(?:ed)?[ ]+to(?:[ ]+the)?(?:[ ]+following)?(?:[ ]+(?:constraints|restrictions|conditions))?
    |such[ ]+that|so[ ]+that|constraints?(?=[ ]*:?[ ]*$)|s\.[ ]?[tac]\.?|s/[tc]|s\.l\.c\.?|t\.q\.?
    |sujei?t[oa]s?[ ]+[aà]s?(?:[ ]+las)?(?:[ ]+restri(?:cciones|ções))?|restri(?:cciones|ções)|tal[ ]+que
    |sous(?:[ ]+les)?[ ]+contraintes?|contraintes|sujet[ ]+à|tel[ ]+que
    |(?:unter[ ]+(?:den[ ]+)?)?nebenbedingungen|u\.[ ]?d\.[ ]?n\.?(?:b\.?)?|so[ ]?dass"""

# These could be variables, so they open the constraints only at the start of a statement.
SHORT_OPENERS = {"st", "sa", "sc", "nb"}

JOINER = r"and|where|with|con|donde|com|onde|et|avec|où|und|mit|wobei"

FOR_ALL = r"for[ ]*(?:all|each|every)|for|para[ ]+tod[oa]s?|para|pour[ ]+tou[ts]|pour|für[ ]+alle|für"

ALL_VARIABLES = r"""all(?:[ ]+(?:the[ ]+)?(?:decision[ ]+)?variables)|todas[ ]+l?as[ ]+vari(?:ables|áveis)
    |toutes[ ]+les[ ]+variables|alle[ ]+variablen"""

FREE = r"""(?:free|urs|u\.r\.s\.?|unrestricted|unconstrained|libres?|livres?|irrestric?t[oa]s?|frei|quelconques?
    |unbeschränkt|beliebig)(?:[ ]+(?:in[ ]+sign|de[ ]+signo|de[ ]+signe|em[ ]+sinal))?"""

NON_NEGATIVE = r"non?[- ]?n[eé]gati(?:ves?|v[oa]s?|fs?)|não[- ]negativ[oa]s?|nicht[- ]?negativ"
NON_POSITIVE = r"non?[- ]?positi(?:ves?|v[oa]s?|fs?)|não[- ]positiv[oa]s?|nicht[- ]?positiv"

INTEGER = r"integers?|integral|int|gin|enter[oa]s?|inteir[oa]s?|entiers?|entières?|ganzzahlig"
BINARY = r"binary|bin|binari[oa]s?|binári[oa]s?|binaires?|binär"

COPULA = r"is|are|son|são|sont|est|sind|ist"
