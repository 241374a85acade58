"""Seeing from the bare arithmetic of its two tables that a frame with one sway needs more cycles."""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.methods.moment_distribution.balancing import Balancing
from solutiongen.methods.moment_distribution.factors import Column
from solutiongen.methods.moment_distribution.tables import Start
from solutiongen.model.values import Rational, Value


class Foresight:
    """Each final moment is the held one plus C times that of the sway, give or take its rounding.

    So each end allows C a range. If the ranges have nothing in common, C need not be worked out.
    """

    def __init__(self, analysis: Analysis, columns: list[Column], held: Start, sway: Start) -> None:
        working = analysis.working
        self.columns, self.style = columns, working.style
        self.openings = [(start.rows_in_units(), start.couples_in_units()) for start in (held, sway)]
        self.runs: list[Balancing] = []  # as far as they were last asked about
        unit = held.places.from_units(1).value
        self.allowed: dict[int, tuple[Value, Value]] = {}  # by column, in units of the last place
        for place, column in enumerate(columns):
            if column.end and column.far:
                exact = working.exact.end_moments[column.end] * working.clockwise
                # A product is rounded, and may also take up the rounding of all those at its joint.
                rounding = Rational(1 + sum(other.node is column.node for other in columns), 2)
                error = working.most_error(exact, "moment") / unit + rounding
                self.allowed[place] = exact / unit - error, exact / unit + error

    def falls_short(self, cycles: int) -> bool:
        if not self.runs or any(run.cycles > cycles for run in self.runs):
            self.runs = [Balancing(self.columns, *opening, self.style, cycles) for opening in self.openings]
        else:
            for run in self.runs:
                run.run_to(cycles)
        held, sway = self.runs
        if held.converged and sway.converged:
            return False
        ranges = [
            sorted((limit - held.totals[place]) / sway.totals[place] for limit in limits)
            for place, limits in self.allowed.items()
            if sway.totals[place]
        ]
        return bool(ranges) and max(low for low, _ in ranges) > min(high for _, high in ranges)
