"""What the sheets must say of stepped bores."""

import itertools
import math
from dataclasses import replace

from generators.drafting.built.demands import Callout, Diameter
from generators.drafting.built.faces import ON, Band, Flat
from generators.drafting.built.findings import Findings
from generators.drafting.built.landmarks import Landmark, Role
from generators.drafting.notation import blend_text, number, size_text
from generators.language import Verbatim, phrase
from generators.parts.built import Bore
from generators.parts.outline import Chamfer, Edge
from generators.parts.surfaces import Surface
from generators.parts.turned import Corner, Groove


def survey_bore(found: Findings, bore: Bore) -> None:
    tool = bore.tool()
    corners = tool.grooved_corners()
    u, v = (Surface(limits=(each, -each) if each else None) for each in bore.limits)
    called_out = [at for each in bore.grooves for at in _walls(each) if at not in _placed_walls(found, bore, each)]
    for (index, is_blend), edges in itertools.groupby(tool.edges(), lambda edge: (edge.corner, edge.is_blend)):
        corner, following = corners[index], corners[(index + 1) % len(corners)]
        band = _band(bore, next(edges))
        if not band.radius:
            continue
        if is_blend:
            if corner.blend and band.remains(found.body):
                _call_out(found, bore, band, blend_text(corner.blend))
        elif corner.z == following.z:
            if not any(abs(at - corner.z) < ON for at in called_out):
                _shoulder(found, bore, band, corner.surface)
        elif band.remains(found.body):
            found.cylinders.append(band)
            found.add_axis(bore.name, band, Role.AXIS, (u, v))
            _wall(found, bore, band, corner, following)


def _wall(found: Findings, bore: Bore, band: Band, corner: Corner, following: Corner) -> None:
    groove = next((each for each in bore.grooves if (each.diameter, each.start) == (corner.diameter, corner.z)), None)
    length = following.z - corner.z
    if groove:
        figure = size_text(groove.diameter, groove.surface, "Ø").replace("<>", number(groove.diameter))
        lines = [phrase("groove {size}", size=Verbatim(figure))]
        if len(_placed_walls(found, bore, groove)) < 2:
            lines.append(phrase("{width:g} wide", width=groove.width))
        _call_out(found, bore, band, *lines)
    elif abs(abs(corner.diameter - following.diameter) / 2 - length) < ON:
        _call_out(found, bore, band, blend_text(Chamfer(length)))
    elif corner.diameter != following.diameter:
        text = phrase("taper Ø{start:g} to Ø{end:g}", start=corner.diameter, end=following.diameter)
        _call_out(found, bore, band, text)
        found.finishes.append((bore.name, band, corner.surface))
    elif not _goes_on(found, band, corner.surface, max((each.width for each in bore.grooves), default=0)):
        size = found.size(bore.name, "diameter", corner.diameter)
        found.demands.append(Diameter(size, band, corner.surface, in_section=True))


def _goes_on(found: Findings, band: Band, surface: Surface, gap: float) -> bool:
    """Whether a wall only carries on one that has its size already, past a groove or from another bore."""
    for index, other in enumerate(found.demands):
        if not isinstance(other, Diameter) or not other.in_section or other.band.axis is not band.axis:
            continue
        same = math.dist((*other.band.centre, other.band.radius), (*band.centre, band.radius)) < ON
        (top, bottom), (its_top, its_bottom) = ((each.start[1], each.end[1]) for each in (band, other.band))
        if same and other.surface == surface and max(bottom, its_bottom) - min(top, its_top) < gap + ON:
            ends = (band.radius, max(top, its_top)), (band.radius, min(bottom, its_bottom))
            found.demands[index] = replace(other, band=replace(band, start=ends[0], end=ends[1]))
            return True
    return False


def _shoulder(found: Findings, bore: Bore, band: Band, surface: Surface) -> None:
    (u, v), radius, level = bore.centre, band.radius, band.start[1]
    corners = bore.axis.point(u - radius, v - radius, level), bore.axis.point(u + radius, v + radius, level)
    face = Flat(bore.axis.direction * band.normal[1], corners[0], corners)
    if face.remains(found.body):
        line = bore.axis, (round(u, 4), round(v, 4))
        found.landmarks.append(Landmark(bore.axis, level, face, Role.SHOULDER, bore.name, surface, line=line))
        found.finishes.append((bore.name, face, surface))


def _call_out(found: Findings, bore: Bore, band: Band, *lines: str) -> None:
    found.demands.append(Callout(found.size(bore.name, str(lines[0])), (band,), lines))


def _walls(groove: Groove) -> tuple[float, float]:
    return groove.start, groove.start + groove.width


def _placed_walls(found: Findings, bore: Bore, groove: Groove) -> list[float]:
    """A groove is placed by the walls that end a length with limits, or else by its first wall."""
    return [at for at in _walls(groove) if found.ends_a_length(bore.axis, at)] or [groove.start]


def _band(bore: Bore, edge: Edge) -> Band:
    chord = (edge.start[0] + edge.end[0]) / 2, (edge.start[1] + edge.end[1]) / 2
    return Band(bore.axis, bore.centre, edge.end, edge.start, math.dist(chord, edge.middle or chord))
