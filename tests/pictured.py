"""A spec with an image in each kind of text, and a macro from its folder."""

import shutil
from base64 import b64encode

from support import DATA

IMAGES = DATA / "images"
SPEC = r"""title: Pictures
given: {h: {from: 400, to: 900, step: 50, unit: km}}
statement: |
  A probe is at {{ h }}, in the potential $\Veff$.
  ![An ellipse, {{ h }} up](orbit.svg){width=50%}
parts:
  - ask: Find twice the height.
    answer: 2*h
    unit: km
    solution: 'See ![a green card](photo.jpg)'
  - ask: Which is round?
    type: choice
    conceptual: true
    options:
      '![a dot](dot.png)': 'true'
      '![an ellipse](orbit.svg){width=3cm}': 'false'
    solution: It is {{ answer }}.
"""


def pictured(folder, spec=SPEC):
    shutil.copytree(IMAGES, folder, dirs_exist_ok=True)
    (folder / "macros.yaml").write_text(r"macros: {Veff: 'V_{\rm eff}'}")
    (folder / "pictures.yaml").write_text(spec, encoding="utf-8")
    return folder / "pictures.yaml"


def encoded(name):
    return b64encode((IMAGES / name).read_bytes()).decode()
