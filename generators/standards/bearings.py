"""The catalogue of rolling bearings."""

import math
from dataclasses import dataclass
from enum import StrEnum

from generators.language import Verbatim, phrase
from generators.standards import tables
from generators.standards.catalogue import OWN_SOURCE, catalogue_cache, own_parts
from generators.standards.materials import BEARING_STEEL

TABLE = "bearings"

# Share of the envelope that is steel, for rows to which the catalogue's table gave no mass.
SOLID_SHARE = 0.66


class BearingKind(StrEnum):
    DEEP_GROOVE = "deep-groove"
    ANGULAR_CONTACT = "angular-contact"
    TAPER_ROLLER = "taper-roller"
    CYLINDRICAL_ROLLER = "cylindrical-roller"
    DOUBLE_ROW_ROLLER = "double-row-roller"
    NEEDLE_ROLLER = "needle-roller"
    SPHERICAL_ROLLER = "spherical-roller"
    THRUST_BALL = "thrust-ball"

    @property
    def has_balls(self) -> bool:
        return self in (self.DEEP_GROOVE, self.ANGULAR_CONTACT, self.THRUST_BALL)

    @property
    def is_angular(self) -> bool:
        """It takes thrust one way only, and makes some of its own under a radial load."""
        return self in (self.ANGULAR_CONTACT, self.TAPER_ROLLER)

    @property
    def takes_thrust(self) -> bool:
        return self.has_balls or self.is_angular or self is self.SPHERICAL_ROLLER


@dataclass(frozen=True)
class Abutment:
    chamfer: float
    fillet: float
    height: float


@dataclass(frozen=True)
class Bearing:
    """`width` is the overall width. `load_centre` is measured from the outer ring's thrust face, towards the other.

    `own` marks one of the user's.
    """

    number: str
    series: str
    kind: BearingKind
    bore: float
    outside: float
    width: float
    dynamic_rating: float
    static_rating: float
    grease_speed: float
    oil_speed: float
    chamfer: float
    cone_width: float = 0.0
    cup_width: float = 0.0
    load_centre: float = 0.0
    e: float = 0.0
    x: float = 0.0
    y: float = 0.0
    y0: float = 0.0
    f0: float = 0.0
    catalogue_mass: float = 0.0
    shaft_abutment: float = 0.0
    housing_abutment: float = 0.0
    raceway: float = 0.0
    own: bool = False

    @property
    def source(self) -> str:
        """Its number and where its figures come from, for the sheet."""
        if self.own:
            return phrase("{number}, {source}", number=Verbatim(self.number), source=OWN_SOURCE)
        return Verbatim(f"{self.number}, {tables.source(TABLE)}")

    @property
    def verified(self) -> bool:
        return not self.own and tables.verified(TABLE)

    @property
    def ribbed(self) -> bool:
        """An NJ bearing has a rib on its inner ring, which takes a light thrust one way."""
        return self.kind is BearingKind.CYLINDRICAL_ROLLER and self.number.startswith("NJ")

    @property
    def mass(self) -> float:
        envelope = math.pi / 4 * (self.outside**2 - self.bore**2) * self.width
        return self.catalogue_mass or round(SOLID_SHARE * BEARING_STEEL.density * envelope, 3)

    @property
    def fillet(self) -> float:
        """The largest radius that the corner of its seat may have."""
        return self._abutment.fillet

    @property
    def least_shoulder(self) -> float:
        return self.shaft_abutment or self.bore + 2 * self._abutment.height

    @property
    def shaft_shoulder(self) -> float:
        """The diameter of a shoulder or spacer that bears on the inner ring, in whole millimetres."""
        return float(math.ceil(self.least_shoulder))

    @property
    def housing_shoulder(self) -> float:
        """The bore of a shoulder or cover that bears on the outer ring, in whole millimetres."""
        if self.housing_abutment:
            return float(math.ceil(self.housing_abutment))
        return float(math.floor(self.outside - 2 * self._abutment.height))

    @property
    def support_offset(self) -> float:
        """Where the shaft is supported, from the face on which the inner ring takes its thrust, into the bearing."""
        return self.width - self.load_centre if self.kind.is_angular else self.width / 2

    @property
    def _abutment(self) -> Abutment:
        rows = tables.rows("bearing_abutments", Abutment)
        return tables.first(rows, lambda row: row.chamfer >= self.chamfer, f"abutment for {self.number}")


def plain_number(typed: str) -> str:
    """A bearing's number as the catalogue holds it: in capitals, with no spaces."""
    return "".join(typed.split()).upper()


def catalogue_rows() -> tuple[Bearing, ...]:
    """Our own rows alone."""
    return tables.rows(TABLE, Bearing)


def bearing(number: str) -> Bearing:
    return tables.first(bearings(), lambda row: row.number == plain_number(number), f"bearing {number}")


@catalogue_cache
def bearings(*which: BearingKind | str, bore: float | None = None) -> tuple[Bearing, ...]:
    """The bearings of some kinds or series ("62", "320"), or all: by bore, and in each bore the smallest first.

    The user's are among them. One of those comes before ours of the same size, and replaces ours of the same number.
    """
    own = own_parts().bearings
    known = (*own.values(), *(row for row in catalogue_rows() if row.number not in own))
    rows = (row for row in known if not which or row.kind in which or row.series in which)
    found = (row for row in rows if bore in (None, row.bore))
    return tuple(sorted(found, key=lambda row: (row.bore, row.outside, row.width, not row.own, -row.dynamic_rating)))
