"""Loading the user's templates before the built-in ones."""

from __future__ import annotations

import re
from pathlib import Path

import jinja2

from solutiongen.rendering.overrides.latex_macros import COMMENT, lacking, statements
from solutiongen.rendering.template_files import BUILT_IN, WORDING

_PREAMBLE, _COURSE_MACROS, _EXTRA = "preamble.tex.j2", "course/macros.tex.j2", "extra.tex.j2"
_LATEX_MACROS = (_PREAMBLE, _COURSE_MACROS, "notes/layout.tex.j2")
ORIGINAL = "built-in:"  # before a template's name, asks for the built-in one though it is replaced


class Loader(jinja2.BaseLoader):
    """The user's templates before the built-in ones, with the LaTeX macros that they lack filled in."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.either = jinja2.FileSystemLoader([folder, BUILT_IN], encoding="utf-8-sig")
        self.built_in = jinja2.FileSystemLoader(BUILT_IN, encoding="utf-8-sig")

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str | None, None]:
        name = template.removeprefix(ORIGINAL)
        loader = self.either if name == template else self.built_in
        try:
            source, file, _ = loader.get_source(environment, name)
        except jinja2.TemplateNotFound:
            if name.startswith(WORDING):  # its macros are found by name, wherever they are now
                return "", None, None
            raise
        if template in _LATEX_MACROS and (self.folder / template).is_file():
            source = self._completed(environment, template, source)
        return source, file, None

    def _completed(self, environment: jinja2.Environment, template: str, own: str) -> str:
        """The user's lines keep their numbers, for the sake of messages."""
        extra = re.search(r"<%-?\s*include\s*.extra\.tex\.j2.\s*-?%>\s*\Z", own)
        body, tail = (own[: extra.start()], extra[0]) if extra else (own, "")
        opens = re.search(r"\\documentclass|\\input|<%-?\s*(?:include|extends)", re.sub(COMMENT, "", body))
        if template in (_PREAMBLE, _COURSE_MACROS) and not opens:
            # Macros and nothing more: the built-in preamble opens the document for them.
            start = ORIGINAL + _PREAMBLE if template == _PREAMBLE else _PREAMBLE
            body = f'<% include "{start}" %><< "\\n" | safe >>{body}'
            if template == _PREAMBLE:
                return body
        # A name that `extra` introduces must still be free when TeX gets there.
        later = self.either.get_source(environment, _EXTRA)[0] if extra else ""
        introduced = [text for _, text in statements(later) if text.startswith(r"\new")]
        original = self.built_in.get_source(environment, template)[0]
        return body + lacking("\n".join([body, *introduced]), original) + tail
