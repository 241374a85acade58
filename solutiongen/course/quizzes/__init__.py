"""Quizzes: pools of variants that Moodle or Canvas imports and marks."""
