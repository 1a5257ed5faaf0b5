"""The mounted train on its banjo: where the studs go, and a picture of it."""

import cmath
import math
from collections.abc import Sequence

from generators.calc.figures import Diagram, Label, Pen, Point, Ring, Stroke
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.elements.change_gears import Train
from generators.elements.change_gears.banjo import Banjo, Wheel
from generators.language import Verbatim

PICTURE_SIZE = 110.0  # mm of paper
LETTERS = 3.0


def record_banjo(banjo: Banjo, train: Train, owned: Sequence[int], cure: Cure, sheet: Sheet) -> None:
    sheet.section("On the banjo")
    wheels = banjo.mount(train, owned)
    sheet.check("banjo.out_of_reach", wheels is None, "<=", 0, "", cure, CheckKind.GEOMETRY)
    if wheels is None:
        return
    studs = list(dict.fromkeys(wheel.centre for wheel in wheels[1:-1]))
    if len(wheels) == 3:
        sheet.solved("banjo.idler", wheels[1].teeth, "", "the smallest spare gear that fits")
    if studs:
        distances = tuple(round(abs(centre), 6) for centre in studs)
        sheet.solved("banjo.studs", distances, "mm", "from the lead screw, the first stud first")
        swing = math.pi / 2 - cmath.phase(studs[0])
        sheet.solved("banjo.swing", swing, "rad", "from the line through the two shafts")
    if len(studs) % 2 == 0:
        sheet.note("With no stud or with two, the lead screw turns against the driving shaft.")
    else:
        sheet.note("With one stud, the lead screw turns the same way as the driving shaft.")
    sheet.show(_picture(banjo, wheels, studs))


def _picture(banjo: Banjo, wheels: Sequence[Wheel], studs: Sequence[complex]) -> Diagram:
    """Pitch circles to scale. Those of the plane behind are dashed."""
    size = max(abs(wheel.centre) + banjo.distance(wheel.teeth) for wheel in wheels) + banjo.distance(wheels[-1].teeth)
    scale = PICTURE_SIZE / max(size, banjo.reach[1] if studs else 0)

    def on_paper(place: complex) -> Point:
        return place.real * scale, place.imag * scale

    items: list[Stroke | Ring | Label] = []
    if studs:
        arm = studs[0] / abs(studs[0])
        items.append(Stroke(tuple(on_paper(arm * each) for each in banjo.reach), Pen.CENTRE))
    for wheel in wheels:
        pen = Pen.DASHED if wheel.plane else Pen.THICK
        items.append(Ring(on_paper(wheel.centre), banjo.distance(wheel.teeth) * scale, pen))
    for centre in dict.fromkeys(wheel.centre for wheel in wheels):
        x, y = on_paper(centre)
        teeth = " / ".join(str(wheel.teeth) for wheel in wheels if wheel.centre == centre)
        items += [Ring((x, y), 0.6, Pen.THIN, filled=True), Label(Verbatim(teeth), (x, y - 1.6 * LETTERS), 0, LETTERS)]
    for name, wheel, side in ("Driving shaft", wheels[0], 1), ("Lead screw", wheels[-1], -1):
        x, y = on_paper(wheel.centre)
        left = min(0, *(on_paper(each.centre)[0] - banjo.distance(each.teeth) * scale for each in wheels))
        items.append(Label(name, (left - LETTERS, y + side * LETTERS / 2), 1, LETTERS))
    return Diagram("The train on the banjo", tuple(items))
