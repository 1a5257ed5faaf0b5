"""A bearing's bore in its housing, and the shoulders, circlips and covers that stop its outer ring."""

from dataclasses import KW_ONLY, dataclass

from generators.parts.bought.retainers import Circlip
from generators.parts.built import Bore
from generators.parts.outline import Fillet
from generators.parts.space import Axis, Z
from generators.parts.surfaces import PLAIN, Surface, bearing_bore, locating_shoulder
from generators.parts.turned import Groove, Step
from generators.standards.widths import circlip_deviations
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.chains.links import Link
from generators.subassemblies.components import Component, Span
from generators.subassemblies.covers import Cover
from generators.subassemblies.shaft_line.line import SeatedBearing
from generators.subassemblies.shaft_line.stations import RING_PLAY


@dataclass(frozen=True)
class Shoulder:
    """A step in the bore, which stands `gap` clear of the ring. Its bore is the catalogue's unless it is given."""

    gap: float = 0.0
    bore: float = 0.0


@dataclass(frozen=True)
class BoreCirclip:
    """A circlip in the bore, against the ring."""


Stop = Shoulder | BoreCirclip | Cover


@dataclass(frozen=True)
class BearingBore:
    """A bearing's bore through a `wall` of its `housing`, with what stops the ring on its `low` and `high` side.

    A ring that is stopped on both sides is left `play`. The bore is the `datum` of that letter, or is coaxial with
    `datums`, or has a `surface` of its own. `limits` are those of its position. A turned housing is `bored` already:
    its steps and grooves come from `steps` and `grooves`.
    """

    housing: Component
    wall: Span
    _: KW_ONLY
    low: Stop | None = None
    high: Stop | None = None
    name: str = "Bearing bore"
    fit: str = "H7"
    datum: str = ""
    datums: str = ""
    surface: Surface | None = None
    limits: tuple[float | None, float | None] = (None, None)
    play: tuple[float, float] = RING_PLAY
    bored: bool = False

    def stop(self, side: int) -> Stop | None:
        return self.high if side > 0 else self.low


@dataclass(frozen=True)
class FittedStop:
    """`links` lead from the `housing` at `level` to the face that the ring meets, which lies at `face`."""

    housing: Component
    level: float
    face: float
    links: list[Link]
    components: list[Component]


def bore_steps(
    seated: SeatedBearing, wall: Span, low: Stop | None, high: Stop | None, surface: Surface, axis: str = ""
) -> list[Step]:
    """From the low face of the wall to its high one. `axis` names the datums to which its shoulders run true."""
    bearing = seated.bearing
    square = locating_shoulder(axis, bearing.outside) if axis else PLAIN
    start = seated.start - low.gap if isinstance(low, Shoulder) else wall[0]
    end = seated.end + high.gap if isinstance(high, Shoulder) else wall[1]
    fillet = Fillet(bearing.fillet)
    steps = [
        Step(
            bearing.outside,
            end - start,
            surface,
            start=fillet if isinstance(low, Shoulder) else None,
            end=fillet if isinstance(high, Shoulder) else None,
            face=square if isinstance(low, Shoulder) else PLAIN,
        )
    ]
    if isinstance(low, Shoulder):
        steps.insert(0, Step(low.bore or bearing.housing_shoulder, start - wall[0]))
    if isinstance(high, Shoulder):
        steps.append(Step(high.bore or bearing.housing_shoulder, wall[1] - end, face=square))
    return steps


def bore_grooves(seated: SeatedBearing, low: Stop | None, high: Stop | None) -> list[Groove]:
    circlip = Circlip(seated.bearing.outside, in_bore=True)
    stops = (low, -1), (high, 1)
    return [circlip.groove(seated.face(side), side) for stop, side in stops if isinstance(stop, BoreCirclip)]


def cut_bore(builder: AssemblyBuilder, seated: SeatedBearing, bore: BearingBore) -> None:
    surface = bore.surface or bearing_bore(seated.bearing.outside, bore.fit, datum=bore.datum, datums=bore.datums)
    steps = bore_steps(seated, bore.wall, bore.low, bore.high, surface, bore.datum or bore.datums)
    grooves = bore_grooves(seated, bore.low, bore.high)
    feature = Bore(
        bore.name,
        axis=Axis.Z,
        centre=(0, 0),
        start=bore.wall[0],
        steps=tuple(steps),
        grooves=tuple(grooves),
        limits=bore.limits,
    )
    builder.machine(bore.housing, feature)


def fit_stop(builder: AssemblyBuilder, seated: SeatedBearing, bore: BearingBore, side: int) -> FittedStop | None:
    stop, ring_face = bore.stop(side), seated.face(side)
    match stop:
        case Shoulder():
            level = ring_face + side * stop.gap
            return FittedStop(bore.housing, level, level, [], [])
        case BoreCirclip():
            circlip = Circlip(seated.bearing.outside, in_bore=True)
            size = circlip.size
            ring = builder.place(circlip.part, circlip.frame(HERE, ring_face, side), way_out=Z * side)
            back = ring_face + side * size.thickness
            link = builder.link(ring, back, ring_face, circlip_deviations(size.thickness))
            return FittedStop(bore.housing, round(ring_face + side * size.groove_width, 9), ring_face, [link], [ring])
        case Cover():
            level = bore.wall[side > 0]
            cover = stop.mount(builder, bore.housing, level, side)
            return FittedStop(bore.housing, level, level - side * stop.reach, cover.links, cover.components)
    return None
