import csv
import json
import random
import subprocess
import sys
from itertools import combinations

import numpy as np
import pytest

import solutiongen
from solutiongen import InputError
from solutiongen.methods.classification.rigid_parts import Assembling
from solutiongen.model.classification import classify
from tests.support.calculator import slips_in
from tests.support.cases import cases, result_of, solved, solved_text, truth_of

ASK = "\nfind: [classification]"
PORTAL = "joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\nmembers: [AB, BC, CD]\n"
TRIANGLE = "joints: {A: [0, 0], B: [8, 0], C: [4, 3]}\nbars: [AB, BC, CA]\n"


def words(text):
    return " ".join(solved_text(text + ASK).to_tex().split())


@pytest.mark.parametrize("name", cases("classification"))
def test_the_reference_cases(name):
    result = solved(name).to_dict()
    assert {f"classification.{key}": value for key, value in result["classification"].items()} == truth_of(
        name
    )["facts"]
    assert not slips_in(result["steps"])


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("beam: {spans: [4, 4], supports: [roller, roller, roller]}", "all parallel"),
        (TRIANGLE + "supports: {A: pin, B: side-roller}", "all pass through A"),
        (
            TRIANGLE + "supports: {A: {angle: -45 deg}, B: {angle: 45 deg}, C: roller}",
            "pass through the point ($4$,~$4$)",
        ),
        ("beam: {spans: [4, 4], supports: [pin, free, pin]}\nhinges: [B]", "A, B and C lie in one line"),
        ("beam: {spans: [4, 4], supports: [fixed, roller, free]}\nhinges: [B]", "pass through B"),
        (PORTAL + "supports: {A: pin, D: pin}\nhinges: [B, C]", "parallel forces, as those along AB and CD"),
        (
            "joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}\nbars: [AB, BC, CD, DA]\n"
            "supports: {A: pin, B: pin}",
            "panel ABCD has four hinged corners",
        ),
        (
            "joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}\nbars: [AB, BC, AD, DC]\n"
            "supports: {A: pin, C: pin}",
            "Joint B is held only by AB and BC, all in one line",
        ),
    ],
)
def test_a_mechanism_is_an_answer_with_its_cause(text, reason):
    page = words(text)
    assert reason in page
    assert r"\textbf{unstable}" in page


@pytest.mark.parametrize(
    ("text", "degree", "reason"),
    [
        (PORTAL + "supports: {A: pin, D: pin}\nhinges: [C]", 0, "The three hinges are not in a line"),
        (PORTAL + "supports: {A: fixed, D: fixed}\nbars: [AC]", 4, "the support at A, which alone"),
        (TRIANGLE + "supports: {A: fixed, B: {spring: 5}}", 0, "no reaction moment is counted"),
        (
            "joints: {A: [0, 0], B: [12, 0], C: [6, 9], D: [4, 2], E: [9, 2], F: [6, 5]}\n"
            "bars: [AB, BC, CA, DE, EF, FD, AD, BE, CF]\nsupports: {A: pin, B: roller}",
            0,
            "by AD, BE and CF. These forces are not all parallel",
        ),
        ("symbols: [L]\nbeam: {spans: [L, 2L], supports: [fixed, free, pin]}\nhinges: [B]", 1, "hinge at B"),
    ],
)
def test_a_stable_structure_is_built_up_from_rigid_parts(text, degree, reason):
    assert result_of(text + ASK)["classification"] == {"stable": True, "degree": degree}
    assert reason in words(text)


def test_every_result_is_classified_under_general_loading():
    result = result_of("beam: {spans: [6], supports: [fixed, fixed]}\nloads: [{udl: 5}]")
    assert result["classification"] == {"stable": True, "degree": 3}
    result = result_of("beam: {spans: [6], supports: [roller, roller]}\nloads: [{udl: 5}]")
    assert result["classification"] == {"stable": False, "degree": None}


def test_it_opens_the_working_of_what_else_is_asked():
    text = "beam: {spans: [6], supports: [fixed, roller]}\nloads: [{udl: 8}]\n"
    result = result_of(text + "parts: [{find: [classification], marks: 2}, {find: [R_B], marks: 6}]")
    sections = [step["topic"] for step in result["steps"] if step.get("level") == 1]
    assert sections[:3] == ["problem", "count", "arrangement"]
    assert float(result["reactions"]["B"]["y"]["worked"]) == 3 * 8 * 6 / 8


def test_a_mechanism_is_still_a_fault_where_forces_are_asked():
    with pytest.raises(InputError, match="mechanism"):
        solved_text(
            "beam: {spans: [6], supports: [pin, free]}\nloads: [{udl: 8}]\nfind: [classification, R_A]"
        )


def on_a_grid(seed):
    """Few enough places that lines are often parallel or concurrent."""
    rng = random.Random(seed)
    places = rng.sample([(x, y) for x in range(3) for y in range(3)], rng.randint(3, 6))
    joints = dict(zip("ABCDEF", places, strict=False))
    clear = [
        a + b for a, b in combinations(joints, 2) if any((joints[a][n] + joints[b][n]) % 2 for n in (0, 1))
    ]
    links = rng.sample(clear, min(len(clear), rng.randint(len(joints) - 1, 2 * len(joints) - 2)))
    members = [link for link in links if rng.random() < (0, 0.5, 1)[seed % 3]]
    kinds = ["pin", "pin", "roller", "roller", "side-roller", "fixed", "guided"]
    return {
        "joints": joints,
        "members": members,
        "bars": [link for link in links if link not in members],
        "hinges": [end for member in members for end in (member, member[::-1]) if rng.random() < 0.4],
        "supports": {name: rng.choice(kinds) for name in rng.sample(list(joints), rng.randint(1, 3))},
        "find": ["classification"],
    }


def by_rank(problem):
    """Stability and degree from the rank of the matrix that gives each strain from the movements."""
    rows = []
    for link in problem["members"] + problem["bars"]:
        dx, dy = np.subtract(*(problem["joints"][name] for name in link[::-1]))
        a, b = link
        rows.append({a + "x": -dx, a + "y": -dy, b + "x": dx, b + "y": dy})
        for end in (link, link[::-1]) if link in problem["members"] else ():
            if end not in problem["hinges"]:
                rows.append(
                    {a + "x": -dy, a + "y": dx, b + "x": dy, b + "y": -dx, end[0] + "r": dx**2 + dy**2}
                )
    columns = sorted({key for row in rows for key in row})
    holds = {"pin": "xy", "roller": "y", "side-roller": "x", "fixed": "xyr", "guided": "xr"}
    for name, kind in problem["supports"].items():
        rows += [{name + part: 1} for part in holds[kind] if name + part in columns]
    rank = np.linalg.matrix_rank([[row.get(column, 0) for column in columns] for row in rows])
    return {"stable": rank == len(columns), "degree": len(rows) - rank if rank == len(columns) else None}


def test_random_structures_are_classified_as_their_rank_says():
    verdicts = []
    for problem in map(on_a_grid, range(150)):
        try:
            loaded = solutiongen.loads(json.dumps(problem))
        except InputError:
            continue
        result, structure = solutiongen.solve(loaded).to_dict(), loaded._model.structure
        assert result["classification"] == by_rank(problem), problem
        # The argument from rigid parts must never prove a mechanism stable.
        assert classify(structure).stable or Assembling(structure).notes[-1].topic == "checked_by_equations"
        verdicts.append(result["classification"]["stable"])
    assert min(verdicts.count(True), verdicts.count(False)) > 20


def test_variants_of_an_exam_question_may_share_a_verdict(tmp_path):
    (tmp_path / "arch.yaml").write_text(
        "parameters: {h: [0, 2, 3]}\njoints: {A: [0, 0], B: [4, h], C: [8, 0]}\nmembers: [AB, BC]\n"
        "supports: {A: pin, C: pin}\nhinges: [B]\nrequire: [h < 9]" + ASK
    )
    (tmp_path / "set.yaml").write_text("problems: [{file: arch.yaml, marks: 5, method: slope-deflection}]")
    command = ["exam", str(tmp_path / "set.yaml"), "--count", "3", "-o", str(tmp_path / "out")]
    subprocess.run([sys.executable, "-m", "solutiongen", *command], check=True, capture_output=True)
    (table,) = (tmp_path / "out").rglob("answers.csv")
    rows = csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines())
    verdicts = {row["Q1 given h"]: (row["Q1 stable"], row["Q1 degree"]) for row in rows}
    assert verdicts == {"0": ("no", ""), "2": ("yes", "0"), "3": ("yes", "0")}
