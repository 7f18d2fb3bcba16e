"""Plants three to five faults in each bank spec, and counts how many of them one run names.

    python benchmarks/spec_errors.py [ROUNDS] [SEED]

Each fault spoils one line, and stops the spec from loading even when it is alone. It counts as named if the
run has an error at the line that it is blamed on when alone. Every further error counts as an echo.
"""

import random
import re
import sys
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from apsides.errors import SpecError
from apsides.specs.bank import Bank, SpecCopy

_FORMULA = r"^((?:  \w+|    answer|    verify): )([\w(-][^#'\"{]*)$"
# For each kind of fault: what a line must match, and what takes its place.
KINDS = {
    "misspelt key": (r"^( *(?:- )?)(\w)(\w)((?:\w{2,}):)", r"\1\3\2\4"),
    "missing key": (r"^    answer: [\w(-].*$", ""),
    "missing step": (r", step: [^,}]+", ""),
    "wrong shape": (r"^( *(?:level|points)): .*$", r"\1: many"),
    "wrong type": (r"type: (\w+)\w$", r"type: \1"),
    "unknown unit": (r"unit: [^,}]+", "unit: kgz"),
    "open bracket": (_FORMULA, r"\1(\2"),
    "unknown name": (_FORMULA, r"\1zz_{line}*(\2)"),
    "wrong dimension": (_FORMULA, r"\1(\2) + 1 kg*1 K"),
    "unknown name in a text": (r"\{\{ \w+ \}\}", "{{ zz_{line} }}"),
    "bad formula in a text": (r"\{\{ (\w+) \}\}", r"{{ \1 + }}"),
    "unknown command": (r"\$([^$]+)\$", r"$\\zzz \1$"),
}


class PlantedFault(NamedTuple):
    kind: str
    line: int  # from 0
    text: str
    blamed_line: int


def errors_with(spec: SpecCopy, changed_lines: dict[int, str]) -> tuple[SpecError, ...]:
    lines = [changed_lines.get(at, line) for at, line in enumerate(spec.text.split("\n"))]
    try:
        replace(spec, text="\n".join(lines)).read()
    except SpecError as error:
        return error.errors
    return ()


def planted_faults(spec: SpecCopy, chance: random.Random) -> list[PlantedFault]:
    """Faults that are blamed on different lines, and that leave the file valid YAML."""
    lines = spec.text.split("\n")
    count = chance.randint(3, 5)
    faults: list[PlantedFault] = []
    for _ in range(200):
        kind = chance.choice(list(KINDS))
        pattern, replacement = KINDS[kind]
        taken = {fault.line for fault in faults}
        free = [at for at, line in enumerate(lines) if at not in taken and re.search(pattern, line)]
        if not free:
            continue
        at = chance.choice(free)
        text = re.sub(pattern, replacement.replace("{line}", str(at)), lines[at], count=1)
        alone = errors_with(spec, {at: text})
        if not alone or "YAML" in alone[0].reason:
            continue
        blamed_lines = [error.place.line for error in alone]
        blamed_line = at + 1 if at + 1 in blamed_lines else blamed_lines[0]
        if all(blamed_line != fault.blamed_line for fault in faults):
            faults.append(PlantedFault(kind, at, text, blamed_line))
        if len(faults) == count:
            break
    return faults


def main(rounds: int = 2, seed: int = 0) -> None:
    bank = Bank()
    chance = random.Random(seed)
    totals: Counter[str] = Counter()
    for problem in list(bank.paths()) * rounds:
        spec = bank.by_id(problem)
        faults = planted_faults(spec, chance)
        errors = errors_with(spec, {fault.line: fault.text for fault in faults})
        lines_named = {error.place.line for error in errors}
        missed = [fault for fault in faults if fault.blamed_line not in lines_named]
        echoes = len(errors) - (len(faults) - len(missed))
        totals.update(specs=1, all_named=not missed, faults=len(faults), missed=len(missed), echoes=echoes)
        if missed or echoes:
            print(f"\n{problem}: {len(missed)} missed, {echoes} echoes")
            for fault in faults:
                print(
                    f"  {'missed' if fault in missed else 'named '} {fault.line + 1}: {fault.text.strip()[:90]}"
                )
            for error in errors:
                print(f"    {error.place.line}: {error.place.field}: {error.reason[:90]}")
    print(dict(totals))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
