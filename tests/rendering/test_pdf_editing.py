"""What we do to finished PDFs, read back by pypdf and pdfium."""

from io import BytesIO

import pypdf
import pypdfium2
import pytest
from pypdf.generic import NameObject, NumberObject
from support import need_program, pdf_pages

from apsides.rendering.pdf import latex_pdf, typst_pdf
from apsides.rendering.pdf_editing.joining import double_sided
from apsides.rendering.pdf_editing.objects import PdfFile
from apsides.rendering.pdf_editing.pages import add_blank_page, as_forms, pages_of
from apsides.rendering.pdf_editing.syntax import Reference, ValueReader, written

SMALL_PAGE = "#set page(width: 200pt, height: 100pt, margin: 10pt, fill: none)\n"
SQUARE = "0 g 180 0 20 20 re f"  # in the lower right corner


def document(*pages, date="none"):
    return typst_pdf(f"#set document(date: {date})\n{SMALL_PAGE}" + "\n#pagebreak()\n".join(pages))


def strictly_read(pdf):
    return pypdf.PdfReader(BytesIO(pdf), strict=True)


def rewritten(writer):
    file = BytesIO()
    writer.write(file)
    return file.getvalue()


def words(pdf):
    return [page.split() for page in pdf_pages(pdf)]


def drawn_over(pdf):
    """With a blank page more, and on every page a square and its number."""
    file = PdfFile(pdf)
    pages = pages_of(file)
    pages.append(add_blank_page(like=pages[0]))
    overlay = PdfFile(document(*(f"#v(1fr) over{number}" for number in range(len(pages)))))
    for page, form in zip(pages, as_forms(overlay, file), strict=True):
        page.draw_over(SQUARE, form)
    return file.to_bytes()


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("<</A/B/C 12 0 R/D[1 -2.5 .5]>>", {"/A": "/B", "/C": Reference(12), "/D": ["1", "-2.5", ".5"]}),
        ("[1 2 0 R 3[]<</A<4F>>>null]", ["1", Reference(2), "3", [], {"/A": "<4F>"}, "null"]),
        (r"[(a (b) \) 1 0 R >>\\)()]", [r"(a (b) \) 1 0 R >>\\)", "()"]),
        ("<< /A\r\n true /B / >>", {"/A": "true", "/B": "/"}),
    ],
)
def test_values_are_read_and_written_back(text, value):
    assert ValueReader(text).next_value() == value
    assert ValueReader(written(value)).next_value() == value


@pytest.mark.parametrize("text", ["<</A 1", "(never (closed)", "<</A>>"])
def test_a_value_that_is_cut_short_is_an_error(text):
    with pytest.raises(ValueError, match=r"PDF|shorter"):
        ValueReader(text).next_value()


def test_drawing_keeps_the_words_the_tags_and_the_outline():
    pdf = drawn_over(document("= One", "Two"))
    assert words(pdf) == [["One", "over0"], ["Two", "over1"], ["over2"]]
    reader = strictly_read(pdf)
    assert "/StructTreeRoot" in reader.root_object
    assert [entry.title for entry in reader.outline] == ["One"]
    for page in pypdfium2.PdfDocument(pdf):
        shades = page.render(grayscale=True).to_numpy()
        assert (shades[90, 190], shades[70, 190]) == (0, 255)


def test_only_links_of_the_scheme_are_taken():
    box = "box(width: 30pt, height: 20pt)"
    address = "https://example.edu/a(1 0 R)"
    file = PdfFile(document(f'#place(link("ours:a", {box})) #link("{address}")[Rules]'))
    ((name, rectangle),) = pages_of(file)[0].take_links("ours:")
    assert name == "a"
    assert rectangle == pytest.approx((10, 70, 40, 90))
    (kept,) = strictly_read(double_sided([file.to_bytes()])).pages[0].annotations
    assert kept.get_object()["/A"]["/URI"] == address


def test_a_page_inherits_from_the_tree():
    writer = pypdf.PdfWriter(clone_from=BytesIO(document("One")))
    tree = writer.root_object["/Pages"]
    for key in map(NameObject, ("/MediaBox", "/Resources")):
        tree[key] = writer.pages[0].pop(key)
    tree[NameObject("/Rotate")] = NumberObject(90)
    (page,) = pages_of(PdfFile(rewritten(writer)))
    assert page.edges == (0, 0, 200, 100)
    assert page.is_turned
    assert words(double_sided([rewritten(writer)])) == [["One"], []]


def test_the_packed_objects_of_pdflatex_are_read():
    need_program("pdflatex")
    eight_pages = r"\newpage ".join("abcdefgh")  # more than one branch of its tree holds
    source = rf"\documentclass{{article}}\pagestyle{{empty}}\begin{{document}}{eight_pages}\end{{document}}"
    found = words(drawn_over(latex_pdf(source)))
    assert found == [*([letter, f"over{number}"] for number, letter in enumerate("abcdefgh")), ["over8"]]


def test_the_fingerprint_follows_what_is_shown_and_not_the_date():
    def fingerprint(text, year):
        return PdfFile(document(text, date=f"datetime(year: {year}, month: 1, day: 1)")).fingerprint()

    assert fingerprint("5", 2020) == fingerprint("5", 2021)
    assert fingerprint("5", 2020) != fingerprint("6", 2020)


def test_each_joined_file_starts_on_a_new_sheet():
    joined = double_sided([document("a"), document("b", "c"), drawn_over(document("d", "e"))])
    assert words(joined) == [["a"], [], ["b"], ["c"], ["d", "over0"], ["e", "over1"], ["over2"], []]
    assert {tuple(page.mediabox) for page in strictly_read(joined).pages} == {(0, 0, 200, 100)}


def test_a_link_within_a_joined_file_leads_to_its_own_page():
    linked = document("#link((page: 2, x: 0pt, y: 0pt))[Go]", "End")
    reader = strictly_read(double_sided([linked, linked]))
    (link,) = reader.pages[2].annotations
    assert link.get_object()["/Dest"][0] == reader.pages[3].indirect_reference


def test_a_file_that_another_program_changed_is_joined_as_it_now_is():
    appended = pypdf.PdfWriter(BytesIO(document("a", "b", "c")), incremental=True)
    appended.remove_page(0)
    locked = pypdf.PdfWriter(clone_from=BytesIO(document("d", "e")))
    locked.encrypt(user_password="", owner_password="owner")
    assert words(double_sided([rewritten(appended), rewritten(locked)])) == [["b"], ["c"], ["d"], ["e"]]
