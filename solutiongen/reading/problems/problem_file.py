"""A problem file, read once and built as often as its parameters are drawn."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING

from solutiongen.model.faults import Fault
from solutiongen.model.problem import Problem
from solutiongen.model.stability import stability_faults
from solutiongen.model.values import Value
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.common_keys import checked_style, make_style, read_method
from solutiongen.reading.problems.asked import as_filled, marks_of_parts, read_asked, with_influence
from solutiongen.reading.problems.assembly import Assembly
from solutiongen.reading.problems.conditions import Condition
from solutiongen.reading.problems.large_movements import large_movement
from solutiongen.reading.problems.notices import READ_AS, notices_of
from solutiongen.reading.problems.outline import Outline
from solutiongen.reading.problems.placeholders import filled
from solutiongen.reading.problems.plain_text import plain_text
from solutiongen.reading.problems.redundants import read_redundants, redundant_faults
from solutiongen.reading.problems.samples import choose_samples, usual_rigidity
from solutiongen.reading.report import Report, quoted, suggestion
from solutiongen.reading.text.decoding import read_text
from solutiongen.reading.text.nodes import Items, Node, Pairs, Scalar, items
from solutiongen.reading.text.os_names import as_text
from solutiongen.reading.text.yaml_tree import parse_yaml
from solutiongen.reading.values.parameters import Parameter
from solutiongen.reading.values.tokens import spelt_out

if TYPE_CHECKING:
    from solutiongen.model.letters import Alphabet

NOTHING: Mapping[str, str] = MappingProxyType({})


class ProblemFile:
    """Opening finds the faults that no draw can cure in the outline; `build` finds the rest."""

    def __init__(self, text: str, name: str) -> None:
        self.file = name
        self._text = text
        report = Report(name)
        self._outline = Outline(parse_yaml(text, name), report)
        self.parameters: dict[str, Parameter] = self._outline.parameters
        self.conditions: tuple[Condition, ...] = self._outline.conditions
        if report.faults:
            # Building raises these faults together with all the others.
            self._build(NOTHING, NOTHING, None, report.faults)

    @classmethod
    def open(cls, path: str | Path) -> ProblemFile:
        return cls(read_text(path, limits.FILE_BYTES, "plain text in UTF-8"), str(path))

    @classmethod
    def from_text(cls, text: str, name: str = "<problem>") -> ProblemFile:
        return cls(text, name)

    def __reduce__(self) -> tuple[type[ProblemFile], tuple[str, str]]:
        return type(self), (self._text, self.file)

    def build(
        self,
        values: Mapping[str, str] = NOTHING,
        style: Mapping[str, str] = NOTHING,
        method: str | None = None,
        base_style: Mapping[str, str] = NOTHING,
    ) -> Problem:
        """Parameters not in `values` take their first option; the file's style beats only `base_style`."""
        report = Report(self.file)
        merged = self._style(base_style, style, report)
        return self._build(values, merged, method, report.faults)[0]

    @property
    def marks(self) -> Value | None:
        """The total of its parts' marks."""
        return marks_of_parts(self._outline.fields)

    def split_settings(self, settings: Iterable[str]) -> tuple[dict[str, str], dict[str, str]]:
        """`KEY=VALUE` pairs as parameter values and style keys."""
        report = Report(self.file)
        values, style = {}, {}
        for setting in settings:
            key, equals, value = (part.strip() for part in as_text(setting).partition("="))
            if not (key and equals and value):
                report.add(None, f"{quoted(setting)} is not a setting; write KEY=VALUE, as in `digits=5`")
            elif spelt_out(key) in self._outline.definitions:
                values[spelt_out(key)] = value
            elif name := vocabulary.STYLE.find(key):
                style[name] = value
            else:
                mend = suggestion(key, [*self._outline.definitions, *vocabulary.STYLE.names])
                mend = "use --method" if key == "method" else mend
                report.add(
                    None, f"{quoted(key)} is neither a parameter of this problem nor a style key; {mend}"
                )
        style = checked_style(style, report)
        report.raise_faults()
        return values, style

    def build_with_settings(self, settings: Iterable[str], method: str | None = None) -> Problem:
        return self.build(*self.split_settings(settings), method)

    def build_with_text(
        self,
        values: Mapping[str, str] = NOTHING,
        style: Mapping[str, str] = NOTHING,
        method: str | None = None,
        base_style: Mapping[str, str] = NOTHING,
    ) -> tuple[Problem, str]:
        """The text is a file without parameters that builds the same problem."""
        report = Report(self.file)
        merged = self._style(base_style, style, report)
        problem, reading = self._build(values, merged, method, report.faults)
        scope = reading.scope
        top: dict[str, Node] = dict(self._outline.fields)
        structure = problem.structure
        bending = {"EI": structure.stated_ei, "E": structure.modulus, "I": structure.inertia}
        for name, stated in (bending | {"EA": structure.stated_ea, "area": structure.area}).items():
            if name in scope.definitions and not stated:
                top.pop(name, None)
            elif name in reading.rigidity_nodes:
                top[name] = reading.rigidity_nodes[name]
        for key, words in (("title", problem.title), ("text", problem.text), ("method", problem.method)):
            if words:
                top[key] = Scalar(words, None)
        if problem.parts and isinstance(entries := top["parts"], Items):
            top["parts"] = Items(
                tuple(map(as_filled, items(entries, "", len(entries.items)), problem.parts)), None
            )
        if merged:
            top["style"] = Pairs(tuple((Scalar(k, None), Scalar(v, None)) for k, v in merged.items()), None)
        kept = [key for key in vocabulary.PROBLEM_KEYS if key in top and key not in ("parameters", "require")]
        text = report.attempt(plain_text, {key: top[key] for key in kept}, scope)
        report.raise_faults()
        return problem, text or ""

    def _style(self, under: Mapping[str, str], over: Mapping[str, str], report: Report) -> dict[str, str]:
        return checked_style(under, report) | self._outline.style | checked_style(over, report)

    def _build(
        self, values: Mapping[str, str], style: Mapping[str, str], method: str | None, faults: list[Fault]
    ) -> tuple[Problem, Assembly]:
        outline = self._outline
        reading, alphabet = self._read(values, faults)
        report, scope, structure = reading.report, reading.scope, reading.structure
        for name in values:
            if spelt_out(name) not in outline.definitions:
                mend = suggestion(name, outline.definitions) if outline.definitions else "it has none"
                report.add(None, f"{quoted(name)} is not a parameter of this problem; {mend}")
        method = read_method(Scalar(method, None), report) if method else outline.method
        title, text = (
            report.attempt(filled, words, scope, outline.symbols, reading.lines.get(key)) or ""
            for key, words in (("title", outline.title), ("text", outline.text))
        )
        if self.conditions:
            numbers = outline.scope(values)
            numbers.broken |= scope.broken
            for condition in self.conditions:
                report.attempt(condition.check, structure, numbers)
        if structure is None:
            report.raise_faults()
        assert structure
        if not report.faults:
            for line, message in notices_of(outline.fields, reading, structure):
                report.notice(line, message)
        sections = "sections" in outline.fields
        find, parts = read_asked(outline.fields, structure, sections, scope, outline.symbols, report)
        if "parts" in reading.lines:
            reading.lines.setdefault("find", reading.lines["parts"])
        problem = Problem(
            structure,
            tuple(reading.loads),
            title,
            text,
            outline.units,
            tuple(reading.sections),
            method,
            make_style(style),
            alphabet,
            self.file,
            reading.lines,
            tuple(report.notices),
            find=find,
            parts=parts,
            redundants=read_redundants(outline.fields, structure, report),
            on_runs=frozenset(reading.on_runs),
            influence=reading.influence,
        )
        problem = with_influence(problem, outline.fields, report)
        if outline.fields.understood:
            report.faults += stability_faults(problem) or redundant_faults(problem)
        report.raise_faults()
        # A doubtful size has its own notice, which is nearer the cause.
        if not any(READ_AS in notice.message for notice in problem.notices) and (
            large := large_movement(problem)
        ):
            problem = replace(problem, notices=(*problem.notices, large))
        return problem, reading

    def _read(self, values: Mapping[str, str], faults: list[Fault]) -> tuple[Assembly, Alphabet | None]:
        """Read with numbers first, which shows whether any letter is left and SymPy is needed at all."""
        outline = self._outline

        def read(letters: Mapping[str, Value]) -> Assembly:
            return Assembly(outline, values, letters, Report(self.file, faults))

        if outline.symbols:
            samples, reading = choose_samples(outline.symbols, outline.units, read)
        else:
            samples, reading = {}, read({})
        letters = {name: value for name, value in samples.items() if name in reading.letters_used}
        letters |= {name: usual_rigidity(name, outline.units) for name in reading.open_rigidities}
        if not letters or (reading.report.faults and not samples):
            return reading, None

        from solutiongen.model.letters import Alphabet

        alphabet = Alphabet(letters)
        return read(samples | {name: alphabet.letter(name) for name in letters}), alphabet
