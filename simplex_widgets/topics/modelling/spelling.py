"""What the spelling of two names says about whether they stand for the same thing."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from string import ascii_lowercase

# How alike two parts of names are. One that is more alike outweighs several that are less.
NUMBER, LETTERS, WORD = 1, 4, 16

_COUNT = re.compile(r"(num|qty|[xq]|n(?=.$))([a-z]+)")
_NUMBERED = re.compile(r"(\D+?)_?([0-9]{1,4})")


def parts_of(name: str) -> list[str]:
    """numChairs_2 has num, chairs and 2."""
    return re.findall(r"[^\W\d_]+|[0-9]+", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower())


def telling_parts(names: Sequence[str]) -> dict[str, set[str]]:
    """The parts of each name, without those that all of them have. Beside nc, nt is n and t."""
    parts = {x: set(parts_of(x)) for x in names}
    counts = {x: found for x in names if (found := _COUNT.fullmatch(x))}
    uses = Counter(found[1] for found in counts.values())
    for x, found in counts.items():
        if uses[found[1]] > 1:
            parts[x].add(found[2])
    for x, rest in _without_affixes(names):
        parts[x].add(rest)
    common = set.intersection(*parts.values()) if len(names) > 1 else set()
    return {x: each - common for x, each in parts.items()}


def _without_affixes(names: Sequence[str]) -> Iterator[tuple[str, str]]:
    """What is left of each word without the start or the end that most have: r of Rbags, and o of QO beside QM."""
    words = [x for x in names if x.isalpha() and len(x) > 1 and len(parts_of(x)) == 1]
    for step in (1, -1):
        spelt = {x: x.lower()[::step] for x in words}
        for letter, count in Counter(word[0] for word in spelt.values()).items():
            group = {x: word for x, word in spelt.items() if word[0] == letter}
            size = _shared_letters(*group.values())
            rests = {x: word[size:][::step] for x, word in group.items()}
            # Whole words share a letter or two by chance, as chairs and tables do.
            is_meant = size > 2 or all(len(rest) == 1 for rest in rests.values())
            if 2 * count > len(words) and all(rests.values()) and is_meant:
                yield from rests.items()


def _shared_letters(*words: str) -> int:
    """How many letters all the words begin with."""
    places = enumerate(zip(*words, strict=False))
    return next((k for k, letters in places if len(set(letters)) > 1), min(map(len, words)))


def likeness(one: str, other: str) -> int:
    """Chair and chiars are the WORD chairs, and c and chr are LETTERS of it. So is a stem, as of oats in oatmeal."""
    short, long = sorted((one, other), key=len)
    if not (short + long).isalpha():
        return NUMBER * (short == long)
    is_misspelt = len(short) > 4 and SequenceMatcher(None, short, long).ratio() >= 0.8
    if is_misspelt or (len(short) > 2 and long.startswith(short)):
        return WORD
    if _shared_letters(short, long) >= max(3, len(short) - 3):
        return LETTERS
    letters = iter(long)
    return LETTERS * (short[0] == long[0] and all(letter in letters for letter in short))


def is_short_for(one: str, other: str) -> bool:
    """c or chair for chairs, but not x for x1."""
    short, long = sorted((one, other), key=len)
    return long.isalpha() and long.startswith(short)


def counting_letters(names: Sequence[str]) -> list[str]:
    """a, b, c and x, y, z only count the variables, and are no initials."""
    by_letter, found = {x.lower(): x for x in names}, []
    for run in (ascii_lowercase, "xyz"):
        size = next((k for k, letter in enumerate(run) if letter not in by_letter), len(run))
        found += [by_letter[letter] for letter in run[:size] if size > 1]
    return found


def numbered(names: Sequence[str]) -> dict[str, dict[str, str]]:
    """For each stem, such as the x of x1 and x2, its names by their digits."""
    families: dict[str, dict[str, str]] = {}
    for found in filter(None, map(_NUMBERED.fullmatch, names)):
        families.setdefault(found[1].lower(), {})[found[2]] = found[0]
    return families


def renumbered(known: Sequence[str], own: Sequence[str]) -> dict[str, str]:
    """Names that are the known ones counted from 0 or from 1, or with two indices in the other order."""
    pairs: dict[str, str] = {}
    theirs = numbered(own)
    for stem, family in numbered(known).items():
        others = theirs.get(stem, {})
        for change in _RENUMBERINGS if len(family) > 1 and family.keys() != others.keys() else ():
            if set(map(change, family)) == others.keys() and len(others) == len(family):
                pairs |= {x: others[change(digits)] for digits, x in family.items()}
                break
    return pairs


def transposed(names: Sequence[str]) -> dict[str, str]:
    """x21 for x12, in each family that has both of every such pair."""
    return {
        x: family[digits[::-1]]
        for family in numbered(names).values()
        if all(len(digits) == 2 and digits[::-1] in family for digits in family)
        for digits, x in family.items()
        if digits != digits[::-1]
    }


_RENUMBERINGS: list[Callable[[str], str]] = [
    lambda digits: str(int(digits) - 1),
    lambda digits: str(int(digits) + 1),
    lambda digits: "".join(str(int(digit) - 1) for digit in digits),
    lambda digits: "".join(str(int(digit) + 1) for digit in digits),
    lambda digits: digits[::-1],
]
