"""Which tests a table or a figure reads. Those that read the same ones share a file."""

import inspect

from hvcore.base.options import options_of
from hvcore.replication.report.builders.names import POOLING, TESTS
from hvcore.replication.runs.model import Artefact, Settings

_INSTANCE = ("problem", "objectives")


def request_of(artefact: Artefact) -> Settings:
    """What decides its tests, besides the records and the algorithms shown. Its significance level does not."""
    test = TESTS[artefact.build]
    defaults = inspect.signature(test).parameters
    options = {name: artefact.options.get(name, defaults[name].default) for name in options_of(test)}
    where = artefact.where
    if artefact.build not in POOLING:  # all instances are tested, so that a figure of some can share them
        where = {name: value for name, value in where.items() if name not in _INSTANCE}
    return {"options": options, "where": where, "published_names": artefact.published_names}
