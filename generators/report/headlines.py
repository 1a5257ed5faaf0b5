"""The main results of a design."""

from generators.calc.records import Value
from generators.design import Design

RATED_FOR = "duty.torque", "duty.power", "duty.speed", "duty.life"


def main_results(design: Design) -> list[Value]:
    """What the machine is rated for, and then the values that sum it up."""
    values = design.calculation.values
    idle = {each.id for each in design.calculation.idle_defaults}
    ids = dict.fromkeys((*(id for id in RATED_FOR if id not in idle), *design.headlines))
    return [values[id] for id in ids if id in values]
