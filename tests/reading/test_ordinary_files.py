import json

import pytest
import yaml

from solutiongen.model.faults import InputError
from solutiongen.reading.problems.problem_file import ProblemFile

CLEAN = """\
title: 'Café: two spans'
beam:
  spans: [6, 4]
  supports: [fixed, roller, pin]
EI: 20e3 kN*m^2
loads:
  - {member: AB, udl: 5}
  - {member: BC, couple: -12, direction: anticlockwise}
"""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings(tmp_path, build, content, encoding, line_end):
    path = tmp_path / "poutre à deux travées.yaml"
    path.write_bytes(CLEAN.replace("\n", line_end).encode(encoding))
    assert content(ProblemFile.open(path).build()) == content(build(CLEAN))


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.replace("Café", "Балка").encode("cp1251"),
        CLEAN.encode().replace(b"two", b"tw\xf6"),
    ],
)
def test_bytes_that_would_be_garbled_are_refused(tmp_path, data):
    (tmp_path / "p.yaml").write_bytes(data)
    with pytest.raises(InputError, match=r"p\.yaml:1: .*save it as"):
        ProblemFile.open(tmp_path / "p.yaml")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("loads:\n", "LOADS:\t\n\n  -\n\t\n"),
        ("fixed, roller, pin", "Encastré, ROLLER, pinned,"),
        ("anticlockwise", "Counter-Clockwise"),
        ("-12", "−12 kN·m"),
        ("20e3 kN*m^2", "20×10³ kNm²"),
        (" ", "\N{NO-BREAK SPACE}"),
        ("'Café: two spans'", "“Café: two spans”"),
        ("member: AB", "member: “ab”"),
        ("udl: 5", "udl:5"),
        ("udl: 5", "udl:\t5"),
        ("spans: [6, 4]", "spans:[6,4]"),
        ("[6, 4]", "6, 4"),
        ("  - {", "  – {"),
        ("{member: AB, udl: 5}", "{<<: {member: AB, udl: 1}, udl: 5}"),
        (CLEAN, f"---\n{CLEAN}hinges:\n---\n"),
        (CLEAN, f"```yaml\n{CLEAN}```\n"),
        (CLEAN, json.dumps(yaml.safe_load(CLEAN))),
        (CLEAN, json.dumps(yaml.safe_load(CLEAN), indent="\t")),
    ],
)
def test_ordinary_typing_reads_as_the_clean_file(build, content, old, new):
    assert content(build(CLEAN.replace(old, new))) == content(build(CLEAN))


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("  spans", "\tspans", 3, "tab"),
        ("  supports", "    supports", 4, "indentation"),
        ("[6, 4]", "[6, 4", 3, "closing `]`"),
        ("udl: 5}", "udl: 5", 7, "closing `}`"),
        ("EI: 20e3", "EI:20e3", 5, "space after"),
        ("EI: 20e3", "EI 20e3", 5, "colon"),
        ("spans'", "spans", 1, "never closed"),
        ("udl: 5", "udl: !!python/object 5", 7, "tags"),
        ("udl: 5", "udl: \a", 7, "control character"),
        ("loads:", "---\nloads:", 7, "second document"),
    ],
)
def test_broken_yaml_is_explained(faults, old, new, line, words):
    (fault,) = faults(CLEAN.replace(old, new))
    assert fault.startswith(f"{line}:")
    assert words in fault


def test_titles_stay_text(build):
    assert build(CLEAN.replace("'Café: two spans'", r"50% & \input{x} no")).title == r"50% & \input{x} no"
