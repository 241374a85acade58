from solutiongen.course.assignment import read_assignment
from solutiongen.course.exams.exam import numbered_students
from solutiongen.course.exams.planning import plan_exam


def test_a_problem_listed_twice_gives_a_student_two_sets_of_numbers(desk):
    beam = "beam: {spans: [4], supports: [pin, roller]}\nloads: [{member: AB, udl: w}]"
    desk.write("beam.yaml", "parameters: {w: [2, 3, 4]}\n" + beam)
    assignment = read_assignment(desk.write("quiz.yaml", "problems: [beam.yaml, beam.yaml]"))
    for seed in range(12):
        plan = plan_exam(assignment, numbered_students(2), str(seed), None, None, False)
        for paper in plan.record.students.values():
            first, second = paper.questions.values()
            assert first.values != second.values


def test_examining_draws_ahead_changes_nobodys_numbers(desk, monkeypatch):
    beam = "beam: {spans: [L, 4], supports: [pin, roller, roller]}\nloads: [{member: AB, udl: w}]"
    ranges = "parameters: {w: {from: 2, to: 12, step: 1}, L: [3, 4, 5, 6]}\nrequire: [R_A > 6]\n"
    desk.write("beam.yaml", ranges + beam)
    assignment = read_assignment(desk.write("quiz.yaml", "problems: [beam.yaml]"))
    in_turn = plan_exam(assignment, numbered_students(20), "7", None, None, False)
    monkeypatch.setattr("solutiongen.course.exams.draws._FEWEST_TO_SHARE", 1)
    monkeypatch.setattr("solutiongen.course.exams.draws._STUDENTS_IN_A_JOB", 8)
    assert plan_exam(assignment, numbered_students(20), "7", None, None, False) == in_turn
