"""Whether one draw of a question can be set: valid, within `require`, and no easier than its siblings."""

from __future__ import annotations

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from solutiongen.course.assignment import Question
from solutiongen.exact.stiffness import ExactSolution, largest, solve_exactly
from solutiongen.mechanics.exact_values import exact_answer
from solutiongen.mechanics.skeleton import Skeleton, halved
from solutiongen.mechanics.trusses.truss import Truss
from solutiongen.mechanics.working import moment_scale
from solutiongen.model.asked import Named, Part, nameable
from solutiongen.model.classification import classify
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.loads import SpanLoad
from solutiongen.model.problem import Problem
from solutiongen.model.stability import redundants
from solutiongen.model.structure import Structure
from solutiongen.model.values import ONE, ZERO, Rational, Value, sample, settle
from solutiongen.reading.problems.conditions import Condition
from solutiongen.reading.problems.placeholders import as_released
from solutiongen.reading.report import quoted
from solutiongen.solver.choice import methods_for

# Below this share of its usual size, a rotation or a sway is lost in a student's rounding.
_NEGLIGIBLE = Rational(1, 20)
_OTHER_LAYOUT = "the joints are not the usual"


@dataclass(frozen=True)
class Rejection:
    """Draws that fail for one reason share its `cause`."""

    cause: str
    line: int | None
    faults: tuple[Fault, ...] = ()


@dataclass(frozen=True)
class Variant:
    values: dict[str, str]
    answers: str  # a digest: variants that share it could be copied from one another
    statement: str  # a digest of what the paper asks
    notices: tuple[Fault, ...]


# The size of each thing that makes work, under the words for its absence.
Demands = dict[str, Value]


def examine(question: Question, values: Mapping[str, str]) -> tuple[Variant, Demands] | Rejection:
    given = {**values, **question.pinned}
    conditions = question.source.conditions
    for condition in conditions:
        if not condition.needs_results and not condition.holds(given):
            return _broken(condition)
    try:
        problem = question.build(values)
        skeleton = Skeleton(problem)
        methods_for(skeleton)
    except InputError as error:
        return Rejection("the fault on this line", error.faults[0].line, error.faults)
    if problem.only_classifies:
        return _classified(question, problem, values)
    exact = solve_exactly(problem)
    results = _results(exact)
    for condition in (condition for condition in conditions if condition.needs_results):
        names = nameable(problem.structure)
        if not condition.holds(given, {name: exact_answer(exact, names[name]) for name in condition.results}):
            return _broken(condition)
    answers = _digest(
        *(f"{name}={_figures(value)}" for name, value in sorted(results.items())),
        *(_figures(value) for _, value in sorted(exact.rotations.items())),
        *(section.member.name + _figures(section.at) for section in problem.sections),
    )
    statement = _digest(
        answers,
        as_released(problem.title),
        as_released(problem.text),
        "" if problem.text else problem.method or "",
        problem.units.moment,
        *(f"{joint.name} {_figures(joint.x)} {_figures(joint.y)}" for joint in problem.structure.joints),
    )
    if problem.find:
        statement = _digest(statement, *_what_is_asked(problem))
        asked = [named for named in nameable(problem.structure).values() if named in problem.find]
        if asked and not problem.find.any_of("peaks", "diagrams", "sections"):
            # Two variants that differ only in what is not asked could still be copied.
            answers = _digest(*(_figures(exact_answer(exact, named) or ZERO) for named in asked))
    demands = {_layout(problem.structure): ONE} if problem.only_influence else _demands(exact, skeleton)
    if influence := problem.influence:
        lines, signs = _influence_answers(problem)
        answers = _digest("" if problem.only_influence else answers, *lines)
        given_too = (*influence.places, *influence.axles, *influence.spacing, influence.udl)
        statement = _digest(statement, answers, *influence.joints, *map(_figures, given_too))
        demands |= signs
    return Variant(dict(values), answers, statement, problem.notices), demands


def _influence_answers(problem: Problem) -> tuple[list[str], Demands]:
    """The worst effects if loads move, and else the shapes of the lines. A zero among them is a free mark."""
    from solutiongen.exact.influence import influence_lines

    assert problem.influence
    values: list[Value] = []
    demands: Demands = {}
    for number, line in enumerate(influence_lines(problem), 1):
        if problem.influence.has_loads:
            worst = {word: line.worst(sign).effect for word, sign in (("positive", 1), ("negative", -1))}
            values += worst.values()
            demands |= {f"effect {number} is never {word}": ONE for word, size in worst.items() if size}
        else:
            values += [piece(a + (b - a) * n / 3) for a, b, piece in line.curve for n in range(4)]
    return list(map(_figures, values)), demands


def _classified(
    question: Question, problem: Problem, values: Mapping[str, str]
) -> tuple[Variant, Demands] | Rejection:
    """A class cannot all have different verdicts, so here it is enough that their numbers differ."""
    for condition in question.source.conditions:
        if condition.needs_results:
            return _broken(condition)
    joints = [f"{joint.name} {_figures(joint.x)} {_figures(joint.y)}" for joint in problem.structure.joints]
    drawn = _digest(*joints, *(f"{name}={value}" for name, value in sorted(values.items())))
    verdict = str(classify(problem.structure).degree)
    statement = _digest(drawn, verdict, problem.title, problem.text, *_what_is_asked(problem))
    return Variant(dict(values), drawn, statement, problem.notices), {}


def usual_demands(siblings: Iterable[Demands]) -> Demands:
    """What no sibling demands is left out, so a problem that is always symmetric stays so."""
    sizes = defaultdict(list)
    by_layout = defaultdict(list)
    for demands in siblings:
        by_layout[next((key for key in demands if key.startswith(_OTHER_LAYOUT)), "")].append(demands)
    for demands in max(by_layout.values(), key=len, default=[]):
        for absence, size in demands.items():
            if size:
                sizes[absence].append(size)
    return {absence: sorted(found)[len(found) // 2] for absence, found in sizes.items()}


def triviality(demands: Demands, usual: Demands) -> Rejection | None:
    for absence, size in usual.items():
        if demands.get(absence, ZERO) < _NEGLIGIBLE * size:
            return Rejection(f"the rule against easy variants ({absence})", None)
    return None


def _what_is_asked(problem: Problem) -> Iterator[str]:
    for part in problem.parts or (Part("", problem.asked),):
        yield from (part.label, part.text, *(i if isinstance(i, str) else i.name for i in part.asked.items))


def _broken(condition: Condition) -> Rejection:
    return Rejection(f"the condition {quoted(condition.text)}", condition.line)


def _results(exact: ExactSolution) -> dict[str, Value]:
    results = {f"M_{end.name}": moment for end, moment in exact.end_moments.items()}
    for (joint, part), reaction in exact.forces.reactions.items():
        if reaction is not None:
            results[Named.reaction(joint, part).name] = reaction
    return results | {f"N_{bar.name}": force for bar, force in exact.bar_forces.items()}


def _demands(exact: ExactSolution, skeleton: Skeleton) -> Demands:
    problem, structure = exact.problem, exact.problem.structure
    demands = {}
    if structure.members and redundants(problem):
        # Movements are measured against the moments, so that a light load is not taken for an easy one.
        length = largest([member.length for member in structure.members])
        turn = moment_scale(exact) * length / sample(structure.ei)
        for node in skeleton.nodes:
            if len(node.ends) > 1 and not node.held:
                size = abs(sample(exact.rotations[node.joint])) / turn
                demands[f"joint {node.joint} is already in balance"] = size
        for prop in skeleton.motion.modes:
            size = abs(sample(exact.movements.get(prop, ZERO))) / (turn * length)
            demands[f"the sway at {prop.joint} vanishes"] = size
        if not halved(skeleton):
            demands["symmetry halves the work"] = ONE
    if structure.is_truss:
        demands |= _truss_demands(exact)
    # A load placed along a run may be on any of its members, and counts once however many it covers.
    places = {
        id(getattr(load, "whole", None) or load): "the spans"
        if place in problem.on_runs
        else load.member.name
        for place, load in enumerate(problem.loads)
        if isinstance(load, SpanLoad)
    }
    for name, loads in Counter(places.values()).items():
        for count in range(1, loads + 1):
            demands[f"load {count} on {name} is zero or at a joint"] = ONE
    for count in range(2, len(problem.stated_loads) + 1):
        demands[f"fewer than {count} loads are left"] = ONE
    return {_layout(structure): ONE} | demands


def _truss_demands(exact: ExactSolution) -> Demands:
    """A bar that carries nothing is a free mark, and symmetry gives half the bars."""
    problem, most = exact.problem, sample(exact.largest_bar_force) or ONE
    demands = {
        f"bar {bar.name} carries next to nothing": abs(sample(force)) / most
        for bar, force in exact.bar_forces.items()
        if Named.at("N", bar.ends[0]) in problem.asked.items
    }
    loaded = sum(map(bool, exact.bar_forces.values()))
    demands |= {f"fewer than {count} bars carry a force": ONE for count in range(1, loaded + 1)}
    return demands if Truss(problem).twins else demands | {"symmetry halves the work": ONE}


def _layout(structure: Structure) -> str:
    """Places drawn for supports and hinges may meet or pass, and then joint B is another joint."""
    joints = [
        f"{name} {structure.support(name).kind}" + " hinged" * any(end.hinged for end in ends)
        for name, ends in structure.ends_at.items()
    ]
    return f"{_OTHER_LAYOUT} {', '.join(joints)}"


def _figures(value: Value) -> str:
    """Few enough that the digests in a record outlast a change in how irrationals are carried."""
    return f"{float(settle(sample(value))):.9e}"


def _digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode(errors="replace")).hexdigest()[:16]
