"""`solutiongen notes`."""

from __future__ import annotations

from pathlib import Path

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter, warn, warn_unprinted
from solutiongen.rendering.latex.engine import Compiled, compile_tex, find_engine


class _ListingTopics(click.Command):
    """The topics come from the methods, which are loaded only if help is asked for."""

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from solutiongen.course.notes.topics import FORMULAS
        from solutiongen.methods import chapters

        rows = [(topic, chapter.summary) for topic, chapter in chapters().items()]
        with formatter.section("Topics (all of them if none is named)"):
            formatter.write_dl([*rows, (FORMULAS, "the formula table; alone, an exam sheet")])


@click.command(cls=_ListingTopics)
@click.argument("topics", nargs=-1, metavar="[TOPIC]...")
@click.option(
    "--example",
    "examples",
    multiple=True,
    metavar="FILE",
    help="A problem of your own, worked after the topics; may be repeated.",
)
@options.settings
@options.encoding
@options.output
@options.html
@options.engine
@options.templates
def notes(
    topics: tuple[str, ...],
    examples: tuple[str, ...],
    settings: tuple[str, ...],
    folder: Path,
    as_html: bool,
    engine: str | None,
    templates: Path | None,
) -> None:
    """Write course notes with worked examples and exercises.

    \b
    Examples:
      solutiongen notes
      solutiongen notes stiffness sway --example portal.yaml
      solutiongen notes formulas --set end_moments=anticlockwise --set paper=letter
    """
    from solutiongen.course.notes.booklet import Booklet, notes_html
    from solutiongen.course.notes.contents import compile_with_contents
    from solutiongen.course.notes.request import read_request
    from solutiongen.rendering.files import write_whole
    from solutiongen.rendering.templates import Templates, templates_in

    def run(tex: str) -> Compiled:
        # Written first, because TeX's errors point at its lines.
        write_whole(folder / "notes.tex", tex)
        return compile_tex(tex, engine, templates)

    reporter = Reporter()
    with reporter.guard():
        request = read_request(topics, examples, settings)
        for notice in request.notices:
            warn(notice)
        own = Templates(templates) if templates else templates_in()
        path = folder / ("notes.html" if as_html else "notes.pdf")
        if as_html:
            html = notes_html(request, own)
            if html.notice:
                warn(html.notice)
            write_whole(path, html.page())
        else:
            find_engine(engine)
            compiled = compile_with_contents(Booklet(request, own).tex, run)
            warn_unprinted(compiled.unprinted, engine)
            write_whole(path, compiled.pdf)
        click.echo(f"Wrote {path}")
    reporter.exit()
