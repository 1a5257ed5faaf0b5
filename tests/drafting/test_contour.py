import io
from dataclasses import replace

import ezdxf
import numpy as np
import pytest

from generators.design import Imprint
from generators.drafting.drawings import draw_contour
from generators.parts.slots import Keyway, Spline
from tests.drafting.turned_parts import GEAR


def test_the_contour_is_closed_at_full_size_with_every_tooth_and_the_bore():
    space = ezdxf.read(io.StringIO(draw_contour(GEAR, Imprint("sample", "test")).decode())).modelspace()
    teeth = max(space.query("LWPOLYLINE"), key=len)
    radii = np.hypot(*np.array(teeth.get_points("xy")).T)
    assert teeth.closed
    assert (2 * radii.min(), 2 * radii.max()) == pytest.approx((2 * (60 - 2.5), 2 * (60 + 2)), abs=1e-3)
    assert ((radii > 60) & (np.roll(radii, 1) <= 60)).sum() == 60
    assert {round(arc.dxf.radius, 3) for arc in space.query("ARC")} == {16}


def test_the_keyed_bore_closes_exactly_and_keeps_the_width_of_its_keyway():
    document = ezdxf.read(io.StringIO(draw_contour(GEAR, Imprint("sample", "test")).decode()))
    (arc,) = document.modelspace().query("ARC")
    (keyway,) = (each for each in document.modelspace().query("LWPOLYLINE") if not each.closed)
    first, *_, last = keyway.vertices_in_wcs()
    assert max(min(end.distance(tip) for tip in (arc.start_point, arc.end_point)) for end in (first, last)) < 1e-6
    assert first.distance(last) == pytest.approx(10, abs=1e-4)


def test_a_splined_bore_is_true_arcs_and_straight_flanks():
    spline = Spline(8, 32, 38, 6, 0, 40, True, ("H7", "H10", "H9"))
    part = replace(GEAR, features=(*(each for each in GEAR.features if not isinstance(each, Keyway)), spline))
    space = ezdxf.read(io.StringIO(draw_contour(part, Imprint("sample", "test")).decode())).modelspace()
    tips = [tip for arc in space.query("ARC") for tip in (arc.start_point, arc.end_point)]
    ends = [end for line in space.query("LINE") for end in (line.dxf.start, line.dxf.end)]
    assert sorted(arc.dxf.radius for arc in space.query("ARC")) == [16] * 8 + [19] * 8
    assert len(ends) == 32
    assert max(min(end.distance(tip) for tip in tips) for end in ends) < 1e-6
