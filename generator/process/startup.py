"""Halves the time it takes to load the CAD kernel. Only for processes that are ours: the command and its workers."""

import gc
import os
import sys
from importlib import import_module
from types import ModuleType
from typing import Any


class _Deferred(ModuleType):
    """Stands in for a module until something in it is asked for."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), name)


def tune_process() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its threads only cost time on arrays this small
    gc.set_threshold(100_000, 50, 100)  # the kernel's classes make every full collection slow
    sys.modules.setdefault("vtk", _Deferred("vtk"))  # OCP imports all of VTK for a viewer that we never open
