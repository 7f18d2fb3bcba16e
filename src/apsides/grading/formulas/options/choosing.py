"""The option that a key sets. Each is imported only then, since most keys set none."""

from ....errors import InvalidKeyError
from ..reader import FormulaReader
from .option import FormulaKey, FormulaOption


def option_of(key: FormulaKey, reader: FormulaReader) -> FormulaOption | None:
    """None where a response must equal the key."""
    given = [name for name in ("up_to", "series", "arbitrary") if key.value_of(name) is not None]
    if len(given) > 1:
        raise InvalidKeyError(f'A formula cannot have both "{given[0]}" and "{given[1]}". Keep one.')
    if key.up_to == "constant":
        from .up_to import UpToConstant

        return UpToConstant(key, reader)
    if key.up_to == "factor":
        from .up_to import UpToFactor

        return UpToFactor(key, reader)
    if key.up_to is not None:
        raise InvalidKeyError('"up_to" must be "constant" or "factor".')
    if key.arbitrary is not None:
        from .arbitrary import GeneralSolution

        return GeneralSolution(key, reader)
    if key.series is not None:
        from .series import Series

        return Series(key, reader)
    if key.variable is not None:
        raise InvalidKeyError(
            'A formula takes "variable" only with "up_to" or "arbitrary". Add one, or remove it.'
        )
    return None
