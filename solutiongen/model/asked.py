"""What a problem asks for: groups of answers, answers by name, and the parts that they fall into."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from solutiongen.model.structure import End, Structure
from solutiongen.model.values import ONE, ZERO, Value

INFLUENCE = ("influence lines", "moving loads")  # the groups that the key `influence` brings
GROUPS = (
    "classification",
    "end moments",
    "reactions",
    "bar forces",
    "peaks",
    "diagrams",
    "sections",
    "largest deflection",
    *INFLUENCE,
)
INSIDE = ("end moments", "axial forces", "peaks", "diagrams")  # those that need forces within the members
MOVING = ("movements", "sections", "largest deflection")  # the kinds that forces alone do not answer
REACTION_LETTERS = {"x": "H", "y": "R", "moment": "M"}
_RESISTING = (("y", "R"), ("x", "H"), ("rotation", "M"))
_COMPONENTS = {"H": "x", "R": "y", "M": "moment", "u": "x", "v": "y"}


class Named(NamedTuple):
    """One answer. M and N are at a member's `end`; H, R, M, theta, u and v at a joint."""

    letter: str
    joint: str
    end: End | None = None

    @classmethod
    def at(cls, letter: str, end: End) -> Named:
        """A bar has one force, whichever end is named."""
        end = end.member.ends[0] if end.member.is_bar else end
        return cls(letter, end.joint.name, end)

    @classmethod
    def reaction(cls, joint: str, component: str) -> Named:
        return cls(REACTION_LETTERS[component], joint)

    @property
    def subscript(self) -> str:
        return self.end.name if self.end else self.joint

    @property
    def name(self) -> str:
        return f"{self.letter}_{self.subscript}"

    @property
    def component(self) -> str:
        """`x`, `y` or `moment` for a reaction, and `x` or `y` for a movement."""
        return _COMPONENTS[self.letter]

    @property
    def kind(self) -> str:
        """The group that holds it, or else `axial forces` or `movements`, which are only asked by name."""
        if self.end and self.letter == "N":
            return "bar forces" if self.end.member.is_bar else "axial forces"
        if self.letter in ("theta", "u", "v"):
            return "movements"
        return "end moments" if self.end else "reactions"


@lru_cache(maxsize=4)
def nameable(structure: Structure) -> Mapping[str, Named]:
    """Every answer that the structure has, under each name that it goes by."""
    found = {f"M_{end.name}": Named.at("M", end) for end in structure.ends}
    for joint, support in structure.supports.items():
        found |= _at_joint(joint, tuple(letter for part, letter in _RESISTING if support.resists(part)))
    for joint in structure.joint:
        found |= _at_joint(joint, ("theta", "u", "v") if structure.rigid_ends_at(joint) else ("u", "v"))
    ends = (end for member in structure.members_and_bars for end in member.ends)
    return found | {f"N_{end.name}": Named.at("N", end) for end in ends}


@lru_cache(maxsize=256)
def _at_joint(joint: str, letters: tuple[str, ...]) -> dict[str, Named]:
    return {f"{letter}_{joint}": Named(letter, joint) for letter in letters}


@dataclass(frozen=True)
class Asked:
    items: tuple[str | Named, ...]  # words of GROUPS and names, in the order typed

    def __contains__(self, item: str | Named) -> bool:
        """A name is asked for if its group is."""
        return item in self.items or (isinstance(item, Named) and item.kind in self.items)

    def named(self, *kinds: str) -> list[Named]:
        """Those asked for one by one, of these kinds or of any."""
        return [i for i in self.items if isinstance(i, Named) and (not kinds or i.kind in kinds)]

    def any_of(self, *kinds: str) -> bool:
        """Whether one of these groups is asked for, or a name in one."""
        return any(kind in self.items for kind in kinds) or bool(self.named(*kinds))

    @classmethod
    def usual(cls, structure: Structure, sections: bool) -> Asked:
        """What is asked where the file does not say."""
        groups = {
            "end moments": structure.members,
            "reactions": True,
            "bar forces": structure.bars,
            "peaks": structure.members,
            "diagrams": structure.members,
            "sections": sections,
        }
        return cls(tuple(group for group, applies in groups.items() if applies))

    @classmethod
    def together(cls, several: Iterable[Asked]) -> Asked:
        return cls(tuple(dict.fromkeys(item for asked in several for item in asked.items)))


@dataclass(frozen=True)
class Part:
    label: str  # a, b, c...
    asked: Asked
    marks: Value | None = None
    text: str = ""


def total_marks(parts: Iterable[Part]) -> Value | None:
    return sum((part.marks for part in parts if part.marks), ZERO) or None


def scaled(parts: tuple[Part, ...], total: Value) -> tuple[Part, ...]:
    """The same proportions, in half marks, or finer where a part would get none."""
    own = total_marks(parts)
    if not own or own == total:
        return parts
    exact = [(part.marks or ZERO) * total / own for part in parts]
    unit = next((unit for unit in (ONE / 2, ONE / 4, ONE / 100) if min(exact) >= unit), None)
    marks = [share // unit * unit for share in exact] if unit else list(exact)
    for place in sorted(range(len(parts)), key=lambda n: marks[n] - exact[n]):
        marks[place] += min(unit or ZERO, total - sum(marks, ZERO))
    return tuple(replace(part, marks=share) for part, share in zip(parts, marks, strict=True))
