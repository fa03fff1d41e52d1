import shutil
import subprocess

import pytest

import hvcore
from hvcore.replication.archive import check, history
from hvcore.replication.runs.folders import ARCHIVE, Folder
from hvcore.replication.runs.formats import write_versioned
from tests.project import ROOT


def git(*arguments):
    command = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()


def commit(subject):
    git("commit", "--allow-empty", "--no-gpg-sign", "-m", subject)
    return git("rev-parse", "HEAD")


@pytest.fixture
def commits(tmp_path, monkeypatch):
    """A clone whose second commit was replaced. Its archives are taken to regenerate."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(hvcore, "__file__", str(tmp_path / "hvcore" / "__init__.py"))
    monkeypatch.setattr(check, "_differences_of", lambda *_: [])
    git("init")
    made = {"first": commit("first"), "lost": commit("lost")}
    git("reset", "--hard", made["first"])
    monkeypatch.setattr(history, "FIRST_COMMIT", made["first"])
    return made | {"last": commit("last")}


def check_citing(run_with, rendered_with):
    cited = {"run_with": [{"commit": each} for each in run_with], "rendered_with": {"commit": rendered_with}}
    write_versioned(Folder(ARCHIVE / "ci").manifest, cited)
    check.check(ROOT / "workflow", cores=1)


def test_commits_of_the_history_pass(commits, capsys):
    check_citing([commits["first"], None], commits["last"] + "-modified")
    assert capsys.readouterr().out == "The archive regenerates.\n"


def test_a_replaced_or_unknown_commit_is_named(commits):
    with pytest.raises(check.CheckFailedError, match=rf"(?s)manifest.json: .*{commits['lost'][:10]}.*0123456789"):
        check_citing([commits["first"], commits["lost"]], "0123456789" * 4)


def test_a_part_of_the_history_proves_nothing_and_check_says_so(commits, monkeypatch, capsys):
    monkeypatch.setattr(history, "FIRST_COMMIT", "f" * 40)
    check_citing([commits["lost"]], commits["last"])
    assert "not checked" in capsys.readouterr().out
