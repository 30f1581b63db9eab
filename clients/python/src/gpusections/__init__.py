"""Runs the program gpusections on DataFrames and NumPy arrays. All engineering is done by the program."""

from ._client import Client
from ._errors import GpuSectionsError, GpuSectionsWarning, InputError
from ._evaluator import Evaluator
from ._report import Report
from ._results import ResultSet
from ._run import run

__all__ = ["Client", "Evaluator", "GpuSectionsError", "GpuSectionsWarning", "InputError", "Report", "ResultSet", "run"]
