"""Falling back on the specs that a built exam keeps, when their own files are gone."""

from collections.abc import Iterable
from pathlib import Path

from ..errors import ApsidesError
from ..specs.bank import Bank, SpecCopy


class KeptSpecs:
    """The problems as a class had them. `notes` says which of them had to be used."""

    def __init__(self, specs: Iterable[SpecCopy] = ()) -> None:
        self.by_id = {spec.id: spec for spec in specs}
        self.notes: list[str] = []

    def today_or_kept(self, bank: Bank, name: str, beside: Path) -> SpecCopy:
        """A spec that has been edited is always today's, so that an error in it is still reported."""
        kept = self.by_id.get(name)
        if kept is None:
            return bank.by_file_or_id(name, beside)
        if _is_there(bank, name, beside):
            today = bank.by_file_or_id(name, beside)
            if today.text != kept.text or _can_be_read(today):
                return today
        self.notes.append(
            f"{name}, or a file that it needs, is gone or damaged. The copy in exam.json was used."
        )
        return kept


def _is_there(bank: Bank, name: str, beside: Path) -> bool:
    try:
        return bank.find(name, beside).exists()
    except ApsidesError:
        return False


def _can_be_read(spec: SpecCopy) -> bool:
    try:
        spec.read()
    except ApsidesError:
        return False
    return True
