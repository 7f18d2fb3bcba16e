"""The font that pages carry, read back with fontTools, which has no part in making it."""

from io import BytesIO

import pytest
from fontTools.ttLib import TTFont

from apsides.rendering.maths_font import maths_woff, whole_font_path


@pytest.fixture(scope="module")
def font():
    return TTFont(BytesIO(maths_woff()), checkChecksums=2)


def outline(font, character):
    name = font.getBestCmap()[ord(character)]
    points, _, _ = font["glyf"][name].getCoordinates(font["glyf"])
    return list(points)


def test_the_font_is_a_small_woff(font):
    assert font.flavor == "woff"
    assert font.reader.length == len(maths_woff()) < 200_000


@pytest.mark.parametrize("character", "a7θ𝑟𝜇𝐋√∫⟨→˙")
def test_a_character_keeps_its_outline(font, character):
    assert outline(font, character) == outline(TTFont(whole_font_path()), character) != []


def test_roots_and_brackets_can_stretch(font):
    stretching = font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert all(font.getBestCmap()[ord(character)] in stretching for character in "√()[]{|∫")
