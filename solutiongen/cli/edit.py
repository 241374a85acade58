"""`solutiongen edit`."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from solutiongen.cli import options
from solutiongen.cli.reporting import Reporter
from solutiongen.model.faults import Fault, InputError

if TYPE_CHECKING:
    from solutiongen.editor.guards import Guard


@click.command()
@click.argument("file", required=False, type=click.Path(path_type=Path, readable=False))
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="P", help="The port to listen on.  [a free one]"
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.encoding
def edit(file: Path | None, port: int | None, no_browser: bool) -> None:
    """Write a problem in the browser, beside its solution.

    FILE need not exist yet. Nothing is written until you save.

    \b
    Examples:
      solutiongen edit                    start from a form, or from an example
      solutiongen edit beam.yaml
    """
    import asyncio
    import threading
    import webbrowser

    from solutiongen.editor.folder import Folder
    from solutiongen.editor.server import serve

    def ready(guard: Guard) -> None:
        click.echo(guard.address)
        click.echo("The editor is at that address, on this computer only. Ctrl+C stops it.", err=True)
        if not no_browser:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=(guard.address_for_once,), daemon=True).start()

    reporter = Reporter()
    with reporter.guard(), suppress(KeyboardInterrupt):
        if file:
            _check(file)
        folder = Folder(file)
        folder.read(folder.opened)
        asyncio.run(serve(folder, port, ready))
    reporter.exit()


def _check(file: Path) -> None:
    from solutiongen.reading.sets import is_set_file

    if not file.parent.is_dir():
        message = "there is no such folder; make it first, or check the name"
    elif file.exists() and not file.is_file():
        message = "this is not a file; name a problem file, or none"
    elif is_set_file(file):
        message = "this is a set file; open one of the problems that it lists"
    else:
        return
    raise InputError([Fault(str(file), None, message)])
