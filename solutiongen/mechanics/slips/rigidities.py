"""Slips in how much the members bend or stretch, worked by solving again with them so."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace

from solutiongen.exact.spans import SimpleSpan
from solutiongen.exact.stiffness import Equations, ExactSolution, end_laws
from solutiongen.mechanics.slips import topics
from solutiongen.mechanics.slips.slip import Outcome, Slip, forces_of, movements_of
from solutiongen.model.loads import Gradient, Misfit, Movement, Settlement, SupportRotation, Warming
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, Rational, Value

RIGID = Rational(10**15)  # as a multiple of EI or EA


def solved_with_spans(problem: Problem, simple: Mapping[Member, SimpleSpan]) -> Outcome:
    laws = {end: law for span in simple.values() for end, law in end_laws(span).items()}
    solved = Equations(problem, simple).solve(laws)
    return forces_of(solved) | movements_of(solved)


def with_ratios(exact: ExactSolution, ratios: Mapping[Member, Value]) -> Outcome:
    """Members with other multiples of EI, and bars with other multiples of EA."""
    problem, structure = exact.problem, exact.problem.structure
    simple = {member: span.simple for member, span in exact.spans.items()}
    for member in simple.keys() & ratios.keys():
        simple[member] = copy(simple[member])
        simple[member].rigidity = ratios[member] * structure.ei
        vars(simple[member]).pop("end_slopes", None)
    if bars := {bar: replace(bar, axial_ratio=ratios[bar]) for bar in structure.bars if bar in ratios}:
        loads = tuple(
            replace(load, member=bars.get(load.member, load.member))
            if isinstance(load, Misfit | Warming)
            else load
            for load in problem.loads
        )
        changed = replace(structure, bars=tuple(bars.get(bar, bar) for bar in structure.bars))
        problem = replace(problem, structure=changed, loads=loads)
    return solved_with_spans(problem, simple)


def equal_rigidities(exact: ExactSolution, *sections: str) -> Iterator[Slip]:
    structure = exact.problem.structure
    if len({member.ratio for member in structure.members}) > 1:
        yield Slip(
            topics.slip_equal_ei(), sections, with_ratios(exact, dict.fromkeys(structure.members, ONE))
        )
    if len({bar.axial_ratio for bar in structure.bars}) > 1:
        yield Slip(topics.slip_equal_ea(), sections, with_ratios(exact, dict.fromkeys(structure.bars, ONE)))


def lengths_left_out(exact: ExactSolution, *sections: str) -> Iterator[Slip]:
    """A bar whose length is taken as 1 is that many times stiffer."""
    structure = exact.problem.structure
    if structure.is_truss and not exact.problem.alphabet:
        ratios = {bar: (bar.axial_ratio or ONE) * bar.length for bar in structure.bars}
        yield Slip(topics.slip_no_lengths(), sections, with_ratios(exact, ratios))


def imposed_reversed(exact: ExactSolution, *sections: str) -> Iterator[Slip]:
    problem, simple = exact.problem, {member: span.simple for member, span in exact.spans.items()}

    def reversing(kind: type[Settlement | Misfit]) -> Outcome:
        loads = (replace(load, size=-load.size) if isinstance(load, kind) else load for load in problem.loads)
        return solved_with_spans(replace(problem, loads=tuple(loads)), simple)

    if problem.loads_of(Settlement):
        yield Slip(topics.slip_settlement(), sections, reversing(Settlement))
    if problem.loads_of(Misfit):
        yield Slip(topics.slip_misfit(), sections, reversing(Misfit))


def is_only_loaded(problem: Problem) -> bool:
    """Nothing is imposed on it."""
    return not any(isinstance(load, Movement | SupportRotation | Gradient) for load in problem.loads)
