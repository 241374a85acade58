"""Which files a run of TeX can find, and which it may read: the user's templates and TeX's own tree."""

from __future__ import annotations

import os
import re
import shutil
import sys
from pathlib import Path

# In a search path these part folders or stand for something else, and cannot be escaped.
_SPECIAL = re.compile(rf"[,;{{}}$!{os.pathsep}]")
_READ_BY_OTHERS = (".sty", ".cls", ".clo", ".def", ".cfg", ".fd")


def searchable(folder: Path, work: Path, name: str) -> str:
    """The folder as a search path for TeX running in `work`, through a link beside that if need be."""
    folder = folder.resolve()
    if not _SPECIAL.search(str(folder)):
        return folder.as_posix()
    if sys.platform == "win32":
        import _winapi

        # A symbolic link would need an administrator.
        _winapi.CreateJunction(str(folder), str(work.parent / name))
    else:
        (work.parent / name).symlink_to(folder)
    return f"../{name}"


def copy_inputs(tex: str, folder: Path, work: Path) -> None:
    """For tectonic, which looks only beside the document. The folder may hold much else, so not all of it."""
    waiting = [path for path in folder.rglob("[!.]*") if path.suffix != ".j2" and path.is_file()]
    while wanted := [path for path in waiting if path.stem in tex or path.suffix in _READ_BY_OTHERS]:
        waiting = [path for path in waiting if path not in wanted]
        for path in wanted:
            copy = work / path.relative_to(folder)
            if path.resolve().is_relative_to(folder.resolve()) and not copy.exists():
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copy)
                if path.suffix in (".tex", *_READ_BY_OTHERS):
                    tex += path.read_text(encoding="utf-8", errors="replace")


def stray_input(record: Path, tree: str, templates: Path | None, unpacked: Path | None = None) -> str | None:
    """A file from elsewhere among those that TeX recorded as read.

    TeX's own guard looks only at a name as typed, and not for every command that reads a file.
    """
    lines = record.read_bytes().splitlines() if record.exists() else []
    own = [folder.resolve() for folder in (record.parent, templates, unpacked) if folder]
    for name in dict.fromkeys(os.fsdecode(line[6:]) for line in lines if line.startswith(b"INPUT ")):
        path = Path(name)
        # Some installers fill the tree with links, so there it is the name that counts.
        if path.is_relative_to(tree) and ".." not in path.relative_to(tree).parts:
            continue
        real = (record.parent / path).resolve()
        if not any(map(real.is_relative_to, own)):
            return str(real)
    return None
