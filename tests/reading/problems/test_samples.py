import pytest


def test_letters_take_sizes_that_suit_their_roles(beam, build):
    problem = build(beam("{member: AB, point: P, at: a}", spans="[L, L]", extra="symbols: [a, L, P, unused]"))
    assert problem.alphabet.samples == {"a": 2, "L": 6, "P": 20}


def test_what_the_problem_implies_is_no_guess(beam, build):
    problem = build(beam("{member: BA, udl: 1, from: a, to: b}", spans="[L, L]", extra="symbols: [a, b, L]"))
    a, b, span = map(problem.alphabet.letter, "abL")
    assert a < b < span
    assert problem.alphabet.guesses == 0


@pytest.mark.parametrize(
    ("spans", "at"), [("[L, L]", "3a"), ("[L, a]", "25"), ("[a - L, L]", "L"), ("[L/10, 1]", "a + 1")]
)
def test_other_samples_are_tried_until_the_load_is_well_inside(beam, build, spans, at):
    (load,) = build(beam(f"{{member: AB, point: 1, at: {at}}}", spans=spans, extra="symbols: [a, L]")).loads
    assert 0.001 < float(load.at) / float(load.member.length) < 0.999


def test_a_load_that_no_sample_fits_is_refused_in_letters(beam, faults):
    (fault,) = faults(beam("{member: AB, point: 1, at: 2L}", spans="[L, L]", extra="symbols: [L]"))
    assert "`at: 2*L` is off member AB" in fault


def test_greek_letters_are_spelt_out(beam, build):
    problem = build(beam("{joint: B, settlement: Δ}", extra="symbols: [Δ, EI]"))
    assert list(problem.alphabet.samples) == ["Delta", "EI"]


@pytest.mark.parametrize("name", ["x", "lambda", "sqrt"])
def test_a_reserved_name_is_one_fault(beam, faults, name):
    (fault,) = faults(beam(f"{{joint: B, point: {name}}}", extra=f"symbols: [{name}]"))
    assert "reserved" in fault
