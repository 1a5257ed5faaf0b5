"""Screws, dowels, lock nuts, circlips, eye bolts and oil fittings."""

from dataclasses import dataclass

from generators.standards import tables, threads

DOWEL_DIAMETERS = (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0)  # ISO 8734 and ISO 8735


@dataclass(frozen=True)
class CapScrewSize:
    """The head is as high as `size`. `socket` is across flats; `clearance` and `counterbore` are diameters."""

    size: float
    head: float
    socket: float
    socket_depth: float
    clearance: float
    counterbore: float
    counterbore_depth: float
    shortest: float
    longest: float


@dataclass(frozen=True)
class LockNutSize:
    """`face_diameter` is that of the face that bears, and of the washer's flat ring. Its tab needs `tab_depth`."""

    number: str
    light: bool
    diameter: float
    pitch: float
    outside: float
    face_diameter: float
    width: float
    slot_width: float
    slot_depth: float
    mass: float
    washer: str = ""
    washer_thickness: float = 0.0
    washer_outside: float = 0.0
    tab_width: float = 0.0
    tab_depth: float = 0.0

    @property
    def thread(self) -> threads.Thread:
        return (threads.fine if self.washer else threads.trapezoidal)(self.diameter, self.pitch)

    @property
    def stack(self) -> float:
        """The width of washer and nut together."""
        return self.washer_thickness + self.width

    @property
    def swept_diameter(self) -> float:
        return max(self.outside, self.washer_outside)


@dataclass(frozen=True)
class CirclipSize:
    """`margin` is the least metal beyond the groove, and `capacity` the thrust that the groove bears in mild steel."""

    seat: float
    thickness: float
    breadth: float
    groove_diameter: float
    groove_width: float
    margin: float
    clearance: float
    capacity: float
    mass: float


@dataclass(frozen=True)
class EyeBoltSize:
    """`load` is the working load in kg."""

    size: float
    collar: float
    collar_height: float
    outside: float
    inside: float
    shank: float
    load: float
    mass: float


@dataclass(frozen=True)
class OilFittingSize:
    kind: str
    thread: str
    head: float
    head_height: float
    shank: float
    socket: float = 0.0


CAP_SCREWS = tables.rows("cap_screws", CapScrewSize)
LOCK_NUTS = tables.rows("lock_nuts", LockNutSize)
SHAFT_CIRCLIPS = tables.rows("circlips_shaft", CirclipSize)
BORE_CIRCLIPS = tables.rows("circlips_bore", CirclipSize)
EYE_BOLTS = tables.rows("eye_bolts", EyeBoltSize)
OIL_FITTINGS = tables.rows("oil_fittings", OilFittingSize)


def cap_screw_size(size: float) -> CapScrewSize:
    """The smallest of at least this size."""
    return tables.first(CAP_SCREWS, lambda row: row.size >= size, f"cap screw M{size:g}")


def lock_nut_size(seat: float, light: bool = False) -> LockNutSize:
    """The largest nut over whose thread a bore of `seat` passes. The `light` series starts at 120 mm."""
    rows = sorted(LOCK_NUTS, key=lambda row: (-row.diameter, row.light != light))
    return tables.first(rows, lambda row: row.diameter <= seat, f"lock nut for {seat:g} mm")


def circlip_size(seat: float, in_bore: bool = False) -> CirclipSize:
    rows = BORE_CIRCLIPS if in_bore else SHAFT_CIRCLIPS
    return tables.first(rows, lambda row: row.seat == seat, f"circlip for {seat:g} mm")


def eye_bolt_size(mass: float) -> EyeBoltSize:
    """The smallest that lifts `mass` on its own."""
    return tables.first(EYE_BOLTS, lambda row: row.load >= mass, f"eye bolt for {mass:g} kg")


def oil_fitting_size(kind: str, thread: str) -> OilFittingSize:
    return tables.first(OIL_FITTINGS, lambda row: (row.kind, row.thread) == (kind, thread), f"{kind} {thread}")
