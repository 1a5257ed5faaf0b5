"""A part's solid as a STEP file."""

import io

from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepGProp import BRepGProp, BRepGProp_Domain, BRepGProp_Face, BRepGProp_Vinert
from OCP.GeomAbs import GeomAbs_Circle, GeomAbs_Line
from OCP.gp import gp_Pnt
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopoDS import TopoDS_Shape
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from generators.language import translate
from generators.parts.part import Part
from generators.parts.space import Vector
from generators.parts.teeth import Teeth
from generators.solids.shapes import edges_of, faces_of
from generators.solids.step_text import Identity, Measures, described, entities_of, step_file
from generators.solids.triangles import face_families


def part_step(part: Part, solid: TopoDS_Shape, number: str = "", language: str = "en") -> bytes:
    """With its id, title, drawing `number`, material, colour and validation properties.

    The same solid gives the same bytes.
    """
    document = quiet_document()
    label = XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).AddShape(solid, False)
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(part.id))
    channels = (channel / 255 for channel in bytes.fromhex(part.material.colour[1:]))
    colour = Quantity_Color(*channels, Quantity_TOC_sRGB)
    XCAFDoc_DocumentTool.ColorTool_s(document.Main()).SetColor(label, colour, XCAFDoc_ColorSurf)
    writer, stream = STEPCAFControl_Writer(), io.BytesIO()
    Interface_Static.SetIVal_s("write.surfacecurve.mode", int(_has_crossing_bores(part, solid)))
    if not writer.Transfer(document) or writer.WriteStream(stream) != IFSelect_RetDone:
        raise RuntimeError(f"the kernel cannot write {part.id} as STEP")
    entities = entities_of(stream.getvalue()).replace(b" = ", b"=").replace(b"\n    ", b"\n")
    identity = Identity(part.id, translate(part.title, language), number or translate(part.designation, language))
    return step_file(part.id, described(entities, identity, part.material, _measured(solid)))


def _measured(solid: TopoDS_Shape) -> Measures:
    """Each face adds the cone between it and the origin. Faces that repeat round the axis are integrated once."""
    volume = area = moment_along = 0.0
    moment_across = 0j
    for face, turns in face_families(faces_of(solid)):
        patch, surface = BRepGProp_Face(face), GProp_GProps()
        cone = BRepGProp_Vinert(patch, BRepGProp_Domain(face), gp_Pnt())
        BRepGProp.SurfaceProperties_s(face, surface)
        x, y, z = cone.CentreOfMass().Coord()
        volume += cone.Mass() * len(turns)
        area += surface.Mass() * len(turns)
        moment_along += cone.Mass() * z * len(turns)
        moment_across += cone.Mass() * complex(x, y) * sum(turns)
    return Measures(volume, area, Vector(moment_across.real, moment_across.imag, moment_along) * (1 / volume))


def _has_crossing_bores(part: Part, solid: TopoDS_Shape) -> bool:
    """Readers work out the curves on surfaces themselves, which halves a file. Where bores cross, they get it wrong."""
    toothed = any(isinstance(feature, Teeth) for feature in part.features)
    plain = GeomAbs_Line, GeomAbs_Circle
    return not toothed and any(BRepAdaptor_Curve(edge).GetType() not in plain for edge in edges_of(solid))


def quiet_document() -> TDocStd_Document:
    """An empty document, with the kernel's statistics kept off the terminal."""
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    return TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
