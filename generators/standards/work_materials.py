"""The materials that a machine tool cuts, with their constants in Kienzle's equation."""

from dataclasses import dataclass

from generators.standards import tables

TABLE = "work_materials"
# Everyday names, and other designations of the same grades.
OTHER_NAMES = {
    "steel": "C45",
    "mild steel": "S235JR",
    "alloy steel": "42CrMo4",
    "cast iron": "EN-GJL-250",
    "grey iron": "EN-GJL-250",
    "nodular iron": "EN-GJS-400",
    "aluminium": "aluminium alloy",
    "C45E": "C45",
    "C60E": "C60",
    "EN-GJL-200": "EN-GJL-250",
    "HT200": "EN-GJL-250",
}


@dataclass(frozen=True)
class WorkMaterial:
    """`specific_force` is that on a chip 1 mm wide and 1 mm thick. A thinner chip takes more, by `exponent`."""

    name: str
    gb: str
    specific_force: float
    exponent: float


_ROWS = {row.name: row for row in tables.rows(TABLE, WorkMaterial)}
WORK_MATERIALS = (
    _ROWS | {other: _ROWS[name] for other, name in OTHER_NAMES.items()} | {row.gb: row for row in _ROWS.values()}
)
