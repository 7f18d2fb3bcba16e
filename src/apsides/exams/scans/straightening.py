"""From the codes of a page to the map between paper and scan, and from that to a straight page.

A map is a 3×3 matrix that takes (x, y, 1), in millimetres on the paper, to a multiple of (x, y, 1) in pixels.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from ..papers.page_codes import Area, PageSize
from .finding_codes import FoundCode

PIXELS_PER_MM = 6  # of a straightened page, which is about 150 dpi

Floats = NDArray[np.floating]

# How far the codes' corners may lie from where a map puts them, as a root mean square in millimetres.
_MISFIT_OF_A_COPIER = 0.25
_MOST_MISFIT = 1.5


def fit_map(codes: Sequence[FoundCode], size: PageSize) -> Floats | None:
    """None if these codes, all of one page, do not say where the rest of it is."""
    if len(codes) < 2:
        return None
    on_paper = np.vstack([_corners_of(found.code.area(size)) for found in codes])
    in_scan = np.vstack([found.corners for found in codes])
    if len(codes) == 2:
        # Two codes cannot tell a photo's perspective, so they will do only for a flat scan.
        paper_map = _similarity(on_paper, in_scan)
        allowed = _MISFIT_OF_A_COPIER
    else:
        paper_map = _homography(on_paper, in_scan)
        allowed = _MOST_MISFIT
    misfits = mapped(np.linalg.pinv(paper_map), in_scan) - on_paper
    misfit = np.sqrt((misfits**2).sum(axis=1).mean())
    return paper_map if misfit <= allowed else None


def mapped(paper_map: Floats, points: Floats) -> Floats:
    scaled: Floats = np.column_stack([points, np.ones(len(points))]) @ paper_map.T
    return scaled[:, :2] / scaled[:, 2:]


def shows(scan: Image.Image, paper_map: Floats, area: Area) -> bool:
    """Whether all of the area is inside the scan."""
    corners = mapped(paper_map, _corners_of(area))
    return bool((corners >= 0).all() and (corners <= scan.size).all())


def fills(scan: Image.Image, paper_map: Floats, size: PageSize) -> bool:
    """Whether the page takes up nearly all of the scan, as it does from a copier and seldom in a photo."""
    x, y = mapped(paper_map, _corners_of(Area(1, 0, 0, size.width, size.height))).T
    page_area = abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2  # the shoelace formula
    return bool(0.8 < page_area / (scan.width * scan.height) < 1.1)


def straightened(scan: Image.Image, paper_map: Floats, size: PageSize) -> Image.Image:
    centre = np.array(size) / 2
    here, a_mm_away = mapped(paper_map, np.array([centre, centre + np.array([1, 0])]))
    # Sampling a much finer scan would step over thin lines, so it is averaged down first.
    shrink = max(1, int(np.linalg.norm(a_mm_away - here) / PIXELS_PER_MM + 0.25))
    if shrink > 1:
        scan = scan.reduce(shrink)
    from_page = np.diag([1 / PIXELS_PER_MM, 1 / PIXELS_PER_MM, 1])
    matrix = np.diag([1 / shrink, 1 / shrink, 1]) @ paper_map @ from_page
    coefficients = (matrix / matrix[2, 2]).flatten()[:8].tolist()
    pixels = (round(size.width * PIXELS_PER_MM), round(size.height * PIXELS_PER_MM))
    return scan.transform(
        pixels, Image.Transform.PERSPECTIVE, coefficients, Image.Resampling.BILINEAR, fillcolor=255
    )


def _corners_of(area: Area) -> Floats:
    return np.array(
        [(area.left, area.top), (area.right, area.top), (area.right, area.bottom), (area.left, area.bottom)]
    )


def _similarity(on_paper: Floats, in_scan: Floats) -> Floats:
    """A turn, a scale and a shift, by least squares: w = a z + b in the complex plane."""
    z = on_paper[:, 0] + 1j * on_paper[:, 1]
    w = in_scan[:, 0] + 1j * in_scan[:, 1]
    (a, b), *_ = np.linalg.lstsq(np.column_stack([z, np.ones(len(z))]), w)
    return np.array([[a.real, -a.imag, b.real], [a.imag, a.real, b.imag], [0, 0, 1]])


def _homography(on_paper: Floats, in_scan: Floats) -> Floats:
    """u = (a x + b y + c)/(g x + h y + 1), and v likewise with d, e and f, by least squares."""
    rows = []
    for (x, y), (u, v) in zip(on_paper, in_scan, strict=True):
        rows.append([x, y, 1, 0, 0, 0, -u * x, -u * y])
        rows.append([0, 0, 0, x, y, 1, -v * x, -v * y])
    coefficients, *_ = np.linalg.lstsq(np.array(rows), in_scan.flatten())
    return np.append(coefficients, 1).reshape(3, 3)
