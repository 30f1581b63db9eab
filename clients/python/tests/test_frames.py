import json
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from support import B, E, H, elastic, plastic, squash_load

import gpusections
from gpusections import GpuSectionsWarning, InputError

FORCES = pd.DataFrame({"member": ["A", "A", "007"], "name": ["dead", "wind", "dead"], "N": [-1000, -2000, -3000]})


def test_frames_serve_as_loads_variants_and_member_data() -> None:
    members = pd.DataFrame({"member": ["007", "A"], "h [m]": [0.3, 0.1]}).set_index("member")
    job = plastic("=h * scale", loads={"file": FORCES, "member_data": members})

    results = gpusections.run(job | {"variants": pd.DataFrame({"scale": [1, 2]})}).results

    expected = {
        (scale, member, name): -force / squash_load(scale * {"A": 100, "007": 300}[member])
        for scale in (1, 2)
        for member, name, force in FORCES.itertuples(index=False)
    }
    assert results.set_index(["scale", "member", "load"]).utilisation.to_dict() == pytest.approx(expected)


def test_random_planes_keep_their_order_and_their_digits() -> None:
    planes = pd.DataFrame(np.random.default_rng(1).uniform(-0.002, 0.002, (500, 2)), columns=["eps0", "chi_y"])

    results = gpusections.run(elastic(kind="planes", planes=planes)).results

    np.testing.assert_allclose(results.N_kN, E * B * H * planes.eps0 / 1e3, rtol=1e-9)
    np.testing.assert_allclose(results.My_kNm, E * B * H**3 / 12 * planes.chi_y / 1e9, rtol=1e-9)


@pytest.mark.parametrize(
    "loads",
    [
        pytest.param(FORCES.convert_dtypes(), id="nullable"),
        pytest.param(FORCES.convert_dtypes(dtype_backend="pyarrow"), id="arrow"),
        pytest.param(FORCES.astype(object), id="objects"),
        pytest.param(FORCES.astype({"member": "category", "N": "float32"}), id="categories"),
        pytest.param(FORCES.astype({"N": "float16"}), id="half precision"),
        pytest.param(FORCES.assign(N=FORCES.N.to_numpy(">f8")), id="big-endian"),
        pytest.param(FORCES.astype({"N": "Sparse[int]"}), id="sparse"),
        pytest.param(FORCES.assign(band=pd.cut(FORCES.N, 2), tags=[[1], [], [2]]), id="columns of other use"),
        pytest.param(FORCES.set_index(["member", "name"]), id="index"),
        pytest.param(FORCES.set_index("member", drop=False), id="index and column"),
        pytest.param(FORCES.set_axis([9, 4, 4]), id="filtered"),
        pytest.param([FORCES[:2], FORCES[2:]], id="two frames"),
    ],
)
def test_frames_as_pandas_leaves_them_give_the_same_rows(loads: object) -> None:
    results = gpusections.run(plastic(loads=loads)).results

    assert results[["member", "N_kN"]].to_numpy().tolist() == FORCES[["member", "N"]].to_numpy().tolist()
    assert all(name in load for name, load in zip(FORCES.name, results.load, strict=True))


def test_members_may_mix_numbers_and_texts() -> None:
    results = gpusections.run(plastic(loads=FORCES.assign(member=[7.0, 7.125, "C1"]))).results

    assert list(results.member) == ["7", "7.125", "C1"]


@pytest.mark.parametrize(("text", "value"), [("7", 7), ("7,5", 7.5), ("7.5", 7.5)])
def test_numbers_among_texts_keep_their_values(text: str, value: float) -> None:
    results = gpusections.run(plastic(loads=FORCES.assign(My=[1.125, text, -1e-5 / 3]))).results

    assert list(results.My_kNm) == [1.125, value, -1e-5 / 3]


def test_a_number_does_not_settle_the_decimal_sign_of_a_text() -> None:
    with pytest.raises(InputError, match="'-1.250' is ambiguous"):
        gpusections.run(plastic(loads=FORCES.assign(N=[-2.5, "-1.250", -3])))


def test_an_empty_row_of_variants_is_warned_of() -> None:
    variants = pd.DataFrame({"h": [100, None, 300]})

    with pytest.warns(GpuSectionsWarning, match="1 of its 3 rows have no value at all, the first at index 1"):
        gpusections.run(plastic("=h", loads=[{"N": -1}]) | {"variants": variants})


@pytest.mark.parametrize(
    "moments",
    [
        [5, None, 7],
        ["5", None, "7"],
        [5, " ", 7],
        pd.array([5, None, 7], "Int64"),
        pd.arrays.ArrowExtensionArray(pa.array([5, np.nan, 7])),
        pd.arrays.FloatingArray(np.array([5, np.nan, 7]), np.zeros(3, bool)),
    ],
)
def test_a_missing_force_is_warned_of(moments: object) -> None:
    with pytest.warns(GpuSectionsWarning, match="column 'My' lacks 1 of its 3 values, the first at index 1"):
        results = gpusections.run(plastic(loads=FORCES.assign(My=moments))).results

    assert list(results.My_kNm) == [5, 0, 7]


def test_an_index_of_labels_without_a_name_is_warned_of() -> None:
    with pytest.warns(GpuSectionsWarning, match="index has no name"):
        gpusections.run(plastic(loads=pd.DataFrame({"N": [-1]}, index=["C1"])))


@pytest.mark.parametrize("bad", ["much", np.inf, True, 1j, pd.Timedelta(seconds=1)])
def test_a_bad_cell_is_named_by_its_index(bad: object) -> None:
    with pytest.raises(InputError, match="loads.parquet:3: N") as caught:
        gpusections.run(plastic(loads=FORCES.assign(N=np.array([-1, bad, -3], object)).set_axis([10, 20, 30])))

    assert caught.value.__notes__ == ["Line 3 is the DataFrame's row with the index 20."]


@pytest.mark.parametrize(
    ("loads", "message"),
    [
        (FORCES.set_axis(["N", "name", "N"], axis=1), "two columns named 'N'"),
        (FORCES.groupby("member").agg({"N": ["min", "max"]}), "several levels of column names"),
        (FORCES.set_axis(pd.Index(list("XYZ"), name="member")), "both named 'member', and they differ"),
        (FORCES[:0], "loads.parquet"),
        (pd.DataFrame(), "loads.parquet"),
    ],
)
def test_a_frame_that_is_no_table_is_refused(loads: pd.DataFrame, message: str) -> None:
    with pytest.raises(InputError, match=message):
        gpusections.run(plastic(loads=loads))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_frames_take_the_place_of_a_job_files_tables(tmp_path: Path, encoding: str) -> None:
    job = plastic("=h", loads={"file": "in/forces.csv", "member_data": "members.csv"})
    (tmp_path / "job.json").write_text(json.dumps(job), encoding=encoding)
    (tmp_path / "other.csv").write_text("member,h\nA,100\n007,300")

    tables = {"in/forces.csv": FORCES, "members.csv": tmp_path / "other.csv"}
    results = gpusections.run(tmp_path / "job.json", tables=tables).results

    assert list(results.utilisation) == pytest.approx([each / squash_load(100) for each in (1000, 2000, 1000)])


@pytest.mark.parametrize(
    ("name", "message"),
    [("forces.csv", "names no file"), ("old.csv", "names no file"), ("../forces.csv", "outside the job's folder")],
)
def test_a_table_that_the_job_would_not_read_is_refused(tmp_path: Path, name: str, message: str) -> None:
    (tmp_path / "job.yaml").write_text("analysis: {loads: all-forces.csv}  # was old.csv")

    with pytest.raises(InputError, match=message):
        gpusections.run(tmp_path / "job.yaml", tables={name: FORCES})
