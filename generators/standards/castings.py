"""What a jobbing iron foundry holds, and the proportions of cast housings."""

from dataclasses import dataclass

from generators.standards import tables

CASTING_TOLERANCES = "casting_tolerances"
TOLERANCE_GRADE = 11  # DCTG of ISO 8062-3, for chemically bonded sand
# The largest size of a casting for each radius of its fillets.
_FILLETS = (200.0, 3.0), (400.0, 4.0), (800.0, 5.0), (1600.0, 6.0)
_LARGEST_FILLET = 8.0
SMALLER_FILLETS = 3.0, 2.0  # where a face has no room for the casting's own radius


@dataclass(frozen=True)
class SpannerRoom:
    """The distances from the axis of a bolt to the wall beside it, and to the edge of its flange."""

    size: float
    to_wall: float
    to_edge: float

    @property
    def width(self) -> float:
        return self.to_wall + self.to_edge


def casting_tolerance(size: float) -> float:
    """The whole tolerance of a cast size, of which half lies to either side."""
    rows = tables.cells(CASTING_TOLERANCES)
    return float(next((row for row in rows if size <= float(row["up_to"])), rows[-1])["tolerance"])


def cast_fillet(size: float) -> float:
    """The radius of the fillets of a casting whose largest size is given."""
    return next((radius for largest, radius in _FILLETS if size <= largest), _LARGEST_FILLET)


def spanner_room(size: float) -> SpannerRoom:
    return tables.first(tables.rows("spanner_room", SpannerRoom), lambda row: row.size >= size, f"bolt M{size:g}")
