import itertools
import random

import pytest
import shapely

from generators.drafting.block import BOTTOM, TOP
from generators.drafting.canvas import Canvas, Length
from generators.drafting.leaders import along
from generators.drafting.ledger import Size, audit
from generators.drafting.marks import Dimension, Text, flattened
from generators.parts.surfaces import run_out

PLATE = ((0, 0), (120, 0), (120, 40), (0, 40), (0, 0))


def plate(scale=1.0):
    canvas = Canvas(scale, "en")
    canvas.line(PLATE)
    return canvas


@pytest.mark.parametrize("seed", range(5))
def test_a_crowd_of_annotations_leaves_every_text_clear(seed):
    canvas, chance = plate(), random.Random(seed)
    for _ in range(12):
        start, end = sorted(chance.sample(range(121), 2))
        side, y = chance.choice(((TOP, 40), (BOTTOM, 0)))
        anchors = along((start, y), (end, y), side)
        canvas.dimension(Length((start, y), (end, y), side, chance.choice(("<>", "<> H7 (+0.025/0)"))))
        if chance.random() < 0.5:
            canvas.note(anchors, ["6× M8 ↧16"])
        else:
            canvas.tolerance(anchors, run_out(0.02, "A-B"), roughness=0.8)
    texts = [shapely.Polygon(mark.points) for mark in flattened(canvas.finish().marks) if isinstance(mark, Text)]
    assert len(texts) >= 36
    assert not any(a.intersects(b) for a, b in itertools.combinations([*texts, shapely.LineString(PLATE)], 2))


def test_longer_dimensions_stand_further_out():
    canvas = plate()
    for end in (120, 30, 70):
        canvas.dimension(Length((0, 0), (end, 0), BOTTOM))
    dimensions = [mark for mark in canvas.finish().marks if isinstance(mark, Dimension)]
    assert [each.label.text for each in sorted(dimensions, key=lambda each: -each.through[1])] == ["30", "70", "120"]


def test_running_dimensions_share_one_line():
    canvas = plate(0.5)
    for end in (30, 70, 120):
        canvas.dimension(Length((0, 0), (end, 0), BOTTOM, running=True))
    assert len({mark.through[1] for mark in canvas.finish().marks if isinstance(mark, Dimension)}) == 1


def test_a_dimension_cannot_state_a_size_that_it_does_not_measure():
    with pytest.raises(ValueError, match="measures 120"):
        plate().dimension(Length((0, 0), (120, 0), BOTTOM, states=[Size("length", 119)]))


def test_a_leader_that_ends_on_nothing_is_reported_and_one_with_a_choice_takes_the_edge():
    canvas = plate()
    canvas.roughness(along((20, 20), (60, 20), TOP), 1.6)
    canvas.note([*along((20, 20), (60, 20), TOP), *along((20, 40), (60, 40), TOP)], ["hardened"])
    assert audit([], canvas.finish().statements) == ["the leader of a roughness symbol ends on nothing"]


def test_a_figure_that_stands_twice_between_the_same_lines_is_reported():
    canvas = plate()
    for y in (0, 40):
        canvas.dimension(Length((0, y), (120, y), BOTTOM))
    assert audit([], canvas.finish().statements) == ["120 stands twice"]


@pytest.mark.parametrize(
    ("size", "extra", "figure"),
    [
        (62.15, {}, "62.15"),
        (110.647, {}, "110.6"),
        (110.647, {"boxed": True}, "110.647"),
        (110.647, {"text": "<> ±0.02"}, "110.647 ±0.02"),
    ],
)
def test_a_figure_is_no_finer_than_its_tolerance(size, extra, figure):
    canvas = plate()
    canvas.dimension(Length((0, 0), (size, 0), BOTTOM, **extra))
    assert [mark.label.text for mark in canvas.finish().marks if isinstance(mark, Dimension)] == [figure]
