"""A cut through the bars that are wanted, with a joint or a second cut where one cut cannot do."""

from __future__ import annotations

from solutiongen.mechanics.trusses.procedure import TrussProcedure
from solutiongen.mechanics.trusses.route import Route
from solutiongen.mechanics.trusses.shortest import go_straight_to
from solutiongen.mechanics.trusses.truss import Force


class BySections(TrussProcedure):
    cuts_by_choice = True

    def plan(self, route: Route, wanted: list[Force], every_bar: bool) -> None:
        if every_bar:
            route.by_sections()
            route.keep_only([*wanted, *route.first_reactions])
        else:
            go_straight_to(route, wanted, by_cuts=True)
