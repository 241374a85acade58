"""A beam's joints from the left, whether it is given by its spans or by distances along it."""

from __future__ import annotations

from solutiongen.model.values import ZERO, Value, difference
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.beam_spans import AS_A_FRAME, Span, read_names, read_spans, span_stiffnesses
from solutiongen.reading.problems.beam_supports import BY_DISTANCE, ListedSupport, listed_supports
from solutiongen.reading.problems.hints import BEAM_HINTS, member_hints
from solutiongen.reading.problems.naming import joint_name, known_joint
from solutiongen.reading.problems.stations import Beam, Station, Stations
from solutiongen.reading.report import Inadmissible, Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import Fields, Node, Scalar, comma_hint, fields, items
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.values.quantities import Quantity
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import SPAN


def read_beam(top: Fields, hinges: list[Node], scope: Scope, report: Report) -> Beam:
    reader = _Reader(scope, report)
    report.attempt(reader.read, top, hinges)
    return reader.beam


class _Reader(Stations):
    def read(self, top: Fields, hinges: list[Node]) -> None:
        beam, scope, report = self.beam, self.scope, self.report
        example = "{spans: [6, 4], supports: [pin, roller, roller]}"
        hints = member_hints(top["beam"], "put the lengths under `spans`, like `spans: {{AB: 6, BC: 4}}`")
        hints |= BEAM_HINTS | {"members": f"give their lengths as `spans`; or for a frame, {AS_A_FRAME}"}
        self.given = given = fields(top["beam"], vocabulary.BEAM, example, report, hints)
        beam.understood, beam.supports_line = given.understood, given.key_lines.get("supports")
        given.without_blanks().understood &= top.understood and not top.keys() & {"supports", "joints"}
        hinges = [*hinges, *items(given.get("hinges"), "hinges", 2 * limits.MEMBERS)]

        spans, span_names = read_spans(given.get("spans"), scope, report)
        names, places = read_names(given.get("names"), scope, report)
        if span_names and names and span_names != names:
            raise Mistake("`names` differs from the names in `spans`; keep one", given.key_lines["names"])
        if spans and places:
            cause = "the joints have distances, and there are `spans` too"
            raise Mistake(f"{cause}; keep one or the other", given.key_lines["names"])
        names = names or span_names
        joints = len(spans) + 1 if spans else None
        supports = report.attempt(self._supports, names, joints)
        if places:
            self._at_distances(names, places)
        elif spans:
            self._end_to_end(spans, names)
        elif supports and supports[0].at:
            return self._by_distance(supports, hinges, names)
        elif "length" in given:
            self._check_ends_only(supports or [], names)
            self._end_to_end([Span(given["length"])], names)
        elif supports is not None:
            raise given.missing(
                "the beam has no spans; list their lengths, as in `spans: [6, 4]`, "
                f"or give its `length` and each support's distance, like {BY_DISTANCE}"
            )
        else:
            raise Mistake
        self._on_known_joints(supports, hinges, named=bool(names))
        return None

    def _supports(self, names: list[str], joints: int | None) -> list[ListedSupport]:
        mend = "list one for each joint, as in [pin, roller]" if joints else f"add them, like {BY_DISTANCE}"
        node = self.given.need("supports", f"the beam has no `supports`; {mend}")
        return listed_supports(node, names, joints, self.scope, self.report)

    def _check_ends_only(self, supports: list[ListedSupport], names: list[str]) -> None:
        if len(supports) > 2 or len(names) > 2:
            raise Mistake(
                "`length` does not say where the inner joints are; give each support's distance from the "
                f"left end, like {BY_DISTANCE}, or give `spans` in place of `length`",
                self.given.key_lines["supports" if len(supports) > 2 else "names"],
            )

    def _end_to_end(self, spans: list[Span], names: list[str]) -> None:
        x: Value | None = ZERO
        stations = [Station(x, spans[0].length.line)]
        for span in spans:
            x = self.report.attempt(self._far_end, x, span.length)
            stations.append(Station(x, span.length.line, stiffness=span.stiffness))
        self._name(stations, names, "")
        self.beam.stations = stations

    def _far_end(self, start: Value | None, span: Node) -> Value:
        scope = self.scope
        length = scope.absolute(scope.positive(span, SPAN, "spans" if "spans" in self.given else "length"))
        if start is None:
            raise Mistake
        try:
            return scope.absolute(scope.calculator.sum(Quantity(start), Quantity(length)))
        except Mistake as mistake:
            raise Mistake(f"the beam's length {mistake.message}", span.line) from None

    def _at_distances(self, names: list[str], places: list[Node]) -> None:
        stations = self.beam.stations = []
        for name, place in zip(names, places, strict=True):
            station = self._station(self._distance(place, SPAN), place.line)
            if station.name:
                raise Inadmissible(f"joints {station.name} and {name} are at one place; move one", place.line)
            station.name = name
        if len(stations) < 2 or stations[0].x:
            cause = (
                "distances run from the left end, and no joint is there"
                if stations[0].x
                else "it has one joint"
            )
            self.beam.stations = []
            raise Mistake(f"{cause}; name both ends of the beam, as in {{A: 0, B: 6}}", places[0].line)

    def _by_distance(self, supports: list[ListedSupport], hinges: list[Node], names: list[str]) -> None:
        given, scope, beam = self.given, self.scope, self.beam
        stations = beam.stations = [Station(ZERO, given.line)]
        try:
            if "length" in given:
                length = scope.absolute(scope.positive(given["length"], SPAN, "length"))
                stations.append(Station(length, given["length"].line))
            for support in supports:
                assert support.at
                station = self._station(self._distance(support.at), support.at.line, "length" in given)
                self._seat(support, station)
                if support.name and (name := joint_name(support.name)):
                    if name in beam.names:
                        raise Mistake(f"two joints are named {name}; rename one", support.name.line)
                    station.name = name
            if len(stations) < 2:
                raise given.missing("the beam has no `length`; add it under `beam`")
            # A number is a hinge's distance, unless the names are used up without it.
            numbered = names if len(names) == len(stations) else [name for name in beam.names if name]
            for hinge in hinges:
                self._hinge(hinge, numbered, letters_are_names=False)
            at = listed((readable_text(station.x or ZERO) for station in stations), "and")
            self._name(stations, names, f" (its ends, supports and hinges, at {at} {scope.units.length})")
        except Mistake:
            beam.stations, beam.hinges = [], []
            raise
        beam.sure = True
        self._stiffen()
        beam.hinges += [Scalar(station.name, station.line) for station in stations if station.hinged]

    def _on_known_joints(self, supports: list[ListedSupport] | None, hinges: list[Node], named: bool) -> None:
        beam, report = self.beam, self.report
        beam.sure = supports is not None and bool(report.attempt(self._match, supports, named))
        if not beam.sure:
            # The spans may be what is miscounted, so nothing is measured against them.
            beam.loose_supports = [support.kind for support in supports or []]
            for station in beam.stations:
                station.x = station.support = None
        self._stiffen()
        names = beam.names
        for hinge in hinges:
            report.attempt(self._hinge, hinge, names, letters_are_names=True)
        # A hinge inside a span takes a spare name, so that the other joints keep theirs.
        self._name(beam.stations, [], "")
        beam.hinges += [Scalar(station.name, station.line) for station in beam.stations if station.hinged]

    def _match(self, supports: list[ListedSupport], named: bool) -> bool:
        given, stations = self.given, self.beam.stations
        if "length" in given and given.keys() & {"spans", "names"}:
            self._check_length()
        if supports and supports[0].at:
            self._match_places(supports)
        elif supports and supports[0].name:
            self._match_names(supports, named)
        elif len(supports) == len(stations):
            for support, station in zip(supports, stations, strict=True):
                station.support = support.kind
        else:
            spans = len(stations) - 1
            hint = comma_hint(items(given.get("spans"), "spans", limits.MEMBERS))
            raise Mistake(
                f"{spans} span{'s need' if spans > 1 else ' needs'} {spans + 1} supports, not "
                f"{len(supports)}; give one for each joint, with `free` where there is none{hint}",
                given.key_lines["supports"],
            )
        return True

    def _check_length(self) -> None:
        node, end = self.given["length"], self.beam.stations[-1].x
        length = self.scope.value(node, SPAN, "length")
        if end is not None and difference(length, end):
            raise Inadmissible(
                f"the spans come to {readable_text(end)} {self.scope.units.length}, but `length` is "
                f"{readable_text(length)}; list an overhang as a span too, or correct `length`",
                node.line,
            )

    def _match_places(self, supports: list[ListedSupport]) -> None:
        stations = self.beam.stations
        for support in supports:
            assert support.at
            x = self._distance(support.at)
            station = next((s for s in stations if s.x is not None and not difference(s.x, x)), None)
            if station is None:
                at = listed((readable_text(s.x) for s in stations if s.x is not None), "and")
                raise Inadmissible(
                    f"no span ends at {readable_text(x)}, since the joints are at {at}; "
                    "correct the distance, give the beam's `length` in place of `spans`, "
                    "or if these are the joints' names, list them under `names`",
                    support.at.line,
                )
            self._seat(support, station)
            if support.name and not known_joint(support.name.word, [station.name]):
                cause = f"the joint at {readable_text(x)} is {station.name}, not {quoted(support.name.word)}"
                raise Mistake(f"{cause}; list every joint under `names`, from the left", support.name.line)

    def _match_names(self, supports: list[ListedSupport], named: bool) -> None:
        stations, line = self.beam.stations, self.given.key_lines["supports"]
        keys = [joint_name(support.name) for support in supports if support.name]
        known = [known_joint(key, self.beam.names) for key in keys]
        one_each = not named and len(set(keys)) == len(keys) == len(stations)
        if one_each and None in known:
            self._name(stations, keys, "")
        elif one_each and known != self.beam.names:
            self.report.notice(
                line,
                f"the joints are taken to be {', '.join(self.beam.names)} from the left; "
                f"if they run as typed here, add `names: [{', '.join(keys)}]` under `beam`",
            )
        for key, support in zip(keys, supports, strict=True):
            if not (name := known_joint(key, self.beam.names)):
                mend = f"use {listed(self.beam.names)}"
                if not named:
                    mend = f"check `spans`, or list all {len(stations)} joints from the left under `names`"
                cause = f"there is no joint {quoted(key)} among {listed(self.beam.names, 'and')}"
                raise Mistake(f"{cause}; {mend}", support.kind.line)
            self._seat(support, stations[self.beam.names.index(name)])

    def _stiffen(self) -> None:
        beam = self.beam
        own = (
            self.report.attempt(span_stiffnesses, self.given, beam.names, beam.sure, self.scope, self.report)
            or []
        )
        for station, stiffness in zip(beam.stations[1:], own, strict=False):
            if station.stiffness and stiffness:
                self.report.add(stiffness.line, "a span has a stiffness here and under `spans`; keep one")
                return
            station.stiffness = station.stiffness or stiffness
