"""The bank as one instructor of a shared server has it."""

import os
from pathlib import Path

from ..errors import ApsidesError
from .bank import Bank, SpecCopy
from .own_files import Surroundings, real_path


class ConfinedBank(Bank):
    """It reads nothing outside the bank and the instructor's own folder, whatever a name or a link says."""

    def __init__(self, bank: Bank, home: Path) -> None:
        super().__init__(bank.own_folders)
        self.home = home

    def holds(self, path: Path) -> bool:
        if "\0" in str(path):
            return False
        real = real_path(path)
        return any(real.is_relative_to(real_path(folder)) for folder in (self.home, *self.folders))

    def paths(self) -> dict[str, Path]:
        return {id: path for id, path in super().paths().items() if not path.is_symlink() or self.holds(path)}

    def find(self, problem: str | os.PathLike[str], beside: Path = Path()) -> Path:
        """A name that leads out is refused before anything is looked for, so the error gives nothing away."""
        self._refuse_outside(beside / problem, str(problem))
        return super().find(problem, beside)

    def copy(self, path: Path, id: str) -> SpecCopy:
        self._refuse_outside(path, id)
        return super().copy(path, id)

    def surroundings(self, file: Path) -> Surroundings:
        found = super().surroundings(file)
        if found.bank is None and found.folder == real_path(self.home):
            return Surroundings(found.folder, bank=found.folder)  # so that macros are not sought above it
        return found

    def table_folders(self, file: Path) -> list[Path]:
        return [folder for folder in super().table_folders(file) if self.holds(folder)]

    def _refuse_outside(self, path: Path, name: str) -> None:
        if not (self.holds(path) and self.holds(path.parent)):
            raise ApsidesError(
                f'"{name[:100]}" is outside your folder and the bank, or is a link that leads out.'
            )
