"""The way into the package: any illustration as a scene."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from solutiongen.figures.area_diagram import draw_area_diagram
from solutiongen.figures.deflected_shape import draw_deflected_shape
from solutiongen.figures.diagrams import draw_diagram
from solutiongen.figures.fixed_end_sketch import draw_fixed_end_sketch
from solutiongen.figures.free_body import draw_free_body
from solutiongen.figures.problem_figure import draw_loaded_beam, draw_problem
from solutiongen.figures.scene import Scene
from solutiongen.figures.sway import draw_displacement_diagram, draw_sway_plan
from solutiongen.methods import illustrations

_DRAWERS: dict[type, Callable[[Any], Scene]] = {
    illustrations.ProblemFigure: draw_problem,
    illustrations.FixedEndSketch: draw_fixed_end_sketch,
    illustrations.SwayPlan: draw_sway_plan,
    illustrations.DisplacementDiagram: draw_displacement_diagram,
    illustrations.FreeBody: draw_free_body,
    illustrations.Diagram: draw_diagram,
    illustrations.LoadedBeam: draw_loaded_beam,
    illustrations.DeflectedShape: draw_deflected_shape,
    illustrations.AreaDiagram: draw_area_diagram,
}


def draw(illustration: illustrations.Illustration) -> Scene:
    return _DRAWERS[type(illustration)](illustration)
