"""Keys that sizing reads, but that change nothing in this pair."""

from collections.abc import Callable
from typing import Any

from generators.calc.records import Origin
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.gear_pair.params import GearPairParams

# Whether one of these counts depends on the edition, the kinds of material and the factors that are given.
OF_EACH_GEAR = (
    "hardness",
    "yield_strength",
    "density",
    "root_roughness",
    "single_pitch_deviation",
    "profile_form_deviation",
    "helix_slope_deviation",
)
RATING_KEYS = {
    "pair": ("flank_modification_factor",),
    "pinion": OF_EACH_GEAR,
    "wheel": OF_EACH_GEAR,
    "rating": ("optimum_profile", "optimum_life", "blank_factor"),
    "mounting": ("bearing_span", "offset", "shaft_diameter", "constant", "misalignment", "compensating"),
}
OF_THE_SHAFT = "bearing_span", "shaft_diameter", "constant"
TRIAL_FACTORS = 0.6, 1.6


def name_idle_geometry_keys(params: GearPairParams, sheet: Sheet) -> None:
    pair = params.pair
    if not pair.helix_angle:
        sheet.unused("pair.hand", "Spur teeth have no hand.")
    if pair.tip_diameter:
        sheet.unused("pair.tip_alteration", "The tip diameters are given.")
    if not pair.ratio:
        sheet.unused("pair.ratio_tolerance", "No ratio is given.")


def name_idle_rating_keys(
    params: GearPairParams, rate: Callable[[GearPairParams, Sheet], object], sheet: Sheet
) -> None:
    """Rate the pair again with other values of each such key that is given, and see whether any figure moves."""

    def figures(trial: GearPairParams) -> list[Any]:
        rate(trial, scratch := Sheet())
        return [each.value for each in scratch.close().values.values() if each.origin is Origin.FORMULA]

    as_given = None
    for name, keys in RATING_KEYS.items():
        section = getattr(params, name)
        for key in keys:
            given = getattr(section, key)
            if given == type(section).model_fields[key].default or not given:
                continue
            as_given = as_given or figures(params)
            others = [False] if given is True else [given * factor for factor in TRIAL_FACTORS]
            trials = (params.model_copy(update={name: section.model_copy(update={key: each})}) for each in others)
            if any(figures(trial) != as_given for trial in trials):
                continue
            if name == "mounting" and key in OF_THE_SHAFT and not (section.offset or params.pair.face_load_factor):
                # It stands in the formula of the shaft's misalignment, so it stays among the inputs.
                text = "{key} has no effect while the pinion stands half way between its bearings."
                sheet.warn(phrase(text, key=Verbatim(f"mounting.{key}")))
            else:
                sheet.unused(f"{name}.{key}", "No figure of this rating depends on it.")
