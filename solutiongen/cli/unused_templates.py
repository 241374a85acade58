"""Warning of files in a `--templates` folder that nothing would ever read."""

from __future__ import annotations

import difflib
import re
from pathlib import Path, PurePosixPath

from solutiongen.cli.reporting import warn

_REFERENCE = re.compile(r"<%[-+]?\s*(?:include|import|from|extends)\b(.*?)%>", re.DOTALL)


def warn_of_unused_templates(folder: Path | None) -> Path | None:
    """Hands the folder on, as an option's callback must."""
    if folder is None or not folder.is_dir():
        return folder

    from solutiongen.rendering.template_files import BUILT_IN, WORDING

    built_in, own = _templates(BUILT_IN), _templates(folder)
    included = {name for template in own for name in _references(folder / template)}
    for name in own:
        wording = name.startswith(WORDING) and name.endswith(".tex.j2")  # its macros are found by name
        if name not in built_in and name not in included and not wording:
            mend = "include it from another, or give it the path of a built-in one"
            if meant := _meant(name, built_in):
                mend = "move it to " + " or ".join(str(folder / place) for place in meant)
            warn(f"{folder / name}: this replaces no built-in template, so it is ignored; {mend}")
    return folder


def _templates(folder: Path) -> list[str]:
    names = (path.relative_to(folder) for path in folder.rglob("*.j2") if path.is_file())
    return sorted(name.as_posix() for name in names if not any(part[0] == "." for part in name.parts))


def _references(path: Path) -> list[str]:
    try:
        text = path.read_text(encoding="utf-8", errors="replace")
    except OSError:  # reported if the template is ever loaded
        return []
    names = re.findall(r"[\"']([^\"']+)[\"']", " ".join(_REFERENCE.findall(text)))
    return [PurePosixPath(name).as_posix().lstrip("/") for name in names]


def _meant(name: str, built_in: list[str]) -> list[str]:
    def stem(path: str) -> str:
        return PurePosixPath(path).name.partition(".")[0].casefold()

    nearest = difflib.get_close_matches(stem(name), list(map(stem, built_in)), n=1, cutoff=0.8)
    return [path for path in built_in if stem(path) in nearest]
