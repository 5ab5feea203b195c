"""Files that a page hands out. They travel in the page itself, so the server keeps none."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from typing import NamedTuple

from normverk.web.uploads import encoded

CASE, ARCHIVE = "case.yaml", "calculation.zip"


class Download(NamedTuple):
    label: str
    name: str
    content: bytes

    @property
    def link(self) -> str:
        return f"data:application/octet-stream;base64,{encoded(self.content)}"


def zipped(files: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()
