"""An old drive rated for a faster or stronger motor, with a remedy for whatever falls short."""

import math
from typing import Any

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.retrofit.params import RetrofitParams
from generators.machines.retrofit.replacements import replacements
from generators.machines.retrofit.sizing import Verdict, size

HEADLINES = (
    "drive.top_speed",
    "analogy.permitted_power",
    "drive.weak_link",
    "drive.limiting_motor_power",
    "drive.limiting_motor_speed",
    "drive.elements_that_fall_short",
    "feed.permitted_force",
)


def design(params: RetrofitParams, sheet: Sheet) -> Design:
    verdict = size(params, sheet)
    parts = replacements(verdict.remedies, verdict.refitted.params, sheet)
    calculation = sheet.close()
    return Design("Retrofit of a drive", calculation, loose_parts=parts, headlines=HEADLINES, extras=_extras(verdict))


def _extras(verdict: Verdict) -> dict[str, Any]:
    def finite(limit: float) -> float | None:
        return limit if math.isfinite(limit) else None

    return {
        "limits": [
            {"element": name, "motor_power_kW": finite(each.least_power), "motor_speed_rpm": finite(each.speed)}
            for name, each in verdict.limits.items()
        ],
        "remedies": [{"element": name, "changes": each.changes or None} for name, each in verdict.remedies.items()],
        "steps": [
            {"speed_rpm": each.speed, "idle_power_kW": each.idle, "efficiency": each.efficiency}
            for each in verdict.losses
        ],
    }


GENERATOR = Generator("An existing drive rated for a new motor, with remedies", RetrofitParams, design)
