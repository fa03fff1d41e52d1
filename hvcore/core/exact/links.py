"""One doubly linked list of the points for each objective: the structure of FPL, which IIHSO borrows.

Node 0 is every list's head and end, and the points are nodes 1 to n. A node that is unlinked keeps
its own links, so it goes back in constant time if nodes return in the reverse order of leaving.
"""

from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.native import Pointer, wide

HEAD = 0


@inlined
def after(links: Pointer[int], node: int) -> int:
    """The next worse point in the list `links`."""
    return wide(links[2 * node])


@inlined
def before(links: Pointer[int], node: int) -> int:
    """The next better point in the list `links`."""
    return wide(links[2 * node + 1])


@inlined
def unlink(links: Pointer[int], node: int) -> None:
    """Take a node out of its list."""
    following = after(links, node)
    previous = before(links, node)
    links[2 * previous] = following
    links[2 * following + 1] = previous


@inlined
def relink(links: Pointer[int], node: int) -> None:
    """Put back the node that left last."""
    links[2 * before(links, node)] = links[2 * after(links, node) + 1] = node


@inlined
def link_after(links: Pointer[int], previous: int, node: int) -> None:
    """Put a new node in a list, after another."""
    links[2 * node] = after(links, previous)
    links[2 * node + 1] = previous
    relink(links, node)
