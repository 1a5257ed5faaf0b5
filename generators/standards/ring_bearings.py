"""Axial-radial bearings, which are bolted between a table and its housing and take every load but its torque."""

from dataclasses import dataclass, replace

from generators.standards import tables

TABLE = "ring_bearings"
KILONEWTON = 1e3
KILONEWTON_PER_MICRON = 1e6  # N/mm
KILONEWTON_METRE_PER_MILLIRADIAN = 1e9  # N*mm/rad


@dataclass(frozen=True)
class RingBearing:
    """The inner ring is a spool of diameter `inner_ring_outside`, and the flat outer ring lies between its flanges.

    `seat_height` runs from the outer ring's underside, where it is seated, to the top of the inner ring.
    """

    number: str
    bore: float
    outside: float
    height: float
    seat_height: float
    seat_tolerance: float
    outer_ring_height: float
    inner_ring_outside: float
    inner_circle: float
    outer_circle: float
    pitches: int
    inner_holes: int
    outer_holes: int
    inner_screw: float
    outer_screw: float
    axial_rating: float
    axial_static_rating: float
    radial_rating: float
    radial_static_rating: float
    axial_stiffness: float
    radial_stiffness: float
    tilting_stiffness: float
    run_out: float
    speed: float
    friction_torque: float
    mass: float

    @property
    def below_seat(self) -> float:
        """How far the inner ring reaches below the outer ring's seat."""
        return round(self.height - self.seat_height, 6)

    @property
    def roller_circle(self) -> float:
        """The mean diameter of the two rows that take thrust and tilt."""
        return (self.bore + self.outside) / 2


RING_BEARINGS = tuple(
    replace(
        row,
        axial_rating=row.axial_rating * KILONEWTON,
        axial_static_rating=row.axial_static_rating * KILONEWTON,
        radial_rating=row.radial_rating * KILONEWTON,
        radial_static_rating=row.radial_static_rating * KILONEWTON,
        axial_stiffness=row.axial_stiffness * KILONEWTON_PER_MICRON,
        radial_stiffness=row.radial_stiffness * KILONEWTON_PER_MICRON,
        tilting_stiffness=row.tilting_stiffness * KILONEWTON_METRE_PER_MILLIRADIAN,
        run_out=row.run_out / 1000,
        friction_torque=row.friction_torque * 1000,
    )
    for row in tables.rows(TABLE, RingBearing)
)
