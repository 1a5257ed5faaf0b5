"""What a replacement gear sits on."""

import math
from dataclasses import dataclass

from generators.machines.retrofit.params import Bevel, Gear, RetrofitParams, Spline, Toothed
from generators.machines.retrofit.stages import pitch_angles
from generators.parts.gearing.blanks import wall_under_root
from generators.standards.belts import motor_frame

LEAST_WALL = 1.2  # modules
LEAST_BORE = 7.0  # that takes a key
LEAST_PULLEY_TO_SHAFT = 1.3  # leaves metal over the keyway


@dataclass(frozen=True)
class Seat:
    """A keyed bore, or a spline of that minor diameter. One that is not `known` is guessed from its shaft."""

    bore: float
    known: bool
    spline: Spline | None = None


def motor_shaft(params: RetrofitParams) -> float:
    """The diameter of the new motor's shaft, from the usual frame of its power and speed."""
    return motor_frame(params.target.power, params.target.speed or params.motor.speed).shaft


def shaft_seat(shaft: int, given: float | None, params: RetrofitParams) -> Seat:
    if given:
        return Seat(given, True)
    if not shaft:
        return Seat(motor_shaft(params), False)
    return Seat(max(float(math.ceil(params.shaft[shaft - 1].diameter)), LEAST_BORE), False)


def seat(pair: Toothed, index: int, params: RetrofitParams) -> Seat:
    if isinstance(pair, Gear) and pair.splines[index]:
        spline = params.spline[pair.splines[index] - 1]
        return Seat(spline.minor, True, spline)
    return shaft_seat(pair.shafts[index], pair.bores[index] if pair.bores else None, params)


def _leaves_wall(root: float, module: float, on: Seat) -> bool:
    wall = (root - on.spline.major) / 2 if on.spline else wall_under_root(root, on.bore)
    return wall >= LEAST_WALL * module


def has_wall(pair: Toothed, index: int, params: RetrofitParams) -> bool:
    """A gear with none round its bore is cut on its shaft."""
    module, depth = pair.module, 2 * (1.25 - pair.profile_shift[index])
    if isinstance(pair, Bevel):
        at_toe = 1 - 2 * pair.face_width / (module * math.hypot(*pair.teeth))
        root = at_toe * module * (pair.teeth[index] - depth * math.cos(pitch_angles(pair)[index]))
    else:
        root = module * (pair.teeth[index] / math.cos(pair.helix_angle) - depth)
    return _leaves_wall(root, module, seat(pair, index, params))
