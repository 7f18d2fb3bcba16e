"""The text of a cell that an LMS's editor wrote as HTML.

A student's `0<e<1` or `<p>` for an average is no markup, and an HTML parser would swallow it.
So only a cell that closes a tag counts as HTML, and only the tags that editors write are taken out.
"""

import re
from html import unescape

_BLOCKS = "p|div|br|li|ul|ol|tr|td|th|table|tbody|thead|h[1-6]|pre|blockquote|hr"
_INLINE = "span|b|i|u|a|em|strong|code|font|small|big|mark|var|html|body|o:p"
_ATTRIBUTES = r"""(?:\s+[\w:-]+=(?:"[^"]*"|'[^']*'|[^\s"'<>]+))*\s*/?"""

_SIGN_OF_HTML = re.compile(rf"(?i)</(?:{_BLOCKS}|{_INLINE}|su[pb]|s|del|strike|math)>|<br ?/?>|<img\s")
_BLOCK_TAG = re.compile(rf"(?i)</?(?:{_BLOCKS}){_ATTRIBUTES}>")
_INLINE_TAG = re.compile(rf"(?i)</?({_INLINE}){_ATTRIBUTES}>")
_SCRIPT = re.compile(rf"(?is)<(sup|sub){_ATTRIBUTES}>((?:(?!</?su[pb]\b).){{0,500}})</\1>")
_STRUCK = re.compile(rf"(?i)<(?:s|del|strike){_ATTRIBUTES}>|<\w+ [^<>]{{0,200}}line-through[^<>]{{0,200}}>")
_IMAGE = re.compile(rf"(?i)<img{_ATTRIBUTES}>")
_IMAGE_SOURCE = re.compile(r'data-equation-content="([^"]*)"|alt="LaTeX: ([^"]*)"')  # Canvas's equations
_MATHML = re.compile(r"(?is)<math\b(?:(?!<math\b).)*?</math>")
_MATHML_SOURCE = re.compile(
    r'(?i)<annotation encoding="(?:application/x-tex|latex|tex)">([^<]*)</annotation>'
)
_ENTITY = re.compile(r"&(?:[A-Za-z]\w{1,30}|#\d{1,7}|#[xX][0-9a-fA-F]{1,6});")
_DEEPEST_SCRIPT = 3


def plain_text(cell: str) -> str:
    """As the student saw it. What has no plain form stays in sight, so that no mark is given without it."""
    if "<" not in cell and "&" not in cell:
        return cell
    if _SIGN_OF_HTML.search(cell):
        cell = _without_tags(cell)
    elif not _ENTITY.search(cell):
        return cell
    cell = _ENTITY.sub(lambda entity: unescape(entity[0]), cell)
    lines = (" ".join(line.split()) for line in cell.split("\n"))
    return "\n".join(line for line in lines if line)


def _without_tags(html: str) -> str:
    """An inline tag is taken out only if the cell closes it too."""
    closed = {name.lower() for name in re.findall(r"</([\w:]+)>", html)}
    text = _MATHML.sub(_mathml_source, html)
    text = _IMAGE.sub(_image_source, text)
    text = _STRUCK.sub(" [crossed-out] ", text)
    text = _INLINE_TAG.sub(lambda tag: "" if tag[1].lower() in closed else tag[0], text)
    for _ in range(_DEEPEST_SCRIPT):
        text = _SCRIPT.sub(_script, text)
    return _BLOCK_TAG.sub("\n", text)


def _script(script: re.Match[str]) -> str:
    """A superscript or a subscript, as LaTeX writes it."""
    content = script[2].strip()
    if not content:
        return ""
    sign = "^" if script[1].lower() == "sup" else "_"
    return f"{sign}{{{content}}}"


def _image_source(image: re.Match[str]) -> str:
    """The LaTeX behind a picture of an equation."""
    source = _IMAGE_SOURCE.search(image[0])
    return f" {source[1] or source[2]} " if source else " [image] "


def _mathml_source(mathml: re.Match[str]) -> str:
    """The LaTeX behind some MathML, or the MathML itself if it has none."""
    source = _MATHML_SOURCE.search(mathml[0])
    return f" {source[1]} " if source else mathml[0]
