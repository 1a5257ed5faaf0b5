"""The torque of each hub, and the forces that come with it."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, sin, tan
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import tangential_force
from generators.elements.shafts.estimates import torque_of_power
from generators.elements.shafts.model import Load, mesh_load
from generators.elements.shafts.rating import TorqueCycle
from generators.errors import refusal
from generators.machines.shaft.params import Gear, Hub, Pulley, SizedParams
from generators.machines.shaft.places import Place, step_ends
from generators.standards.materials import material

GRAVITY = 9.81
WEIGHTS = 24  # point loads that stand for the shaft's own weight
STEEPEST = math.radians(89)


@dataclass(frozen=True)
class Loading:
    """`torque` goes through the shaft, and `torques` through each hub. There is a case for each sense of rotation."""

    torque: float
    torques: Mapping[str, float]
    cases: tuple[tuple[Load, ...], ...]


@formula("N*mm", "T")
def shared_torque(T: Real, share: Real) -> Real:
    return share * T


@formula("N", "F_r")
def radial_force(F_t: Real, alpha_n: Real, beta: Real, rho: Real, delta: Real, s: Real) -> Real:
    """`s` is the sign of the force along the pitch line, which friction turns by `rho`."""
    return F_t * (tan(alpha_n) * cos(rho) / cos(beta + rho) * cos(delta) + s * tan(beta + rho) * sin(delta))


@formula("N", "F_a")
def axial_force(F_t: Real, alpha_n: Real, beta: Real, rho: Real, delta: Real, s: Real) -> Real:
    return F_t * (s * tan(beta + rho) * cos(delta) - tan(alpha_n) * cos(rho) / cos(beta + rho) * sin(delta))


@formula("N", "F_Q")
def belt_pull(k: Real, F_t: Real) -> Real:
    return k * F_t


def load_shaft(params: SizedParams, places: Mapping[str, Place], sheet: Sheet) -> Loading:
    torque = _torque(params, sheet)
    torques = {
        name: sheet.derive(f"{name}.torque", shared_torque, T=torque, share=share) if share * torque else 0.0
        for name, share in _shares(params.hubs, torque).items()
    }
    first = 1 if params.duty.sense == "anticlockwise" else -1
    senses = (first, -first) if params.duty.cycle is TorqueCycle.REVERSING else (first,)
    cases = []
    for sense in senses:
        tracing = sheet if sense == first else Sheet()
        loads = [_hub_load(places[name], hub, torques[name], sense, tracing) for name, hub in params.hubs.items()]
        loads += _other_loads(params)
        if params.shaft.weight:
            loads += _weights(params, loads)
        cases.append(tuple(loads))
    return Loading(torque, torques, tuple(cases))


def _torque(params: SizedParams, sheet: Sheet) -> float:
    duty = params.duty
    if duty.torque and duty.power:
        raise refusal("duty.power", "both torque and power are given", "Keep one of them.")
    if duty.power:
        return sheet.derive("shaft.torque", torque_of_power, P=duty.power, n=duty.speed)
    if not duty.torque and any(hub.role != "idler" for hub in params.hubs.values()):
        raise refusal("duty.torque", "there are inputs or outputs, but no torque", "Give duty.torque or duty.power.")
    return duty.torque or 0.0


def _shares(hubs: Mapping[str, Hub], torque: float) -> dict[str, float]:
    shares = dict.fromkeys(hubs, 0.0)
    for role in ("input", "output") if torque else ():
        given = {name: hub.share for name, hub in hubs.items() if hub.role == role}
        if not given:
            cure = f'Give a [[gear]], [[pulley]] or [[coupling]] the role "{role}".'
            raise refusal("duty.torque", f"the torque has no {role}", cure)
        rest, open_ones = 1 - sum(filter(None, given.values())), list(given.values()).count(None)
        if rest < -1e-3 or (rest > 1e-3 and not open_ones):
            raise refusal(f"{[*given][-1]}.share", f"the {role}s' shares add up to {1 - rest:g}", "Make their sum 1.")
        shares |= {name: max(rest, 0) / open_ones if share is None else share for name, share in given.items()}
    return shares


def _hub_load(at: Place, hub: Hub, torque: float, sense: int, sheet: Sheet) -> Load:
    name, turning = at.name, sense * (1 if hub.role == "input" else -1)
    load = Load(name, at.middle, torque=turning * torque)
    if isinstance(hub, Gear | Pulley):
        useful = sheet.derive(f"{name}.tangential_force", tangential_force, T=torque, d=hub.diameter)
    if isinstance(hub, Gear):
        friction = hub.friction_angle if hub.role == "input" else -hub.friction_angle
        if abs(hub.helix_angle) + friction > STEEPEST:
            raise refusal(f"{name}.helix_angle", "with this friction it cannot be driven", "Make it an output.")
        along = -turning * math.copysign(1, hub.helix_angle)
        inputs = useful, hub.pressure_angle, abs(hub.helix_angle), friction, hub.cone_angle, along
        radial = sheet.derive(f"{name}.radial_force", radial_force, *inputs)
        axial = sheet.derive(f"{name}.axial_force", axial_force, *inputs)
        load = mesh_load(name, at.middle, hub.diameter, hub.angle, (turning * useful, radial, axial))
        load = replace(load, slope_limit=hub.slope_limit)
    elif isinstance(hub, Pulley):
        pull = (
            sheet.derive(f"{name}.belt_pull", belt_pull, k=hub.pull_factor, F_t=useful)
            if hub.pull is None
            else hub.pull
        )
        load = replace(load, force=cmath.rect(pull, hub.angle))
    return replace(load, mass=hub.mass, deflection_limit=hub.deflection_limit)


def _other_loads(params: SizedParams) -> list[Load]:
    loads, length = [], step_ends(params.step)[-1]
    for number, load in enumerate(params.load, 1):
        if load.position > length:
            cure = "Move it to the end, and give the couple that it makes there."
            raise refusal(f"load_{number}.position", f"the shaft is only {length:g} mm long", cure)
        force, couple = cmath.rect(load.force, load.angle), cmath.rect(load.couple, load.angle)
        found = Load(f"load_{number}", load.position, force, load.axial, couple=couple, mass=load.mass)
        loads.append(replace(found, deflection_limit=load.deflection_limit))
    return loads


def _weights(params: SizedParams, carried: list[Load]) -> list[Load]:
    ends, density = step_ends(params.step), material(params.shaft.material).density
    masses = [(load.z, load.mass) for load in carried if load.mass]
    for start, step in zip(ends, params.step, strict=False):
        count = math.ceil(WEIGHTS * step.length / ends[-1])
        mass = math.pi / 4 * (step.diameter**2 - step.bore**2) * step.length * density / count
        masses += [(start + (index + 0.5) * step.length / count, mass) for index in range(count)]
    return [Load("weight", z, -1j * GRAVITY * mass) for z, mass in masses]
