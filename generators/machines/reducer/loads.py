"""The loads on the shafts, in both senses of rotation. Each mesh is a force at its pitch point, in the case's space."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, sqrt
from generators.elements.bevels.forces import BevelForces
from generators.elements.bevels.mesh import BevelMesh
from generators.elements.gears.duty import Forces
from generators.elements.gears.pair import GearPair
from generators.elements.shafts.model import Load
from generators.elements.worms.pair import WormPair
from generators.elements.worms.rating import WormForces
from generators.machines.reducer.layout import Layout, bevel_mounting
from generators.machines.reducer.stages import Pair
from generators.parts.space import Frame, Vector, X, Y, Z

MeshForces = Forces | BevelForces | WormForces

# The factor of `overhung_load` for a coupling that is a little out of line, for a belt, and for a chain.
COUPLING_LOAD, BELT_LOAD, CHAIN_LOAD = 50.0, 125.0, 250.0
GEAR_SLOPE = 0.001  # rad


@dataclass(frozen=True)
class Contact:
    """The `force` on the driven gear of a mesh, at `point`."""

    point: Vector
    force: Vector


@formula("N", "F_Q", "customary, after GOST 16162")
def overhung_load(k: Real, T: Real) -> Real:
    return k * sqrt(T / 1000)


def contacts(pairs: Sequence[Pair], forces: Sequence[MeshForces], layout: Layout, sense: int) -> list[Contact]:
    """With the input turning right-handed (1) or left-handed (-1) about its own z."""
    turning = layout.frames[0].z * sense
    found = []
    for index, (pair, force) in enumerate(zip(pairs, forces, strict=True)):
        driver, driven = layout.frames[index : index + 2]
        found.append(_contact(pair, force, driver, turning, layout.planes[index]))
        torque = (found[-1].point - driven.origin).cross(found[-1].force).dot(driven.z)
        turning = driven.z * math.copysign(1, torque)
    return found


def mesh_loads(name: str, index: int, frame: Frame, meshes: Sequence[Contact]) -> list[Load]:
    """On the shaft of this `index`: from the wheel that drives it, and from the pinion with which it drives on."""
    loads = []
    if index:
        loads.append(_load(f"{name}_wheel", frame, meshes[index - 1].point, meshes[index - 1].force))
    if index < len(meshes):
        loads.append(_load(f"{name}_pinion", frame, meshes[index].point, -meshes[index].force))
    return loads


def with_end_load(name: str, loads: Sequence[Load], z: float, force: float) -> list[list[Load]]:
    """Two cases, since the direction of the pull on a shaft's end is unknown: with the mesh's force, and against it."""
    direction = loads[0].force / abs(loads[0].force)
    return [[*loads, Load(f"{name}_end", z, side * force * direction, balances=True)] for side in (1, -1)]


def _contact(pair: Pair, forces: MeshForces, driver: Frame, turning: Vector, plane: float) -> Contact:
    """A right-handed driver is pushed along its own rotation, and its mate the other way."""
    if isinstance(pair, GearPair) and isinstance(forces, Forces):
        radius = pair.centre_distance / (1 + pair.ratio)
        outwards, point = X, driver.origin + Vector(radius, plane)
        parts = forces.tangential, forces.radial, turning * -math.copysign(forces.axial, pair.helices[0])
    elif isinstance(pair, WormPair) and isinstance(forces, WormForces):
        outwards, point = Z, driver.origin + Z * (pair.spec.diameter / 2)
        parts = forces.worm_tangential, forces.radial, turning * -forces.wheel_tangential
    else:
        assert isinstance(pair, BevelMesh) and isinstance(forces, BevelForces)
        # The pinion is left-handed, so its concave flank drives when it turns right-handed about its own z.
        thrusts = forces.drive if turning.dot(driver.z) > 0 else forces.coast
        pinion, wheel = pair.pair.gears
        outwards, point = Y, Vector(_apex(driver, pair) - wheel.mean_diameter / 2, pinion.mean_diameter / 2)
        parts = forces.tangential, thrusts.radial[0], driver.z * thrusts.axial[0]
    tangential, radial, axial = parts
    return Contact(point, turning.cross(outwards) * tangential + outwards * radial + axial)


def _apex(pinion: Frame, mesh: BevelMesh) -> float:
    return pinion.origin.x + bevel_mounting(mesh, 0)


def _load(name: str, frame: Frame, point: Vector, force: Vector) -> Load:
    into_shaft = frame.inverse()
    at, own = into_shaft.point(point), into_shaft.direction(force)
    return Load(name, at.z, complex(own.x, own.y), own.z, complex(at.x, at.y), slope_limit=GEAR_SLOPE)
