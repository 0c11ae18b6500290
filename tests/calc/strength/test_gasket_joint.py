"""The head bolts' torque against a hand calculation."""

import pytest

from calc.standards.flanges import flange
from calc.strength.en13445.gasket_joint import GasketJoint

# DN 250 PN 10: face 320, 12 bolts M20 of 245 mm². b = 2.52 √11.75 = 8.64 and G = 302.7.
JOINT = GasketJoint(flange(250, 10))


def test_seating_the_gasket_sets_the_torque_at_a_low_pressure():
    # W = (205.4 + 294) / 2 = 249.7 kN
    assert JOINT.torque(10e5, 14.3e5) == pytest.approx(0.2 * 20 * 249.7 / 12, rel=0.002)


def test_a_high_test_pressure_sets_it_instead():
    # W = 3 × (71 970 + 41 080) = 339.2 kN
    assert JOINT.torque(10e5, 30e5) == pytest.approx(0.2 * 20 * 339.2 / 12, rel=0.002)
