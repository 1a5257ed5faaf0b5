"""Parameter files of rotary tables, for tests and benchmarks."""

import functools
import random

from generators.api import size

# The Detron GXA series, as a dealer lists it. Forces and moments are for the clamped table.
# Diameter: bore, height, centre height, medium, MPa, clamp N·m, rpm, worm N·m, ″, upright kg, N, tilting N·m, kg.
MAKERS = {
    170: (40, 175, 135, "air", 0.55, 300, 53.3, 200, 20, 100, 14000, 1020, 51.5),
    210: (65, 175, 160, "air", 0.55, 400, 53.3, 260, 20, 125, 17000, 1265, 60),
    320: (140, 235, 210, "oil", 5, 1600, 22.2, 780, 15, 200, 28000, 3000, 147),
    630: (265, 315, 400, "oil", 5, 5000, 11.1, 4300, 15, 450, 45000, 8300, 660),
}
USUAL = {"table": {"diameter": 320}, "duty": {"torque": 500, "speed": 36, "life": 30000}}


def makers_file(diameter):
    bore, _, _, medium, pressure, clamp, speed, torque, accuracy, load, force, moment, _ = MAKERS[diameter]
    return {
        "table": {"diameter": diameter, "axis": "both", "accuracy": accuracy},
        "duty": {"life": 20000},
        "phase": [{"torque": torque, "speed": 1, "share": 0.3}, {"torque": torque / 5, "speed": speed, "share": 0.2}],
        "spindle": {"bore": bore},
        "clamp": {"medium": medium, "pressure": pressure},
        "load": {"mass": load},
        "cutting": {"torque": clamp / 1.5, "force": force, "height": 1000 * moment / force},
    }


@functools.cache
def makers_table(diameter):
    return size("rotary-table", makers_file(diameter))


@functools.cache
def usual_table():
    return size("rotary-table", USUAL)


def failed(run):
    return [check.id for check in run.checks if not check.passed]


def figure(run, id):
    return run.values[id].value


def combination(draw: random.Random):
    """Any of the kinds together, with a duty that suits the platter and the motor."""
    diameter = draw.choice((125, 160, 200, 250, 320, 400, 500, 630, 800, 1000))
    stepper = diameter <= 320 and draw.random() < 0.3
    scale = diameter / 320
    torque = round(min(400 * scale**2.3 * draw.uniform(0.4, 1.4), 10_000) * (0.4 if stepper else 1))
    speed = round(min(max(25 * scale**-1.1 * draw.uniform(0.4, 1.2), 2), 70) * (0.15 if stepper else 1), 1)
    axis = draw.choice(("vertical", "horizontal", "both"))
    clamp = draw.choice(("pistons", "sleeve", "disc", "disc", "none"))
    file = {
        "table": {
            "diameter": diameter,
            "axis": axis,
            "encoder": draw.random() < 0.25,
            "tailstock": axis != "vertical" and draw.random() < 0.3,
        },
        "duty": {"torque": torque, "speed": speed, "life": 10_000},
        "bearings": {"arrangement": draw.choice(("taper-pair", "ring"))},
        "clamp": {"kind": clamp},
        "drive": {"input": draw.choice(("helical", "belt", "direct"))},
        "motor": {"kind": "stepper" if stepper else "servo"},
        "housing": {"make": draw.choice(("cast", "cast", "machined"))},
    }
    if clamp == "disc" and diameter <= 320:
        file["clamp"]["medium"] = draw.choice(("air", "oil"))
    if draw.random() < 0.5:
        file["duty"] = {"life": 20_000}
        file["phase"] = [
            {"torque": torque, "speed": min(1, speed), "share": 0.3},
            {"torque": torque / 5, "speed": speed, "share": 0.2},
        ]
    return file
