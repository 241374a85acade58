"""`new`, `check` and `schema`: help with writing the files."""

from __future__ import annotations

import json
from importlib import resources
from pathlib import Path

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter, warn
from solutiongen.model.faults import Fault, InputError

KINDS = ("beam", "frame", "truss", "exam")


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="[beam|frame|truss|exam] PATH")
def new(words: tuple[str, ...]) -> None:
    """Write a commented starter file. An exam comes with its two problems.

    \b
    Examples:
      solutiongen new beam homework-1.yaml
      solutiongen new exam midterm.yaml
    """
    from solutiongen.reading.text.os_names import as_text
    from solutiongen.rendering.files import write_whole

    *kinds, name = words
    if len(kinds) > 1 or (kinds and kinds[0].lower() not in KINDS) or (not kinds and name.lower() in KINDS):
        raise click.UsageError("give a kind and a path, as in: solutiongen new beam mine.yaml")
    kind = kinds[0].lower() if kinds else "beam"
    path = Path(name) if Path(name).suffix.lower() in (".yaml", ".yml") else Path(f"{name}.yaml")

    def starter(starter_name: str) -> str:
        return (resources.files("solutiongen.cli") / "starters" / f"{starter_name}.yaml").read_text(
            encoding="utf-8"
        )

    files = {path: starter(kind)}
    for part in ("beam", "frame") if kind == "exam" else ():
        problem = path.with_name(f"{path.stem}-{part}.yaml")
        files[problem] = starter(f"exam-{part}")
        files[path] = files[path].replace(
            f"exam-{part}.yaml", json.dumps(as_text(problem.name), ensure_ascii=False)
        )
    if taken := [file for file in files if file.exists()]:
        raise InputError(Fault(str(file), None, "it exists already; choose another name") for file in taken)
    for file, text in files.items():
        write_whole(file, text)
        click.echo(f"Wrote {file}")
    quoted = f'"{path}"' if " " in str(path) else path
    click.echo(
        f"Next: solutiongen exam {quoted} --count 5"
        if kind == "exam"
        else f"Next: solutiongen solve {quoted}"
    )


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@options.encoding
def check(files: tuple[str, ...]) -> None:
    """Report every fault in problem or set files, and write nothing.

    \b
    Example:
      solutiongen check problems/*.yaml
    """
    from solutiongen.mechanics.skeleton import Skeleton
    from solutiongen.reading.problems.problem_file import ProblemFile
    from solutiongen.reading.sets import is_set_file, read_set
    from solutiongen.solver.choice import methods_for

    reporter = Reporter()
    for file in files:
        with reporter.guard(file):
            if is_set_file(file):
                problem_set = read_set(file)
                for notice in problem_set.notices:
                    warn(notice)
                entries = problem_set.entries
                problems = [e.source.build(method=e.method) for e in entries if not e.source.parameters]
            else:
                problems = [ProblemFile.open(file).build()]
            for problem in problems:
                methods_for(Skeleton(problem))
                for notice in problem.notices:
                    warn(notice)
            click.echo(f"{file}: no faults")
    reporter.exit()


@click.command()
def schema() -> None:
    """Print a JSON Schema of problem and set files, for an editor's completion.

    \b
    Example:
      solutiongen schema > solutiongen.schema.json
    """
    from solutiongen.reading.schema import problem_schema

    click.echo(json.dumps(problem_schema(), indent=2))
