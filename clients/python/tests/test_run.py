import gc
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from support import PATIENCE_SECONDS, ROOT, doubtful, long_job, plastic, posix_only, squash_load, wait_until

import gpusections
from gpusections import GpuSectionsError, GpuSectionsWarning, InputError


def test_a_job_file_finds_its_table_and_shows_its_notes(capsys: pytest.CaptureFixture[str]) -> None:
    loads = pd.read_csv(ROOT / "examples/section-loads.csv")

    results = gpusections.run(ROOT / "examples/section-checks.yaml").results

    assert list(results.profile) == ["HEA240"] * len(loads) + ["HEB240"] * len(loads)
    assert results.passes.dtype == bool
    assert "note: section-loads.csv" in capsys.readouterr().err


def test_a_dict_takes_numpy_values_and_infinity() -> None:
    job = plastic("=h", loads=[{"N": np.float32(-1000)}]) | {"sweep": {"h": np.linspace(100, 300, 3)}}
    job["analysis"]["limits"] = {"steel": np.inf}

    results = gpusections.run(job).results

    assert list(results.utilisation) == pytest.approx([1000 / squash_load(h) for h in (100, 200, 300)], rel=1e-4)


def test_paths_in_a_dict_start_from_the_working_directory(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    folder = tmp_path / "Stützen [1] 'a'"
    folder.mkdir()
    monkeypatch.chdir(folder)
    Path("forces-1.csv").write_text("member,N\nA,-1000")
    Path("members.csv").write_text("member,h\nA,100")
    Path("variants.csv").write_text("label\nfirst")
    loads = {"files": ["forces-*.csv"], "member_data": Path("members.csv"), "model": "false"}

    result = gpusections.run(plastic("=h", loads=loads) | {"variants": "variants.csv"}, "-out")

    assert result.folder == folder / "-out"
    assert result.results.utilisation[0] == pytest.approx(1000 / squash_load(100))
    assert result.sql("select label from results").label[0] == "first"


def test_bad_input_raises_the_programs_message() -> None:
    with pytest.raises(InputError, match=r"^job.json:\d+: analysis.limit: .*Did you mean 'limits'"):
        gpusections.run(plastic(loads=[{"N": -1}], limit=1))


def test_a_message_of_several_lines_stays_whole() -> None:
    with pytest.raises(InputError, match=r"section.h: .*\n.*no variant is valid"):
        gpusections.run(plastic("=h", loads=[{"N": -1}]) | {"sweep": {"h": [-1, -2]}})


@pytest.mark.parametrize(
    ("job", "message"),
    [
        (plastic(float("nan")), "section.h: NaN is not a value"),
        (plastic({1, 2}), "section.h: a job cannot hold a set"),
        (plastic(pd.DataFrame()), "section.h: a DataFrame can be loads"),
        (ROOT / "examples", "this is a folder"),
        (ROOT / "examples/column-studi.yaml", "Did you mean 'column-study.yaml'"),
    ],
)
def test_what_is_no_job_is_refused(job: dict[str, object] | Path, message: str) -> None:
    with pytest.raises(InputError, match=message):
        gpusections.run(job)


def test_a_warning_points_at_the_callers_line_and_stays_with_the_results() -> None:
    with pytest.warns(GpuSectionsWarning, match="write 200 by 600") as caught:
        result = gpusections.run(doubtful(planes=[{"eps0": 0.001}]), progress=False)

    assert [(each.filename, str(each.message)) for each in caught] == [(__file__, text) for text in result.warnings]


def test_progress_counts_up_to_all_chunks() -> None:
    steps = []
    job = plastic("=h", loads=[{"N": -1}]) | {"sweep": {"h": {"from": 100, "to": 600, "count": 50_000}}}

    result = gpusections.run(job, progress=lambda done, total: steps.append((done, total)))

    chunks = len(list((result.folder / "results").iterdir()))
    assert chunks > 1
    assert (steps[0], steps[-1]) == ((0, chunks), (chunks, chunks))
    assert result.results.variant.equals(pd.Series(range(50_000)))


def test_a_temporary_folder_goes_with_its_result_set() -> None:
    result = gpusections.run(plastic(loads=[{"N": -1}]))
    folder = result.folder
    assert folder.exists()

    del result
    gc.collect()

    assert not folder.exists()


def test_the_same_frame_resumes_and_another_is_refused(tmp_path: Path) -> None:
    def run(force: float) -> gpusections.ResultSet:
        return gpusections.run(plastic(loads=pd.DataFrame({"N": [force]})), tmp_path)

    part = run(-1.0).folder / "results/part-000000.parquet"
    written = part.stat().st_mtime_ns

    assert run(-1.0).results.N_kN[0] == -1
    with pytest.raises(InputError, match="out of date") as caught:
        run(-2.0)
    assert caught.value.__notes__ == ["In Python, that is overwrite=True."]
    assert part.stat().st_mtime_ns == written


def test_overwrite_replaces_the_results_and_their_object_does_not_show_the_new_ones(tmp_path: Path) -> None:
    earlier = gpusections.run(plastic(loads=[{"N": -1}]), tmp_path)

    assert gpusections.run(plastic(loads=[{"N": -2}]), tmp_path, overwrite=True).results.N_kN[0] == -2
    for read in (lambda: earlier.results, lambda: earlier.sql("from results"), earlier.report):
        with pytest.raises(GpuSectionsError, match="have been replaced"):
            read()
    assert "replaced" in repr(earlier)


@posix_only
def test_a_tilde_in_the_folder_is_the_home(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))

    assert gpusections.run(plastic(loads=[{"N": -1}]), "~/out").folder == tmp_path / "out"


@posix_only
def test_the_program_ends_when_python_is_killed(tmp_path: Path) -> None:
    out = tmp_path / "out"
    script = "import json, sys, gpusections; gpusections.run(json.loads(sys.argv[1]), sys.argv[2], threads=1)"
    command = [sys.executable, "-c", script, json.dumps(long_job()), out]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, env={**os.environ, "TMPDIR": str(tmp_path)}) as python:
        wait_until(lambda: any(out.glob("results/*.parquet")))
        python.kill()

    fcntl = pytest.importorskip("fcntl")
    with (out / ".lock").open() as lock:
        # This waits for the program to let go of the folder.
        fcntl.flock(lock, fcntl.LOCK_EX)
    assert not gpusections.ResultSet(out).complete


@posix_only
def test_an_interrupt_stops_the_program_and_keeps_its_chunks(tmp_path: Path) -> None:
    script = """
import json, os, sys, gpusections
try:
    gpusections.run(json.loads(sys.argv[1]), sys.argv[2], threads=1)
except KeyboardInterrupt:
    try:
        os.waitpid(-1, os.WNOHANG)
    except ChildProcessError:
        print("no child is left")
"""
    # A shell starts its background jobs with interrupts ignored.
    listen = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    command = [sys.executable, "-c", listen + script, json.dumps(long_job()), tmp_path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as python:
        wait_until(lambda: len(list(tmp_path.glob("results/*.parquet"))) > 1)
        python.send_signal(signal.SIGINT)
        printed, _ = python.communicate(timeout=PATIENCE_SECONDS)

    assert printed == "no child is left\n"
    result = gpusections.ResultSet(tmp_path)
    assert not result.complete
    with pytest.warns(GpuSectionsWarning, match="is incomplete"):
        assert result.sql("select count(*) n from results").n[0] > 0


def test_the_program_is_found_on_the_path(program: str, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("GPUSECTIONS_PROGRAM")
    monkeypatch.setenv("PATH", str(Path(program).parent), prepend=os.pathsep)

    assert gpusections.run(plastic(loads=[{"N": -1}])).complete


def test_a_missing_program_is_named(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("GPUSECTIONS_PROGRAM", str(tmp_path / "gone"))
    with pytest.raises(GpuSectionsError, match="GPUSECTIONS_PROGRAM names .*gone"):
        gpusections.run(plastic())

    monkeypatch.delenv("GPUSECTIONS_PROGRAM")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(GpuSectionsError, match="not on the path"):
        gpusections.run(plastic())
