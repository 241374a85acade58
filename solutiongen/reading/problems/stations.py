"""The joints of a beam, kept in order from the left as supports and hinges are placed along it."""

from __future__ import annotations

from dataclasses import dataclass, field

from solutiongen.model.values import ZERO, Value
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.beam_supports import ListedSupport
from solutiongen.reading.problems.naming import is_joint_name, joints_in, known_joint, spare_names
from solutiongen.reading.report import Inadmissible, Mistake, Report
from solutiongen.reading.text.nodes import Fields, Node, Pairs, Scalar, scalar
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import POSITION, Measure
from solutiongen.reading.vocabulary import folded


@dataclass
class Station:
    """A joint of the beam, with the span that arrives there from the left."""

    x: Value | None  # None where its place is at fault
    line: int | None
    name: str = ""
    support: Node | None = None
    stiffness: Node | None = None
    hinged: bool = False


@dataclass
class Beam:
    stations: list[Station] = field(default_factory=list)
    hinges: list[Node] = field(default_factory=list)  # by the name of a joint or a member end
    loose_supports: list[Node] = field(default_factory=list)  # those that could not be matched to joints
    supports_line: int | None = None
    sure: bool = False  # whether the joints are all known
    understood: bool = True

    @property
    def names(self) -> list[str]:
        return [station.name for station in self.stations]


class Stations:
    given: Fields

    def __init__(self, scope: Scope, report: Report) -> None:
        self.scope, self.report = scope, report
        self.beam = Beam()

    def _name(self, stations: list[Station], names: list[str], which: str) -> None:
        if names and len(names) != len(stations):
            raise Mistake(
                f"the beam has {len(stations)} joints{which} but {len(names)} `names`; "
                "name each joint from the left, the free ends too",
                self.given.key_lines["names"],
            )
        spare = iter(names) if names else spare_names([s.name for s in stations if s.name])
        for station in stations:
            station.name = next(spare) if names or not station.name else station.name

    def _seat(self, support: ListedSupport, station: Station) -> None:
        if station.support:
            where = station.name or f"{readable_text(station.x or ZERO)} {self.scope.units.length}"
            raise Inadmissible(f"there are two supports at {where}; keep one, or move one", support.kind.line)
        station.support = support.kind

    def _hinge(self, node: Node, names: list[str], letters_are_names: bool) -> None:
        """`letters_are_names` is for spans, where `b` has always meant joint B, even beside a parameter b."""
        if isinstance(node, Pairs) and [folded(key.word) for key, _ in node.pairs] == ["at"]:
            node = node.pairs[0][1]
        elif self._names_a_joint(scalar(node, "a hinge"), names, letters_are_names):
            self.beam.hinges.append(node)
            return
        if any(station.x is None for station in self.beam.stations):
            raise Mistake
        self._station(self._distance(node), node.line, bounded=True).hinged = True

    def _names_a_joint(self, node: Scalar, names: list[str], letters_are_names: bool) -> bool:
        word = node.word
        ends = [word] if is_joint_name(word) else joints_in(word)
        if ends and all(known_joint(end, names) for end in ends) and (letters_are_names or word in names):
            if self.scope.declares(word) and word not in names:
                self.report.notice(
                    node.line,
                    f"this hinge is taken to be at joint {word.swapcase()}; "
                    f"for the distance {word} from the left end, write `{{at: {word}}}`",
                )
            return True
        if len(ends) == 2 and all(end in names for end in ends):
            return True
        is_value = any(name.isdigit() or self.scope.declares(name) for name in (word, *ends))
        return len(ends) in (1, 2) and not is_value

    def _distance(self, node: Node, measure: Measure = POSITION) -> Value:
        scope = self.scope
        word = node.word if isinstance(node, Scalar) and node.word not in scope.names.declared else ""
        end = self.beam.stations[-1].x if self.beam.stations else None
        place = vocabulary.PLACES.find(word)
        if place == "left":
            return ZERO
        if place in ("right", "middle") and end and self.given.keys() & {"length", "spans"}:
            return end if place == "right" else end / 2
        x = scope.value(node, measure, "at")
        if isinstance(node, Scalar):
            # Written out again with its unit, it cannot pass for a numbered joint.
            scope.typed[node] = scope.typed[node] or (x, scope.units.length)
        return x

    def _station(self, x: Value, line: int | None, bounded: bool = False) -> Station:
        """The joint at this distance, made if there is none."""
        stations, scope = self.beam.stations, self.scope
        if scope.compare(x, ZERO, line) >= 0:
            for index, station in enumerate(stations):
                order = scope.compare(x, station.x or ZERO, line)
                if order < 0:
                    stations.insert(index, Station(x, line, stiffness=station.stiffness))
                if order <= 0:
                    return self._counted(stations[index])
            if not bounded:
                stations.append(Station(x, line))
                return self._counted(stations[-1])
        reach = f"between 0 and {readable_text(stations[-1].x or ZERO)}" if bounded else "in"
        raise Inadmissible(
            f"{readable_text(x)} is off the beam; measure from its left end, {reach} {scope.units.length}",
            line,
        )

    def _counted(self, station: Station) -> Station:
        if len(self.beam.stations) > limits.MEMBERS + 1:
            raise Mistake(
                f"the beam has more than {limits.MEMBERS} spans, the limit; use fewer", station.line
            )
        return station
