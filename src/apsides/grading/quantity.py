"""A number with its unit."""

from ..errors import InvalidKeyError
from ..expressions.latex import with_decimal_sign
from . import amounts
from .amounts import Amount, Gauge, key_amount, read_clean_amount
from .diagnosis import POWERS, ROUNDING, find_slip, raised
from .key import Key, Options
from .quantity_reading import read_quantity
from .response import trimmed
from .verdict import Mark

# A wrong answer this near is put down to rounding.
_NEARLY = 0.05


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
        return gauge.admit(clean) if clean else read_quantity(trimmed(response), gauge)

    def latex(self, reading: Amount) -> str:
        taken = self.gauge.unit_given and reading.bare and self.gauge.meanings([reading])[0][0][0].unit
        return with_decimal_sign(
            taken.latex_with(reading.latex) if taken else reading.latex, self.gauge.decimal
        )

    def mark(self, reading: Amount) -> Mark:
        meanings = self.gauge.meanings([reading])
        for (amount,), unit_missing in meanings:
            if self.gauge.agrees(amount, self.answer.value):
                return self.gauge.mark_right([amount], unit_missing=unit_missing)
        slips = (self._slip(amount) for (amount,), _ in meanings)
        forgot = len(meanings) > 1 and meanings[0][1]
        return Mark(0.0, next(filter(None, slips), "The answer also needs a unit." if forgot else ""))

    def _slip(self, amount: Amount) -> str:
        gauge, key, value = self.gauge, self.answer.value, amount.value
        closeness = min(gauge.relative or 0.01, 0.02)

        def gives(other: float) -> bool:
            return abs(value - other) <= closeness * abs(other)

        if amount.dimension != gauge.dimension:
            named = gauge.wrong_dimension([amount])
            for power, message in POWERS:
                if amount.dimension == gauge.dimension.power(power) and gives(raised(key, power)):
                    return f"{named} {message}"
            return named
        if not key or not value:
            return ""
        if abs(value - key) <= _NEARLY * abs(key):
            return ROUNDING
        size = amount.unit.size
        as_typed = (message for power, message in POWERS if gives(raised(key / size, power) * size))
        return find_slip(key, gives) or next(as_typed, "")
