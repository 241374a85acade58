"""Running TeX: in a scratch folder, with shell escape off and a time-out."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from solutiongen.model.faults import SolutiongenError
from solutiongen.rendering.latex.reach import copy_inputs, searchable, stray_input
from solutiongen.rendering.latex.tinytex import (
    SHORTCUTS,
    built_in_pdflatex,
    isolated_environment,
    tree_of,
    unpacked_format,
    write_shortcuts,
)

ENGINES = ("pdflatex", "xelatex", "lualatex", "tectonic")
_SECONDS = 60
_SECONDS_PER_MEGABYTE = 30
# TeX waits here for a line on its input, which says that the rest of the document is written.
_PAUSE = "\n" + r"\scrollmode\read-1 to\sgready\batchmode\input rest"
_CONFINED = "templates may read only from their own folder; copy it there, and give its name alone"


class EngineError(SolutiongenError):
    """TeX could not be run, or stopped on the document."""


class _StoppedError(EngineError):
    """TeX ran, and made no PDF."""


@dataclass(frozen=True)
class Compiled:
    pdf: bytes
    log: str

    @property
    def unprinted(self) -> str:
        """The characters for which no font was found, and which print as question marks."""
        return "".join(
            dict.fromkeys(chr(int(code)) for code in re.findall(r"solutiongen: no font for (\d+)", self.log))
        )


def find_engine(engine: str | None = None) -> str:
    """The built-in pdflatex by default. An engine that is named is looked for on PATH first."""
    built_in = built_in_pdflatex()
    if engine is None:
        program = built_in or next(filter(None, map(shutil.which, ENGINES)), None)
        mend = "the built-in TeX does not run here; install TeX Live, or use --tex and compile elsewhere"
    elif engine in ENGINES:
        program = shutil.which(engine) or (built_in if engine == "pdflatex" else None)
        mend = f"{engine} is not on PATH; install it, or leave out --engine to use the built-in pdflatex"
    else:
        program, mend = None, f"{engine} is not a TeX engine; choose from {', '.join(ENGINES)}"
    if program is None:
        raise EngineError(mend)
    return str(program)


def compile_tex(tex: str, engine: str | None = None, inputs: Path | None = None) -> Compiled:
    """One pass. `inputs` is a further folder in which TeX looks for files, such as a logo."""
    program = find_engine(engine)
    unpacked = unpacked_format(Path(program)) if program == str(built_in_pdflatex()) else None
    if unpacked is None:
        return _compile(tex, program, inputs)
    try:
        return _compile(tex, program, inputs, unpacked)
    except _StoppedError:
        compiled = _compile(tex, program, inputs)
    with suppress(OSError):  # the fault was the cache's, not the document's
        unpacked.unlink()
    return compiled


def compile_as_written(
    preamble: str, write: Callable[[], str], engine: str | None = None, inputs: Path | None = None
) -> Compiled:
    """TeX reads the preamble while `write` is still making the whole document, which starts with it."""
    tex, built_in = cache(write), built_in_pdflatex()
    if built_in and not (engine or inputs):
        with suppress(EngineError):  # a plain run names the right line
            start, unpacked = preamble + _PAUSE, unpacked_format(built_in)
            return _compile(start, str(built_in), None, unpacked, lambda: tex().removeprefix(preamble))
    return compile_tex(tex(), engine, inputs)


def _compile(
    tex: str,
    program: str,
    inputs: Path | None,
    unpacked: Path | None = None,
    rest: Callable[[], str] | None = None,
) -> Compiled:
    name, is_built_in = Path(program).stem.lower(), program == str(built_in_pdflatex())
    with tempfile.TemporaryDirectory(prefix="solutiongen-") as scratch:
        source = Path(scratch, "work", "document.tex")
        try:
            source.parent.mkdir()
            if is_built_in and not inputs:
                write_shortcuts(Path(program), source.parent)
                tex = rf"\input {SHORTCUTS.stem} {tex}"
            source.write_text(tex, encoding="utf-8")
            tree = searchable(tree_of(Path(program)), source.parent, "tex") if is_built_in else None
            own = searchable(inputs, source.parent, "templates") if inputs else None
            if name == "tectonic" and inputs:
                copy_inputs(tex, inputs, source.parent)
            formats = {"TEXFORMATS": searchable(unpacked.parent, source.parent, "format")} if unpacked else {}
            run = subprocess.Popen(
                [program, *_options(name, recorded=is_built_in and bool(inputs)), source.name],
                cwd=source.parent,
                env=_environment(name, tree, own) | formats,
                stdin=subprocess.PIPE if rest else subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
            )
        except OSError as error:
            raise EngineError(
                f"{name} could not be started: {error.strerror}; choose another --engine"
            ) from None
        with run:
            try:
                size = len(tex) + (source.with_stem("rest").write_text(rest(), "utf-8") if rest else 0)
                seconds = _SECONDS + _SECONDS_PER_MEGABYTE * size // 10**6
                stdout, stderr = run.communicate(b"\n" if rest else None, seconds)
            except subprocess.TimeoutExpired:
                raise EngineError(
                    f"{name} was stopped after {seconds} s; look for a loop in your templates"
                ) from None
            finally:
                run.kill()
        log_file, pdf = source.with_suffix(".log"), source.with_suffix(".pdf")
        log = (log_file.read_bytes() if log_file.exists() else stdout + stderr).decode(errors="replace")
        # Before TeX's own error, which could quote the file. Without templates, the text is all ours.
        if tree and inputs and (stray := stray_input(source.with_suffix(".fls"), tree, inputs, unpacked)):
            raise EngineError(f"{inputs}: a template asks for {stray}, but {_CONFINED}")
        if run.returncode or not pdf.exists():
            if barred := re.search(r"Not reading from (.*) \(openin_any", stderr.decode(errors="replace")):
                raise EngineError(f"{inputs or name}: a template asks for {barred[1]}, but {_CONFINED}")
            raise _StoppedError(f"{name} failed: {_cause(log)}{_suspect(log, inputs)}")
        return Compiled(pdf.read_bytes(), log)


def _options(name: str, recorded: bool) -> list[str]:
    if name == "tectonic":
        return ["--untrusted", "--keep-logs", "--reruns", "0"]
    return ["-no-shell-escape", "-interaction=batchmode", "-halt-on-error", *["-recorder"] * recorded]


def _environment(name: str, built_in_tree: str | None, inputs: str | None) -> dict[str, str]:
    environment = isolated_environment(built_in_tree) if built_in_tree else dict(os.environ)
    environment |= {"SOURCE_DATE_EPOCH": "0", "openout_any": "p", "max_print_line": "1000"}
    if name != "lualatex":  # its font loader opens its own files by their whole paths
        environment["openin_any"] = "p"
    if inputs:
        environment["TEXINPUTS"] = f".{os.pathsep}{inputs}{os.pathsep}"
    return environment


def _cause(log: str) -> str:
    """TeX's first error and the line that it was reading."""
    error = re.search(r"^! (.*)", log, re.MULTILINE)
    if error is None:
        return log.strip().rpartition("\n")[2] or "it gave no reason"
    place = re.search(r"^l\.(\d+) (.*)", log[error.end() :], re.MULTILINE)
    return error[1].rstrip(".") + (
        f", at line {place[1]} of the .tex: {place[2].strip()[-80:]}" if place else ""
    )


def _suspect(log: str, templates: Path | None) -> str:
    """The line of the user's templates that holds the command at which TeX stopped."""
    stopped = re.search(r"^l\.\d+ .*?(\\[A-Za-z]+)[^\\\n]*$", log, re.MULTILINE)
    for file in sorted(templates.rglob("*.j2")) if templates and stopped else ():
        for number, line in enumerate(file.read_text(encoding="utf-8", errors="replace").splitlines(), 1):
            if stopped and stopped[1] in line:
                return f"; look at {file}:{number}"
    return ""
