"""The members' flexural rigidities, as multiples of the one that the page calls EI."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from solutiongen.model.units import Stated
from solutiongen.model.values import ONE, Rational, Value, lettered, sample
from solutiongen.reading import vocabulary
from solutiongen.reading.problems.rectangles import as_inertia, read_rectangle, rectangle_in
from solutiongen.reading.report import Mistake, Report, quoted
from solutiongen.reading.text.nodes import Fields, Items, Node, Pairs, Scalar, fields, scalar
from solutiongen.reading.values.grammar import names_in
from solutiongen.reading.values.lone_e_or_i import parted
from solutiongen.reading.values.quantities import Quantity
from solutiongen.reading.values.scope import RIGIDITY_NAMES, Scope
from solutiongen.reading.values.unit_names import INERTIA, MODULUS, NONE, RIGIDITY

_MEASURES = {"EI": RIGIDITY, "E": MODULUS, "I": INERTIA}
_MODULUS_NAME = re.compile(r"E(?!I)\w*")
_INERTIA_NAME = re.compile(r"I\w*")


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
        self.stated: dict[str, Stated] = {}
        self.used: set[str] = set()  # those of EI, E and I at the top that a member draws on
        self.understood: set[str] = set()  # those that a member takes without naming them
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
        self.top[name], self.stated[name] = self._part(name, node)

    def _part(self, name: str, node: Node) -> tuple[Quantity, Stated]:
        if name == "I" and (rectangle := rectangle_in(node)):
            return read_rectangle(rectangle, self.scope)
        quantity = self.scope.positive(node, _MEASURES[name], name)
        return quantity, self.scope.stated(quantity, _MEASURES[name])

    def _bind_names(self) -> None:
        scope, top, reference = self.scope, self.top, self.reference
        free = [name for name in ("E", "I") if name not in scope.definitions and name not in scope.letters]
        if not self.top_is_sound:
            scope.broken.update(["EI", *free])
            return
        reference.stated, reference.modulus, reference.inertia = map(self.stated.get, RIGIDITY_NAMES)
        scope.known.update({name: top[name]._replace(loose=True) for name in free if name in top})
        if "EI" in top or len(top) == 2:
            self._set_value(top["EI"].value if "EI" in top else top["E"].value * top["I"].value)
        else:
            scope.leave_ei_open()
            reference.ei = scope.known["EI"].value
            reference.kind = "letter" if "EI" in scope.letters else "factored"
        if len(free) == 2 and not top.keys() & {"E", "I"}:
            scope.pair_e_and_i()

    def _set_value(self, ei: Value) -> None:
        self.reference.ei, self.reference.kind = ei, "valued"
        self.scope.known["EI"] = Quantity(ei, loose=True)

    def of_members(self, nodes: list[Node | None]) -> list[MemberStiffness]:
        if nodes and not self.nodes and all(node and rectangle_in(node) for node in nodes):
            return self.report.attempt(self._by_sections_alone, nodes) or [MemberStiffness()] * len(nodes)
        failures = self.report.failures
        read = {node: self.report.attempt(self._member, node) for node in dict.fromkeys(nodes)}
        found = [entry for node in nodes if (entry := read[node])]
        if self.report.failures > failures or not found:
            return [MemberStiffness()] * len(nodes)
        self._check_unpaired()
        self._check_unused(nodes[0])
        rigidities = [rigidity for rigidity, _ in found]
        if self.reference.kind == "factored":
            if all(rigidity.rigidity == 0 for rigidity in rigidities):
                self._choose_reference(rigidities, nodes[0])
            elif any(rigidity.rigidity != 1 for rigidity in rigidities):
                self.scope.forces_depend_on_ei = True
        return [own._replace(ratio=rigidity.value / self.reference.ei) for rigidity, own in found]

    def _by_sections_alone(self, nodes: list[Node | None]) -> list[MemberStiffness]:
        """With no E, the sections give only the ratios, and EI is left without a value."""
        inertias = [self._part("I", node)[1] for node in nodes if node]
        common = min((inertia.value for inertia in inertias), key=sample)
        return [MemberStiffness(inertia.value / common, None, inertia) for inertia in inertias]

    def _check_unpaired(self) -> None:
        """An E or an I that nothing uses was surely meant to give EI a value, unless it is a parameter."""
        if self.reference.kind == "valued":
            return
        for name in self.top.keys() - self.understood:
            if name in self.scope.definitions:
                self.reference.modulus = self.reference.inertia = None
            elif name not in self.used:
                cause = f"`{name}` is given without `{'I' if name == 'E' else 'E'}`"
                mend = "add it, or give `EI`"
                if rectangle_in(self.nodes[name]):
                    cause, mend = "`section` is given without `E`", "add it, or remove `section` to keep EI"
                self.report.add(self.nodes[name].line, f"{cause}; {mend}")

    def _check_unused(self, first: Node | None) -> None:
        if self.reference.kind == "valued" and not self.used and not self.understood:
            given, it = ("`EI`", "it") if "EI" in self.top else ("`E` and `I`", "them")
            self.report.add(
                first.line if first else None,
                f"no member uses the {given} of line {self.nodes[next(iter(self.top))].line}, since each has "
                f"its own value; write relative stiffnesses like `[2EI, EI]`, or remove {it}",
            )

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
            self.used.add("EI")
            return scope.look_up("EI"), MemberStiffness()
        if isinstance(node, Scalar) and (rectangle_in(node) or self._is_inertia(node)):
            return self._from_parts({"I": node}, node)
        if not isinstance(node, Pairs):
            if isinstance(node, Scalar) and node.word and "I" in self.top and "I" in scope.names_behind(node):
                scope.whole_rigidities.add(node)
            return self._whole(node), MemberStiffness()
        given = fields(node, vocabulary.STIFFNESS, "", self.report)
        if not given:
            raise given.missing("this stiffness is empty; write it like `2EI` or {I: 12e8 mm^4}")
        if "section" in given:
            if given.keys() & {"I", "EI"}:
                raise Mistake("`section` is given as well as `I` or `EI`; keep one or the other", node.line)
            given["I"] = as_inertia(given.pop("section"))
        if "EI" not in given:
            return self._from_parts(given, node)
        if len(given) > 1:
            raise Mistake("`EI` is given as well as `E` or `I`; keep one or the other", node.line)
        return self._whole(given["EI"]), MemberStiffness()

    def _whole(self, node: Node) -> Quantity:
        rigidity = self.scope.positive(node, RIGIDITY, "EI")
        text = scalar(node, "`EI`")
        names = self._note_names(text)
        self._check_paired([text], rigidity)
        if names == {"E"} and self._is_multiple_of_e(rigidity):
            mend = "write a multiple of EI, such as `2EI`, or give the member's own I as `{I: 12e8 mm^4}`"
            raise Mistake(f"{quoted(text.text)} has E but no I; {mend}", node.line)
        letters = names & self.scope.letters.keys()
        if any(map(_INERTIA_NAME.fullmatch, letters)) and not any(name[0] == "E" for name in names):
            self.report.notice(
                node.line,
                f"{quoted(text.text)} is read as the whole of EI, so movements come without E; "
                "to keep it, multiply by E and list `E` under `symbols`",
            )
        return rigidity

    def _is_multiple_of_e(self, rigidity: Quantity) -> bool:
        """As `2E` is. A factor with a unit, or far from 1, is the member's I."""
        modulus = self.top.get("E")
        if not modulus or rigidity.dimension != modulus.dimension:
            return False
        return bool(Rational(1, 10) <= sample(rigidity.value / modulus.value) <= 20)

    def _note_names(self, node: Scalar) -> set[str]:
        names = self.scope.names_behind(node)
        for name in names.intersection(RIGIDITY_NAMES):
            # In `I: I*1e6 mm^4` the name stays the parameter's, and is not the I at the top.
            declared = name in self.scope.definitions or name in self.scope.letters
            if not declared or getattr(self.nodes.get(name), "word", "") == name:
                self.used.add(name)
        return names

    def _check_paired(self, factors: list[Scalar], rigidity: Quantity) -> None:
        """Of an E and an I without values, only a plain multiple of I may stand alone."""
        scope = self.scope
        if not scope.lone_e_or_i or not factors:
            return
        powers = [scope.lone_e_or_i.excess(scope.trees[factor]) for factor in factors]
        excess = None if None in powers else sum(filter(None, powers))
        multiple = len(factors) == 1 and rigidity.dimension == NONE and not self._has_modulus(factors[0])
        if excess != 0 and not (excess == -1 and multiple):
            raise parted(" * ".join(factor.text for factor in factors), excess, factors[0].line)

    def _has_modulus(self, node: Scalar) -> bool:
        return any(map(_MODULUS_NAME.fullmatch, self.scope.names_behind(node)))

    def _is_inertia(self, node: Scalar) -> bool:
        """Whether it is `2I` beside a top-level I, which leaves E understood."""
        if "I" not in self.top or not node.word:
            return False
        names = self.scope.names_behind(node)
        return "I" in names and "EI" not in names and not self._has_modulus(node)

    def _from_parts(self, given: dict[str, Node], node: Node) -> tuple[Quantity, MemberStiffness]:
        scope = self.scope
        read = {name: self._part(name, part) for name, part in given.items()}
        own = {name: quantity for name, (quantity, _) in read.items()}
        texts = [scalar(part, f"`{name}`") for name, part in given.items() if not rectangle_in(part)]
        for text in texts:
            self._note_names(text)
        if own.keys() == {"I"} and not self.top.keys() & {"E", "I"} and "I" in scope.known:
            part = given["I"]
            if isinstance(part, Scalar) and "I" in names_in(scope.parse(part)):
                self._check_paired(texts, own["I"])
                return own["I"], MemberStiffness()
        for name in {"E", "I"} - own.keys():
            self.understood.add(name)
            if name not in self.top:
                message = f"this stiffness has no `{name}`; give it here or at the top of the file"
                raise Mistake(message if self.top_is_sound else "", node.line)
        parts = self.top | own
        stated = {name: stated for name, (_, stated) in read.items()}
        rigidity = scope.calculator.product(parts["E"], parts["I"])._replace(dimension=RIGIDITY.dimensions[0])
        self._check_paired(texts, rigidity)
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
