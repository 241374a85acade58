"""What can be read of a problem file once, before any number is drawn."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.model.values import Value
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.common_keys import check_format, read_method, read_style, read_units, top_keys
from solutiongen.reading.problems.axial import mentions_stretch, without_ea
from solutiongen.reading.problems.beam_spans import is_constant
from solutiongen.reading.problems.conditions import read_condition
from solutiongen.reading.problems.hints import PROBLEM_HINTS
from solutiongen.reading.problems.rectangles import as_inertia, is_rectangle
from solutiongen.reading.report import Report, refusal
from solutiongen.reading.text.nodes import BROKEN, Node, Pairs, Scalar, fields, items, prose
from solutiongen.reading.values.grammar import Names
from solutiongen.reading.values.parameters import parameter_nodes, read_parameters, read_symbols
from solutiongen.reading.values.scope import AXIAL_NAMES, RIGIDITY_NAMES, Scope
from solutiongen.reading.values.tokens import spelt_out


class Outline:
    def __init__(self, root: Node, report: Report) -> None:
        self.file = report.file
        self.fields = given = fields(
            _problem_root(root, self.file), vocabulary.PROBLEM, "", report, PROBLEM_HINTS
        )
        given.without_blanks()
        title = report.attempt(prose, given.get("title"), "title", limits.TITLE_CHARACTERS)
        self.title = " ".join((title or "").split())
        self.text = report.attempt(prose, given.get("text"), "text", limits.TEXT_CHARACTERS) or ""
        self.units = read_units(given.get("units"), report)
        self.style = read_style(given.get("style"), report)
        self.method = read_method(given.get("method"), report)

        refused: set[str] = set()
        symbols = report.attempt(read_symbols, given.get("symbols"), report, refused)
        nodes = report.attempt(parameter_nodes, given.get("parameters"), symbols or [], report, refused)
        if symbols is None or nodes is None:
            # With the names unknown, every value that uses one would be a fault of its own.
            report.raise_faults()
        self.symbols, nodes = symbols or [], nodes or {}
        stretches = mentions_stretch(given)
        if stretches:
            self.symbols = without_ea(self.symbols, given)
        rigidities = RIGIDITY_NAMES + (AXIAL_NAMES if stretches else ())
        customary = self.units.force in ("kip", "lb") or self.units.length in ("ft", "in")
        self.names = Names(frozenset([*self.symbols, *nodes, *refused, *rigidities]), customary)
        for name in given.keys() & {*RIGIDITY_NAMES, "EA"}:
            if is_constant(given[name], self.names.declared):
                del given[name]
        first, self.parameters = read_parameters(nodes, self.units, self.names, report)
        self.definitions = dict.fromkeys(refused, BROKEN) | first

        entries = report.attempt(items, given.get("require"), "conditions", limits.CONDITIONS) or []
        conditions = [report.attempt(read_condition, entry, self.names, self.scope) for entry in entries]
        self.conditions = tuple(condition for condition in conditions if condition)

    def scope(self, values: Mapping[str, str], letters: Mapping[str, Value] | None = None) -> Scope:
        definitions = dict(self.definitions)
        for typed_name, text in values.items():
            if (name := spelt_out(typed_name)) in definitions:
                definitions[name] = Scalar(text, definitions[name].line)
        return Scope(self.units, self.names, definitions, letters or {})


def _problem_root(root: Node, file: str) -> Pairs:
    if not isinstance(root, Pairs):
        cause = "this is not a problem file, which has keys such as `beam:` and `loads:`"
        raise refusal(file, root.line, f"{cause}; `solutiongen new` writes one to start from")
    check_format(root, file)
    if vocabulary.describes_set(top_keys(root)):
        cause = "this is a set file, not a problem"
        raise refusal(file, root.line, f"{cause}; give it to `sheet` or `exam`")
    return Pairs(tuple(map(_with_section_as_inertia, root.pairs)), root.line)


def _with_section_as_inertia(pair: tuple[Scalar, Node]) -> tuple[Scalar, Node]:
    """`section` is otherwise another word for `sections`."""
    key, value = pair
    if vocabulary.STIFFNESS.find(key.word) == "section" and is_rectangle(value):
        return Scalar("I", key.line), as_inertia(value)
    return pair
