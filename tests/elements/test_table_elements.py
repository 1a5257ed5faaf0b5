"""The disc clamp and the ring bearing, against closed forms and direct sums."""

import math

import numpy as np
import pytest

from generators.elements import clamps
from generators.elements.ring_bearings import equivalent_thrust
from generators.standards.ring_bearings import RING_BEARINGS


def test_two_rows_of_rollers_under_a_moment_are_loaded_as_by_the_equivalent_thrust():
    angles = np.linspace(0, math.tau, 720, endpoint=False)
    # A roller's load goes with its squeeze to the power 10/9. Each row bears on one side, so all the circle bears.
    loads = abs(np.cos(angles)) ** (10 / 9)
    moment = (loads * abs(np.cos(angles))).sum() * 200 / 2
    assert equivalent_thrust(0, moment, 200) == pytest.approx(len(angles) * loads.max(), rel=5e-3)


def test_the_outer_ring_of_every_bearing_has_room_for_its_screws():
    for bearing in RING_BEARINGS:
        assert bearing.bore < bearing.inner_circle < bearing.inner_ring_outside < bearing.outer_circle < bearing.outside
        assert 0 < bearing.below_seat < bearing.height - bearing.outer_ring_height


def test_a_wide_disc_closes_like_a_cantilevered_plate_strip():
    rigidity = 206000 * 0.5**3 / (12 * (1 - 0.3**2))
    per_length = 3 * rigidity * 0.1 / 12**3
    assert clamps.closing_force(206000, 0.5, 12, 200, 0.1, 1) == pytest.approx(per_length * math.pi * 200)
    assert clamps.closing_force(206000, 0.5, 12, 200, 0.1, 4) == pytest.approx(
        (1 + 2 + 3 + 4) * per_length * math.pi * 200
    )


def test_four_faces_under_ten_kilonewtons_at_80_mm_hold_384_newton_metres():
    assert clamps.disc_torque(4, 10e3, 0.12, 160) == pytest.approx(384e3)
