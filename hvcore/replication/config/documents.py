"""Reading YAML files, with the place of every key, and laying one over another."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from hvcore.reading.encoding import decode

Key: TypeAlias = tuple[str | int, ...]

MOST_BYTES = 1_000_000
MOST_VALUES = 100_000
MOST_DEPTH = 30

# Text copied from a web page has these where YAML needs a space: in the indent, or after a key.
_NO_BREAK_SPACE = re.compile(r"[ -]*([\w-]+:)?\xa0")


class ConfigurationError(ValueError):
    """A mistake in the configuration. The message names its place."""

    key: Key = ()  #: of the setting at fault, if there is one
    cause = ""


def dotted(key: Key) -> str:
    """A key as messages show it."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in key).lstrip(".")


@dataclass(frozen=True)
class Document:
    """Nested settings, and where each was written."""

    content: dict[str, Any] = field(default_factory=dict)
    places: dict[Key, str] = field(default_factory=dict)
    written_as: dict[Key, Key] = field(default_factory=dict)  #: for what a shorthand stands for, the user's own key

    def under(self, *key: str) -> "Document":
        """These settings, nested below `key`."""
        content = self.content
        for name in reversed(key):
            content = {name: content}
        return Document(content, {(*key, *inner): place for inner, place in self.places.items()})

    def overlaid(self, *others: "Document") -> "Document":
        """Mappings merge key by key. Any other value, a list too, replaces the earlier one."""
        content = self.content
        places = dict(self.places)
        for other in others:
            content = _merge(content, other.content)
            places.update(other.places)
        return Document(content, places)

    def place_of(self, key: Key) -> str:
        """Where `key` was written, or else the nearest heading above it."""
        known = (key[:length] for length in range(len(key), -1, -1) if key[:length] in self.places)
        return self.places.get(next(known, ()), "the configuration")

    def mistake(self, key: Key, message: str) -> ConfigurationError:
        """The error for a mistake at `key`."""
        starts = (key[:length] for length in range(len(key), 0, -1))
        key = next((self.written_as[start] for start in starts if start in self.written_as), key)
        error = ConfigurationError(": ".join(filter(None, [self.place_of(key), dotted(key), message])))
        error.key = key
        error.cause = message
        return error


def placed(content: dict[str, Any], places: dict[Key, str]) -> Document:
    """A document in which each key has a place, if only its heading's. An earlier layer's would show through."""
    document = Document(content, dict(places))
    pending: list[tuple[Key, Any]] = [((str(name),), value) for name, value in content.items()]
    while pending:
        key, value = pending.pop()
        if key not in document.places:
            document.places[key] = document.place_of(key)
        if isinstance(value, dict):
            pending += [((*key, str(name)), inner) for name, inner in value.items()]
        elif isinstance(value, list):
            pending += [((*key, index), inner) for index, inner in enumerate(value)]
    return document


def found_at(content: Any, key: Key) -> dict[str, Any]:
    """The mapping at `key`, which is empty if there is none."""
    for name in key:
        content = content.get(name) if isinstance(content, dict) else None
    return content if isinstance(content, dict) else {}


def _merge(base: Any, overlay: Any) -> Any:
    if isinstance(base, dict) and overlay is None:
        return base  # a heading whose lines are all commented out
    if isinstance(base, dict) and isinstance(overlay, dict):
        return base | {name: _merge(base.get(name), value) for name, value in overlay.items()}
    return overlay


class _Loader(yaml.CSafeLoader):
    """YAML 1.1 takes 1e5 for text and 010 for eight. Here they are the numbers that they look like."""


def _number(loader: Any, node: Any) -> int | float:
    text = node.value.replace("_", "")
    if re.fullmatch(r"[-+]?\d+", text):
        return int(text)
    if node.tag == "!exponent":
        return int(float(text)) if float(text).is_integer() else float(text)
    return int(loader.construct_yaml_int(node))


_Loader.add_implicit_resolver("!exponent", re.compile(r"[-+]?\d+(\.\d*)?[eE][-+]?\d+$"), list("-+0123456789"))
_Loader.add_constructor("!exponent", _number)
_Loader.add_constructor("tag:yaml.org,2002:int", _number)


def _loader_of(text: str) -> _Loader:
    """The parser is in C, where a text that nests too deeply would crash the process."""
    depth = 0
    for event in yaml.parse(text, _Loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MOST_DEPTH:
            raise RecursionError
    return _Loader(text)


def parse_value(text: str) -> Any:
    """One value, written as it would be in the configuration."""
    try:
        return _loader_of(text).get_single_data()
    except (yaml.YAMLError, RecursionError):
        raise ValueError(f"{text!r} is not a number, a word, a [list] or a {{mapping}}") from None


def _text(path: Path) -> str:
    try:
        return decode(path.read_bytes())
    except ValueError as error:
        raise ConfigurationError(f"{path}: {error}") from None


def _find_places(path: Path, root: yaml.Node) -> dict[Key, str]:
    places: dict[Key, str] = {(): str(path)}
    pending: list[tuple[Key, yaml.Node]] = [((), root)]
    while pending:
        key, node = pending.pop()
        if len(key) > MOST_DEPTH or len(places) > MOST_VALUES:
            raise ConfigurationError(f"{path}: more than {MOST_DEPTH} levels or {MOST_VALUES:,} values")
        entries: list[tuple[Any, yaml.Node, yaml.Node]] = []
        if isinstance(node, yaml.MappingNode):
            entries = [(str(name.value), name, value) for name, value in node.value]
        elif isinstance(node, yaml.SequenceNode):
            entries = [(index, item, item) for index, item in enumerate(node.value)]
        for name, start, value in entries:
            inner = (*key, name)
            place = f"{path}, line {start.start_mark.line + 1}"
            if str(name).startswith("\xa0"):
                raise ConfigurationError(f"{place}: is indented with a no-break space. Type ordinary spaces there.")
            if inner in places:
                raise ConfigurationError(f"{place}: {name!r} is given twice; the first is at {places[inner]}")
            places[inner] = place
            pending.append((inner, value))
    return places


def _syntax_error(path: Path, text: str, error: yaml.MarkedYAMLError) -> ConfigurationError:
    noticed_at = error.problem_mark.line + 1 if error.problem_mark else 1
    for number, line in enumerate(text.split("\n")[:noticed_at], start=1):
        if _NO_BREAK_SPACE.match(line):
            return ConfigurationError(f"{path}, line {number}: has a no-break space. Type an ordinary space there.")
    line = "".join(text.split("\n")[noticed_at - 1 : noticed_at])
    column = error.problem_mark.column if error.problem_mark else 0
    problem = str(error.problem).replace("found character", f"found character {line[column : column + 1]!r}")
    if "\t" in line:
        problem += " (indent with spaces, not tabs)"
    elif error.context_mark:  # such as the bracket that was left open
        problem += f" ({error.context}, line {error.context_mark.line + 1})"
    return ConfigurationError(f"{path}, line {noticed_at}: not valid YAML: {problem}")


def read_document(path: Path) -> Document:
    """A YAML mapping in any usual encoding. A key given twice is an error, not a silent override."""
    try:
        if path.stat().st_size > MOST_BYTES:
            raise ConfigurationError(f"{path}: larger than the limit of {MOST_BYTES:,} bytes")
        text = _text(path)
        loader = _loader_of(text)
        root = loader.get_single_node()
        if root is None:
            return Document({}, {(): str(path)})
        places = _find_places(path, root)
        content = loader.construct_document(root)
    except OSError as error:
        raise ConfigurationError(f"{path}: {error.strerror}") from None
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(path, text, error) from None
    except ConfigurationError:
        raise
    except (yaml.YAMLError, ValueError) as error:
        raise ConfigurationError(f"{path}: not readable as YAML text: {str(error).splitlines()[0]}") from None
    except RecursionError:
        raise ConfigurationError(f"{path}: more than {MOST_DEPTH} levels") from None
    if not isinstance(content, dict):
        raise ConfigurationError(f"{path}: expected lines of the form 'key: value'")
    return placed(content, places)
