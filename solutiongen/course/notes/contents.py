"""True page numbers in the contents, written into the .tex so that it needs a single pass anywhere."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

from solutiongen.rendering.latex.engine import Compiled, EngineError

# The second run is the last, unless a lecturer's template lets the numbers move the text.
_MOST_RUNS = 4
_LOGGED = re.compile(r"solutiongen: entry (\S+) is on page (\d+)")


def compile_with_contents(
    tex_for: Callable[[Mapping[str, int]], str], run: Callable[[str], Compiled]
) -> Compiled:
    """Compile until the pages that TeX logs are the pages that the contents gave."""
    pages: dict[str, int] = {}
    for _ in range(_MOST_RUNS):
        compiled = run(tex_for(pages))
        logged = {entry: int(page) for entry, page in _LOGGED.findall(compiled.log)}
        if logged == pages:
            return compiled
        pages = logged
    raise EngineError("the page numbers of the contents do not settle; end the contents with \\clearpage")
