"""A second process that takes tasks from the far end of the list, and from the front once the meshes are made.

It calculates and models the same design for itself, which overlaps with the main process doing so and needs no solid
to be copied; only the meshes are handed over. It is never waited for unless it has a task in hand, and a task it fails
is done by the main process.
"""

import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calc.inputs.spec import Design
from generator.process.workers import Worker

if TYPE_CHECKING:
    from generator.package.tasks import Output, Workshop
    from geometry.shapes.triangles import Mesh


@dataclass(frozen=True)
class Done:
    index: int
    output: "Output"
    seconds: float


def do_task(workshop: "Workshop", index: int) -> Done:
    start = time.process_time()
    return Done(index, workshop.tasks[index].do(), time.process_time() - start)


class Helper:
    def __init__(self, design: Design, date: str, r12: bool, wanted: bool) -> None:
        self._waiting: deque[int] = deque()
        self._done: list[Done] = []
        self._meshes: deque[dict[str, Mesh]] = deque()
        self._listed = threading.Event()
        self._busy = threading.Lock()
        self._worker = Worker() if wanted else None
        if self._worker:
            threading.Thread(target=self._help, args=(self._worker, design, date, r12), daemon=True).start()

    def share(self, workshop: "Workshop") -> Iterator[Done]:
        """Every task's output, whichever process made it."""
        self._waiting.extend(range(len(workshop.tasks)))
        self._listed.set()
        yield from self._from_the_front(workshop)
        with self._busy:
            yield from self._from_the_front(workshop)
            yield from self._done

    def close(self) -> None:
        self._waiting.clear()
        self._listed.set()
        if self._worker:
            self._worker.stop()

    def _from_the_front(self, workshop: "Workshop") -> Iterator[Done]:
        while True:
            try:
                index = self._waiting.popleft()
            except IndexError:
                return
            if index == 1:
                self._meshes.append(workshop.meshes())
            yield do_task(workshop, index)
            while self._done:
                yield self._done.pop()

    def _help(self, worker: Worker, design: Design, date: str, r12: bool) -> None:
        with suppress(Exception):  # also the IndexError of an empty list
            worker.call(_prepare, design, date, r12)
            self._listed.wait()
            take = self._waiting.pop
            while True:
                with self._busy:
                    if meshes := self._meshes.pop() if self._meshes else {}:
                        take = self._waiting.popleft
                    index = take()
                    try:
                        self._done.append(worker.call(_do_prepared, index, meshes))
                    except Exception:
                        self._waiting.append(index)
                        raise


_prepared: "list[Workshop]" = []  # in the helper process


def _prepare(design: Design, date: str, r12: bool) -> None:
    from generator.package.modelling import model_of
    from generator.package.tasks import Workshop

    _prepared.append(Workshop(design, model_of(design), date, r12))


def _do_prepared(index: int, meshes: "dict[str, Mesh]") -> Done:
    if meshes:
        _prepared[-1].adopt(meshes)
    return do_task(_prepared[-1], index)
