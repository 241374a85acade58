"""The topics that `wording/sway.tex.j2` words, each with its facts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.model.kinematics import Freedom
from solutiongen.working import declaring
from solutiongen.working.expression import Expr, Letter, Quantity


@declaring.section(weight=1)
def joint_movements_heading(*, imposed: bool, sways: bool, beam: bool) -> None: ...
@declaring.note
def freedoms(
    *, props: Sequence[Freedom], free: Sequence[str], mirror: str, beam: bool, moved: bool
) -> None: ...
@declaring.note
def imposed(*, beam: bool, propped: bool, lengthened: bool, drop: str) -> None: ...
@declaring.note
def settles(*, joint: str) -> None: ...
@declaring.note
def base_settles(*, joint: str) -> None: ...
@declaring.note
def surface_settles(*, joint: str) -> None: ...
@declaring.note
def keeps_to_surface(*, joint: str) -> None: ...
@declaring.note
def lengthens(*, member: str) -> None: ...
@declaring.note
def keeps_length(*, member: str, changed: bool) -> None: ...
@declaring.note
def by_symmetry(*, parity: int) -> None: ...
@declaring.note
def imposed_diagram() -> None: ...
@declaring.part
def sway_geometry_heading(*, number: str) -> None: ...
@declaring.note
def sway_shape(
    *,
    prop: Freedom,
    moving: Sequence[str],
    slides: bool,
    determinate: bool,
    letter: Letter,
    held: tuple[Freedom, ...],
    paired: bool,
    twin: tuple[Freedom, int],
    drop: str,
) -> None: ...
@declaring.note
def sway_by_triangle(
    *,
    prop: Freedom,
    letter: Letter,
    held: tuple[Freedom, ...],
    paired: bool,
    twin: tuple[Freedom, int],
    determinate: bool,
    first: bool,
    drop: str,
) -> None: ...
@declaring.note
def triangle_side(*, members: Sequence[str]) -> None: ...
@declaring.note
def sway_triangle(*, number: str, part: str, drop: str) -> None: ...
@declaring.note
def likewise() -> None: ...
@declaring.note
def sway_diagram(*, number: str, part: str, drop: str) -> None: ...
@declaring.note
def member_about(*, member: str, joint: str) -> None: ...
@declaring.note
def holding(*, prop: Freedom, paired: bool) -> None: ...
@declaring.note
def load_work(*, number: str) -> None: ...
@declaring.essential
def mirrored(*, half: str, pairs: Sequence[tuple[Letter, Expr, Quantity]], unit: str) -> None: ...
