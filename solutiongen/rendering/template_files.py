"""Where the templates are."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


# A wheel carries the templates inside the package; a checkout keeps them beside it.
BUILT_IN = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"


WORDING = "wording/"


def wording_in(folder: Path) -> list[str]:
    paths = (folder / WORDING).rglob("[!.]*.tex.j2")
    return sorted(path.relative_to(folder).as_posix() for path in paths)


@cache
def built_in_macros() -> dict[str, str]:
    """The wording file of each macro, found without compiling them all."""
    texts = {name: (BUILT_IN / name).read_text(encoding="utf-8") for name in wording_in(BUILT_IN)}
    return {macro: name for name, text in texts.items() for macro in re.findall(r"macro ([a-z]\w*)\(", text)}
