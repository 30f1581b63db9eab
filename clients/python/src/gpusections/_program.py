"""Finds the program, runs its commands and reads its messages."""

import os
import queue
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, suppress
from typing import IO, Any

from ._errors import GpuSectionsError, InputError
from ._progress import Progress, ProgressDisplay

_PROGRAM_VARIABLE = "GPUSECTIONS_PROGRAM"
_BAD_INPUT_EXIT_CODE = 2

# Then the program is killed, which loses no finished chunk either.
_SECONDS_TO_STOP = 3

# On Windows an interrupt is noticed only between two waits.
_SECONDS_PER_WAIT = 0.1


def find() -> str:
    named = os.environ.get(_PROGRAM_VARIABLE)
    if found := shutil.which(os.path.expanduser(named or "gpusections")):
        return found
    if named:
        raise GpuSectionsError(f"{_PROGRAM_VARIABLE} names '{named}', which is not a program.")
    raise GpuSectionsError(f"gpusections is not on the path. Install it, or put its path into {_PROGRAM_VARIABLE}.")


def flags(**options: object) -> list[str]:
    """Keyword arguments as a command line. None and False leave a flag out."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            words.append(flag)
        elif isinstance(value, list):
            words += [f"{flag}={each}" for each in value]
        elif value is not None and value is not False:
            words.append(f"{flag}={value}")
    return words


def call(arguments: Sequence[str], progress: Progress = False, variables: Mapping[str, str] | None = None) -> str:
    """Runs a command and returns its output. Any exception, an interrupt too, stops the program."""
    environment = {**os.environ, **(variables or {}), "GPUSECTIONS_PROGRESS": "lines"}
    with tempfile.TemporaryFile() as output, closing(ProgressDisplay(progress)) as display:
        # However this process ends, the system closes the pipe to the program's input; see --until-input-ends.
        process = subprocess.Popen(
            [find(), *arguments], stdin=subprocess.PIPE, stdout=output, stderr=subprocess.PIPE, env=environment
        )
        try:
            assert process.stderr is not None
            messages = _pass_on(_lines(process.stderr), display)
            code = process.wait()
        finally:
            stop(process)
        if code != 0:
            raise failure(code, messages)
        output.seek(0)
        return output.read().decode()


def stop(process: subprocess.Popen[Any]) -> None:
    if process.stdin is not None:
        process.stdin.close()
    process.terminate()
    try:
        with suppress(subprocess.TimeoutExpired):
            process.wait(_SECONDS_TO_STOP)
    finally:
        process.kill()
        process.wait()


def failure(code: int, messages: Sequence[str]) -> GpuSectionsError:
    """The exception for a program that has ended with this exit code, after these lines."""
    _, has_error, error = "\n".join(["", *messages]).partition("\nerror: ")
    text = error if has_error else "\n".join([f"gpusections ended with exit code {code}.", *messages])
    return InputError(text) if code == _BAD_INPUT_EXIT_CODE else GpuSectionsError(text)


def _pass_on(lines: Iterator[str], display: ProgressDisplay) -> list[str]:
    """Hands on progress, notes and warnings as they come, and returns the other lines."""
    others: list[str] = []
    for line in lines:
        match line.split(": ", 1):
            case ["progress", share]:
                done, total = share.split("/")
                display.step(int(done), int(total))
            case ["note", _]:
                display.note(line)
            case ["warning", text]:
                display.warn(text)
            case ["error", _]:
                return [*others, line, *lines]
            case _:
                others.append(line)
    return others


def _lines(pipe: IO[bytes]) -> Iterator[str]:
    """Reads on a thread of its own, so that the caller can always be interrupted."""
    lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()

    def read() -> None:
        with pipe:
            for line in pipe:
                lines.put(line.decode(errors="replace").rstrip("\r\n"))
        lines.put(None)

    threading.Thread(target=read, daemon=True).start()
    while True:
        with suppress(queue.Empty):
            if (line := lines.get(timeout=_SECONDS_PER_WAIT)) is None:
                return
            yield line
