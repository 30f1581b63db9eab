"""The program's errors and warnings as Python's."""

import inspect
import warnings


class GpuSectionsError(Exception):
    """The program could not do its work. The text is the program's own message."""


class InputError(GpuSectionsError, ValueError):
    """A job, a table, a query or a folder is at fault."""


class GpuSectionsWarning(UserWarning):
    """Input that is used but doubtful, or trouble with the machine."""


def warn(message: str) -> None:
    """Warns at the line of the user's code that called this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, GpuSectionsWarning, stacklevel=level)
