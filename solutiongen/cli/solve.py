"""`solutiongen solve`."""

from __future__ import annotations

import json
import os
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter, warn, warn_unprinted
from solutiongen.methods import method_names
from solutiongen.model.faults import Fault, InputError

if TYPE_CHECKING:
    from solutiongen.rendering.templates import Templates
    from solutiongen.solver.solution import WorkedSolution

_WATCH_SECONDS = 0.25


@dataclass
class Request:
    folder: Path
    method: str | None
    settings: tuple[str, ...]
    as_json: bool
    tex_only: bool
    as_html: bool
    engine: str | None
    templates: Path | None
    written: dict[str, str] = field(default_factory=dict)  # output name -> the file that it came from

    def run(self, file: str) -> None:
        from solutiongen.reading.problems.problem_file import ProblemFile
        from solutiongen.solver.solve import solve_each

        problem = ProblemFile.open(file).build_with_settings(self.settings, self.method)
        for notice in problem.notices:
            warn(notice)
        solutions = solve_each(problem)
        if self.as_json:
            from solutiongen.rendering.result import result_of

            click.echo(json.dumps(result_of(solutions)))
            return

        from solutiongen.rendering.summary import summary
        from solutiongen.rendering.templates import Templates, templates_in

        write = self._write_html if self.as_html else self._write_pdf
        path = write(
            solutions, self._claim(file), Templates(self.templates) if self.templates else templates_in()
        )
        click.echo(summary(solutions))
        click.echo(f"Wrote {path}")

    def _write_html(self, solutions: list[WorkedSolution], name: str, templates: Templates) -> Path:
        from solutiongen.rendering.files import write_whole
        from solutiongen.rendering.html.documents import solution_html

        html, path = solution_html(solutions, templates), self.folder / f"{name}.html"
        if html.notice:
            warn(html.notice)
        write_whole(path, html.page())
        return path

    def _write_pdf(self, solutions: list[WorkedSolution], name: str, templates: Templates) -> Path:
        from solutiongen.rendering.files import write_whole
        from solutiongen.rendering.latex.engine import compile_as_written

        def write_tex() -> str:
            from solutiongen.rendering.latex.documents import solution_document

            tex = solution_document(solutions, templates)
            write_whole(self.folder / f"{name}.tex", tex)
            return tex

        if self.tex_only:
            write_tex()
            return self.folder / f"{name}.tex"
        paper = solutions[0].problem.style.paper
        preamble = "" if self.templates else str(templates.render("preamble.tex.j2", paper=paper))
        compiled = compile_as_written(preamble, write_tex, self.engine, self.templates)
        warn_unprinted(compiled.unprinted, self.engine)
        write_whole(path := self.folder / f"{name}.pdf", compiled.pdf)
        return path

    def _claim(self, file: str) -> str:
        """Two files of one name in different folders must not overwrite each other's solution."""
        name = Path(file).stem
        first = self.written.setdefault(name.casefold(), file)
        if not os.path.samefile(first, file):
            message = (
                f"its solution would overwrite that of {first}; rename one, or solve them with different -o"
            )
            raise InputError([Fault(file, None, message)])
        return name


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--method", metavar="M", help=f"{', '.join(method_names())} or all.")
@options.settings
@options.encoding
@options.output
@click.option(
    "--json", "as_json", is_flag=True, help="Print each result as one line of JSON, and write nothing."
)
@click.option("--tex", "tex_only", is_flag=True, help="Write the .tex and skip the PDF.")
@options.html
@click.option("--watch", is_flag=True, help="Solve again whenever a file is saved, until Ctrl+C.")
@options.engine
@options.templates
def solve(files: tuple[str, ...], watch: bool, **choices: Any) -> None:
    """Write the worked solution of each problem file, and print the answers.

    \b
    Examples:
      solutiongen solve problems/two-span.yaml
      solutiongen solve portal.yaml --method slope-deflection
      solutiongen solve beam.yaml --set end_moments=anticlockwise --set L=7.5
    """
    request, reporter = Request(**choices), Reporter()
    if request.as_html and (request.as_json or request.tex_only):
        raise click.UsageError(
            f"--html and {'--json' if request.as_json else '--tex'} cannot go together; give one."
        )
    if watch:
        _watch(files, request, reporter)
    for file in files:
        with reporter.guard(file):
            request.run(file)
    reporter.exit()


def _watch(files: tuple[str, ...], request: Request, reporter: Reporter) -> None:
    def stamp(paths: list[Path]) -> list[tuple[int, int] | None]:
        stamps: list[tuple[int, int] | None] = []
        for path in paths:
            try:
                stamps.append((path.stat().st_mtime_ns, path.stat().st_size))
            except OSError:  # editors remove a file for a moment while they save it
                stamps.append(None)
        return stamps

    seen: dict[str, object] = {}
    click.echo("Watching for changes; Ctrl+C stops.", err=True)
    try:
        while True:
            templates = sorted(request.templates.rglob("*.j2")) if request.templates else []
            for file in files:
                if seen.get(file) != (now := stamp([Path(file), *templates])):
                    seen[file] = now
                    with reporter.guard(file):
                        request.run(file)
            time.sleep(_WATCH_SECONDS)
    except KeyboardInterrupt:
        raise SystemExit(0) from None
