"""Designs of the chiller and its exchangers, as the tests vary them."""

from functools import cache
from pathlib import Path

from generator import calculate, load
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml

ROOT = Path(__file__).parents[2]


def design(family, **overrides):
    """The family's template, or the 380 kW example; `cycle__superheat` stands for `cycle.superheat`."""
    path = ROOT / (
        "examples/water-chiller.yaml" if family == "example" else f"generator/families/templates/{family}.yaml"
    )
    return load(path, _as_set(overrides))


def rewritten(family, **overrides):
    """The design.yaml of that design, with changes."""
    return loads(design_yaml(calculated(family).design), _as_set(overrides))


def _as_set(overrides):
    return {key.replace("__", "."): str(value) for key, value in overrides.items()}


@cache
def calculated(family, **overrides):
    return calculate(design(family, **overrides))
