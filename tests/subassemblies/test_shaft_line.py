import math

import pytest

from generators.calc.sheet import Sheet
from generators.elements.shafts.beam import Beam
from generators.elements.shafts.model import Load
from generators.parts.bought.keys import Key
from generators.parts.outline import Relief
from generators.parts.part import Part
from generators.parts.space import Frame, X, Y, Z
from generators.parts.turned import Step, stepped
from generators.standards.bearings import bearing
from generators.standards.fasteners import lock_nut_size
from generators.standards.materials import C45, GREY_IRON_250
from generators.standards.seals import lip_seal_size
from generators.subassemblies.bearings.arrangements import LocatingAndFloating, Opposed, SpringLoaded
from generators.subassemblies.bearings.housing import HousedLine
from generators.subassemblies.bearings.stops import BearingBore, BoreCirclip, Shoulder
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.covers import Cover
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.shaft_line.stations import (
    BearingSeat,
    CirclipSeat,
    HubSeat,
    NutSeat,
    Plain,
    SealTrack,
    SpacerSeat,
)

BALL, TAPER, NUT = bearing("6206"), bearing("30206"), lock_nut_size(30)


def line_of(stations, arrangement, start=0.0):
    return ShaftLine(
        name="shaft", id="shaft", title="Shaft", material=C45, stations=stations, arrangement=arrangement, start=start
    )


def housed(line, length, stops, walls=None):
    """In a tube that lies along the machine's x. `stops` are the low and the high one of each bearing."""
    machine = AssemblyBuilder()
    tube = machine.workpiece("housing", "Housing", GREY_IRON_250).block("Body", (0, length), (-55, 55), (-55, 55))
    builder = machine.at(Frame(z=X, x=Y))
    hubs = {}
    for place in (each for each in line.places if getattr(each.station, "name", "") == "wheel"):
        seat = place.station
        body = stepped([Step(48, seat.length)], [Step(seat.diameter, seat.length)], place.start)
        hubs["wheel"] = builder.place(
            Part("wheel", "Wheel", C45, body, (seat.key.hub_keyway(place.start, seat.length),))
        )
    mounted = MountedLine(builder, line, hubs=hubs)
    walls = walls or ((0, length / 2), (length / 2, length))
    bores = {
        name: BearingBore(tube, wall, low=low, high=high)
        for name, wall, (low, high) in zip(line.bearings, walls, stops, strict=True)
    }
    return machine, builder, tube, HousedLine(mounted, bores)


def face_to_face():
    stations = (
        BearingSeat("left", TAPER),
        Plain(40, 20),
        HubSeat("wheel", 34, 40, key=Key(34, 32)),
        SpacerSeat(30, 12, outside=40),
        BearingSeat("right", TAPER),
        SealTrack(28, 30),
        HubSeat("coupling", 25, 40, key=Key(25, 32)),
    )
    line = line_of(stations, Opposed((0.04, 0.08)), start=10.25)
    blind = Cover.for_bearing(TAPER, 10, shims=1)
    sealed = Cover.for_bearing(TAPER, 10.5, seal=lip_seal_size(28))
    machine, builder, tube, in_tube = housed(line, 126, ((blind, None), (None, sealed)))
    shaft = builder.unit("shaft", *in_tube.mounted.components)
    builder.fit(tube, shaft, way_out=Z)
    builder.fit(*in_tube.stops(1), *in_tube.stops(-1), note=in_tube.setting)
    return machine


def locating_and_floating():
    stations = (CirclipSeat(30), BearingSeat("left", BALL), Plain(38, 60), BearingSeat("right", BALL), NutSeat(NUT))
    line = line_of(stations, LocatingAndFloating("left"), start=4)
    return housed(line, 112, ((BoreCirclip(), Shoulder()), (None, Cover.for_bearing(BALL, 10, recess=2))))[0]


def back_to_back(with_spacer):
    between = SpacerSeat(30, 30, outside=38, adjustment=Adjustment.GROUND) if with_spacer else Plain(29, 30)
    stations = (Plain(40, 10), BearingSeat("left", TAPER), between, BearingSeat("right", TAPER), NutSeat(NUT))
    line = line_of(stations, Opposed((-0.03, -0.01), back_to_back=True))
    return housed(line, 80, ((None, Shoulder()), (Shoulder(), None)))[0]


def spring_loaded():
    line = line_of(
        (BearingSeat("left", BALL), Plain(38, 60), BearingSeat("right", BALL)), SpringLoaded((-0.05, 0.05)), 8
    )
    return housed(line, 111, ((Cover.for_bearing(BALL, 8), None), (None, Cover.for_bearing(BALL, 8, spring=200))))[0]


ARRANGEMENTS = {
    "face to face": face_to_face,
    "locating and floating": locating_and_floating,
    "back to back on a spacer": lambda: back_to_back(True),
    "back to back on a nut": lambda: back_to_back(False),
    "spring loaded": spring_loaded,
}


@pytest.mark.parametrize("name", ARRANGEMENTS)
def test_each_arrangement_closes_its_chains_through_every_bearing_circlip_spacer_and_shim(name):
    sheet = Sheet()
    assembly = ARRANGEMENTS[name]().finish(sheet)
    assert sheet.checks and [check.id for check in sheet.checks if not check.passed] == []
    linked = {link.instance for chain in assembly.chains for link in chain.links}
    stacked = {
        each.name for each in assembly.instances if any(it in each.name for it in ("bear", "clip", "spac", "shim"))
    }
    assert stacked <= linked
    for chain in assembly.chains:
        assert all(abs(a.end - b.start) <= 0.15 + 1e-9 for a, b in zip(chain.links, chain.links[1:], strict=False))


def test_opposed_bearings_are_set_by_the_shims_and_not_by_grinding():
    (chain,) = face_to_face().finish(Sheet()).chains
    assert [link.instance.partition("-")[0] for link in chain.links if link.fitted] == ["shims"]


def test_a_hub_overhangs_its_seat_and_a_ground_seat_is_relieved_at_its_shoulder():
    shaft = face_to_face().finish(Sheet()).instances[2].part
    on_seat = [corner.z for corner in shaft.body.corners if corner.diameter == 34]
    assert max(on_seat) - min(on_seat) == 38
    assert isinstance(next(each for each in shaft.body.corners if (each.diameter, each.z) == (30, 26.25)).blend, Relief)


def test_the_beam_is_the_drawn_shaft_on_the_load_centres_of_its_bearings():
    line = line_of(
        (BearingSeat("left", BALL), Plain(30, 184), BearingSeat("right", BALL)), LocatingAndFloating("right")
    )
    bending = Beam(line.beam, [108]).bend([Load("gear", 108, force=1000, axial=-300)])
    stiffness = C45.elastic_modulus * math.pi * 30**4 / 64
    assert abs(bending.deflection_at(108)) == pytest.approx(1000 * 200**3 / (48 * stiffness), rel=1e-3)
    (left,), (right,) = line.bearing_loads([bending], 100).values()
    assert (left.radial, left.axial, right.radial, right.axial) == pytest.approx((500, 0, 500, 300))


def test_a_rigid_preload_shares_a_thrust_and_a_spring_adds_to_it():
    def axial_loads(arrangement):
        line = line_of((BearingSeat("left", BALL), Plain(38, 60), BearingSeat("right", BALL)), arrangement)
        loads = line.bearing_loads([Beam(line.beam, [40]).bend([Load("gear", 40, axial=200)])], 100)
        return [each[0].axial for each in loads.values()]

    assert axial_loads(Opposed((-0.02, -0.01), preload=500)) == [400, 600]
    assert axial_loads(SpringLoaded((-0.05, 0.05), preload=500)) == [500, 700]
