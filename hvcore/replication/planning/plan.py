"""What a configuration asks for: its studies, what is selected of them, and the schedule of each experiment."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from hvcore.replication.config.blame import blamed
from hvcore.replication.config.documents import ConfigurationError, Document, read_document
from hvcore.replication.config.from_archive import as_archived
from hvcore.replication.config.layers import Layers, own_file, read_layers, studies_of
from hvcore.replication.config.overrides import from_flag
from hvcore.replication.config.pairings import check_pairings
from hvcore.replication.config.validation import check_folders, check_names
from hvcore.replication.migrate import archived_comparisons, read_description, upgraded, without_outdated_runs
from hvcore.replication.planning.entries import Entries
from hvcore.replication.runs.archived import Archived
from hvcore.replication.runs.folders import ARCHIVE, RESULTS, Folder
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.model import Artefact, Settings, as_list
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.schedule import Schedule

# What the user may choose without asking for any other run.
_CONVENIENCES = ("only", "job_seconds", "reuse_archive", "from_archive", "keep_variables", "keep_old_runs")
_BY_STUDY = ("studies", "algorithms")


def _checked_layers(workflow: Path, overrides: Mapping[str, Any] | Document, own: Document | None) -> Layers:
    def checked(chosen: Document) -> Layers:
        layers = read_layers(workflow, chosen)
        if layers.merged.content["from_archive"]:
            layers = read_layers(workflow, as_archived(layers).overlaid(top_level))
        if meant := archived_comparisons(layers.merged.content, Folder(ARCHIVE / layers.merged.content["scale"])):
            layers = replace(read_layers(workflow, layers.chosen.overlaid(*meant)), chosen=layers.chosen)
        check_names(layers.merged)
        return layers

    given = overrides if isinstance(overrides, Document) else from_flag(overrides)
    chosen = (own or read_document(own_file())).overlaid(given)
    # These go over an archive's settings too.
    top_level = Document({name: value for name, value in given.content.items() if name not in _BY_STUDY})
    try:
        return checked(chosen)
    except ConfigurationError as error:
        raise blamed(error, chosen, lambda fewer: checked(fewer).merged) from None


class Plan:
    """Reading it raises `ConfigurationError` for any mistake in the configuration."""

    def __init__(
        self,
        workflow: Path,
        overrides: Mapping[str, Any] | Document,
        own: Document | None = None,
        *,
        results: Path = RESULTS,
    ) -> None:
        layers = _checked_layers(workflow, overrides, own)
        self.workflow = workflow
        self.scale: str = layers.merged.content["scale"]
        self.folder = Folder(results / self.scale)
        self.archive = Folder(ARCHIVE / self.scale)
        layers = upgraded(layers, self.archive)
        self.settings = layers.merged.content
        #: The user's settings, from which a job makes this plan again. They are as JSON gives them back.
        self.given = json.loads(json.dumps(layers.chosen.content, default=str))
        #: The user's settings, as far as they decide results.
        self.chosen = {name: value for name, value in self.given.items() if name not in _CONVENIENCES}
        self.studies = studies_of(layers, kind_named)
        self.experiments = {key: each for study in self.studies.values() for key, each in study.experiments.items()}
        self.artefacts = {key: each for study in self.studies.values() for key, each in study.artefacts.items()}
        check_folders(layers.merged, list(self.experiments.values()))
        check_pairings(layers.merged, list(self.experiments.values()))
        only = set(as_list(self.settings["only"] or list(self.studies)))
        self.selected = [each for key, each in self.artefacts.items() if only & {key, key.partition("/")[0]}]
        self.entries = Entries(layers, self.studies, workflow, lambda key: self.schedule(key).outside_pools)
        #: The stages whose stored results are to be made again.
        self.forced: list[str] = []
        self._schedules: dict[str, Schedule] = {}

    @classmethod
    def again(cls, workflow: Path, given: Settings) -> "Plan":
        """The plan that had these as its `given`. They go over an archive's settings, as they did then."""
        return cls(workflow, Document(given), Document(given))

    def archived(self, experiment: str) -> Archived | None:
        """The runs of an experiment that the scale's archive holds, if it has records of that name and kind."""
        records = self.archive.records(experiment)
        if not records.with_suffix(".json").exists():
            return None
        about = read_description(records)
        # An archive is rebuilt whole. Beside new runs, though, one name must not stand for two methods.
        takes_all = self.settings["from_archive"] or self.settings["keep_old_runs"]
        found = Archived(about if takes_all else without_outdated_runs(about))
        return found if found.experiment.kind == self.experiments[experiment].kind else None

    def schedule(self, experiment: str) -> Schedule:
        """What the archive and the store have of an experiment, and the jobs that make the rest."""
        if experiment not in self._schedules:
            study = self.settings["studies"][experiment.partition("/")[0]]
            variables = self.settings["keep_variables"]
            self._schedules[experiment] = Schedule(
                self.experiments[experiment],
                self.folder,
                self.archived(experiment) if self.settings["reuse_archive"] else None,
                self.settings["job_seconds"],
                variables=study.get("keep_variables", "paper" not in study) if variables is None else variables,
                keeps_old_runs=self.settings["keep_old_runs"],
                forced=self.forced,
                archived_pools=self.archive.pooled(experiment),
            )
        return self._schedules[experiment]

    def wanted(self, study: str | None = None) -> list[Artefact]:
        """All that is selected, or that of one study: all of it, if `only` names none."""
        chosen = [each for each in self.selected if study in (None, each.id.partition("/")[0])]
        return chosen if chosen or study is None else list(self.studies[study].artefacts.values())

    @cached_property
    def selected_studies(self) -> list[str]:
        """The studies that have something to build."""
        return list(dict.fromkeys(each.id.partition("/")[0] for each in self.selected))

    @cached_property
    def selected_experiments(self) -> list[str]:
        """The experiments behind what is selected."""
        return list(dict.fromkeys(key for each in self.selected for key in each.records))

    @cached_property
    def exported_experiments(self) -> list[str]:
        """The selected experiments that have populations."""
        kinds = {key: kind_named(self.experiments[key].kind) for key in self.selected_experiments}
        return [key for key, kind in kinds.items() if isinstance(kind, OptimiserKind)]
