"""Which files of a folder a build wrote, so that the next build touches no other."""

import hashlib
import json
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

NAME = ".thermodraft.json"
Command = Literal["build", "range", "optimize"]
_TELLING_FILES: dict[str, Command] = {"results.json": "build", "comparison.csv": "range", "candidates.csv": "optimize"}


@dataclass(frozen=True)
class Manifest:
    files: dict[str, str]  # path with forward slashes, and SHA-256
    source: str = ""  # digest of the design and the program that gave them

    @classmethod
    def of(cls, folder: Path, source: str) -> "Manifest":
        return cls({name: digest(folder / name) for name in sorted(files_under(folder)) if name != NAME}, source)

    @classmethod
    def read(cls, folder: Path) -> "Manifest":
        """Empty where there is no package. A name that leads out of the folder is not believed."""
        try:
            stored = json.loads((folder / NAME).read_text("utf-8"))
            root = folder.resolve()
            files = {name: sha for name, sha in stored["files"].items() if is_plainly_inside(root, name)}
            return cls(files, stored["source"])
        except (OSError, RuntimeError, ValueError, KeyError, TypeError, AttributeError):
            return cls({})

    @property
    def command(self) -> Command | None:
        """The files tell which command wrote them, whatever its version."""
        return next((command for name, command in _TELLING_FILES.items() if name in self.files), None)

    def write(self, folder: Path) -> None:
        text = json.dumps({"source": self.source, "files": self.files}, indent=1)
        (folder / NAME).write_bytes(f"{text}\n".encode())

    def unchanged(self, folder: Path) -> set[str]:
        return {name for name, sha in self.files.items() if (folder / name).is_file() and digest(folder / name) == sha}

    def is_whole(self, folder: Path) -> bool:
        return bool(self.files) and self.unchanged(folder) == set(self.files)


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def files_under(folder: Path) -> Iterator[str]:
    """A symbolic link counts as a file and is not followed."""
    with os.scandir(folder) as entries:
        for entry in list(entries):
            if entry.is_dir(follow_symlinks=False):
                yield from (f"{entry.name}/{name}" for name in files_under(Path(entry)))
            else:
                yield entry.name


def is_plainly_inside(root: Path, name: str) -> bool:
    return (root / name).resolve() == root / name and (root / name).is_relative_to(root)
