import random
from itertools import combinations
from xml.etree import ElementTree

import pytest

import normverk
from normverk.document.html import fragment
from normverk.procedures.floor import layout as floor

SVG = "{http://www.w3.org/2000/svg}"


def plan(outcome):
    return ElementTree.fromstring(floor.files(outcome)["load-plan.svg"])


def box(rectangle):
    x, y, width, height = (float(rectangle.get(key)) for key in ("x", "y", "width", "height"))
    return x, y, x + width, y + height


def meet(one, other):
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


@pytest.mark.parametrize(
    ("length", "scale", "drawn", "paper"),
    [(30, None, 150, "210mm"), (70, None, 350, "420mm"), (120, None, 240, "297mm"), (30, "1:500", 60, "210mm")],
)
def test_the_plan_is_to_scale(floor_outcome, length, scale, drawn, paper):
    root = plan(floor_outcome({"scale": scale, "areas": {"Hall": {"x": [0, length], "y": [0, 12]}}}))
    assert root.get("width") == paper == root.get("viewBox").split()[2] + "mm"
    outline = next(each for each in root.iter(SVG + "rect") if each.get("stroke-width") == "0.5")
    assert (float(outline.get("width")), float(outline.get("height"))) == pytest.approx((drawn, drawn * 12 / length))


def test_a_load_is_drawn_where_it_stands(hall):
    root = plan(hall({"2.2.1a": {"point": 50, "x": 6, "y": 4}})["outcome"])
    left, _, _, bottom = box(next(each for each in root.iter(SVG + "rect") if each.get("stroke-width") == "0.5"))
    dot = next(root.iter(SVG + "circle"))
    assert (float(dot.get("cx")) - left, bottom - float(dot.get("cy"))) == pytest.approx((30, 20), abs=0.02)


@pytest.mark.parametrize("seed", range(4))
def test_labels_cover_neither_each_other_nor_a_load(hall, seed):
    spot = random.Random(seed).uniform
    pumps = [{"point": 125, "x": spot(0, 15), "y": spot(0, 12)} for _ in range(25)]
    root = plan(hall({"2.2.1a": pumps}, strips={"Store": {"q": 50, "x": [0, 30], "y": [23.5, 24]}})["outcome"])
    labels = [box(each) for each in root.iter(SVG + "rect") if each.get("class") == "label"]
    centres = [(float(each.get("cx")), float(each.get("cy"))) for each in root.iter(SVG + "circle")]
    dots = [(x - 0.9, y - 0.9, x + 0.9, y + 0.9) for x, y in centres]
    assert len(labels) == 25 + 2
    assert not [pair for pair in combinations(labels, 2) if meet(*pair)]
    assert not [label for label in labels for dot in dots if meet(label, dot)]


def test_what_finds_no_room_is_named(hall):
    root = plan(hall({"2.2.1a": [{"point": 5, "x": 9, "y": 9}] * 40})["outcome"])
    assert "Too crowded to label" in "".join(root.itertext())


def test_the_plan_says_when_it_cannot_be_relied_on(hall):
    def words(answers):
        return " ".join(plan(hall(answers)["outcome"]).itertext())

    assert "NOT FOR USE" in words({"2.4.1a": {"point": 500}})
    assert "Preliminary: 1 open question." in words({"2.4.1a": None})
    assert "Preliminary" not in words({})


def test_a_posted_height_is_rounded_down(hall):
    outcome = hall({"2.3.2b": {"name": "Coils", "stack": 15, "height": 1}})["outcome"]
    assert "stack ≤ 0.66\u00a0m" in "".join(plan(outcome).itertext())


def test_a_posted_height_points_to_the_lower_one(hall):
    outcome = hall({"2.3.2b": {"stack": 50, "height": 6}, "2.2.2e": {"area": 8}})["outcome"]
    words = " ".join(" ".join(plan(outcome).itertext()).split())
    assert "stack ≤ 1.2 m*" in words
    assert "(*0.24 m where" in words


def test_an_area_keeps_its_figures_where_a_vehicle_drives_all_over_it(hall):
    truck = {"vehicle": {"weight": 40, "payload": 60, "dynamic_allowance": 20}, "x": [0, 30], "y": [0, 24]}
    texts = [" ".join(each.text.split()) for each in plan(hall({"2.4.1a": truck})["outcome"]).iter(SVG + "text")]
    assert {"Z1: Hall", "q = 10 kN/m²", "P = 120 kN"} <= set(texts)


def test_text_stays_text(floor_outcome):
    name = "<script>&\x07"
    area = {
        "x": [0, 30],
        "y": [0, 9],
        "answers": {"2.2.1a": {"name": name, "remark": name, "point": 1, "x": 1, "y": 1}},
    }
    outcome = floor_outcome({"title": name, "areas": {name: area}})
    assert "Load plan: <script>&" in "".join(plan(outcome).itertext())
    assert "<script" not in fragment(floor.blocks(outcome))


def test_no_place_no_plan(floor_outcome):
    assert floor.files(floor_outcome({"areas": {"Hall": None}})) == {}


def test_another_scale_is_refused(floor_outcome):
    with pytest.raises(normverk.InvalidInput, match="1:200 or 1:500"):
        floor_outcome({"scale": 100, "areas": {"Hall": None}})
