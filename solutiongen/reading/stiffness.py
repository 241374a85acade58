"""The members' flexural rigidities, as multiples of the one that the page calls EI."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from solutiongen.model.units import Stated
from solutiongen.model.values import ONE, Rational, Value, lettered
from solutiongen.reading import vocabulary
from solutiongen.reading.grammar import names_in
from solutiongen.reading.nodes import Fields, Items, Node, Pairs, Scalar, fields
from solutiongen.reading.quantities import Quantity
from solutiongen.reading.report import Mistake, Report
from solutiongen.reading.scope import RIGIDITY_NAMES, Scope
from solutiongen.reading.unit_names import INERTIA, MODULUS, RIGIDITY

_MEASURES = {"EI": RIGIDITY, "E": MODULUS, "I": INERTIA}


class MemberStiffness(NamedTuple):
    ratio: Value = ONE
    modulus: Stated | None = None
    inertia: Stated | None = None


@dataclass
class Reference:
    ei: Value = ONE
    kind: Literal["valued", "factored", "letter"] = "factored"
    modulus: Stated | None = None
    inertia: Stated | None = None
    stated: Stated | None = None


def _top_nodes(given: Fields, scope: Scope) -> dict[str, Node]:
    """The top-level EI, E and I, for which parameters of those names stand in."""
    nodes = {name: given[name] for name in RIGIDITY_NAMES if name in given}
    for name in RIGIDITY_NAMES:
        node = nodes.get(name)
        if name in scope.definitions:
            if name == "EI" or "EI" not in nodes:
                nodes.setdefault(name, Scalar(name, scope.definitions[name].line))
        elif isinstance(node, Scalar) and node.word == name and name not in scope.letters.keys() - {"EI"}:
            del nodes[name]
    return nodes


class Stiffnesses:
    def __init__(self, given: Fields, scope: Scope, report: Report) -> None:
        self.scope = scope
        self.report = report
        self.nodes = _top_nodes(given, scope)
        self.top: dict[str, Quantity] = {}
        self.used: set[str] = set()
        self.reference = Reference()
        failures = report.failures
        for name in self.nodes:
            report.attempt(self._read_top, name)
        self.top_is_sound = report.failures == failures
        self._bind_names()

    def _read_top(self, name: str) -> None:
        node, scope = self.nodes[name], self.scope
        if isinstance(node, Items):
            mend = "list the members' stiffnesses as `EI` under `beam`, or under `members`"
            raise Mistake(f"`{name}` at the top takes one value; {mend}", node.line)
        if name == "EI" and {"E", "I"} <= self.nodes.keys():
            raise Mistake("`EI` is given as well as `E` and `I`; keep one or the other", node.line)
        if name == "EI" and name in scope.definitions and getattr(node, "word", "") != name:
            raise Mistake("`EI` is also a parameter; remove this line, or rename the parameter", node.line)
        self.top[name] = scope.positive(node, _MEASURES[name], name)

    def _bind_names(self) -> None:
        scope, top, reference = self.scope, self.top, self.reference
        free = [name for name in ("E", "I") if name not in scope.definitions and name not in scope.letters]
        if not self.top_is_sound:
            scope.broken.update(["EI", *free])
            return
        stated = {name: scope.stated(quantity, _MEASURES[name]) for name, quantity in top.items()}
        reference.stated, reference.modulus, reference.inertia = map(stated.get, RIGIDITY_NAMES)
        scope.known.update({name: top[name]._replace(loose=True) for name in free if name in top})
        if "EI" in top or len(top) == 2:
            self._set_value(top["EI"].value if "EI" in top else top["E"].value * top["I"].value)
        else:
            scope.leave_ei_open()
            reference.ei = scope.known["EI"].value
            reference.kind = "letter" if "EI" in scope.letters else "factored"
        if len(free) == 2 and not top.keys() & {"E", "I"}:
            # Books label members I and 2I where E is the same throughout.
            scope.known.update(E=Quantity(ONE, loose=True), I=scope.known["EI"])

    def _set_value(self, ei: Value) -> None:
        self.reference.ei, self.reference.kind = ei, "valued"
        self.scope.known["EI"] = Quantity(ei, loose=True)

    def of_members(self, nodes: list[Node | None]) -> list[MemberStiffness]:
        failures = self.report.failures
        read = {node: self.report.attempt(self._member, node) for node in dict.fromkeys(nodes)}
        found = [entry for node in nodes if (entry := read[node])]
        if self.report.failures > failures or not found:
            return [MemberStiffness()] * len(nodes)
        self._check_unpaired()
        rigidities = [rigidity for rigidity, _ in found]
        if self.reference.kind == "factored":
            if all(rigidity.rigidity == 0 for rigidity in rigidities):
                self._choose_reference(rigidities, nodes[0])
            elif any(rigidity.rigidity != 1 for rigidity in rigidities):
                self.scope.forces_depend_on_ei = True
        return [own._replace(ratio=rigidity.value / self.reference.ei) for rigidity, own in found]

    def _check_unpaired(self) -> None:
        """An E or an I that nothing uses was surely meant to give EI a value, unless it is a parameter."""
        if self.reference.kind == "valued":
            return
        for name in self.top.keys() - self.used:
            if name in self.scope.definitions:
                self.reference.modulus = self.reference.inertia = None
            else:
                cause = f"`{name}` is given without `{'I' if name == 'E' else 'E'}`"
                self.report.add(self.nodes[name].line, f"{cause}; add it, or give `EI`")

    def _choose_reference(self, rigidities: list[Quantity], first: Node | None) -> None:
        values = [rigidity.value for rigidity in rigidities]
        ei = reference_rigidity(values)
        self._set_value(ei)
        if len(set(values)) > 1:
            # Which member EI would mean in a spring or a load is anyone's guess.
            del self.scope.known["EI"]
        for name in ("E", "I"):
            if name not in self.top:
                self.scope.known.pop(name, None)
        if typed := next((rigidity for rigidity in rigidities if rigidity.typed), None):
            assert typed.typed
            self.reference.stated = Stated(ei, typed.typed[0] * ei / typed.value, typed.typed[1])
        elif first and all(r.bare and not lettered(r.value) and r.value <= 20 for r in rigidities):
            self.report.notice(
                first.line,
                f"these stiffnesses are read as values in {RIGIDITY.unit(self.scope.units)}; "
                "for relative ones, write them like 2EI",
            )

    def _member(self, node: Node | None) -> tuple[Quantity, MemberStiffness]:
        scope = self.scope
        if node is None:
            return scope.look_up("EI"), MemberStiffness()
        if isinstance(node, Scalar) and self._is_inertia(node):
            return self._from_parts({"I": node}, node)
        if not isinstance(node, Pairs):
            return scope.positive(node, RIGIDITY, "EI"), MemberStiffness()
        given = fields(node, vocabulary.STIFFNESS, "", self.report)
        if not given:
            raise given.missing("this stiffness is empty; write it like `2EI` or {I: 12e8 mm^4}")
        if "EI" not in given:
            return self._from_parts(given, node)
        if len(given) > 1:
            raise Mistake("`EI` is given as well as `E` or `I`; keep one or the other", node.line)
        return scope.positive(given["EI"], RIGIDITY, "EI"), MemberStiffness()

    def _is_inertia(self, node: Scalar) -> bool:
        """Whether it is `2I` beside a top-level I, which leaves E understood."""
        if "I" not in self.top or not node.word:
            return False
        names = names_in(self.scope.parse(node))
        return "I" in names and not names & {"E", "EI"}

    def _from_parts(self, given: dict[str, Node], node: Node) -> tuple[Quantity, MemberStiffness]:
        scope = self.scope
        own = {name: scope.positive(part, _MEASURES[name], name) for name, part in given.items()}
        if own.keys() == {"I"} and not self.top.keys() & {"E", "I"} and "I" in scope.known:
            part = given["I"]
            if isinstance(part, Scalar) and "I" in names_in(scope.parse(part)):
                return own["I"], MemberStiffness()
        for name in {"E", "I"} - own.keys():
            self.used.add(name)
            if name not in self.top:
                message = f"this stiffness has no `{name}`; give it here or at the top of the file"
                raise Mistake(message if self.top_is_sound else "", node.line)
        parts = self.top | own
        stated = {name: scope.stated(quantity, _MEASURES[name]) for name, quantity in own.items()}
        rigidity = scope.calculator.product(parts["E"], parts["I"])._replace(dimension=RIGIDITY.dimensions[0])
        return rigidity._replace(loose=False), MemberStiffness(ONE, stated.get("E"), stated.get("I"))


def reference_rigidity(values: list[Value]) -> Value:
    """The rigidity that makes the members' multiples of it easiest to work with."""
    if any(map(lettered, values)):
        return values[0]
    smallest = min(values)
    ratios = [value / smallest for value in values]
    if all(1000 % ratio.denominator == 0 for ratio in ratios):
        return smallest
    common = math.lcm(*(int(ratio.denominator) for ratio in ratios))
    if max(ratios) * common <= 20:
        return smallest / common
    return Rational(10) ** math.floor(math.log10(float(smallest)))
