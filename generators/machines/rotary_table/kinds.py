"""The kinds of support, clamp and input stage that a table may have, and which of them a file allows."""

from dataclasses import dataclass
from enum import StrEnum

from generators.errors import refusal
from generators.machines.rotary_table.params import RotaryTableParams

GREATEST_AIR_PRESSURE = 1.0  # MPa
LOW_PRESSURE = 5.0  # MPa; up to here a disc clamp works


class SupportKind(StrEnum):
    TAPER_PAIR = "taper-pair"
    RING = "ring"


class ClampKind(StrEnum):
    PISTONS = "pistons"
    SLEEVE = "sleeve"
    DISC = "disc"
    NONE = "none"


class InputKind(StrEnum):
    HELICAL = "helical"
    BELT = "belt"
    DIRECT = "direct"


@dataclass(frozen=True)
class Kinds:
    support: SupportKind
    clamp: ClampKind
    input: InputKind


def lies(params: RotaryTableParams) -> bool:
    return params.table.axis != "horizontal"


def stands(params: RotaryTableParams) -> bool:
    return params.table.axis != "vertical"


def allowed_kinds(params: RotaryTableParams) -> list[Kinds]:
    """The combinations to try, in order. A file that asks for nothing special gets only the first."""
    if params.table.tailstock and not stands(params):
        problem = "a tailstock needs a table that stands up"
        raise refusal("table.tailstock", problem, 'Set table.axis to "horizontal" or "both".')
    input = _input(params)
    return [Kinds(support, clamp, input) for support in _supports(params) for clamp in _clamps(params, support)]


def _supports(params: RotaryTableParams) -> list[SupportKind]:
    bearings = params.bearings
    if bearings.arrangement:
        return [SupportKind(bearings.arrangement)]
    if bearings.ring:
        return [SupportKind.RING]
    if bearings.upper or bearings.lower:
        return [SupportKind.TAPER_PAIR]
    if stands(params) or params.housing.make == "machined":
        return [SupportKind.RING, SupportKind.TAPER_PAIR]
    if params.spindle.bore or params.table.max_height or params.table.accuracy:
        return [SupportKind.TAPER_PAIR, SupportKind.RING]
    return [SupportKind.TAPER_PAIR]


def _clamps(params: RotaryTableParams, support: SupportKind) -> list[ClampKind]:
    clamp = params.clamp
    if clamp.kind == "none":
        return [ClampKind.NONE]
    if clamp.medium == "air":
        if clamp.kind not in (None, "disc"):
            raise refusal("clamp.medium", "only the disc clamp works on air", 'Set clamp.kind to "disc", or use oil.')
        if (clamp.pressure or 0) > GREATEST_AIR_PRESSURE:
            problem = f"shop air does not reach {clamp.pressure:g} MPa"
            raise refusal("clamp.pressure", problem, f"Use at most {GREATEST_AIR_PRESSURE:g} MPa, or use oil.")
        return [ClampKind.DISC]
    if clamp.kind:
        return [ClampKind(clamp.kind)]
    if clamp.piston_diameter:
        return [ClampKind.PISTONS]
    if clamp.discs or clamp.disc_diameter or clamp.piston_bore:
        return [ClampKind.DISC]
    if clamp.pressure and clamp.pressure > LOW_PRESSURE:
        return [ClampKind.PISTONS]
    if support is SupportKind.RING:
        return [ClampKind.DISC]
    return [ClampKind.PISTONS, ClampKind.DISC] if clamp.pressure else [ClampKind.PISTONS]


def _input(params: RotaryTableParams) -> InputKind:
    if params.drive.input:
        return InputKind(params.drive.input)
    if params.motor.kind == "stepper" and not params.gear.teeth:
        return InputKind.BELT if params.belt.teeth else InputKind.DIRECT
    return InputKind.HELICAL
