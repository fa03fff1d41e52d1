"""Keeping the first release's configurations and archives true to the runs that they meant.

Its volume-based optimisers had no `preset`, and ran as `published` does. The default is now `robust`. So the same
words can stand for two different runs, and this module tells them apart.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypeAlias

from hvcore.base.options import options_of
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.replication.config.documents import Document, found_at
from hvcore.replication.runs.model import Algorithm, Settings
from hvcore.replication.runs.run import Run

#: The keys that lead to an algorithm's entry in the configuration.
Entry: TypeAlias = tuple[str, ...]

_WITH_PRESET = (
    "fv_moea",
    "hvea",
    "hype",
    "hype_fast",
    "hype_uniform",
    "r2hca",
    "rhv",
    "rhv_uniform",
    "shv",
    "sibea",
    "sms_emoa",
    "spam",
)

# Each of these options leaves the default nothing to decide.
_DECIDING = ("preset", "reference", "bound", "weight")

# The algorithms in the first release's studies. Users have copies of those files, which name no preset.
_OF_THE_PAPERS = {
    "r2hca": "r2hca unnormalised vectors_50 vectors_200 sms_emoa fv_moea hype sms_emoa_wfg fv_moea_wfg",
    "hvea": "hvea hvea_favoured",
    "hype": "shv hype hype_uniform adaptive adaptive_95 exact sampled exact_uniform sampled_uniform rhv rhv_uniform "
    "samples_1000 samples_10000 samples_100000",
    "hype_readings": "shv hype hype_uniform hype_fast",
}


def names_no_preset(algorithm: Algorithm) -> bool:
    """Whether it has a preset, and leaves that to the default."""
    return algorithm.use in _WITH_PRESET and "preset" not in algorithm.options


def as_published(run: Run) -> Run:
    """The same run with the published preset."""
    return run._replace(options=run.options | {"preset": "published"})


def as_stored(run: Run) -> Run:
    """A run as its digest spells it: in the first release's words, where to name no preset means `published`.

    That release had no `all_curves`, which changes no other column.
    """
    if "all_curves" in run.settings:
        run = run._replace(settings={name: value for name, value in run.settings.items() if name != "all_curves"})
    if run.use not in _WITH_PRESET:
        return run
    shared = run.arguments.get("shared_options") or {}
    if run.options.get("preset") == "published" and "preset" not in shared:
        return run._replace(options={name: value for name, value in run.options.items() if name != "preset"})
    given = shared | run.options
    known = options_of(OPTIMISERS[run.use])
    if any(name in known and given.get(name) is not None for name in _DECIDING):
        return run
    return run._replace(options=run.options | {"preset": "robust"})


def entry_of(content: Settings, study: str, name: str) -> Entry:
    """Where an algorithm of a study is written: in the study, or among those that the user adds."""
    if name in content["studies"][study].get("algorithms", {}):
        return "studies", study, "algorithms", name
    while name not in content["algorithms"] and name.endswith("_added"):
        name = name.removesuffix("_added")
    return "algorithms", name


def papers_entries(shipped: Document) -> Iterator[Entry]:
    """The first release's algorithms, as far as the studies' files still have them."""
    for study, names in _OF_THE_PAPERS.items():
        for name in names.split():
            entry = ("studies", study, "algorithms", name)
            if found_at(shipped.content, entry):
                yield entry


def published_settings(entries: Iterable[Entry]) -> Document:
    """The settings that give these algorithms the published preset."""
    return Document().overlaid(*(Document({"options": {"preset": "published"}}).under(*entry) for entry in entries))


def with_published(document: Document, entries: Iterable[Entry]) -> Document:
    """A configuration in its long form, in which these algorithms have the published preset unless they name one."""
    silent = []
    for entry in entries:
        written = found_at(document.content, entry)
        if written.get("use") in _WITH_PRESET and "preset" not in (written.get("options") or {}):
            silent.append(entry)
    return replace(document, content=document.overlaid(published_settings(silent)).content)
