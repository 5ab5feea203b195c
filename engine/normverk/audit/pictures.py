"""A case's figures and logo as data URLs. A page shows them as images, in which an SVG can run and fetch nothing."""

from __future__ import annotations

import base64
import re
from pathlib import Path

from normverk.errors import InvalidInput, LimitExceeded
from normverk.files import read_bytes

MAX_FIGURE_BYTES = 2_000_000
MAX_FIGURES_BYTES = 10_000_000
_KINDS = {
    "png": rb"\A\x89PNG\r\n",
    "jpeg": rb"\A\xff\xd8\xff",
    "svg+xml": rb"(?s)\A[^<]{0,9}<.{0,4000}?svg\b",
}


def figure_url(path: Path) -> str:
    try:
        content = read_bytes(path, MAX_FIGURE_BYTES)
    except LimitExceeded:
        raise LimitExceeded(f"{path.name} is over {MAX_FIGURE_BYTES / 1e6:g} MB. Save it smaller.") from None
    kind = next((kind for kind, start in _KINDS.items() if re.match(start, content)), None)
    if kind is None:
        raise InvalidInput(f"{path.name} is not a PNG, JPEG or SVG picture. Save it as one.")
    if kind == "svg+xml" and b"http://www.w3.org/2000/svg" not in content:
        raise InvalidInput(f'{path.name} would not show: it lacks xmlns="http://www.w3.org/2000/svg".')
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
