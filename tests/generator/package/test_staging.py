"""Whatever happens to a build, its folder holds the old package or the new one, whole, and all else that was there."""

import errno
import json
import os
import random
import subprocess
import sys
import threading
import time
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest

from calc.base.errors import DesignError
from generator.package import manifest, staging
from generator.package.manifest import Manifest, files_under
from generator.package.moving import NOTICE
from generator.package.staging import staged, write_file

OLD = {"index.html": "old", "drawings/A.dxf": "old", "drawings/B.dxf": "old"}
NEW = {"index.html": "new", "drawings/A.dxf": "new", "cut/C.dxf": "new"}
ENDLESS_BUILDS = """
import sys, pathlib
from generator.package.staging import staged, write_file
for issue in range(100_000):
    with staged(pathlib.Path(sys.argv[1])) as stage:
        for sheet in range(20):
            write_file(stage.folder, f"drawings/{sheet}.dxf", str(issue))
    print(flush=True)
"""


def publish(folder, files):
    with staged(folder) as stage:
        for name, text in files.items():
            write_file(stage.folder, name, text)
    return stage


def contents(folder):
    return {name: (folder / name).read_text() for name in files_under(folder) if name != manifest.NAME}


@pytest.fixture(params=["exchanged", "renamed in turn", "file by file"])
def package(request, tmp_path, monkeypatch):
    if request.param != "exchanged":
        monkeypatch.setattr(staging, "_exchange", lambda first, second: False)
    if request.param == "file by file":
        monkeypatch.setattr(staging, "_rename_in_turn", lambda new, target: False)
    publish(tmp_path / "paket č", OLD)
    return tmp_path / "paket č"


def test_a_rebuild_withdraws_its_own_files_and_keeps_all_others(package):
    own = {"notes.txt": "mine", "drawings/sketch.dxf": "mine", "photos/1.jpg": "mine"}
    for name, text in own.items():
        write_file(package, name, text)
    (package / "empty").mkdir()
    publish(package, NEW)
    assert contents(package) == NEW | own
    assert (package / "empty").is_dir()
    assert list(package.parent.iterdir()) == [package]


def test_an_edited_file_is_kept_under_another_name(package):
    write_file(package, "drawings/A.dxf", "marked up")
    assert publish(package, NEW).kept == ["drawings/A.edited-1.dxf"]
    assert contents(package) == NEW | {"drawings/A.edited-1.dxf": "marked up"}


def test_a_file_that_no_build_wrote_is_never_replaced(package):
    write_file(package, "cut/C.dxf", "mine")
    with pytest.raises(DesignError, match="no build wrote"):
        publish(package, NEW)
    assert contents(package) == OLD | {"cut/C.dxf": "mine"}


def test_a_read_only_file_does_not_stop_a_rebuild(package):
    (package / "index.html").chmod(0o444)
    publish(package, NEW)
    assert contents(package) == NEW


def test_the_working_folder_stays_the_same_folder(package, monkeypatch):
    monkeypatch.chdir(package)
    publish(Path(), NEW)
    assert contents(Path()) == NEW


def test_a_manifest_cannot_reach_outside_its_folder(package):
    outside = package.parent / "outside.txt"
    outside.write_text("mine")
    files = dict.fromkeys(["../outside.txt", str(outside)], manifest.digest(outside))
    (package / manifest.NAME).write_text(json.dumps({"source": "", "files": Manifest.read(package).files | files}))
    publish(package, NEW)
    assert outside.read_text() == "mine"


@pytest.mark.parametrize("method", ["write_bytes", "rename", "mkdir"])
@pytest.mark.parametrize("error", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_failure_at_any_step_leaves_the_old_package(package, monkeypatch, method, error):
    """Also stands for a file that another program holds open, which on Windows cannot be renamed."""
    real = getattr(Path, method)
    for failing in range(100):
        calls = iter(range(1000))

        def unreliable(*arguments, calls=calls, failing=failing, **options):
            if next(calls) == failing:
                raise error
            return real(*arguments, **options)

        with monkeypatch.context() as patch:
            patch.setattr(Path, method, unreliable)
            try:
                publish(package, NEW)
                break
            except (DesignError, KeyboardInterrupt):
                assert contents(package) == OLD
                assert Manifest.read(package).is_whole(package)
    assert contents(package) == NEW


class Killed(BaseException):
    pass


def killed_at(step, monkeypatch, action):
    """From that change to the disk on none succeeds, as in a dead process. Returns whether it came to that."""
    calls = count()

    def mortal(real):
        def call(*arguments, **options):
            if next(calls) >= step:
                raise Killed
            return real(*arguments, **options)

        return call

    with monkeypatch.context() as patch, suppress(Killed):
        for name in ("rename", "mkdir", "unlink", "rmdir"):
            patch.setattr(os, name, mortal(getattr(os, name)))
        action()
    return next(calls) > step


def fail_to_build(folder):
    with suppress(ZeroDivisionError), staged(folder):
        raise ZeroDivisionError


@pytest.mark.parametrize("own", [{}, {"notes.txt": "mine"}])
def test_a_kill_at_any_step_shows_and_the_next_build_undoes_it(package, monkeypatch, own):
    for name, text in own.items():
        write_file(package, name, text)
    for step in count():
        publish(package, OLD)
        if not killed_at(step, monkeypatch, lambda: publish(package, NEW)):
            break
        left = contents(package) if package.exists() else {}
        assert own.items() <= left.items()
        assert not {"old", "new"} <= set(left.values())
        if left not in ({}, OLD | own, NEW | own):
            assert left.pop(NOTICE)
            assert "index.html" not in left or left in (OLD | own, NEW | own)
        killed_at(step % 7, monkeypatch, lambda: fail_to_build(package))
        fail_to_build(package)
        assert contents(package) in (OLD | own, NEW | own)
        assert Manifest.read(package).is_whole(package)
    assert contents(package) == NEW | own
    assert list(package.parent.iterdir()) == [package]


def test_a_new_file_edited_after_a_kill_is_kept(tmp_path, monkeypatch):
    package = tmp_path / "package"
    package.mkdir()
    monkeypatch.chdir(package)
    for step in count():
        publish(package, OLD)
        assert killed_at(step, monkeypatch, lambda: publish(package, NEW))
        if contents(package).get("drawings/A.dxf") == "new":
            break
    write_file(package, "drawings/A.dxf", "marked up")
    publish(package, NEW)
    assert contents(package) == NEW | {"drawings/A.edited-1.dxf": "marked up"}


def test_a_list_of_moves_cannot_reach_outside_the_package(package):
    (package.parent / "outside.txt").write_text("mine")
    moves = {"renamed": {"taken.txt": "../outside.txt"}, "leaving": [], "arriving": {}}
    write_file(package.with_name(f".{package.name}.thermodraft-work"), "left/moves.json", json.dumps(moves))
    publish(package, NEW)
    assert (package.parent / "outside.txt").exists() and contents(package) == NEW


def test_two_builds_into_one_folder_take_turns(package):
    waiting = threading.Event()

    def second_build():
        with staged(package, on_wait=waiting.set) as stage:
            write_file(stage.folder, "index.html", "second")

    second = threading.Thread(target=second_build)
    with staged(package) as stage:
        second.start()
        assert waiting.wait(60)
        write_file(stage.folder, "first.txt", "first")
    second.join()
    assert contents(package) == {"index.html": "second"}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot exchange two folders in one step")
def test_builds_killed_at_random_moments(tmp_path):
    package, draw = tmp_path / "package", random.Random(1)
    write_file(package, "notes.txt", "mine")
    for _ in range(8):
        command = [sys.executable, "-c", ENDLESS_BUILDS, package]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            process.stdout.readline()
            time.sleep(draw.uniform(0, 0.03))
            process.kill()
        files = contents(package)
        assert files.pop("notes.txt") == "mine"
        assert (len(files), len(set(files.values()))) == (20, 1)
    publish(package, NEW)
    assert list(tmp_path.iterdir()) == [package]
