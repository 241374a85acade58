"""The `solutiongen` command. Each subcommand imports what it needs only when it runs."""

from __future__ import annotations

import io
import sys

import click

from solutiongen.cli.reporting import Reporter
from solutiongen.cli.solve import solve
from solutiongen.cli.starting import check, new, schema
from solutiongen.version import __version__


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, message="solutiongen %(version)s")
def commands() -> None:
    """Textbook worked solutions for beams and frames.

    \b
    Examples:
      solutiongen new beam mine.yaml      write a starter file
      solutiongen solve mine.yaml         write out/mine.pdf
      solutiongen exam midterm.yaml --roster class.csv
    """


for command in (solve, new, check, schema):
    commands.add_command(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a title must not stop an ASCII terminal
    reporter = Reporter()
    with reporter.guard():
        commands(prog_name="solutiongen")
    reporter.exit()
