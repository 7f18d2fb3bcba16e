"""A number with its unit."""

import re

from ..errors import InvalidKeyError
from . import amounts
from .amounts import Amount, Gauge, key_amount, read_clean_amount
from .diagnosis import Working
from .key import Key, Options
from .quantity_slips import name_slip
from .response import trimmed, unlabelled
from .verdict import Mark

# What parts the units of "23 hours, 56 minutes and 4 seconds".
_LISTED = re.compile(r"(?<=[a-z])(?:,? and |, )(?=\d)")


class QuantityKey(Key[Amount]):
    OPTIONS = amounts.OPTIONS

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.answer = key_amount(options["answer"], "answer")
        self.gauge = Gauge(options, [self.answer], self.credit)
        if not self.answer.value and self.gauge.absolute is None:
            example = f"0.01 {self.gauge.unit.text}".strip()
            raise InvalidKeyError(f'A key of zero needs an absolute tolerance, such as "{example}".')

    def like(self, options: Options, answer: object) -> Options:
        amount, like = key_amount(answer, "answer"), dict(super().like(options, answer))
        if amount.dimension != self.gauge.dimension:
            like |= {"tolerance": "1%", "modulo": None}
        return like if amount.value else like | {"tolerance": "0"}

    def read(self, response: str) -> Amount:
        gauge = self.gauge
        clean = gauge.decimal != "comma" and read_clean_amount(response, gauge.dimension)
        return gauge.admit(clean) if clean else gauge.read(_LISTED.sub(" ", unlabelled(trimmed(response))))

    def latex(self, reading: Amount) -> str:
        taken = self.gauge.unit_given and reading.bare and self.gauge.meanings([reading])[0][0][0].unit
        return taken.latex_with(reading.latex) if taken else reading.latex

    def mark(self, reading: Amount, working: Working | None = None) -> Mark:
        """`working` says which slips are possible, where the formula behind the key is known."""
        meanings = self.gauge.meanings([reading])
        for (amount,), unit_missing in meanings:
            if self.gauge.agrees(amount, self.answer.value):
                return self.gauge.mark_right([amount], unit_missing=unit_missing)
        slips = (name_slip(amount, self.answer, self.gauge, working) for (amount,), _ in meanings)
        forgot = len(meanings) > 1 and meanings[0][1]
        return Mark(0.0, next(filter(None, slips), "The answer also needs a unit." if forgot else ""))
