"""One reading of a problem file, with given values for its parameters and letters."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.model.influence import Influence
from solutiongen.model.loads import Load
from solutiongen.model.values import Value
from solutiongen.reading import limits
from solutiongen.reading.problems.asked import needs_loads, only_classifies
from solutiongen.reading.problems.loads import read_load, read_section
from solutiongen.reading.problems.outline import Outline
from solutiongen.reading.problems.structures import read_structure
from solutiongen.reading.report import Report
from solutiongen.reading.text.nodes import items


class Assembly:
    def __init__(
        self, outline: Outline, values: Mapping[str, str], letters: Mapping[str, Value], report: Report
    ) -> None:
        given = outline.fields
        self.report = report
        self.scope = scope = outline.scope(values, letters)
        parts = read_structure(given, scope, report)
        self.structure = parts.structure
        self.rigidity_nodes = parts.rigidity_nodes
        self.lines = dict(given.key_lines)
        if parts.framework.supports_line:
            self.lines["supports"] = parts.framework.supports_line

        failures = report.failures
        self.loads: list[Load] = []
        self.on_runs: set[int] = set()
        entries = report.attempt(items, given.get("loads"), "loads", limits.LOADS) or []
        for node in entries:
            for load, on_run in report.attempt(read_load, node, parts, scope, report) or ():
                if on_run:
                    self.on_runs.add(len(self.loads))
                self.lines[f"loads.{len(self.loads)}"] = node.line or 1
                self.loads.append(load)
            if len(self.loads) > limits.LOADS:
                cause = f"counting each member's share, there are more than {limits.LOADS} loads"
                report.add(node.line, f"{cause}, which is the limit; use fewer")
                break
        self.needs_forces = not only_classifies(given)
        if needs_loads(given) and not self.loads and report.failures == failures and given.understood:
            cause = "every load is zero" if entries else "there are no loads"
            if entries or parts.framework.understood:
                report.add(
                    self.lines.get("loads", 1),
                    f"{cause}; list one under `loads`, like {{member: AB, udl: 10}}",
                )

        entries = report.attempt(items, given.get("sections"), "sections", limits.SECTIONS) or []
        sections = [report.attempt(read_section, node, parts, scope, report) for node in entries]
        self.sections = [section for found in sections for section in found or ()]
        if len(self.sections) > limits.SECTIONS:
            cause = f"there are more than {limits.SECTIONS} sections, which is the limit"
            report.add(self.lines["sections"], f"{cause}; use fewer")
        self.influence: Influence | None = None
        if "influence" in given:
            from solutiongen.reading.problems.influence import read_influence

            self.influence = read_influence(given, parts, scope, report)
        if self.influence and self.influence.by_statics and not (self.loads or scope.forces_depend_on_ei):
            self.needs_forces = False  # none that a stiffness decides
        self.letters_used = dict(scope.roles)
        for name in scope.definitions:
            report.attempt(scope.look_up, name)

    @property
    def open_rigidities(self) -> list[str]:
        """Those of EI and EA that have no value and cannot be taken out as a factor of every movement."""
        structure = self.structure
        if (
            not self.needs_forces
            or not structure
            or not (self.scope.forces_depend_on_ei or (structure.members and structure.stretching))
        ):
            return []
        kinds = {
            "EI": structure.members and structure.ei_kind,
            "EA": structure.stretching and structure.ea_kind,
        }
        return [name for name, kind in kinds.items() if kind == "factored"]
