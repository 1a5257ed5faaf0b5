"""A written package checked from its files alone.

The solids are valid and clash nowhere, the teeth mesh as stated, the parts go together in their order, and the oil
gets where it should and nowhere else.
"""

import itertools
import json
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from pydantic import TypeAdapter

from generators.package import Progress
from generators.package.results import RESULTS, Json
from generators.package.workers import Job, cores, run_jobs
from generators.parts.assembly import Member, Mesh, MeshKind
from generators.parts.claims import Claims
from generators.parts.space import Vector
from generators.solids.kernel import load_kernel

MASS_TOLERANCE = 0.05
BYTES_A_SECOND = 1e6  # of STEP, read and checked
ASSEMBLY_STAGES = 5


def verify_package(folder: Path, progress: Progress | None = None) -> list[str]:
    """The faults, of which a sound package has none."""
    report = progress or (lambda label, done, total: None)
    results = json.loads((folder / RESULTS).read_bytes())
    made = {part.get("step", part["id"]): part for part in results["parts"] if part["kind"] == "made"}
    assembly = results.get("assembly", {}).get("step")
    sizes = {name: (folder / name).stat().st_size for name in (*made, assembly) if name and (folder / name).is_file()}
    faults = [f"{name} is missing" for name in (*made, assembly) if name and name not in sizes]
    jobs = [
        Job(name, partial(_listed, partial(_part_faults, part), folder / name), sizes[name] / BYTES_A_SECOND, True)
        for name, part in made.items()
        if name in sizes
    ]
    # The assembly takes about as long as all the parts.
    stage = max(len(jobs) // ASSEMBLY_STAGES, 1)
    total = len(jobs) + stage * ASSEMBLY_STAGES
    report("Verifying the parts", 0, total)
    found = {}
    for job, part_faults in run_jobs(jobs, cores()):
        found[job] = part_faults
        report(f"Verifying {job.label}", len(found), total)
    faults += [fault for job in jobs for fault in found[job]]
    if assembly in sizes:
        done = itertools.count(len(jobs), stage)
        load_kernel()
        faults += _assembly_faults(results, folder / assembly, lambda label: report(label, next(done), total))
    return faults


def _listed(check: "partial[Iterator[str]]", path: Path) -> list[str]:
    load_kernel()
    return list(check(path))


def _part_faults(part: Json, path: Path) -> Iterator[str]:
    from generators.solids.reading import read_step

    for quickly in (True, False):
        solids = [solid for shape in read_step(path, quickly).values() for solid in shape.Solids()]
        if valid := len(solids) == 1 and solids[0].isValid():
            break
    if len(solids) != 1:
        yield f"{part['id']}: {len(solids)} solids in its STEP file"
    elif not valid:
        yield f"{part['id']}: not a valid solid"
    elif abs((mass := solids[0].Volume() * part["density_kg_m3"] * 1e-9) / part["mass_kg"] - 1) > MASS_TOLERANCE:
        yield f"{part['id']}: the solid weighs {mass:.4g} kg, and the parts list says {part['mass_kg']:.4g} kg"


def _assembly_faults(results: Json, path: Path, starting: Callable[[str], None]) -> Iterator[str]:
    from generators.solids.clash import bodies_of, faults
    from generators.solids.oiling import fluid_faults
    from generators.solids.paths import order_faults
    from generators.solids.reading import read_step
    from generators.solids.rolling import mesh_faults

    starting("Reading the assembly")
    shapes = read_step(path, quickly=True)
    placed = Counter(name.rpartition(":")[0] for name in shapes)
    listed = Counter({part["id"]: part["quantity"] for part in results["parts"] if not part.get("loose")})
    for id in (placed - listed) + (listed - placed):
        yield f"{id}: {placed[id]} in the assembly, {listed[id]} in the parts list"
    for part in results["parts"]:
        if part["kind"] == "bought" and (shape := shapes.get(f"{part['id']}:1")) is not None and not shape.isValid():
            yield f"{part['id']}: not a valid solid"
    meshes = [_mesh(each) for each in results["meshes"]]
    pairs = [(mesh.driver.instance, mesh.driven.instance) for mesh in meshes]
    starting("Looking for clashes")
    bodies = bodies_of(shapes)
    yield from faults(bodies, pairs)
    starting("Rolling the meshes")
    for mesh, (driver, driven) in zip(meshes, pairs, strict=True):
        present = driver in shapes and driven in shapes
        found = mesh_faults(mesh, shapes, bodies) if present else ["one of them is missing"]
        yield from (f"{driver} and {driven}: {fault}" for fault in found)
    if placed != listed:
        return
    claims = TypeAdapter(Claims).validate_python(results["assembly"])
    starting("Moving each part along its path")
    yield from order_faults(claims, bodies, meshes)
    starting("Following the oil")
    yield from fluid_faults(claims, bodies)


def _mesh(mesh: Json) -> Mesh:
    driver, driven = (
        Member(each["instance"], each["teeth"], Vector(*each["origin"]), Vector(*each["axis"]))
        for each in mesh["members"]
    )
    sizes = mesh["module_mm"], mesh["normal_backlash_mm"], mesh["face_width_mm"]
    return Mesh(MeshKind(mesh["kind"]), *sizes, driver, driven)
