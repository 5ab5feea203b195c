"""A result that is wired to an input that it is not meant for must not pass in silence."""

import pytest

import normverk


@pytest.mark.parametrize(
    ("rule", "fed", "right", "wrong"),
    [
        ("bending.allowable_moment", "section_modulus", "section_modulus_positive", "gross_section_modulus"),
        ("section.bending_stiffness", "second_moment", "second_moment_positive", "gross_second_moment"),
        ("column.flexural_stress", "radius_of_gyration", "radius_of_gyration_y", "radius_of_gyration_x"),
        ("section.area_factor", "effective_area", "effective_area", "area"),
    ],
)
def test_a_result_that_overstates_the_section_warns(rule, fed, right, wrong):
    def run(result):
        inputs = {"thickness": 1.5, "yield_strength": 320, "bend_radius": 3, "buckling_length": 2000}
        inputs |= {"area": {"from": "c.area"}, fed: {"from": f"c.{result}"}}
        analyses = {"c": {"section": {"c": {"height": 200, "width": 70, "lip": 20}}}}
        found = normverk.run_case({"code": "b6", "inputs": inputs, "analyses": analyses, "results": [rule]})
        return found[rule].value, [each["message"] for each in found.to_dict()["warnings"] if each["kind"] == "scope"]

    (lower, silence), (higher, (warning,)) = run(right), run(wrong)
    assert lower < higher
    assert not silence
    assert warning.startswith(f"{fed} is taken from c.{wrong}.")
