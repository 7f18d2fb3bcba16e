"""What to write in place of the common commands that we do not take."""

from .macros import DEFINERS

_COLOUR = r"Papers are printed in black: use \boxed or \underbrace to pick out a term."
_CANCEL = r"Say in words what cancels, or mark it with \underbrace{x}_{=0}."
_IMAGE = "Write ![what it shows](file.png) on a line of its own."
_TABLE = "Write a Markdown table."
_PARTS = "Write each question under `parts`."

ADVICE = {
    **dict.fromkeys(DEFINERS, "Move the definition under `macros`."),
    **dict.fromkeys([r"\color", r"\textcolor", r"\colorbox"], _COLOUR),
    **dict.fromkeys([r"\cancel", r"\bcancel", r"\xcancel", r"\cancelto"], _CANCEL),
    **dict.fromkeys([r"\includegraphics", r"\caption", r"\begin{figure}", r"\begin{wrapfigure}"], _IMAGE),
    **dict.fromkeys([r"\hline", r"\begin{tabular}", r"\begin{table}"], _TABLE),
    **dict.fromkeys([r"\question", r"\part", r"\begin{parts}", r"\begin{questions}"], _PARTS),
    **dict.fromkeys(
        [r"\intertext", r"\shortintertext"], "End the equations, write the words, and begin again."
    ),
    **dict.fromkeys([r"\input", r"\include"], "Paste the text itself."),
    r"\begin{tikzpicture}": f"Save the drawing as SVG or PNG. {_IMAGE}",
    r"\footnote": "Put the remark in brackets.",
}
