"""Finding which of the user's changes to a study brings about a mistake that shows elsewhere in it."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import Any

from hvcore.replication.config.documents import ConfigurationError, Document, Key, dotted


def _values(content: Any, key: Key) -> Iterator[tuple[Key, Any]]:
    if isinstance(content, dict) and content:
        for name, inner in content.items():
            yield from _values(inner, (*key, name))
    else:
        yield key, content


def _with_only(chosen: Document, changes: list[tuple[Key, Any]]) -> Document:
    """The user's settings, with no other changes to the studies than these."""
    rest = {name: value for name, value in chosen.content.items() if name not in ("studies", "algorithms", "only")}
    document = Document(rest, {key: place for key, place in chosen.places.items() if key[:1] != ("studies",)})
    for key, value in changes:
        for name in reversed(key):
            value = {name: value}
        document = document.overlaid(Document(value))
    return document


def blamed(error: ConfigurationError, chosen: Document, check: Callable[[Document], Document]) -> ConfigurationError:
    """The error at the change with which it first appears. `check` raises, or gives the merged settings."""
    key = error.key
    changes = list(_values(chosen.content.get("studies"), ("studies",)))
    if key[:1] != ("studies",) or any(key[: len(changed)] == changed for changed, _ in changes if changed[1:]):
        return error

    def is_same(other: ConfigurationError) -> bool:
        return other.key == key and other.cause == error.cause

    def appears(count: int) -> bool:
        try:
            check(_with_only(chosen, changes[:count]))
        except ConfigurationError as other:
            return is_same(other)
        return False

    try:
        unchanged = check(_with_only(chosen, []))
    except ConfigurationError as other:
        return other if is_same(other) else error
    new_study = key[:2] not in unchanged.places
    new_entry = key in chosen.places and key not in unchanged.places
    if new_study or new_entry or not appears(len(changes)):
        return error
    fewest = bisect_left(range(len(changes)), x=True, key=appears)
    changed, _ = changes[fewest - 1]
    if changed[: len(key)] == key:
        return chosen.mistake(changed, error.cause)
    return chosen.mistake(changed, f"does not suit {dotted(key)} ({unchanged.place_of(key)}): {error.cause}")
