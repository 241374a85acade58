"""`find` and `parts`: what a problem asks for."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from string import ascii_lowercase

from solutiongen.model.asked import GROUPS, INFLUENCE, Asked, Named, Part, nameable
from solutiongen.model.faults import InputError
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Structure
from solutiongen.model.values import ZERO, Value
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.common_keys import read_marks
from solutiongen.reading.problems.placeholders import filled
from solutiongen.reading.report import Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import Fields, Node, Pairs, Scalar, fields, items, pairs, prose, scalar
from solutiongen.reading.values.scope import Scope

_NAME = re.compile(r"(?i)(theta|θ|delta|δ|Δ|[a-z])[_ ]?\{?([\w-]+)\}?")
_LETTERS = {"θ": "theta", "Theta": "theta", "F": "N", "n": "N", "m": "M", "r": "R", "h": "H"}


def read_asked(
    given: Fields, structure: Structure, sections: bool, scope: Scope, symbols: list[str], report: Report
) -> tuple[Asked | None, tuple[Part, ...]]:
    """All that is asked, if the file says, and its parts."""
    if "find" in given and "parts" in given:
        report.add(
            given.key_lines["find"], "`find` and `parts` both say what is asked; move `find` into a part"
        )
        return None, ()
    reader = _Reader(structure, sections, report)
    if "find" in given:
        asked, parts = report.attempt(reader.asked, given["find"]), []
    else:
        entries = report.attempt(items, given.get("parts"), "parts", len(ascii_lowercase)) or []
        labelled = zip(ascii_lowercase, entries, strict=False)
        read = [report.attempt(reader.part, label, node, scope, symbols) for label, node in labelled]
        parts = [part for part in read if part]
        asked = Asked.together(part.asked for part in parts) if parts else None
        for part, node in zip(read, entries, strict=True):
            if part and not part.marks and any(other.marks for other in parts):
                report.add(
                    node.line, f"part ({part.label}) has no marks; give `marks` to every part, or to none"
                )
    if asked and sections and "sections" not in asked:
        message = (
            "the sections are not asked for, so they are not worked; add `sections` to `find` to have them"
        )
        report.notice(given.key_lines.get("sections"), message)
    return asked, tuple(parts)


def marks_of_parts(given: Fields) -> Value | None:
    """They take no parameters, so they are known before any is drawn. Building reports their faults."""
    silent = Report("")
    try:
        parts = [
            fields(node, vocabulary.PART, "", silent) for node in items(given.get("parts"), "", limits.ASKED)
        ]
        return sum((read_marks(part.get("marks")) or ZERO for part in parts), ZERO) or None
    except (Mistake, InputError):
        return None


def only_classifies(given: Fields) -> bool:
    return _groups_asked(given) == {"classification"} and "influence" not in given


def needs_loads(given: Fields) -> bool:
    """An influence line has its own."""
    groups = _groups_asked(given)
    if "influence" in given:
        return "sections" in given or not groups <= {"classification", *INFLUENCE}
    return not groups or not groups <= {"classification", *INFLUENCE}


def _groups_asked(given: Fields) -> set[str | None]:
    """Known before the structure is read, with None for a name. Building reports any fault."""
    try:
        parts = [
            fields(node, vocabulary.PART, "", Report(""))
            for node in items(given.get("parts"), "", limits.ASKED)
        ]
        entries = [entry for place in (given, *parts) for entry in items(place.get("find"), "", limits.ASKED)]
        return {vocabulary.ASKED.find(scalar(entry, "").word) for entry in entries}
    except (Mistake, InputError):
        return {None}


def with_influence(problem: Problem, given: Fields, report: Report) -> Problem:
    """All that is under `influence` is asked, whether or not `find` says so."""
    influence, find, line = problem.influence, problem.find, problem.lines.get("find")
    if not influence:
        if find and find.any_of(*INFLUENCE) and "influence" not in given:
            report.add(line, "no influence lines are listed; add a line such as `influence: {of: [R_A]}`")
        return problem
    if find and "moving loads" in find and not influence.has_loads:
        report.add(line, "there are no moving loads; give `axles` or `udl` under `influence`")
    if problem.parts and find and not find.any_of(*INFLUENCE):
        report.add(line, "no part asks for the influence lines; add one with `find: [influence lines]`")
    parts = list(problem.parts)
    for place in [n for n, part in enumerate(parts) if part.asked.any_of(*INFLUENCE)][:1]:
        rest = Asked(tuple(item for item in influence.asked.items if find and item not in find))
        parts[place] = replace(parts[place], asked=Asked.together([parts[place].asked, rest]))
    if find or not problem.loads:
        find = Asked.together([find or Asked(()), influence.asked])
    return replace(problem, find=find, parts=tuple(parts))


def as_filled(node: Node, part: Part) -> Node:
    """A part's entry, with the parameters put into its text."""
    entries = pairs(node, "", "")
    text = Scalar(part.text, None)
    return Pairs(tuple((k, text if vocabulary.PART.find(k.word) == "text" else v) for k, v in entries), None)


def find_name(word: str, structure: Structure) -> Named:
    """One answer by its name, as `M_AB`, `R_A` or `theta_B`."""
    names = nameable(structure)
    if word in names:
        return names[word]
    found = _NAME.fullmatch(word.strip("$").lstrip("\\"))
    letter, of = (_LETTERS.get(found[1], found[1]), found[2]) if found else ("", "")
    for spelling in (f"{letter}_{of}", f"{letter}_{of.swapcase()}"):
        if spelling in names:
            return names[spelling]
    raise Mistake(f"{quoted(word)} {_why_not(word, letter, of, structure, names)}")


def _why_not(word: str, letter: str, of: str, structure: Structure, names: Mapping[str, Named]) -> str:
    same_letter = [name for name, named in names.items() if named.letter == letter]
    if of in structure.joint:
        if letter in ("delta", "δ", "Δ", "Delta", "d", "D", "w", "y"):
            return f"does not say which way; write `v_{of}` for vertical, or `u_{of}` for sideways"
        if letter == "V" and f"R_{of}" in names:
            return (
                f"is not a name here; write `R_{of}` for the vertical reaction, or `v_{of}` for the movement"
            )
        if letter == "theta":
            if not structure.ends_at[of]:
                return f"is not defined, since only bars reach {of}; ask for `u_{of}` or `v_{of}`"
            return f"is not one angle, since {of} is a hinge; list that end of a member under `sections`"
        if letter == "M" and (ends := structure.ends_at[of]):
            moments = listed(f"`M_{end.name}`" for end in ends)
            return f"would be a reaction, and nothing keeps {of} from turning; use {moments}"
        if letter in ("R", "H"):
            way = "vertically" if letter == "R" else "sideways"
            others = f"use {listed(same_letter)}" if same_letter else "leave it out"
            return f"is no reaction, since nothing holds {of} {way}; {others}"
    if letter == "M" and f"N_{of}" in names:
        return f"is zero, since a bar does not bend; ask for `N_{of}`"
    if group := vocabulary.ASKED.nearest(word):
        return f"is not something to find; did you mean `{group}`?"
    if same_letter and ("_" in word or not of.islower()):
        return f"is not an answer of this structure; use {listed(same_letter)}"
    examples = {names[name].letter: name for name in reversed(list(names))}.values()
    return f"is not something to find; use a name such as {listed(sorted(examples))}, or {listed(GROUPS)}"


class _Reader:
    def __init__(self, structure: Structure, sections: bool, report: Report) -> None:
        self.structure, self.sections, self.report = structure, sections, report

    def part(self, label: str, node: Node, scope: Scope, symbols: list[str]) -> Part:
        example = "{find: [R_B], marks: 4}"
        given = fields(node, vocabulary.PART, example, self.report).without_blanks()
        asked = self.asked(given.need("find", f"part ({label}) has no `find`; write it like {example}"))
        text = " ".join(prose(given.get("text"), "text", limits.TEXT_CHARACTERS).split())
        marks = read_marks(given["marks"]) if "marks" in given else None
        return Part(label, asked, marks, filled(text, scope, symbols, node.line))

    def asked(self, node: Node) -> Asked:
        entries = items(node, "things to find", limits.ASKED)
        if not entries:
            raise Mistake("`find` is empty; list what is asked, as in [reactions], or remove it", node.line)
        found = [self.report.attempt(self._item, entry) for entry in entries]
        if None in found:
            raise Mistake
        return Asked(tuple(dict.fromkeys(item for item in found if item)))

    def _item(self, node: Node) -> str | Named:
        word = scalar(node, "an entry of `find`").word
        try:
            return (
                self._group(group)
                if (group := vocabulary.ASKED.find(word))
                else find_name(word, self.structure)
            )
        except Mistake as mistake:
            raise mistake.at(node.line) from None

    def _group(self, group: str) -> str:
        if group in ("end moments", "peaks", "diagrams", "sections") and not self.structure.members:
            raise Mistake(f"a truss has no {group}, since bars do not bend; ask for `bar forces`")
        if group == "bar forces" and not self.structure.bars:
            example = f"N_{self.structure.members[0].name}"
            raise Mistake(
                f"there are no `bars`; name an axial force, as in `{example}`, or ask for `diagrams`"
            )
        if group == "largest deflection" and not self.structure.is_straight:
            example = f"v_{self.structure.joints[1].name}"
            raise Mistake(f"only a beam has its largest deflection found; name a movement, as in `{example}`")
        if group == "sections" and not self.sections:
            example = f"sections: [{{member: {self.structure.members[0].name}, at: midspan}}]"
            raise Mistake(f"no sections are listed; add a line such as `{example}`")
        return group
