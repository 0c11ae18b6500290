from pathlib import Path

import pytest

from generator import build, load
from generator.commands.cli import run

EXAMPLES = Path(__file__).parents[2] / "examples"
AWKWARD_TITLE = "=1+1 </script><b>Kolektor č & 'Ж'</b>"


@pytest.fixture
def examples():
    return EXAMPLES


@pytest.fixture
def thermodraft(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder and gives its status, output and errors."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        status = run(list(map(str, arguments)))
        return status, *capsys.readouterr()

    return command


@pytest.fixture(scope="session")
def header_package(tmp_path_factory):
    design = load(EXAMPLES / "header.yaml", {"project.title": AWKWARD_TITLE, "project.date": "14.3.2026"})
    return build(design, tmp_path_factory.mktemp("paket č") / "H168", jobs=1)
