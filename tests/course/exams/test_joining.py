"""Cutting PDFs as other engines write them, checked by a second library."""

import io

import pikepdf
import pytest

from solutiongen.course.exams.joining import CutPdf
from solutiongen.rendering.latex.engine import compile_tex

LOOKS_LIKE_A_REFERENCE = "see (part (b)) 2 0 R"
CONTENT = b"% 3 0 R endobj ( \n0 0 m 9 9 l S % page "


def three_pages(object_streams):
    """The size of the page and its font are inherited, but the last page has a size of its own."""
    pdf = pikepdf.new()
    for number in range(3):
        page = pdf.add_blank_page()
        page.Contents = pdf.make_stream(CONTENT + b"%d" % number)
        note = pikepdf.Dictionary(Subtype=pikepdf.Name.Text, Contents=LOOKS_LIKE_A_REFERENCE, P=page.obj)
        page.Annots = [pdf.make_indirect(note)]
        del page.obj["/MediaBox"], page.obj["/Resources"]
    font = pdf.make_indirect(pikepdf.Dictionary(BaseFont=pikepdf.Name.Courier))
    pdf.Root.Pages.MediaBox = [0, 0, 200, 300]
    pdf.Root.Pages.Resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(F1=font))
    pdf.Root.Pages.Kids[2].MediaBox = [0, 0, 50, 60]
    pdf.save(saved := io.BytesIO(), object_stream_mode=object_streams, compress_streams=False)
    return saved.getvalue()


@pytest.mark.parametrize("mode", [pikepdf.ObjectStreamMode.generate, pikepdf.ObjectStreamMode.disable])
def test_cut_pages_keep_what_they_hold_and_what_they_inherit(mode, tmp_path):
    CutPdf.of(three_pages(mode)).write([1, 2], tmp_path / "part.pdf", "Part")
    with pikepdf.open(tmp_path / "part.pdf", attempt_recovery=False) as part:
        assert [page.Contents.read_bytes() for page in part.pages] == [CONTENT + b"1", CONTENT + b"2"]
        assert [list(page.MediaBox) for page in part.pages] == [[0, 0, 200, 300], [0, 0, 50, 60]]
        for page in part.pages:
            assert page.Resources.Font.F1.BaseFont == "/Courier"
            assert str(page.Annots[0].Contents) == LOOKS_LIKE_A_REFERENCE
            assert page.Annots[0].P.objgen == page.obj.objgen
    assert CONTENT + b"0" not in (tmp_path / "part.pdf").read_bytes()


def test_the_built_in_tex_is_read_as_a_pdf_library_reads_it():
    """Forty pages make a tree of three levels."""
    settings = r"\pdfobjcompresslevel=0 \pdfcatalog{/Lang(en-GB)}"
    body = r"\thispagestyle{empty}\null\newpage " * 40
    pdf = compile_tex(
        rf"\documentclass{{article}}{settings}\begin{{document}}{body}\end{{document}}", None
    ).pdf
    cut = CutPdf.of(pdf, built_in=True)
    assert (len(cut.pages), cut.language) == (40, "en-GB")
    assert cut == CutPdf.of(pdf)
