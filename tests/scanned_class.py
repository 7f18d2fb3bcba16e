"""A class of three whose papers have been written on and scanned, and the instructor who marks them."""

import random
import re
import shutil
from html import unescape
from io import BytesIO

from classroom import csv_text, read_csv
from piles import Spoilt, file_bytes, join_pdfs, printed_pages, scribble, skewed
from support import DATA, run_here
from teaching import EXAM, ROSTER, Instructor

from apsides.exams.papers.layout import read_layout

# Ada answers both parts. Ben and Cy answer 1a only, and Di is absent.
WRITES = {"001": {"1a", "1b"}, "002": {"1a"}, "003": {"1a"}}


def write_course(folder):
    folder.mkdir()
    shutil.copy(DATA / "teaching" / "probe.yaml", folder)
    (folder / "quiz.yaml").write_text("title: Quiz\nseed: long-enough-to-be-secret\nproblems: [probe.yaml]\n")
    (folder / "roster.csv").write_text(csv_text(ROSTER))
    run_here(
        "build", folder / "quiz.yaml", "--roster", folder / "roster.csv", "--no-verify", "-o", folder / "quiz"
    )
    run_here("spares", folder / "quiz", "--copies", 2, "--extra-sheets", 1)
    copies = read_layout(folder / "quiz").copies.values()
    scan(folder, "pile.pdf", [copy for copy in copies if copy.student in WRITES])
    scan(folder, "spare.pdf", [copy for copy in copies if copy.is_spare and copy.version][-1:])
    scan(folder, "extra.pdf", [copy for copy in copies if not copy.version])
    return folder


def scan(folder, name, copies, seed=1):
    chance = random.Random(seed)
    pages = []
    for page in printed_pages(folder / "quiz", copies):
        for item, part in page.copy.parts.items():
            if part.answer.page == page.number and item in WRITES.get(page.copy.student, {item}):
                scribble(page.image, part.answer, chance)
        if page.copy.name_box and page.number == 1:
            scribble(page.image, page.copy.name_box._replace(left=60), chance)
            if not page.copy.version:
                scribble(page.image, page.copy.name_box._replace(left=60, top=150), chance)
        pages.append(file_bytes(Spoilt(skewed(page.image, chance))))
    chance.shuffle(pages)
    join_pdfs(pages, folder / name)


class ScanMarker(Instructor):
    def upload_scan(self, name, data=None):
        return self.post(
            f"{EXAM}/scans/upload", file=(BytesIO(data or (self.folder / name).read_bytes()), name)
        )

    def take_in(self):
        return self.post(f"{EXAM}/results/update", then="desk")

    def desk(self, item, answer, **flags):
        query = f"item={item}&problem=probe.yaml&answer={answer}" + "".join(f"&{flag}=1" for flag in flags)
        return self.get(f"{EXAM}/desk/answer?{query}")

    def name_copy(self, student):
        """The first that waits for a name."""
        copy = re.search(r'type="hidden" name="copy" value="(\w+)"', self.get(f"{EXAM}/scans").text)[1]
        return self.post(f"{EXAM}/scans/repair", action="name", copy=copy, **{f"student-{copy}": student})

    def pictures(self, page, kind):
        return [unescape(url) for url in re.findall(rf'class="cut {kind}" src="([^"]+)"', page.text)]

    def key(self, student, item):
        return key_in(self.folder, student, item)


def key_in(folder, student, item):
    """In au."""
    for row in read_csv(folder / "quiz" / "key.csv"):
        if (row["student"], row["item"]) == (student, item):
            return float(row["answer"].split()[0])
