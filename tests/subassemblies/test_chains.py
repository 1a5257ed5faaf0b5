"""The published chains are from the MITCalc demonstration, Drake's handbook, Shigley, and manufacturing textbooks."""

import itertools

import pytest

from generators.calc.sheet import Sheet
from generators.parts.bought.shapes import ring
from generators.parts.chains import Chain, ChainLink
from generators.parts.part import Part
from generators.parts.space import Frame, Vector, X, Z
from generators.standards import fits
from generators.standards.materials import C45
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.chains.report import mean_gap, probable_stray, stray_and_allowed
from generators.subassemblies.chains.solving import loose_shims


def published(signs, sizes, uppers, lowers, required=(0, 1)):
    rows = zip(signs, sizes, uppers, lowers, strict=True)
    links = (ChainLink("part:1", 0, sign * size, (size + lower, size + upper)) for sign, size, upper, lower in rows)
    return Chain("stack.gap", Z, required, tuple(links))


def closes(chain):
    stray, allowed = stray_and_allowed(chain)
    return stray <= allowed


def test_shaft_end_float_of_seven_links_matches_mitcalc():
    chain = published(
        [1, -1, -1, 1, -1, 1, -1],
        [208, 1.75, 23, 20, 200, 20, 23],
        [0.036, 0, 0, 0.026, 0.145, 0.026, 0],
        [-0.036, -0.06, -0.12, -0.026, -0.145, -0.026, -0.12],
    )
    assert chain.worst_case == pytest.approx((0.017, 0.783), abs=1e-4)
    assert (mean_gap(chain), probable_stray(chain)) == pytest.approx((0.4, 0.17825), abs=1e-4)


def test_motor_shaft_of_eleven_links_matches_the_handbook():
    chain = published(
        [-1, 1, 1, 1, 1, 1, 1, 1, 1, -1, 1],
        [0.375, 0.032, 0.06, 0.438, 0.12, 1.5, 0.12, 0.438, 0.45, 3.019, 0.3],
        [0, 0.002, 0.003, 0, 0.005, 0.01, 0.005, 0, 0.007, 0.012, 0.03],
        [-0.031, -0.002, -0.003, -0.015, -0.005, -0.004, -0.005, -0.015, -0.007, 0, -0.03],
    )
    assert chain.worst_case == pytest.approx((-0.034, 0.157), abs=0.002)
    assert (mean_gap(chain), probable_stray(chain)) == pytest.approx((0.0615, 0.0381), abs=0.002)


def test_sleeves_on_a_shoulder_screw_match_shigley():
    def with_last_sleeve(length):
        tolerances = [0.003, 0.001, 0.005, 0.001]
        return published([1, -1, -1, -1], [1.75, 0.75, 0.12, length], tolerances, [-each for each in tolerances])

    assert with_last_sleeve(0.875).worst_case == pytest.approx((-0.005, 0.015))
    assert with_last_sleeve(0.867).worst_case[0] == pytest.approx(0.003)


def test_a_set_of_shims_has_as_many_as_the_course_notes():
    assert loose_shims(1.68 - 0.1, 0.2) == 9


def test_tolerances_that_add_up_but_lie_in_the_wrong_place_are_rejected():
    chain = published([1, -1, -1], [47, 21, 25], [0, 0, 0], [-0.14, -0.14, -0.12], required=(1.0, 1.4))
    assert chain.worst_case == pytest.approx((0.86, 1.26))
    assert not closes(chain)


GEAR_STACK = [-1, -1, 1, -1, -1], [30, 5, 43, 3, 5]


def test_gear_float_closes_by_full_interchange():
    chain = published(*GEAR_STACK, [0, 0, 0.07, 0, -0.1], [-0.06, -0.04, 0, -0.05, -0.13], required=(0.1, 0.35))
    assert chain.worst_case == pytest.approx((0.1, 0.35))
    assert closes(chain)


def test_gear_float_with_statistical_limits_fails_in_the_worst_case():
    chain = published(*GEAR_STACK, [0, 0, 0.13, 0, 0], [-0.14, -0.08, -0.03, -0.05, -0.08], required=(0.1, 0.35))
    assert (mean_gap(chain), probable_stray(chain)) == pytest.approx((0.225, 0.123), abs=0.001)
    assert not closes(chain)


def test_gear_float_before_fitting_needs_the_textbooks_stock():
    chain = published(*GEAR_STACK, [0, 0, 0.2, 0, 0.3], [-0.2, -0.1, 0, -0.05, 0.2], required=(0.1, 0.35))
    assert chain.worst_case == pytest.approx((-0.3, 0.35))
    assert chain.required[0] - chain.worst_case[0] == pytest.approx(0.4)


def gear_stack(required=(0.1, 0.35), gear=None, spacer=Adjustment.NONE, frame=None):
    """A gear, a spacer and a bought ring in a length of shaft."""
    builder = AssemblyBuilder().at(frame or Frame())

    def placed(id, start, length, designation=""):
        return builder.place(Part(id, "Ring", C45, ring(20, 30, 0, length), designation=designation), Frame(Z * start))

    links = [
        builder.link(placed("shaft", 0, 38), 0, 38),
        builder.link(placed("circlip", 35, 3, "DIN 471"), 38, 35, (0, -0.05)),
        builder.link(placed("spacer", 30, 5), 35, 30, adjustment=spacer),
        builder.link(placed("gear", 0, 30), 30, 0, gear),
    ]
    builder.chain("gear.end_float", required, links)
    sheet = Sheet()
    return builder.finish(sheet), sheet


def drawn_sizes(assembly):
    limits = {"circlip": (2.95, 3)}
    for part in assembly.parts:
        for length in part.lengths:
            limits[part.id] = length.end - length.start + length.lower, length.end - length.start + length.upper
    return limits


@pytest.mark.parametrize("frame", [Frame(), Frame(Vector(5, 7, 9), -X, Z)])
@pytest.mark.parametrize("required", [(0.1, 0.35), (0.02, 0.6), (-0.3, -0.1)])
def test_parts_made_to_either_limit_leave_the_required_gap(required, frame):
    assembly, sheet = gear_stack(required, frame=frame)
    sizes = drawn_sizes(assembly)
    corners = itertools.product(*(sizes[id] for id in ("shaft", "circlip", "spacer", "gear")))
    gaps = [round(shaft - circlip - spacer - gear, 6) for shaft, circlip, spacer, gear in corners]
    assert sheet.ok and required[0] <= min(gaps) and max(gaps) <= required[1]
    assert all(most - least >= fits.tolerance(least, 8) for least, most in sizes.values())


def test_a_loose_limit_in_one_link_fails_the_check_and_is_named():
    _, sheet = gear_stack(gear=(0.2, -0.2))
    (check,) = sheet.checks
    assert not check.passed and check.cure == "Tighten the length 30 of gear, or make it adjustable."


def test_a_spacer_is_ground_only_where_turning_would_not_do():
    roomy, _ = gear_stack(spacer=Adjustment.GROUND_IF_NEEDED)
    close, sheet = gear_stack((0.02, 0.05), spacer=Adjustment.GROUND_IF_NEEDED)
    assert not any(link.fitted for link in roomy.chains[0].links)
    assert sheet.ok and [link.instance for link in close.chains[0].links if link.fitted] == ["spacer:1"]
    sizes = drawn_sizes(close)
    longest_room = sizes["shaft"][1] - sizes["circlip"][0] - sizes["gear"][0]
    assert longest_room - sizes["spacer"][0] <= 0.05


def test_a_gap_that_only_fitting_can_hold_fails_without_a_fitted_link():
    _, sheet = gear_stack((0.02, 0.05))
    assert not sheet.ok
