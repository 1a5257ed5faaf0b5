import pytest

from generators.elements.shafts.model import NotchKind, Support
from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import Circlip
from generators.parts.outline import Fillet
from generators.parts.part import Part
from generators.parts.seats import grinding_relief, spline
from generators.parts.shaft_model import shaft_of
from generators.parts.surfaces import Surface
from generators.parts.turned import Step, stepped
from generators.standards.keys import SplineFit, SplineSize
from generators.standards.materials import C45
from generators.standards.threads import fine, trapezoidal


def test_beam_and_notches_are_read_from_the_features():
    steps = [
        Step(30, 10, Surface(thread=fine(30, 1.5))),
        Step(30, 20, Surface(fit="k6"), end=grinding_relief(30)),
        Step(38, 60),
        Step(45, 30, Surface(fit="s6")),
        Step(35, 70, Surface(roughness=0.8), start=Fillet(1.0)),
    ]
    body = stepped(steps, [Step(0, 150), Step(12, 40)], start=-10, grooves=[Circlip(35).groove(170)])
    features = spline(SplineSize("medium", 8, 32, 38, 6), 20, 50, SplineFit.SLIDING), Key(35, 32).shaft_keyway(120)
    shaft = shaft_of(Part("shaft", "Shaft", C45, body, features), [Support("a", 10), Support("b", 160)])
    sizes = [(28.1598, 10, 0), (30, 20, 0), (32, 50, 0), (38, 10, 0), (45, 30, 0), (35, 30, 0), (35, 40, 12)]
    assert list(shaft.segments) == [pytest.approx(each) for each in sizes] and shaft.start == -10
    assert {(each.kind, each.z, round(each.diameter, 2), each.bore) for each in shaft.notches} == {
        (NotchKind.THREAD, -10, 28.16, 0),
        (NotchKind.RELIEF, 20, 29.4, 0),
        (NotchKind.SPLINE, 20, 32, 0),
        (NotchKind.SHOULDER, 80, 38, 0),
        (NotchKind.PRESS_FIT, 80, 45, 0),
        (NotchKind.SHOULDER, 110, 35, 0),
        (NotchKind.KEYWAY, 120, 35, 0),
        (NotchKind.GROOVE, 170, 33, 12),
    }
    fillet = next(each for each in shaft.notches if each.z == 110)
    assert (fillet.radius, fillet.outside, fillet.roughness) == (1, 45, 4)


@pytest.mark.parametrize(("size", "pitch", "core"), [(20, 4, 15.5), (40, 7, 32.0)])  # d3 of ISO 2904
def test_a_trapezoidal_thread_bends_at_its_own_core(size, pitch, core):
    body = stepped([Step(size, 100, Surface(thread=trapezoidal(size, pitch)))])
    shaft = shaft_of(Part("screw", "Screw", C45, body), [Support("a", 0), Support("b", 100)])
    assert [each.diameter for each in (*shaft.segments, *shaft.notches)] == [core, core]
