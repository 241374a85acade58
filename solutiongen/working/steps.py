"""The kinds of step. They are data: the words and the layout are in the templates."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from solutiongen.model.asked import Named
from solutiongen.model.problem import Section
from solutiongen.working.expression import Expr
from solutiongen.working.matrices import MatrixPart
from solutiongen.working.text import Text

# What a topic's wording is told. Steps get theirs from typed declarations; see `declaring.py`.
Facts: TypeAlias = Mapping[str, object]


@dataclass(slots=True)
class Heading:
    """Opens a method's working (level 0), a section (1) or a part of one (2). `topic` names its wording."""

    topic: str
    level: int = 1
    facts: Facts = field(default_factory=dict)
    weight: int = 0  # its share of the marks, against the other sections'
    parts: tuple[str, ...] = ()  # the labels of the problem's parts that it answers


@dataclass(slots=True)
class Note:
    """A sentence or two of prose. `detail: brief` drops it unless it is essential."""

    topic: str
    facts: Facts = field(default_factory=dict)
    essential: bool = False


@dataclass(slots=True)
class Equation:
    """name = formula = substitution = result, the middle two both printed from `expression`."""

    name: Expr
    expression: Expr
    result: Expr
    unit: str = ""
    lead: Note | None = None  # a few words before the line
    remark: Note | None = None  # and after it
    formula: bool = True  # False where the numbers say it all
    runs_on: bool = False  # shares a line with the equation before it
    via: Expr | None = None  # an equal form on the way to the result


@dataclass(slots=True)
class Relation:
    """An equation still to be solved: its sides are printed with their numbers put in."""

    left: Expr
    right: Expr
    label: str = ""
    lead: Note | None = None
    formula: bool = False  # print it in symbols rather than numbers


@dataclass(slots=True)
class Table:
    """`topic` names the wording of the column heads. A rule goes above each row in `rules`."""

    topic: str
    rows: list[list[Text | Equation | Note]]
    facts: Facts = field(default_factory=dict)
    rules: set[int] = field(default_factory=set)
    numeric: set[int] = field(default_factory=set)  # the columns that line up on the right


@dataclass(slots=True)
class Row:
    """Roles fem, release, balance and carry-over add up to the next sum; the others only inform."""

    role: str
    cells: list[Expr | None]
    label: Note
    sources: dict[int, int] = field(default_factory=dict)  # carry-overs: column -> the column it came from
    rule_above: bool = False


@dataclass(slots=True)
class Distribution:
    """A table with a column for each member end. Its cells are multiples of `factor` and `unit`."""

    columns: list[str]
    joints: list[str]
    rows: list[Row]
    factor: Expr | None = None
    unit: str = ""
    kind: str = "distribution"  # or `superposition`


@dataclass(slots=True)
class Matrices:
    """Lines of matrices. `entries` is the arithmetic that they stand for, which is not printed again."""

    lines: list[list[MatrixPart]]
    entries: list[Equation] = field(default_factory=list)


class Illustration:
    """What the working asks to have drawn. Each kind has a file of its own name in `figures`."""


@dataclass(slots=True)
class Figure:
    """The next `beside` steps stand next to it."""

    illustration: Illustration
    caption: Note | None = None
    beside: int = 0
    joins_next: bool = False  # keep on one page with the figure that follows


@dataclass(slots=True)
class Answer:
    name: Text
    worked: Expr | None  # None where bending alone does not decide it
    exact: Expr | None
    unit: str = ""
    sense: str = ""  # clockwise, up, sagging...
    at: Text = ()
    marked: Expr | None = None  # the exact value to four figures, which scripts are marked against
    marked_at: Text = ()
    named: Named | None = None
    place: Section | None = None  # exactly where `at` is
    part: str = ""  # the label of the part that asks for it


@dataclass(slots=True)
class Answers:
    groups: dict[str, list[Answer]]  # by topic

    def exactly(self) -> Answers:
        """With the marked values in place of the worked ones."""
        groups = self.groups.items()
        return Answers({t: [replace(a, worked=a.marked, at=a.marked_at) for a in rows] for t, rows in groups})


Step: TypeAlias = Heading | Note | Equation | Relation | Table | Distribution | Matrices | Figure | Answers
