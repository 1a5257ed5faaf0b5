"""Write every example with its solids and verify it. Exits with 1 if any has a fault.

python benchmarks/verify.py [PART_OF_A_NAME...]
"""

import sys
import tempfile
import time
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from generators.api import example, generator_names, size, verify

DESIGNS = Path(__file__).parents[1] / "designs"


def examples() -> Iterator[tuple[str, str, Path | dict[str, Any]]]:
    """The name, generator and parameters of each file in designs/, and of what `gen init` prints."""
    for path in sorted(DESIGNS.glob("*.toml")):
        yield path.stem, max((name for name in generator_names() if path.stem.startswith(name)), key=len), path
    for generator in generator_names():
        yield f"init-{generator}", generator, tomllib.loads(example(generator))


def main(wanted: list[str]) -> int:
    faulty = 0
    for name, generator, source in examples():
        if wanted and not any(word in name for word in wanted):
            continue
        with tempfile.TemporaryDirectory() as folder:
            size(generator, source).write(folder, only=["solids"])
            start = time.perf_counter()
            faults = verify(folder)
        print(
            f"{name:36} {time.perf_counter() - start:5.1f} s  {len(faults)} faults", *faults, sep="\n    ", flush=True
        )
        faulty += bool(faults)
    return int(faulty > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
