"""Stands in for a class: turns a `key.csv` into a form's responses, with slips. Usage: KEY.csv RESPONSES.csv"""

import csv
import json
import random
import re
import sys
from itertools import pairwise
from math import cos, pi
from pathlib import Path

# A key has no answer for a written part. These are for examples/final, from the best to the worst.
WRITTEN = {
    "1a.i": [
        "The force is along r, so there is no torque and L is constant. r is always normal to L, so it stays in a plane.",
        "No torque about the centre, so the direction of L = r x p never changes.",
        "Angular momentum is conserved.",
        "Gravity only pulls inwards so it can't go up or down.",
    ],
    "2b.ii": [
        "A points from the focus to periapsis. It is fixed, so the ellipse does not precess and the orbit closes.",
        "Along the major axis, towards perihelion. So the orbit keeps its orientation.",
        "It lies in the plane of the orbit and its size gives the eccentricity.",
        "It points along L, so the orbit is flat.",
    ],
    "3d": [
        "The burns raise the total energy, but on the way up more KE turns into PE than they supply.",
        "It slows down as it climbs from P to Q, because KE becomes PE.",
        "v = sqrt(GM/r) is smaller when r is bigger.",
        "It loses energy to friction.",
    ],
}
ANY_WRITTEN = ["It follows from the conservation laws.", "I ran out of time."]

# Where a pen goes, on axes that run from -1 to 1.
HEIGHTS = {"+infinity": 1, "a positive value": 0.5, "zero": 0, "a negative value": -0.4, "-infinity": -1}
WRONG_SHAPES = [
    "starts at +infinity; minimum at a negative value; ends at zero",
    "starts at -infinity; maximum at a positive value; ends at zero",
    "starts at -infinity; ends at zero",
]


def attempt(item: str, answer: str, skill: float, chance: random.Random) -> str:
    if not answer:
        return written(item, skill, chance)
    is_right = chance.random() < skill
    if answer.startswith("starts at "):
        return sketch(answer if is_right else chance.choice(WRONG_SHAPES), chance)
    if "\n" in answer:
        return working(answer.splitlines(), is_right, chance)
    if is_right:
        return answer
    if number := re.fullmatch(r"(-?[\d.]+)( .+)?", answer):
        value, unit = float(number[1]), number[2] or ""
        return chance.choice(
            [f"{2 * value:g}{unit}", f"{1.03 * value:.4g}{unit}", f"{value:g}", f"{value:g}{unit}?!"]
        )
    return chance.choice(["", "(A)" if re.match(r"\([A-Z]\)", answer) else f"2*({answer})"])


def written(item: str, skill: float, chance: random.Random) -> str:
    answers = WRITTEN.get(item, ANY_WRITTEN)
    weakness = 1 - skill + chance.uniform(-0.2, 0.3)
    return chance.choice(answers[:1] if weakness < 0 else answers[int(weakness * (len(answers) - 1)) :][:2])


def working(lines: list[str], is_right: bool, chance: random.Random) -> str:
    """The model working in the student's own hand. It may stop short, or have a slip."""
    if chance.random() < 0.6:  # most students leave the words out
        lines = [re.sub(r"^[A-Z].*(?:, so|,|:| is| gives) ", "", line).rstrip(".") for line in lines]
    if not is_right:
        at = chance.randrange(1, len(lines) - 1) if len(lines) > 2 else 0
        slipped = re.sub(r" [-+] ", lambda sign: " + " if "-" in sign[0] else " - ", lines[at], count=1)
        if slipped == lines[at]:
            slipped = lines[at].replace("= ", "= 2 ", 1)
        lines = chance.choice([lines[:at], lines[-1:], [*lines[:at], slipped, *lines[at + 1 :]]])
    text = "\n".join(lines)
    if chance.random() < 0.5:
        text = text.replace("theta", "θ").replace("omega", "ω").replace("^2", "²").replace("^3", "³")
    return text


def sketch(shape: str, chance: random.Random) -> str:
    """A shaky drawing of a shape that is given in words."""
    if "rises" in shape or "falls" in shape:
        return shape
    heights = []
    for phrase in shape.split("; "):
        height = HEIGHTS[phrase.partition(" at ")[2]]
        heights.append(height if abs(height) == 1 else height * chance.uniform(0.7, 1.2))
    places = [0.04 + 0.4 * n / (len(heights) - 1) * chance.uniform(0.9, 1.1) for n in range(len(heights))]
    places[-1] = 1 if abs(heights[-1]) == 1 else 0.8
    corners = list(zip(places, heights, strict=True))
    if places[-1] < 1:
        corners.append((1, heights[-1]))  # a level tail
    stroke = []
    for (x_0, y_0), (x_1, y_1) in pairwise(corners):
        for step in range(21):
            share = step / 20
            y = y_0 + (y_1 - y_0) * (1 - cos(pi * share)) / 2 + chance.gauss(0, 0.004)
            stroke.append([round(x_0 + (x_1 - x_0) * share, 3), round(max(-1, min(1, y)), 3)])
    return json.dumps([stroke], separators=(",", ":"))


def main(key: Path, responses: Path) -> None:
    chance, papers = random.Random(1), {}
    with key.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            papers.setdefault(row["student"], {})[row["item"]] = row["answer"].strip()
    items = sorted({item for answers in papers.values() for item in answers})
    with responses.open("w", encoding="utf-8", newline="") as file:
        form = csv.DictWriter(file, ["Student ID", *items])
        form.writeheader()
        for student, answers in list(papers.items())[:-1]:  # the last one is away
            skill = chance.uniform(0.25, 1)
            typed = {item: attempt(item, answer, skill, chance) for item, answer in answers.items()}
            form.writerow({"Student ID": student} | typed)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
