"""STEP files as other programs read them."""

import math
import re
import subprocess
from dataclasses import replace

import pytest
from OCP.gp import gp_Pnt
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.XCAFDoc import XCAFDoc_Area, XCAFDoc_Centroid, XCAFDoc_DocumentTool, XCAFDoc_MaterialTool, XCAFDoc_Volume

from generators.calc.sheet import Sheet
from generators.errors import InputError
from generators.parts.space import Frame, Vector, X, Y
from generators.solids.kernel import load_kernel
from generators.solids.part import build_part
from generators.solids.reading import read_step
from generators.solids.step import part_step, quiet_document
from generators.solids.step_text import assembly_step
from generators.subassemblies.builder import AssemblyBuilder
from tests.programs import missing, program
from tests.solids.samples import disc, machine


def written(assembly, path, name="rig"):
    steps = {part.id: part_step(part, build_part(part)) for part in assembly.parts}
    path.write_bytes(assembly_step(name, assembly, steps))
    return path


def test_instances_come_back_by_name_in_their_places(tmp_path, capfd):
    builder = AssemblyBuilder()
    builder.place(disc(10, 40, id="pin"), Frame(Vector(5, 6, 7), Y, X))
    builder.place(disc(10, 40, id="pin"), Frame(Vector(5, 6, 7), -X, Y))
    shapes = read_step(written(builder.finish(Sheet()), tmp_path / "转台.step", "it's #1 \\ 转台"))
    centres = {name: shape.Center().toTuple() for name, shape in shapes.items()}
    assert centres == {"pin:1": pytest.approx((5, 26, 7)), "pin:2": pytest.approx((-15, 6, 7))}
    assert capfd.readouterr().out == ""


def test_name_is_escaped_as_iso_10303_21_asks(tmp_path):
    text = written(machine(), tmp_path / "a.step", "it's \\ 转").read_text("ascii")
    assert r"PRODUCT('it''s \\ \X2\8F6C\X0\'," in text


def test_every_reference_has_one_entity_and_a_repeated_part_is_written_once(tmp_path):
    text = written(machine(), tmp_path / "a.step").read_text("ascii")
    defined = re.findall(r"^#(\d+)=", text, re.MULTILINE)
    assert len(defined) == len(set(defined))
    assert set(re.findall(r"#(\d+)", text)) == set(defined)
    assert text.count("MANIFOLD_SOLID_BREP") == 4


def test_assembly_opens_in_occt_draw_with_its_names_count_and_colours(tmp_path):
    written(machine(), tmp_path / "a.step")
    script = "pload MODELING XDE OCAF; ReadStep D a.step; puts [Xdump D]; puts [XStat D]; puts [XGetAllColors D]"
    shown = subprocess.run(
        [program("occt-draw"), "-b", "-c", script], cwd=tmp_path, capture_output=True, text=True, timeout=60, check=True
    ).stdout
    if "Could not open: lib" in shown:
        missing("occt-draw finds its plug-ins only with libocct-draw-dev installed")
    assert set(re.findall(r'INSTANCE SOLID .*?"(.+?)"', shown)) == {each.name for each in machine().instances}
    assert set(re.findall(r'PART SOLID .*?"(.+?)"', shown)) == {"housing", "bush", "shaft", "pin-5x20"}
    assert re.search(r"Number of colors = 2\b", shown)


def test_missing_libgl_is_answered_with_the_package_to_install(monkeypatch):
    def fail(name):
        raise ImportError("libGL.so.1: cannot open shared object file")

    monkeypatch.setattr("importlib.import_module", fail)
    with pytest.raises(InputError, match="apt install libgl1"):
        load_kernel()


def test_a_part_carries_its_title_number_material_and_validation_properties(tmp_path):
    part = replace(disc(10, 40, id="pin"), title="Pin #1 = it's")
    (tmp_path / "pin.step").write_bytes(step := part_step(part, build_part(part), "RT-07"))
    assert rb"PRODUCT('RT-07','pin','Pin \X2\0023\X0\1 \X2\003D\X0\ it''s'" in step
    document, reader = quiet_document(), STEPCAFControl_Reader()
    assert reader.Perform(str(tmp_path / "pin.step"), document)
    label = XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).Label().FindChild(1)
    volume, area, centroid = XCAFDoc_Volume(), XCAFDoc_Area(), gp_Pnt()
    assert label.FindAttribute(XCAFDoc_Volume.GetID_s(), volume) and label.FindAttribute(XCAFDoc_Area.GetID_s(), area)
    assert XCAFDoc_Centroid.Get_s(label, centroid)
    assert (volume.Get(), area.Get()) == pytest.approx((math.pi * 25 * 40, math.pi * (400 + 50)))
    assert centroid.Coord() == pytest.approx((0, 0, 20))
    assert XCAFDoc_MaterialTool.GetDensityForShape_s(label) == pytest.approx(part.material.density * 1e3)
    assert f"DESCRIPTIVE_REPRESENTATION_ITEM('{part.material.name}'".encode() in step
