"""Whether each space that holds oil or pressure is closed, and by parts that are rated for it."""

from collections.abc import Iterator

import numpy as np

from generators.parts.claims import Claims
from generators.parts.oilways import ClosedSpace
from generators.solids.clash import TOUCH
from generators.solids.skins import OUTSIDE, box_of, boxes_meet, place_text
from generators.solids.voids import IN_METAL, LABYRINTH, Voids

SMALLEST_POCKET = 5.0  # mm³


def leak_faults(space: ClosedSpace, claims: Claims, voids: Voids) -> Iterator[str]:
    cavities = [voids.cavity_at(point) for point in space.inside]
    for point, cavity in zip(space.inside, cavities, strict=True):
        if cavity == IN_METAL:
            yield f"its point {place_text(point)} lies in a part"
        elif cavity != cavities[0] != IN_METAL:
            yield f"no passage joins {place_text(space.inside[0])} and {place_text(point)}"
    if OUTSIDE in cavities:
        for place, parts in voids.openings(space.inside[cavities.index(OUTSIDE)]):
            yield f"open to the outside near {place_text(place)}" + (f", at {', '.join(parts)}" if parts else "")
    elif cavities[0] != IN_METAL:
        if space.pressure:
            others = (each for each in claims.spaces if each is not space and each.pressure < space.pressure)
            joined = (each.name for each in others if voids.cavity_at(each.inside[0]) == cavities[0])
            if name := next(joined, None):
                yield f"its pressure escapes into the space {name}"
                return
        yield from _joint_faults(space, cavities[0], claims, voids)


def _joint_faults(space: ClosedSpace, cavity: int, claims: Claims, voids: Voids) -> Iterator[str]:
    """Where two parts that both reach out of a space meet on its wall, something must seal the joint between them.

    Oil at rest must get to the outside to be lost. Pressure is lost into any other pocket.
    """
    ratings = claims.rated_pressures
    beyond = [OUTSIDE]
    if space.pressure:
        beyond += [int(each) for each in np.flatnonzero(voids.skin.volumes < -SMALLEST_POCKET) if each != cavity]
    reaching_out = voids.parts_on(beyond)
    closures = {name for name in voids.parts_on([cavity]) if name in ratings}
    for pair, place in voids.seams(cavity).items():
        if not reaching_out.issuperset(pair) or any(name in (*ratings, *space.sealant, LABYRINTH) for name in pair):
            continue
        if not space.pressure and any(name in claims.bearings for name in pair):
            continue
        between = [name for name in ratings if all(_touch(voids, name, other) for other in pair)]
        if between:
            closures.add(max(between, key=ratings.__getitem__))
        else:
            yield f"nothing seals the joint of {pair[0]} and {pair[1]} near {place_text(place)}"
    for name in sorted(closures):
        if ratings[name] < space.pressure:
            yield f"{name} is rated for {ratings[name]:g} MPa, and must hold {space.pressure:g} MPa"


def _touch(voids: Voids, first: str, second: str) -> bool:
    a, b = voids.bodies[first], voids.bodies[second]
    return boxes_meet(box_of(a), box_of(b), TOUCH) and (not (a ^ b).is_empty() or a.min_gap(b, TOUCH) < 0.999 * TOUCH)
