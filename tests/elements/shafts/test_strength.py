"""DIN 743 against an independent program, github.com/hanslhansl/din743 (DIN 743:2012), and closed forms."""

import math
from dataclasses import replace

import pytest

from generators.calc.sheet import Sheet
from generators.elements.shafts.model import Holds, Load, Notch, NotchKind, Segment, Shaft, Support
from generators.elements.shafts.notches import Mode
from generators.elements.shafts.rating import ShaftDuty, TorqueCycle, analyse_shaft, rate_shaft
from generators.elements.shafts.strength import Cycle, section_safety, steel_at_size
from generators.standards.materials import C45, STEEL_41CR4, STEEL_42CRMO4

C50 = replace(C45, tensile_strength=750, yield_strength=520)
SHOULDER, NONE = NotchKind.SHOULDER, (0, 0, 0)


def safety(notch, steel, force, moment, torque):
    """Each load is mean, amplitude and peak, in N or N·m."""
    loads = force, [1000 * each for each in moment], [1000 * each for each in torque]
    found = section_safety(notch, {mode: Cycle(*load) for mode, load in zip(Mode, loads, strict=True)}, steel)
    return found.fatigue, found.yielding


@pytest.mark.parametrize(
    ("notch", "steel", "loads", "expected"),
    [
        (
            Notch(SHOULDER, 0, 42, outside=50, radius=5, roughness=5),
            (STEEL_42CRMO4, 50, False),
            (NONE, (0, 900, 1800), (600, 600, 2400)),
            (1.7662, 2.4251),
        ),
        (
            Notch(SHOULDER, 0, 30, outside=40, radius=1),
            (C45, 40, False),
            ((8e3, 0, 16e3), (0, 150, 300), (200, 0, 400)),
            (2.1116, 2.7839),
        ),
        (
            Notch(SHOULDER, 0, 60, outside=90, radius=2, roughness=6.3),
            (STEEL_41CR4, 90, True),
            ((0, 2e4, 4e4), (0, 1000, 2000), (0, 1500, 3000)),
            (2.3551, 3.6422),
        ),
        (
            Notch(NotchKind.PRESS_FIT, 0, 50),
            (C45, 60, False),
            (NONE, (0, 600, 1200), (400, 400, 1600)),
            (2.1555, 3.2931),
        ),
        (
            Notch(NotchKind.THREAD, 0, 38),
            (STEEL_41CR4, 50, False),
            (NONE, (0, 300, 600), (100, 100, 400)),
            (3.648, 6.4371),
        ),
        (
            Notch(NotchKind.KEYWAY, 0, 60),
            (C50, 80, True),
            (NONE, (0, 1402.294, 2524.129), (1336.902, 0, 2406.424)),
            (1.472, 2.568),
        ),
    ],
)
def test_safeties_match_an_independent_program(notch, steel, loads, expected):
    assert safety(notch, steel_at_size(*steel), *loads) == pytest.approx(expected, abs=5e-4)


def test_polished_test_bar_bears_half_its_tensile_strength():
    moment = 350 * math.pi * 7.5**3 / 32 / 1000
    found = safety(
        Notch(NotchKind.PLAIN, 0, 7.5, roughness=1), steel_at_size(C45, 16, False), NONE, (0, moment, moment), NONE
    )
    assert found == pytest.approx((1, 1.2 * 490 / 350))


def test_a_relief_is_weaker_than_a_fillet_and_a_square_groove_than_a_plain_bar():
    def fatigue(kind, **sizes):
        return safety(Notch(kind, 0, 39.4, **sizes), steel_at_size(C45, 50, False), NONE, (0, 300, 600), (0, 200, 400))[
            0
        ]

    assert fatigue(NotchKind.RELIEF, outside=50, radius=0.8, depth=0.3) < fatigue(SHOULDER, outside=50, radius=0.8)
    assert 2 < fatigue(NotchKind.PLAIN) / fatigue(NotchKind.GROOVE, outside=42, length=1.85, radius=0.18) < 3.5


SHAFT = Shaft((Segment(30, 40), Segment(38, 120), Segment(30, 90)), C45, (Support("a", 15), Support("b", 185)))


def loads(force):
    return [Load("gear", 100, force, torque=1.5e5, deflection_limit=0.03), Load("coupling", 230, balances=True)]


def test_the_weakest_section_is_the_shoulder_that_carries_the_torque():
    rating = rate_shaft("shaft", SHAFT, [loads(3000)], ShaftDuty(1000), sheet := Sheet(), ())
    weakest, values = min(rating.safeties, key=lambda each: each.fatigue), sheet.close().values
    assert (weakest.notch.kind, weakest.notch.z) == (SHOULDER, 160)
    assert weakest.cycles[Mode.BENDING].amplitude == pytest.approx(1500 * 25)
    assert values["shaft_weakest_section.fatigue_safety"].value == values["shaft.fatigue_safety"].value
    assert sheet.ok


def test_the_worst_case_of_loads_counts_and_fails_its_checks():
    rate_shaft("shaft", SHAFT, [loads(3000), loads(-30_000)], ShaftDuty(200_000), sheet := Sheet(), ())
    assert {check.id for check in sheet.checks if check.passed} == set()


def test_reversing_torque_is_worse_than_pulsating_and_that_than_steady():
    found = [analyse_shaft(SHAFT, [loads(3000)], ShaftDuty(1000, cycle)).fatigue_safety for cycle in TorqueCycle]
    assert found[0] > found[1] > found[2]


def test_an_unloaded_shaft_has_no_safety_to_check():
    rate_shaft("shaft", SHAFT, [[]], ShaftDuty(1000), sheet := Sheet(), ())
    assert sheet.ok and not any("safety" in check.id for check in sheet.checks)


def test_table_of_loads_is_in_balance_and_its_letters_mark_the_plots():
    held = replace(SHAFT, supports=(Support("a", 15), Support("b", 185, Holds.BOTH)))
    weight = [Load("weight", z, -10j) for z in range(20, 250, 20)]
    case = [Load("gear", 100, 3400, axial=500, torque=1.5e5), Load("coupling", 230, balances=True), *weight]
    rate_shaft("shaft", held, [case], ShaftDuty(1000), sheet := Sheet(), ())
    table, plot, *_ = (each for section in sheet.close().sections for each in section.entries if hasattr(each, "title"))
    assert table.rows == (
        ("A", "a", 15, -1700, 38.8, 0, 0),
        ("B", "gear", 100, 3400, 0, 500, 150),
        ("C", "weight", 130, 0, -120, 0, 0),
        ("D", "b", 185, -1700, 81.2, -500, 0),
        ("E", "coupling", 230, 0, 0, 0, -150),
    )
    assert plot.marks == (("A", 15), ("B", 100), ("C", 130), ("D", 185), ("E", 230))
