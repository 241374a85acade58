"""Output made in a hidden folder and moved into place at the end, all of it or none."""

from __future__ import annotations

import json
import os
import shutil
import signal
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from solutiongen.course.folder_lock import locked
from solutiongen.rendering.files import OutputError, unwritable

_PREFIX = ".solutiongen-run-"
_JOURNAL = "move.json"


@dataclass
class Stage:
    files: Path  # laid out as the destination will be
    scratch: Path
    recovered: bool  # whether a killed run's move had to be finished first
    obsolete: list[Path] = field(default_factory=list)  # earlier output to remove, relative to it


@contextmanager
def staged(destination: Path, patience: float = 30) -> Iterator[Stage]:
    """Inside, no other run writes to the destination, so it is the place to read earlier output.

    Files of the destination that are neither replaced nor obsolete are left alone.
    """
    new_folders = [folder for folder in (destination, *destination.parents) if not os.path.exists(folder)]
    try:
        with locked(destination, patience):
            recovered = _recover(destination)
            # Not `mkdtemp`: on Windows, what is made in its private folder stays private when moved out.
            root = destination / f"{_PREFIX}{os.urandom(4).hex()}"
            try:
                stage = Stage(root / "files", root / "scratch", recovered)
                stage.files.mkdir(parents=True)
                stage.scratch.mkdir()
                yield stage
                with _uninterrupted():
                    _Move.begin(root, stage).complete()
            finally:
                with _uninterrupted():
                    _discard(root)
    except OSError as error:
        blocked = Path(os.fsdecode(error.filename2)) if error.filename2 else destination
        raise unwritable(blocked if _PREFIX not in str(blocked) else destination, error) from None
    finally:
        _remove_if_empty(new_folders)


def _recover(destination: Path) -> bool:
    """Finishes the move of a run that was killed during it, and clears away one killed before it."""
    recovered = False
    for root in sorted(destination.glob(f"{_PREFIX}*")):
        with _uninterrupted():
            if (root / _JOURNAL).exists():
                _Move.resume(root).complete()
                recovered = True
            _discard(root)
    return recovered


def _discard(root: Path) -> None:
    # While its journal stands, the folder may hold the only copy of a file.
    if not os.path.exists(root / _JOURNAL):
        shutil.rmtree(root, ignore_errors=True)


def _files_under(folder: Path) -> Iterator[str]:
    for path in folder.iterdir():
        if path.is_dir():
            yield from (f"{path.name}/{name}" for name in _files_under(path))
        else:
            yield path.name


@dataclass(frozen=True)
class _Move:
    """Where each file lies shows how far the move has got, so it can go on or back from any point."""

    root: Path
    new: list[str]
    obsolete: list[str]

    @classmethod
    def begin(cls, root: Path, stage: Stage) -> _Move:
        new = sorted(_files_under(stage.files))
        obsolete = [path.as_posix() for path in stage.obsolete]
        draft = root / f"{_JOURNAL}.part"
        draft.write_text(json.dumps([new, obsolete]), encoding="ascii")
        draft.replace(root / _JOURNAL)
        return cls(root, new, obsolete)

    @classmethod
    def resume(cls, root: Path) -> _Move:
        with suppress(ValueError, TypeError):
            new, obsolete = json.loads((root / _JOURNAL).read_bytes())
            if not any(Path(name).anchor or ".." in Path(name).parts for name in [*new, *obsolete]):
                return cls(root, list(new), list(obsolete))
        cause = "a run was killed while moving its files, and its list of them is damaged"
        raise OutputError(f"{root}: {cause}; delete this folder, and write the files again")

    def complete(self) -> None:
        try:
            self._forward()
        except OSError:
            self._back()
            (self.root / _JOURNAL).unlink()
            raise
        (self.root / _JOURNAL).unlink()

    def _places(self) -> Iterator[tuple[Path | None, Path, Path]]:
        """For each file: where the new one waits, its place, and where the earlier one is put aside."""
        files, destination = self.root / "files", self.root.parent
        for number, name in enumerate([*self.obsolete, *self.new]):
            source = files / name if number >= len(self.obsolete) else None
            yield source, destination / name, self.root / f"earlier-{number}"

    def _forward(self) -> None:
        # Every earlier file leaves before a new one comes, so the files of two runs never lie side by side.
        unmoved = [(new, target, aside) for new, target, aside in self._places() if not new or new.exists()]
        for _, target, aside in unmoved:
            if target.is_file() and not aside.exists():
                target.replace(aside)
        for source, target, _ in unmoved:
            if source:
                if not target.parent.is_dir():
                    target.parent.mkdir(parents=True, exist_ok=True)
                source.replace(target)
        self._remove_empty_folders(self.obsolete)

    def _back(self) -> None:
        for source, target, _ in self._places():
            if source and not source.exists() and target.is_file():
                target.replace(source)
        for _, target, aside in self._places():
            if aside.exists():
                target.parent.mkdir(parents=True, exist_ok=True)
                aside.replace(target)
        self._remove_empty_folders(self.new)

    def _remove_empty_folders(self, names: list[str]) -> None:
        folders = {self.root.parent / folder for name in names for folder in Path(name).parents[:-1]}
        _remove_if_empty(sorted(folders, reverse=True))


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
