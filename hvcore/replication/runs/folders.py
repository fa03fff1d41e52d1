"""Where each result of a scale is kept. An archive has the same layout."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

RESULTS = Path("results")
ARCHIVE = RESULTS / "archive"
ARCHIVED_RACES = ARCHIVE / "peers"  #: the benchmark's results, which belong to no scale

SUFFIXES = {"table": (".csv", ".md", ".tex"), "figure": (".csv", ".png", ".pdf")}
#: A table's LaTeX as a float.
FLOAT = ".float.tex"
#: The folder, within a study's, that has a page for each table and figure.
ENTRY_PAGES = "pages"


def packaged_root() -> Path:
    """The folder with the Snakefile: the checkout, or the copy that a wheel installs beside the package."""
    beside = Path(__file__).resolve().parents[3]
    return beside if (beside / "Snakefile").is_file() else beside / "hvcore_workflow"


def described(tables: Iterable[Path]) -> list[Path]:
    """Each CSV file, and the JSON file that describes it."""
    return [path.with_suffix(suffix) for path in tables for suffix in (".csv", ".json")]


def _finished_folder(pack: Path) -> Path:
    return pack.parent / "finished"


def finished_beside(pack: Path, key: str) -> Path:
    """Where one result waits until a job has packed it with others."""
    return _finished_folder(pack) / f"{key}.npz"


def pool_beside(pack: Path, key: str) -> Path:
    """Where the non-dominated points of all runs of one cell are."""
    return pack.parent / "pools" / f"{key}.npz"


def keys_finished_beside(pack: Path) -> set[str]:
    """The names of all the results that wait to be packed."""
    return {path.stem for path in _finished_folder(pack).glob("*.npz")}


class Folder(NamedTuple):
    """The results of one scale."""

    root: Path

    def records(self, experiment: str) -> Path:
        """An experiment's records. Their description has the suffix `.json`."""
        return self.root / "records" / f"{experiment}.csv"

    def fronts(self, experiment: str) -> Path:
        """The folder of an experiment's test fronts."""
        return self.root / "fronts" / experiment

    def store(self, experiment: str) -> Path:
        """The folder of an experiment's packs."""
        return self.root / "batches" / experiment

    def batch(self, experiment: str, name: str) -> Path:
        """The pack of one job."""
        return self.store(experiment) / f"{name}.npz"

    def pool(self, experiment: str, key: str) -> Path:
        """The pack with the pooled front of one cell."""
        return pool_beside(self.batch(experiment, "any"), key)

    def pooled(self, experiment: str) -> Path:
        """The folder of an experiment's pooled fronts, as files for people."""
        return self.root / "pooled" / experiment

    def points(self, experiment: str) -> Path:
        """The points that an experiment's figures of fronts show. Their description has the suffix `.json`."""
        return self.root / "points" / f"{experiment}.csv"

    def statistics(self, artefact: str) -> Path:
        """The tests behind a table or a figure. Their description has the suffix `.json`."""
        return self.root / "statistics" / f"{artefact}.csv"

    def populations(self, experiment: str) -> Path:
        """The folder of an experiment's exported objectives."""
        return self.root / "populations" / experiment

    def variables(self, experiment: str) -> Path:
        """The folder of an experiment's exported variables."""
        return self.root / "variables" / experiment

    def compiled(self, kernel: str) -> Path:
        """The mark that a method has been compiled for the batches."""
        return self.root / "batches" / "compile" / kernel

    def receipt(self, output: Path) -> Path:
        """The note of what one of its files was made from."""
        return self.root / ".receipts" / f"{output.relative_to(self.root)}.json"

    def output(self, artefact: str, suffix: str) -> Path:
        """A table or a figure in one format."""
        return self.root / f"{artefact}{suffix}"

    def part(self, artefact: str, kind: str) -> Path:
        """The caption and verdicts of a table or a figure."""
        return self.root / "parts" / f"{artefact}.{kind}.json"

    def html(self, table: str) -> Path:
        """A table as Snakemake's report shows it."""
        return self.root / "parts" / f"{table}.html"

    def page(self, study: str = "") -> Path:
        """The page of a study, or the summary."""
        return self.root / study / "README.md"

    def entry_pages(self, study: str) -> Path:
        """The folder with a page for each of a study's tables and figures."""
        return self.root / study / ENTRY_PAGES

    def entry_page(self, artefact: str) -> Path:
        """The page of one table or figure."""
        study, _, name = artefact.partition("/")
        return self.entry_pages(study) / f"{name}.md"

    @property
    def verdicts(self) -> Path:
        """All verdicts."""
        return self.root / "verdicts.csv"

    @property
    def answers(self) -> Path:
        """The papers' main claims."""
        return self.root / "answers.csv"

    @property
    def controls(self) -> Path:
        """What the rules make of wrong candidates."""
        return self.root / "controls.csv"

    @property
    def manifest(self) -> Path:
        """The settings, and what made the records."""
        return self.root / "manifest.json"
