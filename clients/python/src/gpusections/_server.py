"""A private server on loopback, which ends with this process."""

import http.client
import json
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import weakref
from http import HTTPStatus
from pathlib import Path
from urllib.parse import urlsplit

from . import _program
from ._errors import GpuSectionsError, InputError, warn

_LOOPBACK = "127.0.0.1"

# The most that the server takes. Its usual limit would stop a tight loop.
_REQUESTS_PER_SECOND = 10_000_000

_running: "weakref.WeakSet[PrivateServer]" = weakref.WeakSet()


class PrivateServer:
    """`gpusections serve`, with a token that only this object knows."""

    def __init__(self, backend: str | None) -> None:
        program = _program.find()
        token = secrets.token_hex()
        folder = Path(tempfile.mkdtemp(prefix="gpusections-"))
        self._headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/msgpack"}
        self._log = folder / "log"
        self._connection = http.client.HTTPConnection(_LOOPBACK)
        options = _program.flags(
            data=folder / "data",
            urls=f"http://{_LOOPBACK}:0",
            backend=backend,
            threads=1,
            max_rate=_REQUESTS_PER_SECOND,
            until_input_ends=True,
        )
        with self._log.open("wb") as log:
            # However this process ends, the system closes the pipe to the server's input, and the server stops.
            # In a group of its own, the server misses an interrupt that is meant for the caller's loop.
            self.process = subprocess.Popen(
                [program, "serve", *options],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                env={**os.environ, "GPUSECTIONS_TOKEN": token},
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        self._finalizer = weakref.finalize(self, _shut_down, self.process, self._connection, folder)
        _running.add(self)
        try:
            self._connection.port = self._await_port()
            self._pass_on_log()
        except BaseException:
            self.close()
            raise

    @property
    def is_running(self) -> bool:
        return self._finalizer.alive and self.process.poll() is None

    def evaluate(self, request: bytes) -> bytes:
        try:
            try:
                status, answer = self._post(request)
            except ConnectionError:
                # The server hangs up on a connection that has been idle for some minutes.
                status, answer = self._post(request)
        except (OSError, http.client.HTTPException) as error:
            raise GpuSectionsError(f"gpusections does not answer: {error}\n{self._read_log()}") from error
        if status == HTTPStatus.OK:
            return answer
        detail = json.loads(answer)["detail"]
        if status < HTTPStatus.INTERNAL_SERVER_ERROR:
            raise InputError(detail)
        raise GpuSectionsError(f"{detail}\n{self._read_log()}")

    def close(self) -> None:
        self._finalizer()

    def disown(self) -> None:
        """In a forked process, lets go of the parent's server, which a copy of its pipe would keep alive."""
        if self._finalizer.detach():
            _disconnect(self.process, self._connection)
            self.process.returncode = 0

    def _await_port(self) -> int:
        assert self.process.stdout is not None
        with self.process.stdout as output:
            port = urlsplit(output.readline().decode().strip()).port
        if port is None:
            raise _program.failure(self.process.wait(), self._read_log().splitlines())
        return port

    def _pass_on_log(self) -> None:
        """Such as that a GPU was found unfit."""
        for line in self._read_log().splitlines(keepends=True):
            if line.startswith("{") and line.endswith("\n") and (event := json.loads(line))["LogLevel"] == "Warning":
                warn(event["Message"])

    def _read_log(self) -> str:
        return self._log.read_text(encoding="utf-8", errors="replace")

    def _post(self, request: bytes) -> tuple[int, bytes]:
        try:
            self._connection.request("POST", "/v1/evaluate", request, self._headers)
            with self._connection.getresponse() as response:
                return response.status, response.read()
        except BaseException:
            # This stops the server's work, and keeps its answer from being taken for that of the next request.
            self._connection.close()
            raise


def _disconnect(process: "subprocess.Popen[bytes]", connection: http.client.HTTPConnection) -> None:
    connection.close()
    assert process.stdin is not None
    process.stdin.close()


def _shut_down(process: "subprocess.Popen[bytes]", connection: http.client.HTTPConnection, folder: Path) -> None:
    _disconnect(process, connection)
    _program.stop(process)
    shutil.rmtree(folder, ignore_errors=True)


def _disown_all() -> None:
    for server in list(_running):
        server.disown()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_all)
