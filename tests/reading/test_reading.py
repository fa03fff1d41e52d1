import bz2
import gzip
import io
import lzma
import random
import re
import warnings

import moocore
import numpy as np
import pandas as pd
import pytest

from hvcore import FrontFileError, read_fronts
from hvcore.reading import binary

POINTS = [[0.5, 1200.25, -3.0], [1.5, 0.001, 2.75], [2.25, 7.0, 0.125]]
CSV = "cost,risk,time\n0.5,1200.25,-3\n1.5,0.001,2.75\n2.25,7,0.125\n"
BARE = CSV.partition("\n")[2]


def read(content, **options):
    raw = content.encode() if isinstance(content, str) else content
    return [each.tolist() for each in read_fronts(io.BytesIO(raw), **options)]


def gzipped(raw):
    """Without the time of day: the bytes name the test, and every worker must find the same names."""
    return gzip.compress(raw, mtime=0)


def as_npy(array):
    np.save(file := io.BytesIO(), array)
    return file.getvalue()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "content",
    [
        *(text.replace(",", mark) for text in (CSV, BARE) for mark in (",", ", ", ";", "\t", " ", "   ", "|")),
        *(text.encode(code) for text in (CSV, BARE) for code in ("utf-8-sig", "utf-16", "utf-32")),
        *(CSV.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", ",\n", ",,\n", "\n\n", "\n,,\n")),
        *(text.replace(",", mark).replace(".", ",") for text in (CSV, BARE) for mark in ";\t "),
        *(pack(CSV.encode()) for pack in (gzipped, lzma.compress, bz2.compress)),
        *(title + CSV for title in ("Results of run 3\n\n", "Results,,\n,,\n", "# made by hand\n", "sep=,\n")),
        re.sub(r"[^,\n]+", r'"\g<0>"', CSV),
        CSV.replace("1200.25", '"1,200.25"'),
        CSV.rstrip(),
        f"```csv\n{CSV}```\n",
        "5.0D-01 1.20025D+03 -3.0d0\n.15E1 0.1-002 2.75\n+2.25 7. 1.25Q-1\n",
        as_npy(POINTS),
        gzipped(as_npy(np.asfortranarray(POINTS))),
    ],
    ids=lambda content: repr(content[:24]),
)
def test_a_file_means_the_same_however_it_was_saved(content):
    assert read(content) == [POINTS]


@pytest.mark.parametrize("text", ["1 2\n3 4\n\n\n5 6\n", "#\n1 2\n3 4\n#\n5 6\n#\n", "# a\n1\t2\n3\t4\n\n# b\n5\t6"])
def test_sets_are_divided_as_moocore_divides_them(text, tmp_path):
    (path := tmp_path / "sets.dat").write_text(text + "\n")
    theirs = moocore.read_datasets(path)
    assert [each.tolist() for each in read_fronts(path)] == [theirs[theirs[:, 2] == n, :2].tolist() for n in (1, 2)]


def test_columns_are_chosen_and_sets_divided_by_name_or_position():
    text = "run,name,f1,f2\nb,x,1,2\na,y,3,4\nb,z,5,6\n"
    assert read(text, columns=["F2", 2], by="run") == [[[2, 1], [6, 5]], [[4, 3]]]
    assert read(as_npy([POINTS, POINTS]), columns=[-1]) == [[[-3], [2.75], [0.125]]] * 2


@pytest.mark.parametrize(
    "text",
    [
        pd.DataFrame(POINTS).to_csv(),
        pd.DataFrame(POINTS, columns=list("abc"), index=[7, 2, 40]).to_csv(),
        pd.DataFrame(POINTS, index=list("xyz")).to_csv(header=False),
        'a,b,c\n"1",0.5,1200.25,-3\n"2",1.5,0.001,2.75\n"3",2.25,7,0.125\n',
        pd.DataFrame(POINTS, columns=list("abc")).assign(trial_id=[9, 4, 6]).to_csv(index=False),
    ],
)
def test_an_index_or_text_is_left_out_with_a_warning(text):
    with pytest.warns(UserWarning, match="left out"):
        assert read(text) == [POINTS]


@pytest.mark.filterwarnings("ignore:.*may be an index")
@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("1 2\n3 4\n5\n6 7\n", "line 3: has 1 cells, but the other rows have 2"),
        ("1 2 3\n3 4\n5 6\n", "line 1: has 3 cells"),
        ("a,b,c\n1,2,3\n4,,6\n7,8,9\n", "line 3: the 2nd column is empty"),
        ("1 2\n3 nan\n", "line 2: the 2nd column has 'nan', which is not a number"),
        ("1.5 2.5\n3.5 4.5x\n5.5 6.5\n", "line 2: the 2nd column has '4.5x'"),
        ("1.5x 2.5\n3.5 4.5\n5.5 6.5\n", "line 1: has both text and numbers"),
        ("1 2\n3 1e999\n", "line 2: the 2nd column has '1e999', which is beyond double precision"),
        ("0,5;1\n0.25;2\n", "line 2: '0.25' has another decimal mark than '0,5' in line 1"),
        ("1,234\t5\n2,345\t3\n", "line 1: the mark in '1,234' may set off decimals or thousands"),
        ("1 0.5 0.7\n2 0.6 0.4\n3 0.9 0.1\n", "line 1: the 1st column counts the rows"),
        ("0,1\n0.5,0.5\n", "line 1: may be a point, or may number the columns"),
        ("run,a,b\n1,0.5,0.5\n1,0.4,0.6\n", "seems to group the points"),
        ("x1,x2,f1,f2\n0.1,0.2,0.3,0.4\n", "seems to hold variables as well"),
        ("name,a,b\nx,1,2\ny,3,4\nTotal,4,6\n", "line 4: sums up the rows above"),
        ('a,b\n1,"2\n3,4\n5,6\n', "line 2: a quotation mark is not closed"),
        ("a,b,c\n$0.5,1.5,2\n$1,2.5,1.5\n", "line 2: the 1st column, 'a', has units, as in '$0.5'"),
        ("a,b,c\n1.5,2.5,3 kg\n2.5,1.5,0.5kg\n", "line 2: the 3rd column, 'c', has units"),
        (CSV.encode("utf-16-le"), "without a byte-order mark"),
        ("No such file\n", "line 1: no numbers"),
        ("# nothing\n", "has no points"),
        (b"PK\x03\x04...", "is a workbook"),
        (gzipped(CSV.encode())[:-9], "cannot be unpacked"),
        (as_npy(POINTS)[:-8], "its length does not fit"),
        (as_npy([[{}]]), "holds object"),
        (as_npy([[1, 2], [3, np.nan]]), "has NaN in point 2 of set 1"),
    ],
    ids=lambda content: repr(content[:24]),
)
def test_damage_and_ambiguity_are_refused_with_the_line_and_cause(content, message):
    with pytest.raises(FrontFileError, match=re.escape(message)):
        read(content)


@pytest.mark.parametrize(
    ("name", "code"),
    [
        *((name, code) for name in ("Δf", "m²±½", "成本", "°C", "coût €") for code in ("utf-8", "utf-8-sig", "utf-16")),
        *((name, "cp1252") for name in ("Größe", "m²±½", "coût €")),
    ],
)
def test_a_name_keeps_its_letters(name, code):
    assert read(f"{name},b\n1,2\n".encode(code), columns=[name]) == [[[1]]]


@pytest.mark.parametrize(("remark", "code"), [("重量、コスト", "shift_jis"), ("Цена", "cp1251"), ("für", "cp850")])
def test_a_remark_in_another_code_page_does_no_harm(remark, code):
    assert read(f"# {remark}\n{BARE}".encode(code)) == [POINTS]


def test_options_settle_what_is_ambiguous():
    assert [read("1,234\t5\n", decimal=mark) for mark in ",."] == [[[[1.234, 5]]], [[[1234, 5]]]]
    assert [len(read("0,1\n0.5,0.5\n", header=header)[0]) for header in (True, False)] == [1, 2]


def test_the_limit_holds_after_unpacking_too(monkeypatch, tmp_path):
    monkeypatch.setattr(binary, "MOST_BYTES", 1000)
    for content in (b"1 2\n" * 300, gzipped(b"1 2\n" * 300)):
        (tmp_path / "large").write_bytes(content)
        with pytest.raises(FrontFileError, match="larger than the limit of 1,000 bytes"):
            read_fronts(tmp_path / "large")


def test_random_tables_read_back_exactly():
    rng = np.random.default_rng(1)
    for _ in range(400):
        table = rng.normal(size=(rng.integers(1, 6), rng.integers(2, 6))) * 10.0 ** rng.integers(-20, 20)
        mark, decimal = [(",", "."), (";", ","), (";", "."), ("\t", ","), ("\t", "."), (" ", ".")][rng.integers(6)]
        frame = pd.DataFrame(table).add_prefix("f")
        text = frame.to_csv(sep=mark, decimal=decimal, index=False, header=bool(rng.integers(2)))
        assert read(text.encode(rng.choice(["utf-8", "utf-16"]))) == [table.tolist()], text


def test_a_mangled_file_is_read_or_refused_and_nothing_else():
    rng, outcomes = random.Random(1), set()
    seeds = [CSV.encode(), BARE.replace(",", " ").encode(), CSV.encode("utf-16"), as_npy(POINTS)]
    seeds += [gzipped(CSV.encode()), CSV.replace(",", ";").replace(".", ",").encode()]
    for _ in range(6000):
        raw = bytearray(rng.choice(seeds))
        for _ in range(rng.randint(1, 6)):
            at = rng.randrange(len(raw) + 1)
            raw[at : at + rng.choice([0, 1, 1, 9])] = rng.choices(b'019.,;-eD#"\t\n\r |x\0\xff', k=rng.randint(0, 2))
        try:
            with warnings.catch_warnings(action="ignore"):
                sets = read_fronts(io.BytesIO(raw))
        except FrontFileError as error:
            outcomes.add("refused")
            assert error.args[0].startswith("the input") and "\n" not in error.args[0]
        else:
            outcomes.add("read")
            assert all(each.ndim == 2 and each.shape[1] and not np.isnan(each).any() for each in sets), raw
    assert outcomes == {"read", "refused"}
