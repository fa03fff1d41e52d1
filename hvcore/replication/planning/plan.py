"""The jobs that a configuration asks for, and all that each depends on."""

import json
import logging
from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from hvcore.replication.config.blame import blamed
from hvcore.replication.config.documents import ConfigurationError, Document, found_at, read_document
from hvcore.replication.config.layers import CONFIG_FILE, Layers, read_layers, studies_of
from hvcore.replication.config.overrides import from_flag
from hvcore.replication.config.presets import Entry
from hvcore.replication.config.validation import check_folders, check_names
from hvcore.replication.planning.names import STAGES
from hvcore.replication.planning.pools import describe_pools, has_same_pools, pooled_cells, pooled_files
from hvcore.replication.planning.reuse import NO_REUSE, archived_as_published, as_archived, digest_of, reuse_of
from hvcore.replication.planning.schedule import Schedule
from hvcore.replication.planning.statistics import request_of
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.plugins.sources import code_behind
from hvcore.replication.report.builders.names import BUILDERS, TESTS, WITH_POINTS, is_users
from hvcore.replication.report.protocol import describe, weigh
from hvcore.replication.runs.fingerprints import names_within, packages_behind, source_of
from hvcore.replication.runs.folders import ARCHIVE, RESULTS, Folder
from hvcore.replication.runs.front_files import fronts_needed
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.general.supply import Need
from hvcore.replication.runs.model import Algorithm, Artefact, Experiment, Settings, Study, as_list
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import with_files
from hvcore.replication.runs.run import Run, digest, runs_of
from hvcore.replication.runs.tasks import tasks_of

# What the user may choose without changing any result.
_CONVENIENCES = ("only", "job_seconds", "reuse_archive", "from_archive", "keep_variables")
_BY_STUDY = ("studies", "algorithms")


def _checked_layers(workflow: Path, overrides: Mapping[str, Any] | Document, own: Document | None) -> Layers:
    def checked(chosen: Document) -> Layers:
        layers = read_layers(workflow, chosen)
        if layers.merged.content["from_archive"]:
            layers = read_layers(workflow, as_archived(layers).overlaid(top_level))
        check_names(layers.merged)
        return layers

    given = overrides if isinstance(overrides, Document) else from_flag(overrides)
    chosen = (own or read_document(CONFIG_FILE)).overlaid(given)
    # These go over an archive's settings too.
    top_level = Document({name: value for name, value in given.content.items() if name not in _BY_STUDY})
    try:
        return checked(chosen)
    except ConfigurationError as error:
        raise blamed(error, chosen, lambda fewer: checked(fewer).merged) from None


def _source_of_artefact(artefact: Artefact, experiments: list[Experiment]) -> str:
    """What changes with the code that renders it."""
    stage = STAGES.module("render")
    if is_users(artefact.build):
        own = [code_behind(artefact.build).digest, packages_behind(artefact.build)]
        return digest([source_of(stage, "hvcore.outputs"), own])
    settings = [[each.kind, each.cells, each.settings, each.special] for each in experiments]
    names = names_within([artefact.options, settings, "hypervolume"])
    return source_of(stage, BUILDERS[artefact.kind].module(artefact.build), names=names)


def _about(study: Study) -> Settings:
    first_readings = [each for each in study.artefacts.values() if not each.reading_of]
    tests = Counter(claim.get("supports") for each in first_readings for claim in each.claims)
    answers = {name: {"says": says, "tests": tests[name]} for name, says in study.answers.items()}
    return {"title": study.title, "paper": study.paper, "answers": answers}


class Plan:
    """Reading it raises `ConfigurationError` for any mistake in the configuration."""

    def __init__(self, workflow: Path, overrides: Mapping[str, Any] | Document, own: Document | None = None) -> None:
        layers = _checked_layers(workflow, overrides, own)
        self.workflow = workflow
        self.settings = layers.merged.content
        self.scale: str = self.settings["scale"]
        self.folder = Folder(RESULTS / self.scale)
        self.archive = Folder(ARCHIVE / self.scale)
        deciding = {name: value for name, value in layers.chosen.content.items() if name not in _CONVENIENCES}
        #: The user's settings, as far as they decide results.
        self.chosen = json.loads(json.dumps(deciding, default=str))  # as a manifest gives it back, with keys as text
        #: The user's settings with the archive's worked in, from which a job makes this plan again.
        self.resolved = layers.chosen.content | {"from_archive": False}
        #: The algorithms that take the published preset from the archive, so that one name has one kind of run.
        self.as_published = self._presets_of_archive(layers) if self.settings["reuse_archive"] else []
        self.studies = studies_of(layers.with_published(self.as_published), kind_named)
        self.experiments = {key: each for study in self.studies.values() for key, each in study.experiments.items()}
        self.artefacts = {key: each for study in self.studies.values() for key, each in study.artefacts.items()}
        check_folders(layers.merged, list(self.experiments.values()))
        only = set(as_list(self.settings["only"] or list(self.studies)))
        self.selected = [each for key, each in self.artefacts.items() if only & {key, key.partition("/")[0]}]
        #: The stages whose stored results are to be made again.
        self.forced: list[str] = []
        self._schedules: dict[str, Schedule] = {}
        self._fronts: dict[str, dict[str, Need]] = {}
        self._digests: dict[str, dict[str, str]] = {}
        self._pooled: dict[str, dict[str, list[str]]] = {}
        self._shipped: Settings = layers.shipped.content["studies"]

    def _presets_of_archive(self, layers: Layers) -> list[Entry]:
        experiments = [each for study in studies_of(layers, kind_named).values() for each in study.experiments.values()]
        entries = archived_as_published(self.archive, self.settings, experiments)
        for entry in entries:
            logging.getLogger(__name__).warning(
                "%s: its runs in %s have preset: published, so all its runs have that here. It can lose a part of "
                "the front. Give it preset: robust to run it afresh, or preset: published to silence this.",
                ".".join(entry),
                self.archive.root,
            )
        return entries

    def runs(self, experiment: str) -> dict[str, list[Run]]:
        """The runs of each of an experiment's algorithms."""
        planned = self.experiments[experiment]
        return {name: with_files(planned, runs) for name, runs in runs_of(planned, kind_named(planned.kind)).items()}

    def digests(self, experiment: str) -> dict[str, str]:
        """For each algorithm, what tells whether stored records are of these very runs."""
        if experiment not in self._digests:
            self._digests[experiment] = {name: digest_of(runs) for name, runs in self.runs(experiment).items()}
        return self._digests[experiment]

    def pooled(self, experiment: str) -> dict[str, list[str]]:
        """What is pooled in each of its cells that has no known front, by the cell's digest."""
        if experiment not in self._pooled:
            self._pooled[experiment] = pooled_cells(self.experiments[experiment])
        return self._pooled[experiment]

    def schedule(self, experiment: str) -> Schedule:
        """What the archive and the store have of an experiment, and the jobs that make the rest."""
        if experiment not in self._schedules:
            planned = self.experiments[experiment]
            runs = self.runs(experiment)
            self.digests(experiment)  # now, or an edit could give the records another's digest
            reuse = NO_REUSE
            pooled = self.pooled(experiment)
            fits = not pooled or has_same_pools(self.archive, experiment, self.digests(experiment))
            if self.settings["reuse_archive"] and fits:
                reuse = reuse_of(self.archive.records(experiment), planned.kind, runs)
            tasks = tasks_of(planned.kind, [run for each in runs.values() for run in each], pooled)
            variables = self._keeps_variables(experiment.partition("/")[0])
            seconds = self.settings["job_seconds"]
            self._schedules[experiment] = Schedule(planned, tasks, reuse, self.folder, seconds, variables, self.forced)
        return self._schedules[experiment]

    def _keeps_variables(self, study: str) -> bool:
        entry = self.settings["studies"][study]
        if self.settings["keep_variables"] is not None:
            return bool(self.settings["keep_variables"])
        return bool(entry.get("keep_variables", "paper" not in entry))

    def fronts(self, experiment: str) -> dict[str, Need]:
        """The files that its runs read, by name."""
        if experiment not in self._fronts:
            runs = [task.run for task in self.schedule(experiment).tasks]
            self._fronts[experiment] = fronts_needed(self.experiments[experiment].kind, runs)
        return self._fronts[experiment]

    def front_list(self, experiment: str) -> list[Path]:
        """The file that lists them, if there are any."""
        names = list(self.fronts(experiment))
        return [self.folder.fronts(experiment) / f"{digest(names)}.json"] if names else []

    def merger(self, experiment: str) -> Settings:
        """The job that makes an experiment's records."""
        schedule = self.schedule(experiment)
        reused = {}
        for name, seeds in schedule.reuse.taken.items():
            archived = {run.seed for run in schedule.reuse.archived[name]}
            reused[name] = {"seeds": sorted(seeds), "share": len(seeds) / len(archived)}
        return {
            "about": {"experiment": asdict(schedule.experiment), "runs": self.digests(experiment)},
            "reused": reused,
            "keys": " ".join(task.rows for task in schedule.unarchived),
            "pooled": pooled_files(schedule, self.archive),
            "source": source_of(STAGES.module("records")),
        }

    def points(self, identity: str) -> list[Path]:
        """The files of the points that an artefact shows, if it shows any."""
        artefact = self.artefacts[identity]
        return [self.folder.points(key) for key in artefact.records] if artefact.build in WITH_POINTS else []

    def choosing_points(self, experiment: str) -> Settings:
        """The job that makes one."""
        schedule = self.schedule(experiment)
        outcomes = {f"{task.run.algorithm} {task.run.seed}": task.outcome for task in schedule.unarchived}
        source = source_of(STAGES.module("points"), names=names_within(schedule.experiment.cells))
        return {"experiment": asdict(schedule.experiment), "outcomes": outcomes, "source": source}

    def _shown(self, artefact: Artefact) -> list[Algorithm]:
        known = {each.name: each for key in artefact.records for each in self.experiments[key].algorithms}
        known |= {name: replace(known[name], label=label) for name, label in artefact.labels.items()}
        own = artefact.algorithms or [name for name in known if not known[name].extra]
        return [known[name] for name in dict.fromkeys([*own, *(name for name in known if known[name].extra)])]

    def _has_users_own(self, artefact: Artefact) -> bool:
        """Whether it shows an algorithm that the papers' protocols do not have."""
        study = artefact.id.partition("/")[0]
        shipped = self._shipped.get(study, {}).get("algorithms", {})
        return "compare" in self.settings["studies"][study] or any(
            each.name not in shipped for each in self._shown(artefact)
        )

    def _with_published(self, artefact: Artefact) -> list[tuple[Experiment, Experiment | None]]:
        published = self.studies[artefact.id.partition("/")[0]].published
        return [(self.experiments[key], published.get(key)) for key in artefact.records]

    def _as_shipped(self, experiment: str) -> Settings:
        """Only the study's own file can say what its paper has, and what reaches the paper's sizes."""
        study, _, name = experiment.partition("/")
        return found_at(self._shipped, (study, "experiments", name))

    def caption(self, identity: str) -> str:
        """An artefact's caption, which ends with what was run."""
        pairs = self._with_published(self.artefacts[identity])
        share = self.settings["timing_share"] if any(kind_named(ours.kind).timed for ours, _ in pairs) else 1
        if not all(self._as_shipped(ours.id).get("in_paper", True) for ours, _ in pairs):
            pairs = [(ours, None) for ours, _ in pairs]
            share = 1
        artefact = self.artefacts[identity]
        pools = [each for ours, _ in pairs for each in describe_pools(ours, self.pooled(ours.id), artefact.where)]
        return " ".join([artefact.caption.strip(), *pools, describe(pairs, share)]).strip()

    def published(self, identity: str) -> list[Path]:
        """The paper's own table if there is one, or the others that the artefact reads. A user's file goes first."""
        artefact = self.artefacts[identity]
        found = []
        for name in artefact.reading_of or [artefact.reads_published or identity]:
            paths = [folder / "published" / f"{name}.csv" for folder in (CONFIG, self.workflow)]
            found += [path for path in paths if path.exists()][:1]
        return found

    def rendering(self, identity: str) -> Settings:
        """The job that makes a table or a figure."""
        artefact = self.artefacts[identity]
        pairs = self._with_published(artefact)
        kinds = [kind_named(ours.kind) for ours, _ in pairs]
        sizeless = [name for kind in kinds for name in (*kind.shares, *kind.guards)]
        enough = {key: self._as_shipped(key).get("at_least", {}) for key in artefact.records}
        return {
            "artefact": asdict(artefact),
            "caption": self.caption(identity),
            "experiments": [asdict(ours) for ours, _ in pairs],
            "algorithms": [asdict(each) for each in self._shown(artefact)],
            "users_own": self._has_users_own(artefact),
            "evidence": weigh(pairs, sizeless, enough)._asdict(),
            "evidence_of": {pair[0].id: weigh([pair], sizeless, enough)._asdict() for pair in pairs},
            "source": _source_of_artefact(artefact, [ours for ours, _ in pairs]),
        }

    @cached_property
    def tested_as(self) -> dict[str, str]:
        """For each artefact that reads tests, the first one that reads the same, after which their file is named."""
        first: dict[str, str] = {}
        found = {}
        for key, artefact in self.artefacts.items():
            if artefact.build in TESTS:
                shown = [each.name for each in self._shown(artefact)]
                request = [TESTS.place(artefact.build), artefact.records, shown, request_of(artefact)]
                found[key] = first.setdefault(digest(request), key)
        return found

    def statistics(self, identity: str) -> list[Path]:
        """The file of an artefact's tests, if it reads any."""
        return [self.folder.statistics(self.tested_as[identity])] if identity in self.tested_as else []

    def testing(self, identity: str) -> Settings:
        """The job that makes it."""
        artefact = self.artefacts[identity]
        return request_of(artefact) | {
            "build": artefact.build,
            "experiments": [asdict(self.experiments[key]) for key in artefact.records],
            "algorithms": [asdict(each) for each in self._shown(artefact)],
            "source": source_of(STAGES.module("statistics"), TESTS.module(artefact.build)),
        }

    def wanted(self, study: str | None = None) -> list[Artefact]:
        """All that is selected, or that of one study: all of it, if `only` names none."""
        chosen = [each for each in self.selected if study in (None, each.id.partition("/")[0])]
        return chosen if chosen or study is None else list(self.studies[study].artefacts.values())

    def parts(self, study: str | None = None) -> list[Path]:
        """The captions and verdicts of what is wanted."""
        return [self.folder.part(each.id, each.kind) for each in self.wanted(study)]

    @property
    def selected_studies(self) -> list[str]:
        """The studies that have something to build."""
        return list(dict.fromkeys(each.id.partition("/")[0] for each in self.selected))

    @property
    def selected_experiments(self) -> list[str]:
        """The experiments behind it."""
        return list(dict.fromkeys(key for each in self.selected for key in each.records))

    @property
    def exported_experiments(self) -> list[str]:
        """Those of them that have populations."""
        kinds = {key: kind_named(self.experiments[key].kind) for key in self.selected_experiments}
        return [key for key, kind in kinds.items() if isinstance(kind, OptimiserKind)]

    def summary(self) -> Settings:
        """The job that makes the pages, the verdicts and the manifest."""
        studies = {name: _about(each) for name, each in self.studies.items()}
        source = source_of(STAGES.module("summary"))
        behind = {
            key: {"records": each.records, "tests": self.tested_as.get(key)} for key, each in self.artefacts.items()
        }
        return {"scale": self.scale, "settings": self.chosen, "studies": studies, "behind": behind, "source": source}
