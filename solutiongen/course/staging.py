"""Output made in a hidden folder and moved into place at the end, all of it or none."""

from __future__ import annotations

import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from solutiongen.rendering.files import OutputError


@dataclass
class Stage:
    files: Path  # laid out as the destination will be
    scratch: Path
    obsolete: list[Path] = field(default_factory=list)  # earlier output to remove, relative to it


@contextmanager
def staged(destination: Path) -> Iterator[Stage]:
    """Files of the destination that are neither replaced nor obsolete are left alone."""
    new_folders = [folder for folder in (destination, *destination.parents) if not folder.exists()]
    root = None
    try:
        destination.mkdir(parents=True, exist_ok=True)
        root = Path(tempfile.mkdtemp(prefix=".solutiongen-", dir=destination))
        stage = Stage(root / "files", root / "scratch")
        stage.files.mkdir()
        stage.scratch.mkdir()
        yield stage
        with _uninterrupted():
            _move_in(stage, destination)
    except OSError as error:
        mend = "close its files if they are open in a viewer, or choose another folder with -o"
        raise OutputError(f"{destination}: cannot be written ({error.strerror}); {mend}") from None
    finally:
        with _uninterrupted():
            if root:
                shutil.rmtree(root, ignore_errors=True)
            _remove_if_empty(new_folders)


def _move_in(stage: Stage, destination: Path) -> None:
    names = sorted(path.relative_to(stage.files) for path in stage.files.rglob("*") if path.is_file())
    with ExitStack() as undo:
        for number, name in enumerate([*stage.obsolete, *names]):
            source, target = stage.files / name, destination / name
            if target.is_file():
                earlier = target.replace(stage.scratch / f"earlier-{number}")
                undo.callback(earlier.replace, target)
            if number >= len(stage.obsolete):
                undo.callback(_remove_if_empty, [folder for folder in target.parents if not folder.exists()])
                target.parent.mkdir(parents=True, exist_ok=True)
                source.replace(target)
                undo.callback(target.unlink)
        undo.pop_all()
    _remove_if_empty([destination / name.parent for name in stage.obsolete])


def _remove_if_empty(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()


@contextmanager
def _uninterrupted() -> Iterator[None]:
    with ExitStack() as restore:
        if threading.current_thread() is threading.main_thread():
            for number in (signal.SIGINT, signal.SIGTERM):
                restore.callback(signal.signal, number, signal.signal(number, signal.SIG_IGN))
        yield
