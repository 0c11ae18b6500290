import math
import random
from dataclasses import replace

import pytest

from calc.base.errors import DesignError
from calc.components.exchanger.bell_delaware import bell_delaware, ideal_bank
from calc.components.exchanger.shell_side import drag_coefficient
from calc.components.exchanger.tubesheet import (
    MetalTemperatures,
    analyse_tubesheet,
)
from calc.components.exchanger.vibration import natural_frequency
from calc.components.tube_layout import Lattice
from calc.strength.tema import bending_thickness, ligament_efficiency
from generator import calculate, load
from generator.design_files.reading.loader import loads

SIZING, RATING = "examples/shell-and-tube.yaml", "examples/shell-and-tube-rating.yaml"
WATER_FLOW = "14.66 kg/s"  # 612.6 kW over 10 K


def design(path=SIZING, **changes):
    return load(path, {key.replace("__", "."): value for key, value in changes.items()})


def failed(calculation):
    return {check.name for check in calculation.record.checks if not check.ok}


@pytest.fixture(scope="module")
def sized():
    return calculate(design())


@pytest.fixture(scope="module")
def slender():
    return calculate(design(geometry__shell_bore="260.4 mm"))


@pytest.fixture(scope="module")
def rated():
    return calculate(design(RATING))


def test_the_sized_exchanger_meets_its_duty_without_waste(sized):
    summary = sized.summary
    assert sized.ok
    assert 612 < summary["duty_kw"] < 1.06 * 612
    assert max(summary["shell_dp_kpa"], summary["tube_dp_kpa"]) <= 50
    assert summary["duty_kw"] == pytest.approx(8 * 3.828 * (70 - summary["shell_outlet_c"]), rel=0.001)
    assert summary["duty_kw"] == pytest.approx(
        summary["tube_flow_kg_s"] * 4.178 * (summary["tube_outlet_c"] - 25), rel=0.001
    )


def test_no_other_shell_or_shorter_tube_does_the_duty_with_less_mass(sized, slender):
    wide = calculate(design(geometry__shell_bore="341.4 mm"))
    assert sized.summary["estimated_mass_kg"] <= 1.01 * min(
        each.summary["estimated_mass_kg"] for each in (slender, wide)
    )
    with pytest.raises(DesignError, match="With this bore no exchanger"):
        calculate(design(geometry__shell_bore="159.3 mm"))
    shorter = sized.design.geometry.with_values(tube_length=sized.design.geometry.tube_length - 0.4, baffle_count=None)
    assert "Duty" in failed(calculate(sized.design.with_values(geometry=shorter)))


def test_rating_a_sized_exchanger_returns_its_duty(sized):
    written = sized.design
    water = written.tube_side.with_values(
        outlet=None, flow=design(tube_side__flow=f"{sized.summary['tube_flow_kg_s']} kg/s").tube_side.flow
    )
    again = calculate(written.with_values(shell_side=written.shell_side.with_values(outlet=None), tube_side=water))
    assert again.summary["duty_kw"] == pytest.approx(sized.summary["duty_kw"], rel=1e-6)


@pytest.mark.parametrize(
    ("key", "found", "expected"),
    [
        ("shell_side__flow", "shell_flow_kg_s", 8),
        ("shell_side__inlet", "shell_inlet_c", 70),
        ("tube_side__inlet", "tube_inlet_c", 25),
        ("shell_side__outlet", "duty_kw", 612.6),
        ("tube_side__outlet", "duty_kw", 612.6),
    ],
)
def test_any_one_value_may_be_left_out(key, found, expected):
    calculation = calculate(design(tube_side__flow=WATER_FLOW, geometry__shell_bore="260.4 mm", **{key: "null"}))
    assert calculation.ok
    assert calculation.summary[found] == pytest.approx(expected, rel=0.06 if found == "duty_kw" else 0.002)


def test_equal_capacity_rates_and_end_differences():
    fluid = "{density: 1000 kg/m3, specific_heat: 4000 J/kgK, conductivity: 0.6 W/mK, viscosity: 1 mPa s}"
    calculation = calculate(
        loads(
            "family: shell-and-tube\n"
            f"shell_side: {{fluid: {fluid}, flow: 3 kg/s, inlet: 80 °C, outlet: 50 °C}}\n"
            f"tube_side: {{fluid: {fluid}, flow: 3 kg/s, inlet: 30 °C}}\n"
        )
    )
    summary = calculation.summary
    ntu = summary["u_fouled_w_m2k"] * summary["area_m2"] / 12000
    assert summary["tube_passes"] == 1
    assert summary["duty_kw"] == pytest.approx(12 * 50 * ntu / (1 + ntu), rel=0.001)
    assert summary["duty_kw"] >= 360


def test_us_and_si_units_give_the_same_machine(sized):
    typed = design(
        shell_side__flow="63493.13 lb/h",
        shell_side__inlet="158 °F",
        shell_side__outlet="122 °F",
        shell_side__design_pressure="87.0226 psig",
        shell_side__max_pressure_drop="7.25189 psi",
        tube_side__inlet="77 °F",
        tube_side__outlet="95 °F",
        tube_side__fouling="0.00113565 h ft2 °F/Btu",
    )
    assert calculate(typed).design.geometry == sized.design.geometry


def test_more_pressure_never_gives_a_thinner_wall():
    draws, walls = random.Random(2), []
    for bar in sorted(draws.uniform(2, 35) for _ in range(6)):
        pressure = f"{bar} bar"
        fixed = {
            "geometry__shell_bore": "500 mm",
            "geometry__tube_length": "3 m",
            "geometry__tube_passes": "2",
            "geometry__baffle_spacing": "200 mm",
        }
        calculation = calculate(
            design(shell_side__design_pressure=pressure, tube_side__design_pressure=pressure, **fixed)
        )
        chosen = calculation.design.geometry
        assert failed(calculation) <= {"Duty"}
        walls.append(
            (chosen.shell_wall, chosen.head_wall, chosen.end_thickness, chosen.tubesheet_thickness, chosen.tube_wall)
        )
    assert all(list(series) == sorted(series) for series in zip(*walls, strict=True))


def test_the_aftercooler_against_the_recomputed_dryer_stage(rated):
    """That stage has 1135 tubes, not 1100, and takes air 1 K warmer."""
    assert rated.summary["shell_outlet_c"] == pytest.approx(26.38, abs=0.3)
    assert rated.summary["duty_kw"] == pytest.approx(1213, rel=0.02)
    assert rated.summary["condensate_kg_s"] == pytest.approx(0.268, rel=0.02)
    assert rated.summary["area_m2"] == pytest.approx(1100 * math.pi * 0.022 * 5.6)
    assert failed(rated) == {"Unsupported tube span", "Vibration: crossflow velocity, fluid-elastic"}


def test_the_two_shell_side_methods_agree_within_their_scatter(slender, rated):
    for calculation in (slender, rated):
        performance = calculation.machine.rating.performance
        second = bell_delaware(performance.hardware.bundle, performance.hardware.baffles, performance.operation.shell)
        assert second.coefficient == pytest.approx(performance.gnielinski_film.coefficient, rel=0.3)
        assert second.pressure_drop == pytest.approx(
            performance.gnielinski_drop.total - performance.gnielinski_drop.nozzles, rel=0.3
        )


@pytest.mark.parametrize("layout", ["triangular", "square", "rotated-square"])
@pytest.mark.parametrize("reynolds", [5, 300, 2e4])
def test_the_two_drag_laws_agree_in_every_pattern(layout, reynolds):
    lattice = Lattice(0.02, 0.0266, layout)
    assert drag_coefficient(lattice, reynolds) == pytest.approx(4 * ideal_bank(lattice, reynolds)[1], rel=0.45)


def test_sealing_strips_win_back_bypassed_flow():
    loose = {"geometry__tube_count": "800", "geometry__baffle_spacing": "500 mm"}
    open_gap, sealed = (
        calculate(design(RATING, geometry__sealing_strips=pairs, **loose)).machine.rating.performance
        for pairs in ("0", "3")
    )
    kept = 1 - (6 / sealed.hardware.bundle.rows_crossed) ** (1 / 3)
    assert sealed.gnielinski_film.bypass_factor == pytest.approx(open_gap.gnielinski_film.bypass_factor**kept)
    assert sealed.gnielinski_drop.total > open_gap.gnielinski_drop.total


def test_tubesheet_bending_against_a_published_sheet():
    efficiency = ligament_efficiency(0.01905, 0.024, triangular=True)
    assert efficiency == pytest.approx(0.429, abs=0.001)
    assert 1000 * bending_thickness(0.96, 23.0, efficiency, 1094) + 7 == pytest.approx(77.9, abs=0.1)


def test_a_rigid_tubesheet_shares_the_expansion_as_two_springs(slender):
    exchanger = slender.machine.exchanger
    idle = {
        name: replace(side, chamber=replace(side.chamber, pressure=1.0))
        for name in ("shell", "tube")
        for side in [getattr(exchanger.service, name)]
    }
    result = analyse_tubesheet(
        replace(exchanger.service, **idle), exchanger.hardware, MetalTemperatures(293.15, 343.15), 0.15, False
    )
    shell, tubes = exchanger.hardware.casing.shell.wall, exchanger.hardware.tube
    wall = shell.analysis_thickness(exchanger.service.shell.chamber)
    shell_spring = 212e9 * math.pi * wall * (shell.diameter - wall)
    tube_section = slender.summary["tube_count"] * math.pi * tubes.thickness * (tubes.diameter - tubes.thickness)
    force = 12.5e-6 * 50 / (1 / shell_spring + 1 / (208.9e9 * tube_section))
    assert result.tube_compression.value == pytest.approx(force / tube_section, rel=0.01)


def test_a_hot_shell_gets_an_expansion_joint_or_fails_without_one():
    hot = {
        "shell_side__fluid": "air",
        "shell_side__pressure": "6 bara",
        "shell_side__flow": "1 kg/s",
        "shell_side__inlet": "350 °C",
        "shell_side__outlet": "230 °C",
        "shell_side__design_pressure": "6 bar",
    }
    calculation = calculate(design(**hot))
    assert calculation.ok
    assert calculation.design.geometry.expansion_joint
    assert any(
        "Differential expansion" in name for name in failed(calculate(design(geometry__expansion_joint="false", **hot)))
    )


def test_natural_frequency_of_a_pinned_span():
    # A steel tube 20 × 2 of 1 m: I = 4637 mm⁴, 0.888 kg/m
    assert natural_frequency(1.0, math.pi**2, 210e9 * 4637e-12, 0.888) == pytest.approx(52.0, abs=0.1)


def test_a_thin_flat_end_that_is_given_is_kept_and_fails():
    calculation = calculate(design(RATING, geometry__heads="flat", geometry__end_thickness="25 mm"))
    assert "Flat end: thickness" in failed(calculation)


def test_the_estimate_counts_the_tubes_by_their_grade(rated):
    assert rated.estimate.masses["Cu-DHP"] == pytest.approx(4010 * 1100 / 1214 * 5714 / 5600, rel=0.005)


@pytest.mark.parametrize(
    ("path", "changes", "said"),
    [
        (
            SIZING,
            {"shell_side__outlet": "35 °C", "tube_side__outlet": "55 °C", "geometry__tube_passes": "2"},
            "temperature cross.*one pass.*series",
        ),
        (SIZING, {"shell_side__outlet": "20 °C"}, "no exchanger can reach"),
        (SIZING, {"tube_side__outlet": "20 °C"}, "Both streams get colder"),
        (SIZING, {"tube_side__flow": "5 kg/s"}, "does not close"),
        (SIZING, {"tube_side__outlet": "null"}, "cannot give all of"),
        (SIZING, {"shell_side__fluid": "nitrogen"}, "is a gas"),
        (SIZING, {"shell_side__design_temperature": "60 °C"}, "below the 70 °C"),
        (SIZING, {"materials__shell": "Cu-DHP"}, "no strength values"),
        (SIZING, {"geometry__heads": "cone", "geometry__tube_passes": "2"}, "cannot take pass partitions"),
        (SIZING, {"shell_side__flow": "1500 kg/s"}, "No standard exchanger"),
        (
            RATING,
            {"geometry__shell_bore": "700 mm", "geometry__tube_limit": "672 mm", "geometry__tube_count": "401"},
            "672 mm holds 379",
        ),
        (RATING, {"geometry__tube_length": "null"}, "neither a duty"),
        (RATING, {"geometry__baffle_count": "7"}, "under the nozzles"),
        (RATING, {"geometry__tube_length": "900 mm"}, "no room"),
        (RATING, {"geometry__end_thickness": "70 mm"}, "too thick to be formed"),
        (RATING, {"shell_side__moisture": "null"}, "needs its moisture"),
    ],
)
def test_what_cannot_be_done_is_named(path, changes, said):
    with pytest.raises(DesignError, match=said):
        calculate(design(path, **changes))


def test_test_pressures_are_rounded_up_to_a_tenth_of_a_bar(rated):
    exchanger = rated.machine.exchanger
    assert (exchanger.shell_test_pressure, exchanger.tube_test_pressure) == (7.2e5, 7.2e5)  # 1.43 × 5 bar


def test_given_baffles_may_stand_closer_to_the_nozzles_than_chosen_ones(slender):
    geometry, reach = slender.design.geometry, slender.machine.exchanger.hardware.casing.shell.nozzle_reach

    def with_ends(room):
        length = (geometry.baffle_count - 1) * geometry.baffle_spacing + 2 * (reach + room)
        return calculate(slender.design.with_values(geometry=geometry.with_values(tube_length=length)))

    assert with_ends(0.01).machine.exchanger.hardware.baffles.end_spacing == pytest.approx(reach + 0.01)
    with pytest.raises(DesignError, match="under the nozzles"):
        with_ends(0.002)
