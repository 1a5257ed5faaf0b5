"""What a jobbing iron foundry holds, and the proportions of cast housings."""

from dataclasses import dataclass

from generators.standards import tables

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
    return _by_size("casting_tolerances", size, "tolerance")


def cast_wall(length: float, width: float, height: float) -> float:
    """The wall that grey iron fills well in a housing of these outside sizes."""
    longest, *others = sorted((length, width, height), reverse=True)
    return _by_size("cast_walls", (2 * longest + sum(others)) / 3, "wall")


def cast_fillet(size: float) -> float:
    """The radius of the fillets of a casting whose largest size is given."""
    return next((radius for largest, radius in _FILLETS if size <= largest), _LARGEST_FILLET)


def spanner_room(size: float) -> SpannerRoom:
    return tables.first(tables.rows("spanner_room", SpannerRoom), lambda row: row.size >= size, f"bolt M{size:g}")


def _by_size(table: str, size: float, column: str) -> float:
    rows = tables.cells(table)
    return float(next((row for row in rows if size <= float(row["up_to"])), rows[-1])[column])
