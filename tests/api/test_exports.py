"""The names that `hvcore` exports."""

import ast
import importlib
from pathlib import Path
from types import SimpleNamespace

import pytest

import hvcore

HOMES = {name: f"hvcore.{module}" for module, names in hvcore._EXPORTS.items() for name in names}


def test_type_checkers_see_the_names_of_the_table():
    tree = ast.parse(Path(hvcore.__file__).read_text())
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and node.module != "typing"]
    declared = {each.name: node.module for node in imports for each in node.names}
    assert declared == HOMES | {"weights": "hvcore"}
    assert sorted(declared) == sorted(hvcore.__all__)


def test_a_name_loads_only_the_module_that_defines_it(monkeypatch):
    loaded = []

    def import_module(module):
        loaded.append(module)
        return importlib.import_module(module)

    monkeypatch.setattr(hvcore, "importlib", SimpleNamespace(import_module=import_module))
    defined_in = [hvcore.__getattr__(name).__module__ for name in HOMES]
    assert loaded == defined_in
    with pytest.raises(AttributeError, match="hyper_volume"):
        _ = hvcore.hyper_volume
