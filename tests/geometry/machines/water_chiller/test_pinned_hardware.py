"""The design.yaml of a chiller or one of its exchangers keeps every part, whatever then flows through it."""

import pytest

from generator.calculating.calculate import calculate_without_remedies
from generator.calculating.remedies import levers_for
from generator.package.modelling import assembled, with_mass_and_size
from tests.support.chillers import rewritten

HOTTER = {"cycle__condensing": "56 °C", "cycle__superheat": "8 K", "cycle__isentropic_efficiency": 0.45}


def modelled(family, **overrides):
    return assembled(calculate_without_remedies(rewritten(family, **overrides)))


def parts(model):
    return {entry.item.code: (entry.quantity, round(entry.item.mass, 6)) for entry in model.bill}


@pytest.mark.parametrize(
    ("family", "overrides"),
    [
        ("dx-evaporator", {"duty": "400 kW", "chilled_water__outlet": "9 °C"}),
        ("air-condenser", {"duty": "50 kW", **HOTTER}),
        ("plate-condenser", {"duty": "60 kW", "water__outlet": "54 °C", **HOTTER}),
        ("example", {"duty": "200 kW", "heat_recovery__duty": "80 kW", "cycle__evaporating": "-2 °C", **HOTTER}),
    ],
)
def test_other_flows_and_temperatures_change_no_part(family, overrides):
    assert parts(modelled(family, **overrides)) == parts(modelled(family))


def test_a_chiller_with_heat_recovery_has_its_estimated_size_and_levers_for_every_check():
    calculation = with_mass_and_size(modelled("example", turndown="80 %"))
    summary, checks = calculation.summary, calculation.record.checks
    assert summary["estimated_mass_kg"] == pytest.approx(summary["mass_kg"], rel=0.03)
    for side in ("length", "width", "height"):
        assert 1 <= summary[f"estimated_{side}_mm"] / summary[f"overall_{side}_mm"] < 1.01
    assert [check.name for check in checks if levers_for(calculation.design, check.name) is None] == []
