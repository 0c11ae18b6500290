"""The chiller as a whole."""

import pytest
from pytest import approx

from calc.base.errors import DesignError
from calc.machines.water_chiller.equipment import equipment, flow_coefficient
from generator import calculate
from tests.support.chillers import calculated, design


def test_the_example():
    calculation = calculated("example")
    expected = {
        "evaporating_bara": 3.0356,
        "condensing_bara": 12.213,
        "refrigerant_kg_s": 2.6498,
        "compressor_kw": 112.10,
        "condenser_kw": 492.10,
        "cop": 3.390,
    }
    assert {key: calculation.summary[key] for key in expected} == approx(expected, rel=1e-3)
    assert calculation.ok
    assert calculate(calculation.design).summary == approx(calculation.summary)


def test_its_lines_carry_the_recomputed_flows():
    chiller = calculated("example").machine
    lines = (
        chiller.lines.suction,
        chiller.lines.discharge,
        chiller.evaporator.water_line,
        chiller.recovery.ports.water,
    )
    assert [line.size.dn for line in lines] == [150, 65, 150, 80]
    assert [3600 * line.volume_flow for line in lines] == approx([653, 179, 65.2, 16.8], rel=0.005)
    assert 3600 * chiller.lines.liquid.volume_flow == approx(8.4, rel=0.01)


def test_all_the_refrigerant_passes_the_plates_and_leaves_them_wet():
    stream = calculated("example").machine.recovery.service.stream
    assert stream.flow == approx(2.797, rel=3e-3)
    assert stream.duty == approx(193e3)
    assert 0.6 < stream.outlet.quality < 0.8


def test_the_compressors_sweep_more_than_they_draw():
    chiller = calculated("example").machine
    machines = chiller.compressors
    assert machines.count == 3
    assert 3600 * machines.count * machines.swept_volume * machines.volumetric_efficiency == approx(689, rel=0.01)


def test_the_receiver_takes_the_whole_charge():
    chiller = calculated("example").machine
    assert 0.6 < chiller.charge / 1140 / chiller.receiver.volume < 0.9


@pytest.mark.parametrize("name", ["R1234ze(E)", "R290", "R32", "R410A", "R407C", "ammonia"])
def test_every_refrigerant_gives_a_machine(name):
    calculation = calculated("water-chiller", cycle__refrigerant=name, cycle__subcooling="0 K", cycle__superheat="0 K")
    chiller = calculation.machine
    assert calculation.ok
    metals = (chiller.evaporator.exchanger.service.metals.tubes, chiller.condenser.coil.tube.material)
    assert all((metal.kind == "copper") == (name != "ammonia") for metal in metals)


def test_the_schedule_names_every_bought_item_with_a_duty():
    items = equipment(calculated("example").machine)
    assert {"C1-C3", "OS", "FD", "SV", "EV", "RV1", "PZH", "PSL", "P1", "P2"} <= {item.tag for item in items}
    assert all(item.duty for item in items)


def test_kv_is_the_flow_of_water_at_one_bar():
    assert flow_coefficient(10 / 3.6, 1000, 1e5) == approx(10)


def test_a_design_pressure_that_is_too_low_is_kept_and_fails():
    record = calculated("water-chiller", cycle__high_design_pressure="17 bar").record
    assert [check.name for check in record.checks if not check.ok] == ["High side: design pressure"]


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"heat_recovery__duty": "600 kW"}, "heat_recovery.duty: The refrigerant gives off only 509.1 kW"),
        ({"heat_recovery__condensing": "45 °C"}, "heat_recovery.outlet: Inside the plate condenser"),
        ({"heat_recovery__condensing": "105 °C"}, "heat_recovery.condensing: .*critical point"),
        ({"lines__suction_dn": 155}, "lines.suction_dn"),
    ],
)
def test_what_cannot_work_is_refused_with_its_key(overrides, message):
    with pytest.raises(DesignError, match=message):
        calculate(design("example", **overrides))


def test_the_gas_loses_at_most_a_kelvin_in_the_idle_plates():
    for kw in (40, 193, 400):
        chiller = calculated("example", heat_recovery__duty=f"{kw} kW").machine
        assert 0 < chiller.cycle.condensing - chiller.condenser.service.stream.saturation.dew <= 1


def test_a_given_exchanger_is_not_held_to_the_overdesign_of_the_chosen_ones():
    exact = calculated("water-chiller", overdesign="0 %").design
    mixed = calculate(design("water-chiller").with_values(evaporator=exact.evaporator))
    assert mixed.ok
    assert mixed.design.overdesign is None
    assert mixed.machine.condenser.rating.surface_ratio >= 1.05
