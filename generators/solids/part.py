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
from generators.solids.triangles import closed_body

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
    blank = swept(first)
    if isinstance(part.body, Built) and (fillets := fillets_of(part)):
        solids = len(part.body.solids) - 1
        filleted = _runs([*rest[:solids], *(each.sweep for each in fillets), *rest[solids:]])
        # Should the kernel fail on the fillets, the note on the sheet still asks the foundry for them.
        for fuzz in 0.0, FUZZ:
            if (solid := _sound(_pieces(blank, filleted, fuzz))) is not None and _can_be_meshed(solid):
                return solid
    return _worked(part, blank, rest, checked=True)


def _worked(part: Part, blank: TopoDS_Shape, steps: Sequence[Sweep], checked: bool) -> TopoDS_Shape:
    if not steps:
        return blank
    runs = _runs(steps)
    pieces: list[TopoDS_Shape] = []
    # All tools at once is several times faster; one by one copes better with tools that graze each other.
    for batches, fuzz in (runs, 0.0), (runs, FUZZ), ([[step] for step in steps], FUZZ):
        pieces = _pieces(blank, batches, fuzz)
        if len(pieces) == 1 and not checked:
            return pieces[0]
        if (solid := _sound(pieces)) is not None:
            return solid
    problem = f"falls into {len(pieces)} pieces" if len(pieces) > 1 else "gives no valid solid"
    raise refusal("", f"The part {part.id} {problem}", "Change the sizes that it depends on a little.")


def _can_be_meshed(solid: TopoDS_Shape) -> bool:
    """A fillet can leave a sliver that the kernel calls valid, but over which no mesh closes."""
    return not closed_body(BRepBuilderAPI_Copy(solid).Shape()).is_empty()


def _runs(steps: Sequence[Sweep]) -> list[list[Sweep]]:
    return [list(run) for _, run in itertools.groupby(steps, key=lambda step: step.cut)]


def _pieces(blank: TopoDS_Shape, batches: Sequence[Sequence[Sweep]], fuzz: float) -> list[TopoDS_Shape]:
    shape: TopoDS_Shape | None = blank
    for batch in batches:
        if shape is not None:
            shape = _boolean(shape, batch, fuzz)
    return solids_of(shape) if shape is not None else []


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


def _sound(pieces: Sequence[TopoDS_Shape]) -> TopoDS_Shape | None:
    """The one valid solid, if that is what they are. Faces that were split on one surface are joined again."""
    if len(pieces) != 1:
        return None
    unifier = ShapeUpgrade_UnifySameDomain(BRepBuilderAPI_Copy(pieces[0]).Shape(), True, True, True)
    unifier.AllowInternalEdges(False)
    unifier.Build()
    merged = unifier.Shape()
    if len(faces_of(merged)) < len(faces_of(pieces[0])) and is_valid(merged):
        return solids_of(merged)[0]
    return pieces[0] if is_valid(pieces[0]) else None
