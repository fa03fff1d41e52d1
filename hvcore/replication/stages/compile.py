"""Compiling methods before their batches run."""

from collections.abc import Sequence
from contextlib import suppress

from hvcore.api.rehearsals import rehearse
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import kind_named


def rehearse_all(cases: Sequence[Settings]) -> None:
    """Each case has a `kind` of experiment, and the `name`, `options` and numbers of `objectives` of a method."""
    for case in cases:
        methods = kind_named(case["kind"]).methods
        assert methods is not None
        with suppress(TypeError, ValueError):  # a real run will say what is wrong, and in which cell
            rehearse(methods, case["name"], case["objectives"], case["options"])
