"""Using the product from outside, as a lecturer does."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pypdf

import solutiongen

STORED = Path(__file__).parent / "stored"
PROBLEMS = STORED / "problems"
PACKAGE = Path(solutiongen.__file__).parent


def run(*arguments, status=0, home=PACKAGE.parent):
    """The command of the package that is in `home`."""
    done = subprocess.run(
        [sys.executable, "-m", "solutiongen", *map(str, arguments)],
        cwd=home,
        env=os.environ | {"PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == status, done.stderr
    return done


def run_exam(desk, *options, roster="roster.csv", **how):
    problems = desk / "problems"
    return run("exam", problems / "exam.yaml", "--roster", problems / roster, "-o", desk, *options, **how)


def read_json(path):
    return json.loads(path.read_bytes())


def words_of(pdf):
    """The text without its spaces, which kerning and line breaks disturb."""
    pages = pypdf.PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf).pages
    return "".join("".join(page.extract_text() for page in pages).split())


def missing_marks(pdf, names):
    words = words_of(pdf)
    return [name for name in names.split() if f"Our{name}" not in words]


def draws(path):
    record = read_json(path)
    return record["seed"], {
        key: (paper["name"], paper["folder"], {name: q["values"] for name, q in paper["questions"].items()})
        for key, paper in record["students"].items()
    }


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def write_templates(folder, files):
    for name, text in files.items():
        path = folder / f"{name}.tex.j2"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return folder
