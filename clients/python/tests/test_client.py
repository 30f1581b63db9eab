import os
import secrets
import subprocess
from collections.abc import Iterator

import pandas as pd
import pytest
from support import doubtful, long_job, plastic, squash_load

from gpusections import Client, GpuSectionsError, GpuSectionsWarning, InputError


@pytest.fixture(scope="module")
def client(program: str, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Client]:
    token = secrets.token_hex()
    data = tmp_path_factory.mktemp("server")
    command = [program, "serve", "--data", data, "--urls=http://127.0.0.1:0", "--threads=1", "--until-input-ends"]
    environment = {**os.environ, "GPUSECTIONS_TOKEN": token}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, text=True) as server:
        yield Client(server.stdout.readline().strip(), token)
    assert server.returncode == 0


def test_a_server_computes_frames_and_knows_the_job_again(client: Client) -> None:
    job = plastic(loads=pd.DataFrame({"N": [-1000, -2000]}))

    result = client.run(job, priority=-3)
    job_id = client.submit(job)

    assert list(result.results.utilisation) == pytest.approx([1000 / squash_load(), 2000 / squash_load()])
    status = client.status(job_id)
    assert (status["state"], status["priority"], status["rows"]) == ("done", -3, 2)
    assert client.fetch(job_id).results.equals(result.results)


def test_a_warning_comes_once_with_the_results(client: Client) -> None:
    with pytest.warns(GpuSectionsWarning, match="write 200 by 600") as caught:
        client.run(doubtful(planes=[{"eps0": 0.001}]))

    assert len(caught) == 1


def test_an_interrupt_ends_the_waiting_and_cancel_the_job(client: Client) -> None:
    def interrupt(done: int, total: int) -> None:
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        client.run(long_job(), progress=interrupt)
    job = client.jobs().iloc[0]
    client.cancel(job.id)

    assert job.state in ("queued", "running")
    with pytest.raises(GpuSectionsError, match="is cancelled"):
        client.fetch(job.id)


def test_bad_input_and_a_wrong_token_differ(client: Client) -> None:
    with pytest.raises(InputError, match="Did you mean 'limits'"):
        client.run(plastic(loads=[{"N": -1}], limit=1))
    with pytest.raises(GpuSectionsError, match="the token is missing or wrong") as caught:
        Client(client.url, "wrong").jobs()

    assert not isinstance(caught.value, InputError)
