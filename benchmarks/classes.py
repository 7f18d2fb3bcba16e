"""`grade` on the example midterm: 1,000 students beside the first release, and then 10,000."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from releases import ROOT, Cost, released_tree, run, run_apsides

QUICKLY = ("--format", "markdown", "--no-solutions", "--no-verify")


def make_class(folder: Path, students: int) -> None:
    """Papers, and the responses of a class in which about a third of the answers have a slip."""
    papers = folder / f"papers-{students}"
    run_apsides(
        None, "build", ROOT / "examples" / "midterm.yaml", "--versions", students, *QUICKLY, "-o", papers
    )
    run(sys.executable, ROOT / "examples" / "sit_exam.py", papers / "key.csv", folder / f"{students}.csv")


def grade(folder: Path, students: int, tree: Path | None, papers: str, *, watch: bool = False) -> Cost:
    with TemporaryDirectory() as marks:
        arguments = ("grade", papers, f"{students}.csv", "-o", Path(marks) / "marks")
        return run_apsides(tree, *arguments, cwd=folder, watch=watch)


def beside_the_release(folder: Path) -> None:
    """Both mark the papers that the release built, since it cannot read all that today's specs say."""
    release = released_tree()
    exam = release / "examples" / "midterm.yaml"
    run_apsides(release, "build", exam, "--versions", 1000, *QUICKLY, "-o", folder / "released")
    turns = [
        (grade(folder, 1000, release, "released"), grade(folder, 1000, None, "released")) for _ in range(3)
    ]
    released, today = (min(costs) for costs in zip(*turns, strict=True))
    print(f"grade, 1,000 students: {today.seconds:.1f} s; the release: {released.seconds:.1f} s")
    by_the_clock = released.seconds / today.seconds
    in_cpu_time = released.cpu_seconds / today.cpu_seconds
    print(f"  {by_the_clock:.1f} times as fast, and {in_cpu_time:.1f} in CPU time")
    heading, first_row, *_ = (folder / "1000.csv").read_text().splitlines()
    (folder / "1.csv").write_text(f"{heading}\n{first_row}\n")
    alone = min(grade(folder, 1, None, "released") for _ in range(3))
    print(f"  with one student's answers alone: {alone.seconds:.1f} s")


def growth(folder: Path) -> None:
    small, large = (grade(folder, count, None, f"papers-{count}", watch=True) for count in (1000, 10_000))
    print(f"1,000 students: {small.seconds:.1f} s and {small.megabytes:.0f} MB")
    print(f"10,000 students: {large.seconds:.1f} s and {large.megabytes:.0f} MB")


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        make_class(Path(temporary), 1000)
        beside_the_release(Path(temporary))
        make_class(Path(temporary), 10_000)
        growth(Path(temporary))
