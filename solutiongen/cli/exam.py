"""`solutiongen exam`."""

from __future__ import annotations

import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter, warn, warn_unprinted
from solutiongen.model.faults import Fault, InputError
from solutiongen.reading import limits

if TYPE_CHECKING:
    from solutiongen.course.assignment import Assignment
    from solutiongen.course.exams.exam import WrittenExam
    from solutiongen.reading.rosters.class_list import Student
    from solutiongen.reading.rosters.columns import Chosen


@click.command()
@click.argument("file", metavar="SET")
@click.option(
    "--count", type=click.IntRange(1, limits.STUDENTS), metavar="N", help="So many numbered papers."
)
@click.option("--roster", metavar="FILE", help="A class list, as CSV or .xlsx: a paper for each student.")
@click.option("--id-column", metavar="HEADING", help="Its column of IDs, by heading or number.")
@click.option(
    "--name-column",
    "name_columns",
    multiple=True,
    metavar="HEADING",
    help="Its column of names; may be repeated.",
)
@click.option("--seed", metavar="S", help="A number or word that decides the draws.  [the last run's, or 1]")
@click.option("--force", is_flag=True, help="Replace papers already written, even if they change.")
@options.settings
@options.encoding
@options.output
@options.engine
@options.templates
def exam(
    file: str,
    count: int | None,
    roster: str | None,
    id_column: str | None,
    name_columns: tuple[str, ...],
    seed: str | None,
    force: bool,
    settings: tuple[str, ...],
    folder: Path,
    engine: str | None,
    templates: Path | None,
) -> None:
    """Write a paper and a key for each student, with their own numbers.

    \b
    Examples:
      solutiongen exam problems/exam.yaml --roster problems/roster.csv
      solutiongen exam midterm.yaml --count 40 --seed autumn
    """
    if (count is None) == (roster is None):
        raise click.UsageError("give either --count N or --roster FILE")
    if roster is None and (id_column is not None or name_columns):
        raise click.UsageError("--id-column and --name-column are for a class list; give it with --roster")
    if seed is not None and not seed.strip():
        raise click.UsageError("--seed is empty; give a number or a word")

    from solutiongen.course.exams.exam import write_exam
    from solutiongen.reading.rosters.columns import Chosen

    reporter = Reporter()
    # Being told to stop then clears up as Ctrl+C does.
    usual_handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with reporter.guard():
            assignment, students = _read(file, settings, count, roster, Chosen(id_column, name_columns))
            with click.progressbar(
                length=len(students), label="Papers", file=sys.stderr, hidden=not sys.stderr.isatty()
            ) as bar:
                written = write_exam(
                    assignment, students, folder, seed, force, engine, templates, bar.update, warn
                )
            _report(written, len(students), roster or file, engine)
    finally:
        signal.signal(signal.SIGTERM, usual_handler)
    reporter.exit()


def _read(
    file: str, settings: tuple[str, ...], count: int | None, roster: str | None, chosen: Chosen
) -> tuple[Assignment, list[Student]]:
    """The faults of the set and of the roster are reported together."""
    from solutiongen.course.assignment import read_assignment
    from solutiongen.course.exams.exam import numbered_students

    faults: tuple[Fault, ...] = ()
    try:
        students = numbered_students(count or 0) if roster is None else _read_class(roster, chosen)
    except InputError as error:
        faults = error.faults
    try:
        assignment = read_assignment(file, settings)
    except InputError as error:
        faults = error.faults + faults
    if faults:
        raise InputError(faults)
    return assignment, students


def _read_class(file: str, chosen: Chosen) -> list[Student]:
    from solutiongen.reading.rosters.class_list import read_roster

    roster = read_roster(file, chosen)
    click.echo(f"{file}: {roster.source}")
    for notice in roster.notices:
        warn(notice)
    return list(roster.students)


def _report(written: WrittenExam, count: int, roster: str, engine: str | None) -> None:
    from solutiongen.course.exams.exam import ANSWERS, KEYS, MARKING, PAPERS, RESPONSES, VARIANTS
    from solutiongen.course.exams.planning import some
    from solutiongen.reading.report import quoted

    for notice in written.notices:
        warn(notice)
    if written.absent:
        cause = (
            f"the class no longer has {some(written.absent)}, now left out of {PAPERS}, {KEYS} and {ANSWERS}"
        )
        warn(f"{roster}: {cause}; their own files and numbers are kept until you use --force")
    mend = (
        "install a font that has its letters, such as Noto, and run again with --force"
        if engine in ("xelatex", "lualatex", "tectonic")
        else "--engine xelatex or lualatex can print it (add --force to replace these papers)"
    )
    for key in written.unnamed:
        warn(f"{roster}: no font for the name or ID of {quoted(key)}, so the paper has only an ID; {mend}")
    if written.responses_kept:
        cause = "answers have been typed into this, so it is left as it is"
        warn(f"{written.folder / RESPONSES}: {cause}; add any new student's row, or rename it and run again")
    warn_unprinted(written.unprinted, engine)
    click.echo(f"{count} {'paper' if count == 1 else 'papers'}, drawn with the seed {written.seed}")
    for name in (PAPERS, KEYS, MARKING, ANSWERS, *[RESPONSES] * (not written.responses_kept), VARIANTS):
        click.echo(f"Wrote {written.folder / name}")
