"""Teeth by the conventions of ISO 2203, and their data tables."""

import itertools
import math
from collections.abc import Iterator

from generators.drafting.block import BOTTOM, TOP, Block
from generators.drafting.canvas import Canvas, Length
from generators.drafting.leaders import Anchor, along
from generators.drafting.ledger import DatumReference, Size, Statement
from generators.drafting.marks import Layer, polar, step
from generators.drafting.notation import degrees, free_size, number
from generators.drafting.tables import table
from generators.drafting.turned.diameters import Diameters
from generators.drafting.turned.finishes import both_halves
from generators.drafting.turned.needs import name_of
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.profile import SAME
from generators.language import Verbatim
from generators.parts.outline import towards
from generators.parts.part import Part
from generators.parts.surfaces import Surface
from generators.parts.teeth import BevelTeeth, DataRow, InvoluteTeeth, Teeth, WheelTeeth, WormThread

_TITLES = {WormThread: "Worm data", WheelTeeth: "Worm wheel data", BevelTeeth: "Bevel gear data"}


def teeth_of(part: Part) -> list[Teeth]:
    return sorted((each for each in part.features if isinstance(each, Teeth)), key=_middle)


def _middle(teeth: Teeth) -> float:
    if isinstance(teeth, BevelTeeth):
        return float(teeth.point(teeth.mean_distance)[1])
    return teeth.start + teeth.length / 2 if isinstance(teeth, WormThread) else teeth.middle


def module_of(teeth: Teeth) -> float:
    return teeth.mesh.module if isinstance(teeth, WormThread | WheelTeeth) else teeth.module


def pitch_radius(teeth: Teeth) -> float:
    if isinstance(teeth, InvoluteTeeth):
        return teeth.reference_radius
    if isinstance(teeth, BevelTeeth):
        return teeth.module * teeth.teeth / 2
    mesh = teeth.mesh
    return (mesh.worm_diameter if isinstance(teeth, WormThread) else mesh.module * mesh.wheel_teeth) / 2


def put_teeth(diameters: Diameters) -> None:
    canvas, plan = diameters.canvas, diameters.plan
    every = teeth_of(plan.part)
    for index, teeth in enumerate(every, 1):
        if isinstance(teeth, WheelTeeth):
            _wheel(diameters, teeth)
            continue
        if isinstance(teeth, BevelTeeth):
            _bevel(canvas, plan, teeth)
            continue
        if isinstance(teeth, InvoluteTeeth):
            low, high, root, tip = (
                teeth.start,
                teeth.start + teeth.width,
                teeth.root_diameter / 2,
                teeth.tip_diameter / 2,
            )
        else:
            low, high, root = teeth.start, teeth.start + teeth.length, teeth.mesh.worm_root_diameter / 2
            tip = plan.profile.radii_at(_middle(teeth))[1]
            _reference_section(canvas, teeth, tip)
        pitch = pitch_radius(teeth)
        for sign in (1, -1):
            canvas.centre_line((low, sign * pitch), (high, sign * pitch))
            if not plan.is_open(_middle(teeth)):
                canvas.line(((low, sign * root), (high, sign * root)), Layer.THIN)
        if len(every) > 1:
            canvas.note(both_halves(along((low, tip), (high, tip), TOP)), [_numeral(index)])


def _reference_section(canvas: Canvas, worm: WormThread, tip: float) -> None:
    """A dual-lead worm has its nominal thickness in one place only. Its data table says where."""
    if worm.mesh.gradient:
        canvas.centre_line((worm.reference, -tip), (worm.reference, tip))
        canvas.dimension(Length((worm.start, tip), (worm.reference, tip), TOP, Verbatim("(<>)"), near=True))
        anchors = [Anchor((worm.reference, sign * tip), (0.0, sign)) for sign in (1.0, -1.0)]
        canvas.note(anchors, ["reference section"])


def _bevel(canvas: Canvas, plan: ViewPlan, teeth: BevelTeeth) -> None:
    """The pitch cone up to its apex, and the mounting distance, which the data table gives with its limits."""
    apex, (radius, z) = (teeth.apex, 0.0), teeth.point(teeth.cone_distance)
    for sign in (1, -1):
        canvas.line((step((z, sign * radius), towards(apex, (z, sign * radius)), 3 / canvas.scale), apex), Layer.CENTRE)
        if not plan.is_open(_middle(teeth)):
            canvas.line([(z, sign * radius) for radius, z in teeth.zone[::3]], Layer.THIN)
    if teeth.apex > plan.profile.end:
        canvas.line(((plan.profile.end + 4 / canvas.scale, 0), (teeth.apex + 3 / canvas.scale, 0)), Layer.CENTRE)
    back = max((face.radius for face in plan.profile.faces if abs(face.start[0]) < SAME), default=0.0)
    canvas.dimension(Length((0, -back), apex, BOTTOM, Verbatim("(<>)")))


def _wheel(diameters: Diameters, wheel: WheelTeeth) -> None:
    canvas, plan = diameters.canvas, diameters.plan
    name, distance = name_of(wheel, plan.part), wheel.mesh.centre_distance
    throat, pitch = distance - wheel.throat_diameter / 2, distance - pitch_radius(wheel)
    half = math.asin(min(0.95, (wheel.width / 2 + 2 / canvas.scale) / pitch))
    for sign in (1, -1):
        canvas.circle((wheel.middle, sign * distance), pitch, Layer.CENTRE, -sign * math.pi / 2 - half, 2 * half)
    rim = wheel.outside_diameter / 2
    canvas.centre_line((wheel.middle, pitch_radius(wheel) - 2 * wheel.mesh.module), (wheel.middle, rim))
    canvas.centre_line((wheel.middle, 2 * wheel.mesh.module - pitch_radius(wheel)), (wheel.middle, -rim))
    # The general tolerance would use up the clearance at the root of the worm.
    fit = "h9" if wheel.mesh.module < 2 else "h10"
    states = [Size(f"throat of {name}", wheel.throat_diameter)]
    diameters.put(wheel.throat_diameter / 2, [(wheel.middle, wheel.middle)], 1, Surface(fit), states)

    angles = (-math.pi / 2 + share * half for share in (0.3, -0.3, 0.15, -0.15))
    anchors = [Anchor(polar((wheel.middle, distance), throat, each), polar((0, 0), -1, each)) for each in angles]
    canvas.note(both_halves(anchors), [Verbatim(f"R{free_size(throat)}")], [Size(f"throat radius of {name}")])


def data_tables(plan: ViewPlan, language: str, halved: bool = False) -> Iterator[Block]:
    """The gears of a cluster share one table, with a column each. A `halved` table goes on beside itself."""
    every = teeth_of(plan.part)
    if not every:
        return
    columns = [{(name, symbol): value for name, symbol, value in teeth.data or _least_data(teeth)} for teeth in every]
    keys: list[tuple[str, str]] = []
    for column in columns:
        place = 0
        for key in column:
            if key not in keys:
                keys.insert(place, key)
            place = keys.index(key) + 1
    rows: list[tuple[str, ...]] = [
        (name, Verbatim(symbol), *(column.get((name, symbol), Verbatim("–")) for column in columns))
        for name, symbol in keys
    ]
    if not any("Ra" in text.split() for text in (*plan.part.notes, *(cell for row in rows for cell in row))):
        rows.append(
            ("Roughness of the flanks", Verbatim(""), *(Verbatim(f"Ra {_flank_roughness(teeth)}") for teeth in every))
        )
    footnotes = [row[0] for row in rows if set(row[1:]) <= {"", "–"}]
    rows = [row for row in rows if row[0] not in footnotes]
    axis = plan.datums.axis
    if axis:
        rows.append(("Datum axis", Verbatim(""), *[Verbatim(axis)] * len(every)))
    if len(every) > 1:
        rows.insert(0, ("Teeth marked", Verbatim(""), *map(_numeral, range(1, len(every) + 1))))
    title = _TITLES.get(type(every[0]), "Gear data")
    states: list[Statement] = [Size(f"data of {name_of(teeth, plan.part)}") for teeth in every]
    states += [DatumReference(letter) for letter in axis.split("-") if letter]
    symbols = [1]
    if halved:
        half, width = math.ceil(len(rows) / 2), len(rows[0])
        pairs = itertools.zip_longest(rows[:half], rows[half:], fillvalue=("",) * width)
        rows, symbols = [(*left, *right) for left, right in pairs], [1, width + 1]
    yield table(rows, language, title, symbols=symbols, states=states, footnotes=footnotes)


def _flank_roughness(teeth: Teeth) -> float:
    """Ra in µm, as is customary for grades 6 and 7: a worm is ground, and the rest may be cut."""
    return 0.8 if isinstance(teeth, WormThread) else 1.6


def _numeral(index: int) -> Verbatim:
    return Verbatim(f"G{index}")


def _least_data(teeth: Teeth) -> list[DataRow]:
    """For teeth that bring no table of their own."""
    if isinstance(teeth, InvoluteTeeth):
        sizes = [
            ("Normal module", "mn", teeth.module),
            ("Teeth", "z", teeth.teeth),
            ("Profile shift", "x", teeth.shift),
        ]
        angles = [("Pressure angle", "αn", teeth.pressure_angle), ("Helix angle", "β", teeth.helix)]
    elif isinstance(teeth, BevelTeeth):
        sizes = [("Outer module", "met", teeth.module), ("Teeth", "z", teeth.teeth), ("Face width", "b", teeth.width)]
        sizes += [("Mounting distance", "A", teeth.apex)]
        angles = [("Pressure angle", "αn", teeth.pressure_angle), ("Spiral angle", "βm", teeth.spiral)]
        angles += [("Pitch angle", "δ", teeth.pitch_angle), ("Root angle", "δf", teeth.root_angle)]
    else:
        mesh = teeth.mesh
        sizes = [("Axial module", "mx", mesh.module), ("Starts", "z1", mesh.starts), ("Teeth", "z2", mesh.wheel_teeth)]
        angles = [
            ("Pressure angle", "αn", mesh.normal_pressure_angle),
            ("Lead angle", "γ", mesh.hand * mesh.lead_angle),
        ]
    rows: list[DataRow] = [(name, symbol, Verbatim(number(value, 4))) for name, symbol, value in sizes]
    return rows + [(name, symbol, Verbatim(degrees(value, seconds=True))) for name, symbol, value in angles]
