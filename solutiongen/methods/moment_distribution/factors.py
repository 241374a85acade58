"""The columns of the table, with their stiffnesses, distribution factors and carry-overs."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.fixed_end.formulas import STIFFNESS
from solutiongen.mechanics.skeleton import Node, Skeleton
from solutiongen.mechanics.working import EI
from solutiongen.methods.moment_distribution import topics
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, Value, lettered
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Quotient
from solutiongen.working.printed_values import times
from solutiongen.working.rounding import Places, fraction, is_simple, significant
from solutiongen.working.steps import Equation, Note, Table
from solutiongen.working.text import Text


@dataclass(eq=False)
class Column:
    node: Node
    end: End | None  # None for a rotational spring
    far: str = ""  # a key of STIFFNESS; empty for an arm or a spring
    factor: Expr = NOTHING
    exact_factor: Value = ZERO
    target: int | None = None  # the column that takes its carry-over

    @property
    def name(self) -> str:
        return self.end.name if self.end else "spring"


def columns_of(skeleton: Skeleton) -> list[Column]:
    basic = skeleton.problem.style.stiffness == "basic"
    order = {name: place for place, name in enumerate(skeleton.structure.joint)}
    columns = []
    for node in skeleton.nodes:
        for end in sorted((*node.ends, *node.arms), key=lambda end: order[end.far.joint.name]):
            if end in node.arms:
                far = ""
            elif skeleton.mirror and end.far not in skeleton.node_of:
                far = skeleton.mirror.name
            else:
                far = "pinned" if skeleton.is_pinned(end.far) and not basic else "fixed"
            columns.append(Column(node, end, far))
        if node.spring and not node.held:
            columns.append(Column(node, None))
    place = {column.end: index for index, column in enumerate(columns)}
    for column in columns:
        if column.end and column.far == "fixed":
            column.target = place[column.end.far]
    return columns


def exact_stiffness(skeleton: Skeleton, column: Column) -> Value:
    """As a multiple of EI."""
    if column.end is None:
        return column.node.spring / skeleton.structure.ei
    member = column.end.member
    return (
        STIFFNESS[column.far] * member.ratio * skeleton.share(member) / member.length if column.far else ZERO
    )


def by_node(columns: list[Column]) -> dict[Node, list[int]]:
    places: dict[Node, list[int]] = {}
    for place, column in enumerate(columns):
        places.setdefault(column.node, []).append(place)
    return places


def has_plain_factors(skeleton: Skeleton) -> bool:
    """Whether every distribution factor is a number."""
    columns = columns_of(skeleton)
    for node, places in by_node(columns).items():
        stiffnesses = [exact_stiffness(skeleton, columns[place]) for place in places]
        if not node.held and any(lettered(k / sum(stiffnesses, ZERO)) for k in stiffnesses):
            return False
    return True


def work_factors(analysis: Analysis, columns: list[Column]) -> Table:
    """Fill in the columns' factors, and give the table that finds them."""
    working, skeleton = analysis.working, analysis.skeleton
    letter = Letter("I") if working.style.stiffness == "relative" else EI
    table = topics.factors_columns()
    stated: set[tuple[Member, str]] = set()
    for node, places in by_node(columns).items():
        group = [columns[place] for place in places]
        exact = [exact_stiffness(skeleton, column) for column in group]
        if node.held:
            continue
        for column, own in zip(group, exact, strict=True):
            column.exact_factor = own / sum(exact, ZERO)
            column.factor = Number(int(bool(own)))
        if node.pinned:
            continue
        stiffnesses = [_stiffness(analysis, column, letter) for column in group]
        as_fractions = all(_is_short(k.value) for k in stiffnesses)
        results = [_coefficient(analysis, k.value, as_fractions) for k in stiffnesses]
        summed = _coefficient(analysis, sum((k.value for k in results), ZERO), as_fractions, 3)
        table.rules.add(len(table.rows))
        for column, k, result in zip(group, stiffnesses, results, strict=True):
            opens = column is group[0]
            share = _share(analysis, column, result, summed, as_fractions)
            stiffness: Text | Equation = Equation(
                Letter("K", column.name), k, times(result, letter), formula=False
            )
            if column.end and (column.end.member, column.far) in stated:
                stiffness = (times(result, letter),)
            stated |= {(column.end.member, column.far)} if column.end else set()
            row: list[Text | Equation | Note] = [
                (node.joint,) * opens,
                (column.name,),
                stiffness if k.value else (NOTHING,),
            ]
            table.rows.append([*row, (times(summed, letter),) * opens, share])
    return table


def crossing_ends(columns: list[Column]) -> list[End]:
    return [c.end for c in columns if c.end and c.far in ("symmetric", "antisymmetric")]


def joints_on_axis(skeleton: Skeleton) -> list[str]:
    twins = skeleton.mirror.joints.items() if skeleton.mirror else ()
    return [name for name, twin in twins if name == twin and any(n.joint == name for n in skeleton.nodes)]


def stiffness_note(skeleton: Skeleton, columns: list[Column], shared: bool) -> Note:
    support = skeleton.structure.support
    return topics.stiffness(
        held=[n.joint for n in skeleton.nodes if n.held and support(n.joint).holds("rotation")],
        pinned=[node.ends[0] for node in skeleton.nodes if node.pinned],
        shortened=[
            c.end for c in columns if c.end and c.far == "pinned" and not c.node.pinned and not c.node.held
        ],
        crossing=crossing_ends(columns),
        on_axis=[name for name in joints_on_axis(skeleton) if skeleton.structure.rigid_ends_at(name)],
        half=skeleton.mirror.name if skeleton.mirror else "",
        arms=[end.member.name for node in skeleton.nodes for end in node.arms],
        springs=[column.node.joint for column in columns if column.end is None],
        shared=shared,
    )


def _is_short(stiffness: Value) -> bool:
    """8EI/15, or EI/1500 on a span in millimetres."""
    return bool(lettered(stiffness)) or is_simple(stiffness, 120) or is_simple(stiffness * 1000, 120)


def _stiffness(analysis: Analysis, column: Column, letter: Letter) -> Expr:
    working = analysis.working
    relative = letter is not EI
    if column.end is None:
        return working.spring_over_ei(column.node.spring, "r") * letter / (4 if relative else 1)
    if not column.far:
        return NOTHING
    member = column.end.member
    rigidity, length = working.rigidity_in_ei(member, letter), analysis.loading.lengths[member]
    share = analysis.working.datum(analysis.skeleton.share(member))
    if relative:
        return share * fraction(ONE * STIFFNESS[column.far] / 4) * (rigidity / length)
    return share * STIFFNESS[column.far] * rigidity / length


def _coefficient(analysis: Analysis, value: Value, as_fraction: bool, extra: int = 0) -> Expr:
    if lettered(value):
        return analysis.working.rounded(value)
    return fraction(value) if as_fraction else significant(value, max(analysis.working.digits, 4) + extra)


def _share(
    analysis: Analysis, column: Column, stiffness: Expr, summed: Expr, as_fractions: bool
) -> Text | Equation:
    working = analysis.working
    if not stiffness.value:
        return (NOTHING,)
    ratio = stiffness.value / summed.value
    ratio = column.exact_factor if lettered(ratio) else ratio
    quotient = fraction(ratio) if as_fractions else Quotient(stiffness, summed)
    if working.style.factors == "fraction" or (working.letters and as_fractions):
        column.factor = quotient
        return (quotient,)
    column.factor = Places(max(3, working.digits - 1)).number(ratio)
    return Equation(Letter("DF", column.name), quotient, column.factor, formula=False)
