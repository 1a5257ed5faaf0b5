"""Which view gives each item its balloon. An item that no view shows is brought to light."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from generators.drafting.assembly.balloons import PLAINLY_SEEN, landing_places
from generators.drafting.assembly.broken_out import OpenedView, Opening, possible_openings
from generators.drafting.assembly.views import AssemblyView, project_local_section, project_opening
from generators.drafting.layout import SCALES
from generators.parts.assembly import Assembly, Instance
from generators.parts.part import Part, SectionStyle
from generators.solids.projection.body import body_of
from generators.solids.projection.facets import Array
from generators.solids.projection.scene import Picture

SMALLEST_LOCAL = 30.0  # on the paper
_INSTANCES_TRIED = 8
_OPENINGS_TRIED = 3
_LEAST_ON_CUT_FACES = 0.25  # of the area of an opening in a section
_SLIVER = 0.08  # of that area
_LARGEST_OPENING = 0.12  # of the area of its view
# What speaks against an opening. A small part that it covers counts 1.
_COST_OF_LARGE_PART = 0.15
_COST_OF_FASTENER = 1.5  # more, since half of one would be left beside the opening
_COST_OF_PARALLEL_PLANE = 0.8  # in a section, where it can be mistaken for the main plane
_COST_OF_HALVED_SCALE = 0.9
_WORST_COST = 3.5


@dataclass(eq=False)
class ShownView:
    """A view with its broken-out sections. `places` are where a leader may end on each part, and how well."""

    view: AssemblyView
    scale: float
    drawn: OpenedView
    places: dict[str, tuple[float, Array]]

    def shows(self, part: str) -> bool:
        return part in self.places and self.places[part][0] >= PLAINLY_SEEN


def show_every_item(assembly: Assembly, scales: dict[AssemblyView, float], main_scale: float) -> list[ShownView]:
    """The given views, broken out where that shows a hidden item, and a local section for each that is left."""
    shown = []
    for view, scale in scales.items():
        drawn = view.projected
        if not isinstance(drawn, OpenedView):
            drawn = OpenedView(drawn.pictures, drawn.path)
        shown.append(ShownView(view, scale, drawn, landing_places(drawn, assembly.instances, scale)))
    for part in sorted(assembly.parts, key=lambda part: -_size(part)):
        if not any(each.shows(part.id) for each in shown) and not _break_out(assembly, part, shown, main_scale):
            instance = next(each for each in assembly.instances if each.part.id == part.id)
            least = max(SMALLEST_LOCAL / _size(part), main_scale)
            scale = min((each for each in SCALES if least <= each <= 2), default=max(main_scale, 2.0))
            view, drawn = project_local_section(assembly, instance, scale)
            shown.append(ShownView(view, scale, drawn, landing_places(drawn, assembly.instances, scale)))
    return shown


def share_out_items(assembly: Assembly, shown: Sequence[ShownView]) -> dict[ShownView, dict[str, Array]]:
    """Each item goes to the view that shows it best, with the points at which its leader may end."""
    dots: dict[ShownView, dict[str, Array]] = {each: {} for each in shown}

    def merit(each: ShownView, name: str) -> tuple[bool, bool, float]:
        subject = each.view.subject
        is_subject = subject is not None and subject.part.id == name
        return is_subject, subject is None and each.shows(name), each.places[name][0] - 0.004 * len(dots[each])

    for part in assembly.parts:
        if showing := [each for each in shown if part.id in each.places]:
            best = max(showing, key=functools.partial(merit, name=part.id))
            dots[best][part.id] = best.places[part.id][1]
    return dots


def _break_out(assembly: Assembly, part: Part, shown: list[ShownView], main_scale: float) -> bool:
    """Open one of the views on the part, unless that would take another item out of sight."""
    instances = assembly.instances
    own = [each for each in instances if each.part.id == part.id]
    offers = [
        (_cost(opening, each, instances) + _COST_OF_HALVED_SCALE * np.log2(main_scale / each.scale), opening, each)
        for each in shown
        if not (each.view.subject or each.view.definition.extent)
        for instance in own[:: len(own) // _INSTANCES_TRIED + 1]
        for opening in possible_openings(each.drawn, instance, instances, each.scale)
    ]
    for cost, opening, target in sorted(offers, key=lambda offer: round(offer[0], 3))[:_OPENINGS_TRIED]:
        if cost > _WORST_COST:
            break
        picture = project_opening(assembly, opening)
        if target.drawn.camera.cuts and not _goes_on(target.drawn, picture, opening):
            continue
        drawn = target.drawn.opened(opening, picture)
        places = _places_after(target, drawn, opening, instances)
        trial = ShownView(target.view, target.scale, drawn, places)
        others = [each for each in shown if each is not target]
        lost = (name for name in target.places if target.shows(name) and not trial.shows(name))
        if trial.shows(part.id) and all(any(each.shows(name) for each in others) for name in lost):
            shown[shown.index(target)] = trial
            return True
    return False


def _goes_on(view: OpenedView, picture: Picture, opening: Opening) -> bool:
    """Whether the parts that the section cuts at that place are cut in the opening too."""
    faces = ((index, face) for each in view.pictures for index, face in each.faces.items())
    under = [index for index, face in faces if (face & opening.region).area > _SLIVER * opening.region.area]
    return bool(under) and all(index in picture.faces for index in under)


def _places_after(
    before: ShownView, drawn: OpenedView, opening: Opening, instances: Sequence[Instance]
) -> dict[str, tuple[float, Array]]:
    places = landing_places(OpenedView(drawn.pictures[-1:], drawn.path, openings=(opening,)), instances, before.scale)
    for name, (score, points) in before.places.items():
        kept = points[~shapely.contains_xy(opening.region, *points.T)]
        if len(kept) and (score >= PLAINLY_SEEN or name not in places):
            places[name] = score, kept
    return places


def _cost(opening: Opening, shown: ShownView, instances: Sequence[Instance]) -> float:
    view, region = shown.drawn, opening.region
    box = view.extent
    if region.area > _LARGEST_OPENING * box.width * box.height:
        return np.inf
    if any(region.intersects(each.region) for each in view.openings):
        return np.inf
    left, bottom, right, top = region.bounds
    near = (view.lines.max(axis=1) > (left, bottom)).all(axis=1) & (view.lines.min(axis=1) < (right, top)).all(axis=1)
    owners = np.concatenate([picture.owners for picture in view.pictures])[near]
    covered = [instances[index].part for index in np.unique(owners).tolist()]
    reach = 2 * max(right - left, top - bottom)
    small = [part for part in covered if _size(part) < reach]
    cost = len(small) + _COST_OF_LARGE_PART * (len(covered) - len(small))
    cost += _COST_OF_FASTENER * sum(part.section_style is SectionStyle.UNCUT for part in small)
    if opening.revolved:
        return cost / 2  # what is round comes back in the same place
    camera, plane = view.camera, opening.camera.origin
    if camera.cuts:
        # It must go on from what is cut there already, or it would hang in the air.
        faces = [
            face
            for index, face in view.pictures[0].faces.items()
            if instances[index].part.section_style is SectionStyle.HATCHED
        ]
        if shapely.area(shapely.intersection(faces, region)).sum() < _LEAST_ON_CUT_FACES * region.area:
            return np.inf
        depth = camera.depth(plane)
        return cost + _COST_OF_PARALLEL_PLANE + (depth < 0) + abs(depth) / max(box.width, box.height)
    # From outside only a part that lies close under the surface can be broken out.
    x, y = region.centroid.coords[0]
    in_front = camera.unseen(np.array([[x, y, reach - camera.depth(plane)]]))
    return cost if view.pictures[0].sees(in_front)[0] else np.inf


def _size(part: Part) -> float:
    return float(np.ptp(body_of(part).corners, axis=0).max())
