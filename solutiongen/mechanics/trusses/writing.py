"""A route's moves on the page, each free body beside its equations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby, takewhile

from solutiongen.mechanics.trusses import topics
from solutiongen.mechanics.trusses.balances import Balances
from solutiongen.mechanics.trusses.bodies import Balance, Body
from solutiongen.mechanics.trusses.free_bodies import free_body
from solutiongen.mechanics.trusses.moves import Carry, Inspect, Move, Reflect, Solve
from solutiongen.mechanics.trusses.results import Results
from solutiongen.mechanics.trusses.terms import Terms
from solutiongen.mechanics.trusses.truss import Force, is_bar
from solutiongen.model.values import ZERO
from solutiongen.working.equations import topics as equation_topics
from solutiongen.working.equations.simultaneous import Unknown, solve_simultaneous, write_numbered
from solutiongen.working.expression import NOTHING, Expr, Letter, folded, total
from solutiongen.working.form import Form
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Equation, Figure, Note, Relation

_LONGEST_BESIDE = 30  # characters of an equation


class Writer:
    """If `compact`, joints and the whole truss have no heading and no figure."""

    def __init__(self, terms: Terms, compact: bool) -> None:
        self.terms, self.working, self.truss, self.compact = terms, terms.working, terms.truss, compact
        self.results = Results(terms, spare=not compact)
        self.balances = Balances(self.results, compact)
        self.reactions: dict[tuple[str, str], Expr] = {}  # by joint and axis
        self.headed: Body | None = None  # one that its section's heading names
        self._drawn: list[Body | None] = [None]
        self._reflections: dict[Force, Force] = {}  # those not yet on the page

    def write(self, moves: Sequence[Move]) -> None:
        """Mirror images wait until they are needed, or for `reflect`."""
        self._reflections |= {move.finds[0]: move.needs[0] for move in moves if isinstance(move, Reflect)}
        start = len(self.working.steps)
        worked = [move for move in moves if not isinstance(move, Reflect)]
        for kind, run in groupby(worked, key=lambda m: m.balance.body if isinstance(m, Solve) else type(m)):
            group = list(run)
            if isinstance(kind, Body):
                self._solve(kind, [move for move in group if isinstance(move, Solve)])
            elif kind is Inspect:
                self._inspect([move for move in group if isinstance(move, Inspect)])
            for move in group:
                if isinstance(move, Carry):
                    self._carry(move)
        self.working.steps[start:start], self.terms.slopes.lines = self.terms.slopes.lines, []

    def _inspect(self, moves: list[Inspect]) -> None:
        letters = self.terms.letters
        if self.compact:
            zeros = [letters[force] for move in moves for force in move.finds]
            self.working.add(
                topics.zero_bars(forces=zeros, joints=list(dict.fromkeys(m.joint for m in moves)))
            )
        for move in moves:
            self.terms.found |= dict.fromkeys(move.finds, NOTHING)
            if not self.compact:
                reason = topics.zero_bar(
                    joint=move.joint,
                    bars=[str(force) for force in move.finds],
                    forces=[letters[force] for force in move.finds],
                    spent=[str(force) for force in move.needs],
                    in_line=[force if isinstance(force, str) else letters[force] for force in move.in_line],
                    loaded=move.loaded,
                )
                self.working.add(reason)

    def reflect(self, needed: Sequence[Force] | None = None) -> None:
        found = self.terms.found
        due = [
            f for f, twin in self._reflections.items() if twin in found and (needed is None or f in needed)
        ]
        if due and needed is None and not self.compact:
            self.working.add(topics.other_half_heading())
            self.working.add(topics.other_half())
        for force in due:
            lead = topics.mirror_image() if needed is not None or self.compact else None
            self.results.copy(force, self._reflections.pop(force), lead)

    @contextmanager
    def beside(self, body: Body, balances: Sequence[Balance], heading: bool = True) -> Iterator[None]:
        """The lines recorded inside stand by the body's figure, which is not drawn twice in a row."""
        working = self.working
        again = body is self._drawn[-1] or (body.is_whole and body in self._drawn)
        if again or (self.compact and not body.is_cut):
            working.steps += [topics.whole_again()] * (again and body is not self._drawn[-1])
            self.reflect(body.forces)
            yield
            return
        self._drawn.append(body)
        if heading and body is not self.headed and body.is_joint:
            working.add(topics.truss_joint_heading(joint=body.joints[0]))
        elif heading and body is not self.headed and body.is_cut:
            working.add(topics.truss_cut_heading(bars=[str(pull.force) for pull in body.bars]))
        with working.aside() as reflected:
            self.reflect(body.forces)
        with working.beside(free_body(self.balances, body, balances)):
            figure, start = working.steps[-1], len(working.steps)
            if body.is_cut:
                working.add(topics.kept_side(joints=body.joints, side=self._side(body)))
            working.steps += reflected
            yield
        lines = [plain_text(step.left) for step in working.steps[start:] if isinstance(step, Relation)]
        if not body.is_joint and any(len(line) > _LONGEST_BESIDE for line in lines):
            # The figure is wide, so only the plan stands beside it.
            assert isinstance(figure, Figure)
            figure.beside = len(list(takewhile(lambda step: isinstance(step, Note), working.steps[start:])))

    def _side(self, body: Body) -> str:
        """Where the free body lies from the cut, if that is plain."""
        for axis, sides in enumerate((("left", "right"), ("lower", "upper"))):
            ways = [pull.way[axis] for pull in body.bars]
            if any(ways) and (min(ways) >= 0 or max(ways) <= 0) and ways.count(ZERO) < len(ways) - 1:
                return sides[min(ways) < 0]
        return ""

    def _solve(self, body: Body, moves: list[Solve]) -> None:
        for part in (part for move in moves for part in move.balance.parts if part.body is not body):
            with self.beside(part.body, [part]):
                self.balances.explain(part)
                self.balances.write_numbered(part)
        with self.beside(body, [move.balance for move in moves]):
            for move in moves:
                if not any(move.balance in other.balance.parts for other in moves):
                    self.balances.explain(move.balance, move.force)
            for move in moves:
                self.balances.solve(move)
                self.working.note_residues()
                self._resolve_reactions()

    def _resolve_reactions(self) -> None:
        """A support's reaction as its parts to the right and upward, once all of it is known."""
        terms = self.terms
        for joint in self.truss.structure.supports:
            pulls = [pull for pull in self.truss.pulls[joint] if not pull.toward]
            for index, axis in enumerate("xy"):
                sharing = [pull for pull in pulls if pull.way[index]]
                sizes = [terms.found.get(pull.force) for pull in sharing]
                known = [size for size in sizes if size and not isinstance(size.value, Form)]
                if (joint, axis) in self.reactions or not known or len(known) < len(sizes):
                    continue
                if not self.truss.structure.support(joint).angle:
                    self.reactions[joint, axis] = known[0]
                    continue
                parts = (terms.slope(pull).part(pull.way, index) for pull in sharing)
                expression = total(folded(size) * part for size, part in zip(known, parts, strict=True))
                name: Letter = terms.named("HR"[index], joint)
                line = self.results.line(name, expression, topics.reaction_part(axis=axis))
                self.reactions[joint, axis] = self.working.result(name, line.result)

    def _carry(self, carry: Carry) -> None:
        working, terms = self.working, self.terms
        self.reflect(carry.needs)
        letters = [terms.letters[force] for force in carry.symbols]
        working.add(topics.carrying(symbols=letters))
        terms.found |= zip(carry.symbols, letters, strict=True)
        for body, moves in groupby(carry.moves, key=lambda move: move.balance.body):
            self._solve(body, list(moves))
        equations = []
        for body, run in groupby(carry.closing, key=lambda balance: balance.body):
            closing = list(run)
            with self.beside(body, closing):
                for balance in closing:
                    form = Form.of(self.balances.write(balance).value)
                    equations.append(write_numbered(working, form, equation_topics.that_is()))
        unknowns = [Unknown(letter, self.results.unit, self.results.places) for letter in letters]
        solve_simultaneous(working, unknowns, equations)
        for line in [step for step in working.steps if isinstance(step, Equation) and step.name in letters]:
            self.results.keep(carry.symbols[letters.index(line.name)], line)  # type: ignore[arg-type]
        working.add(topics.substituting(symbols=letters))
        for move in carry.moves:
            if isinstance(form := terms.found[move.force].value, Form):
                shares = zip(
                    carry.symbols, (form.coefficient(unknown.key) for unknown in unknowns), strict=True
                )
                parts = [working.in_full(share) * folded(terms.found[f]) for f, share in shares if share]
                constant = working.in_full(form.constant)
                self.results.find(move.force, total([*parts, constant]))
        self._resolve_reactions()

    @property
    def bars(self) -> dict[str, Expr]:
        return {str(force): size for force, size in self.terms.found.items() if is_bar(force)}
