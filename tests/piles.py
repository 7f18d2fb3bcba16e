"""Simulated piles of paper: a built exam's pages, written on, spoilt as scanners and phones spoil them, and shuffled.

`sat_pages` gives the sides with answers drawn in, `SPOILINGS` has each way to spoil one, and
`make_pile` does it all and says what went where. Nothing here uses the code that reads scans.
"""

import random
from dataclasses import dataclass, field
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pypdfium2
from PIL import Image, ImageDraw, ImageFilter

from apsides.exams.papers.layout import PrintedCopy, read_layout
from apsides.exams.papers.page_codes import Area

DPI = 200
MM = DPI / 25.4  # pixels
BILINEAR = Image.Resampling.BILINEAR


@dataclass
class SatPage:
    copy: PrintedCopy
    number: int
    image: Image.Image | None
    written: set[str] = field(default_factory=set)  # the items with writing on this page


def printed_pages(folder, copies=None):
    """Each side of these copies, or of all that were handed out, with no writing."""
    if copies is None:
        copies = [copy for copy in read_layout(folder).copies.values() if copy.version and not copy.is_spare]
    places = {}
    for path in [*folder.glob("*.pdf"), *folder.glob("*/*.pdf")]:
        if path.parent.name != "keys" and any(len(places.get(copy.id, [])) < copy.pages for copy in copies):
            with pypdfium2.PdfDocument(path) as document:
                texts = [page.get_textpage().get_text_bounded() for page in document]
            for copy in copies:
                if not places.get(copy.id):
                    places[copy.id] = [(path, index) for index, text in enumerate(texts) if copy.id in text]
    for copy in copies:
        for number, (path, index) in enumerate(places[copy.id], 1):
            with pypdfium2.PdfDocument(path) as document:
                image = document[index].render(scale=DPI / 72, grayscale=True).to_pil().copy()
            yield SatPage(copy, number, image)


def scribble(image, area, chance, shade=40, letters=6):
    """A line of loops, 4 mm high, that starts near the area's top left corner."""
    pen = ImageDraw.Draw(image)
    turns = np.linspace(0, 2 * np.pi, 14)
    for letter in range(letters):
        x = area.left + 5 + 4 * letter + 1.3 * np.sin(chance.choice([1, 2]) * turns + chance.uniform(0, 6))
        y = area.top + 4.5 + 2 * np.cos(turns)
        pen.line(list(zip(x * MM, y * MM, strict=True)), fill=shade, width=3)


def sat_pages(folder, chance, copies=None):
    """A quarter of the items are left blank. The rest are in pen or pencil, in the box, the room or both."""
    for page in printed_pages(folder, copies):
        for item, part in page.copy.parts.items():
            areas = [area for area in part.areas if area.page == page.number]
            if areas and chance.random() < 0.75:
                page.written.add(item)
                for area in chance.sample(areas, chance.randint(1, len(areas))):
                    scribble(page.image, area, chance, chance.choice([30, 60, 110]), chance.randint(1, 8))
        yield page


def without_codes(image, *corners):
    """Blots out these codes, counted clockwise from the top left."""
    image = image.copy()
    width, height = image.width / MM, image.height / MM
    for corner in corners:
        left = 8 if corner in (0, 3) else width - 24
        top = 8 if corner in (0, 1) else height - 24
        image.paste(255, [round(length * MM) for length in (left, top, left + 16, top + 16)])
    return image


# Spoiling


class Spoilt(NamedTuple):
    image: Image.Image
    format: str = "PDF"
    dpi: tuple[float, float] = (DPI, DPI)
    quality: int = 75
    exif_turn: int = 1  # EXIF's orientation


def skewed(image, chance, most=1.5):
    shift = (chance.uniform(-2, 2) * MM, chance.uniform(-2, 2) * MM)
    return image.rotate(
        chance.uniform(-most, most), BILINEAR, translate=shift, expand=most > 2, fillcolor=255
    )


def at_dpi(image, across, down=None):
    return image.resize(
        (round(image.width * across / DPI), round(image.height * (down or across) / DPI)), BILINEAR
    )


def grainy(image, chance, spread=5):
    noise = np.random.default_rng(chance.getrandbits(32)).standard_normal(image.size[::-1], np.float32)
    return Image.fromarray((np.asarray(image) + spread * noise).clip(0, 255).astype(np.uint8))


def one_bit(image, chance):
    image = image.point(lambda level: 255 * (level > 165))
    for _ in range(200):
        image.putpixel((chance.randrange(image.width), chance.randrange(image.height)), 0)
    return image.convert("1", dither=Image.Dither.NONE)


def shrunk(image, chance):
    sheet = Image.new("L", image.size, 255)
    sheet.paste(at_dpi(image, 0.94 * DPI), (round(0.03 * image.width), round(0.03 * image.height)))
    return Spoilt(skewed(sheet, chance))


def torn(image, chance):
    """One corner is gone, with its code."""
    x, y = chance.choice([0, image.width]), chance.choice([0, image.height])
    reach = chance.uniform(38, 46) * MM
    image = image.copy()
    ImageDraw.Draw(image).polygon(
        [(x, y), (abs(x - reach), y), (x, abs(y - reach))], fill=chance.choice([30, 255])
    )
    return Spoilt(skewed(image, chance))


def stapled(image, chance):
    image = image.copy()
    x, y = chance.uniform(6, 14), chance.uniform(16, 24)
    ImageDraw.Draw(image).line([x * MM, y * MM, (x + 9) * MM, (y - 9) * MM], fill=20, width=8)
    return Spoilt(skewed(image, chance))


def curled(image, millimetres):
    """The middle of the sheet bows sideways, while its corners stay."""
    rows = np.linspace(0, image.height, 25).round().astype(int).tolist()
    mesh = []
    for top, bottom in pairwise(rows):
        upper, lower = (millimetres * MM * np.sin(np.pi * row / image.height) for row in (top, bottom))
        source = (upper, top, lower, bottom, image.width + lower, bottom, image.width + upper, top)
        mesh.append(((0, top, image.width, bottom), source))
    return image.transform(image.size, Image.Transform.MESH, mesh, BILINEAR, fillcolor=255)


def photographed(image, chance):
    """On a dark desk, from an angle, a little blurred and unevenly lit."""
    width, height = 2100, 2800
    on_page = [(0, 0), (image.width, 0), (image.width, image.height), (0, image.height)]
    rows = []
    for (u, v), (across, down) in zip(
        on_page, [(0.1, 0.08), (0.9, 0.08), (0.9, 0.92), (0.1, 0.92)], strict=True
    ):
        x = (across + chance.uniform(-0.06, 0.06)) * width
        y = (down + chance.uniform(-0.05, 0.05)) * height
        rows += [[x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y]]
    coefficients = np.linalg.solve(rows, np.ravel(on_page)).tolist()
    photo = image.transform(
        (width, height), Image.Transform.PERSPECTIVE, coefficients, BILINEAR, fillcolor=70
    )
    light = np.linspace(chance.uniform(0.55, 0.9), chance.uniform(0.55, 0.9), width, dtype=np.float32)
    lit = (np.asarray(photo.filter(ImageFilter.BoxBlur(0.7))) * light).astype(np.uint8)
    return grainy(Image.fromarray(lit), chance, 4)


SPOILINGS = {
    "200 dpi": lambda image, chance: Spoilt(skewed(image, chance)),
    "150 dpi": lambda image, chance: Spoilt(at_dpi(skewed(image, chance), 150), dpi=(150, 150)),
    "300 dpi": lambda image, chance: Spoilt(at_dpi(skewed(image, chance), 300), dpi=(300, 300)),
    "grainy": lambda image, chance: Spoilt(grainy(skewed(image, chance), chance)),
    "1-bit": lambda image, chance: Spoilt(one_bit(skewed(image, chance), chance), "TIFF"),
    "fax": lambda image, chance: Spoilt(
        one_bit(at_dpi(skewed(image, chance), 204, 98), chance), "TIFF", (204, 98)
    ),
    "JPEG 40": lambda image, chance: Spoilt(skewed(image, chance), quality=40),
    "skew to 5°": lambda image, chance: Spoilt(skewed(image, chance, most=5)),
    "upside down": lambda image, chance: Spoilt(skewed(image, chance).rotate(180)),
    "sideways": lambda image, chance: Spoilt(skewed(image, chance).rotate(90, expand=True), "PNG"),
    "94% scale": shrunk,
    "torn": torn,
    "stapled": stapled,
    "two codes": lambda image, chance: Spoilt(
        skewed(without_codes(image, *chance.sample(range(4), 2)), chance)
    ),
    "photo": lambda image, chance: Spoilt(photographed(image, chance), "JPEG"),
    "photo, turned": lambda image, chance: Spoilt(
        photographed(image, chance).rotate(90, expand=True), "JPEG", exif_turn=6
    ),
    "photo, curled": lambda image, chance: Spoilt(photographed(curled(image, 1.5), chance), "JPEG"),
}


# Files


def file_bytes(spoilt):
    """A file of this one page."""
    file = BytesIO()
    if spoilt.format == "TIFF":
        spoilt.image.save(file, "TIFF", dpi=spoilt.dpi, compression="group4")
    elif spoilt.format == "JPEG":
        exif = Image.Exif()
        exif[0x0112] = spoilt.exif_turn
        spoilt.image.save(file, "JPEG", quality=spoilt.quality, exif=exif)
    elif spoilt.format == "PNG":
        spoilt.image.save(file, "PNG", compress_level=1)
    else:
        spoilt.image.save(file, "PDF", dpi=spoilt.dpi, quality=spoilt.quality)
    return file.getvalue()


def join_pdfs(pages, path):
    with pypdfium2.PdfDocument.new() as joined:
        for page in pages:
            with pypdfium2.PdfDocument(page) as single:
                joined.import_pages(single)
        joined.save(path)


def join_tiffs(pages, path):
    first, *rest = [Image.open(BytesIO(page)) for page in pages]
    first.save(path, save_all=True, append_images=rest, compression="group4", dpi=first.info["dpi"])


class TruePage(NamedTuple):
    sat: SatPage
    spoiling: str


class SimulatedPile(NamedTuple):
    files: list[Path]
    truth: dict[tuple[str, int], TruePage]  # by file name and place in the file


def make_pile(folder, out, *, seed=1, spoilings=tuple(SPOILINGS), copies=None, batch=100):
    """The spoilings take turns. Copier pages are shuffled into PDFs and TIFFs of `batch` pages."""
    chance = random.Random(seed)
    out.mkdir(parents=True, exist_ok=True)
    trays = {}
    for number, page in enumerate(sat_pages(folder, chance, copies)):
        spoiling = spoilings[number % len(spoilings)]
        spoilt = SPOILINGS[spoiling](page.image, chance)
        page.image = None
        tray = (spoilt.format, spoilt.dpi if spoilt.format == "TIFF" else None)
        trays.setdefault(tray, []).append((TruePage(page, spoiling), file_bytes(spoilt)))
    pile = SimulatedPile([], {})
    for (format, _), pages in trays.items():
        chance.shuffle(pages)
        size = batch if format in ("PDF", "TIFF") else 1
        for start in range(0, len(pages), size):
            true_pages, files = zip(*pages[start : start + size], strict=True)
            path = out / f"scan-{len(pile.files) + 1}.{format.lower()}"
            if format == "PDF":
                join_pdfs(files, path)
            elif format == "TIFF":
                join_tiffs(files, path)
            else:
                path.write_bytes(files[0])
            pile.files.append(path)
            pile.truth.update({(path.name, place): true for place, true in enumerate(true_pages, 1)})
    chance.shuffle(pile.files)
    return pile


def box_error(crop: bytes, box: Area, to_spare=3.0):
    """How far the printed sides of a box lie from where its crop should have them, in millimetres."""
    shades = np.asarray(Image.open(BytesIO(crop)), float)
    per_mm = shades.shape[1] / (box.right - box.left + 2 * to_spare)
    margin = round(to_spare * per_mm)
    across = shades[margin:-margin].mean(axis=0)
    down = shades[:, margin:-margin].mean(axis=1)
    errors = []
    for profile in (across, across[::-1], down, down[::-1]):
        line = profile[: 2 * margin].argmin() + 0.5
        errors.append(abs(line / per_mm - to_spare))
    return max(errors)
