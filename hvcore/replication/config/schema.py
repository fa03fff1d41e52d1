"""Checking the shape of the configuration, in words that say what to change."""

from collections.abc import Mapping
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from hvcore.base.names import nearest
from hvcore.replication.config.documents import Document, Key, found_at
from hvcore.replication.runs.model import as_list

_TYPES = {
    "array": "a list",
    "boolean": "true or false",
    "integer": "a whole number",
    "null": "empty",
    "number": "a number",
    "object": "a mapping of names to values",
    "string": "text",
}


def _explain(error: ValidationError, shipped: Document) -> tuple[Key, str]:
    key = tuple(error.absolute_path)
    rule = error.validator
    schema = error.schema
    given: Any = error.instance
    expected: Any = error.validator_value
    assert isinstance(schema, Mapping)
    if rule == "additionalProperties" and isinstance(given, dict):
        unknown = next(name for name in given if name not in schema["properties"])
        return (*key, str(unknown)), f"unknown key. {nearest(unknown, schema['properties'])}"
    if "propertyNames" in error.absolute_schema_path:
        return (*key, str(given)), "a name is made of lower-case letters, digits and _, and begins with a letter"
    if rule == "required":
        missing = ", ".join(name for name in expected if name not in given)
        siblings = found_at(shipped.content, key[:-1])
        if key and siblings and key[-1] not in siblings:
            return key, f"unknown name, and a new entry would need {missing}. {nearest(key[-1], siblings)}"
        return key, f"needs {missing}"
    if rule == "type":
        words = " or ".join(_TYPES[name] for name in as_list(expected))
        return key, f"must be {words}, not {'empty' if given is None else repr(given)}"
    if rule == "enum":
        return key, f"cannot be {given!r}. {nearest(given, expected)}"
    return key, error.message


def check_schema(document: Document, schema: Mapping[str, Any], shipped: Document) -> None:
    """Raise for the first mistake. Names are suggested from `shipped`, the settings before the user's."""
    errors = list(Draft202012Validator(schema).iter_errors(document.content))
    # A misspelt key also leaves a required one missing, and the spelling is the better clue.
    unknown_keys = [error for error in errors if error.validator == "additionalProperties"]
    if errors:
        raise document.mistake(*_explain((unknown_keys or errors)[0], shipped))
