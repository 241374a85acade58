"""Unknown forces against equations of equilibrium."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.mechanics.working import Working
from solutiongen.methods.classification import topics
from solutiongen.model.classification import Classification
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Quantity, total
from solutiongen.working.illustrations import CoupleArrow, ForceArrow, FreeBody

_MOST_BESIDE = 6  # members and bars in a figure that stands beside the count


def work_count(working: Working, counts: Classification) -> None:
    structure = working.structure
    kind = (
        "beam"
        if structure.is_beam
        else "truss"
        if structure.is_truss
        else "mixture"
        if counts.bars
        else "frame"
    )
    working.add(topics.count_heading())
    working.add(topics.counting(kind=kind, hinged=bool(counts.releases)))
    idle = [
        name
        for name, s in structure.supports.items()
        if s.resists("rotation") and not structure.rigid_ends_at(name)
    ]
    if idle:
        working.add(topics.idle_fixity(joints=idle))
    body = _with_reactions(working, counts)
    if body.small:
        with working.beside(body):
            _count(working, counts, kind)
    else:
        working.figure(body, topics.counted_reactions())
        _count(working, counts, kind)
    working.add(topics.count_says(excess=counts.excess))


def _count(working: Working, counts: Classification, kind: str) -> None:
    def line(letter: Letter, what: str, parts: dict[str, int] | int) -> Expr:
        if not parts:
            return NOTHING
        at = [] if isinstance(parts, int) else list(parts)
        sizes = [parts] if isinstance(parts, int) else list(parts.values())
        found = working.line(
            letter, total(map(Number, sizes)), lead=topics.counted(what=what, at=at), formula=False
        )
        return Quantity(letter, Number(int(found.value)))

    def times(factor: int, count: Expr) -> Expr:
        return count if count is NOTHING else factor * count

    r = line(Letter("r"), "reactions", {name: len(found) for name, found in counts.reactions.items()})
    c = line(Letter("c"), "releases", counts.releases)
    if kind == "beam":
        unknowns, equations = r, total([Number(3), c])
    else:
        m, b = line(Letter("m"), "members", counts.members), line(Letter("b"), "bars", counts.bars)
        both = bool(counts.member_joints and counts.bar_joints)
        j = line(Letter("j"), "member joints" if both else "joints", counts.member_joints)
        pins = line(Letter("j", "b" * both), "bar joints" if both else "joints", counts.bar_joints)
        unknowns, equations = total([times(3, m), b, r]), total([times(3, j), times(2, pins), c])
    excess = unknowns - equations
    line_of_excess = working.equation(Letter("i"), excess, lead=topics.counted(what="excess"))
    working.add(replace(line_of_excess, result=Number(int(excess.value))))


def _with_reactions(working: Working, counts: Classification) -> FreeBody:
    forces, couples = [], []
    for joint, restraints in counts.reactions.items():
        for restraint in restraints:
            label = (Letter(restraint.letter, joint),)
            if restraint.shares:
                forces.append(ForceArrow(joint, (float(restraint.x), float(restraint.y)), label))
            else:
                couples.append(CoupleArrow(joint, working.clockwise > 0, label))
    bare = replace(working.problem, loads=(), sections=())
    members = working.structure.members_and_bars
    small = 1 < len(members) <= _MOST_BESIDE and not working.structure.is_straight
    return FreeBody(bare, members, (), tuple(forces), tuple(couples), small=small)
