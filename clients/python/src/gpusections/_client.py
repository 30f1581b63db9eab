"""Computes jobs on a server."""

import json
from typing import Any

import pandas as pd

from . import _program
from ._errors import warn
from ._jobs import Job, StrPath, Tables, job_file
from ._progress import Progress
from ._results import ResultSet, written_by


class Client:
    """A server's queue. The address and the token default to GPUSECTIONS_SERVER and GPUSECTIONS_TOKEN."""

    def __init__(self, url: str | None = None, token: str | None = None) -> None:
        self.url = url

        # Other users of the machine could see an argument.
        self._variables = {} if token is None else {"GPUSECTIONS_TOKEN": token}

    def run(
        self,
        job: Job,
        out: StrPath | None = None,
        *,
        tables: Tables | None = None,
        progress: Progress = True,
        priority: int | None = None,
        again: bool = False,
    ) -> ResultSet:
        """As `gpusections.run`. An interrupt ends only the waiting, and the same call takes it up again."""
        options = _program.flags(priority=priority, again=bool(again))
        with job_file(job, tables) as path:
            return written_by(
                lambda folder: self._call("submit", path, "--out", folder, *options, progress=progress), out
            )

    def submit(
        self, job: Job, *, tables: Tables | None = None, priority: int | None = None, again: bool = False
    ) -> str:
        """Queues a job and returns its id. If the server has this very job, that is its id, unless `again` is set."""
        options = _program.flags(priority=priority, again=bool(again))
        with job_file(job, tables) as path:
            return self._call("submit", path, *options, progress=True).strip()

    def status(self, job_id: str) -> dict[str, Any]:
        """The job's `state`, `chunks_done`, `chunks`, `seconds_left`, `reason`, `warnings` and more."""
        record: dict[str, Any] = json.loads(self._call("status", job_id, "--format=json"))
        return record

    def jobs(self) -> pd.DataFrame:
        """The status of up to 1,000 jobs, with the unfinished ones first."""
        return pd.DataFrame(json.loads(self._call("status", "--format=json")))

    def cancel(self, job_id: str) -> None:
        """Stops a job. Its finished chunks stay on the server."""
        self._call("cancel", job_id)

    def fetch(self, job_id: str, out: StrPath | None = None) -> ResultSet:
        """Downloads a result set. If the job is not done, this raises an error and leaves its chunks in `out`."""
        result = written_by(lambda folder: self._call("fetch", job_id, "--out", folder), out)
        for warning in result.warnings:
            warn(warning)
        return result

    def _call(self, *arguments: str, progress: Progress = False) -> str:
        return _program.call([*arguments, *_program.flags(server=self.url)], progress, self._variables)
