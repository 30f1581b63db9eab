import http.client
import json
import math
import os
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.optimize
from support import FY, B, E, H, doubtful, elastic, plastic, posix_only, squash_load, wait_until

import gpusections
from gpusections import Evaluator, GpuSectionsError, GpuSectionsWarning, InputError

PLANES = elastic(kind="Planes")
EA = E * B * H / 1e3


def test_arrays_are_broadcast(evaluate: Evaluator) -> None:
    eps0, chi_y = np.array([[-0.001], [0.002]]), [0, 0.001, 0.002]

    forces = evaluate(PLANES, eps0=eps0, chi_y=chi_y)

    np.testing.assert_allclose(forces["N_kN"], np.tile(EA * eps0, 3), rtol=1e-9)
    np.testing.assert_allclose(forces["My_kNm"], np.tile(chi_y, (2, 1)) * E * B * H**3 / 12e9, atol=1e-9)
    assert (forces["within_limits"].dtype, forces["status"].shape) == (bool, (2, 3))


@pytest.mark.parametrize("dtype", ["<f2", "<f4", ">f8", ">i2", "<u1", "object"])
def test_any_type_and_layout_of_numbers_gives_the_same_forces(evaluate: Evaluator, dtype: str) -> None:
    tension = np.arange(1, 13).reshape(3, 4).astype(dtype).T[::-2]

    assert evaluate(plastic(), N=tension)["N_kN"].tolist() == [[4, 8, 12], [2, 6, 10]]


def test_a_batch_beyond_the_servers_limit_keeps_its_order_and_its_row_numbers(evaluate: Evaluator) -> None:
    eps0 = np.random.default_rng(2).uniform(-0.002, 0.002, 2 * 200_001)[::2]

    np.testing.assert_allclose(evaluate(PLANES, eps0=eps0)["N_kN"], EA * eps0, rtol=1e-9)
    eps0[60_000] = np.nan
    with pytest.raises(InputError, match="rows:60001: eps0: this is not a finite number"):
        evaluate(PLANES, eps0=eps0)


def test_random_loads_give_the_bits_and_the_nulls_of_a_run(evaluate: Evaluator) -> None:
    random = np.random.default_rng(3)
    loads = pd.DataFrame({"N": random.uniform(-60_000, 0, 200), "My": random.uniform(-5000, 5000, 200)})

    columns = evaluate(plastic(), **loads)

    results = gpusections.run(plastic(loads=loads)).results.drop(columns=["variant", "load"])
    assert results.My_Rd_kNm.isna().any()
    assert not results.passes.all()
    pd.testing.assert_frame_equal(pd.DataFrame(columns).astype(results.dtypes), results, check_exact=True)


def test_scipy_finds_the_depth_that_just_carries_a_moment(evaluate: Evaluator) -> None:
    depth = scipy.optimize.brentq(lambda h: evaluate(plastic(h), My=500)["utilisation"] - 1, 50, 1000)

    assert depth == pytest.approx(math.sqrt(4 * 500e6 / (FY * B)), rel=1e-4)


def test_a_section_that_cannot_be_built_is_refused(evaluate: Evaluator) -> None:
    job = plastic()
    job["section"]["bars"] = [{"diameter": 20, "material": "steel", "at": [[0, 900]]}]

    with pytest.raises(InputError, match="outside"):
        evaluate(job, N=-1)


def test_a_job_file_and_threads(evaluate: Evaluator, tmp_path: Path) -> None:
    (tmp_path / "job.json").write_text(json.dumps(plastic()), encoding="utf-16")
    forces = range(1000, 21_000, 1000)

    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda force: evaluate(tmp_path / "job.json", N=-force)["utilisation"], forces))

    assert found == pytest.approx([force / squash_load() for force in forces])


def test_warnings_are_passed_on(evaluate: Evaluator) -> None:
    with pytest.warns(GpuSectionsWarning, match="write 200 by 600"):
        evaluate(doubtful(), eps0=0.001)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ({"epso": 0}, "Did you mean 'eps0'"),
        ({"eps0": [0, 0], "chi_y": [0, 0, 0]}, r"eps0 \(2,\), chi_y \(3,\)"),
        ({"eps0": "much"}, "eps0: expected numbers"),
        ({"eps0": np.array([1j])}, "complex"),
        ({"eps0": np.ma.array([0.0], mask=True)}, "masked"),
        ({"eps0": None}, "not a finite number"),
        ({"eps0": []}, "eps0: the array is empty"),
        ({"eps0": [True, False]}, "found boolean values"),
        ({"eps0": np.array([1], "timedelta64[s]")}, "found timedelta64 values"),
        ({"eps0": [[0], [0, 0]]}, "eps0: expected numbers"),
        ({"eps0": pd.Series([0, 1], ["a", "b"]), "chi_y": pd.Series([0, 1], ["b", "a"])}, "different indexes"),
        ({}, "give the loads or planes"),
    ],
)
def test_bad_rows_are_refused_and_the_next_call_works(
    evaluate: Evaluator, rows: dict[str, object], message: str
) -> None:
    with pytest.raises(InputError, match=message):
        evaluate(PLANES, **rows)

    assert evaluate(PLANES, eps0=0.001)["N_kN"] == pytest.approx(EA * 0.001)


def test_an_interrupted_call_does_not_answer_the_next(evaluate: Evaluator, monkeypatch: pytest.MonkeyPatch) -> None:
    def interrupt(connection: object) -> None:
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(http.client.HTTPConnection, "getresponse", interrupt)
        with pytest.raises(KeyboardInterrupt):
            evaluate(PLANES, eps0=0.001)

    assert evaluate(PLANES, eps0=0.002)["N_kN"] == pytest.approx(EA * 0.002)


def test_a_lost_connection_is_made_again(evaluate: Evaluator) -> None:
    evaluate(PLANES, eps0=0)
    evaluate._server._connection.sock.shutdown(socket.SHUT_RDWR)

    assert evaluate(PLANES, eps0=0.002)["N_kN"] == pytest.approx(EA * 0.002)


def test_its_server_is_on_loopback_and_needs_the_token(evaluate: Evaluator) -> None:
    assert "--urls=http://127.0.0.1:0" in evaluate._server.process.args
    other = http.client.HTTPConnection("127.0.0.1", evaluate._server._connection.port)
    other.request("GET", "/v1/jobs")

    assert other.getresponse().status == 401
    other.close()


def test_a_killed_process_is_replaced_and_close_ends_it() -> None:
    with Evaluator(backend="cpu") as evaluate:
        evaluate._server.process.kill()
        evaluate._server.process.wait()
        assert evaluate(PLANES, eps0=0.001)["N_kN"] == pytest.approx(EA * 0.001)
        server = evaluate._server

    assert server.process.poll() is not None
    assert not server._log.parent.exists()
    with pytest.raises(GpuSectionsError, match="closed"):
        evaluate(PLANES, eps0=0)


def test_a_failure_to_start_carries_the_programs_message() -> None:
    with pytest.raises(InputError, match="Did you mean 'cuda'"):
        Evaluator(backend="cudda")


@posix_only
def test_the_process_ends_when_python_is_killed_even_if_a_fork_lives_on(tmp_path: Path) -> None:
    script = """
import os, sys, gpusections
evaluate = gpusections.Evaluator(backend="cpu")
if os.fork() == 0:
    print(evaluate._server.process.pid, flush=True)
sys.stdin.read()
"""
    command = [sys.executable, "-W", "ignore", "-c", script]
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment) as python:
        server = int(python.stdout.readline())
        assert is_running(server)

        python.kill()

        wait_until(lambda: not is_running(server))


def is_running(process: int) -> bool:
    """In a container, an orphan that has ended may stay a zombie."""
    if sys.platform == "linux":
        try:
            return Path(f"/proc/{process}/stat").read_text().rpartition(") ")[2][0] != "Z"
        except (FileNotFoundError, ProcessLookupError):
            return False
    return subprocess.run(["ps", "-p", str(process)], capture_output=True).returncode == 0
