"""The axial rigidities of bars and of members that stretch, as multiples of the one called EA."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from solutiongen.model.structure import RigidityKind
from solutiongen.model.units import Stated
from solutiongen.model.values import ONE, Value, lettered
from solutiongen.reading import vocabulary
from solutiongen.reading.problems.stiffness import Stiffnesses, reference_rigidity
from solutiongen.reading.report import Mistake, Report, quoted
from solutiongen.reading.text.nodes import Fields, Items, Node, Pairs, Scalar, fields, scalar
from solutiongen.reading.values.quantities import Quantity
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import AREA, AXIAL_RIGIDITY, MODULUS

_MEASURES = {"EA": AXIAL_RIGIDITY, "area": AREA, "E": MODULUS}
_MODULUS_NAME = re.compile(r"E\w*|AE")


class AxialStiffness(NamedTuple):
    ratio: Value | None = None
    modulus: Stated | None = None
    area: Stated | None = None


def mentions_stretch(given: Fields) -> bool:
    """Only then are EA and A names, so that in other files they mean what they always did."""
    holders = [given["members"]] if "members" in given else []
    if isinstance(beam := given.get("beam"), Pairs):
        # Elsewhere under `beam`, A is a joint.
        own = [pair for pair in beam.pairs if vocabulary.BEAM.find(pair[0].word) in ("EI", "spans")]
        holders += [Pairs(tuple(own), None), *(node for _, node in own)]
    inner = (key for holder in holders for key in _stiffness_keys(holder))
    return bool(given.keys() & {"bars", "EA", "area"}) or any(key in ("EA", "area") for key in inner)


def without_ea(symbols: list[str], given: Fields) -> list[str]:
    """EA is a symbol without being declared, and the page never parts its two letters."""
    together = {"EA", "AE"}
    e_has_no_other_use = not _lists_members(given)
    if "A" in symbols and (e_has_no_other_use or "E" not in symbols) and not _has_value(given.get("E")):
        together |= {"E", "A"}
    return [name for name in symbols if name not in together]


def _lists_members(given: Fields) -> bool:
    node = given.get("members")
    return "beam" in given or bool(node and getattr(node, "items", getattr(node, "pairs", True)))


def _has_value(modulus: Node | None) -> bool:
    return modulus is not None and getattr(modulus, "word", "") != "E"


def _stiffness_keys(node: Node) -> Iterator[str | None]:
    """Those with a plain value inside a member's entry, since a member may itself be named EA."""
    for entry in node.items if isinstance(node, Items) else (node,):
        for _, value in entry.pairs if isinstance(entry, Pairs) else ():
            for stiffness in value.items if isinstance(value, Items) else (value,):
                if isinstance(stiffness, Pairs):
                    yield from (vocabulary.STIFFNESS.find(key.word) for key, _ in stiffness.pairs)


def split_stiffness(node: Node | None) -> tuple[Node | None, Node | None]:
    """A member's stiffness as its part for bending and its part for stretch. `E` may serve both."""
    if not isinstance(node, Pairs):
        return node, None
    names = [vocabulary.STIFFNESS.find(key.word) for key, _ in node.pairs]
    if "EA" not in names and "area" not in names:
        return node, None
    for_stretch = {"EA", "area", "E"} if "area" in names else {"EA"}
    not_for_bending = {"EA", "area", "E"} if "area" in names and "EI" in names else {"EA", "area"}
    pairs = list(zip(names, node.pairs, strict=True))
    bending = tuple(pair for name, pair in pairs if name not in not_for_bending)
    axial = tuple(pair for name, pair in pairs if name in for_stretch)
    return Pairs(bending, node.line) if bending else None, Pairs(axial, node.line)


class AxialStiffnesses:
    ea = ONE
    kind: RigidityKind = "factored"
    area: Stated | None = None
    stated: Stated | None = None

    def __init__(self, given: Fields, bending: Stiffnesses, scope: Scope, report: Report) -> None:
        self.bending, self.scope, self.report = bending, scope, report
        self.is_truss = "bars" in given and not _lists_members(given)
        self.nodes: dict[str, Node] = {}  # the top-level EA or area
        self.top: dict[str, Quantity] = {}
        self.used = False  # some stiffness draws on the top of the file, or on the name EA
        self.is_sound = bending.top_is_sound
        self.free_a = "A" not in scope.definitions and "A" not in scope.letters
        if mentions_stretch(given):
            failures = report.failures
            report.attempt(self._read_top, given)
            self.is_sound &= report.failures == failures
            self._bind_names()

    def _read_top(self, given: Fields) -> None:
        scope = self.scope
        self.nodes = {name: given[name] for name in ("EA", "area") if name in given}
        for name, open_as in (("EA", ("EA", "AE")), ("area", ("A",))):
            word = getattr(self.nodes.get(name), "word", "")
            if (
                word in open_as
                and word not in scope.definitions
                and word not in scope.letters.keys() - {"EA"}
            ):
                del self.nodes[name]
        if "EA" in scope.definitions and getattr(self.nodes.get("EA"), "word", "EA") != "EA":
            raise Mistake("`EA` is also a parameter; remove this line, or rename it", self.nodes["EA"].line)
        for key, name in (("EA", "EA"), ("EA", "AE"), ("area", "area"), ("area", "A")):
            if not self.nodes and self._stands_in(name):
                self.nodes[key] = Scalar(name, getattr(scope.definitions.get(name), "line", None))
        if len(self.nodes) > 1:
            raise Mistake("`EA` is given as well as `area`; keep one or the other", self.nodes["EA"].line)
        for name, node in self.nodes.items():
            if isinstance(node, Items):
                mend = "give each bar its own under `bars`, as in {AB: 2EA, BC: EA}"
                raise Mistake(f"`{name}` at the top takes one value; {mend}", node.line)
            self.top[name] = scope.positive(node, _MEASURES[name], name)

    def _stands_in(self, name: str) -> bool:
        """Whether a parameter or symbol of this name serves as the top-level key."""
        if name == "A" and name in self.scope.definitions:
            return self.scope.look_up(name).dimension in AREA.dimensions
        return name in self.scope.definitions or (name == "A" and name in self.scope.letters)

    def _modulus(self) -> Quantity | None:
        if "E" in self.bending.top or "E" in self.scope.letters:
            self.bending.understood.add("E")
            return self.bending.top.get("E") or self.scope.look_up("E")
        return None

    def _bind_names(self) -> None:
        scope, top = self.scope, self.top
        if not self.is_sound:
            scope.broken.update({"EA", "AE", "A"} - scope.definitions.keys())
            return
        ea = None
        if "EA" in top:
            self.stated = scope.stated(top["EA"], AXIAL_RIGIDITY)
            ea = Quantity(top["EA"].value, loose=True)
        elif "area" in top:
            self.area = scope.stated(top["area"], AREA)
            if modulus := self._modulus():
                ea = Quantity(modulus.value * top["area"].value, loose=True)
        self.kind = "valued" if ea else "letter" if "EA" in scope.letters else "factored"
        ea = ea or Quantity(scope.letters.get("EA", ONE), loose=True, rigidity=1)
        self.ea = ea.value
        scope.known.update(EA=ea, AE=ea)
        if self.free_a and "area" in top:
            scope.known["A"] = top["area"]._replace(loose=True)
        elif self.free_a:
            # As books label bars where E is the same throughout, `2A` stands for 2EA.
            modulus = scope.known.get("E") or Quantity(scope.letters.get("E", ONE))
            scope.known["A"] = ea._replace(value=ea.value / modulus.value)
            if scope.lone_e_or_i:
                scope.lone_e_or_i.pair_with_e("A")
        if self.is_truss and self.bending.reference.kind != "valued":
            for name in {"EI", "I"} - self.bending.top.keys():
                scope.known.pop(name, None)

    def of_members(self, entries: list[tuple[Node | None, bool]]) -> list[AxialStiffness]:
        """Each entry has what was written for a member or bar, and whether it is a bar."""
        stretches = [is_bar or node is not None for node, is_bar in entries]
        if self.nodes and not any(stretches):
            stretches = [True] * len(entries)  # nothing else could be meant by it
        nodes = [node for (node, _), does in zip(entries, stretches, strict=True) if does]
        failures = self.report.failures
        read = {node: self.report.attempt(self._member, node) for node in dict.fromkeys(nodes)}
        found = [entry for node in nodes if (entry := read[node])]
        if self.report.failures > failures or not found:
            return [AxialStiffness(ONE if does else None) for does in stretches]
        rigidities = [rigidity for rigidity, _ in found]
        if not self.used:
            self._choose_reference(rigidities, nodes[0])
        elif self.is_truss and self.kind != "valued":
            self._check_lone_modulus()
            self.scope.forces_depend_on_ei |= any(rigidity.rigidity != 1 for rigidity in rigidities)
        own = iter(own._replace(ratio=rigidity.value / self.ea) for rigidity, own in found)
        return [next(own) if does else AxialStiffness() for does in stretches]

    def _check_lone_modulus(self) -> None:
        if "E" in self.bending.top.keys() - self.scope.definitions.keys() - self.bending.understood:
            line = self.bending.nodes["E"].line
            self.report.add(line, "`E` is given without `area`; add it, or give `EA`")

    def _choose_reference(self, rigidities: list[Quantity], first: Node | None) -> None:
        for name, node in self.nodes.items():
            stands_in = getattr(node, "word", "") in self.scope.definitions
            if not stands_in and not (name == "area" and self.kind != "valued"):
                self.report.add(
                    first.line if first else None,
                    f"nothing uses the `{name}` of line {node.line}, since each has its own value; "
                    "write relative stiffnesses like `2EA`, or remove it",
                )
        values = [rigidity.value for rigidity in rigidities]
        self.ea, self.kind, self.stated = reference_rigidity(values), "valued", None
        self.scope.known.pop("A", None)
        for name in ("EA", "AE"):
            self.scope.known[name] = Quantity(self.ea, loose=True)
            if len(set(values)) > 1:
                del self.scope.known[name]
        if typed := next((rigidity for rigidity in rigidities if rigidity.typed), None):
            assert typed.typed
            self.stated = Stated(self.ea, typed.typed[0] * self.ea / typed.value, typed.typed[1])
        elif first and all(r.bare and not lettered(r.value) and r.value <= 20 for r in rigidities):
            self.report.notice(
                first.line,
                f"these stiffnesses are read as values of EA in {self.scope.units.force}; for relative "
                "ones, write them like 2EA, and for areas, like {area: 1200 mm^2}",
            )

    def _member(self, node: Node | None) -> tuple[Quantity, AxialStiffness]:
        if node is None:
            self._use_ea()
            return self.scope.look_up("EA"), AxialStiffness()
        if isinstance(node, Pairs):
            given = dict(fields(node, vocabulary.BAR_STIFFNESS, "", self.report))
            if not given:
                raise Mistake("this stiffness is empty; write it like `2EA` or {area: 1200 mm^2}", node.line)
        else:
            text = scalar(node, "a bar's stiffness")
            key = self.scope.axial_keys[text] = "area" if self._is_area(text) else "EA"
            given = {key: text}
        if "EA" in given and len(given) > 1:
            raise Mistake("`EA` is given as well as `E` or `area`; keep one or the other", node.line)
        own = {name: self.scope.positive(part, _MEASURES[name], name) for name, part in given.items()}
        if "EA" not in own:
            return self._from_parts(given, own, node)
        text = scalar(given["EA"], "`EA`")
        names = self.scope.names_behind(text)
        if self.scope.lone_e_or_i and self.scope.lone_e_or_i.excess(self.scope.trees[text]) != 0:
            mend = "write a multiple of EA, or give `E` and `area` at the top of the file"
            raise Mistake(f"{quoted(text.text)} uses E or A alone, which has no value; {mend}", node.line)
        if names & {"EA", "AE"} or self._names_top_area(text):
            self._use_ea()
        if "E" in names:
            self._modulus()
        return own["EA"], AxialStiffness()

    def _use_ea(self) -> None:
        self.used = True
        if "area" in self.top and self.kind != "valued":
            raise Mistake("`area` is given without `E`; add it, or give `EA`", self.nodes["area"].line)

    def _names_top_area(self, text: Scalar) -> bool:
        is_top = self.free_a or getattr(self.nodes.get("area"), "word", "") == "A"
        return is_top and "A" in self.scope.names_behind(text)

    def _is_area(self, text: Scalar) -> bool:
        """As `1200 mm^2` is, and `2A`, which leaves E understood."""
        if not text.word or any(map(_MODULUS_NAME.fullmatch, self.scope.names_behind(text))):
            return False
        return self._names_top_area(text) or self.scope.evaluate(text).dimension in AREA.dimensions

    def _from_parts(
        self, given: dict[str, Node], own: dict[str, Quantity], node: Node
    ) -> tuple[Quantity, AxialStiffness]:
        scope = self.scope
        modulus = own.get("E") or self._modulus()
        area = own.get("area") or self.top.get("area")
        relative = "area" in own and self._names_top_area(scalar(given["area"], "`area`"))
        if relative and self.free_a and not self.area and "E" not in own:
            self._use_ea()
            assert area
            return area._replace(value=area.value * (modulus.value if modulus else ONE)), AxialStiffness()
        if not area or not modulus or (relative and self.free_a and not self.area):
            lacking = "area" if modulus else "E"
            message = f"this stiffness has no `{lacking}`; give it here or at the top of the file"
            raise Mistake(message if self.is_sound else "", node.line)
        self.used |= self.kind == "valued" and (relative or "area" not in own)
        stated = {name: scope.stated(quantity, _MEASURES[name]) for name, quantity in own.items()}
        rigidity = Quantity(modulus.value * area.value, AXIAL_RIGIDITY.dimensions[0])
        return rigidity, AxialStiffness(ONE, stated.get("E"), stated.get("area"))
