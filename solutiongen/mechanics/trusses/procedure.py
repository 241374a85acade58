"""The page that joints and sections share: reactions, idle bars, the free bodies, a check and the picture."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from itertools import groupby, takewhile

from solutiongen.mechanics.forces.solved import solved_structure
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.trusses import topics
from solutiongen.mechanics.trusses.bodies import Body
from solutiongen.mechanics.trusses.checking import write_check
from solutiongen.mechanics.trusses.moves import Carry, Inspect, Move, Solve
from solutiongen.mechanics.trusses.route import Route
from solutiongen.mechanics.trusses.slopes import Slopes
from solutiongen.mechanics.trusses.terms import Terms
from solutiongen.mechanics.trusses.truss import Force, Truss, is_bar
from solutiongen.mechanics.trusses.writing import Writer
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import Asked, Named
from solutiongen.model.classification import classify
from solutiongen.model.loads import JointForce
from solutiongen.working.expression import NOTHING

_MOST_SECTIONS_FOR_CUTS = 4


def truss_obstacle(skeleton: Skeleton) -> str | None:
    """Why equilibrium of pins and cuts cannot give what is asked."""
    structure = skeleton.structure
    if not structure.is_truss:
        return f"it is for trusses, made of `bars` alone, and {structure.members[0].name} bends"
    if degree := classify(structure).degree:
        return f"the truss is statically indeterminate to degree {degree}"
    if movements := skeleton.problem.asked.named("movements"):
        return f"it finds forces, and {movements[0].name} is a movement"
    return None


def forces_asked(truss: Truss, asked: Asked) -> list[Force]:
    wanted = [
        force
        for force, pull in truss.reactions.items()
        if any(
            share and Named.reaction(pull.joint, axis) in asked
            for axis, share in zip("xy", pull.way, strict=True)
        )
    ]
    return [*wanted, *(bar.name for bar in truss.structure.bars if Named.at("N", bar.ends[0]) in asked)]


class TrussProcedure(Procedure):
    """A method says only which route it takes."""

    route: Route
    cuts_by_choice: bool  # and not only where no joint will do

    @abstractmethod
    def plan(self, route: Route, wanted: list[Force], every_bar: bool) -> None: ...

    def work(self, cycles: int | None) -> Iterator[Worked]:
        working, problem, worked = self.working, self.analysis.problem, Worked()
        truss = Truss(problem)
        self.route = Route(truss)
        self.writer = Writer(Terms(Slopes(working), truss), compact=False)
        if not any(truss.loads.values()):
            yield self._unloaded(worked)
            return
        wanted = forces_asked(truss, problem.asked)
        self.plan(self.route, wanted, every_bar=all(bar in wanted for bar in truss.structure.bar))
        sections = self._sections()
        first = next((moves for moves in sections if not isinstance(moves[0], Inspect)), None)
        self._count()
        working.steps += [topics.truss_senses()] * bool(first)
        for moves in sections:
            self._open(moves, first=moves is first)
            self.writer.write(moves)
            if problem.parts or moves is sections[-1]:
                self.writer.reflect()
            answer, bar = self.writer.results.as_answer, truss.structure.bar
            worked.reactions = {key: answer(size) for key, size in self.writer.reactions.items()}
            worked.bar_forces = {bar[name]: answer(size) for name, size in self.writer.bars.items()}
            if moves is sections[-1]:
                write_check(self.route, self.writer)
                self._picture(worked)
            yield worked

    def _unloaded(self, worked: Worked) -> Worked:
        self.working.add(topics.unloaded_truss_heading())
        self._count()
        self.working.add(topics.unloaded_truss())
        worked.reactions = dict.fromkeys(self.working.exact.forces.reactions, NOTHING)
        worked.bar_forces = dict.fromkeys(self.analysis.structure.bars, NOTHING)
        return worked

    def _sections(self) -> list[list[Move]]:
        """Reactions, idle bars, then each cut and run of joints. A part of the question ends one too."""
        moves = self.route.moves
        idle: list[Move] = [move for move in moves if isinstance(move, Inspect)]
        rest = [move for move in moves if not isinstance(move, Inspect)]
        reactions: list[Move] = list(takewhile(_gives_a_reaction_alone, rest))
        rest = rest[len(reactions) :]
        few = len({body for move in rest if (body := _body(move)) and body.is_cut}) <= _MOST_SECTIONS_FOR_CUTS
        known = {force for move in (*reactions, *idle) for force in move.finds}
        parts = [set(forces_asked(self.route.truss, part.asked)) for part in self.analysis.problem.parts]
        keys: list[object] = []
        current, done = None, 0
        for move in rest:
            if (body := _body(move)) and body is not current:
                current, done = body, sum(part <= known for part in parts)
            keys.append((current and current.is_cut and (current if few else True), done))
            known.update(move.finds)
        runs: list[list[Move]] = [
            list(run) for _, run in groupby(rest, key=dict(zip(rest, keys, strict=True)).get)
        ]
        return list(filter(None, [reactions, idle, *runs]))

    def _open(self, moves: list[Move], first: bool) -> None:
        working = self.working
        bodies = list(dict.fromkeys(filter(None, map(_body, moves))))
        self.writer.headed = None
        if isinstance(moves[0], Inspect):
            working.add(topics.zero_bars_heading())
        elif first and _gives_a_reaction_alone(moves[0]):
            working.add(topics.truss_reactions_heading())
        elif bodies[0].is_cut and len(bodies) == 1:
            working.add(topics.one_cut_heading(bars=[str(pull.force) for pull in bodies[0].bars]))
            self.writer.headed = bodies[0]
        elif bodies[0].is_cut:
            working.add(topics.cuts_heading())
        else:
            joints = [body.joints[0] for body in bodies if body.is_joint]
            carried = any(isinstance(move, Carry) for move in moves)
            heading = topics.truss_joints_heading(joints=[] if carried else joints)
            heading.weight = min(max(2, len(joints)), 8)
            working.add(heading)
            self.writer.headed = bodies[0] if len(bodies) == 1 and not carried else None
        if first and _gives_a_reaction_alone(moves[0]):
            self._about_supports(hinged=any(not body.is_whole for body in bodies))
        elif first and bodies[0].is_joint:
            working.add(topics.no_reactions_first(joint=bodies[0].joints[0]))
        elif bodies and bodies[0].is_cut and not self.cuts_by_choice:
            working.add(topics.no_joint_left())

    def _count(self) -> None:
        structure, problem = self.analysis.structure, self.analysis.problem
        if "classification" not in problem.asked:
            bars, reactions = len(structure.bars), len(self.route.truss.reactions)
            self.working.add(topics.determinate_truss(bars=bars, reactions=reactions))
        moved = any(not isinstance(load, JointForce) for load in problem.loads)
        sprung = structure.has_springs
        if moved or sprung:
            self.working.add(topics.free_to_follow(moved=moved, sprung=sprung))

    def _about_supports(self, hinged: bool) -> None:
        terms = self.writer.terms
        for force, pull in self.route.truss.reactions.items():
            if all(pull.way):
                angle = self.working.datum(abs(terms.truss.structure.support(pull.joint).angle))
                self.working.add(topics.on_a_slope(joint=pull.joint, force=terms.letters[force], angle=angle))
        self.working.add(topics.whole_truss(reactions=len(terms.truss.reactions), hinged=hinged))

    def _picture(self, worked: Worked) -> None:
        working, writer = self.working, self.writer
        bars = {bar.name: size for bar, size in worked.bar_forces.items()}
        caption = topics.solved_truss(
            unit=working.unit(1, 0),
            bars=bool(bars),
            rounded=any(size.value != writer.bars[name].value for name, size in bars.items()),
            whole=not self.route.open(self.route.truss.reactions),
        )
        working.figure(solved_structure(working, worked.reactions, bars), caption)


def _body(move: Move) -> Body | None:
    if isinstance(move, Carry):
        return move.closing[0].body
    return move.balance.body if isinstance(move, Solve) else None


def _gives_a_reaction_alone(move: Move) -> bool:
    return isinstance(move, Solve) and not any(map(is_bar, move.balance.terms))
