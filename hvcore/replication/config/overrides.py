"""The settings that come with Snakemake's command line: `--configfile`, and `--config` over it."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from hvcore.replication.config.documents import Document, parse_value, placed, read_document

_WORDS = {"true": True, "false": False}
_TEXT_KEYS = ("label", "title", "caption", "says")


def from_flag(overrides: Mapping[str, Any]) -> Document:
    """The values of `--config`."""
    content = {name: _WORDS.get(value, value) if isinstance(value, str) else value for name, value in overrides.items()}
    return placed(content, {(name,): "--config" for name in content})


def _typed(value: Any) -> Any:
    """Snakemake leaves every value inside brackets or braces as text."""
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
    """JSON and templates are left to Snakemake, which knows no line numbers."""
    from snakemake.common.configfile import load_configfile

    if path.suffix == ".json" or b"__use_yte__" in path.read_bytes():
        return placed(load_configfile(path), {(): str(path)})
    return read_document(path)


def command_line(files: Sequence[Path], flag: Mapping[str, Any]) -> Document:
    """Both, as Snakemake hands them over."""
    typed = {name: _typed(value) if isinstance(value, dict | list) else value for name, value in flag.items()}
    return Document().overlaid(*map(_from_file, files), from_flag(typed))
