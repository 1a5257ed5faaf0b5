"""The datums of a built part: those that its holes are placed from get a letter, and idle ones lose theirs."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from generators.drafting.built.demands import Diameter, Width
from generators.drafting.built.faces import ON, Flat
from generators.drafting.built.findings import Findings
from generators.drafting.built.landmarks import Position, Role
from generators.drafting.ledger import datum_letters
from generators.drafting.note_check import datums_named
from generators.drafting.projected_view import LETTERS
from generators.parts.outline import Point
from generators.parts.space import Axis
from generators.parts.surfaces import Surface


class Datums:
    """`origins` are what the positions of each direction run from."""

    def __init__(self, found: Findings, origins: Mapping[Axis, Position]) -> None:
        self._found = found
        self._origins = origins
        self._used = {each.letter for each in datums_named((found.part.treatment, *found.part.notes))}
        self._used.update(letter for surface in self._surfaces() for letter in datum_letters(surface.tolerances))
        taken = {surface.datum for surface in self._surfaces()} | self._used
        self._free = (each for each in LETTERS if each not in taken)

    def of_axis(self, axis: Axis, centre: Point, level: float = 0.0) -> str:
        """The letter of the fitted bore or spigot on this axis that lies nearest to a level, if there is one."""
        demands = self._found.demands
        fitted = {
            index: each
            for index, each in enumerate(demands)
            if isinstance(each, Diameter) and each.band.axis is axis and math.dist(each.band.centre, centre) < ON
            if each.surface.datum or (each.surface.fit and not each.surface.thread)
        }
        if not fitted:
            return ""
        index = min(fitted, key=lambda at: (not fitted[at].surface.datum, abs(fitted[at].band.start[1] - level)))
        demands[index] = diameter = replace(fitted[index], surface=self._lettered(fitted[index].surface))
        return diameter.surface.datum

    def of_holes(self, axis: Axis) -> str:
        """Holes along `axis` are placed from the faces or the axis that their coordinates run from."""
        letters = (self._of_origin(each) for each in Axis if each is not axis)
        return " ".join(dict.fromkeys(sorted(filter(None, letters))))

    def drop_idle(self) -> None:
        def kept(surface: Surface) -> Surface:
            return surface if surface.datum in self._used else replace(surface, datum="")

        found = self._found
        found.finishes = [(name, face, kept(surface)) for name, face, surface in found.finishes]
        found.widths = {key: replace(each, surface=kept(each.surface)) for key, each in found.widths.items()}
        found.demands = [
            replace(each, surface=kept(each.surface)) if isinstance(each, Diameter) else each for each in found.demands
        ]

    def _surfaces(self) -> Iterator[Surface]:
        yield from (surface for _, _, surface in self._found.finishes)
        sized = (*self._found.demands, *self._found.widths.values())
        yield from (each.surface for each in sized if isinstance(each, Diameter | Width))

    def _of_origin(self, axis: Axis) -> str:
        origin = self._origins.get(axis)
        if origin is None:
            return ""
        finishes = self._found.finishes
        faces = [
            index
            for index, (_, face, surface) in enumerate(finishes)
            if isinstance(face, Flat) and surface.machined
            if abs(face.normal[axis.value]) > 1 - 1e-9 and abs(face.point[axis.value] - origin.at) < ON
        ]
        if faces:
            index = max(faces, key=lambda each: bool(finishes[each][2].datum))
            name, face, surface = finishes[index]
            finishes[index] = name, face, self._lettered(surface)
            return finishes[index][2].datum
        for (direction, low, high), width in self._found.widths.items():
            if direction is axis and abs((low + high) / 2 - origin.at) < ON:
                self._found.widths[direction, low, high] = width = replace(width, surface=self._lettered(width.surface))
                return width.surface.datum
        lines = dict.fromkeys(each.line for each in origin.landmarks if each.role is Role.AXIS and each.line)
        return next(filter(None, (self.of_axis(*line) for line in lines)), "")

    def _lettered(self, surface: Surface) -> Surface:
        surface = surface if surface.datum else replace(surface, datum=next(self._free, ""))
        self._used.add(surface.datum)
        return surface
