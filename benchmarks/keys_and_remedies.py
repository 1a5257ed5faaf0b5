"""Look for keys that have no effect and no warning, and for first remedies that do not work.

    python -m benchmarks.keys_and_remedies [FAILING_DESIGNS [GENERATOR...]]

The tests do the same on fewer examples.
"""

import itertools
import sys

from generators.api import generator_names
from generators.report.wording import by_utilisation
from tests.generator_cases import failing_designs, follows_and_works, silent_keys, sources


def main(count: int, generators: list[str]) -> bool:
    sound = True
    for generator in generators:
        silent = sorted(
            f"{id} ({number})"
            for number, source in enumerate(sources(generator))
            for id in silent_keys(generator, source)
        )
        outcomes = []
        for case, run in itertools.islice(failing_designs(generator, seed=1, tries=10 * count), count):
            check = by_utilisation(run.checks)[0]
            outcomes.append(follows_and_works(generator, case, run, check))
            if outcomes[-1] is False:
                print(
                    f"  {run.imprint.name} with {case['settings']}: {check.id} is not cured by {check.remedies[0].text}"
                )
        tried = len(outcomes) - outcomes.count(None)
        print(f"{generator}: {outcomes.count(True)} of {tried} first remedies work; silent keys: {silent or 'none'}")
        sound = sound and not silent and False not in outcomes
    return sound


if __name__ == "__main__":
    sys.exit(not main(int(sys.argv[1]) if sys.argv[1:] else 20, sys.argv[2:] or generator_names()))
