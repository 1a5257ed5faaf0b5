"""Each chain on the calculation sheet: a sketch, a table of its links, and its check."""

import itertools
import math
from collections.abc import Mapping

from generators.calc.figures import Diagram, Label, Pen, Stroke, Table
from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, advise
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase, subject
from generators.parts.chains import Chain, ChainLink
from generators.parts.part import Part
from generators.subassemblies.chains.solving import ClosedChains

SKETCH_WIDTH = 120.0  # on the paper, as are the next three
ROW = 4.5
LETTERS = 2.5
NEAREST_FACES = 6.0
COLUMNS = "Link", "Part", "Size, mm", "Least, mm", "Greatest, mm", "Held by"


def report_chains(closed: ClosedChains, sheet: Sheet) -> None:
    if not closed.chains:
        return
    sheet.section("Tolerance chains")
    sheet.note(
        "Each chain is taken in its worst case. Links that point right open the gap, and a negative gap is a preload. "
        "The check sets how far the gap can stray from the middle of its range against what is allowed, with the "
        "range of a fitted link. Bought links have the tolerances of ISO 492, DIN 471 and DIN 472."
    )
    for stack, chain in zip(closed.stacks, closed.chains, strict=True):
        part, quantity = chain.id.split(".")
        title = phrase("Chain for {part}: {quantity}", part=subject(part), quantity=subject(quantity))
        sheet.show(_sketch(title, chain, closed.parts))
        sheet.show(_table(chain, closed.parts))
        stray, allowed = stray_and_allowed(chain)
        remedies = (*stack.remedies, _remedy(chain, closed.parts))
        sheet.check(chain.id, stray, "<=", allowed, "mm", remedies, CheckKind.TOLERANCE)


def stray_and_allowed(chain: Chain) -> tuple[float, float]:
    """How far the gap can lie from the middle of its range before fitting, and how far it may."""
    least, most = chain.required
    off_centre = abs(mean_gap(chain) - (least + most) / 2)
    stray = off_centre + sum(_half_tolerance(link) for link in chain.links if not link.fitted)
    allowed = (most - least) / 2 + sum(_half_tolerance(link) for link in chain.links if link.fitted)
    return round(stray, 6), round(allowed, 6)


def mean_gap(chain: Chain) -> float:
    return sum(link.sign * sum(link.limits) / 2 for link in chain.links)


def probable_stray(chain: Chain) -> float:
    """The root of the sum of squares of the half tolerances: how far the gap strays in all but 0.27 % of machines."""
    return math.hypot(*(_half_tolerance(link) for link in chain.links if not link.fitted))


def _half_tolerance(link: ChainLink) -> float:
    return (link.limits[1] - link.limits[0]) / 2


def _part_of(link: ChainLink, parts: Mapping[str, Part]) -> Part:
    return parts[link.instance.rpartition(":")[0]]


def _remedy(chain: Chain, parts: Mapping[str, Part]) -> Remedy:
    fitted = [link for link in chain.links if link.fitted]
    made = [link for link in chain.links if _part_of(link, parts).made]
    link = max(fitted or made or chain.links, key=_half_tolerance)
    name, size = Verbatim(_part_of(link, parts).id), round(abs(link.end - link.start), 3)
    if fitted:
        return advise(phrase("Give the length {size:g} of {part} more adjustment.", size=size, part=name))
    return advise(phrase("Tighten the length {size:g} of {part}, or make it adjustable.", size=size, part=name))


def _table(chain: Chain, parts: Mapping[str, Part]) -> Table:
    rows: list[tuple[str | float, ...]] = []
    for number, link in enumerate(chain.links, 1):
        part = _part_of(link, parts)
        kind = "Fitted on assembly" if link.fitted else "Made to limits" if part.made else "Bought in"
        rows.append((number, Verbatim(part.id), round(link.end - link.start, 3), *link.limits, kind))
    if not any(link.fitted for link in chain.links):
        mean, stray = mean_gap(chain), probable_stray(chain)
        least, greatest = chain.worst_case
        rows.append(("", "Probable gap", "", round(mean - stray, 3), round(mean + stray, 3), "Root sum of squares"))
        rows.append(("", "Worst gap", "", round(least, 3), round(greatest, 3), "Sum of the limits"))
    rows.append(("", "Required gap", "", *chain.required, ""))
    return Table("Links and limits", COLUMNS, tuple(rows))


def _sketch(title: str, chain: Chain, parts: Mapping[str, Part]) -> Diagram:
    """One arrow for each link, each under the last. It is not to scale, so that thin links can be seen."""
    x_of = _spread_faces(chain)
    items: list[Stroke | Label] = []
    for row, link in enumerate(chain.links):
        y, start, end = -ROW * row, x_of[link.start], x_of[link.end]
        items.append(Stroke(((start, y), (end, y)), Pen.DASHED if link.fitted else Pen.THICK, arrow=True))
        items.append(Stroke(((end, y), (end, y - ROW)), Pen.THIN))
        caption = phrase("{number}  {part}", number=row + 1, part=_part_of(link, parts).title)
        items.append(Label(caption, (SKETCH_WIDTH + 4, y - LETTERS / 2), -1, LETTERS))
    bottom, first = -ROW * len(chain.links), x_of[chain.links[0].start]
    items.append(Stroke(((first, 0), (first, bottom)), Pen.THIN))
    items.append(Stroke(((first - 3, bottom), (x_of[chain.links[-1].end] + 3, bottom)), Pen.CENTRE))
    items.append(Label("Required gap", (SKETCH_WIDTH + 4, bottom - LETTERS / 2), -1, LETTERS))
    return Diagram(title, tuple(items))


def _spread_faces(chain: Chain) -> dict[float, float]:
    """Where each face lies on the paper. Faces that bear on each other may lie a little apart in the model."""
    faces = sorted({at for link in chain.links for at in (link.start, link.end)})
    joints = {frozenset((before.end, after.start)) for before, after in itertools.pairwise(chain.links)}
    scale = SKETCH_WIDTH / (faces[-1] - faces[0])
    places = {faces[0]: 0.0}
    for before, face in itertools.pairwise(faces):
        apart = 0.0 if frozenset((before, face)) in joints else max((face - before) * scale, NEAREST_FACES)
        places[face] = places[before] + apart
    return {face: x * SKETCH_WIDTH / places[faces[-1]] for face, x in places.items()}
