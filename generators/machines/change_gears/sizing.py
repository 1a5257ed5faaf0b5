"""Find the trains, and check the one that is mounted."""

from fractions import Fraction

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import advise, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.design import Design
from generators.elements.change_gears import (
    Train,
    best_trains,
    exact_trains,
    exactness_cure,
    mounted_train,
    record_train,
)
from generators.elements.change_gears.banjo import Banjo
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.machines.change_gears import params as keys
from generators.machines.change_gears.banjo import record_banjo
from generators.params.expression import read_expression


def design(params: keys.ChangeGearParams, sheet: Sheet) -> Design:
    given = params.train
    ratio = _wanted_ratio(given.ratio)
    banjo = _banjo(params.banjo, given) if params.banjo else None
    trains = best_trains(ratio, given.gears, given.pairs, given.clearance, given.listed, banjo)
    if not trains:
        raise _no_train(given, ratio)

    sheet.section("The train")
    sheet.solved("train.wanted_ratio", float(ratio), "", "As typed")
    train = (
        trains[0] if given.mounted is None else mounted_train("train.mounted", given.mounted, given.gears, given.pairs)
    )
    sheet.choose("train.mounted", train.gears, "", "Least error, then fewest teeth")
    sheet.solved("train.set_up", Verbatim(train), "", "Driver over driven")
    best = change("train.mounted", to=str(list(trains[0].gears)))
    record_train("train", train, ratio, given.clearance, (best, decrease("train.clearance")), sheet)
    if given.tolerance is not None:
        error = abs(train.error(ratio))
        if given.tolerance == 0 and trains[0].error(ratio):
            if banjo and next(exact_trains(ratio, given.gears, given.pairs, given.clearance), None):
                problem = f"no train that gives {given.ratio} exactly fits the banjo"
                raise refusal("train.tolerance", problem, "Raise it, change train.pairs, or add gears.")
            cure = exactness_cure(ratio, given.gears, given.pairs, given.clearance)
            raise refusal("train.gears", f"cannot give {given.ratio} exactly", cure)
        nearer = [best] if abs(trains[0].error(ratio)) <= given.tolerance else []
        nearer += [increase("train.pairs"), increase("train.tolerance"), advise("Add to train.gears.")]
        sheet.check("train.error", float(error), "<=", given.tolerance, "", nearer, CheckKind.ACCURACY)

    if banjo:
        record_banjo(banjo, train, given.gears, best, sheet)

    sheet.section("The best trains")
    sheet.note(phrase("Of all trains of {pairs} pairs. The same gears in another order count once.", pairs=given.pairs))
    rows = tuple((Verbatim(each), Verbatim(f"{float(each.ratio):.10g}"), _error(each, ratio)) for each in trains)
    sheet.show(Table("Trains by their error", ("Gears", "Ratio", "Relative error"), rows))
    return Design(
        "Change gears",
        sheet.close(),
        headlines=("train.set_up", "train.wanted_ratio", "train.actual_ratio", "train.relative_error"),
        extras={"trains": [{"gears": list(each.gears), "error": float(abs(each.error(ratio)))} for each in trains]},
    )


def _wanted_ratio(typed: float | str) -> Fraction:
    try:
        # 0.35 means 7/20, not the float that is nearest to it.
        ratio = Fraction(read_expression(str(typed)))
    except ValueError as cause:
        raise refusal("train.ratio", f"{str(typed)[:40]!r}: {cause}") from None
    if not keys.LEAST_RATIO <= float(ratio) <= keys.MOST_RATIO:
        problem = "must be positive" if ratio <= 0 else "is out of range"
        raise refusal(
            "train.ratio", f"{float(ratio):g} {problem}", f"Give {keys.LEAST_RATIO:g} to {keys.MOST_RATIO:g}."
        )
    return ratio


def _banjo(given: keys.Banjo, train: keys.Train) -> Banjo:
    reach = given.stud_reach or (0.0, given.module * 2 * max(train.gears, default=0))
    if reach[0] > reach[1]:
        raise refusal("banjo.stud_reach", "the least distance is greater than the greatest", "Put the smaller first.")
    return Banjo(given.module, given.shaft_distance, reach)


def _no_train(given: keys.Train, ratio: Fraction) -> Exception:
    if len(given.gears) < 2 * given.pairs:
        problem = f"has {len(given.gears)} gears, and the train takes {2 * given.pairs}"
        return refusal("train.gears", problem, "Add gears, or lower train.pairs.")
    if best_trains(ratio, given.gears, given.pairs, given.clearance):
        return refusal(
            "banjo.shaft_distance",
            "no train of these gears bridges it with its studs in the slot",
            "Check it, banjo.module and banjo.stud_reach, or change train.pairs.",
        )
    return refusal("train.clearance", "no train of these gears clears its shafts", "Lower it, or add larger gears.")


def _error(train: Train, ratio: Fraction) -> str:
    return Verbatim(f"{float(train.error(ratio)):+.2e}") if train.error(ratio) else "exact"
