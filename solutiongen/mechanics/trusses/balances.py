"""The equations of a truss's free bodies, written out and solved."""

from __future__ import annotations

from solutiongen.mechanics.trusses import topics
from solutiongen.mechanics.trusses.bodies import Balance
from solutiongen.mechanics.trusses.moves import Solve
from solutiongen.mechanics.trusses.results import Results
from solutiongen.mechanics.trusses.truss import Force, Pull, offset
from solutiongen.model.values import Value, lettered, settle
from solutiongen.working.equations import topics as equation_topics
from solutiongen.working.equations.substitution import solved_for
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    Product,
    Quantity,
    Quotient,
    sign_of,
    signed,
    split_sign,
    total,
)
from solutiongen.working.form import Form
from solutiongen.working.steps import Note, Relation

_LARGEST_MULTIPLE = 60


class Balances:
    """If `compact`, an equation with one unknown is written already solved, and names its joint."""

    def __init__(self, results: Results, compact: bool) -> None:
        self.results, self.terms, self.working = results, results.terms, results.working
        self.compact = compact
        self.labels: dict[Balance, str] = {}
        self.poles: dict[Balance, str] = {}
        self.unlocated: set[Balance] = set()

    def pole_name(self, balance: Balance) -> str:
        """A letter that no joint or other pole has."""
        if balance.meeting and balance not in self.poles:
            taken = {*self.terms.truss.at, *self.poles.values()}
            names = (letter + str(n or "") for n in range(len(taken) + 1) for letter in "OQSTUVWZ")
            self.poles[balance] = next(name for name in names if name not in taken)
        return balance.about or self.poles.get(balance, "")

    def lead(self, balance: Balance) -> Note:
        body = balance.body
        joint = body.joints[0] if self.compact and body.is_joint else ""
        return topics.truss_balance(joint=joint, axis=balance.axis, about=self.pole_name(balance))

    def solve(self, move: Solve) -> None:
        balance, force, terms = move.balance, move.force, self.terms
        self._locate(balance)
        if move.twin:
            self.results.find(
                force,
                solved_for(Number(2), total(terms.known(balance)), reordered=True),
                topics.equal_shares(),
            )
            self.results.copy(move.twin, force, topics.mirror_image())
            return
        if balance.parts:
            for part in balance.parts:
                self.write_numbered(part)
            coefficient, known = self._combine(balance, force)
            lead = equation_topics.hence()
        else:
            coefficient, known = terms.coefficient(balance, force), total(terms.known(balance))
            if balance in self.labels:
                lead = equation_topics.from_equation(label=self.labels[balance])
            elif self.compact or known is NOTHING or _is_plain(coefficient, known):
                lead = self.lead(balance)
            else:
                self.write(balance)
                lead = equation_topics.hence()
        self.results.find(force, solved_for(coefficient, known, reordered=True), lead)

    def write(self, balance: Balance, label: str = "") -> Expr:
        self._locate(balance)
        left = total([*self.terms.unknown(balance), *self.terms.known(balance)])
        self.working.add(Relation(left, NOTHING, label, self.lead(balance)))
        return left

    def write_numbered(self, balance: Balance) -> None:
        if balance not in self.labels:
            self.labels[balance] = self.working.next_label()
            self.write(balance, self.labels[balance])

    def explain(self, balance: Balance, force: Force | None = None) -> None:
        """Why this pole or direction, and where a sloping force is resolved."""
        body, terms = balance.body, self.terms
        if body.is_joint or balance in self.labels or (body.is_whole and not balance.meeting):
            return
        pulls = [pull for pull in body.bars or body.pulls if terms.found.get(pull.force) is not NOTHING]
        missing = [terms.letters[pull.force] for pull in pulls if pull.force not in balance.terms]
        target = terms.letters[force] if force else None
        if balance.parts:
            if body is balance.parts[0].body and target:
                self.working.add(topics.parallel_forces(force=target, forces=missing))
            self.explain(balance.parts[1])
            return
        if balance.axis:
            if missing and target:
                self.working.add(topics.square_to(force=target, forces=missing, axis=balance.axis))
            return
        pole, place = terms.pole(balance), None
        if balance.meeting:
            origin = min(body.joints, key=lambda name: _awkwardness(offset(terms.place(name), pole)))
            x, y = map(self.working.datum, offset(terms.place(origin), pole))
            place = origin, split_sign(x), split_sign(y), self.working.unit(0, 1)
        moved = [
            (terms.letters[pull.force], terms.acts_at(pull, pole))
            for pull in pulls
            if pull.toward and pull.force in balance.terms and all(pull.way)
        ]
        if missing or moved:
            name = self.pole_name(balance)
            note = topics.through_pole(force=target, forces=missing, pole=name, place=place, moved=moved)
            note.essential = bool(place)
            self.working.add(note)
            if place:
                self.unlocated.add(balance)

    def _locate(self, balance: Balance) -> None:
        """How far the pole is from a joint on a sloping line through it, ahead of its equation."""
        if balance not in self.unlocated:
            return
        self.unlocated.remove(balance)
        terms, datum = self.terms, self.working.datum
        sloping, other = sorted(balance.meeting, key=lambda pull: not all(pull.way))
        gap = offset(terms.place(sloping.joint), terms.place(other.joint))
        if not (all(sloping.way) and sloping.toward and other.toward):
            return
        if any(map(lettered, (*gap, *sloping.exact, *other.exact))):
            return

        def gradient(pull: Pull) -> Expr:
            run, rise = pull.exact
            return signed(sign_of(run * rise), datum(abs(rise)) / datum(abs(run)))

        run, rise = (datum(abs(side)) for side in sloping.exact)
        if all(other.way):
            height = datum(gap[1]) - gradient(other) * datum(gap[0]) if gap[0] else datum(gap[1])
            closing = gradient(sloping) - gradient(other)
            reach = signed(sign_of(height.value), height) / signed(sign_of(closing.value), closing)
        elif other.way[0]:
            reach = Quotient(Product((datum(abs(gap[1])), run)), rise)  # a side of 1 is written too
        else:
            reach = Quotient(Product((datum(abs(gap[0])), rise)), run)
        if reach.value:
            lead = topics.pole_reach(
                pole=self.pole_name(balance),
                joint=sloping.joint,
                level=bool(other.way[0]),
                converging=all(other.way),
            )
            self.working.line(Letter("d"), reach, unit=self.working.unit(0, 1), lead=lead, formula=False)

    def _combine(self, balance: Balance, force: Force) -> tuple[Expr, Expr]:
        """Multiples of two equations, added so that one unknown cancels. Gives what is left of the other."""
        terms, (first, second) = self.terms, balance.parts
        scale = terms.slope(terms.pull(first, balance.removed)).hypotenuse.value
        other, own = (terms.coefficient(part, balance.removed).value * scale for part in (second, first))
        ratio = settle(other / own)
        multiples = [self._exactly(abs(other)), self._exactly(abs(own))]
        if not lettered(ratio) and max(abs(ratio.numerator), ratio.denominator) <= _LARGEST_MULTIPLE:
            multiples = [Number(abs(int(ratio.numerator))), Number(int(ratio.denominator))]
        multiples[1] = signed(-sign_of(ratio), multiples[1])
        weighted = list(zip(multiples, balance.parts, strict=True))
        known = total(multiple * total(terms.known(part)) for multiple, part in weighted).value
        holding = [(multiple, part) for multiple, part in weighted if force in part.terms]
        value = total(multiple * terms.coefficient(part, force) for multiple, part in holding).value
        hypotenuse = terms.slope(terms.pull(holding[0][1], force)).hypotenuse
        coefficient = self._exactly(value * hypotenuse.value) / hypotenuse
        constant = self._exactly(known)
        lead = topics.cancelling(
            unknown=terms.letters[balance.removed],
            multiples=[(*split_sign(multiple), self.labels[part]) for multiple, part in weighted],
        )
        self.working.add(Relation(coefficient * terms.letters[force] + constant, NOTHING, lead=lead))
        return coefficient, constant

    def _exactly(self, value: Value | Form) -> Expr:
        """With a figure to spare, unless it is short or a surd."""
        if isinstance(value, Form):
            return self.working.rounded(value)
        value = settle(value, self.results.largest)
        return self.results.with_surd(value) or self.working.rounded(value)

    def check(self, balance: Balance) -> None:
        """Add up an equation in which all is known."""
        pole = self.pole_name(balance)
        name = Letter("Sum*M", pole) if pole else Letter("Sum*F", balance.axis)
        unit = self.working.unit(1, 1) if pole else ""
        self.results.line(name, total(self.terms.known(balance)), unit=unit)


def _awkwardness(reach: tuple[Value, Value]) -> tuple[bool, float]:
    return all(reach), abs(complex(*map(float, reach)))


def _is_plain(coefficient: Expr, known: Expr) -> bool:
    """Whether one force simply equals another."""
    return coefficient.value in (1, -1) and isinstance(split_sign(known)[1], Number | Quantity | Letter)
