"""No command removes another's output, and a failing place to write gets a plain message."""

import os
import subprocess
import sys
from itertools import permutations
from pathlib import Path

import pytest

from generator.package.staging import staged, write_file

OUTPUTS = {"build": "results.json", "range": "comparison.csv", "optimize": "candidates.csv"}


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def arguments_of(command, examples):
    table = [examples / "oil-cooler-range.csv", "--calc-only"] if command == "range" else []
    return command, examples / "oil-cooler.yaml", *table


@pytest.mark.parametrize(("earlier", "later"), list(permutations(OUTPUTS, 2)))
def test_another_commands_output_stays(thermodraft, examples, tmp_path, earlier, later):
    with staged(tmp_path / "out") as stage:
        for name in (OUTPUTS[earlier], "index.html"):
            write_file(stage.folder, name, "earlier")
    before = contents(tmp_path)
    status, _, message = thermodraft(*arguments_of(later, examples), "-o", "out")
    assert (status, contents(tmp_path)) == (2, before)
    assert f"holds the output of `thermodraft {earlier}`" in message


@pytest.mark.parametrize("command", OUTPUTS)
@pytest.mark.parametrize("folder", ["loop", "loop/inner"])
def test_a_loop_of_links_is_named(thermodraft, examples, tmp_path, command, folder):
    (tmp_path / "loop").symlink_to("loop")
    status, _, message = thermodraft(*arguments_of(command, examples), "-o", folder)
    assert (status, message) == (2, f"{folder} is a loop of symbolic links. Choose another folder with -o.\n")


def calc_into(output, design):
    command = [sys.executable, "-m", "generator", "calc", design, "--json"]
    return subprocess.run(command, stdout=output, stderr=subprocess.PIPE, text=True, check=False)


@pytest.mark.parametrize(("example", "status"), [("header.yaml", 0), ("oil-cooler-rating.yaml", 3)])
def test_a_closed_pipe_keeps_the_true_status(examples, example, status):
    reading, writing = os.pipe()
    os.close(reading)
    result = calc_into(writing, examples / example)
    os.close(writing)
    assert (result.returncode, result.stderr) == (status, "")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_on_standard_output_is_named(examples):
    with Path("/dev/full").open("w") as full:
        result = calc_into(full, examples / "header.yaml")
    assert result.returncode == 2
    assert result.stderr.startswith("Cannot write to standard output: No space left on device.")


def test_the_step_header_has_the_date_of_issue(header_package):
    assert "'2026-03-14T00:00:00'" in (header_package.folder / "model/assembly.step").read_text("ascii")[:400]
