import unicodedata

import pytest

from solutiongen.reading.maths.parser import parse_maths
from solutiongen.rendering.html.layout import Layout
from solutiongen.rendering.html.mathml import PHONE_LINE, MathML
from solutiongen.rendering.html.prose import Prose, plain
from solutiongen.rendering.latex.escaping import escape
from solutiongen.rendering.templates import templates_in
from tests.support.markup import parsed, rows_of, text_of


@pytest.mark.parametrize(
    ("latex", "html"),
    [
        (r"\emph{Signs.} A \textbf{b}", "<p><em>Signs.</em> A <strong>b</strong></p>"),
        ("one\\par two\n\nthree", "<p>one</p><p>two</p><p>three</p>"),
        (r"{\small a\par b} c", "<p><small>a</small></p><p><small>b</small> c</p>"),
        ("5\\,\\% of A~B % a comment\n--- ``so''", "<p>5\u202f% of A\u00a0B — “so”</p>"),
        (r"Th\'eor\`eme de Clapeyron, fa\c{c}ade", "<p>Théorème de Clapeyron, façade</p>"),
        (r"\vskip3pt plus 1pt\penalty5000 \addvspace{2pt}\hbox to2.4em{a\hss}", "<p>a</p>"),
        (r"kN$\cdot$m$^{2}$", "<p>kN·m²</p>"),
    ],
)
def test_text(latex, html):
    prose = Prose()
    assert (prose.blocks(latex), prose.unknown) == (html, {})


@pytest.mark.parametrize(
    ("latex", "mathml"),
    [
        (r"\frac{a}{12.5}", "<mfrac><mi>a</mi><mn>12.5</mn></mfrac>"),
        (r"\frac34", "<mfrac><mn>3</mn><mn>4</mn></mfrac>"),
        (r"x^23", "<msup><mi>x</mi><mn>2</mn></msup><mn>3</mn>"),
        (
            r"M^{\mathrm{F}}_A",
            '<msubsup><mi>M</mi><mi>A</mi><mi mathvariant="normal">F</mi></msubsup>',
        ),
        (r"\sqrt[3]{\theta}", "<mroot><mi>θ</mi><mn>3</mn></mroot>"),
        (r"\Delta < 0", '<mi mathvariant="normal">Δ</mi><mo form="infix">&lt;</mo><mn>0</mn>'),
        (r"-a-b", '<mo lspace="0" rspace="0">−</mo><mi>a</mi><mo form="infix">−</mo><mi>b</mi>'),
        (r"\mbox{a < b}", "<mtext>a&#160;&lt;&#160;b</mtext>"),
    ],
)
def test_maths(latex, mathml):
    assert Prose().inline(f"${latex}$") == f"<math>{mathml}</math>"


def test_a_matrix_is_a_table_between_brackets():
    root = parsed(Prose().blocks(r"\[\left[\begin{array}{rr}4 & -2\\ -2 & \frac12\\\end{array}\right]\]"))
    assert [[text_of(cell) for cell in row] for row in root.iter("mtr")] == [["4", "−2"], ["−2", "12"]]
    assert [part.tag for part in root.find(".//math/mrow")] == ["mo", "mtable", "mo"]


def test_a_long_line_is_cut_before_its_signs_and_loses_nothing():
    latex = "M = " + " - ".join(rf"{n}.125 \times (-{n})" for n in range(1, 9)) + " = 3"
    pieces = [text_of(math) for math in parsed(MathML(plain)(parse_maths(latex))).iter("math")]
    assert "".join(pieces) == latex.replace(r"\times", "×").replace("-", "−").replace(" ", "")
    assert [piece[0] for piece in pieces] == ["M", "=", *"−" * 7, "="]
    assert max(map(len, pieces)) < PHONE_LINE


def test_what_was_escaped_for_tex_comes_back():
    typed = (
        r"""<b>&amp;</b> $5 #1 a_b {x} \def ~ ^ 50% -- ,, '' "q" [1] `r`"""
        """ Łódź Nguyễn Ħal ά Δθ × m² 梁 مرحبا"""
    )
    assert plain(escape(typed)) == typed
    assert text_of(parsed(Prose().inline(escape(typed)))) == typed


def test_every_latin_and_greek_letter_comes_back():
    letters = [
        chr(code)
        for code in (*range(0xC0, 0x149), *range(0x14A, 0x250), *range(0x391, 0x3CF), *range(0x1E00, 0x1F00))
    ]
    for letter in filter(str.isalpha, set(letters) - {"ΰ"}):  # TeX is given only one of its two accents
        assert unicodedata.normalize("NFKC", plain(escape(letter))) == unicodedata.normalize("NFKC", letter)


def test_plain_text_spells_mathematics_on_the_line():
    assert plain(r"$M_{AB} = \frac{wL^2}{12}$, \emph{hogging}") == "M_AB = (wL²)/12, hogging"


def test_outside_the_subset_the_words_are_kept():
    prose = Prose()
    html = prose.blocks(r"\fbox{Mind} the $\overbrace{a<b}$ {gap $x")
    assert html == r"<p>Mind the <code>\overbrace{a&lt;b}</code> gap x</p>"
    assert list(prose.unknown) == [r"\fbox", r"\overbrace", "a { with no }", "a missing $"]


def test_tabulars_and_lists():
    layout = Layout(templates_in())
    root = parsed(
        layout.document(
            r"\begin{tabular}{lrr}\sgrule & \multicolumn{2}{c}{Ends}\\ Case & A & B\\ \sgthinrule "
            r"Fixed & 4 & 2\\[2pt] Pinned & 3 & 0\\ \sgrule\end{tabular}"
            r"\ntsteps\ntitem{a}\ntitem{b}\ntsteps\ntitem{c}\begin{itemize}\item d \item e\end{itemize}"
        )
    )
    assert rows_of(root.find(".//thead")) == [["", "Ends"], ["Case", "A", "B"]]
    assert rows_of(root.find(".//tbody")) == [["Fixed", "4", "2"], ["Pinned", "3", "0"]]
    assert [cell.get("scope") for cell in root.iter("th")] == ["col"] * 4 + ["row"] * 2
    assert [list(map(text_of, items)) for items in root[1:]] == [["a", "b"], ["c"], ["d", "e"]]
    assert not layout.unknown
