"""Computes a job on this machine."""

from . import _program
from ._errors import InputError
from ._jobs import Job, StrPath, Tables, job_file
from ._progress import Progress
from ._results import ResultSet, written_by


def run(
    job: Job,
    out: StrPath | None = None,
    *,
    tables: Tables | None = None,
    overwrite: bool = False,
    progress: Progress = True,
    backend: str | None = None,
    threads: int | None = None,
    compression: str | None = None,
) -> ResultSet:
    """Computes a job and returns its result set. An interrupt stops the program.

    Args:
        job: The path of a job file, or a dict with the same keys. In a dict, a DataFrame may stand for any table.
        out: The folder for the result set. Without it, a temporary one lasts as long as the result set.
        tables: For a job file: DataFrames or other paths in place of all the files that it names, by those names.
        overwrite: Replace the result set of another job in `out`.
        progress: Show a bar and the program's notes. A function is called with the chunks done and in all instead.
        backend, threads, compression: As the program's flags of these names.

    Raises:
        InputError: The job, a table or the folder is at fault.
        GpuSectionsError: Anything else has stopped the program.
    """
    options = _program.flags(
        overwrite=bool(overwrite), backend=backend, threads=threads, compression=compression, until_input_ends=True
    )
    try:
        with job_file(job, tables) as path:
            return written_by(lambda folder: _program.call(["run", path, "--out", folder, *options], progress), out)
    except InputError as error:
        if "'run --overwrite'" in str(error):
            error.add_note("In Python, that is overwrite=True.")
        raise
