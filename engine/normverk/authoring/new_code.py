"""Start a code of one's own, from the example clauses in `starter/`."""

from __future__ import annotations

import re
from pathlib import Path

from normverk.authoring.new_folders import require_edition_id, schema_line, write_folders, written_date
from normverk.authoring.yaml_writer import yaml_text
from normverk.errors import InvalidInput, quoted
from normverk.library.folders import folder_name
from normverk.library.publication import CodeInfo, Edition

_STARTER = Path(__file__).parent / "starter"
_MORE_KEYS = """\
# Fill in what is known:
# issuer: Who issued it
# country: "NO"
# known_current: 2026-01-01   # the last day on which it is known to have been in force
# withdrawn: 2030-01-01
# superseded_by: its-successor
"""


def start_code(root: Path, code: CodeInfo, edition: Edition) -> list[Path]:
    """Write the code and its first edition under `root`, and give their files."""
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,59}", code.id):
        raise InvalidInput(
            f"{quoted(code.id)} cannot be a code's id. Use small letters, digits and '-', as in my-code."
        )
    require_edition_id(edition.id)
    about = yaml_text({"format": 2, "id": code.id, "title": code.title})
    head = yaml_text(
        {"format": 2, "id": edition.id, "title": edition.title, "in_force": written_date(edition.in_force)}
    )
    folder = folder_name(edition.id)
    rules = {
        "code.yaml": (schema_line("code", depth=2) + about + _MORE_KEYS).encode(),
        f"{folder}/edition.yaml": (schema_line("edition") + head).encode(),
        f"{folder}/clauses.yaml": schema_line("clauses").encode() + (_STARTER / "clauses.yaml").read_bytes(),
    }
    tables = {f"{folder}/{path.name}": path.read_bytes() for path in _STARTER.glob("*.csv")}
    return write_folders(root, {root / "tables" / code.id: tables, root / "rules" / code.id: rules})
