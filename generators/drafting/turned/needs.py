"""Every size, position and call-out that defines a turned part, listed from its features alone."""

from collections import Counter
from collections.abc import Iterator

from generators.drafting.ledger import PLACES, Need, Size, Station
from generators.drafting.notation import limits_text
from generators.drafting.turned.cuts import Drilling, Milling
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.profile import Profile, TurnedGroove
from generators.parts.built import Cylinder
from generators.parts.part import Feature, Part
from generators.parts.slots import CentreHoles, Keyway, Spline, TSlots
from generators.parts.space import Axis
from generators.parts.surfaces import Surface
from generators.parts.teeth import InvoluteTeeth, Teeth, WheelTeeth, WormThread
from generators.parts.tracks import LoopGroove, Sector

AXIAL = "position along the axis"


def name_of(feature: Feature, part: Part) -> str:
    index = next(index for index, each in enumerate(part.features, 1) if each is feature)
    return f"{type(feature).__name__} ({index})"


def chain_limits(part: Part) -> dict[tuple[float, float], tuple[float, float]]:
    """The upper and lower deviation of each length that is in a tolerance chain, by its two ends.

    Where several chains run through one length, it must satisfy them all.
    """
    found: dict[tuple[float, float], tuple[float, float]] = {}
    for length in (each for each in part.lengths if each.axis is Axis.Z):
        start, end = sorted((round(length.start, PLACES), round(length.end, PLACES)))
        upper, lower = found.get((start, end), (length.upper, length.lower))
        found[start, end] = min(upper, length.upper), max(lower, length.lower)
    return found


def chain_length(start: float, end: float, limits: tuple[float, float]) -> Size:
    low, high = sorted((round(start, PLACES) + 0.0, round(end, PLACES) + 0.0))
    return Size(f"chain length from {low:g} to {high:g} ({limits_text(*limits)})")


def second_width(z: float) -> Size:
    return Size(f"width of the second groove at {round(z, PLACES):g}")


def needs_of(plan: ViewPlan) -> Iterator[Need]:
    part, profile = plan.part, plan.profile
    yield from (chain_length(*ends, limits) for ends, limits in chain_limits(part).items())
    yield from (Size(f"chain length along {each.axis.name}") for each in part.lengths if each.axis is not Axis.Z)
    yield from (Station(AXIAL, z) for z in profile.levels)
    yield from (Size(f"angle of {side.name}") for side in profile.slopes)
    for side in profile.sides:
        yield from marks_of(side.name, plan.datums.as_drawn(side))
    yield from (Size(side.name, 2 * side.radius) for side in profile.cylinders if not side.surface.thread)
    yield from (Size(f"thread on {side.name}") for side in profile.cylinders if side.surface.thread)
    yield from (Size(f"cone end at {z:g}", 2 * radius) for (z, radius), _ in profile.cone_ends)
    yield from (Size(f"gauge of {side.name}", 2 * radius) for side, (_, radius) in profile.gauges.items())
    yield from (Size(each.name) for each in profile.blends)
    spans = Counter(tuple(round(z, PLACES) for z in groove.span) for groove in profile.grooves if not groove.flank)
    yield from (second_width(start) for (start, _), count in spans.items() if count > 1)
    for groove in profile.grooves:
        yield from _groove(groove)
    for drilling in plan.drillings:
        yield from _drilling(drilling)
    for milling in plan.millings:
        yield from _milling(milling)
    for feature in part.features:
        yield from _feature(feature, name_of(feature, part), profile)


def marks_of(name: str, surface: Surface) -> list[Size]:
    """The symbols that a surface carries."""
    marks = {
        "roughness": surface.roughness or not surface.machined,
        "datum": surface.datum,
        "note": surface.note,
        **{f"tolerance {index}": True for index in range(len(surface.tolerances))},
    }
    return [Size(f"{what} of {name}") for what, wanted in marks.items() if wanted]


def _groove(groove: TurnedGroove) -> Iterator[Need]:
    yield Size(f"diameter of {groove.name}", 2 * groove.floor)
    yield from marks_of(groove.name, groove.surface)
    if groove.flank:
        yield from (Station(AXIAL, groove.middle), Size(f"width of {groove.name}", groove.width))
        yield Size(f"angle of {groove.name}")
        yield from marks_of(f"flanks of {groove.name}", groove.walls)
    else:
        yield from (Station(AXIAL, groove.start), Station(AXIAL, groove.end))


def _drilling(drilling: Drilling) -> Iterator[Need]:
    yield Size(drilling.name)
    if drilling.circle:
        yield Size(f"pitch circle of {drilling.name}", 2 * drilling.circle)
    if drilling.circle or not drilling.axial:
        yield Size(f"angles of {drilling.name}")
    if not drilling.axial:
        yield Station(AXIAL, drilling.span[0])
    for index, (way, point) in enumerate(drilling.offsets):
        yield Size(f"offset {index} of {drilling.name}", abs(way.dot(point)))


def _milling(milling: Milling) -> Iterator[Need]:
    yield from (Size(milling.name), Size(f"angles of {milling.name}"))
    yield from (Station(AXIAL, level.distance) for level in milling.along)
    for index, (level, mirror) in enumerate(milling.across):
        yield Size(f"size {index} of {milling.name}", abs(level.distance) * (2 if mirror else 1))
    if isinstance(milling.solids[0], Cylinder):
        yield Size(f"diameter of {milling.name}", milling.solids[0].diameter)


def _feature(feature: Feature, name: str, profile: Profile) -> Iterator[Need]:
    if isinstance(feature, WormThread):
        yield from (Station(AXIAL, feature.start), Station(AXIAL, feature.start + feature.length))
    if isinstance(feature, Keyway | Spline):
        yield from (Station(AXIAL, z) for z in profile.span_of(feature))
        yield Size(f"width of {name}", feature.width)
    if isinstance(feature, Keyway | TSlots):
        yield Size(f"angles of {name}")
    if isinstance(feature, Teeth):
        yield Size(f"data of {name}")
    match feature:
        case Keyway():
            yield Size(f"depth of {name}", feature.seat + (feature.depth if feature.in_hub else -feature.depth))
        case Spline():
            yield from (Size(name), Size(f"root of {name}", feature.major if feature.in_hub else feature.minor))
        case TSlots():
            yield from (Size(name), Size(f"inner end of {name}"))
            for size in ("throat", "recess_width", "recess_depth", "depth"):
                yield Size(f"{size} of {name}", getattr(feature, size))
        case Sector():
            yield from (Size(name), *(Size(f"easing {index} of {name}") for index in range(len(feature.easings))))
            if feature.flat:
                yield Size(f"flat of {name}", feature.flat[1])
        case LoopGroove():
            yield from (Size(name), Size(f"angles of {name}"))
        case CentreHoles():
            yield Size(name)
        case InvoluteTeeth():
            yield from (Station(AXIAL, feature.start), Station(AXIAL, feature.start + feature.width))
        case WheelTeeth():
            yield from (Station(AXIAL, feature.middle), Size(f"throat of {name}", feature.throat_diameter))
            yield Size(f"throat radius of {name}")
