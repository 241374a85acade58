"""The illustrations of an M/EI diagram. Distances run along all of `members`, laid level in a row."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import Value
from solutiongen.working.illustrations import AreaPiece, Curve, Plot
from solutiongen.working.steps import Illustration
from solutiongen.working.text import Text


class Mark(NamedTuple):
    at: float
    label: Text


@dataclass(frozen=True)
class CurvatureDiagram:
    members: tuple[Member, ...]
    plot: Plot
    pieces: tuple[AreaPiece, ...]
    positive_side: int
    points: tuple[Mark, ...]  # the named ones, other than joints
    stations: tuple[Value, ...]  # to dimension


class TangentLine(NamedTuple):
    at: float
    deflection: float
    slope: float
    label: Text  # names its slope


class Deviation(NamedTuple):
    at: float
    tangent: TangentLine
    label: Text


@dataclass(frozen=True)
class ElasticCurve(Illustration):
    """The diagram over the bent shape, with tangents and the distances from them. Deflections are down."""

    problem: Problem
    diagram: CurvatureDiagram
    curve: Curve
    tangents: tuple[TangentLine, ...]
    deviations: tuple[Deviation, ...]
    deflections: tuple[Mark, ...]


@dataclass(frozen=True)
class ConjugateBeam(Illustration):
    """The real beam's supports, and under them their conjugates with the diagram as a load."""

    problem: Problem
    diagram: CurvatureDiagram
    supports: dict[str, str]  # by joint: a kind of support, or else `slide` or `gap`
    hinges: tuple[str, ...]


@dataclass(frozen=True)
class ConjugateFreeBody(Illustration):
    """A length of the conjugate beam. Each force and couple is drawn in its positive sense."""

    start: float
    stop: float
    points: tuple[Mark, ...]
    loads: tuple[Mark, ...]  # downward
    reactions: tuple[Mark, ...]  # upward
    moments: tuple[Text, Text]  # sagging, at its two ends
    shears: tuple[Text, Text] = ((), ())  # at an end that is cut
    small: bool = False  # to stand beside text
