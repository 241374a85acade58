"""Influence lines, and the worst effects of moving loads. With fixed loads too, they close the working."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.influence_lines.procedure import InfluenceLines, trace
from solutiongen.methods.influence_lines.scope import obstacle
from solutiongen.methods.influence_lines.slips import checkpoints, slips

METHOD = Method(
    name="influence-lines",
    title="influence lines",
    short_title="Influence lines",
    synonyms="influence muller-breslau",
    obstacle=obstacle,
    procedure=InfluenceLines,
    checkpoints=checkpoints,
    slips=slips,
    by_statics=True,
    traces=trace,
    chapters=(
        Chapter(
            "influence-lines",
            100,
            "Influence lines",
            "influence lines, and the worst places of moving loads",
            "influence muller-breslau moving-loads",
            Path(__file__).parent / "notes" / "influence-lines",
        ),
    ),
)
