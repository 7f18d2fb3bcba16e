"""What a spec's texts may draw on besides its values."""

from dataclasses import dataclass, field

from .images.marks import ImageCopy
from .latex.macros import Macro
from .latex.numbering import EquationNumbers


@dataclass(frozen=True)
class Material:
    """With `images` None, the mark of an image is ordinary text, as it was on papers printed before we took images."""

    macros: tuple[Macro, ...] = ()
    images: tuple[ImageCopy, ...] | None = None
    numbers: EquationNumbers = field(default_factory=EquationNumbers)
    lacks_macros: bool = False  # they have an error, so a command that seems unknown may not be


NO_MATERIAL = Material()
