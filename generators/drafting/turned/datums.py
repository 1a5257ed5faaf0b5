"""The datums of a turned part, and the tolerances that its holes and slots need because of their jobs."""

import string
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from generators.drafting.hole_position import position_zone
from generators.drafting.ledger import datum_letters
from generators.drafting.note_check import datums_named
from generators.drafting.turned.cuts import Drilling, Milling
from generators.drafting.turned.profile import Profile, Side
from generators.parts.part import Part
from generators.parts.slots import Keyway, Spline, TSlots
from generators.parts.surfaces import Characteristic, Surface, Tolerance, grade_of, position
from generators.parts.teeth import Teeth
from generators.standards.fits import tolerance

KEYWAY_SYMMETRY_GRADE = 8
T_SLOT_POSITION_GRADE = 9
_LOOSE_GRADE = 11  # a slot this loose holds a tab or clears a bolt, and centres nothing
# The greatest width of a spline and its symmetry tolerance, after GB/T 1144. Not compared with the standard.
_SPLINE_SYMMETRY = (3, 0.01), (6, 0.012), (10, 0.015), (float("inf"), 0.018)


class Datums:
    """A datum that nothing refers to is left off the sheet. Where holes or slots need an axis, a fit becomes one."""

    def __init__(self, part: Part, profile: Profile, drillings: list[Drilling], millings: list[Milling]) -> None:
        self._part, self._profile = part, profile
        self._letters = {side: side.surface.datum for side in profile.sides if side.surface.datum}
        surfaces = [side.surface for side in profile.sides]
        surfaces += [surface for groove in profile.grooves for surface in (groove.surface, groove.walls)]
        for milling in millings:
            surfaces += [milling.solids[0].sides, *(level.surface for level in milling.levels)]
        self._frames = [frame for surface in surfaces for frame in surface.tolerances]
        self._add_axis_if_none()
        self.letters = set(self._letters.values())
        self._used = set(datum_letters([*self._frames, *self._frames_of_features(drillings)]))
        self._used |= {each.letter for each in datums_named((part.treatment, *part.notes))}
        if any(isinstance(feature, Teeth) for feature in part.features):
            self._used |= set(self.axis.split("-"))

    @property
    def axis(self) -> str:
        """The axis that the part's own frames refer to most, or else that of its journals. Empty if it has none."""
        letters = sorted({letter for side, letter in self._letters.items() if not side.is_face})
        named = Counter(name for frame in self._frames for name in frame.datums.split())
        axes = (name for name, _ in named.most_common() if set(name.split("-")) <= set(letters))
        return next(axes, "-".join(letters[: 2 if self._profile.is_shaft else 1]))

    def as_drawn(self, side: Side) -> Surface:
        """Without an idle datum, and without a roughness that the general one already gives."""
        letter = self._letters.get(side, "")
        roughness = None if side.surface.roughness == self._part.roughness else side.surface.roughness
        return replace(side.surface, datum=letter if letter in self._used else "", roughness=roughness)

    def of_holes(self, drilling: Drilling) -> tuple[Tolerance, ...]:
        """A flange lies on its face and is centred by its fit."""
        zone = position_zone(drilling.holes.hole)
        if zone is None or not drilling.axial or drilling.central:
            return ()
        faces = sorted(letter for side, letter in self._letters.items() if side.is_face)
        return position(zone, " ".join([*faces[: not self._profile.is_shaft], self.axis]).strip())

    def of_slot(self, slot: Keyway | Spline | TSlots) -> tuple[Tolerance, ...]:
        if isinstance(slot, TSlots):
            zone = round(tolerance(slot.throat, T_SLOT_POSITION_GRADE), 2)
            frame = Tolerance(Characteristic.POSITION, zone, self.axis, between_planes=True)
            return (frame,) if _centres(slot.fit) and self.axis else ()
        if isinstance(slot, Spline):
            zone = next(zone for widest, zone in _SPLINE_SYMMETRY if slot.width <= widest)
            datum = self._seat_of(slot.minor if slot.in_hub else slot.major, slot) or self.axis
        else:
            zone = round(tolerance(slot.width, KEYWAY_SYMMETRY_GRADE), 3)
            datum = (self._seat_of(slot.seat, slot) or self.axis) if _centres(slot.fit) else ""
        return (Tolerance(Characteristic.SYMMETRY, zone, datum),) if datum else ()

    def _seat_of(self, diameter: float, slot: Keyway | Spline) -> str:
        middle = slot.start + slot.length / 2
        for side, letter in self._letters.items():
            if side.is_cylinder and abs(2 * side.radius - diameter) < 1e-3 and side.span[0] <= middle <= side.span[1]:
                return letter
        return ""

    def _frames_of_features(self, drillings: list[Drilling]) -> Iterator[Tolerance]:
        for drilling in drillings:
            yield from self.of_holes(drilling)
        for feature in self._part.features:
            if isinstance(feature, Keyway | Spline | TSlots):
                yield from self.of_slot(feature)

    def _add_axis_if_none(self) -> None:
        """The closest fit, and of equal ones the longest."""
        fitted = [side for side in self._profile.cylinders if side.surface.fit and not side.surface.thread]
        if fitted and not self.axis:
            seat = min(fitted, key=lambda side: (grade_of(side.surface.fit), side.span[0] - side.span[1]))
            taken = {*self._letters.values(), *datum_letters(self._frames)}
            self._letters[seat] = next(letter for letter in string.ascii_uppercase if letter not in taken)


def _centres(fit: str) -> bool:
    return bool(fit) and grade_of(fit) < _LOOSE_GRADE
