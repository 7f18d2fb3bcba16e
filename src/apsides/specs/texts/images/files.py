"""An image's file: which kind it is, whether it is whole, and how large it prints."""

import re
from base64 import b64encode
from dataclasses import dataclass, field
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from ....errors import ApsidesError
from ....parallel import meanwhile
from .rasters import JPEG_START, PNG_START, check_jpeg, check_png

IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
_MEDIA_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}
_MM_PER_POINT = 25.4 / 72
_PAGE_SIZE = re.compile(rb'viewBox="0 0 ([\d.e+-]+) ([\d.e+-]+)"')


@dataclass(frozen=True)
class ImageFile:
    """A file that is safe to show. Its name comes from its content, and so gives nothing away."""

    name: str
    data: bytes = field(repr=False, compare=False)
    width: float  # in mm, by the file's own account
    height: float

    @property
    def kind(self) -> str:
        """png, jpg or svg."""
        return self.name.rpartition(".")[2]

    @property
    def data_url(self) -> str:
        return f"data:{_MEDIA_TYPES[self.kind]};base64,{b64encode(self.data).decode()}"


@lru_cache(maxsize=64)
def checked_image(data: bytes) -> ImageFile:
    """An error's message goes on from the file's name: "orbit.png is damaged"."""
    if data.startswith(PNG_START):
        kind = "png"
        check_png(data)
    elif data.startswith(JPEG_START):
        kind = "jpg"
        check_jpeg(data)
    elif data.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<"):
        from .svg import check_svg  # and with it an XML parser

        kind = "svg"
        check_svg(data)
    else:
        raise ApsidesError("is damaged, or is not PNG, JPEG or SVG. Save it again as one of those.")
    name = f"image-{sha256(data).hexdigest()[:16]}.{kind}"
    # Typst starts threads, and a process that has any cannot fork its workers.
    with meanwhile(lambda: _typeset_size(name, data)) as size:
        width, height = size()
    return ImageFile(name, data, width, height)


def _typeset_size(name: str, data: bytes) -> tuple[float, float]:
    """Its width and height in mm. Typesetting it now also shows that it will not stop a class's papers."""
    import typst

    with TemporaryDirectory(prefix="apsides-") as folder:
        Path(folder, name).write_bytes(data)
        source = Path(folder, "page.typ")
        source.write_text(f'#set page(width: auto, height: auto, margin: 0pt)\n#image("{name}")')
        try:
            page = typst.compile(str(source), root=folder, format="svg", ignore_system_fonts=True)
        except typst.TypstError as error:
            raise ApsidesError(f"is damaged ({error}). Save it again.") from None
    size = _PAGE_SIZE.search(page) if isinstance(page, bytes) else None
    if size is None or float(size[1]) <= 0 or float(size[2]) <= 0:
        raise ApsidesError("has no width or no height. Save it again.")
    return float(size[1]) * _MM_PER_POINT, float(size[2]) * _MM_PER_POINT
