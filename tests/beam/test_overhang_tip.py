import pytest

import normverk

TRAFFIC = [{"name": "Traffic", "model": "traffic.lm1"}]
# Two axles of 0.9 · 300 kN, and 0.7 · 9 kN/m² on a lane of 3 m by 1.2 m.
WHOLE_TANDEM = 2 * 270 + 0.7 * 9 * 3 * 1.2


@pytest.mark.parametrize(
    ("overhangs", "at", "result", "sign"),
    [
        ([0, 1.2], 4, "section_1_shear_max", 1),
        ([1.2, 0], 1.2, "section_1_shear_min", -1),
        ([0, 3], 5.8, "section_1_shear_max", 1),
    ],
)
def test_a_tandem_that_just_fits_beyond_a_section_acts_whole(library, overhangs, at, result, sign):
    found = normverk.beam(library.code("vvfs2004"), [4], TRAFFIC, {"lane": 1}, overhangs=overhangs, at=[at])
    assert found.results[result].value == pytest.approx(sign * WHOLE_TANDEM)
