"""Batches and archived rows become records."""

from hvcore.replication.experiment.records import read_records
from hvcore.replication.experiment.versions import write_versioned
from hvcore.replication.stages.records import merge


def merged(folder, name, batches, reused=(), archived=()):
    paths = [folder / f"{name}-{index}.json" for index in range(len(batches))]
    for path, (algorithm, seconds) in zip(paths, batches, strict=True):
        spent = {} if seconds is None else {"processor_seconds": {algorithm: seconds}}
        write_versioned(path, {"provenance": {}, "rows": [{"algorithm": algorithm, "value": 1}]} | spent)
    job = {"about": {"runs": {"a": "", "b": ""}}, "reused": reused}
    merge(job, paths, [folder / f"{each}.csv" for each in archived], folder / f"{name}.csv")
    return read_records(folder / f"{name}.csv").about["processor_seconds"]


def test_processor_time_is_summed_and_follows_the_rows_that_are_reused(tmp_path):
    assert merged(tmp_path, "first", [("a", 1.5), ("b", 4), ("a", 2)]) == {"a": 3.5, "b": 4}
    assert merged(tmp_path, "second", [("b", 7)], ["a"], ["first"]) == {"a": 3.5, "b": 7}
    assert merged(tmp_path, "longer", [("a", 1), ("b", 7)], ["a"], ["first"]) == {"a": 4.5, "b": 7}


def test_a_batch_without_its_time_gives_no_low_sum(tmp_path):
    assert merged(tmp_path, "first", [("a", 1.5), ("a", None)]) == {}
    assert merged(tmp_path, "longer", [("a", 1), ("b", 7)], ["a"], ["first"]) == {"b": 7}
