"""The drive as a kinematic diagram, seen from above."""

from generators.calc.figures import Diagram, Label, Pen, Ring, Stroke
from generators.elements.worms.pair import WormSpec
from generators.language import Verbatim, phrase
from generators.machines.rotary_table.layout.input_case import BeltDrive, Drive, HelicalDrive

PINION, WORM, WHEEL = 62.0, 44.0, 20.0  # heights of the axes, in mm of paper
TEETH = "z = {teeth}, m = {module:g}"

Item = Stroke | Ring | Label


def drive_diagram(drive: Drive, worm: WormSpec, clamped: bool) -> Diagram:
    thread = (Stroke(((x, WORM - 4), (x + 2, WORM + 4)), Pen.THIN) for x in range(84, 102, 4))
    items: list[Item] = [
        *_input(drive),
        Stroke(((50, WORM), (128, WORM))),
        *_bearings((68, WORM), (118, WORM), (124, WORM)),
        *thread,
        _box(93, WORM, 24, 8),
        Ring((93, WHEEL), 20),
        Ring((93, WHEEL), 3),
        Label(phrase(TEETH, teeth=worm.starts, module=worm.module), (93, WORM + 6), height=3),
        Label(phrase(TEETH, teeth=worm.teeth, module=worm.module), (116, WHEEL), -1, 3),
    ]
    if clamped:
        items += [Ring((93, WHEEL), 13, Pen.DASHED), Label("Clamp", (93, WHEEL - 8.5), height=3)]
    return Diagram("Drive diagram", tuple(items))


def _input(drive: Drive) -> list[Item]:
    if isinstance(drive, HelicalDrive):
        gears = drive.pair.spec
        return [
            *_motor(PINION, 31),
            *_coupling(PINION, 66),
            *_bearings((44, PINION), (62, PINION)),
            _box(53, PINION, 4, 12),
            _box(53, WORM, 6, 24),
            Label(phrase(TEETH, teeth=gears.teeth[0], module=gears.module), (53, PINION + 8), height=3),
            Label(phrase(TEETH, teeth=gears.teeth[1], module=gears.module), (48, WORM - 9), 1, 3),
        ]
    if isinstance(drive, BeltDrive):
        small, large = (Verbatim(f"z = {teeth}, {drive.belt.profile.name}") for teeth in drive.belt.teeth)
        return [
            *_motor(PINION, 56),
            _box(53, PINION, 6, 8),
            _box(53, WORM, 6, 14),
            *(Stroke(((x, WORM + 7), (x, PINION - 4)), Pen.DASHED) for x in (51, 55)),
            Label(small, (53, PINION + 8), height=3),
            Label(large, (48, WORM - 9), 1, 3),
        ]
    return [*_motor(WORM, 31), *_coupling(WORM, 50)]


def _motor(y: float, shaft_end: float) -> list[Item]:
    return [_box(12, y, 24, 14), Label("Motor", (12, y - 1.2), height=3), Stroke(((24, y), (shaft_end, y)))]


def _coupling(y: float, shaft_end: float) -> list[Item]:
    return [*(Stroke(((x, y - 3), (x, y + 3))) for x in (31, 33)), Stroke(((33, y), (shaft_end, y)))]


def _bearings(*seats: tuple[float, float]) -> list[Item]:
    return [Stroke(((x - 2, y + side), (x + 2, y + side))) for x, y in seats for side in (-1.5, 1.5)]


def _box(x: float, y: float, width: float, height: float) -> Stroke:
    corners = (-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)
    return Stroke(tuple((x + u * width / 2, y + v * height / 2) for u, v in corners))
