"""Nordic structural codes as versioned data. Start with `normverk.load()`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from normverk.errors import (
    AmbiguousDate,
    InvalidInput,
    InvalidRules,
    LimitExceeded,
    MissingInput,
    NormverkError,
    NotInForce,
    NotInSource,
    OutOfRange,
    UnknownName,
)
from normverk.version import __version__

if TYPE_CHECKING:
    from normverk.api.amend import amend, init
    from normverk.api.audit import replay, run_case, sheet
    from normverk.api.batch import evaluate_frame, explain_row, run_batch
    from normverk.api.beam import beam
    from normverk.api.code import Code
    from normverk.api.combine import combine
    from normverk.api.diff import diff
    from normverk.api.effects import compare_effects, effects
    from normverk.api.example import example, examples
    from normverk.api.impact import impact
    from normverk.api.inventory import run_inventory, run_inventory_row
    from normverk.api.library import Library, check, load
    from normverk.api.result import Result, Results
    from normverk.api.survey import blank_survey
    from normverk.web.server import serve

__all__ = [
    "AmbiguousDate",
    "Code",
    "InvalidInput",
    "InvalidRules",
    "Library",
    "LimitExceeded",
    "MissingInput",
    "NormverkError",
    "NotInForce",
    "NotInSource",
    "OutOfRange",
    "Result",
    "Results",
    "UnknownName",
    "__version__",
    "amend",
    "beam",
    "blank_survey",
    "check",
    "combine",
    "compare_effects",
    "diff",
    "effects",
    "evaluate_frame",
    "example",
    "examples",
    "explain_row",
    "impact",
    "init",
    "load",
    "replay",
    "run_batch",
    "run_case",
    "run_inventory",
    "run_inventory_row",
    "serve",
    "sheet",
]

# Imported on first use, so that a single evaluation never pays for pandas, NumPy or the web server.
_HOMES = {
    "api.amend": ("amend", "init"),
    "api.audit": ("replay", "run_case", "sheet"),
    "api.batch": ("evaluate_frame", "explain_row", "run_batch"),
    "api.beam": ("beam",),
    "api.code": ("Code",),
    "api.combine": ("combine",),
    "api.diff": ("diff",),
    "api.effects": ("compare_effects", "effects"),
    "api.example": ("example", "examples"),
    "api.impact": ("impact",),
    "api.inventory": ("run_inventory", "run_inventory_row"),
    "api.library": ("Library", "check", "load"),
    "api.result": ("Result", "Results"),
    "api.survey": ("blank_survey",),
    "web.server": ("serve",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"normverk.{module}"), name)
        raise AttributeError(f"module 'normverk' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
