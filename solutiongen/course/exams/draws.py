"""Drawing the numbers of one question for each student, by hashes that are the same everywhere."""

from __future__ import annotations

import hashlib
import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing
from fractions import Fraction
from functools import cached_property
from itertools import islice

from solutiongen.course.assignment import Question
from solutiongen.course.exams.fairness import Demands, Rejection, Variant, examine, triviality, usual_demands
from solutiongen.course.exams.workers import in_parallel
from solutiongen.model.faults import Fault, InputError
from solutiongen.reading.values.parameters import Parameter

Draw = tuple[int, ...]  # the place of each parameter's value among its options
Examined = tuple[Variant, Demands] | Rejection

_HASHED_ATTEMPTS = 100
_SIBLINGS = 24
_SIBLING_ATTEMPTS = 1_000
# The search gives up after so many draws, and so many more for each variant that it has found.
_PATIENCE = 4_000
_PATIENCE_PER_VARIANT = 200
_ATTEMPTS_AHEAD = 4  # few, or a hopeless question would be slow to be refused
_STUDENTS_IN_A_JOB = 25
_FEWEST_TO_SHARE = 200  # with fewer draws, starting the workers would take longer


def hashed(*words: object) -> int:
    text = "\0".join(map(str, words))
    return int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest(), "big")


class Dealer:
    """Gives each student a variant that nobody else has."""

    def __init__(self, question: Question, seed: str, class_size: int) -> None:
        self.question, self.seed, self.class_size = question, seed, class_size
        self.parameters = question.parameters
        self.combinations = math.prod(parameter.count for parameter in self.parameters)
        self._verdicts: dict[Draw, Variant | Rejection] = {}
        self._taken: set[str] = set()
        self.examined: dict[Draw, Examined] = {}  # ahead of need

    def keep(self, values: Mapping[str, str]) -> Variant | None:
        """A recorded draw, unless the problem no longer allows it."""
        if values.keys() != {parameter.name for parameter in self.parameters}:
            return None
        if not all(_offers(parameter, values[parameter.name]) for parameter in self.parameters):
            return None
        found = examine(self.question, {p.name: values[p.name] for p in self.parameters})
        return None if isinstance(found, Rejection) or not self._take(found[0]) else found[0]

    def deal(self, student_id: str, held: Collection[str] = ()) -> Variant:
        """`held` is what the student has in other copies of this problem, repeated only as a last resort."""
        for draw in self._draws(self.seed, student_id):
            verdict = self._verdict(draw)
            if isinstance(verdict, Variant) and verdict.answers not in held and self._take(verdict):
                return verdict
            if len(self._verdicts) > _PATIENCE + _PATIENCE_PER_VARIANT * len(self._taken):
                break
        if held:
            return self.deal(student_id)
        raise self._shortage()

    def _take(self, variant: Variant) -> bool:
        # A question without a choice of numbers is meant to be the same for all.
        free = variant.answers not in self._taken or self.combinations == 1
        self._taken.add(variant.answers)
        return free

    def _draws(self, *key: str) -> Iterator[Draw]:
        """Hashed draws, then every combination once, so that the last free variant is found too."""
        key = (*key, self.question.name)
        for attempt in range(_HASHED_ATTEMPTS):
            yield tuple(hashed(*key, attempt, p.name) % p.count for p in self.parameters)
        start, stride = (hashed(*key, part) % self.combinations for part in ("start", "stride"))
        while math.gcd(stride, self.combinations) != 1:
            stride += 1
        for step in range(self.combinations):
            index, draw = start + step * stride, []
            for parameter in self.parameters:
                index, place = divmod(index, parameter.count)
                draw.append(place)
            yield tuple(draw)

    def look_ahead(self, student_ids: Collection[str]) -> None:
        """Examines each student's draws up to the first sound one; or, given nobody, the siblings."""
        searches = [(self._draws(self.seed, key), 1) for key in student_ids] or [(self._draws(), _SIBLINGS)]
        for draws, wanted in searches:
            for draw in islice(draws, wanted * _ATTEMPTS_AHEAD):
                found = self.examined[draw] = self._examine(draw)
                wanted -= not isinstance(found, Rejection)
                if not wanted:
                    break

    def _examine(self, draw: Draw) -> Examined:
        values = {p.name: p.option(place) for p, place in zip(self.parameters, draw, strict=True)}
        return self.examined.get(draw) or examine(self.question, values)

    @cached_property
    def _usual(self) -> Demands:
        """From draws that depend on neither the seed nor the class, so that all are judged alike."""
        draws = dict.fromkeys(islice(self._draws(), _SIBLING_ATTEMPTS))
        siblings = (found[1] for found in map(self._examine, draws) if not isinstance(found, Rejection))
        return usual_demands(islice(siblings, _SIBLINGS))

    def _verdict(self, draw: Draw) -> Variant | Rejection:
        if draw not in self._verdicts:
            found = self._examine(draw)
            self._verdicts[draw] = (
                found if isinstance(found, Rejection) else triviality(found[1], self._usual) or found[0]
            )
        return self._verdicts[draw]

    def _shortage(self) -> InputError:
        tried = len(self._verdicts)
        rejections = [verdict for verdict in self._verdicts.values() if isinstance(verdict, Rejection)]
        if len(rejections) == tried and all(rejection.faults for rejection in rejections):
            return InputError(rejections[0].faults)
        sound = [verdict.answers for verdict in self._verdicts.values() if isinstance(verdict, Variant)]
        distinct = len(self._taken.union(sound))
        message = (
            f"the parameters give {_variants(distinct)} from their {self.combinations} combinations"
            if tried == self.combinations
            else f"{tried} of the {self.combinations} combinations were tried and gave {_variants(distinct)}"
        )
        message += f", and the class needs {self.class_size if self.combinations > 1 else 1}"
        line, mend = min((p.line for p in self.parameters if p.line), default=None), "widen the ranges"
        repeats = len(sound) - len(set(sound))
        counts = Counter((rejection.cause, rejection.line) for rejection in rejections).most_common(1)
        if counts and counts[0][1] >= repeats:
            (cause, own_line), count = counts[0]
            worst = next(r for r in rejections if (r.cause, r.line) == (cause, own_line))
            example = f", as in: {worst.faults[0].message.partition(';')[0]}" if worst.faults else ""
            message += f"; {cause} rejects most ({count}){example}"
            line = own_line or line
            mend += " or relax the condition" if own_line and not worst.faults else ""
        elif repeats:
            message += f"; {repeats} only repeat the answers of another"
            mend = "widen the ranges of the parameters that change the answers"
        return InputError([Fault(self.question.source.file, line, f"{message}; {mend}")])


def examine_ahead(dealers: Mapping[Dealer, Sequence[str]]) -> None:
    """Dealing must go in turn, but the draws that it is sure to come to can be examined on any core."""
    waiting = {dealer: ids for dealer, ids in dealers.items() if ids}
    if sum(min(len(ids) + _SIBLINGS, d.combinations) for d, ids in waiting.items()) < _FEWEST_TO_SHARE:
        return
    jobs: list[tuple[Dealer, Sequence[str]]] = [(dealer, []) for dealer in waiting]
    for dealer, ids in waiting.items():
        jobs += [
            (dealer, ids[start : start + _STUDENTS_IN_A_JOB])
            for start in range(0, len(ids), _STUDENTS_IN_A_JOB)
        ]
    with closing(in_parallel(_examined, [(d.question, d.seed, ids) for d, ids in jobs])) as results:
        for (dealer, _), found in zip(jobs, results, strict=True):
            dealer.examined |= found


def _examined(job: tuple[Question, str, Sequence[str]]) -> dict[Draw, Examined]:
    question, seed, student_ids = job
    dealer = Dealer(question, seed, len(student_ids))
    dealer.look_ahead(student_ids)
    return dealer.examined


def _variants(count: int) -> str:
    return {0: "no variant", 1: "only 1 variant"}.get(count, f"only {count} distinct variants")


def _offers(parameter: Parameter, value: str) -> bool:
    if parameter.choices:
        return value in parameter.choices
    amount = value.partition(" ")[0]
    try:
        # An exponent is never recorded, and a huge one would take for ever to expand.
        place = -1 if "e" in amount.lower() else int((Fraction(amount) - parameter.first) / parameter.step)
        return parameter.option(place) == value
    except (ValueError, IndexError, ZeroDivisionError):
        return False
