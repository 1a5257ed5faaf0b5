"""Faults of oil, sealing and fitting are planted in small assemblies, and found in their solids."""

import re
from dataclasses import replace

import pytest

from generators.calc.sheet import Sheet
from generators.design import Design, Imprint
from generators.package import write_package
from generators.package.verify import verify_package
from generators.parts.assembly import Instance
from generators.parts.bought.shapes import ring
from generators.parts.fitting import AssemblyStep, ToolRoom
from generators.parts.oilways import Source
from generators.parts.part import Part
from generators.parts.space import Frame, Vector, X, Y, Z
from generators.solids.clash import assembly_faults
from generators.solids.function import fitting_faults, oil_faults
from generators.standards.materials import C45
from tests.subassemblies.rigs import BEARING, OUTLET, Pot, cylinder_block


def with_step(assembly, instance, **changes):
    order = (replace(step, **changes) if instance in step.instances else step for step in assembly.order)
    return replace(assembly, order=tuple(order))


def with_space(assembly, **changes):
    return replace(assembly, spaces=(replace(assembly.spaces[0], **changes),))


@pytest.mark.parametrize("pot", [Pot(), Pot(level=20, feed_hole=OUTLET.x)], ids=["dipped", "fed"])
def test_sound_pot_has_no_fault(pot):
    sheet = Sheet()
    assembly = pot.assembly(sheet)
    assert sheet.ok
    assert assembly_faults(assembly) + fitting_faults(assembly) + oil_faults(assembly) == []


def test_upturned_drum_traps_air_over_its_bearing():
    assert oil_faults(Pot(vented_drum=False).assembly()) == [f"oil: trapped air keeps the oil from {BEARING}"]


def test_splash_does_not_get_under_a_drum_whose_skirt_is_in_the_oil():
    def splashed(pot):
        assembly = pot.assembly()
        return replace(assembly, supplies=(replace(assembly.supplies[0], source=Source.SPLASH),))

    assert oil_faults(splashed(Pot(level=24, vented_drum=False))) == [f"oil: no splash can reach {BEARING}"]
    assert oil_faults(splashed(Pot(level=24))) == []


def test_bearing_above_the_level_is_not_reached():
    assert oil_faults(Pot(level=20).assembly()) == [f"oil: the oil does not reach {BEARING}"]


def test_open_hole_is_found_where_it_is():
    (fault,) = oil_faults(Pot(drain_plug=False).assembly())
    x, y, z = map(float, re.search(r"open to the outside near \((.*)\), at pot:1", fault)[1].split(","))
    assert abs(x) < 9 and 49 < y < 71 and abs(z - 16) < 9


def test_lid_needs_a_seal_or_compound():
    bare = Pot(lid_seal=False).assembly()
    (fault,) = oil_faults(bare)
    assert fault.startswith("oil: nothing seals the joint of pot:1 and lid:1")
    assert oil_faults(with_space(bare, sealant=("lid:1",))) == []


def test_volume_is_measured_and_not_believed():
    assembly = Pot().assembly()
    (fault,) = oil_faults(with_space(assembly, levels=(replace(assembly.spaces[0].levels[0], litres=1.0),)))
    assert float(re.search(r"holds (\S+) l", fault)[1]) == pytest.approx(Pot().litres, rel=0.06)


def test_drilling_that_misses_its_port_blocks_the_feed():
    (fault,) = oil_faults(Pot(level=20, feed_hole=OUTLET.x + 8).assembly())
    assert fault.startswith(f"the feed of {BEARING} is blocked by lid:1")


def test_feed_that_ends_on_a_closed_drum_does_not_reach_the_bearing():
    assembly = Pot(level=20, feed_hole=OUTLET.x, vented_drum=False).assembly()
    assert oil_faults(assembly) == [f"the feed of {BEARING} does not open on to it at (19.2, 0, 56)"]


def test_drain_through_solid_metal_is_found():
    assembly = Pot(level=20, feed_hole=OUTLET.x).assembly()
    supply = replace(assembly.supplies[0], drain=(Vector(19, 0, 43), Vector(40, 0, 43), Vector(40, 0, 15)))
    (fault,) = oil_faults(replace(assembly, supplies=(supply,)))
    assert fault.startswith(f"the drain of {BEARING} is blocked by drum:1")


def test_sound_cylinder_holds_its_pressure():
    sheet = Sheet()
    assert oil_faults(cylinder_block(sheet)) == []
    assert sheet.ok


@pytest.mark.parametrize(
    ("planted", "told", "seen_in_sizing"),
    [
        ({"plugged": False}, "clamp: nothing seals the joint of block:1 and set-screw-M6x8:1", True),
        ({"backed": False}, "is rated for 10 MPa, and must hold 20 MPa", True),
        ({"sealed": False}, "clamp: nothing seals the joint of block:1 and piston:1", False),
        ({"drilled": 25}, "clamp: no passage joins (32, 0, 31) and (0, 0, 25)", False),
    ],
)
def test_faults_of_a_hydraulic_space_are_found(planted, told, seen_in_sizing):
    sheet = Sheet()
    (fault,) = oil_faults(cylinder_block(sheet, **planted))
    assert told in fault
    assert [check.id for check in sheet.checks if not check.passed] == ["clamp.sealed_pressure"] * seen_in_sizing


def test_lid_cannot_come_in_under_its_screws():
    faults = fitting_faults(Pot(screws_first=True).assembly())
    assert len(faults) == 3
    assert all(re.match(r"step 6: screw-M6x\d+:\d is in the way of lid:1", fault) for fault in faults)


def test_bearing_cannot_leave_sideways_nor_stop_inside():
    assembly = Pot().assembly()
    (fault,) = fitting_faults(with_step(assembly, BEARING, path=(Z * 14.5, Z * 14.5 + X * 10, Z * 200)))
    assert fault.startswith(f"step 2: pot:1 is in the way of {BEARING}")
    assert fitting_faults(with_step(assembly, BEARING, path=(Z * 15.5, Z * 15.5 + X * 10, Z * 200))) == []
    assert fitting_faults(with_step(assembly, BEARING, path=(Z * 30,))) == [
        f"step 2: the path of {BEARING} does not start outside the machine"
    ]


def test_part_that_passes_right_through_a_thin_wall_is_caught():
    assembly = Pot().assembly()
    (fault,) = fitting_faults(with_step(assembly, "drum:1", path=(Z * 40, Vector(300, 0, 40))))
    assert re.fullmatch(r"step 3: pot:1 is in the way of drum:1, at \(2[12], 0, 40\) from its seat", fault)


def test_tool_needs_its_room_at_its_own_step():
    assembly = Pot().assembly()
    spanner = ToolRoom(BEARING, Vector(0, 0, 40), Z, 60, 80)
    assert fitting_faults(with_step(assembly, BEARING, tools=(spanner,))) == []
    (fault,) = fitting_faults(with_step(assembly, "drum:1", tools=(spanner,)))
    assert fault == f"step 3: drum:1 leaves no room for the tool of {BEARING}"


def test_plug_gets_room_for_its_key_unasked():
    assembly = Pot().assembly()
    guard = Instance("guard:1", Part("guard", "Guard", C45, ring(0, 20, 0, 2)), Frame.along(Vector(0, 85, 16), Y))
    order = (assembly.order[0], AssemblyStep(("guard:1",), path=(Y * 50,)), *assembly.order[1:])
    guarded = replace(assembly, instances=(*assembly.instances, guard), order=order)
    faults = fitting_faults(with_step(guarded, "plug-G1_8:1", path=(Y * 10, Vector(0, 10, 300))))
    assert [fault.partition(": ")[2] for fault in faults] == ["guard:1 leaves no room for the tool of plug-G1_8:1"]


def test_verify_finds_the_same_from_the_files_and_shows_progress(tmp_path, monkeypatch):
    monkeypatch.setenv("DRIVESMITH_JOBS", "1")
    sheet = Sheet()
    assembly = Pot(vented_drum=False, screws_first=True).assembly(sheet)
    write_package(Design("Pot", sheet.close(), assembly), Imprint("rig", "test"), tmp_path, {"solids"})
    shown = []
    faults = verify_package(tmp_path, lambda label, done, total: shown.append(done / total))
    assert faults == fitting_faults(assembly) + oil_faults(assembly)
    assert len(faults) == 4
    assert len(shown) > 5 and shown == sorted(shown) and shown[-1] < 1
