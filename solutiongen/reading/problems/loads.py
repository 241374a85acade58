"""Loads and sections, turned to run from each member's own start."""

from __future__ import annotations

from solutiongen.model.loads import (
    DOWN,
    Direction,
    DistributedLoad,
    Gradient,
    JointCouple,
    JointForce,
    Load,
    Misfit,
    PointLoad,
    Settlement,
    SpanCouple,
    SupportRotation,
    Warming,
)
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.problem import Section
from solutiongen.model.structure import Member, Support
from solutiongen.model.values import ONE, ZERO, Value, difference, sample
from solutiongen.reading import vocabulary
from solutiongen.reading.problems.directions import normal_to, opposite, read_direction, without_member
from solutiongen.reading.problems.structures import Parts, check_bar_takes
from solutiongen.reading.problems.supports import check_support_moves
from solutiongen.reading.report import Inadmissible, Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import COMMA_MEND, Fields, Node, fields, items, keyword, scalar
from solutiongen.reading.values import unit_names
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.values.quantities import Quantity, as_polynomial
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.vocabulary import LOAD_KINDS

_MEASURES = {
    "point": unit_names.POINT_FORCE,
    "udl": unit_names.INTENSITY,
    "distributed": unit_names.INTENSITY,
    "couple": unit_names.COUPLE,
    "settlement": unit_names.MOVEMENT,
    "rotation": unit_names.ROTATION,
    "misfit": unit_names.MOVEMENT,
    "temperature": unit_names.TEMPERATURE,
    "gradient": unit_names.TEMPERATURE,
    "alpha": unit_names.EXPANSION,
    "depth": unit_names.DEPTH,
    "at": unit_names.POSITION,
    "from": unit_names.POSITION,
    "to": unit_names.FAR_POSITION,
}
_EXAMPLES = {"alpha": "12e-6", "depth": "400 mm"}


def read_load(node: Node, parts: Parts, scope: Scope, report: Report) -> Load | None:
    """None for a load of size zero."""
    given = fields(node, vocabulary.LOAD, "{member: AB, udl: 10}", report)
    kinds = [key for key in given if key in LOAD_KINDS]
    if not kinds:
        raise given.missing(f"this load has no size; give one of {listed(LOAD_KINDS)}")
    if len(kinds) > 1:
        first, second = (given.spellings[kind] for kind in kinds[:2])
        raise Mistake(f"this load is both `{first}` and `{second}`; give each its own `-` line", node.line)
    return _Entry(given, kinds[0], parts, scope, report).load()


def read_section(node: Node, parts: Parts, scope: Scope, report: Report) -> Section:
    given = fields(node, vocabulary.SECTION, "{member: AB, at: 2}", report)
    entry = _Entry(given, "section", parts, scope, report)
    return Section(entry.member, entry.position())


class _Entry:
    """Reads every key of one entry first, so that a fault in one does not hide the others."""

    member: Member
    backward = False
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
        self.quantities: dict[str, Quantity] = {}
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
        places = [key for key in ("member", "joint") if key in self.allowed]
        for key in given:
            if key != kind and key not in self.allowed:
                mend = f"it takes {listed(self.allowed, 'and')}"
                cause = f"`{given.spellings[key]}` does not go with `{self.typed_kind}`"
                raise Mistake(f"{cause}; {mend}", given.key_lines[key])
        if not given.keys() & places:
            raise given.missing(f"this {kind} is not placed; name its {listed(f'`{key}`' for key in places)}")
        if "joint" in given and given.keys() & {"member", "at"}:
            raise Mistake("a load on a `joint` takes no `member` or `at`; keep one or the other", given.line)
        for key, example in _EXAMPLES.items():
            if key in self.allowed:
                given.need(key, f"`{kind}` needs `{key}`; add it, as in `{key}: {example}`")

    def _read(self, key: str, node: Node) -> None:
        scope, typed = self.scope, self.given.spellings[key]
        if key == "member":
            self._read_member(node)
            check_bar_takes(self.kind, self.member, node.line)
        elif key == "joint":
            self.joint = self.parts.framework.joint(node)
        elif key == "projected":
            self.projected = keyword(node, vocabulary.TRUTH) == "true"
        elif key == "direction" and self.kind in ("couple", "rotation"):
            self.sense = ONE if keyword(node, vocabulary.SENSES) == "clockwise" else -ONE
        elif key == "direction":
            self.direction = read_direction(node, scope)
        elif key == "linear":
            ends = items(node, "intensities", 100)
            if len(ends) != 2:
                mend = f"write `{typed}: [0, 12]`" + (f", and {COMMA_MEND}" if len(ends) > 2 else "")
                raise Mistake(f"`{typed}` takes the intensities at its two ends; {mend}", node.line)
            for name, end in zip(("first", "last"), ends, strict=True):
                self.quantities[name] = scope.quantity(end, unit_names.INTENSITY, typed)
        elif key in _EXAMPLES:
            self.quantities[key] = scope.positive(node, _MEASURES[key], key)
        else:
            self.quantities[key] = scope.quantity(
                node, _MEASURES[key], typed, along_member=key == "distributed"
            )

    def _read_member(self, node: Node) -> None:
        try:
            self.member, self.backward = self.parts.member(node)
        except Mistake as mistake:
            if not mistake.message or len(spans := self.parts.framework.spans_along(node)) < 2:
                raise
            mend = (
                f"give one load for each span, on {listed(spans, 'and')}"
                if "from" in self.allowed or "at" not in self.allowed
                else f"name the span that it is in, {listed(spans)}, and measure `at` along that"
            )
            cause = f"{quoted(scalar(node, '').word)} is not one member but {len(spans)}"
            raise Mistake(f"{cause}; {mend}", node.line) from None

    def value(self, key: str) -> Value:
        return self.scope.absolute(self.quantities[key])

    def load(self) -> Load | None:
        if self.kind in ("udl", "linear", "distributed"):
            return self._distributed()
        size = self.value(self.kind) * self.sense
        load: Load
        match self.kind:
            case "point":
                load = self._force(size)
            case "couple":
                at = ZERO if self.joint else self.position()
                joint = self.joint or self._joint_at(at)
                load = JointCouple(joint, size) if joint else SpanCouple(self.member, size, at)
            case "settlement":
                load = Settlement(self.joint, *self._pointed(size))
                self._check_held(load.direction)
            case "rotation":
                load = SupportRotation(self.joint, size)
                self._check_held(None)
            case "misfit":
                load = Misfit(self.member, size)
            case "temperature":
                load = Warming(self.member, size, self._alpha())
            case _:
                load = Gradient(
                    self.member, -size if self.backward else size, self.value("depth"), self._alpha()
                )
        if size and self.kind not in ("point", "couple"):
            self.scope.forces_depend_on_ei = True
        return load if size else None

    def _distance(self, key: str, default: Value) -> Value:
        """From the joint that the entry names first."""
        if key not in self.quantities:
            return default
        distance, length = self.value(key), self.member.length
        rest = difference(length, distance)
        if not rest:
            return length
        if distance and not (self.scope.is_positive(distance) and self.scope.is_positive(rest)):
            start, end = (end.joint.name for end in self.member.ends[:: -1 if self.backward else 1])
            raise Inadmissible(
                f"`{key}: {readable_text(distance)}` is off member {start}{end}; measure from {start}, "
                f"between 0 and {readable_text(length)} {self.scope.units.length}",
                self.given[key].line,
            )
        return distance

    def _from_start(self, distance: Value) -> Value:
        return difference(self.member.length, distance) if self.backward else distance

    def position(self) -> Value:
        return self._from_start(self._distance("at", self.member.length / 2))

    def _joint_at(self, at: Value) -> str:
        member = self.member
        return member.start.name if not at else "" if difference(member.length, at) else member.end.name

    def _heading(self, negative: bool) -> Direction:
        direction = self.direction
        if direction is None:
            if self.joint:
                mend = "use down, up, left, right or an angle"
                raise Mistake(
                    f"`normal` needs a member to be normal to; {mend}", self.given["direction"].line
                )
            direction = normal_to(self.member, self.backward)
        if negative and "direction" not in self.given:
            self.report.notice(
                self.given[self.kind].line,
                f"this negative `{self.typed_kind}` acts upward, since positive is down; "
                "drop the minus sign if it should act downward",
            )
        return opposite(direction) if negative else direction

    def _pointed(self, size: Value) -> tuple[Value, Direction]:
        negative = sample(size) < 0
        return -size if negative else size, self._heading(negative)

    def _force(self, signed_size: Value) -> Load:
        size, direction = self._pointed(signed_size)
        at = ZERO if self.joint else self.position()
        if joint := self.joint or self._joint_at(at):
            return JointForce(joint, size, without_member(direction))
        self._doubt_if_axial()
        return PointLoad(self.member, size, at, direction)

    def _distributed(self) -> Load | None:
        member = self.member
        start, stop = self._distance("from", ZERO), self._distance("to", member.length)
        if not self.scope.is_positive(difference(stop, start)):
            raise Inadmissible(
                f"this load runs from {readable_text(start)} to {readable_text(stop)}; "
                "make `from` less than `to`, both measured from the joint named first",
                self.given.line,
            )
        if self.kind == "linear":
            slope = (self.value("last") - self.value("first")) / (stop - start)
            intensity = Polynomial([difference(self.value("first"), slope * start), slope])
        else:
            intensity = as_polynomial(self.value(self.kind))
        if not intensity:
            return None
        negative = _is_negative(intensity, start, stop)
        direction = self._heading(negative)
        if self.projected and not member.across(direction.x, direction.y):
            cause = f"{member.name} lies along this load, so its projected length is zero"
            raise Mistake(f"{cause}; remove `projected` or change the direction", self.given.line)
        self._doubt_if_axial()
        if self.backward:
            intensity = intensity.of(Polynomial([member.length, -ONE]))
            start, stop = self._from_start(stop), self._from_start(start)
        return DistributedLoad(
            member, -intensity if negative else intensity, start, stop, direction, self.projected
        )

    def _doubt_if_axial(self) -> None:
        if "direction" not in self.given and not self.member.dx:
            self.report.notice(
                self.given.line,
                f"with no `direction` this load acts along the column {self.member.name}; "
                "add `direction: right` for a sideways load, or `direction: down` if that is meant",
            )

    def _check_held(self, direction: Direction | None) -> None:
        if self.parts.supports is None:
            raise Mistake
        check_support_moves(
            self.parts.supports.get(self.joint, Support()), self.joint, direction, self.given.line
        )

    def _alpha(self) -> Value:
        rise, alpha = self.quantities[self.kind], self.quantities["alpha"]
        if not rise.bare and not alpha.bare and any(rise.dimension.times(alpha.dimension)):
            raise Mistake(
                f"`{self.kind}` and `alpha` are on different scales; use degC or degF for both",
                self.given.line,
            )
        return self.value("alpha")


def _is_negative(intensity: Polynomial, start: Value, stop: Value) -> bool:
    """Whether it is nowhere positive between start and stop."""
    numeric = Polynomial(map(sample, intensity.coefficients))
    start, stop = sample(start), sample(stop)
    return numeric.integral(start, stop) < 0 and not numeric.crossings(start, stop)
