"""Stands in for a class and a copier: writes answers on a built exam, and scans the pile.

Usage: EXAM-FOLDER PILE.pdf [HOW-MANY-STUDENTS]
"""

import csv
import random
import sys
from pathlib import Path

import pypdfium2
from PIL import Image, ImageDraw, ImageFont
from sit_exam import attempt

from apsides.exams.papers.layout import PrintedCopy, read_layout
from apsides.exams.papers.page_codes import Area

DPI = 200
PIXELS_PER_MM = DPI / 25.4
WORKING = ["F = G M m / r^2 = m v^2 / r", "E = m v^2 / 2 + V(r)", "L = m r v is constant", "dV/dr = 0 there"]


def write(page: Image.Image, text: str, area: Area, chance: random.Random) -> None:
    """One line at the top of the area, in an unsteady hand."""
    width = area.right - area.left - 6
    height = min(5.5, 1.6 * width / max(len(text), 1))
    font = ImageFont.load_default(height * PIXELS_PER_MM)
    x = (area.left + chance.uniform(2, 5)) * PIXELS_PER_MM
    y = (area.top + 1.5) * PIXELS_PER_MM
    shade = chance.randint(20, 100)
    for letter in text:
        stroke = Image.new("L", (70, 70))
        ImageDraw.Draw(stroke).text((8, 4), letter, fill=255, font=font)
        stroke = stroke.rotate(chance.gauss(-7, 5), Image.Resampling.BICUBIC)
        y += chance.gauss(0, 0.8)
        page.paste(shade, (round(x), round(y + chance.gauss(0, 1))), stroke)
        x += font.getlength(letter) * chance.uniform(0.95, 1.15)


def sit(copy: PrintedCopy, pages: list[Image.Image], key: dict[str, str], chance: random.Random) -> None:
    skill = chance.uniform(0.4, 1)
    if copy.name_box:
        beside_label = copy.name_box._replace(left=copy.name_box.left + 25)
        write(pages[0], f"Sample Student, {chance.randint(1000, 9999)}", beside_label, chance)
    for item, part in copy.parts.items():
        answer = attempt(item, key[item], skill, chance).removesuffix("?!") if part.answer else ""
        if chance.random() < 0.1 or (part.answer and not answer):
            continue
        for room in part.working[:1]:
            lines = min(3, int((room.bottom - room.top - 11) // 8))
            for number, line in enumerate(chance.sample(WORKING, max(lines, 0))):
                row = room._replace(left=room.left + 8, top=room.top + 8 * number)
                write(pages[room.page - 1], line, row, chance)
        if part.answer:
            write(pages[part.answer.page - 1], answer, part.answer, chance)


def through_copier(page: Image.Image, chance: random.Random) -> Image.Image:
    turn = chance.gauss(0, 0.8) + chance.choice([0, 0, 0, 180])
    return page.rotate(turn, Image.Resampling.BILINEAR, fillcolor=255).point(lambda level: 15 + level * 0.92)


def main(folder: Path, pile: Path, students: int | None) -> None:
    chance = random.Random(1)
    keys: dict[str, dict[str, str]] = {}
    for row in csv.DictReader((folder / "key.csv").read_text(encoding="utf-8").splitlines()):
        keys.setdefault(row["version"], {})[row["item"]] = row["answer"].strip()
    layout = read_layout(folder)
    if layout is None:
        sys.exit(f"The papers in {folder} have no codes.")
    printed = pypdfium2.PdfDocument(folder / "print.pdf")
    texts = [page.get_textpage().get_text_bounded() for page in printed]
    copies = [copy for copy in layout.copies.values() if copy.version and not copy.is_spare]
    pile.unlink(missing_ok=True)
    for copy in copies[:students]:
        own = [printed[index] for index, text in enumerate(texts) if copy.id in text]
        pages = [page.render(scale=DPI / 72, grayscale=True).to_pil().copy() for page in own]
        sit(copy, pages, keys[copy.version], chance)
        first, *rest = [through_copier(page, chance) for page in pages]
        first.save(pile, "PDF", resolution=DPI, save_all=True, append_images=rest, append=pile.exists())


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]) if sys.argv[3:] else None)
