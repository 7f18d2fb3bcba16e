"""The rules for symbols that are vectors: arrows, hats, and the signs × and ·."""

from ...tree import Call, Name, Negative, Node, Word, rewrite
from ...vectors.operators import ARROW_LETTER, CROSS_PRODUCT, DOT_PRODUCT, SIGNED_PRODUCT, arrowed
from ..tokens import Token
from .cursor import TokenCursor
from .products import read_term

PRODUCT_SIGNS = (CROSS_PRODUCT, DOT_PRODUCT)


def read_signed_product(cursor: TokenCursor, first: Node) -> Node:
    """The rest of `m r × v`. Each operand is a whole product or quotient."""
    pieces = [first]
    while cursor.next.kind in PRODUCT_SIGNS:
        pieces.append(Word(cursor.take().kind))
        is_negative = cursor.take_signs()
        operand = read_term(cursor)
        pieces.append(Negative(operand) if is_negative else operand)
    return Call(SIGNED_PRODUCT, tuple(pieces))


def with_arrow_or_hat(cursor: TokenCursor, token: Token, tree: Node) -> Node:
    """What was read from an atom, with the arrow that it had, or as the unit vector that it names."""
    name = token.atom
    vectors = cursor.vocabulary.vectors
    if not isinstance(name, Name):
        return tree
    if name.name in vectors.hats and (name.name in vectors or name.name not in cursor.vocabulary.names):
        return vectors.hats[name.name]
    if name.name in vectors and cursor.text.startswith(ARROW_LETTER, token.start):
        return rewrite(tree, lambda node: arrowed(name) if node == name else None)
    return tree
