"""Putting the objectives of several files in one order, by their headers."""

from collections.abc import Sequence

from hvcore.reading.choices import Fronts
from hvcore.reading.errors import FrontFileError


def _folded(names: Sequence[str] | None) -> list[str] | None:
    """The names as they are compared. pandas' numbers name nothing, and nor does a header with gaps."""
    if not names or not all(names) or list(names) == list(map(str, range(len(names)))):
        return None
    return ["".join(name.casefold().split()) for name in names]


def leading(files: Sequence[Fronts]) -> Fronts | None:
    """The file whose order the others take: the first that has names, and preferably a header."""
    named = [each for each in files if _folded(each.names)]
    return next((each for each in named if each.is_headed), named[0] if named else None)


def reordered(found: Fronts, order: Sequence[int] | None) -> Fronts:
    """A file's sets with the objectives that stand at these places."""
    if order is None:
        return found
    sets = [points.take(order, axis=1) for points in found.sets]
    names = found.names and [found.names[k] for k in order]
    return found._replace(sets=sets, names=names, maximised=[found.maximised[k] for k in order])


def order_in(found: Fronts, leader: Fronts | None) -> list[int] | None:
    """Where a file has each of the leader's objectives, or None if they go by position, as those without names do."""
    own, wanted = _folded(found.names), _folded(leader and leader.names)
    if not leader or not own or not wanted or own == wanted:
        return None
    if sorted(own) == sorted(wanted) and len(set(own)) == len(own):
        return [own.index(name) for name in wanted]
    if found.is_headed and leader.is_headed:
        these, those = (", ".join(each.names or ()) for each in (found, leader))
        advice = "rename them, name them in the option columns, or go by position with --no-header or header: false"
        raise FrontFileError(f"{found.file}: has the objectives {these}, but {leader.file} has {those}; {advice}")
    return None
