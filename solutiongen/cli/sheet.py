"""`solutiongen sheet`."""

from __future__ import annotations

from pathlib import Path

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter, warn, warn_unprinted


@click.command()
@click.argument("file", metavar="SET")
@options.settings
@options.encoding
@options.output
@options.html
@options.engine
@options.templates
def sheet(
    file: str,
    settings: tuple[str, ...],
    folder: Path,
    as_html: bool,
    engine: str | None,
    templates: Path | None,
) -> None:
    """Write a question sheet and its key from a set file.

    \b
    Examples:
      solutiongen sheet problems/homework.yaml
      solutiongen sheet week3.yaml --set detail=brief --set paper=letter
    """
    from solutiongen.course.assignment import read_assignment
    from solutiongen.course.homework.sheet import write_html_sheet, write_sheet

    reporter = Reporter()
    with reporter.guard():
        assignment = read_assignment(file, settings)
        if as_html:
            written = write_html_sheet(assignment, folder, templates)
        else:
            written = write_sheet(assignment, folder, engine, templates)
        for notice in written.notices:
            warn(notice)
        warn_unprinted(written.unprinted, engine)
        for path in written.paths:
            click.echo(f"Wrote {path}")
    reporter.exit()
