"""The sizes of a shaft with teeth cut on it: two journals, and a keyed end that takes the drive."""

import math
from dataclasses import dataclass

from generators.parts.bought.keys import Key
from generators.standards.keys import KEYS, key_size

SMALL_BORES = 3, 4, 5, 6, 8, 10, 12, 15, 17  # of rolling bearings; from 20 on they rise in fives
SHOULDER = 1.15  # its diameter over the journal's


@dataclass(frozen=True)
class Journals:
    """Two journals whose middles lie `span` apart, one on each side of the teeth.

    The drive end is `reach` of its diameters long unless `end_length` is given, and has one key or two opposite.
    """

    diameter: float
    span: float
    reach: float = 1.8
    keys: int = 1
    end_length: float | None = None

    @property
    def length(self) -> float:
        return float(math.ceil(max(0.6 * self.diameter, 4)))

    @property
    def drive_end(self) -> float:
        """Its diameter, which lets a bearing pass."""
        step = (
            0.1 * self.diameter if self.diameter < 5 else 1 if self.diameter <= 17 else 2 if self.diameter < 60 else 5
        )
        return round(self.diameter - step, 1)

    @property
    def drive_length(self) -> float:
        return self.end_length or float(math.ceil(max(self.reach * self.drive_end, 6)))

    @property
    def key(self) -> Key | None:
        if not KEYS[0].over < self.drive_end <= KEYS[-1].up_to:
            return None
        size = key_size(self.drive_end)
        return Key(self.drive_end, size.longest_within(self.drive_length - max(4, size.width / 2)))


def greatest_journal(root_diameter: float) -> float:
    """The largest bearing bore that leaves a shoulder under the roots."""
    room = min(collar_diameter(root_diameter) / SHOULDER, KEYS[-1].up_to)
    if room >= 20:
        return 5.0 * math.floor(room / 5)
    return float(max((bore for bore in SMALL_BORES if bore <= room), default=math.floor(10 * room) / 10))


def collar_diameter(root_diameter: float) -> float:
    """The shaft beside the teeth, which the cutter must clear."""
    return float(math.floor(root_diameter - 0.3)) if root_diameter > 8 else math.floor(9 * root_diameter) / 10
