"""A PDF's title and language, which viewers show and screen readers use."""

from __future__ import annotations

import re

from solutiongen.reading.text.os_names import as_text

# hyperref writes the same entries, and a PDF may hold each only once.
_PROPERTIES = r"""\providecommand\sglanguage{en}
\AtBeginDocument{\ifdefined\hypersetup\else
  \def\sgcatalogue{/Lang(\sglanguage)/ViewerPreferences<</DisplayDocTitle true>>}\def\sginfo{/Title%s}
  \ifdefined\pdfextension \pdfextension info{\sginfo}\pdfextension catalog{\sgcatalogue}
  \else\ifdefined\XeTeXversion \special{pdf:docinfo<<\sginfo>>}\special{pdf:docview<<\sgcatalogue>>}
  \else \pdfinfo{\sginfo}\pdfcatalog{\sgcatalogue}\fi\fi\fi}
"""


def pdf_string(text: str) -> str:
    """In hexadecimal, so that no character means anything to TeX or to a viewer."""
    return f"<FEFF{' '.join(as_text(text).split()).encode('utf-16-be').hex().upper()}>"


def titled(tex: str, title: str) -> str:
    """Added to the finished document, so that it holds whichever templates the user has replaced."""
    start = re.search(r"(?m)^[ \t]*\\begin\{document\}", tex)
    if start is None:
        return tex
    return tex[: start.start()] + _PROPERTIES % pdf_string(title) + tex[start.start() :]
