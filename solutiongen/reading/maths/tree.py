"""Mathematics as it is written. Unlike a line of working it has no value, so any notation will do."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

Role: TypeAlias = Literal[
    "letter", "number", "sign", "times", "relation", "open", "close", "comma", "mark", "large", "function"
]


@dataclass(frozen=True, slots=True)
class Symbol:
    role: Role
    text: str
    spelling: str  # in TeX
    height: float = 0.0  # in ems, of a bracket that has been enlarged


@dataclass(frozen=True, slots=True)
class Space:
    ems: float
    spelling: str


@dataclass(frozen=True, slots=True)
class Words:
    """Upright text inside mathematics."""

    source: str


@dataclass(frozen=True, slots=True)
class Group:
    parts: Row
    style: str = ""  # the command that sets it: mathrm, mathbf, textstyle...


@dataclass(frozen=True, slots=True)
class Scripted:
    base: Node
    below: Row | None = None
    above: Row | None = None


@dataclass(frozen=True, slots=True)
class Fraction:
    above: Row
    below: Row


@dataclass(frozen=True, slots=True)
class Radical:
    inside: Row
    degree: Row = ()


@dataclass(frozen=True, slots=True)
class Accented:
    accent: str  # its command
    base: Row


@dataclass(frozen=True, slots=True)
class Fenced:
    """Between brackets that grow to fit. Either may be missing."""

    left: Symbol | None
    inside: Row
    right: Symbol | None


@dataclass(frozen=True, slots=True)
class Array:
    rows: tuple[tuple[Row, ...], ...]
    aligns: str  # l, c or r for each column


Node: TypeAlias = Symbol | Space | Words | Group | Scripted | Fraction | Radical | Accented | Fenced | Array
Row: TypeAlias = tuple[Node, ...]
