"""Regenerating the archives, and reporting where they differ from what the code gives now."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

import pandas as pd

from hvcore.base.files import write_json
from hvcore.replication.archive.differences import ROUNDING, STANDARD_ERRORS, record_differences, table_differences
from hvcore.replication.archive.forks import lines_of_all
from hvcore.replication.archive.history import lost_commits, whole_history
from hvcore.replication.archive.spot_check import chosen_runs, first_rows
from hvcore.replication.config.documents import Document
from hvcore.replication.config.layers import CONFIG_FILE
from hvcore.replication.config.presets import as_stored, published_settings
from hvcore.replication.pages.parts import read_part
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.reuse import is_digest_of
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.report.statistics import Statistics
from hvcore.replication.runs.folders import ARCHIVE, ARCHIVED_RACES, Folder
from hvcore.replication.runs.formats import DamagedFileError, read_versioned
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.provenance import platform_id
from hvcore.replication.runs.records import Records, as_table, parse_csv, read_records, to_csv
from hvcore.replication.runs.run import Row, digest
from hvcore.replication.stages.render import LABEL, build
from hvcore.replication.stages.statistics import tested

#: This scale is run again in full. Of the others, a sample of runs is.
FROM_SCRATCH = "ci"


class CheckFailedError(Exception):
    """An archive does not regenerate."""


def _in_file(path: Path, differences: Iterable[str]) -> Iterator[str]:
    return (f"{path}: {difference}" for difference in differences)


def _is_native(records: Records) -> bool:
    return {each["platform"] for each in records.about["provenance"]} == {platform_id()}


def _compare_records(plan: Plan, key: str, new: pd.DataFrame, archived: Records, *, whole: bool) -> Iterator[str]:
    experiment = plan.experiments[key]
    cell = list(experiment.cells[0])
    chaotic = kind_named(experiment.kind).chaotic
    differences = record_differences(
        new, archived.table, cell, exact=_is_native(archived), chaotic=chaotic, whole=whole
    )
    return _in_file(plan.archive.records(key), differences)


def _compare_table(plan: Plan, identity: str, new: str, *, exact: bool, same_records: bool) -> Iterator[str]:
    path = plan.archive.output(identity, ".csv")
    timed = read_part(plan.archive.part(identity, "table")).timed
    ours, theirs = (parse_csv(text).drop(columns=LABEL, errors="ignore") for text in (new, path.read_text("utf-8")))
    return _in_file(path, table_differences(ours, theirs, timed, exact=exact, same_records=same_records))


def _compare_tests(path: Path, new: Statistics) -> Iterator[str]:
    if path.exists():  # the first release archived none
        old = Statistics.read(path).table
        yield from _in_file(path, table_differences(new.table, old, (), exact=False, same_records=True))


def _tables_from_records(plan: Plan, archived: dict[str, Records]) -> Iterator[str]:
    tests: dict[str | None, Statistics] = {None: Statistics()}
    for key in dict.fromkeys(plan.tested_as[each.id] for each in plan.selected if each.id in plan.tested_as):
        tests[key] = Statistics.of(tested(plan.testing(key), plan.archive))
        yield from _compare_tests(plan.archive.statistics(key), tests[key])
    for table in (each for each in plan.selected if each.kind == "table"):
        own = tests[plan.tested_as.get(table.id)]
        _, rebuilt = build(plan.rendering(table.id), plan.archive, plan.published(table.id), own)
        native = all(_is_native(archived[key]) for key in table.records)
        yield from _compare_table(plan, table.id, to_csv(rebuilt.data), exact=native, same_records=True)


def _has_these_runs(plan: Plan, key: str, archived: Records) -> bool:
    runs = plan.runs(key)
    digests = archived.about["runs"]
    same = (is_digest_of(digests[name], [as_stored(run) for run in runs[name]]) for name in runs)
    return runs.keys() == digests.keys() and all(same)


def _sampled(plan: Plan, key: str, archived: Records) -> Iterator[str]:
    kind = kind_named(plan.experiments[key].kind)
    rows: list[Row] = []
    for name, runs in plan.runs(key).items():
        spent = archived.about.get("processor_seconds", {}).get(name)
        alone = [run for run in runs if digest(run.cell) not in plan.pooled(key)]
        if not (chosen := chosen_runs(kind, alone, archived.table, key, spent) if alone else []):
            print(f"{key}: the runs of {name} are too long to repeat, or their scores are pooled.", flush=True)
        rows += first_rows(kind, chosen)
    return _compare_records(plan, key, as_table(rows), archived, whole=False) if rows else iter(())


def _from_scratch(plan: Plan, archived: dict[str, Records], cores: int) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        if CONFIG.is_dir():
            shutil.copytree(CONFIG, scratch / CONFIG)
        settings = Document(plan.chosen).overlaid(published_settings(plan.as_published)).content
        write_json(scratch / CONFIG_FILE, settings | {"only": [each.id for each in plan.selected]})
        snakefile = plan.workflow.parent / "Snakefile"
        command = [sys.executable, "-m", "snakemake", "-s", str(snakefile), "-d", name, "--cores", str(cores)]
        command += ["--set-threads", "time_batch=1"]  # no seconds are compared, so timings may share the machine
        ended = subprocess.run(command, cwd=scratch, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        if ended.returncode:
            yield f"scale {plan.scale} failed to run:\n{ended.stdout[-6000:]}"
            return
        folder = Folder(scratch / plan.folder.root)
        new = {key: read_records(folder.records(key)).table for key in archived}
        for key in archived:
            yield from _compare_records(plan, key, new[key], archived[key], whole=True)

        def repeats(key: str) -> bool:
            stopped = any(table["timed_out"].any() for table in (new[key], archived[key].table) if "timed_out" in table)
            return _is_native(archived[key]) and not stopped

        for table in (each for each in plan.selected if each.kind == "table" and all(map(repeats, each.records))):
            made = folder.output(table.id, ".csv").read_text("utf-8")
            yield from _compare_table(plan, table.id, made, exact=True, same_records=False)


def _check_archive(workflow: Path, folder: Folder, cores: int) -> Iterator[str]:
    manifest = read_versioned(folder.manifest)
    settings = manifest["settings"] | {"scale": folder.root.name, "only": manifest["artefacts"]}
    settings["reuse_archive"] = True  # so that an algorithm which names no preset gets that of its archived runs
    plan = Plan(workflow, {}, Document(settings, {(): str(folder.manifest)}))
    archived = {key: read_records(folder.records(key)) for key in plan.selected_experiments}
    if stale := [key for key in archived if not _has_these_runs(plan, key, archived[key])]:
        yield f"{folder.root}: the configuration now asks for other runs of {', '.join(stale)}. Archive them again."
        return
    mode = "exact mode: values must be identical"
    if not all(map(_is_native, archived.values())):
        mode = (
            f"statistical mode, as another platform made it: optimisers' means must be within {STANDARD_ERRORS} "
            f"standard errors, and other values within {ROUNDING:g}"
        )
    how = "every run" if plan.scale == FROM_SCRATCH else "a sample of runs"
    print(f"{folder.root}: repeating {how}, and rebuilding the tables, in {mode}.", flush=True)
    if plan.scale == FROM_SCRATCH:
        yield from _tables_from_records(plan, archived)
        yield from _from_scratch(plan, archived, cores)
    else:
        samples = [partial(_sampled, plan, key, archived[key]) for key in archived]
        yield from lines_of_all([partial(_tables_from_records, plan, archived), *samples], cores)


def check(workflow: Path, cores: int) -> None:
    """Check every archive under the settings that made it, and raise with all the differences."""
    folders = [Folder(path) for path in sorted(ARCHIVE.glob("[!.]*")) if path.is_dir() and path != ARCHIVED_RACES]
    differences = [] if folders else [f"{ARCHIVE} holds nothing to check"]
    history = whole_history()
    if history is None:
        print("The cited commits are not checked, since hvcore is not in a clone with its whole history.", flush=True)
    for folder in folders:
        try:
            if history is not None:
                differences += _in_file(folder.manifest, lost_commits(read_versioned(folder.manifest), history))
            differences += _check_archive(workflow, folder, cores)
        except (DamagedFileError, FileNotFoundError) as error:
            differences.append(str(error))
    if differences:
        raise CheckFailedError("\n".join(["the archive does not regenerate:", *dict.fromkeys(differences)]))
    print("The archive regenerates.")
