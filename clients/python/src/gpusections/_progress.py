"""Shows how far a job has come."""

import sys
from collections.abc import Callable
from typing import NoReturn

from tqdm import tqdm

from ._errors import warn

Progress = bool | Callable[[int, int], object]

# A job that ends sooner needs no bar.
_SECONDS_BEFORE_BAR = 0.5


class ProgressDisplay:
    """A bar and the program's notes on standard error; or a call for each step; or nothing."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._bar: tqdm[NoReturn] | None = None

    def step(self, done: int, total: int) -> None:
        if callable(self._progress):
            self._progress(done, total)
        elif self._progress:
            if self._bar is None:
                self._bar = tqdm(total=total, initial=done, unit="chunk", delay=_SECONDS_BEFORE_BAR, leave=False)
            self._bar.update(done - self._bar.n)

    def note(self, line: str) -> None:
        if self._progress:
            print(line, file=sys.stderr)

    def warn(self, text: str) -> None:
        if self._bar is not None:
            self._bar.clear()
        warn(text)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
