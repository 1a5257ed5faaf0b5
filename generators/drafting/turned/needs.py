"""Every size, position and call-out that defines a turned part, listed from its features alone."""

from collections.abc import Iterator

from generators.drafting.ledger import Need, Size, Station
from generators.drafting.turned.cuts import Drilling, Milling, drillings, millings
from generators.drafting.turned.profile import Notch, Profile
from generators.parts.built import Cylinder
from generators.parts.part import Feature, Part
from generators.parts.slots import CentreHoles, Keyway, Spline, TSlots
from generators.parts.surfaces import Surface
from generators.parts.teeth import InvoluteTeeth, Teeth, WheelTeeth, WormThread
from generators.parts.tracks import LoopGroove, Sector

AXIAL = "position along the axis"


def name_of(feature: Feature, part: Part) -> str:
    index = next(index for index, each in enumerate(part.features, 1) if each is feature)
    return f"{type(feature).__name__} ({index})"


def needs_of(part: Part, profile: Profile) -> Iterator[Need]:
    yield from (Station(AXIAL, z) for z in profile.levels)
    yield from (Size(f"angle of {side.name}") for side in profile.slopes)
    for side in profile.sides:
        yield from marks_of(side.name, side.surface)
    yield from (Size(side.name, 2 * side.radius) for side in profile.cylinders if not side.surface.thread)
    yield from (Size(f"thread on {side.name}") for side in profile.cylinders if side.surface.thread)
    yield from (Size(f"cone end at {z:g}", 2 * radius) for (z, radius), _ in profile.cone_ends)
    yield from (Size(each.name) for each in profile.breaks)
    for notch in profile.notches:
        yield from _notch(notch)
    for drilling in drillings(part):
        yield from _drilling(drilling)
    for milling in millings(part):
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


def _notch(notch: Notch) -> Iterator[Need]:
    yield Size(f"diameter of {notch.name}", 2 * notch.floor)
    yield from marks_of(notch.name, notch.surface)
    if notch.flank:
        yield from (Station(AXIAL, notch.middle), Size(f"width of {notch.name}", notch.width))
        yield Size(f"angle of {notch.name}")
        yield from marks_of(f"flanks of {notch.name}", notch.walls)
    else:
        yield from (Station(AXIAL, notch.start), Station(AXIAL, notch.end))


def _drilling(drilling: Drilling) -> Iterator[Need]:
    yield Size(drilling.name)
    if drilling.circle:
        yield Size("pitch circle", 2 * drilling.circle)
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
            yield from (Size(name), Size(f"inner end of {name}", 2 * feature.inner))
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
