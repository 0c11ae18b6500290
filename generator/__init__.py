"""Design files in, packages out: `build(load("cooler.yaml"))`. Nothing heavy is imported until it is used."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from calc.base.errors import DesignError
    from generator.calculating.calculate import calculate
    from generator.design_files.reading.loader import load
    from generator.pipeline import build

__all__ = ["DesignError", "build", "calculate", "load"]

_HOMES = {
    "DesignError": "calc.base.errors",
    "build": "generator.pipeline",
    "calculate": "generator.calculating.calculate",
    "load": "generator.design_files.reading.loader",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'generator' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
