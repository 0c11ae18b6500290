"""The example transformer, with changes."""

from pathlib import Path

import yaml

from generator import calculate
from generator.design_files.reading.loader import loads

EXAMPLE = Path(__file__).parents[2] / "examples" / "transformer-cooling.yaml"


def example_keys():
    return yaml.safe_load(EXAMPLE.read_text("utf-8"))


def calculated(windings=None, **keys):
    """`keys` replace whole sections, and None removes one. `windings` holds changes by the winding's name."""
    design = example_keys() | keys
    design["windings"] = [winding | (windings or {}).get(winding["name"], {}) for winding in design["windings"]]
    return calculate(loads(yaml.safe_dump(design, allow_unicode=True)))


def step(calculation, name):
    return next(step.value for step in calculation.record.steps if step.name == name)
