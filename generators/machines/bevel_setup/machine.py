"""The generator itself: a model's data file, with what the user gave in its place."""

import math
import tomllib
from dataclasses import dataclass
from typing import Any

from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.language import Verbatim
from generators.machines.bevel_setup import formulas as f
from generators.machines.bevel_setup.params import MODELS, Chain, Frame, Machine
from generators.params.outline import key_fields

MOST_ENTRIES = 20


@dataclass(frozen=True)
class GearGenerator:
    """Times are in seconds. With change gears at 1:1 the cutter turns at `cutter_constant`, and the working stroke
    takes `feed_constant`.
    """

    model: str
    index_constant: float
    roll_constant: float
    cutter_constant: float
    feed_constant: float
    greatest_diameter: float
    greatest_module: float
    cutters: tuple[float, ...]
    motor_speed: float
    cutter_speeds: tuple[float, float]
    cutter_chain: Chain
    stroke_times: tuple[float, float]
    feed_chain: Chain
    idle_time: float
    working_angle: float
    swing_angle: float
    reducers: tuple[int, ...]
    greatest_swing: float | None
    greatest_radial_setting: float | None


def describe_machine(given: Machine, sheet: Sheet) -> GearGenerator:
    model = tomllib.loads((MODELS / f"{given.model}.toml").read_text("utf-8"))
    standard = Frame(**model["machine"])
    data: dict[str, Any] = {}
    for field in key_fields(Frame):
        id, kind = f"machine.{field.name}", field.key.kind
        data[field.name] = getattr(given, field.name)
        if isinstance(data[field.name], tuple) and not 0 < len(data[field.name]) <= MOST_ENTRIES:
            raise refusal(id, f"takes 1 to {MOST_ENTRIES} entries", "Leave it out to take that of the model.")
        if data[field.name] is None and kind and (held := getattr(standard, field.name)) is not None:
            data[field.name] = sheet.look_up(id, held, kind.code_unit or kind.unit, model["source"])
    to_cutter, to_drum = (
        sheet.solved(f"machine.{name}_ratio", math.prod(a / b for a, b in data[name]), "", "product of its pairs")
        for name in ("cutter_chain", "feed_chain")
    )
    cutter = sheet.derive("machine.cutter_constant", f.geared_speed, n=data["motor_speed"], i=to_cutter)
    feed = sheet.derive(
        "machine.feed_constant", f.drum_time, psi=data["working_angle"], n=data["motor_speed"], i=to_drum
    )
    sheet.note("The index and roll constants are your own inputs. Take them from the plate on the machine.")
    return GearGenerator(Verbatim(given.model), given.index_constant, given.roll_constant, cutter, feed, **data)
