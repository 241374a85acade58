"""Which forces to release: the lecturer's, or those that a person would choose."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from solutiongen.exact.stiffness import ExactSolution
from solutiongen.mechanics.equilibrium.equations import Equilibrium, tension
from solutiongen.mechanics.virtual_work.release import Release, may_be_set_aside, unstraining
from solutiongen.model.asked import Named
from solutiongen.model.faults import InputError
from solutiongen.model.structure import End

_MOST_REACTIONS = 3  # beyond this, a frame's unit diagrams are shorter with hinges


class Choice:
    def __init__(self, equilibrium: Equilibrium, exact: ExactSolution) -> None:
        self.equilibrium, self.exact = equilibrium, exact
        self.problem, self.structure = equilibrium.problem, equilibrium.structure
        self.spare = may_be_set_aside(equilibrium, exact)
        self.set_aside = unstraining(equilibrium, self.spare)
        self.degree = len(equilibrium.free([])) - len(self.set_aside)

    def release(self) -> Release:
        if self.problem.redundants:
            return self._as_listed()
        order = {force: place for place, force in enumerate(self.equilibrium.forces)}
        joints = list(self.structure.joint)

        def reading_order(force: Named) -> tuple[int, int]:
            return len(joints) if force.end and force.letter == "N" else joints.index(force.joint), order[
                force
            ]

        chosen = sorted(self._completed([], self.set_aside), key=reading_order)
        return Release(self.structure, tuple(chosen), tuple(self.set_aside))

    def _completed(self, first: Sequence[Named], set_aside: Sequence[Named]) -> list[Named]:
        """As many of `first` as can be released together, and others to make up the number."""
        usual = sorted(self._preferred(), key=self._is_undecided)
        known = set(self.equilibrium.forces).difference(set_aside)
        return self.equilibrium.free([f for f in dict.fromkeys([*first, *usual]) if f in known], set_aside)

    def _is_undecided(self, force: Named) -> bool:
        if force.end:
            return force.letter == "N" and self.exact.forces.tensions[force.end.member] is None
        return self.exact.forces.restraints[force.joint, self.equilibrium.restraints[force].name] is None

    def _preferred(self) -> Iterator[Named]:
        structure, reactions = self.structure, self._reactions()
        # A diagonal is cut before a chord, and a tie or stay before anything that bends.
        last_first = structure.bars[::-1]
        bars = [tension(bar) for bar in sorted(last_first, key=lambda bar: not bar.inclined)]
        if structure.is_truss:
            yield from (force for force in reactions if len(structure.bars_at[force.joint]) > 1)
        yield from bars
        most = _MOST_REACTIONS
        if structure.is_straight:
            sideways = [force for force in reactions if force.letter == "H"]
            yield from sideways
            most = max(1, len(sideways) - len(self.set_aside))
        held_in_line = any(force.end for force in self.set_aside) and not structure.is_straight
        if self.degree - len(bars) <= most and not held_in_line:
            yield from reactions
        yield from self._hinges()
        yield from reactions
        yield from (Named.at("N", end) for end in structure.ends)

    def _reactions(self) -> list[Named]:
        """The firmest support is the last to go, and the rest go from fixed to pin to roller to none."""
        structure, restraints = self.structure, self.equilibrium.restraints
        joints = list(dict.fromkeys(force.joint for force in restraints))
        firmest = max(joints, key=lambda joint: sum(r.rigid for r in structure.support(joint).restraints))
        xs = sorted(float(structure.joint[joint].x) for joint in joints)

        def order(force: Named) -> tuple[object, ...]:
            inner = xs[0] < float(structure.joint[force.joint].x) < xs[-1]
            simply_supported = not structure.support(firmest).holds("rotation")
            between = simply_supported and inner and force.letter == "R"
            rank = "MHRN".index(force.letter)
            return (
                restraints[force].rigid,
                not between,
                force.joint == firmest,
                -joints.index(force.joint),
                rank,
            )

        return sorted(restraints, key=order)

    def _hinges(self) -> Iterator[Named]:
        """At the supports, and then at each storey's feet, which keeps a unit moment within its storey."""
        structure = self.structure
        for force in self.equilibrium.restraints:
            if force.letter == "M" and len(structure.ends_at[force.joint]) == 1:
                yield force

        def order(end: End) -> tuple[bool, int]:
            rise = float(end.far.joint.y) - float(end.joint.y)
            upright = abs(rise) > abs(float(end.member.dx))
            rank = (0 if rise > 0 else 3) if upright else 2 if end.is_start else 1
            return end.joint.name not in structure.supports, rank

        yield from (Named.at("M", end) for end in sorted(structure.ends, key=order) if not end.hinged)

    def _as_listed(self) -> Release:
        structure, forces = self.structure, self.equilibrium.forces
        listed = [self._own(named) for named in self.problem.redundants]
        if "x" not in self.equilibrium.axes and sum(s.resists("x") for s in structure.supports.values()) > 1:
            listed = [force for force in listed if force.letter not in "HN"]  # nothing pushes along the beam
        first = [force for force in self.spare if force in listed]
        theirs = [force for force in unstraining(self.equilibrium, [*first, *self.spare]) if force in listed]
        theirs = theirs[: max(0, len(listed) - self.degree)]
        wanted = [force for force in listed if force not in theirs]
        others = [force for force in self.spare if force not in listed]
        for spare in (others, sorted(others, key=lambda force: force.end is None)):
            set_aside = unstraining(self.equilibrium, [*theirs, *spare])
            safe = all(force in self.spare for force in set_aside)
            if safe and len(wanted) == self.degree and set(self._completed(wanted, set_aside)) == set(wanted):
                return Release(structure, tuple(wanted), tuple(set_aside))
        raise self._refusal([force for force in wanted if force in forces], wanted)

    def _own(self, named: Named) -> Named:
        """A sloping roller has one reaction, whichever of its parts is named."""
        normal = Named("N", named.joint)
        is_part = named.kind == "reactions" and named not in self.equilibrium.restraints
        return normal if is_part and normal in self.equilibrium.restraints else named

    def _refusal(self, possible: list[Named], listed: list[Named]) -> InputError:
        offer = self._completed(possible, self.set_aside)
        fixed = [f for f in listed if f not in possible or self.equilibrium.free([f])[:1] != [f]]
        if fixed:
            cause = f"statics alone gives {_spelt(fixed[0])}, so releasing it leaves a mechanism"
        elif len(listed) != self.degree:
            decides = (
                "that bending decides" if self.set_aside or len(listed) < len(self.problem.redundants) else ""
            )
            has = f"{self.degree} redundant{'s' * (self.degree != 1)} {decides}".strip()
            cause = f"the structure has {has}, and {len(listed)} {'is' if len(listed) == 1 else 'are'} listed"
        elif idle := [force for force in listed if force in unstraining(self.equilibrium, listed)]:
            cause = f"bending does not decide {_spelt(idle[0])}, since the members do not stretch"
        else:
            cause = f"releasing {', '.join(map(_spelt, listed))} together leaves a mechanism"
        mend = f"use `redundants: [{', '.join(map(_spelt, offer))}]`, or " if offer else ""
        return self.problem.refusal("redundants", f"{cause}; {mend}leave `redundants` out")


def _spelt(force: Named) -> str:
    """As a problem file names it."""
    return f"R_{force.joint}" if force.letter == "N" and not force.end else force.name
