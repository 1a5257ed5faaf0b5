"""STEP files read back, as another program would get them."""

import io
from pathlib import Path

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.Resource import Resource_DataMapOfAsciiStringAsciiString
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_AsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label, TDF_LabelSequence
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from generators.solids.step import quiet_document

# Looking for crossed edges to repair takes most of the time on a face with many teeth.
NOT_REPAIRED = "FixSelfIntersectionMode", "FixIntersectingWiresMode"


def read_step(path: Path, quickly: bool = False) -> dict[str, cq.Shape]:
    """The placed instances of an assembly by name, or the one part. Empty where the file cannot be read.

    Read `quickly`, edges that cross or touch are not repaired as another program would repair them.
    """
    document, reader = quiet_document(), STEPCAFControl_Reader()
    # As a stream, because the kernel does not open every path that Python does.
    if not path.is_file() or reader.ReadStream(path.name, io.BytesIO(path.read_bytes())) != IFSelect_RetDone:
        return {}
    if quickly:
        repairs = Resource_DataMapOfAsciiStringAsciiString()
        for mode in NOT_REPAIRED:
            repairs.Bind(TCollection_AsciiString(f"FixShape.{mode}"), TCollection_AsciiString("0"))
        reader.SetShapeFixParameters(repairs)
    reader.Transfer(document)
    roots, labels = TDF_LabelSequence(), TDF_LabelSequence()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
    for root in roots:
        if not XCAFDoc_ShapeTool.GetComponents_s(root, labels):
            labels.Append(root)
    return {_name(label): cq.Shape.cast(XCAFDoc_ShapeTool.GetShape_s(label)) for label in labels}


def _name(label: TDF_Label) -> str:
    name = TDataStd_Name()
    if label.IsAttribute(TDataStd_Name.GetID_s()):
        label.FindAttribute(TDataStd_Name.GetID_s(), name)
    return name.Get().ToExtString()
