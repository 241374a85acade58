"""`solutiongen quiz`."""

from __future__ import annotations

import math
import sys
from pathlib import Path

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter, warn
from solutiongen.reading import limits

# Moodle takes PHP's limit unless the site raises it. That is 2 MiB, which leaves a little to spare.
_USUAL_MEGABYTES = 2.0


@click.command()
@click.argument("file", metavar="SET")
@click.option(
    "--for",
    "platform",
    type=click.Choice(("moodle", "canvas"), case_sensitive=False),
    required=True,
    help="The platform that will import it.",
)
@click.option(
    "--count",
    type=click.IntRange(1, limits.STUDENTS),
    metavar="N",
    required=True,
    help="So many variants of each problem.",
)
@click.option("--seed", metavar="S", help="A number or word that decides the draws.  [1]")
@click.option(
    "--max-size",
    "megabytes",
    type=float,
    metavar="MB",
    help="Moodle: the largest file that your site takes.  [2]",
)
@click.option("--one-number", is_flag=True, help="Canvas: ask each student for one number of each problem.")
@options.settings
@options.encoding
@options.output
@options.templates
def quiz(
    file: str,
    platform: str,
    count: int,
    seed: str | None,
    megabytes: float | None,
    one_number: bool,
    settings: tuple[str, ...],
    folder: Path,
    templates: Path | None,
) -> None:
    """Write a pool of variants of each problem, for Moodle or Canvas to mark.

    \b
    Examples:
      solutiongen quiz problems/exam.yaml --for moodle --count 20
      solutiongen quiz week3.yaml --for canvas --count 40 --seed autumn
    """
    if seed is not None and not seed.strip():
        raise click.UsageError("--seed is empty; give a number or a word")
    if megabytes is not None and platform != "moodle":
        raise click.UsageError("--max-size is for Moodle; a package for Canvas is never split")
    if megabytes is not None and not 0 < megabytes * 10**6 < math.inf:
        raise click.UsageError("--max-size must be a number of megabytes above 0, such as 20")
    if one_number and platform != "canvas":
        raise click.UsageError("--one-number is for Canvas; in Moodle one question holds all the blanks")

    from solutiongen.course.assignment import read_assignment
    from solutiongen.course.quizzes.pools import marks_summary
    from solutiongen.course.quizzes.quiz import write_quiz

    reporter = Reporter()
    with reporter.guard():
        assignment = read_assignment(file, settings)
        limit, variants = int((megabytes or _USUAL_MEGABYTES) * 10**6), count * len(assignment.questions)
        with click.progressbar(
            length=variants, label="Variants", file=sys.stderr, hidden=not sys.stderr.isatty()
        ) as bar:
            written = write_quiz(
                assignment, platform, count, folder, seed, limit, one_number, templates, bar.update
            )
        for notice in written.notices:
            warn(notice)
        pools = written.quiz.pools
        click.echo(f"Drawn with the seed {written.quiz.seed}")
        for pool in pools:
            click.echo(marks_summary(pool))
        most = max(len(pool.variants[0].blanks) * (len(pool.variants) > 1) for pool in pools)
        if platform == "canvas" and most > 1 and not one_number:
            click.echo(
                f"Canvas picks a variant afresh for each number, so a student may solve one problem {most} "
                "times; ask for fewer numbers with `find`, or use --one-number"
            )
        for path in written.files:
            click.echo(f"Wrote {path}")
    reporter.exit()
