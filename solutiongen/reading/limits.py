"""The most that an input may hold. Each is far above real use and refuses before the work is done."""

FILE_BYTES = 1_000_000
ROSTER_BYTES = 5_000_000  # a gradebook export has a column per assignment
WORKBOOK_BYTES = 50_000_000  # once unpacked
TABLE_LINES = 100_000
NESTING = 20
NODES = 30_000  # keys and values, counted again wherever an alias repeats them
FAULTS = 100

MEMBERS = 100
LOADS = 500
SECTIONS = 100
SYMBOLS = 12
PARAMETERS = 100
PARAMETER_CHAIN = 8  # parameters defined through one another
CHOICES = 1_000
OPTIONS = 1_000_000  # in a range
CONDITIONS = 100
PROBLEMS = 100
MARKS = 1_000
STUDENTS = 5_000
COLUMNS = 2_000
ID_CHARACTERS = 80
NAME_CHARACTERS = 200
TITLE_CHARACTERS = 300
TEXT_CHARACTERS = 10_000

VALUE_CHARACTERS = 300
VALUE_TOKENS = 60
BRACKETS = 10
EXPONENT = 100
NUMBER_BITS = 2_000
MAGNITUDE = 24  # values lie between 1e-24 and 1e24, so that their products stay within floats
SLENDERNESS = 10**6  # the structure's extent over its shortest member
DEGREE = 8  # in x, and in the letters
ROOTS = 4  # different square roots of letters
TERMS = 24  # above and below the line together
OPERATIONS = 100_000  # in all the values of one file
LETTER_OPERATIONS = 20_000  # weighted by the terms on each side
ASKED = 400
INFLUENCE_LINES = 12
PATH_LEGS = 30
ORDINATES = 200
AXLES = 12
