"""The operators on vectors, which a tree holds as calls with these names. The size of a vector is its `abs`."""

from ..tree import Call, Name, Node

ARROWED = "→"  # of a name that is surely meant as a vector
UNIT_VECTOR = "^"  # along its one argument
CROSS_PRODUCT = "×"
DOT_PRODUCT = "·"
# Factors with a Word for each × or · between them, as they are parsed, before it is known which are vectors.
SIGNED_PRODUCT = "×·"
VECTOR_OPERATORS = (ARROWED, UNIT_VECTOR, CROSS_PRODUCT, DOT_PRODUCT, SIGNED_PRODUCT)

ON_EACH_AXIS = "[xyz]"  # of three formulas, which are the components of one vector

# In text, this stands before a name that had an arrow or was bold. It counts as a letter, so it stays with the name.
ARROW_LETTER = "ᐳ"
HAT = "_hat"


def arrowed(name: Name) -> Call:
    return Call(ARROWED, (name,))


def size_of(vector: Node) -> Call:
    return Call("abs", (vector,))
