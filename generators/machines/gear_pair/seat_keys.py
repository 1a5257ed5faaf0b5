"""The keys that say how a single gear sits on its shaft. The gear, bevel and worm generators share them."""

from typing import Any, Protocol

from generators.params.schema import COUNT, LENGTH, Section, key
from generators.standards.keys import SPLINES

SPLINE_SIZES = {f"{size.count}x{size.minor:g}x{size.major:g}": size for size in SPLINES}


class DriveEndKeys(Protocol):
    """A section that describes teeth on their own shaft."""

    @property
    def drive_end_length(self) -> float | None: ...

    @property
    def drive_end_keys(self) -> int | None: ...


def drive_end_length() -> Any:
    return key("Keyed end of a shaft that has the teeth cut on it", LENGTH, 3, 2000, default=None)


def drive_end_keys() -> Any:
    return key("Keys on that end", COUNT, 1, 2, default=None)


class HubKeys(Section):
    bore: float | None = key("Bore. 0 cuts a spur or helical gear on its own shaft", LENGTH, 0, 500, default=None)
    keyway: bool = key("A keyway, in a bore over 6 mm", default=True)
    keyway_width: float | None = key(
        "By default that of DIN 6885, or of ASME B17.1 where teeth and bore are in inches", LENGTH, 1, 100, default=None
    )
    hub_length: float | None = key(
        "Length through the bore, from one face of the teeth", LENGTH, 0.5, 2000, default=None
    )
    hub_diameter: float | None = key("Outside of the hub", LENGTH, 2, 2000, default=None)
    web: bool | None = key("Turn a web between hub and rim. By default from Ø160 on", default=None)


class SeatKeys(HubKeys):
    """A spur or helical gear may also be splined, or cut on its own shaft."""

    journal_diameter: float | None = key("Bearing seats of a gear on its own shaft", LENGTH, 0.5, 500, default=None)
    bearing_span: float | None = key("Between the middles of those seats", LENGTH, 2, 20_000, default=None)
    drive_end_length: float | None = drive_end_length()
    drive_end_keys: int | None = drive_end_keys()
    spline: str | None = key("An ISO 14 spline, in place of bore and keyway", default=None, choices=SPLINE_SIZES)
