"""Compiling a document and reading it back."""

import io
import re

import pypdf

from solutiongen.rendering.latex.engine import compile_tex


def overfull_boxes(tex, engine=None):
    return re.findall(r"Overfull .*", compile_tex(tex, engine).log)


def page_texts(pdf):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]
