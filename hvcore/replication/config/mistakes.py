"""Giving a mistake its place in the configuration."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from hvcore.base.names import nearest
from hvcore.replication.config.documents import ConfigurationError, Document, Key
from hvcore.replication.plugins.loading import CONFIG


@contextmanager
def at_key(document: Document, *key: str | int) -> Iterator[None]:
    """Give the library's own complaint a place in the configuration."""
    try:
        yield
    except ConfigurationError:
        raise
    except (TypeError, ValueError) as error:
        raise document.mistake(key, str(error)) from None


def check_exists(document: Document, key: Key, name: str) -> None:
    """Raise unless `config` has a file or a folder of this name."""
    if not (CONFIG / name).exists():
        raise document.mistake(key, f"there is no file or folder {CONFIG / name}")


def check_name(document: Document, key: Key, noun: str, name: object, valid: Collection[object]) -> None:
    """Raise, with the nearest valid name, unless `name` is one."""
    if name not in valid:
        raise document.mistake(key, f"unknown {noun} {name!r}. {nearest(name, valid)}")
