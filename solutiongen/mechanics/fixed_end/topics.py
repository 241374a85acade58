"""The topics that `wording/moments.tex.j2` words, each with its facts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.model.structure import End, Member
from solutiongen.working import declaring
from solutiongen.working.text import Text


@declaring.section()
def fixed_end_heading() -> None: ...
@declaring.note
def fixed_end(
    *,
    any_loaded: bool,
    idle: Sequence[str],
    turned: Sequence[str],
    sloping: bool,
    half: str,
    pinned: Sequence[End],
    arms: bool,
    sideways: bool,
    on_joints: bool,
    swaying: bool,
) -> None: ...
@declaring.essential
def effect(
    *,
    kind: str,
    member: Member,
    sign: int,
    size: Text = (),
    at: Text = (),
    start: Text = (),
    stop: Text = (),
    w: Text = (),
) -> None: ...
@declaring.essential
def together() -> None: ...
@declaring.essential
def both_pinned(*, member: str) -> None: ...
@declaring.part
def arm_heading(*, member: str, beam: bool) -> None: ...
@declaring.note
def arm(*, member: str, root: str) -> None: ...
@declaring.note
def moments_about(*, joint: str) -> None: ...
