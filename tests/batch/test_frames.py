from decimal import Decimal
from functools import partial

import numpy as np
import pandas as pd
import pyarrow.parquet as pq
import pytest

import normverk
from normverk.tabular import frame_source


@pytest.fixture(scope="module")
def code(deck_rules):
    return normverk.load(deck_rules).code("deck")


@pytest.mark.parametrize(
    "widths",
    [
        pd.Series([1, np.nan, 2]),
        pd.Series([1, None, 2], dtype="Int64"),
        pd.Series([1, None, 2], dtype="float32"),
        pd.Series([1, None, 2], dtype="double[pyarrow]"),
        pd.Series(["1", None, "2 m"], dtype="string"),
        pd.Series(["1", " ", "2,0"], dtype=object),
        pd.Series(["1", None, "2"], dtype="category"),
        pd.Series([Decimal(1), pd.NA, "200 cm"]),
    ],
    ids=lambda widths: str(widths.dtype),
)
def test_any_type_of_column_and_nan_is_blank(code, widths):
    found = code.evaluate_frame("deck.load", pd.DataFrame({"width": widths}))
    np.testing.assert_array_equal(found["deck.load"], [12, np.nan, 24])
    assert [error and error[:13] for error in found.error] == [None, "missing_input", None]


def test_what_is_no_number_is_refused(code):
    for widths in ([True, 1], [np.inf, 1.0], [pd.Timestamp("2003"), 1], [[1], 1]):
        found = code.evaluate_frame("deck.load", pd.DataFrame({"width": widths}))
        assert [error and error[:13] for error in found.error] == ["invalid_input", None]


def test_the_frame_is_carried_along_and_left_untouched(code):
    frame = pd.DataFrame({7: ["007", None], "Width [mm]": [6000, -1], "slope": "bad", "error": 1}, index=["a", "a"])
    before = frame.copy()
    found = code.evaluate_frame(["deck.lanes", "deck.fits", "deck.kind", "deck.spans"], frame, inputs={"spans": [1]})
    pd.testing.assert_frame_equal(frame, before)
    pd.testing.assert_frame_equal(found.iloc[:, :4], before.rename(columns={"error": "error (original)"}))
    assert found.iloc[0, 4:].tolist() == [2, False, "wide", (1,), "2", None, None]
    assert found.iloc[1, 4:8].isna().all()
    assert [str(dtype) for dtype in found.dtypes[4:6]] == ["Int64", "boolean"]


def test_chunks_leave_no_seams(code, monkeypatch):
    frame = pd.DataFrame({"width": ["1,500"] * 9 + ["x", None, "2,5"], "built": [2003, 2006, 2005, 0] * 3})
    whole = code.evaluate_frame("deck.load", frame, date_column="built")
    assert whole["deck.load"].tolist()[:2] == [15, 18]
    monkeypatch.setattr(frame_source, "CHUNK_ROWS", 1)
    pd.testing.assert_frame_equal(code.evaluate_frame("deck.load", frame, date_column="built"), whole)


def test_labels_need_not_be_text(code):
    frame = pd.DataFrame([[2003, 1, "x"]], columns=[0, 1, np.nan])
    assert code.evaluate_frame("deck.load", frame, columns={"width": 1}, date_column=0)["deck.load"].tolist() == [10]
    with pytest.raises(normverk.InvalidInput, match="several levels"):
        code.evaluate_frame("deck.load", pd.DataFrame({("width", "mm"): [1]}))


def test_an_empty_frame_has_the_columns(code):
    found = code.evaluate_frame("deck.load", pd.DataFrame({"width": []}))
    assert (len(found), list(found)) == (0, ["width", "deck.load", "edition", "warnings", "error"])


def test_dask_runs_a_code_in_another_process(code):
    dataframe, distributed = pytest.importorskip("dask.dataframe"), pytest.importorskip("distributed")
    frame = pd.DataFrame({"width": [1, 2, -1, 4], "built": [2003, 2006, 2006, 2006]})
    evaluate = partial(code.evaluate_frame, ["deck.load"], date_column="built")
    local = {"n_workers": 1, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(**local) as cluster, distributed.Client(cluster):
        found = dataframe.from_pandas(frame, npartitions=2).map_partitions(evaluate).compute()
    np.testing.assert_array_equal(found["deck.load"], [10, 24, np.nan, 48])
    assert found.error.notna().tolist() == [False, False, True, False]


def test_a_dask_result_is_saved_as_parquet(code, tmp_path):
    dataframe = pytest.importorskip("dask.dataframe")
    frame = dataframe.from_pandas(pd.DataFrame({"width": [1, 6, -1, -2]}), npartitions=2)
    evaluate = partial(code.evaluate_frame, ["deck.load", "deck.kind", "deck.spans"], inputs={"spans": "2x20"})
    frame.map_partitions(evaluate).to_parquet(tmp_path, compute_kwargs={"scheduler": "sync"})
    saved = pq.read_table(tmp_path).to_pydict()
    assert (saved["deck.load"], saved["deck.kind"]) == ([12, 72, None, None], ["narrow", "wide", None, None])
    assert saved["deck.spans"][0] == [20, 20]
    assert [error and error[:13] for error in saved["error"]] == [None, None, "invalid_input", "invalid_input"]
    assert len(pd.read_parquet(tmp_path)) == 4
    with pytest.raises(normverk.InvalidInput, match="map_partitions"):
        code.evaluate_frame("deck.load", frame)


def test_a_change_to_the_result_does_not_reach_the_original(code):
    frame = pd.DataFrame({"width": [1.0, 2.0]})
    found = code.evaluate_frame("deck.width", frame)
    found.loc[0, "width"] = found.loc[1, "deck.width"] = 9.0
    frame.loc[1, "width"] = 7.0
    assert (frame["width"].tolist(), found["width"].tolist()) == ([1, 7], [9, 2])


def test_an_empty_partition_has_the_types_that_dask_expects(code, tmp_path):
    dataframe = pytest.importorskip("dask.dataframe")
    whole = dataframe.from_pandas(pd.DataFrame({"width": [1, 2, 6, 7], "name": list("abcd")}), npartitions=2)
    frame, evaluate = whole[whole.width > 5], partial(code.evaluate_frame, ["deck.kind", "deck.lanes", "deck.fits"])
    found = frame.map_partitions(evaluate)
    assert found.dtypes.equals(evaluate(frame.partitions[0].compute()).dtypes)
    found.to_parquet(tmp_path, compute_kwargs={"scheduler": "sync"})
    assert pq.read_table(tmp_path).to_pydict()["deck.kind"] == ["wide", "wide"]
    assert evaluate(frame.compute()).error.tolist() == [None, None]
