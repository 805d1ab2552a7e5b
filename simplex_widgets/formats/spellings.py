"""Names that may be one name spelt in two ways. Problems and dictionaries are held to the same checks."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from .draft import split_index
from .source import Token

# Cyrillic and then Greek letters, and the Latin ones that they look like.
_AS_LATIN = str.maketrans(
    "аеорсухіѕјкАВЕКМНОРСТУХІЅ" + "χοκυΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "aeopcyxisjkABEKMHOPCTYXIS" + "xokuABEZHIKMNOPTYX"
)


def doubt_spellings(names: Mapping[str, Token]) -> Iterator[tuple[Token, str]]:
    """Refuses names that look the same, or like a product, and yields a note on those that are nearly the same."""
    spellings: dict[str, str] = {}
    for name, token in names.items():
        look = re.sub("_(?![0-9])", "", name.translate(_AS_LATIN).casefold())
        if (earlier := spellings.setdefault(look, name)) != name:
            why = "" if (name + earlier).isascii() else ", but their letters differ in alphabet or case"
            raise token.error(
                f"{name} and {earlier} look like one variable{why}. Spell them alike, or rename one."
            )
        if any(name[:k] in names and name[k:] in names for k in range(1, min(len(name), 40))):
            raise token.error(
                f'{name} looks like a product, which is not linear. If it is a name, write "{name}".'
            )
        if twin := _twin(name, names):
            place = max(token, twin, key=lambda each: each.at)
            yield place, f"{name} and {twin.text} are taken to be two variables."


def _twin(name: str, variables: Mapping[str, Token]) -> Token | None:
    """A plural may be a slip, x2 may be x² that has lost its form, xl may be x1, and xO may be x0."""
    stem, last = name[:-1], name[-1]
    if last in "lIoO":
        return variables.get(stem + "01"[last in "lI"])
    is_ending = last in "23" or (last == "s" and len(name) > 3)
    return variables.get(stem) if is_ending and not split_index(stem) else None


def odd_names(names: Iterable[str]) -> set[str]:
    """Those that are neither a plain letter nor one of a family such as x1, x2."""
    stems = {name: (split_index(name) or (name,))[0] for name in names}
    sizes = Counter(stem for name, stem in stems.items() if stem != name)
    return {
        x for x, stem in stems.items() if (stem == x or sizes[stem] < 2) and (len(x) > 1 or not x.isascii())
    }


def lone_note(name: str) -> str:
    return f"{name} is taken to be a variable, though it stands nowhere else."
