import random

import pytest
from click.testing import CliRunner

import solutiongen
from solutiongen.cli.main import commands
from solutiongen.reading.maths.symbols import ACCENTS, FONTS, SYMBOLS
from solutiongen.reading.maths.typed import maths_in
from solutiongen.rendering.latex.engine import compile_tex
from solutiongen.rendering.latex.escaping import escape
from solutiongen.rendering.latex.typed_maths import prose
from solutiongen.rendering.templates import Latex, templates_in
from tests.support.markup import parsed, text_of

BEAM = "beam: {spans: [4, 5], supports: [fixed, roller, pin]}\nloads: [{member: AB, udl: 3}]\n"


def loaded(text, more=""):
    return solutiongen.loads(f"text: '{text}'\n{more}{BEAM}")


@pytest.mark.parametrize(
    ("typed", "latex"),
    [
        (r"Find $M_{AB}$.", "Find $M_{A B}$."),
        (r"$\theta_B$ and $x$", r"$\theta_{B}$ and $x$"),
        (r"$\dfrac{wL^2}{12}$", r"$\frac{w L^{2}}{12}$"),
        (r"$2\times\sqrt3$", r"$2 \times \sqrt{3}$"),
        (r"$ θ² ≤ 1 $", r"$\theta^{2} \le 1$"),
        (r"$$a = b$$", "$a = b$"),
        (r"30$^\circ$", r"30${}^{\circ}$"),
        (r"$w = 12 kN/m$", r"$w = {12 \, \mathrm{k N / m}}$"),
        (r"$I = 50e6 mm^4$", r"$I = {50 \times 10^{6} \, \mathrm{m m^{4}{}}}$"),
        (r"$M_\text{5% #1}$", r"$M_{\textnormal{5\% \#1}}$"),
        (r"It costs $5, and $x$ is free", r"It costs \$5, and $x$ is free"),
    ],
)
def test_maths_is_printed_from_its_tree(typed, latex):
    assert prose(typed) == latex
    assert not loaded(typed).notices


@pytest.mark.parametrize(
    "typed",
    [
        "It costs $5 and $6",
        "$5-$6 a metre",
        "5$ or 6$",
        "US$40 per m, A$60",
        "in $/m or $/ft",
        "the price ($) and the tax ($)",
        "$",
        r"saved in C:\notes",
    ],
)
def test_money_stays_text(typed):
    assert prose(typed) == escape(typed)
    assert not loaded(typed).notices


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (r"$\mycommand{a}$", r"because of \mycommand"),
        (r"$\frac{a}{b$", "a { with no }"),
        (r"$x_1_2$", "a second _"),
        (r"$x^$", "^ with nothing after it"),
        (r"$\begin{array}{c}a\end{array}$", r"because of \begin"),
        (r"$\text{\bfseries a}$", r"\bfseries inside \text"),
        ("$x_" + "{" * 30 + "a" + "}" * 30 + "$", "deep nesting"),
        (r"Find \theta at B", "put a $ close against each end"),
        (r"Find $M_B at B", "put a $ close against each end"),
        (r"Find \(x\)", "put a $ close against each end"),
    ],
)
def test_anything_else_prints_as_typed_with_a_notice(typed, cause):
    assert prose(typed) == escape(typed)
    (notice,) = loaded(typed).notices
    assert notice.startswith("<text>:1: ")
    assert cause in notice


def test_the_braces_of_maths_are_not_parameters():
    problem = loaded(r"$\frac{P}{2} + M_{P} + \sqrt[3]{x} = 2\times{P}$ for {P}", "parameters: {P: 40}\n")
    assert problem._model.text == r"$\frac{P}{2} + M_{P} + \sqrt[3]{x} = 2\times40$ for 40"


def test_a_long_title_is_not_cut_inside_its_maths():
    assert prose("a" * 10 + r" $\alpha + \beta + \gamma$", most=20) == "a" * 10 + r" \dots{}"


def test_every_place_for_a_users_words_has_it(tmp_path):
    parts = "parts: [{find: [R_B], text: 'Find $\\gamma$ and $\\odd$.'}]\n"
    (tmp_path / "one.yaml").write_text(f"title: Angle $\\alpha$\ntext: Take $\\beta$.\n{parts}{BEAM}")
    (tmp_path / "set.yaml").write_text(
        "title: $\\psi$\ninstructions: $\\mu$, $\\odd$\nproblems: [one.yaml]\n"
    )
    result = CliRunner().invoke(
        commands, ["sheet", str(tmp_path / "set.yaml"), "--html", "-o", str(tmp_path)]
    )
    main = parsed((tmp_path / "set-questions.html").read_text(encoding="utf-8")).find(".//main")
    assert set("ψμαβγ") <= set(map(text_of, main.iter("math")))
    assert text_of(main).count(r"$\odd$") == 2
    assert [line.split(": ")[0][-10:] for line in result.stderr.splitlines()] == ["set.yaml:2", "one.yaml:3"]
    assert "set.yaml:2" in CliRunner().invoke(commands, ["check", str(tmp_path / "set.yaml")]).stderr


def test_whatever_is_accepted_tex_can_set():
    draw = random.Random(10)
    grammar = [
        *"{}{}^_^_'²₁°ab12 ",
        r"\frac",
        r"\sqrt",
        r"\left(",
        r"\right]",
        r"\Bigl[",
        r"\rm ",
        r"\text{é}",
    ]
    grammar += [f"\\{name} " for name in (*ACCENTS, *FONTS[:2], "displaystyle", "degree", "sum", "sin")]
    tries = ["".join(draw.choices(grammar, k=draw.randint(2, 7))) for _ in range(6000)]
    texts = [f"${inside}_a$" for inside in (*tries, *(f"a{symbol} b" for symbol in SYMBOLS))]
    accepted = [text for text in texts if any(span.maths for span in maths_in(text))]
    assert len(accepted) > 800
    body = Latex("\\par\n".join(map(prose, accepted)))
    tex = templates_in().render("solution.tex.j2", title=r"$\alpha$", methods=[], paper="a4", body=body)
    assert compile_tex(str(tex), None, None).pdf.startswith(b"%PDF")


@pytest.mark.parametrize("typed", [r"$\theta$", r"$2\times3$", r"$\frac12$", r"$\alpha$", r"$\sqrt2$"])
def test_maths_in_double_quotes_is_sent_to_single_ones(typed):
    try:
        messages = solutiongen.loads(f'text: "Find {typed}"\n{BEAM}').notices
    except solutiongen.InputError as error:
        messages = [str(error)]
    assert any("single quotes" in message for message in messages)
