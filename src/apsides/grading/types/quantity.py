"""A number with its unit."""

from ...errors import InvalidKeyError
from ...expressions.printing.latex import with_decimal_sign
from ..diagnosis import Working
from ..key import Key, Options
from ..quantities import amounts
from ..quantities.amounts import Amount, Tolerance, key_amount, read_clean_amount
from ..quantities.reading import read_quantity
from ..quantities.slips import name_slip
from ..responses.trimming import trimmed
from ..verdict import Mark


class QuantityKey(Key[Amount]):
    OPTIONS = amounts.OPTIONS

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.answer = key_amount(options["answer"], "answer")
        self.tolerance = Tolerance(options, [self.answer], self.credit)
        if not self.answer.value and self.tolerance.absolute is None:
            example = f"0.01 {self.tolerance.unit.text}".strip()
            raise InvalidKeyError(f'A key of zero needs an absolute tolerance, such as "{example}".')

    def like(self, options: Options, answer: object) -> Options:
        amount, like = key_amount(answer, "answer"), dict(super().like(options, answer))
        if amount.dimension != self.tolerance.dimension:
            like |= {"tolerance": "1%", "modulo": None}
        return like if amount.value else like | {"tolerance": "0"}

    def read(self, response: str) -> Amount:
        tolerance = self.tolerance
        clean = tolerance.decimal != "comma" and read_clean_amount(response, tolerance.dimension)
        return tolerance.admit(clean) if clean else read_quantity(trimmed(response), tolerance)

    def latex(self, reading: Amount) -> str:
        taken = (
            self.tolerance.unit_given and reading.bare and self.tolerance.meanings([reading])[0][0][0].unit
        )
        return with_decimal_sign(
            taken.latex_with(reading.latex) if taken else reading.latex, self.tolerance.decimal
        )

    def mark(self, reading: Amount, working: Working | None = None) -> Mark:
        """`working` says which slips are possible, where the formula behind the key is known."""
        meanings = self.tolerance.meanings([reading])
        for (amount,), unit_missing in meanings:
            if self.tolerance.agrees(amount, self.answer.value):
                return self.tolerance.mark_right([amount], unit_missing=unit_missing)
        slips = (name_slip(amount, self.answer, self.tolerance, working) for (amount,), _ in meanings)
        forgot = len(meanings) > 1 and meanings[0][1]
        return Mark(0.0, next(filter(None, slips), "The answer also needs a unit." if forgot else ""))
