"""Every system of forces that one working puts on its determinate structure."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.equations import Equilibrium, tension
from solutiongen.mechanics.equilibrium.route import Move, plan_route
from solutiongen.mechanics.virtual_work.applied import AppliedLoads, UnitLoad
from solutiongen.mechanics.virtual_work.frame_system import FrameSystem
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.mechanics.virtual_work.stretches import Moments, Stretch, choose_stretches
from solutiongen.mechanics.virtual_work.system import Case, ForceSystem
from solutiongen.model.asked import Named
from solutiongen.model.caching import cached_property
from solutiongen.model.loads import Load
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value, difference, settle
from solutiongen.working.expression import NOTHING, Expr, Number

if TYPE_CHECKING:
    from solutiongen.mechanics.trusses.forces import TrussStatics

_REAL = "real"


class Systems:
    """The `real` loads, each redundant at 1, and each unit load. Making them prints nothing."""

    def __init__(
        self, analysis: Analysis, equilibrium: Equilibrium, release: Release, unit_loads: Sequence[UnitLoad]
    ) -> None:
        self.analysis, self.equilibrium, self.release = analysis, equilibrium, release
        self.working, self.structure = analysis.working, analysis.structure
        released = (*release.redundants, *release.set_aside)
        loads: dict[Hashable, Sequence[Load]] = {load: [load] for load in unit_loads}
        self._shares = equilibrium.solved(released, loads | {_REAL: analysis.problem.loads})
        number = "0" if release.redundants else ""
        real = Case(AppliedLoads.real(analysis), self._true({_REAL: ONE}), number=number)
        redundants = [
            Case(AppliedLoads(), self._true({force: ONE}), {force: Number(1)}, force, str(number))
            for number, force in enumerate(release.redundants, 1)
        ]
        units = [
            Case(AppliedLoads.unit(analysis, load), self._true({load: ONE}), unit=load) for load in unit_loads
        ]
        route = self._route(released, [real, *redundants, *units])
        self.real = self._system(real, route)
        self.redundants = [self._system(case, route) for case in redundants]
        self.units = {load: self._system(case, route) for load, case in zip(unit_loads, units, strict=True)}
        self._moments: dict[ForceSystem, Moments] = {}

    def _true(self, multiples: Mapping[Hashable, Value]) -> dict[Named, Value]:
        forces = {}
        for force, shares in self._shares.items():
            size = ZERO
            for case in multiples.keys() & shares.keys():
                size = difference(size, -multiples[case] * shares[case])
            if size := settle(size):
                forces[force] = size
        return forces

    def _route(self, known: Sequence[Named], cases: Sequence[Case]) -> dict[Named, Move]:
        if self.structure.is_truss:
            return {}
        acting = {force for case in cases for force in case.true}
        return plan_route(self.equilibrium, known, acting.__contains__, lambda p: len(cases[0].applied.on[p]))

    def _system(self, case: Case, route: Mapping[Named, Move]) -> ForceSystem:
        if not self.structure.is_truss:
            return FrameSystem(self.analysis, case, self.equilibrium, route)
        from solutiongen.mechanics.virtual_work.truss_system import TrussSystem

        return TrussSystem(self.analysis, case, self.equilibrium, self.release, self._truss_statics)

    @cached_property
    def _truss_statics(self) -> TrussStatics:
        from solutiongen.mechanics.trusses.forces import TrussStatics

        return TrussStatics(self.working)

    def superposed(self, sizes: Mapping[Named, Value], found: Mapping[Named, Expr]) -> ForceSystem:
        """The structure itself: the real loads, with the redundants at their true `sizes`."""
        true = self._true({_REAL: ONE, **sizes})  # type: ignore[dict-item]
        given = dict.fromkeys(self.release.set_aside, NOTHING) | dict(found)
        case = replace(self.real.case, true=true, given=given, number="")
        return self._system(case, self._route(list(given), [case]))

    @cached_property
    def stretches(self) -> list[Stretch]:
        others = [s for s in (*self.redundants, *self.units.values()) if isinstance(s, FrameSystem)]
        return choose_stretches(self.real, others) if isinstance(self.real, FrameSystem) else []

    def moments(self, system: ForceSystem) -> Moments:
        assert isinstance(system, FrameSystem)
        if system not in self._moments:
            self._moments[system] = Moments(system, self.stretches)
        return self._moments[system]

    @cached_property
    def lengthening(self) -> list[Member]:
        """The members and bars whose length changes, by force, warming or misfit."""
        problem, axial = self.analysis.problem, "x" in self.equilibrium.axes
        parts = self.structure.members_and_bars if axial else ()
        return [m for m in parts if m.axial_ratio is not None or problem.free_extension(m)]

    def work(self, system: ForceSystem) -> None:
        """Its reactions, the tensions that will do work, and its bending moments."""
        strained = [m for m in self.lengthening if system.case.unit or m.axial_ratio is not None]
        system.find([*self.equilibrium.restraints, *map(tension, strained)])
        if self.stretches:
            moments = self.moments(system)
            for stretch in moments.stretches:
                moments.over(stretch)
