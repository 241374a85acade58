"""The `solutiongen` command. Each subcommand imports what it needs only when it runs."""

from __future__ import annotations

import codecs
import importlib
import io
import sys

import click

from solutiongen.cli.reporting import Reporter
from solutiongen.cli.start_up import hasten
from solutiongen.version import __version__

# Each command and the module of this package that holds it.
_COMMANDS = {
    "solve": "solve",
    "edit": "edit",
    "sheet": "sheet",
    "exam": "exam",
    "mark": "mark",
    "quiz": "quiz",
    "notes": "notes",
    "new": "starting",
    "check": "starting",
    "schema": "starting",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(
            importlib.import_module(f"solutiongen.cli.{_COMMANDS[cmd_name]}"), cmd_name
        )
        return command


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, message="solutiongen %(version)s")
def commands() -> None:
    """Textbook worked solutions for a structural analysis course.

    \b
    Examples:
      solutiongen edit                    write a problem in the browser
      solutiongen new beam mine.yaml      write a starter file
      solutiongen solve mine.yaml         write out/mine.pdf
      solutiongen exam midterm.yaml --roster class.csv
    """


def _printable(error: UnicodeError) -> tuple[str | bytes, int]:
    """A path goes out as the bytes that it came in as, and no title stops a terminal."""
    assert isinstance(error, UnicodeEncodeError)
    try:
        return codecs.lookup_error("surrogateescape")(error)
    except UnicodeError:
        return codecs.lookup_error("backslashreplace")(error)


def main() -> None:
    hasten()
    codecs.register_error("solutiongen", _printable)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Click would put its own UTF-8 stream, without this handler, in place of an ASCII one.
            is_ascii = codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding="utf-8" if is_ascii else None, errors="solutiongen")
    reporter = Reporter()
    with reporter.guard():
        commands(prog_name="solutiongen")
    reporter.exit()
