"""The shape of a method: all that the rest of the program knows about one."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from solutiongen.mechanics.analysis import Analysis
    from solutiongen.mechanics.skeleton import Skeleton
    from solutiongen.mechanics.slips.slip import Checkpoint, Slip
    from solutiongen.mechanics.worked import Worked
    from solutiongen.mechanics.working import Working
    from solutiongen.model.asked import Asked
    from solutiongen.model.problem import Problem
    from solutiongen.working.steps import Answer

_module = cache(import_module)


@dataclass(frozen=True)
class Deferred:
    """A function or class that is imported only when it is called."""

    package: str
    name: str  # as `.scope.obstacle`

    def load(self) -> Any:
        module, _, part = self.name.rpartition(".")
        return getattr(_module(module, self.package), part)

    def __call__(self, *given: Any) -> Any:
        return self.load()(*given)


def deferring(package: str) -> Callable[[str], Deferred]:
    """For naming the parts of the method in that package."""
    return partial(Deferred, package)


class Procedure(ABC):
    """Making one may record what does not depend on the number of cycles; `work` records the rest."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.working, self.skeleton = analysis, analysis.working, analysis.skeleton

    @abstractmethod
    def work(self, cycles: int | None) -> Iterator[Worked]:
        """Yields what has been found after each section that finds something.

        There the solver drops a working that is too rough, ends one that has all that `find` asks, and
        sees which of the `parts` each section serves.
        """

    def falls_short(self, cycles: int) -> bool:
        """True only where it is sure, without the working, that so many cycles are too few."""
        return False


@dataclass(frozen=True)
class Chapter:
    """A chapter of the notes. Its theory is the template `notes/TOPIC.tex.j2`."""

    topic: str
    place: int  # the notes run in rising order of it
    title: str  # in LaTeX
    summary: str  # for `notes --help`
    synonyms: str  # parted by spaces
    problems: Path  # holds `example.yaml` and `exercise-N.yaml`
    signs: str = ""  # the conventions that its exercises' answers need, beyond the usual ones
    idle_sections: tuple[str, ...] = ()  # those of the example that would say nothing


@dataclass(frozen=True)
class Speciality:
    """What one method alone answers. Asked with anything else, it joins the working of another method."""

    groups: tuple[str, ...]  # as in `find`
    # Its rows of the box, by topic, given the figures of the values that scripts are marked against.
    answers: Callable[[Working, Worked, int], Mapping[str, Iterable[Answer]]]
    opens: Callable[[Working], None] | None = None  # sections that go first
    closes: Callable[[Analysis, Worked], Iterator[Worked]] | None = None  # or that go on from the others


@dataclass(frozen=True)
class Method:
    name: str
    title: str  # as in "Solution by ..."
    short_title: str  # heads its column where methods are compared
    obstacle: Callable[[Skeleton], str | None]  # why it does not apply, or None
    procedure: Callable[[Analysis], Procedure]
    synonyms: str = ""  # parted by spaces
    compared: Callable[[Skeleton], bool] | None = None  # where `all` takes it; wherever it applies if None
    called_for: Callable[[Skeleton], bool] | None = None  # where it is the default, ahead of earlier ones
    asks: Callable[[Problem], Asked | None] | None = None  # what a file that only names it is asking for
    iterates: bool = False  # it obeys the style's `cycles`
    by_statics: bool = False  # equilibrium alone gives its forces
    needs_stability: bool = True  # it finds forces, which a mechanism does not have
    simplified: Callable[[Skeleton], Skeleton] | None = None  # the structure that it works, given symmetry
    speciality: Speciality | None = None
    # These two are given the method's own procedure, once it has worked.
    checkpoints: Callable[[Any, Worked], Iterable[Checkpoint]] | None = None
    slips: Callable[[Any], Iterable[Slip]] | None = None
    chapters: tuple[Chapter, ...] = ()
    wording: Path | None = None  # its macros, if they are not under `templates/wording/`
