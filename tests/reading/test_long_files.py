"""A library parses the long plain files, with the results and the refusals of the general reader."""

import io
import warnings

import numpy as np
import pandas as pd
import pytest

from hvcore import FrontFileError
from hvcore.reading import files, plain
from hvcore.reading.choices import Choices

POINTS = np.random.default_rng(1).normal(size=(300, 3)) * 10.0 ** np.arange(-150, 150)[:, None]
FRAME = pd.DataFrame(POINTS, columns=list("abc"))
LINES = FRAME.to_csv(index=False, header=False).splitlines(keepends=True)
PLAIN = {
    "bare": "".join(LINES),
    "no last line end": "".join(LINES).rstrip(),
    "header": FRAME.to_csv(index=False),
    "index": FRAME.to_csv(),
    "windows": "\ufeffMy results\n\n" + FRAME.to_csv(index=False, lineterminator="\r\n") + "\r\n",
    "tabs": FRAME.to_csv(index=False, sep="\t"),
    "sets": "".join(["#\n", *LINES[:5], "\n \n", *LINES[5:200], "# é\n\n", *LINES[200:], "#"]).replace(",", "  "),
    "empty rows": "".join([*LINES[:150], "\n", *LINES[150:200], "# next\n", *LINES[200:]]),
    "stages": "".join(f"# gen = {i}\n" * (i % 120 == 0) + line for i, line in enumerate(LINES)),
}
ODD = [
    "1,2\n",
    "1,2,3,4\n",
    "1,,3\n",
    "1,nan,3\n",
    "1,inf,3\n",
    "1,1e999,3\n",
    "1,1D2,3\n",
    "// next\n",
    ",,\n",
    "1,True,3\n",
]


def outcome(text):
    try:
        with warnings.catch_warnings(record=True, action="always") as warned:
            found = files.read_file(io.BytesIO(text.encode()), Choices())
    except FrontFileError as error:
        return str(error)
    sets = [each.tolist() for each in (*found.sets, *found.rows)]
    return sets, found.names, found.is_history, found.original(), [str(each.message) for each in warned]


@pytest.fixture(params=["numpy", "pandas"])
def parser(request, monkeypatch):
    if request.param == "pandas":
        monkeypatch.setattr(plain, "_LARGE", 0)


@pytest.mark.parametrize("name", PLAIN)
def test_a_plain_file_is_read_exactly(parser, monkeypatch, name):
    assert np.array_equal(plain.plain_table(PLAIN[name].encode(), "", Choices()).values[:, -3:], POINTS)
    fast = outcome(PLAIN[name])
    monkeypatch.setattr(files, "plain_table", lambda *_: None)
    assert fast == outcome(PLAIN[name])


@pytest.mark.parametrize("mark", ", ")
@pytest.mark.parametrize("line", ODD)
def test_an_odd_line_far_down_is_noticed(parser, monkeypatch, line, mark):
    text = "".join([*LINES[:250], line, *LINES[250:]]).replace(",", mark)
    fast = outcome(text)
    monkeypatch.setattr(files, "plain_table", lambda *_: None)
    assert fast == outcome(text)
