"""results.json: the design for other programs to read."""

import json
import sys
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from generators.calc.records import Check, Origin, Value
from generators.calc.remedies import Remedy
from generators.design import Design, Imprint
from generators.errors import refusal
from generators.package.fingerprint import fingerprint
from generators.parts.assembly import Mesh
from generators.parts.chains import Chain
from generators.parts.claims import claims_of
from generators.parts.fitting import AssemblyStep
from generators.parts.mass import estimate_mass
from generators.parts.part import Part
from generators.report.wording import verdict_text

FORMAT = 1
RESULTS = "results.json"
ASSEMBLY = "assembly"
ASSEMBLY_STEP = "assembly.step"
TITLE_BLOCK = ("name", "company", "author", "prefix", "revision", "date")

Json = dict[str, Any]


def step_path(part_id: str) -> str:
    return f"parts/{part_id}.step"


def results(
    design: Design, imprint: Imprint, only: Collection[str] = (), drawings: Mapping[str, Sequence[str]] | None = None
) -> Json:
    """It names only files that are written. `drawings` holds their paths by part id, diagram name or "assembly"."""
    calculation, solids, drawings = design.calculation, "solids" in only, drawings or {}
    found: Json = {
        "format": FORMAT,
        "generator": imprint.generator,
        "name": imprint.name,
        "title": design.title,
        "drawing": _title_block(imprint),
        "ok": calculation.ok,
        "verdict": verdict_text(calculation),
        "warnings": list(calculation.all_warnings),
        "headlines": design.headlines,
        "values": {id: _value(value) for id, value in calculation.values.items()},
        "checks": [_check(check) for check in calculation.checks],
        "parts": [_part(design, part, imprint, solids, drawings.get(part.id)) for part in design.parts],
        "mass_kg": _rounded(sum(estimate_mass(part) * design.quantity(part) for part in design.parts)),
        "meshes": [_mesh(mesh) for mesh in design.assembly.meshes] if design.assembly else [],
    }
    if reissue := design.reissue:
        found["revision"] = {
            "from": reissue.earlier,
            "remake": reissue.remake,
            "buy": reissue.buy,
            "no_longer_used": reissue.spare,
            "last_number": reissue.last_number,
        }
    if calculation.conditions:
        found["conditions"] = asdict(calculation.conditions)
    if design.assembly and design.assembly.chains:
        found["chains"] = [_chain(chain) for chain in design.assembly.chains]
    if design.assembly and (solids or ASSEMBLY in drawings):
        found["assembly"] = _files(ASSEMBLY_STEP if solids else None, drawings.get(ASSEMBLY))
        found["assembly"] |= _without_empty(asdict(claims_of(design.assembly)))
        if design.assembly.order:
            found["assembly"]["order"] = [_step(step) for step in design.assembly.order]
    if diagrams := [path for name in design.diagrams for path in drawings.get(name, ())]:
        found["diagrams"] = diagrams
    return found | dict(design.extras)


def read_results(package: Path) -> Json:
    """`package` is a folder that a run wrote, or its results.json."""
    try:
        found = json.loads((package / RESULTS if package.is_dir() else package).read_bytes())
        if found["format"] == FORMAT:
            return found
    except (OSError, ValueError, KeyError, TypeError, RecursionError):
        pass
    raise refusal(str(package), "is no package", f"Name a folder that gen wrote, or its {RESULTS}.")


def json_bytes(content: Json) -> bytes:
    """One line for each value, check and part, so that two packages compare well."""

    def line(item: object) -> str:
        return json.dumps(item, allow_nan=False)

    def block(item: object) -> str:
        if isinstance(item, dict) and item:
            return "{\n" + ",\n".join(f"  {line(key)}: {line(each)}" for key, each in item.items()) + "\n }"
        if isinstance(item, list) and item:
            return "[\n" + ",\n".join(f"  {line(each)}" for each in item) + "\n ]"
        return line(item)

    return ("{\n" + ",\n".join(f" {line(key)}: {block(item)}" for key, item in content.items()) + "\n}\n").encode()


def _value(value: Value) -> Json:
    row: Json = {"value": _finite(value.value), "unit": value.unit, "origin": value.origin.value}
    if value.origin is Origin.FORMULA:
        row |= {"formula": value.formula, "inputs": {name: _finite(each) for name, each in value.inputs.items()}}
    row |= {key: text for key, text in (("symbol", value.symbol), ("source", value.source)) if text}
    return row if value.verified else row | {"verified": False}


def _check(check: Check) -> Json:
    return {
        "id": check.id,
        "actual": _finite(check.actual),
        "relation": check.relation,
        "limit": _finite(check.limit),
        "unit": check.unit,
        "passed": check.passed,
        "utilisation": _finite(check.utilisation),
        "cure": check.cure,
        "subject": check.subject,
        "kind": check.kind.value,
        "remedies": [_remedy(remedy) for remedy in check.remedies],
    }


def _remedy(remedy: Remedy) -> Json:
    movement = {"key": remedy.key, "way": remedy.way.value, "setting": remedy.setting} if remedy.key else {}
    return _without_empty(movement) | {"text": remedy.text}


def _part(design: Design, part: Part, imprint: Imprint, solids: bool, drawings: Sequence[str] | None) -> Json:
    row: Json = {
        "id": part.id,
        "title": part.title,
        "kind": "made" if part.made else "bought",
        "quantity": design.quantity(part),
        "material": part.material.name,
        "density_kg_m3": round(part.material.density * 1e9),
        "mass_kg": _rounded(estimate_mass(part)),
    }
    row["number"] = design.number(part)
    if part in design.loose_parts:
        row["loose"] = True
    if not part.made:
        return row | {"designation": part.designation}
    own = design.imprint_of(part, imprint)
    row |= {"revision": own.revision, "fingerprint": str(fingerprint(part))}
    if design.reissue:
        row |= {"changed": part.id in design.reissue.remake, "title_block": _title_block(own)}
    return row | _files(step_path(part.id) if solids else None, drawings)


def _title_block(imprint: Imprint) -> Json:
    history = {"changes": [asdict(each) for each in imprint.changes]} if imprint.changes else {}
    return {name: getattr(imprint, name) for name in TITLE_BLOCK} | history


def _files(step: str | None, drawings: Sequence[str] | None) -> Json:
    return {key: paths for key, paths in (("step", step), ("drawings", drawings)) if paths}


def _mesh(mesh: Mesh) -> Json:
    return {
        "kind": mesh.kind.value,
        "module_mm": mesh.module,
        "normal_backlash_mm": mesh.normal_backlash,
        "face_width_mm": mesh.face_width,
        "members": [
            {"instance": each.instance, "teeth": int(each.teeth), "origin": each.origin, "axis": each.axis}
            for each in (mesh.driver, mesh.driven)
        ],
    }


def _chain(chain: Chain) -> Json:
    links = [
        {"instance": link.instance, "from": link.start, "to": link.end, "limits": link.limits}
        | _without_empty({"fitted": link.fitted, "cone": link.cone})
        for link in chain.links
    ]
    return {"id": chain.id, "axis": chain.axis, "required": chain.required, "links": links}


def _step(step: AssemblyStep) -> Json:
    return _without_empty(asdict(step))


def _without_empty(row: Json) -> Json:
    return {key: each for key, each in row.items() if each}


def _rounded(mass: float) -> float:
    return float(f"{mass:.4g}")


def _finite(number: Any) -> Any:
    """JSON has no infinity, which is the life of a bearing that carries nothing."""
    return min(max(number, -sys.float_info.max), sys.float_info.max) if isinstance(number, float) else number
