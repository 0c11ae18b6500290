"""A package is written aside and put in place whole. Files that no build wrote stay as they are.

Where the system can exchange two folders, that one step replaces the package. Elsewhere a folder that holds nothing
but the package is renamed away and the new one takes its name, and any other is replaced file by file. What a failed
or killed build left half done is undone before its work folder is discarded.
"""

import ctypes
import errno
import os
import shutil
import sys
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count, islice
from pathlib import Path

from generator.design_files.reading.mistakes import OutputError
from generator.package import manifest
from generator.package.locking import locked
from generator.package.manifest import Command, Manifest, digest, files_under
from generator.package.moving import NOTICE, Moves, move_in, undo_moves

_MOST_FILES_CARRIED = 2000  # a folder with more is somebody's working folder, and is not exchanged
_ASIDE = "aside"


@dataclass
class Stage:
    folder: Path  # write the package here
    files: list[str] = field(default_factory=list)  # what was put in place
    kept: list[str] = field(default_factory=list)  # new names of the files that had been edited since the last build


@contextmanager
def staged(target: Path, source: str = "", on_wait: Callable[[], None] = lambda: None) -> Iterator[Stage]:
    try:
        with _work_folder(_resolved(target), on_wait) as work:
            stage = Stage(work / "new")
            stage.folder.mkdir()
            yield stage
            _publish(stage, target.resolve(), source)
    except OSError as error:
        raise OutputError(
            f"Cannot write the package to {target}: {error.strerror or error}.",
            remedy="An earlier package is left as it was. Free some space, close its files or choose another folder.",
        ) from error


def require_free_for(command: Command | None, target: Path) -> None:
    """A command replaces only its own kind of output. Asking first spares work that could not be kept."""
    present = Manifest.read(_resolved(target))
    if present.command not in (None, command) and any((target / name).exists() for name in present.files):
        raise OutputError(
            f"{target} holds the output of `thermodraft {present.command}`, which this would replace.",
            remedy="Choose another folder with -o, or remove that one.",
        )


def _resolved(target: Path) -> Path:
    try:
        target.stat()
    except OSError as error:
        if error.errno == errno.ELOOP:
            raise OutputError(
                f"{target} is a loop of symbolic links.", remedy="Choose another folder with -o."
            ) from None
    return target.resolve()


def write_file(folder: Path, name: str, content: bytes | str) -> None:
    """Text is UTF-8 with plain line feeds on every system."""
    path = folder / name
    if not path.resolve().is_relative_to(folder.resolve()):
        raise ValueError(f"{name!r} lies outside the package")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)


@contextmanager
def _work_folder(target: Path, on_wait: Callable[[], None]) -> Iterator[Path]:
    """On the target's own file system, so that files are renamed into place and not copied."""
    if target.exists() and not target.is_dir():
        raise OutputError(f"{target} is a file.", remedy="Choose a folder with -o.")
    target.parent.mkdir(parents=True, exist_ok=True)
    inside = target.exists() and (os.path.ismount(target) or not os.access(target.parent, os.W_OK))
    home = (target if inside else target.parent) / f".{target.name}.thermodraft-work"
    with locked(home.with_suffix(".thermodraft-lock"), on_wait):
        _clear(home, target)  # after a killed build
        work = home / uuid.uuid4().hex[:8]  # not mkdtemp, whose private rights the package would inherit on Windows
        try:
            work.mkdir(parents=True)
            yield work
        finally:
            _clear(home, target)


def _clear(home: Path, target: Path) -> None:
    """If the old package cannot be put back now, it is kept for the next build to try."""
    for work in list(home.glob("*")):
        if (work / _ASIDE).is_dir() and (work / "new").is_dir() and not target.exists():
            (work / _ASIDE).rename(target)
        undo_moves(work, target)
    if (target / NOTICE).exists() and Manifest.read(target).is_whole(target):
        (target / NOTICE).unlink()
    _discard(home)


def _discard(work: Path) -> None:
    """What the user made read-only must not keep the replaced package lying about."""
    for folder, _, files in os.walk(work):
        with suppress(OSError):
            for name in ("", *(files if sys.platform == "win32" else ())):
                Path(folder, name).chmod(0o700)
    shutil.rmtree(work, ignore_errors=True)


def _publish(stage: Stage, target: Path, source: str) -> None:
    new = Manifest.of(stage.folder, source)
    new.write(stage.folder)
    stage.files = list(new.files)
    if not target.exists():
        stage.folder.rename(target)
        return
    require_free_for(new.command, target)
    old = Manifest.read(target)
    _refuse_collisions(target, set(new.files) - set(old.files))
    ours = old.unchanged(target)
    edited = {name: _free_name(target, name) for name in old.files if name not in ours and (target / name).exists()}
    stage.kept = list(edited.values())
    if not _replace_at_once(stage.folder, target, ours, edited):
        leaving = [*ours, manifest.NAME] if (target / manifest.NAME).exists() else list(ours)
        arriving = new.files | {manifest.NAME: digest(stage.folder / manifest.NAME)}
        move_in(Moves(edited, leaving, arriving), stage.folder.parent, target)


def _refuse_collisions(target: Path, names: set[str]) -> None:
    for name in sorted(names):
        folders = [target / parent for parent in Path(name).parents[:-1]]
        if os.path.lexists(target / name) or any(folder.is_symlink() or folder.is_file() for folder in folders):
            raise OutputError(
                f"{target / name} would replace something that no build wrote.",
                remedy="Move it away, or choose another folder with -o.",
            )


def _free_name(target: Path, name: str) -> str:
    path = Path(name)
    names = (path.with_stem(f"{path.stem}.edited-{number}").as_posix() for number in count(1))
    return next(free for free in names if not os.path.lexists(target / free))


def _replace_at_once(new: Path, target: Path, ours: set[str], edited: dict[str, str]) -> bool:
    if new.is_relative_to(target) or Path.cwd().is_relative_to(target):
        return False  # a shell standing in the folder would be left in a removed one
    try:
        present = set(islice(files_under(target), _MOST_FILES_CARRIED + len(ours) + 1))
        if len(present) > _MOST_FILES_CARRIED + len(ours):
            return False
        our_folders = {parent for name in ours for parent in Path(name).parents}
        for folder, _, _ in os.walk(target):
            if (inner := Path(folder).relative_to(target)) not in our_folders:
                (new / inner).mkdir(parents=True, exist_ok=True)
                shutil.copymode(folder, new / inner)
        for name in present - ours - {manifest.NAME}:
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            os.link(target / name, new / edited.get(name, name), follow_symlinks=False)
        shutil.copymode(target, new)
    except (OSError, NotImplementedError):
        return False
    if _exchange(new, target):
        old = new
    elif present <= {*ours, manifest.NAME} and _rename_in_turn(new, target):
        old = new.with_name(_ASIDE)
    else:
        return False
    for name in set(files_under(old)) - present:  # saved by somebody in the last moment
        os.renames(old / name, target / name)
    return True


def _exchange(first: Path, second: Path) -> bool:
    if sys.platform == "win32":
        return False
    library, paths = ctypes.CDLL(None), (os.fsencode(first), os.fsencode(second))
    working_folder, exchange = -100, 2  # AT_FDCWD; RENAME_EXCHANGE on Linux and RENAME_SWAP on macOS
    if hasattr(library, "renameat2"):
        return library.renameat2(working_folder, paths[0], working_folder, paths[1], exchange) == 0
    return hasattr(library, "renamex_np") and library.renamex_np(*paths, exchange) == 0


def _rename_in_turn(new: Path, target: Path) -> bool:
    """Between the two steps there is no package at all, which cannot be mistaken for one."""
    try:
        target.rename(new.with_name(_ASIDE))
    except OSError:  # on Windows, some program has a file of it open
        return False
    new.rename(target)
    return True
