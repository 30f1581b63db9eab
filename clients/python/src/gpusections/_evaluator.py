"""Computes arrays of loads or strain planes at once, for loops."""

import re
import threading
from collections.abc import Mapping
from itertools import pairwise
from typing import Any, Self

import msgpack
import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ._errors import GpuSectionsError, InputError, warn
from ._jobs import Job, job_text
from ._server import PrivateServer

# Within the server's limits for one request: 16 MB with 32 columns, and 20 s of work for all but the slowest analyses.
_ROWS_PER_REQUEST = 50_000

_NUMBER, _CODE = "<f8", "<i4"

# As pandas infers them. NumPy would also turn flags, texts, dates and complex values into floats.
_KINDS_OF_NUMBERS = ("integer", "floating", "mixed-integer-float", "integer-na", "decimal", "empty")


class Evaluator:
    """Keeps one process of the program warm. It ends with `close()`, a `with` block, or at the latest with Python."""

    def __init__(self, *, backend: str | None = None) -> None:
        self._backend = backend
        self._lock = threading.Lock()
        self._server: PrivateServer | None = PrivateServer(backend)

    def __call__(self, job: Job, /, **rows: ArrayLike) -> dict[str, Any]:
        """Computes a job of one variant for the given loads or planes.

        Args:
            job: A dict or the path of a job file, without `sweep`, `loads` and `planes`. It may differ in each call.
            rows: Numbers or arrays by key, such as `N` and `My`, or `eps0` and `chi_y`. They are broadcast together.

        Returns:
            The columns of `results` by name, as arrays of the broadcast shape, or as single values for numbers.
            A number that does not exist is NaN; see `status` and `reason`.
        """
        text = job_text(job)
        arrays = _broadcast(rows)
        shape = next(iter(arrays.values())).shape
        flat = {key: values.ravel() for key, values in arrays.items()}
        count = int(np.prod(shape))

        batches = [self._batch(text, flat, start) for start in range(0, count, _ROWS_PER_REQUEST)]
        columns = {name: np.concatenate([batch[name] for batch in batches]) for name in batches[0]}
        if len(columns["status"]) != count:
            raise InputError("this analysis does not give one row for each load. Use run().")
        return {name: values.reshape(shape)[()] for name, values in columns.items()}

    def close(self) -> None:
        """Ends the process."""
        server, self._server = self._server, None
        if server is not None:
            server.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _batch(self, job: str, rows: dict[str, NDArray[np.float64]], start: int) -> dict[str, NDArray[Any]]:
        batch = {key: values[start : start + _ROWS_PER_REQUEST].tobytes() for key, values in rows.items()}
        try:
            answer = msgpack.unpackb(self._send(msgpack.packb({"job": job, "rows": batch})))
        except InputError as error:
            raise InputError(_renumber(str(error), start)) from None
        for warning in answer["warnings"]:
            warn(_renumber(warning, start))
        return {name: _unpack(column, start) for name, column in answer["columns"].items()}

    def _send(self, request: bytes) -> bytes:
        with self._lock:
            if self._server is None:
                raise GpuSectionsError("this evaluator is closed.")
            if not self._server.is_running:
                # It was killed, or this process is a fork of the one that started it.
                self._server.close()
                self._server = PrivateServer(self._backend)
            return self._server.evaluate(request)


def _broadcast(rows: dict[str, ArrayLike]) -> dict[str, NDArray[np.float64]]:
    if not rows:
        raise InputError("give the loads or planes by key, such as N=-1000 or eps0=[0, 0.001].")
    _check_indexes(rows)
    arrays = {key: _as_numbers(values, key) for key, values in rows.items()}
    try:
        return dict(zip(arrays, np.broadcast_arrays(*arrays.values()), strict=True))
    except ValueError:
        shapes = ", ".join(f"{key} {values.shape}" for key, values in arrays.items())
        raise InputError(f"the shapes do not fit together: {shapes}.") from None


def _check_indexes(rows: Mapping[str, object]) -> None:
    """Arrays are paired by position, and pandas' users expect that to be by label."""
    labels = [(key, values.axes) for key, values in rows.items() if isinstance(values, pd.Series | pd.DataFrame)]
    for (first, axes), (second, others) in pairwise(labels):
        if len(axes) != len(others) or not all(map(pd.Index.equals, axes, others)):
            raise InputError(f"{first} and {second} have different indexes. Align them, or pass their to_numpy().")


def _as_numbers(values: ArrayLike, key: str) -> NDArray[np.float64]:
    # NumPy would drop a mask.
    if np.ma.is_masked(values):
        raise InputError(f"{key}: masked values cannot be computed.")
    try:
        given = np.asarray(values)
        kind = pd.api.types.infer_dtype(given.ravel())
        numbers = given.astype(_NUMBER, copy=False) if kind in _KINDS_OF_NUMBERS else None
    except (TypeError, ValueError) as error:
        raise InputError(f"{key}: expected numbers: {error}") from None
    if numbers is None:
        raise InputError(f"{key}: expected numbers, but found {kind} values.")
    if numbers.size == 0:
        # An empty answer would pass a test with all().
        raise InputError(f"{key}: the array is empty.")
    return numbers


def _unpack(column: bytes | list[Any], start: int) -> NDArray[Any]:
    """Numbers come as they lie in memory; texts and flags as their distinct values, and each row's place among them."""
    if isinstance(column, bytes):
        return np.frombuffer(column, _NUMBER)
    distinct, codes = column
    is_flags = all(isinstance(value, bool) for value in distinct)
    distinct = [_renumber(value, start) if isinstance(value, str) else value for value in distinct]
    return np.array(distinct, dtype=bool if is_flags else object).take(np.frombuffer(codes, _CODE))


def _renumber(message: str, start: int) -> str:
    """The program counts the rows of each request anew."""
    return re.sub(r"\brows:(\d+)", lambda place: f"rows:{int(place[1]) + start}", message) if start else message
