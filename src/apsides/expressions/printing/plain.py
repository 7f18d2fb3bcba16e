"""A tree as plain text that the grader reads back to the same value."""

from ..tree import (
    Call,
    Comparison,
    Constant,
    Logic,
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Word,
)

_LOGIC, _COMPARISON, _SUM, _SIGNED, _PRODUCT, _POWER, _ATOM = range(7)


def to_text(node: Node, *, explicit: bool = False) -> str:
    """`explicit` also brackets a quotient inside a product, to tell two readings apart."""

    def at_least(part: Node, level: int) -> str:
        text, own = write(part)
        return text if own >= level else f"({text})"

    def write(part: Node) -> tuple[str, int]:
        match part:
            case Number(value, text):
                text = text or f"{value:.17g}"
                return text, _SIGNED if text.startswith("-") else _ATOM
            case Name(name):
                return name, _ATOM
            case Constant(name):
                return ("exp(1)" if name == "e" else name), _ATOM
            case Word(text):
                return f'"{text}"', _ATOM
            case Measure(magnitude, unit):
                return f"{at_least(magnitude, _ATOM)} {unit.text}", _SIGNED
            case Negative(operand):
                return "-" + at_least(operand, _SIGNED if isinstance(operand, Measure) else _PRODUCT), _SIGNED
            case Sum((first, *terms)):
                text = at_least(first, _SIGNED)
                for term in terms:
                    sign, term = (" - ", term.operand) if isinstance(term, Negative) else (" + ", term)
                    text += sign + at_least(term, _SIGNED if isinstance(term, Measure) else _PRODUCT)
                return text, _SUM
            case Product(factors):
                levels = [_POWER if explicit and isinstance(f, Quotient) else _PRODUCT for f in factors]
                return "*".join(map(at_least, factors, levels)), _PRODUCT
            case Quotient(numerator, denominator):
                above = at_least(numerator, _PRODUCT)
                if isinstance(denominator, Number) and above.rpartition("^")[2].isdigit() and "^" in above:
                    above = f"({above})"  # so that it cannot pass for a fractional power
                return f"{above}/{at_least(denominator, _POWER)}", _PRODUCT
            case Power(Constant("e"), exponent):
                return f"exp({write(exponent)[0]})", _ATOM
            case Power(base, exponent):
                return f"{at_least(base, _ATOM)}^{at_least(exponent, _ATOM)}", _POWER
            case Call(function, arguments):
                return f"{function}({', '.join(write(argument)[0] for argument in arguments)})", _ATOM
            case Comparison((first, *others), operators):
                links = "".join(f" {s} {at_least(o, _SUM)}" for s, o in zip(operators, others, strict=True))
                return at_least(first, _SUM) + links, _COMPARISON
            case Logic("not", (operand,)):
                return "not " + at_least(operand, _COMPARISON), _LOGIC
            case Logic(word, operands):
                return f" {word} ".join(at_least(operand, _COMPARISON) for operand in operands), _LOGIC
        raise AssertionError(f"unsettled reading: {part}")

    return write(node)[0]
