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
