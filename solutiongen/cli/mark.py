"""`solutiongen mark`."""

from __future__ import annotations

import signal
from pathlib import Path
from typing import TYPE_CHECKING

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter, warn, warn_unprinted
from solutiongen.model.faults import InputError

if TYPE_CHECKING:
    from solutiongen.course.marking.marks import MarkedClass
    from solutiongen.model.values import Value


@click.command()
@click.argument("folder", type=click.Path(path_type=Path))
@click.argument("responses")
@click.option("--id-column", metavar="HEADING", help="The column of IDs, by heading or number.")
@click.option("--tolerance", metavar="PERCENT", help="How near a number must be.  [the set file's, or 1%]")
@options.encoding
@options.engine
@options.templates
def mark(
    folder: Path,
    responses: str,
    id_column: str | None,
    tolerance: str | None,
    engine: str | None,
    templates: Path | None,
) -> None:
    """Mark students' typed answers, and write each a page of feedback.

    FOLDER is the one that `exam` wrote. RESPONSES is its responses.csv, filled in, or a form's export
    with the same headings, as CSV or .xlsx.

    \b
    Example:
      solutiongen mark out/midterm out/midterm/responses.csv
    """
    from solutiongen.course.marking.marks import mark_class

    share, reporter = _tolerance(tolerance), Reporter()
    # Being told to stop then clears up as Ctrl+C does.
    usual_handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with reporter.guard():
            marked = mark_class(folder, responses, id_column, share, engine, templates)
            _report(marked, folder, engine)
            if marked.faults:
                raise InputError(marked.faults)
    finally:
        signal.signal(signal.SIGTERM, usual_handler)
    reporter.exit()


def _tolerance(typed: str | None) -> Value | None:
    from solutiongen.reading.marking_keys import read_tolerance
    from solutiongen.reading.report import Mistake
    from solutiongen.reading.text.nodes import Scalar

    try:
        return None if typed is None else read_tolerance(Scalar(typed, None))
    except Mistake as mistake:
        raise click.BadParameter(mistake.message, param_hint="--tolerance") from None


def _report(marked: MarkedClass, folder: Path, engine: str | None) -> None:
    from solutiongen.course.exams.exam import VARIANTS
    from solutiongen.course.exams.planning import some
    from solutiongen.course.marking.marks import FEEDBACK, MARKS
    from solutiongen.reading.report import listed, quoted

    responses, count = marked.responses, len(marked.responses.rows)
    for notice in marked.notices:
        warn(notice)
    if marked.absent:
        warn(f"{responses.file}: there is no row for {some(marked.absent)}, whose marks are left empty")
    warn_unprinted(marked.unprinted, engine)
    students = "student" if count == 1 else "students"
    click.echo(f"{count} {students} marked, by the IDs under {quoted(responses.id_heading)}")
    if marked.by_hand:
        click.echo(
            f"`out of` leaves the {listed(marked.by_hand, 'and')} to you; each note says how many marks"
        )
    click.echo(f"Wrote {folder / MARKS}")
    click.echo(f"Wrote {folder / VARIANTS / '*' / FEEDBACK}")
