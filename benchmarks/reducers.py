"""Our reducers beside Motovario's, at their rated duties. It prints the tables of docs/validation/reducer.md.

python -m benchmarks.reducers
"""

from generators.api import Run, size

# Size, ratio, output torque in N·m and mass in kg, at 1140 rpm.
HELICAL = (
    ("IH041", 5.0, 46, 7.5),
    ("IH061", 4.0, 154, 11.4),
    ("IH081", 4.0, 328, 23.2),
    ("IH101", 4.22, 625, 40.3),
    ("IH042", 21.0, 256, 14.0),
    ("IH052", 19.97, 472, 19.1),
    ("IH062", 20.28, 871, 33.1),
    ("IH082", 19.38, 1640, 53.1),
    ("IH102", 19.85, 3280, 87.5),
    ("IH122", 20.57, 5125, 117.1),
)
# Centre distance, output torque in N·m and mass in kg, at 1400 rpm and a ratio of 20.
WORM = (40, 43, 2.0), (63, 146, 5.8), (90, 391, 13.0), (130, 910, 43.5), (150, 1300, 77.0)
DISTANCES = "first_stage.centre_distance", "second_stage.centre_distance", "worm.centre_distance"


def sized(kind: str, motor: float, ratio: float, torque: float) -> Run:
    duty = {"torque": f"{torque} N*m", "speed": motor / ratio, "life": 20_000}
    return size("reducer", {"reducer": {"kind": kind}, "motor": {"speed": motor}, "duty": duty})


def cells(run: Run, makers_mass: float) -> str:
    distances = " + ".join(f"{run.values[id].value:g}" for id in DISTANCES if id in run.values)
    mass = run.results()["values"]["reducer.mass"]["value"]
    return f"{makers_mass:g} | {distances} | {mass:.0f} | {mass / makers_mass:.1f}{'' if run.ok else ', fails'} |"


def main() -> None:
    for name, ratio, torque, mass in HELICAL:
        print(f"| {name} | {ratio:g} | {torque} | {cells(sized('helical', 1140, ratio, torque), mass)}")
    print()
    for distance, torque, mass in WORM:
        print(f"| {distance} | {torque} | {cells(sized('worm', 1400, 20, torque), mass)}")


if __name__ == "__main__":
    main()
