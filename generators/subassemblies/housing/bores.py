"""The tolerances that relate the bores of a housing: seats in line, and lines parallel or square to each other."""

import string
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from generators.parts.built import Bore, Cylinder, Prism
from generators.parts.outline import Point
from generators.parts.part import Feature
from generators.parts.space import Axis
from generators.parts.surfaces import Characteristic, Surface, Tolerance
from generators.standards import fits

COARSEST_SEAT = 7  # the grade of a bore that carries a bearing or a spigot which locates one
FEW_LINES = 3  # of which each has the common axis of its end seats as its datum
ORIENTATION_GRADE = 6  # of the distance between the end seats

# An axis, and where it lies across that direction.
BoreLine = tuple[Axis, Point]


@dataclass
class _Seat:
    """One fitted step of the bore at `index` among the features."""

    index: int
    step: int
    start: float
    end: float
    diameter: float
    surface: Surface

    def has(self, *characteristics: Characteristic) -> bool:
        return any(each.characteristic in characteristics and each.datums for each in self.surface.tolerances)

    def hold(self, characteristic: Characteristic, zone: float, datums: str) -> None:
        frames = (*self.surface.tolerances, Tolerance(characteristic, zone, datums))
        self.surface = replace(self.surface, tolerances=frames)


def related(features: Sequence[Feature], main: BoreLine | None, base: tuple[str, Axis] | None) -> list[Feature]:
    """The features, with the frames and datum letters that their bearing seats still lack.

    The `main` line is held to the `base`, which is a datum's letter and the axis across that face. The others are
    held to the main line. Without one, the line with the largest seat is the main one.
    """
    lines = _seats_by_line(features)
    if not lines:
        return list(features)
    used = {surface.datum for feature in features for surface in _surfaces(feature)}
    letters = (each for each in string.ascii_uppercase if each not in used and each not in "IOQXYZ")
    if main is None:
        main = max(lines, key=lambda line: max(seat.diameter for seat in lines[line]))
    main = _line(*main)
    main_datum = _put_in_line(lines[main], letters, common=True, needed=len(lines) > 1)
    if base:
        _orient(lines[main], base[0], parallel=main[0] is not base[1])
    for line, seats in lines.items():
        if line != main:
            _put_in_line(seats, letters, common=len(lines) <= FEW_LINES, needed=False)
            _orient(seats, main_datum, parallel=line[0] is main[0])
    found = list(features)
    for seat in (each for seats in lines.values() for each in seats):
        bore = found[seat.index]
        assert isinstance(bore, Bore)
        steps = list(bore.steps)
        steps[seat.step] = replace(steps[seat.step], surface=seat.surface)
        found[seat.index] = replace(bore, steps=tuple(steps))
    return found


def _line(axis: Axis, centre: Point) -> BoreLine:
    return axis, (round(centre[0], 4), round(centre[1], 4))


def _seats_by_line(features: Sequence[Feature]) -> dict[BoreLine, list[_Seat]]:
    lines: dict[BoreLine, list[_Seat]] = {}
    for index, bore in enumerate(features):
        if not isinstance(bore, Bore):
            continue
        start = bore.start
        for number, step in enumerate(bore.steps):
            if step.surface.fit and not step.surface.thread and _grade(step.surface) <= COARSEST_SEAT:
                seat = _Seat(index, number, start, start + step.length, step.diameter, step.surface)
                lines.setdefault(_line(bore.axis, bore.centre), []).append(seat)
            start += step.length
    return {line: sorted(seats, key=lambda seat: seat.start) for line, seats in lines.items()}


def _put_in_line(seats: list[_Seat], letters: Iterator[str], common: bool, needed: bool) -> str:
    """Make the seats coaxial, and give the datum of their line. It has none if nothing `needed` one."""
    loose = [seat for seat in seats if not seat.has(Characteristic.COAXIALITY, Characteristic.RUN_OUT)]
    named = [seat for seat in seats if seat.surface.datum]
    if not named and (needed or len(loose) > 1):
        named = [seats[0], seats[-1]] if common and len(seats) > 1 else [max(loose or seats, key=_length)]
        for seat in named:
            seat.surface = replace(seat.surface, datum=next(letters))
    datum = "-".join(seat.surface.datum for seat in named[:2])
    for seat in loose:
        if datum and seat.surface.datum != datum:
            seat.hold(Characteristic.COAXIALITY, fits.tolerance(seat.diameter, _grade(seat.surface) - 1), datum)
    return datum


def _orient(seats: list[_Seat], datum: str, parallel: bool) -> None:
    """Each end seat lies within a zone of the whole line's length, unless a frame holds the line already."""
    turning = Characteristic.PARALLELISM, Characteristic.PERPENDICULARITY, Characteristic.POSITION
    if any(seat.has(*turning) for seat in seats):
        return
    grade = min(ORIENTATION_GRADE, *(_grade(seat.surface) - 1 for seat in seats))
    zone = fits.tolerance(max(seats[-1].end - seats[0].start, seats[0].diameter), grade)
    seat = next((each for each in seats if each.surface.datum), seats[0])
    seat.hold(Characteristic.PARALLELISM if parallel else Characteristic.PERPENDICULARITY, zone, datum)


def _length(seat: _Seat) -> float:
    return seat.end - seat.start


def _grade(surface: Surface) -> int:
    return int(surface.fit.lstrip(string.ascii_letters))


def _surfaces(feature: Feature) -> list[Surface]:
    if isinstance(feature, Bore):
        return [surface for step in feature.steps for surface in (step.surface, step.face)]
    if isinstance(feature, Prism):
        return [feature.sides, *feature.ends, *(each.surface for each in feature.vertices if each.surface)]
    return [feature.sides, *feature.ends] if isinstance(feature, Cylinder) else []
