"""What a design says about how its assembly goes together and holds its oil, in a form that solids can be held to.

It is written to results.json, so that a package can be verified from its files alone.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from generators.parts.assembly import Assembly, Instance
from generators.parts.bought.closure import Closure, Service, serves
from generators.parts.built import Prism
from generators.parts.fitting import AssemblyStep, ToolRoom
from generators.parts.oilways import ClosedSpace, Source, Supply
from generators.parts.part import Part, SectionStyle
from generators.parts.wetting import Band, is_bearing, is_round, rolling_elements, wetted_band
from generators.standards.materials import SPRING_STEEL

KEY_REACH = 4.0  # the short leg of a hexagon key, over its width across corners


@dataclass(frozen=True)
class Claims:
    """Everything but `order` is by instance.

    `key_rooms` are for the screws and plugs with a hexagon socket whose step names no tool. `soft` parts are never in
    the way. `sprung` ones bend to go in, and then stand firm. `bearings` gives the rolling elements, between which oil
    can pass, and `rims` the teeth or rim of each other part that has a supply. `rated_pressures` are those of the seals
    and plugs, and `breathers` are the closures that let air through.
    """

    order: tuple[AssemblyStep, ...] = ()
    key_rooms: tuple[ToolRoom, ...] = ()
    soft: tuple[str, ...] = ()
    sprung: tuple[str, ...] = ()
    spaces: tuple[ClosedSpace, ...] = ()
    supplies: tuple[Supply, ...] = ()
    bearings: Mapping[str, Band] = field(default_factory=dict)
    rims: Mapping[str, Band] = field(default_factory=dict)
    rated_pressures: Mapping[str, float] = field(default_factory=dict)
    breathers: tuple[str, ...] = ()


def claims_of(assembly: Assembly) -> Claims:
    instances = assembly.instances
    claims = Claims(spaces=assembly.spaces, supplies=assembly.supplies)
    if assembly.order:
        soft = tuple(each.name for each in instances if _is_soft(each.part))
        sprung = tuple(each.name for each in instances if _is_sprung(each.part))
        with_tools = {tool.instance for step in assembly.order for tool in step.tools}
        rooms = tuple(room for each in instances if each.name not in with_tools and (room := _key_room(each)))
        claims = replace(claims, order=assembly.order, key_rooms=rooms, soft=soft, sprung=sprung)
    if not assembly.spaces and not any(each.route for each in assembly.supplies):
        return claims
    supplied = {each.instance for each in assembly.supplies if each.source is not Source.HAND}
    others = [each for each in instances if each.name in supplied and not is_bearing(each.part)]
    return replace(
        claims,
        bearings={each.name: rolling_elements(each) for each in instances if is_bearing(each.part)},
        rims={each.name: wetted_band(each) for each in others if is_round(each.part)},
        rated_pressures={each.name: each.part.rated_pressure for each in instances if isinstance(each.part, Closure)},
        breathers=tuple(each.name for each in instances if serves(each.part, Service.VENT)),
    )


def _key_room(instance: Instance) -> ToolRoom | None:
    """A bought part's hexagon socket is a cut of six sides, whose mouth looks along −z."""
    for feature in () if instance.part.made else instance.part.features:
        if isinstance(feature, Prism) and feature.cut and len(feature.vertices) == 6:
            across_corners = 2 * math.hypot(feature.vertices[0].u, feature.vertices[0].v)
            mouth = instance.frame.advanced(feature.start).flipped()
            return ToolRoom(instance.name, mouth.origin, mouth.z, across_corners, KEY_REACH * across_corners)
    return None


def _is_soft(part: Part) -> bool:
    """Seals, belts and coil springs."""
    coiled = part.material == SPRING_STEEL and part.section_style is SectionStyle.ENVELOPE
    return coiled or part.section_style is SectionStyle.RUBBER


def _is_sprung(part: Part) -> bool:
    """Circlips. A lock washer slides on like any ring."""
    return not part.made and not _is_soft(part) and part.material == SPRING_STEEL
