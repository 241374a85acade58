"""The keys of one entry under `loads` or `sections`: its sizes, and the places that it names."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.model.loads import (
    DOWN,
    Direction,
)
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.directions import (
    read_direction,
)
from solutiongen.reading.problems.load_advice import not_two_ends, wrong_kind
from solutiongen.reading.problems.load_phrases import two_ends
from solutiongen.reading.problems.positions import Position, distance_along, read_position
from solutiongen.reading.problems.runs import Leg, Run, named_run, whole_beam
from solutiongen.reading.problems.structures import Parts, check_bar_takes
from solutiongen.reading.report import Mistake, Report, listed
from solutiongen.reading.text.nodes import Fields, Node, Scalar, items, keyword, scalar
from solutiongen.reading.values import unit_names
from solutiongen.reading.values.quantities import Quantity
from solutiongen.reading.values.scope import Scope, WrongDimension
from solutiongen.reading.vocabulary import LOAD_KINDS

_MEASURES = {
    "point": unit_names.POINT_FORCE,
    "udl": unit_names.INTENSITY,
    "distributed": unit_names.INTENSITY,
    "total": unit_names.POINT_FORCE,
    "couple": unit_names.COUPLE,
    "settlement": unit_names.MOVEMENT,
    "rotation": unit_names.ROTATION,
    "misfit": unit_names.MOVEMENT,
    "temperature": unit_names.TEMPERATURE,
    "gradient": unit_names.TEMPERATURE,
    "alpha": unit_names.EXPANSION,
    "depth": unit_names.DEPTH,
}
_EXAMPLES = {"alpha": "12e-6", "depth": "400 mm"}


class Entry:
    """Reads every key of one entry first, so that a fault in one does not hide the others."""

    run: Run  # or else `joint`: the place that is being loaded
    joint = ""
    direction: Direction | None = DOWN
    sense = ONE
    projected = False

    def __init__(self, given: Fields, kind: str, parts: Parts, scope: Scope, report: Report) -> None:
        self.given = given
        self.kind = kind
        self.typed_kind = given.spellings.get(kind, kind)
        self.parts = parts
        self.scope = scope
        self.report = report
        self.runs: list[Run] = []
        self.joints: list[str] = []
        self.quantities: dict[str, Quantity] = {}
        self.positions: dict[str, Position] = {}
        self.allowed = LOAD_KINDS.get(kind, vocabulary.SECTION.names)
        failures = report.failures
        report.attempt(self._check_keys)
        for key, node in given.items():
            if key == kind or key in self.allowed:
                report.attempt(self._read, key, node)
        if report.failures > failures or not given.understood:
            raise Mistake

    def _check_keys(self) -> None:
        given, kind = self.given, self.kind
        for key in given:
            if key != kind and key not in self.allowed:
                mend = f"it takes {listed(self.allowed, 'and')}"
                if key == "at" and "joint" in self.allowed:
                    mend = "name the support as `joint`"
                cause = f"`{given.spellings[key]}` does not go with `{self.typed_kind}`"
                raise Mistake(f"{cause}; {mend}", given.key_lines[key])
        if not given.keys() & {"member", "joint"}:
            self._place_on_beam()
        if "joint" in given and given.keys() & {"member", "at"}:
            raise Mistake("a load on a `joint` takes no `member` or `at`; keep one or the other", given.line)
        for key, example in _EXAMPLES.items():
            if key in self.allowed:
                given.need(key, f"`{kind}` needs `{key}`; add it, as in `{key}: {example}`")

    def _place_on_beam(self) -> None:
        """An entry with no member is on the whole beam, or anywhere at a joint that `at` names."""
        given, kind = self.given, self.kind
        at = given.get("at")
        beam = whole_beam(self.parts) if "member" in self.allowed and kind != "misfit" else None
        word = at.word if isinstance(at, Scalar) and not self.scope.declares(at.word) else ""
        if "joint" in self.allowed and word in self.parts.framework.joints and not (beam and word.isdigit()):
            given["joint"], given.spellings["joint"] = given.pop("at"), "at"
            return
        if beam and ("at" in given or "at" not in self.allowed):
            self.runs = [beam]
            return
        mend = "name its " + listed(f"`{key}`" for key in ("member", "joint") if key in self.allowed)
        if beam:
            mend = f"give its distance from the left end as `at`, or {mend}"
        raise given.missing(f"this {self.typed_kind} is not placed; {mend}")

    def _read(self, key: str, node: Node) -> None:
        scope, typed = self.scope, self.given.spellings[key]
        if key == "member":
            self.runs = [run for name in self._named(node, "member") for run in self._runs(name)]
            for leg in (leg for run in self.runs for leg in run.legs):
                check_bar_takes(self.kind, leg.member, node.line)
        elif key == "joint":
            self.joints = [self.parts.framework.joint(name) for name in self._named(node, "joint")]
        elif key in ("at", "from", "to"):
            self.positions[key] = read_position(node, key, self.parts, scope)
        elif key == "projected":
            self.projected = keyword(node, vocabulary.TRUTH) == "true"
        elif key == "direction" and self.kind in ("couple", "rotation"):
            self.sense = ONE if keyword(node, vocabulary.SENSES) == "clockwise" else -ONE
        elif key == "direction":
            self.direction = read_direction(node, scope)
        elif key == "linear":
            ends = two_ends(node, scope)
            if len(ends) != 2:
                raise not_two_ends(typed, ends, node.line)
            for name, end in zip(("first", "last"), ends, strict=True):
                self.quantities[name] = self._size(end, "udl", typed)
        elif key in _EXAMPLES:
            self.quantities[key] = scope.positive(node, _MEASURES[key], key)
        else:
            self.quantities[key] = self._size(node, key, typed)

    def _named(self, node: Node, what: str) -> list[Node]:
        return items(node, f"{what}s", limits.MEMBERS + 1) or [scalar(node, f"`{what}`")]

    def _runs(self, node: Node) -> list[Run]:
        if scalar(node, "`member`").word.casefold() != "all":
            return [named_run(node, self.parts)]
        if not self.parts.structure:
            raise Mistake
        return [Run([(member, False)]) for member in self.parts.members.values()]

    def _size(self, node: Node, key: str, typed: str) -> Quantity:
        try:
            return self.scope.quantity(node, _MEASURES[key], typed, along_member=key == "distributed")
        except WrongDimension as fault:
            raise wrong_kind(fault, self.kind, scalar(node, ""), self.scope.units.length) from None

    def value(self, key: str) -> Value:
        return self.scope.absolute(self.quantities[key])

    def each_place(self) -> Iterator[bool]:
        """Moves the entry to each of its joints or runs in turn, and says if that is several members."""
        for joint in self.joints:
            self.joint = joint
            yield False
        for run in self.runs:
            self.run = run
            yield len(run.legs) > 1

    def distance(self, key: str, default: Value) -> Value:
        """From the joint that the entry names first."""
        if key not in self.positions:
            return default
        return distance_along(self.run, self.positions[key], self.parts, self.scope)

    def position(self) -> tuple[Leg, Value]:
        """The member, and the distance from its own start."""
        self.positions.setdefault("at", Position("at", self.given.line, None, "midspan"))
        distance = self.distance("at", ZERO)
        leg = self.run.leg_at(distance, self.scope, self.given.line)
        return leg, leg.from_start(distance)

    def along_run(self) -> tuple[Member, Value] | None:
        """The position as it was typed, if that was along several members."""
        return (self.run.line, self.distance("at", ZERO)) if self.run.legs[1:] else None
