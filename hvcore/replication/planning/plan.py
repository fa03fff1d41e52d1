"""The jobs that a configuration asks for, and all that each depends on."""

import logging
from collections.abc import Mapping
from dataclasses import asdict
from itertools import filterfalse
from pathlib import Path
from typing import Any

from hvcore.replication.config.blame import blamed
from hvcore.replication.config.documents import ConfigurationError, Document, read_document
from hvcore.replication.config.layers import CONFIG_FILE, Layers, read_layers, studies_of
from hvcore.replication.config.overrides import from_flag
from hvcore.replication.config.presets import Entry
from hvcore.replication.experiment.model import Algorithm, Artefact, Experiment, Settings, as_list
from hvcore.replication.experiment.names import kind_named
from hvcore.replication.experiment.outside import calls_outside, outside_digests, with_files
from hvcore.replication.experiment.runs import Run, batches_of, digest, runs_of
from hvcore.replication.planning.batches import Batch, module_of, source_of, source_of_runs
from hvcore.replication.planning.folders import ARCHIVE, RESULTS, Folder
from hvcore.replication.planning.names import STAGES
from hvcore.replication.planning.reuse import archived_as_published, archived_runs, as_archived, digest_of
from hvcore.replication.planning.validation import check_folders, check_names
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.plugins.sources import source_digest
from hvcore.replication.report.protocol import describe, weigh
from hvcore.replication.studies.names import BUILDERS, is_users

# What the user may choose without changing any result.
_CONVENIENCES = ("only", "job_seconds", "reuse_archive", "from_archive")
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


def _source_of_artefact(artefact: Artefact) -> str:
    """What changes with the code that renders it."""
    stage = "hvcore.replication.stages.render"
    if is_users(artefact.build):
        return digest([source_of(stage, "hvcore.outputs"), source_digest(artefact.build)])
    return source_of(stage, BUILDERS[artefact.kind].module(artefact.build))


class Plan:
    """Reading it raises `ConfigurationError` for any mistake in the configuration."""

    def __init__(self, workflow: Path, overrides: Mapping[str, Any] | Document, own: Document | None = None) -> None:
        layers = _checked_layers(workflow, overrides, own)
        self.workflow = workflow
        self.settings = layers.merged.content
        self.scale: str = self.settings["scale"]
        self.folder = Folder(RESULTS / self.scale)
        self.archive = Folder(ARCHIVE / self.scale)
        #: The user's settings, as far as they decide results.
        self.chosen = {name: value for name, value in layers.chosen.content.items() if name not in _CONVENIENCES}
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
        self._batches: dict[str, dict[str, Batch]] = {}
        self._digests: dict[str, dict[str, str]] = {}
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

    def reused(self, experiment: str) -> dict[str, int]:
        """The algorithms that have records from the archive, with the number of their first runs that those cover."""
        if not self.settings["reuse_archive"]:
            return {}
        timed = kind_named(self.experiments[experiment].kind).timed
        return archived_runs(self.archive.records(experiment), self.runs(experiment), whole=timed)

    def batches(self, experiment: str) -> dict[str, Batch]:
        """An experiment's jobs by name. The name's first word says which rule runs it."""
        if experiment not in self._batches:
            kind_name = self.experiments[experiment].kind
            reused = self.reused(experiment)
            found = {}
            kind = kind_named(kind_name)
            for algorithm, runs in self.runs(experiment).items():
                for batch in batches_of(runs[reused.get(algorithm, 0) :], kind, self.settings["job_seconds"]):
                    if outside := outside_digests(batch):
                        self.digests(experiment)  # now, or an edit could give the records another's digest
                    words = (
                        "timed" if kind.timed else "run",
                        algorithm,
                        digest([batch, source_of_runs(kind_name, batch), *outside]),
                    )
                    found["-".join(filter(None, words))] = Batch(kind_name, batch, tuple(outside))
            self._batches[experiment] = found
        return self._batches[experiment]

    def rehearsal(self, kernel: str) -> list[Settings]:
        """The jobs that compile a module's methods: an instant run of each distinct case.

        Users' code is left out. A fault in it is then reported with its own run, and holds up no other.
        """
        cases = {}
        for key, experiment in self.experiments.items():
            for runs in self.runs(key).values():
                if module_of(experiment.kind, runs[0].use) == kernel.partition("-")[0]:
                    for run in filterfalse(calls_outside, runs[: len(experiment.cells)]):
                        brief = run._replace(
                            algorithm="", cell=run.cell | kind_named(experiment.kind).rehearsal, seed=0
                        )
                        cases[digest([experiment.kind, brief.use, brief.options, brief.cell])] = Batch(
                            experiment.kind, [brief]
                        )
        return [batch.job() for batch in cases.values()]

    def merger(self, experiment: str) -> Settings:
        """The job that makes an experiment's records."""
        about = {"experiment": asdict(self.experiments[experiment]), "runs": self.digests(experiment)}
        return {
            "about": about,
            "reused": list(self.reused(experiment)),
            "source": source_of(STAGES.module("records")),
        }

    def _shown(self, artefact: Artefact) -> list[Algorithm]:
        known = {each.name: each for key in artefact.records for each in self.experiments[key].algorithms}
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

    def caption(self, identity: str) -> str:
        """An artefact's caption, which ends with what was run."""
        pairs = self._with_published(self.artefacts[identity])
        share = self.settings["timing_share"] if any(kind_named(ours.kind).timed for ours, _ in pairs) else 1
        return f"{self.artefacts[identity].caption.strip()} {describe(pairs, share)}".strip()

    def published(self, identity: str) -> list[Path]:
        """The paper's own table if there is one, or the other one that the artefact reads. A user's file goes first."""
        name = self.artefacts[identity].reads_published or identity
        paths = [folder / "published" / f"{name}.csv" for folder in (CONFIG, self.workflow)]
        return [path for path in paths if path.exists()][:1]

    def rendering(self, identity: str) -> Settings:
        """The job that makes a table or a figure."""
        artefact = self.artefacts[identity]
        pairs = self._with_published(artefact)
        kinds = [kind_named(ours.kind) for ours, _ in pairs]
        sizeless = [name for kind in kinds for name in (*kind.shares, *kind.guards)]
        return {
            "artefact": asdict(artefact),
            "caption": self.caption(identity),
            "experiments": [asdict(ours) for ours, _ in pairs],
            "algorithms": [asdict(each) for each in self._shown(artefact)],
            "users_own": self._has_users_own(artefact),
            "evidence": weigh(pairs, sizeless)._asdict(),
            "evidence_of": {pair[0].id: weigh([pair], sizeless)._asdict() for pair in pairs},
            "source": _source_of_artefact(artefact),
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

    def summary(self) -> Settings:
        """The job that makes the pages, the verdicts and the manifest."""
        studies = {name: {"title": each.title, "paper": each.paper} for name, each in self.studies.items()}
        source = source_of(STAGES.module("summary"))
        return {"scale": self.scale, "settings": self.chosen, "studies": studies, "source": source}
