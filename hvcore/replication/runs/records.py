"""Records on disk: a long CSV for each experiment, and beside it a JSON file that describes it."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from hvcore.base.files import write_text
from hvcore.replication.runs.formats import FIRST, RECORDS, DamagedFileError, read_versioned, write_versioned
from hvcore.replication.runs.run import Row


class Records(NamedTuple):
    """The rows of an experiment, and their description."""

    table: pd.DataFrame
    about: dict[str, Any]


def as_table(rows: list[Row]) -> pd.DataFrame:
    """Rows as they would be read back from a file."""
    return parse_csv(to_csv(pd.DataFrame(rows, dtype=object)))


def to_csv(table: pd.DataFrame) -> str:
    """CSV with every digit of each number, and true and false as the published tables spell them."""

    def spell(value: Any) -> Any:
        return str(value).lower() if pd.api.types.is_bool(value) else value

    spelt = {name: pd.Series([spell(value) for value in table[name]], dtype=object) for name in table}
    return pd.DataFrame(spelt).to_csv(index=False, lineterminator="\n")


def parse_csv(text: str) -> pd.DataFrame:
    """The inverse of `to_csv`. Only an empty cell is missing, so an algorithm may be called `nan`."""
    table = pd.read_csv(io.StringIO(text), keep_default_na=False, na_values=[""], dtype={"algorithm": str})
    if decimals := list(table.select_dtypes(float).columns):  # Python reads every digit, which not every pandas does
        table[decimals] = pd.read_csv(io.StringIO(text), usecols=decimals, dtype=object).astype(float)
    return table


def write_records(
    path: Path, rows: list[Row], about: dict[str, Any], columns: Sequence[str] = (), version: int = FIRST
) -> None:
    """Write the CSV at `path`, and its description. `columns` are for a file without rows."""
    table = pd.DataFrame(rows, dtype=object) if rows else pd.DataFrame(columns=list(columns))
    write_text(path, to_csv(table))
    write_versioned(path.with_suffix(".json"), {"rows": len(table), "columns": list(table)} | about, version)


def read_records(path: Path) -> Records:
    """The records at `path`, if they are whole."""
    about = read_versioned(path.with_suffix(".json"), RECORDS)
    try:
        text = path.read_text(encoding="utf-8-sig")
        table = parse_csv(text)
    except (OSError, ValueError) as error:
        raise DamagedFileError(f"{path} cannot be read: {error}") from None
    if list(table) != about["columns"]:
        raise DamagedFileError(f"{path} has the columns {list(table)}, not {about['columns']}")
    if len(table) != about["rows"] or not text.endswith("\n"):
        whole = len(table) if text.endswith("\n") else len(table) - 1
        raise DamagedFileError(f"{path} has {whole} whole rows, not {about['rows']}. Delete it to have it made again.")
    return Records(table, about)
