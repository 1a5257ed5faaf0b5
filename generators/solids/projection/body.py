"""The faceted body of a part, from which its views are projected."""

import functools
import itertools
from collections.abc import Sequence

import numpy as np
from manifold3d import Manifold, OpType

from generators.parts.built import Built, Prism
from generators.parts.holes import Holes
from generators.parts.part import Part
from generators.parts.sweeps import Sweep, solid_sweep, sweeps
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, Teeth, WormThread
from generators.solids.projection.facets import Array, faceted, revolved
from generators.solids.projection.fillets import Fillet, fillets, without_seams
from generators.solids.projection.mesh import Body, Indices, Mask, body_from

__all__ = ["Body", "Indices", "Mask", "body_from", "body_of", "fillets_of", "without_ribs"]

THROAT_CHORDS = 16


@functools.lru_cache(maxsize=512)
def body_of(part: Part) -> Body:
    """Teeth are left as their blank."""
    if isinstance(part.body, Built) and fillets_of(part):
        return without_seams(body_from(_worked(_raw_casting(part.body), _after_casting(part))), fillets_of(part))
    solid = _worked(Manifold(), sweeps(part))
    core = None
    for teeth in part.features:
        if isinstance(teeth, Teeth):
            core = (solid if core is None else core) - revolved(_toothed_zone(teeth))
    return body_from(solid, core)


@functools.lru_cache(maxsize=64)
def fillets_of(part: Part) -> tuple[Fillet, ...]:
    """What is added to the solids of a casting before it is bored and drilled."""
    if not isinstance(part.body, Built) or not part.body.fillet_radius:
        return ()
    holes = [each for each in part.features if isinstance(each, Holes)]
    return tuple(fillets(part.body, body_from(_raw_casting(part.body)), holes))


@functools.lru_cache(maxsize=16)
def without_ribs(part: Part, ribs: tuple[Prism, ...]) -> Manifold:
    """What a section along these ribs hatches."""
    assert isinstance(part.body, Built)
    solids = [solid_sweep(each) for each in part.body.solids if each not in ribs]
    return _worked(Manifold(), [*solids, *_after_casting(part)])


def _after_casting(part: Part) -> list[Sweep]:
    assert isinstance(part.body, Built)
    return [*(each.sweep for each in fillets_of(part)), *sweeps(part)[len(part.body.solids) :]]


@functools.lru_cache(maxsize=8)
def _raw_casting(casting: Built) -> Manifold:
    return _worked(Manifold(), [solid_sweep(each) for each in casting.solids])


def _worked(solid: Manifold, steps: Sequence[Sweep]) -> Manifold:
    for cut, run in itertools.groupby(steps, key=lambda step: step.cut):
        solid = Manifold.batch_boolean([solid, *map(faceted, run)], OpType.Subtract if cut else OpType.Add)
    return solid


def _toothed_zone(teeth: Teeth) -> Array:
    """The half section of the ring between root and tip, which a section leaves unhatched."""
    if isinstance(teeth, BevelTeeth):
        root_heel, tip_heel, tip_toe, root_toe = zone = np.array(teeth.zone)
        # Past the blank on every side but the root.
        along, up = 0.01 * (root_heel - root_toe), 0.2 * (tip_heel - root_heel + tip_toe - root_toe)
        return zone + np.array((along, along + up, up - along, -along))
    if isinstance(teeth, InvoluteTeeth):
        start, length, roots = teeth.start, teeth.width, np.full(2, teeth.root_diameter / 2)
        beyond = (teeth.tip_diameter + teeth.side * teeth.module) / 2
    elif isinstance(teeth, WormThread):
        start, length, roots = teeth.start, teeth.length, np.full(2, teeth.mesh.worm_root_diameter / 2)
        beyond = teeth.mesh.worm_diameter / 2 + 2 * teeth.mesh.module
    else:
        start, length, distance = teeth.middle - teeth.width / 2, teeth.width, teeth.mesh.centre_distance
        beside = np.linspace(-0.5, 0.5, THROAT_CHORDS + 1) * length
        roots = distance - np.sqrt(np.maximum((distance - teeth.mesh.wheel_root_diameter / 2) ** 2 - beside**2, 0))
        beyond = distance + 1
    heights = np.linspace(start - 1e-4, start + length + 1e-4, len(roots))
    return np.vstack((np.column_stack((roots, heights)), [(beyond, heights[-1]), (beyond, heights[0])]))
