"""Joint by joint, each with two unknowns, and a cut only where no such joint is left."""

from __future__ import annotations

from solutiongen.mechanics.trusses.procedure import TrussProcedure
from solutiongen.mechanics.trusses.route import Route
from solutiongen.mechanics.trusses.shortest import go_straight_to
from solutiongen.mechanics.trusses.truss import Force


class ByJoints(TrussProcedure):
    cuts_by_choice = False

    def plan(self, route: Route, wanted: list[Force], every_bar: bool) -> None:
        if every_bar:
            route.by_joints()
            route.keep_only([*wanted, *route.first_reactions])
        else:
            go_straight_to(route, wanted, by_cuts=False)
