"""How often the true gear is ranked first, by what was measured: python benchmarks/worn_gears.py"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from tests.elements.gears.worn_gears import survey_of_gears

GEARS = 1000
MEASURED = {
    "Tips and two spans": {},
    "Tips and three spans": {"spans": 3},
    "Tips, root and two spans": {"root": True},
    "Tips and two spans, each worn by a different amount": {"uneven": 0.15},
    "Tips and one span": {"spans": 1},
}

if __name__ == "__main__":
    print("| Measured | True gear first | Called certain | Certain and wrong |\n|---|---|---|---|")
    for title, how in MEASURED.items():
        shares = " | ".join(f"{100 * count / GEARS:.1f} %" for count in survey_of_gears(GEARS, **how))
        print(f"| {title} | {shares} |")
