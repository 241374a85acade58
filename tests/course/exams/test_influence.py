"""Influence lines in an exam."""

PROBLEM = """\
parameters: {%s}
beam: {spans: [L, 3], supports: [pin, roller, free]}
influence: {of: [{moment: AB, at: 4}], step: s, axles: [P, 60], spacing: 2}
"""


def test_variants_differ_in_their_worst_effects(desk):
    desk.write("beam.yaml", PROBLEM % "L: [8, 10], P: [20, 40], s: [1, 2]")
    desk.run("exam", "--count", 4, "--seed", "s")
    rows = desk.rows()
    assert len({row["Q1 M_S_max (kN*m)"] for row in rows}) == 4
    for row in rows:
        span, light = float(row["Q1 given L"]), float(row["Q1 given P"])
        assert float(row["Q1 y_max of M_S (m)"]) == 4 * (span - 4) / span
        assert float(row["Q1 M_S_max (kN*m)"]) == round(4 * (60 * (span - 4) + light * (span - 6)) / span, 6)


def test_another_step_is_no_other_variant(desk):
    desk.write("beam.yaml", PROBLEM % "L: 8, P: [20, 40], s: [1, 2]")
    desk.run("exam", "--count", 3, "--seed", "s", status=2)
