"""The record of an exam that has been written: its seed and every student's draws, as JSON."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from solutiongen.course.file_names import is_plain
from solutiongen.reading.report import refusal

FILE_NAME = "record.json"
FORMAT = 1
_MEND = "restore it from a copy, or use --force to draw every paper afresh"
Kind = TypeVar("Kind")


@dataclass(frozen=True)
class Drawn:
    values: dict[str, str]
    statement: str  # a digest that changes if the question does, and not with the generated sentences


@dataclass(frozen=True)
class Paper:
    name: str
    folder: str
    questions: dict[str, Drawn]


@dataclass(frozen=True)
class Record:
    seed: str
    cover: dict[str, str]  # what every paper shares
    students: dict[str, Paper]  # by ID
    # By question, the `tolerance` and any `scheme`, as exact text. No paper depends on them.
    tolerances: dict[str, str] = field(default_factory=dict)
    schemes: dict[str, dict[str, str]] = field(default_factory=dict)

    def text(self) -> str:
        return json.dumps({"format": FORMAT, **asdict(self)}, indent=1, ensure_ascii=False) + "\n"


def read_record(path: Path) -> Record | None:
    """None if there is none."""
    try:
        data = json.loads(path.read_bytes())
        version = _typed(data["format"], int)
        if version > FORMAT:
            cause = f"this record has format {version}, and this version of solutiongen reads format {FORMAT}"
            raise refusal(str(path), 1, f"{cause}; upgrade solutiongen")
        students = {key: _paper(paper) for key, paper in _typed(data["students"], dict).items()}
        if version < 1 or len({paper.folder.lower() for paper in students.values()}) < len(students):
            raise ValueError
        schemes = {name: _texts(own) for name, own in _typed(data.get("schemes", {}), dict).items()}
        tolerances = _texts(data.get("tolerances", {}))
        return Record(_typed(data["seed"], str), _texts(data["cover"]), students, tolerances, schemes)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise refusal(str(path), None, f"the record cannot be read ({error.strerror}); {_MEND}") from None
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        line = error.lineno if isinstance(error, json.JSONDecodeError) else 1
        raise refusal(str(path), line, f"the record of the draws is damaged; {_MEND}") from None


def _paper(data: Any) -> Paper:
    questions = {
        name: Drawn(_texts(drawn["values"]), _typed(drawn["statement"], str))
        for name, drawn in _typed(data["questions"], dict).items()
    }
    # These become paths.
    if not all(map(is_plain, [data["folder"], *questions])):
        raise ValueError
    return Paper(_typed(data["name"], str), data["folder"], questions)


def _texts(data: Any) -> dict[str, str]:
    return {key: _typed(value, str) for key, value in _typed(data, dict).items()}


def _typed(value: Any, kind: type[Kind]) -> Kind:
    if type(value) is not kind:
        raise TypeError
    return value
