"""Revolved and extruded outlines as solids."""

import functools
import math
from collections.abc import Callable

from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Transform,
)
from OCP.BRepFilletAPI import BRepFilletAPI_MakeFillet
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp, gp_Pnt, gp_Trsf, gp_Vec
from OCP.Standard import Standard_Failure
from OCP.StdFail import StdFail_NotDone
from OCP.TopoDS import TopoDS_Face, TopoDS_Shape

from generators.parts.outline import Edge
from generators.parts.sweeps import Revolved, Sweep
from generators.solids.shapes import corners_of, edges_of, is_valid, solids_of

# The kernel cannot run a fillet round a corner that is no wider than the fillet.
FILLET_SHARES = (1.0, 0.9, 0.7, 0.5, 0.25)


def swept(sweep: Sweep) -> TopoDS_Shape:
    if isinstance(sweep, Revolved):
        solid = _revolved(sweep.edges, sweep.angle)
    else:
        solid = _extruded(sweep.edges, sweep.length, sweep.fillet)
    placement = gp_Trsf()
    placement.SetValues(*(number for row in sweep.frame.matrix for number in row))
    # A copy, because meshing writes into the solid.
    return BRepBuilderAPI_Transform(solid, placement, True).Shape()


@functools.lru_cache(maxsize=64)
def _revolved(edges: tuple[Edge, ...], angle: float) -> TopoDS_Shape:
    face = _face(edges, lambda radius, z: gp_Pnt(radius, 0, z))
    return BRepPrimAPI_MakeRevol(face, gp.OZ_s(), angle).Shape()


@functools.lru_cache(maxsize=64)
def _extruded(edges: tuple[Edge, ...], length: float, fillet: tuple[float, float]) -> TopoDS_Shape:
    face = _face(edges, lambda x, y: gp_Pnt(x, y, 0))
    solid = BRepPrimAPI_MakePrism(face, gp_Vec(0, 0, length)).Shape()
    for level, radius in zip((0.0, length), fillet, strict=True):
        if radius:
            solid = _rounded(solid, level, radius)
    return solid


def _rounded(solid: TopoDS_Shape, level: float, radius: float) -> TopoDS_Shape:
    rim = [edge for edge in edges_of(solid) if all(abs(z - level) < 1e-6 for _, _, z in corners_of(edge))]
    for share in FILLET_SHARES:
        fillet = BRepFilletAPI_MakeFillet(solid)
        for edge in rim:
            fillet.Add(radius * share, edge)
        try:
            rounded = fillet.Shape()
        except (Standard_Failure, StdFail_NotDone):
            continue
        if is_valid(rounded):
            return solids_of(rounded)[0]
    raise ValueError(f"a fillet of {radius:g} mm does not fit its outline")


def _face(edges: tuple[Edge, ...], lift: Callable[[float, float], gp_Pnt]) -> TopoDS_Face:
    wire = BRepBuilderAPI_MakeWire()
    for edge in edges:
        start, end = lift(*edge.start), lift(*edge.end)
        if edge.middle is not None:
            wire.Add(BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(start, lift(*edge.middle), end).Value()).Edge())
        elif math.dist(edge.start, edge.end) > 1e-7:
            wire.Add(BRepBuilderAPI_MakeEdge(start, end).Edge())
    return BRepBuilderAPI_MakeFace(wire.Wire(), True).Face()
