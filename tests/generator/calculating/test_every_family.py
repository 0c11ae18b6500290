"""What every family owes: levers for its checks, a true estimate, and hardware that its design.yaml pins."""

from functools import cache

import pytest

from benchmarks.envelope import faults_of_estimate
from calc.inputs.machine import MachineDesign
from generator import calculate
from generator.calculating.remedies import levers_for
from generator.design_files.keys import Form, forms_at
from generator.design_files.reading.loader import loads
from generator.families.registry import family_names, find_family
from generator.package.modelling import assembled, with_mass_and_size

MACHINES = ["air-dryer", "biomass-boiler", "finned-cooler", "shell-and-tube", "transformer-cooling", "water-chiller"]


@cache
def modelled(family):
    return with_mass_and_size(assembled(calculate(loads(find_family(family).template))))


@pytest.mark.parametrize("family", family_names())
def test_every_check_has_levers_that_are_keys(family):
    design, checks = modelled(family).design, modelled(family).record.checks
    levers = {check.name: levers_for(design, check.name) for check in checks}
    assert [name for name, entry in levers.items() if entry is None] == []
    keys = {key for entry in levers.values() for lever in entry for key in (lever.key, *lever.frees)}
    assert [key for key in keys if not forms_at([Form(type(design), None)], key)] == []


@pytest.mark.parametrize("family", MACHINES)
def test_the_estimate_is_near_the_model(family):
    assert isinstance(modelled(family).design, MachineDesign)
    assert "estimated_mass_kg" in modelled(family).summary
    assert list(faults_of_estimate(modelled(family).summary)) == []
