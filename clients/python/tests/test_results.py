import shutil
from html.parser import HTMLParser
from pathlib import Path

import pandas as pd
import pytest
from support import ROOT, plastic, squash_load

import gpusections
from gpusections import GpuSectionsWarning, InputError, ResultSet

NAME = "it's \"</iframe><b>&amp;"


@pytest.fixture(scope="module")
def result() -> ResultSet:
    loads = [{"name": NAME, "N": -1000}, {"name": "heavy", "N": -10_000}]
    return gpusections.run(plastic("=h", loads=loads) | {"sweep": {"h": [100, 200]}})


def test_sql_gives_typed_columns(result: ResultSet) -> None:
    rows = result.sql("select h, max(utilisation) worst, bool_and(passes) ok, 1.5 f from results group by h order by h")

    assert list(rows.worst) == pytest.approx([10_000 / squash_load(h) for h in (100, 200)])
    assert list(rows.ok) == [False, True]
    assert list(rows.dtypes) == [float, float, bool, float]


def test_sql_takes_quotes_comments_pivot_and_describe(result: ResultSet) -> None:
    assert result.sql("select load from results where load <> 'heavy'; -- light").load[0] == NAME
    assert list(result.sql("pivot results on h using count(*) group by load")) == ["load", "100.0", "200.0"]
    assert list(result.sql("describe results").column_name) == list(result.results.columns)


def test_a_query_without_rows_keeps_its_columns(result: ResultSet) -> None:
    assert result.sql("from results where h < 0").dtypes.equals(result.results.dtypes)


def test_bad_sql_raises_the_programs_message(result: ResultSet) -> None:
    with pytest.raises(InputError, match='SQL: .*"utilization" not found'):
        result.sql("select utilization from results")


def test_an_unknown_table_lists_the_known(result: ResultSet) -> None:
    assert "curves" not in result
    with pytest.raises(KeyError, match="Tables: results"):
        result["curves"]


def test_a_notebook_gets_the_whole_page_in_one_frame(result: ResultSet) -> None:
    tags = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))

    report = result.report()
    parser.feed(report._repr_html_())

    [(tag, attributes)] = tags
    assert (tag, attributes["srcdoc"]) == ("iframe", (result.folder / "report.html").read_text(encoding="utf-8"))
    assert "allow-same-origin" not in attributes["sandbox"]


def test_a_variant_gives_its_calculation_sheet(result: ResultSet) -> None:
    sheet = result.report(variant=0, where="load=heavy")

    assert sheet.path.name.startswith("sheet-0")
    assert f"{10_000 / squash_load(100):.3f}" in sheet.html


def test_a_report_keeps_its_temporary_folder() -> None:
    report = gpusections.run(plastic(loads=[{"N": -1}])).report(variant=0)

    assert report.path.exists()


def test_tables_that_are_written_last_are_found() -> None:
    design = gpusections.run(ROOT / "examples/optimise-building.yaml")

    assert design.tables[0] == "results"
    assert set(design["types"].member) == set(pd.read_csv(ROOT / "examples/building-members.csv").member)


def test_a_lost_or_damaged_part_does_not_pass_in_silence(result: ResultSet, tmp_path: Path) -> None:
    part = shutil.copytree(result.folder, tmp_path / "copy") / "results/part-000000.parquet"
    part.write_bytes(part.read_bytes()[:100])
    with pytest.raises(InputError, match="this part is damaged"):
        ResultSet(tmp_path / "copy")["results"]

    part.unlink()
    with pytest.warns(GpuSectionsWarning, match="is incomplete"):
        assert len(ResultSet(tmp_path / "copy").results) < len(result.results)


@pytest.mark.parametrize(
    ("manifest", "message"),
    [(None, "Name the folder of a result set"), ("[", "not the manifest"), ('{"format_version": 2}', "Update")],
)
def test_another_folder_is_refused(tmp_path: Path, manifest: str | None, message: str) -> None:
    if manifest is not None:
        (tmp_path / "manifest.json").write_text(manifest)

    with pytest.raises(InputError, match=message):
        ResultSet(tmp_path)
