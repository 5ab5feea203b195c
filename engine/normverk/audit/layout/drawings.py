"""The drawings that analyses give as files of their own."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import PurePath

from normverk.audit.layout.run_parts import outcome_of
from normverk.audit.shapes import AnalysisData
from normverk.procedures.registry import procedure


def analysis_files(analyses: Iterable[AnalysisData], taken: Iterable[str] = ()) -> dict[str, str]:
    """Under names that are safe and distinct on any file system."""
    files: dict[str, str] = {}
    used = {name.casefold() for name in taken}
    for analysis in analyses:
        for name, text in procedure(analysis["kind"]).files(outcome_of(analysis)).items():
            plain = re.sub(r"[^\w.]+", "-", f"{analysis.get('item', '')[:40]} {PurePath(name).name}").strip("-.")
            names = (plain, f"{analysis['name'][:40]}-{plain}", f"{len(files) + 1}-{plain}")
            free = next(each for each in names if each.casefold() not in used)
            used.add(free.casefold())
            files[free] = text
    return files
