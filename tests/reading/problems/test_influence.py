"""The key `influence`."""

import pytest

import solutiongen
from solutiongen.reading.problems.problem_file import ProblemFile

BEAM = "beam: {spans: [10, 3], supports: [pin, roller, free]}\n"
PORTAL = (
    "joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\nmembers: [AB, BC, CD]\nsupports: {A: pin, D: %s}\n"
)


def influence_of(text):
    return ProblemFile.from_text(text).build().influence


def test_each_way_to_name_a_line():
    asked = "[R_A, M_BA, M_B, V_BC, {moment: 4}, {shear: BA, at: 6}, {shear: AB, at: [5, 8]}]"
    effects = influence_of(BEAM + f"influence: {{of: {asked}}}").effects
    assert [effect.name for effect in effects] == [
        "R_A",
        "M_BA",
        "M_B",
        "V_BC",
        "M_S1",
        "V_S1",
        "V_S2",
        "V_S3",
    ]


def test_units_parameters_and_one_spacing():
    text = (
        BEAM
        + "parameters: {P: [40, 50]}\ninfluence: {of: R_A, step: 6500 mm, axles: [P, 2P, P], spacing: 150 cm}"
    )
    source = ProblemFile.from_text(text)
    for influence in (
        source.build({"P": "50"}).influence,
        influence_of(source.build_with_text({"P": "50"})[1]),
    ):
        assert (influence.axles, influence.spacing) == ((50, 100, 50), (1.5, 1.5))
        assert influence.places == (0, 6.5, 13)


def test_a_stringer_over_members_is_noticed():
    (notice,) = ProblemFile.from_text(BEAM + "influence: {of: [R_A], path: [A, C]}").build().notices
    assert "stringer" in notice.message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BEAM + "influence: {step: 1}", "does not say which lines"),
        (BEAM + "influence: [R_A]", "write it like"),
        (BEAM + "influence: {of: [R_C]}", "nothing holds C"),
        (BEAM + "influence: {of: [theta_B]}", "is a movement"),
        (BEAM + "influence: {of: [H_A]}", "zero wherever"),
        (BEAM + "influence: {of: [V_B]}", "{shear: AB, at: B}"),
        (BEAM + "influence: {of: [reactions]}", "is not a force"),
        (BEAM + "influence: {of: [R_A, R_A]}", "twice"),
        (BEAM + "influence: {of: [{moment: AB, at: 11}]}", "is off member AB"),
        (BEAM + "influence: {of: [{moment: AZ}]}", "no member `AZ`"),
        (BEAM + "influence: {of: [{at: 1}]}", "one `moment` or one `shear`"),
        (BEAM + "influence: {of: [R_A], path: [A]}", "two joints or more"),
        (BEAM + "influence: {of: [R_A], path: [A, B, A]}", "passes A twice"),
        (BEAM + "influence: {of: [R_A], path: [A, Z]}", "no joint `Z`"),
        (BEAM + "influence: {of: [R_A], step: 0}", "greater than zero"),
        (BEAM + "influence: {of: [R_A], step: 1 mm}", "the limit"),
        (BEAM + "influence: {of: [R_A], step: 20}", "longer than the path"),
        (BEAM + "influence: {of: [R_A], axles: [1, 2]}", "`spacing` takes"),
        (BEAM + "influence: {of: [R_A], axles: [1, 2, 3, 4], spacing: [1, 2]}", "3 distances"),
        (BEAM + "influence: {of: [R_A], spacing: 2}", "list the `axles`"),
        (BEAM + "influence: {of: [R_A], axles: -5}", "negative"),
        (BEAM + "influence: {of: [R_A], udl: 5 kN}", "load per length"),
        (BEAM + "influence: {of: [R_A], axels: 5}", "did you mean `axles`"),
        (BEAM + "influence: {of: [R_A]}\nfind: [R_B]", "no loads"),
        (BEAM + "influence: {of: [R_A]}\nfind: [moving loads]", "no moving loads"),
        (BEAM + "influence: {of: [R_A]}\nparts: [{find: classification}]", "no part asks"),
        (BEAM + "find: [influence lines]", "no influence lines are listed"),
        (BEAM + "hinges: [B]\ninfluence: {of: [R_A]}", "mechanism"),
        (PORTAL % "roller" + "influence: {of: [R_A]}", "needs the joints"),
        (PORTAL % "pin" + "influence: {of: [R_A], path: [B, C]}", "indeterminate to degree 1"),
        (BEAM + "loads: [{udl: 1}]\nmethod: influence-lines", "has no `influence`"),
    ],
)
def test_faults(text, words):
    with pytest.raises(solutiongen.InputError) as caught:
        solutiongen.solve(solutiongen.loads(text))
    (fault,) = caught.value.faults
    assert words in fault.message
    assert fault.line
