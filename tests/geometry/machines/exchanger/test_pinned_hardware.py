"""Other flows and temperatures in a design.yaml move no hole and change no part."""

import pytest

from generator import calculate, load
from generator.calculating.calculate import calculate_without_remedies
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from generator.package.modelling import assembled, model_of, with_mass_and_size
from geometry.parts.part import Part

EXCHANGER, DRYER = "examples/shell-and-tube.yaml", "generator/families/templates/air-dryer.yaml"
RATED = {"shell_side.outlet": None, "tube_side.outlet": None, "tube_side.flow": "14 kg/s"}
HUMID_IN_THE_TUBES = {
    "shell_side": "{fluid: water, flow: 2 kg/s, inlet: 20 °C}",
    "tube_side": "{fluid: humid-air, flow: 0.4 kg/s, moisture: 20 g/kg, pressure: 7 bara, inlet: 150 C, outlet: 40 C}",
    "geometry.expansion_joint": "true",
    "geometry.tube_passes": "2",
}


def parts(text, changes):
    model = assembled(calculate_without_remedies(loads(text, changes)))
    return {entry.item.code: (entry.quantity, entry.item) for entry in model.bill if isinstance(entry.item, Part)}


@pytest.mark.parametrize(
    ("path", "start", "changes"),
    [
        (EXCHANGER, {}, RATED | {"shell_side.flow": "13.5 kg/s"}),
        (EXCHANGER, {"geometry.tube_passes": "4"}, RATED | {"shell_side.flow": "1 kg/s", "tube_side.flow": "60 kg/s"}),
        (EXCHANGER, HUMID_IN_THE_TUBES, {"tube_side.inlet": "70 °C", "tube_side.moisture": "1 g/kg"}),
        (DRYER, {"air.flow": "600 Nm3/h"}, {"air.flow": "1500 Nm3/h", "air.inlet": "90 °C", "air.moisture": "40 g/kg"}),
    ],
)
def test_the_parts_stay(path, start, changes):
    written = design_yaml(calculate(load(path, start)).design)
    assert parts(written, changes) == parts(written, {})


def test_the_model_is_held_against_max_size():
    written = design_yaml(calculate(load(EXCHANGER, {"max_size.length": "3 m"})).design)
    fitting, cramped = (with_mass_and_size(model_of(loads(written, each))) for each in ({}, {"max_size.length": "1 m"}))
    assert fitting.ok
    (check,) = (check for check in cramped.record.checks if check.name == "Overall length")
    assert (check.value, check.ok, check.source) == (
        fitting.summary["overall_length_mm"],
        False,
        "Measured on the model",
    )
    assert "max_size.length" in check.remedy
