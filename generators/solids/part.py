"""A part's features as one solid."""

import functools
import itertools
from collections.abc import Sequence

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.TopoDS import TopoDS_Shape
from OCP.TopTools import TopTools_ListOfShape

from generators.errors import refusal
from generators.parts.built import Built
from generators.parts.part import Part
from generators.parts.sweeps import Sweep, sweeps, sweeps_beside_teeth
from generators.parts.teeth import Teeth
from generators.parts.turned import Turned
from generators.solids.projection.body import fillets_of
from generators.solids.shapes import faces_of, is_valid, solids_of
from generators.solids.sweeps import swept

# Faces closer than this, in mm, count as one when a boolean is tried again.
FUZZ = 1e-4


@functools.lru_cache(maxsize=256)
def build_part(part: Part) -> TopoDS_Shape:
    """The part as it is made, teeth and all."""
    teeth = [feature for feature in part.features if isinstance(feature, Teeth)]
    if not teeth:
        return drafting_body(part)
    if not isinstance(part.body, Turned):
        raise TypeError(f"the teeth of {part.id} need a turned body")
    from generators.solids.teeth import toothed

    # Checking every flank would cost more than making it, and --verify does that.
    return _worked(part, toothed(part.body, teeth), sweeps_beside_teeth(part), checked=False)


@functools.lru_cache(maxsize=256)
def drafting_body(part: Part) -> TopoDS_Shape:
    """The part with its teeth left as their blank."""
    first, *rest = sweeps(part)
    if isinstance(part.body, Built) and (strips := fillets_of(part)):
        solids = len(part.body.solids) - 1
        rest[solids:solids] = [each.sweep for each in strips]
    return _worked(part, swept(first), rest, checked=True)


def _worked(part: Part, blank: TopoDS_Shape, steps: Sequence[Sweep], checked: bool) -> TopoDS_Shape:
    if not steps:
        return blank
    runs = [list(run) for _, run in itertools.groupby(steps, key=lambda step: step.cut)]
    pieces: list[TopoDS_Shape] = []
    # All tools at once is several times faster; one by one copes better with tools that graze each other.
    for batches, fuzz in (runs, 0.0), (runs, FUZZ), ([[step] for step in steps], FUZZ):
        shape: TopoDS_Shape | None = blank
        for batch in batches:
            if shape is not None:
                shape = _boolean(shape, batch, fuzz)
        pieces = solids_of(shape) if shape is not None else []
        if len(pieces) == 1 and (not checked or is_valid(pieces[0])):
            return _merged(pieces[0]) if checked else pieces[0]
    problem = f"falls into {len(pieces)} pieces" if len(pieces) > 1 else "gives no valid solid"
    raise refusal("", f"The part {part.id} {problem}", "Change the sizes that it depends on a little.")


def _boolean(shape: TopoDS_Shape, steps: Sequence[Sweep], fuzz: float) -> TopoDS_Shape | None:
    operation = BRepAlgoAPI_Cut() if steps[0].cut else BRepAlgoAPI_Fuse()
    arguments, tools = TopTools_ListOfShape(), TopTools_ListOfShape()
    arguments.Append(shape)
    for step in steps:
        tools.Append(swept(step))
    operation.SetArguments(arguments)
    operation.SetTools(tools)
    operation.SetFuzzyValue(fuzz)
    operation.SetNonDestructive(True)
    operation.SetCheckInverted(False)
    operation.SetToFillHistory(False)
    operation.Build()
    return operation.Shape() if operation.IsDone() else None


def _merged(solid: TopoDS_Shape) -> TopoDS_Shape:
    """Faces that solids have split on one plane or cylinder are joined again, where the kernel manages it."""
    unifier = ShapeUpgrade_UnifySameDomain(BRepBuilderAPI_Copy(solid).Shape(), True, True, True)
    unifier.AllowInternalEdges(False)
    unifier.Build()
    merged = unifier.Shape()
    return solids_of(merged)[0] if len(faces_of(merged)) < len(faces_of(solid)) and is_valid(merged) else solid
