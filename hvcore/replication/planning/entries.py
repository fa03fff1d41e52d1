"""What each table and figure shows: its algorithms, its caption, its published table and its tests."""

import csv
import inspect
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, replace
from functools import cached_property, partial
from pathlib import Path

from hvcore.base.options import options_of
from hvcore.replication.config.documents import found_at
from hvcore.replication.config.layers import Layers
from hvcore.replication.pages.words import title_of
from hvcore.replication.planning.colouring import colours_of
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.report.builders.names import POOLING, TESTS, WITHOUT_SCORES
from hvcore.replication.report.protocol import describe, weigh
from hvcore.replication.runs.folders import ARCHIVE, Folder
from hvcore.replication.runs.indicators.conventions import describe_scale
from hvcore.replication.runs.indicators.names import INDICATORS
from hvcore.replication.runs.indicators.own import indicator_among
from hvcore.replication.runs.model import Algorithm, Artefact, Experiment, Settings, Study, as_list, matches
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.pools import describe_pools, pooled_cells
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.stamps import names_within
from hvcore.replication.runs.titles import instances_in_words, label_of, listed

_INSTANCE = ("problem", "objectives")


def _request_of(artefact: Artefact) -> Settings:
    """What decides an entry's tests, besides the records and the algorithms shown. Its significance level does not."""
    test = TESTS[artefact.build]
    defaults = inspect.signature(test).parameters
    options = {name: artefact.options.get(name, defaults[name].default) for name in options_of(test)}
    where = artefact.where
    if artefact.build not in POOLING:  # all instances are tested, so that a figure of some can share them
        where = {name: value for name, value in where.items() if name not in _INSTANCE}
    return {"options": options, "where": where, "published_names": artefact.published_names}


def _on_absences(experiment: Experiment, shown: list[Algorithm], where: Settings) -> Iterator[str]:
    absent: dict[str, list[str]] = {}
    for each in shown:
        if cells := [
            cell for cell in experiment.cells if matches(cell, where) and experiment.sits_out(each.name, cell)
        ]:
            absent.setdefault(listed(instances_in_words(experiment, cells)), []).append(label_of(each))
    for instances, labels in absent.items():
        yield f"{listed(labels)} {'sit' if labels[1:] else 'sits'} out {instances}."


def _on_distances(experiment: Experiment, artefact: Artefact) -> Iterator[str]:
    """The scale of any distance that an entry's options name, unless its caption already speaks of one."""
    if re.search("convention|normali[sz]ed|scaled|own units", artefact.caption):
        return
    given = experiment.settings
    own = given.get("own_indicators") or {}
    for name in sorted(names_within(artefact.options).intersection(given.get("indicators") or [], [*own, *INDICATORS])):
        if (indicator := indicator_among(name, own)).needs_front:
            yield describe_scale(given.get("convention", "normalised"), name, indicator, given.get("reference", 0))


def _algorithms_of(study: Study) -> dict[str, Algorithm]:
    return {each.name: each for experiment in study.experiments.values() for each in experiment.algorithms}


def _main_claims(study: Study) -> dict[str, Settings]:
    return {name: {"says": each} if isinstance(each, str) else each for name, each in study.answers.items()}


def _archived_answers() -> dict[tuple[str, str], str]:
    """The answers at the published scale by study and claim, if the working folder has that archive."""
    path = Folder(ARCHIVE / "paper").answers
    if not path.exists():
        return {}
    with path.open(encoding="utf-8", newline="") as file:
        return {(row["study"], row["claim"]): row["answer"] for row in csv.DictReader(file)}


def _about(study: Study, archived: Mapping[tuple[str, str], str]) -> Settings:
    first_readings = [each for each in study.artefacts.values() if not each.reading_of]
    claims = [claim for each in first_readings for claim in each.claims if not claim.get("test_of_cause")]
    tests = Counter(claim.get("supports") for claim in claims)
    central = Counter(claim.get("supports") for claim in claims if claim.get("central"))
    answers = {
        name: each
        | {"tests": tests[name], "central": central[name], "archived": archived.get((study.name, each["says"]), "")}
        for name, each in _main_claims(study).items()
    }
    return {"title": study.title, "paper": study.paper, "answers": answers}


class Entries:
    """The tables and figures of all studies, as plain data for the jobs that make them."""

    def __init__(
        self, layers: Layers, studies: dict[str, Study], workflow: Path, outside_pools: Callable[[str], list[str]]
    ) -> None:
        self._outside_pools = outside_pools
        self._settings = layers.merged.content
        self._shipped: Settings = layers.shipped.content["studies"]
        self._studies = studies
        self._workflow = workflow
        self._experiments = {key: each for study in studies.values() for key, each in study.experiments.items()}
        self._artefacts = {key: each for study in studies.values() for key, each in study.artefacts.items()}
        self._pooled: dict[str, dict[str, list[str]]] = {}

    def _shown(self, artefact: Artefact) -> list[Algorithm]:
        known = {each.name: each for key in artefact.records for each in self._experiments[key].algorithms}
        known |= {name: replace(known[name], label=label) for name, label in artefact.labels.items()}
        own = [name for name in artefact.algorithms or () if name in known]  # a folder may have no results for it
        own = own or [name for name in known if not known[name].extra]
        return [known[name] for name in dict.fromkeys([*own, *(name for name in known if known[name].extra)])]

    @cached_property
    def _colours(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for study in self._studies.values():
            figures = {key: self._shown(each) for key, each in study.artefacts.items() if each.kind == "figure"}
            found |= colours_of(_algorithms_of(study), figures)
        return found

    def _has_users_own(self, artefact: Artefact) -> bool:
        """Whether it shows an algorithm that the papers' protocols do not have."""
        study = artefact.id.partition("/")[0]
        shipped = self._shipped.get(study, {}).get("algorithms", {})
        is_added = any(each.name not in shipped for each in self._shown(artefact))
        return is_added or "compare" in self._settings["studies"][study]

    def _with_published(self, artefact: Artefact) -> list[tuple[Experiment, Experiment | None]]:
        published = self._studies[artefact.id.partition("/")[0]].published
        return [(self._experiments[key], published.get(key)) for key in artefact.records]

    def _as_shipped(self, experiment: str) -> Settings:
        """An experiment's entry in its study's file, which alone can say what the paper has and what reaches it."""
        study, _, name = experiment.partition("/")
        return found_at(self._shipped, (study, "experiments", name))

    def _on_pools(self, experiment: Experiment, where: Settings) -> list[str]:
        if experiment.id not in self._pooled:
            self._pooled[experiment.id] = pooled_cells(experiment)
        pooled = self._pooled[experiment.id]
        outside = self._outside_pools(experiment.id) if pooled else []
        labels = [label_of(each) for each in experiment.algorithms if each.name in outside]
        return describe_pools(experiment, pooled, where, labels)

    def caption(self, identity: str) -> str:
        """An entry's caption, which ends with what was run."""
        artefact = self._artefacts[identity]
        pairs = self._with_published(artefact)
        share = self._settings["timing_share"] if any(kind_named(ours.kind).timed for ours, _ in pairs) else 1
        if not all(self._as_shipped(ours.id).get("in_paper", True) for ours, _ in pairs):
            pairs = [(ours, None) for ours, _ in pairs]
            share = 1
        notes: list[str] = []
        for ours, _ in pairs:
            notes += dict.fromkeys(each for each in _on_distances(ours, artefact) if each not in notes)
            notes += self._on_pools(ours, artefact.where) if artefact.build not in WITHOUT_SCORES else []
            notes += _on_absences(ours, self._shown(artefact), artefact.where)
        return " ".join([artefact.caption.strip(), *notes, describe(pairs, share)]).strip()

    def published(self, identity: str) -> list[Path]:
        """The paper's own table if there is one, or the others that the entry reads. A user's file goes first."""
        artefact = self._artefacts[identity]
        found = []
        for name in as_list(artefact.reads_published or artefact.reading_of or identity):
            paths = [folder / "published" / f"{name}.csv" for folder in (CONFIG, self._workflow)]
            found += [path for path in paths if path.exists()][:1]
        return found

    def _cells(self, artefact: Artefact) -> list[Settings]:
        cells = (cell for key in artefact.records for cell in self._experiments[key].cells)
        return [cell for cell in cells if matches(cell, artefact.where)]

    def _with_answers(self, artefact: Artefact) -> Artefact:
        """The entry with what the answers need to know of it."""
        own = self._cells(artefact)
        wanted = (cell for key in artefact.reading_of for cell in self._cells(self._artefacts[key]))
        covers = all(any(matches(each, cell) for each in own) for cell in wanted)
        supported = {claim.get("supports") for claim in artefact.claims}
        main_claims = _main_claims(self._studies[artefact.id.partition("/")[0]]).items()
        opposites = {name: each["opposite"] for name, each in main_claims if name in supported and "opposite" in each}
        return replace(artefact, covers=covers, opposites=opposites)

    def rendering(self, identity: str) -> Settings:
        """All that is needed to make a table or a figure, besides files."""
        artefact = self._artefacts[identity]
        pairs = self._with_published(artefact)
        kinds = [kind_named(ours.kind) for ours, _ in pairs]
        sizeless = [name for kind in kinds for name in (*kind.shares, *kind.guards)]
        enough = {key: self._as_shipped(key).get("at_least", {}) for key in artefact.records}
        study = self._settings["studies"][identity.partition("/")[0]]
        subsets = {key: study["experiments"][key.partition("/")[2]].get("subset", "") for key in artefact.records}
        weighed = partial(weigh, sizeless=sizeless, enough=enough, where=artefact.where, subsets=subsets)
        return {
            "artefact": asdict(self._with_answers(artefact)),
            "caption": self.caption(identity),
            "experiments": [asdict(ours) for ours, _ in pairs],
            "algorithms": [asdict(each) for each in self._shown(artefact)],
            "colours": self._colours.get(identity, []),
            "users_own": self._has_users_own(artefact),
            "evidence": weighed(pairs)._asdict(),
            "evidence_of": {pair[0].id: weighed([pair])._asdict() for pair in pairs},
        }

    @cached_property
    def tested_as(self) -> dict[str, str]:
        """For each entry that reads tests, the first one that reads the same, after which their file is named."""
        first: dict[str, str] = {}
        found = {}
        for key, artefact in self._artefacts.items():
            if artefact.build in TESTS:
                shown = [each.name for each in self._shown(artefact)]
                request = [TESTS.place(artefact.build), artefact.records, shown, _request_of(artefact)]
                found[key] = first.setdefault(digest(request), key)
        return found

    def testing(self, identity: str) -> Settings:
        """All that is needed to compute an entry's tests, besides the records."""
        artefact = self._artefacts[identity]
        return _request_of(artefact) | {
            "build": artefact.build,
            "experiments": [asdict(self._experiments[key]) for key in artefact.records],
            "algorithms": [asdict(each) for each in self._shown(artefact)],
        }

    @cached_property
    def contents(self) -> Settings:
        """What the pages say of each study, and each entry's title with the records and tests behind it."""
        behind = {
            key: {
                "title": each.title or title_of(key.partition("/")[2], each.caption),
                "records": each.records,
                "tests": self.tested_as.get(key),
            }
            for key, each in self._artefacts.items()
        }
        archived = _archived_answers() if self._settings["beside_archive"] else {}
        studies = {
            name: _about(each, archived)
            | {"algorithms": list(dict.fromkeys(map(label_of, _algorithms_of(each).values())))}
            for name, each in self._studies.items()
        }
        return {"scale": self._settings["scale"], "studies": studies, "behind": behind}
