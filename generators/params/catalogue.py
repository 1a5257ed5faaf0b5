"""From `[catalogue]` to the user's own parts, as the tables of the standards take them."""

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from generators.errors import InputError
from generators.language import Verbatim
from generators.params.keys import folded, nearest
from generators.params.own_files import GivenRow, read_rows
from generators.params.own_rows import NO_CATALOGUE, BearingRow, Catalogue, MaterialRow, MotorRow
from generators.params.section import Section
from generators.standards.bearings import Bearing, catalogue_rows
from generators.standards.catalogue import NO_OWN_PARTS, OwnMaterial, OwnMotor, OwnParts, overlaid
from generators.standards.materials import MATERIALS, Material, material
from generators.standards.own_bearings import own_bearing

# Each table of [catalogue], the model of its rows, and the key that names a row.
TABLES: dict[str, tuple[type[Section], str]] = {
    "bearing": (BearingRow, "number"),
    "motor": (MotorRow, "model"),
    "material": (MaterialRow, "name"),
}
BEARING_NEEDS = ("kind", "bore", "outside", "width", "dynamic_rating", "static_rating")
LONGEST_NAME = 40
# A bearing's static and dynamic ratings are never this far apart, unless one of them is in the wrong unit.
WIDEST_RATING_RATIO = 12.0
LEAST_RATING = 2.0  # N for each mm² of the section through one side, which a thin ball bearing has twentyfold


@dataclass(frozen=True)
class ReadCatalogue:
    """`rows` holds those of the files and those written in place, and names no file."""

    rows: Catalogue
    parts: OwnParts
    warnings: tuple[str, ...] = ()


def read_catalogue(catalogue: Catalogue, folder: Path) -> ReadCatalogue:
    """A row written in place outranks one of the same name in a file."""
    if catalogue == NO_CATALOGUE:
        return ReadCatalogue(catalogue, NO_OWN_PARTS)
    given: dict[str, dict[str, GivenRow]] = {}
    warnings = []
    for table, (model, naming) in TABLES.items():
        given[table] = {}
        if shown := getattr(catalogue, f"{table}s"):
            rows, unknown = read_rows(folder / shown.replace("\\", "/"), shown, table, model)
            given[table] = _by_name(rows, naming)
            if unknown:
                titles = ", ".join(" ".join(title.split())[:LONGEST_NAME] for title in unknown[:10])
                warnings.append(f"catalogue.{table}s: these columns of {shown} are not known, and not used: {titles}")
        columns = {name: f".{name}" for name in model.model_fields}
        in_place = enumerate(getattr(catalogue, table), 1)
        given[table] |= _by_name((GivenRow(row, f"catalogue.{table}_{n}", columns) for n, row in in_place), naming)
    bearings = {number: _bearing(each) for number, each in given["bearing"].items()}
    parts = OwnParts(
        bearings={number: bearing for number, (bearing, _) in bearings.items()},
        motors={model: _motor(each) for model, each in given["motor"].items()},
        materials={name: _material(each) for name, each in given["material"].items()},
        estimates={number: estimates for number, (_, estimates) in bearings.items()},
    )
    all_rows = {table: tuple(each.row for each in rows.values()) for table, rows in given.items()}
    return ReadCatalogue(NO_CATALOGUE.model_copy(update=all_rows), parts, tuple(warnings))


def _by_name(rows: Iterable[GivenRow], naming: str) -> dict[str, GivenRow]:
    found: dict[str, GivenRow] = {}
    spellings: dict[str, GivenRow] = {}
    for given in rows:
        name = getattr(given.row, naming)
        if not name or len(name) > LONGEST_NAME:
            raise InputError(given.fault(naming, f"takes 1 to {LONGEST_NAME} characters"))
        first = spellings.setdefault(re.sub(r"[./]", "", folded(name)), given)
        if first is not given:
            problem = f"{name} stands already in {first.place.rpartition(', ')[2]}"
            raise InputError(given.fault(naming, problem, "Keep one of the two."))
        found[Verbatim(name)] = given
    return found


def _figures(row: Section) -> dict[str, Any]:
    return {name: Verbatim(each) if type(each) is str else each for name, each in row if each is not None}


def _bearing(given: GivenRow) -> tuple[Bearing, tuple[str, ...]]:
    figures = _figures(given.row)
    number = figures.pop("number")
    if not re.fullmatch(r"[A-Z0-9][A-Z0-9./_+()-]*", number):
        raise InputError(given.fault("number", "may hold only the letters A to Z, digits and . / _ + ( ) -"))
    figures["catalogue_mass"] = figures.pop("mass", None)
    ours = next((row for row in catalogue_rows() if row.number == number), None)
    sizes = ("kind", "bore", "outside", "width")
    estimates: tuple[str, ...] = ()
    if ours and all(figures.get(name) in (None, getattr(ours, name)) for name in sizes):
        bearing = replace(overlaid(ours, figures), number=number, own=True)
    else:
        _require(given, BEARING_NEEDS, "A bearing needs its kind, its three sizes and both ratings.")
        _require_rising(given, figures, ("bore", "outside"))
        bearing, estimates = own_bearing(number, figures.pop("kind"), figures)
    _check_bearing(given, bearing)
    return bearing, estimates


def _check_bearing(given: GivenRow, bearing: Bearing) -> None:
    figures = vars(bearing)
    for inner in ("shaft_abutment", "housing_abutment", "raceway"):
        _require_rising(given, figures, ("bore", inner, "outside"))
    for ring in ("cone_width", "cup_width"):
        if figures[ring] > bearing.width:
            raise InputError(given.fault(ring, f"is more than the overall width of {bearing.width:g} mm"))
    wall = (bearing.outside - bearing.bore) / 2
    if 4 * bearing.chamfer > min(wall, bearing.width):
        raise InputError(given.fault("chamfer", f"{bearing.chamfer:g} mm leaves no face on rings of this size"))
    for name, other in (("dynamic_rating", "static_rating"), ("static_rating", "dynamic_rating")):
        if figures[name] < max(LEAST_RATING * wall * bearing.width, figures[other] / WIDEST_RATING_RATIO):
            cure = f'If it is in kN, say so in the title or the value: "{name} [kN]".'
            raise InputError(given.fault(name, f"{figures[name]:g} N is too little for this bearing", cure))


def _motor(given: GivenRow) -> OwnMotor:
    figures = _figures(given.row)
    _require_rising(given, figures, ("shaft", "spigot", "bolt_circle"))
    _require_rising(given, figures, ("spigot", "flange"))
    for rated, greatest in (("torque", "peak_torque"), ("speed", "top_speed")):
        if figures.get(greatest, float("inf")) < figures.get(rated, 0):
            raise InputError(given.fault(greatest, f"is less than the {rated}"))
    return OwnMotor(**figures)


def _material(given: GivenRow) -> OwnMaterial:
    figures = _figures(given.row)
    name = figures.pop("name")
    stocks = _stocks()
    if folded(name) in map(folded, stocks):
        cure = f'Give yours another name, with like = "{name}".'
        raise InputError(given.fault("name", f"{name} is one of our materials", cure))
    if typed := figures.pop("like", None):
        like = next((each for each in stocks if folded(each) == folded(typed)), "")
        if not like:
            close = nearest(typed, stocks)
            cure = f"Did you mean {close}?" if close else f"There are {', '.join(stocks)}."
            raise InputError(given.fault("like", f"{typed} is none of our materials", cure))
        base = stocks[like]
    else:
        needs = ("family", "tensile_strength", "yield_strength")
        _require(given, needs, "A material needs `like`, or else its family and both strengths.")
        like, base = "", next(each for each in MATERIALS if each.family is figures["family"])
    stock = replace(overlaid(base, figures), name=name, gb=name, own=True)
    if stock.yield_strength > stock.tensile_strength:
        problem = f"{stock.yield_strength:g} MPa is more than the tensile strength of {stock.tensile_strength:g} MPa"
        raise InputError(given.fault("yield_strength", problem, "Give both."))
    return OwnMaterial(stock=stock, like=like, figures=figures | _gear_figures(given, like, figures))


def _stocks() -> dict[str, Material]:
    """What a material may be like: each of ours, and each gear or wheel material with its treatment."""
    from generators.standards.gear_materials import GEAR_STEELS
    from generators.standards.worm_tables import RIMS

    treated = {name: material(table[name].stock) for table in (GEAR_STEELS, RIMS) for name in table}
    return {name: each for each in MATERIALS for name in (each.name, each.gb)} | treated


def _gear_figures(given: GivenRow, like: str, figures: dict[str, Any]) -> dict[str, Any]:
    """The user's figures under the names that the tables of gear and wheel materials give them."""
    from generators.standards.gear_materials import GEAR_STEELS
    from generators.standards.worm_tables import RIMS

    renamed: dict[str, Any] = {"poisson": figures.get("poisson_ratio")}
    limits = [name for name in ("contact_limit", "root_limit") if name in figures]
    if limits and like not in GEAR_STEELS and like not in RIMS:
        cure = f"Set `like` to one of {', '.join((*GEAR_STEELS, *RIMS))}."
        raise InputError(given.fault(limits[0], "needs the nearest of our gear materials", cure))
    if "treatment" in figures:
        renamed["case_depth"] = ()
    if rim := RIMS.get(like):
        # A wheel has two of each allowable. The user's replaces the greater, and the other keeps its share.
        for field, name in (("contact", "contact_limit"), ("root", "root_limit")):
            if name in figures and (pair := getattr(rim, field)):
                renamed[field] = tuple(figures[name] * each / max(pair) for each in pair)
            elif name in figures and like not in GEAR_STEELS:
                raise InputError(
                    given.fault(name, f"has no meaning for {like}, which fails by seizing", "Leave it out.")
                )
    return renamed


def _require(given: GivenRow, names: Sequence[str], cure: str) -> None:
    if missing := [name for name in names if getattr(given.row, name) is None]:
        raise InputError(*(given.fault(name, "is missing", cure) for name in missing))


def _require_rising(given: GivenRow, figures: dict[str, Any], names: Sequence[str]) -> None:
    present = [name for name in names if figures.get(name)]
    for smaller, larger in itertools.pairwise(present):
        if figures[larger] <= figures[smaller]:
            problem = f"{figures[larger]:g} mm is no more than the {smaller} of {figures[smaller]:g} mm"
            raise InputError(given.fault(larger, problem))
