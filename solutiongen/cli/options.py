"""Options that several commands share."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import click

from solutiongen.cli.reporting import warn
from solutiongen.cli.unused_templates import warn_of_unused_templates
from solutiongen.reading.text.decoding import assuming, is_encoding
from solutiongen.rendering.latex.engine import ENGINES


def _assume_encoding(context: click.Context, option: click.Parameter, name: str | None) -> None:
    if name is not None and not is_encoding(name):
        raise click.BadParameter("give a code page, such as windows-1250, windows-1254 or shift-jis")
    # A file that is read twice is doubted once.
    context.with_resource(assuming(name, cache(warn)))


encoding = click.option(
    "--encoding",
    metavar="NAME",
    expose_value=False,
    callback=_assume_encoding,
    help="The code page of any file that is not Unicode.  [windows-1252]",
)
output = click.option(
    "-o",
    "--output",
    "folder",
    type=click.Path(path_type=Path),
    default="out",
    metavar="DIR",
    help="Where to write.  [out]",
)
settings = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    help="A style key or a parameter; may be repeated.",
)
html = click.option(
    "--html", "as_html", is_flag=True, help="Write a web page in place of each PDF; it needs no other file."
)
engine = click.option(
    "--engine",
    type=click.Choice(ENGINES, case_sensitive=False),
    help="A TeX engine on PATH.  [the built-in pdflatex]",
)
templates = click.option(
    "--templates",
    type=click.Path(path_type=Path),
    metavar="DIR",
    callback=lambda context, option, folder: warn_of_unused_templates(folder),
    help="A folder whose templates replace the built-in ones.",
)
