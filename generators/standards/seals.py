"""Rotary lip seals and O-rings, and what seals and plugs are rated for."""

from dataclasses import dataclass

from generators.standards import tables


@dataclass(frozen=True)
class LipSealSize:
    shaft: float
    outside: float
    width: float


@dataclass(frozen=True)
class CordSize:
    """An O-ring's cord, and the grooves that take it."""

    cord: float
    up_to: float
    width: float
    static_depth: float
    sliding_depth: float


@dataclass(frozen=True)
class SealRating:
    """The working pressure in MPa that a kind of closure holds, and the rubbing speed in m/s that it stands."""

    kind: str
    pressure: float
    speed: float = 0.0


RATINGS = "seal_ratings"
LIP_SEALS = tables.rows("lip_seals", LipSealSize)
CORDS = tables.rows("o_rings", CordSize)


def lip_seal_size(least_shaft: float, least_outside: float = 0.0) -> LipSealSize:
    """The smallest seal whose shaft and outside are at least these."""
    wanted = f"lip seal for a shaft of {least_shaft:g} mm"
    return tables.first(LIP_SEALS, lambda row: row.shaft >= least_shaft and row.outside >= least_outside, wanted)


def cord_size(seat: float, cord: float | None = None) -> CordSize:
    """The usual cord for a seat of this diameter, unless `cord` names one."""
    return tables.first(CORDS, lambda row: row.cord == cord if cord else seat <= row.up_to, "such O-ring")


def seal_rating(kind: str) -> SealRating:
    return tables.first(tables.rows(RATINGS, SealRating), lambda row: row.kind == kind, f"rating of a {kind}")
