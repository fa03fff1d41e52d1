"""The settings that come through Snakemake: `--configfile` with `--config` over it, or an importer's `config:`."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from hvcore.replication.config.documents import Document, parse_value, placed, read_document
from hvcore.replication.snakemake import read_config_file

_WORDS = {"true": True, "false": False}
_TEXT_KEYS = ("label", "title", "caption", "says")


def from_flag(overrides: Mapping[str, Any], place: str = "--config") -> Document:
    """The values of `--config`."""
    content = {name: _WORDS.get(value, value) if isinstance(value, str) else value for name, value in overrides.items()}
    return placed(content, {(name,): place for name in content})


def _typed(value: Any) -> Any:
    """Snakemake leaves every value inside the brackets or braces of `--config` as text."""
    if isinstance(value, dict):
        return {name: inner if name in _TEXT_KEYS else _typed(inner) for name, inner in value.items()}
    if isinstance(value, list):
        return [_typed(inner) for inner in value]
    if isinstance(value, str) and re.fullmatch(r"[-+.\d][-+.\d_eE]*|[Tt]rue|[Ff]alse|null", value):
        with suppress(ValueError):
            typed = parse_value(value)
            return typed if isinstance(typed, int | float | None) else value
    return value


def _from_file(path: Path) -> Document:
    """JSON and templates are left to Snakemake, which knows no line numbers and has read the file already."""
    if path.suffix == ".json" or b"__use_yte__" in path.read_bytes():
        return placed(read_config_file(path) or {}, {(): str(path)})
    return read_document(path)


def from_importer(config: Mapping[str, Any]) -> Document:
    """The `config:` of a `module`. It may come from Snakemake's reader, which takes 1e5 for text."""
    return from_flag(_typed(dict(config)), "the module's config")


def command_line(files: Sequence[Path], flag: Mapping[str, Any]) -> Document:
    """The files of `--configfile` with the values of `--config` over them, as Snakemake hands them over."""
    typed = {name: _typed(value) if isinstance(value, dict | list) else value for name, value in flag.items()}
    return Document().overlaid(*map(_from_file, files), from_flag(typed))
