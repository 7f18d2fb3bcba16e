"""The limit on nesting, which keeps every step that recurses over a text or a tree within bounds."""

from ...errors import ExpressionError
from ..tree import Node, children

MOST_NESTING = 50
TOO_DEEP = f"This is nested more than {MOST_NESTING} levels deep. Write it more simply."
TALLEST_TREE = 4 * MOST_NESTING + 10


def check_height(tree: Node) -> None:
    """Refuses a tree that is too tall. Chains of slashes and signs nest without any brackets."""
    level = [tree]
    for _ in range(TALLEST_TREE):
        # The readings of an `Either` share their parts, so each part is counted once.
        distinct_children = {id(child): child for node in level for child in children(node)}
        level = list(distinct_children.values())
        if not level:
            return
    raise ExpressionError(TOO_DEEP)
