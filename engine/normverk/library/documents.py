"""Read a code's files into plain documents, and hold each against its schema."""

from __future__ import annotations

import copy
from collections import defaultdict

from normverk.files import bundled_root
from normverk.library.build import FAULTY
from normverk.library.csv_tables import read_table
from normverk.library.document_data import CodeDocuments, EditionDocuments, FileDocument
from normverk.library.folders import SourceFile, folder_name
from normverk.library.history import History
from normverk.library.publication import CodeText
from normverk.library.restating import as_whole_rule
from normverk.library.schemas import KeyPath, schema_faults
from normverk.library.strict_yaml import YamlError, read_yaml
from normverk.model import MAX_FAULTS, Fault, Json, Place

NEWEST_FORMAT = 2

# No file in format 1 has one of these, so a file that has one need not state its format.
_LATER_KEYS = {
    "code": frozenset({"withdrawn", "superseded_by", "known_current"}),
    "edition": frozenset({"corrects", "issued", "transition_until"}),
}
_REMOVABLE_KEYS = ("advice", "page", "force", "settles", "reading", "original_title", "terms")


def read_documents(code_id: str, files: list[SourceFile], faults: list[Fault]) -> CodeDocuments | None:
    """None if the code or an edition cannot be identified."""
    files = _in_effect(files)
    folders: dict[str, list[SourceFile]] = defaultdict(list)
    for file in files:
        folders[file.edition].append(file)
    code = _code_document(code_id, folders.pop("", []), files, faults)
    editions = [_edition_documents(folder, held, faults) for folder, held in folders.items()]
    if code and not editions:
        faults.append(Fault(Place(*code["place"]), f"{code_id} has no edition. Add a folder with an edition.yaml."))
    read = [each for each in editions if each]
    if not code or not read or len(read) < len(editions):
        return None
    return {"code": code, "editions": read, "partial": any(each["partial"] for each in read)}


def _in_effect(files: list[SourceFile]) -> list[SourceFile]:
    """A user's code.yaml in format 1 may be older than the bundled one: as a copy of it, or as a code of that id."""
    heads = [file for file in files if file.name == "code.yaml" and not file.edition]
    if len(heads) < 2 or _heading(heads[1]).get("format", 1) != 1 or heads[0].root != str(bundled_root()):
        return files
    bundled, own = heads[:2]
    if _was_there_first(own, bundled, files):
        return [file for file in files if file.root != bundled.root]
    is_copy = all(_heading(own).get(key) == _heading(bundled).get(key) for key in ("title", "issuer", "extends"))
    return [file for file in files if not (is_copy and file is own)]


def _was_there_first(own: SourceFile, bundled: SourceFile, files: list[SourceFile]) -> bool:
    """Whether the user's is a whole code, and the bundled one came only with format 2."""
    editions = [(file.root, _heading(file)) for file in files if file.name == "edition.yaml"]
    is_whole = any(root == own.root and "amends" not in data for root, data in editions)
    return is_whole and all(data.get("format", 1) > 1 for root, data in editions if root == bundled.root)


def _heading(file: SourceFile) -> Json:
    try:
        data, _ = read_yaml(file.content, file.path)
    except YamlError:  # reported when the file is read in earnest
        return {}
    return data if isinstance(data, dict) else {}


def restated_rule_faults(history: History) -> list[Fault]:
    """A definition that was restated apart from its procedure meets its schema only once the two are joined."""
    faults: list[Fault] = []
    for text in history.steps:
        for name, rule in text.rules.items():
            if rule.procedure and rule.origin.edition == text.edition.id and _is_amended(text, rule.origin.clause):
                found = schema_faults({"clauses": [{"clause": "1", "rules": {name: rule.data}}]}, "clauses", rule.place)
                faults += (Fault(rule.place.at(*path[4:]), f"{name}: {fault.message}") for path, fault in found)
    return faults


def _is_amended(text: CodeText, clause_id: str) -> bool:
    return text.edition.format > 1 and clause_id in text.entries and text.entries[clause_id].change == "amend"


def _as_checked(data: object, rule_format: int) -> object:
    """A rule file with its amended clauses made to look whole, so that the schema checks every key that they name."""
    if not isinstance(data, dict) or not isinstance(data.get("clauses"), list):
        return data
    return data | {"clauses": [_checked_clause(clause, rule_format) for clause in data["clauses"]]}


def _checked_clause(clause: object, rule_format: int) -> object:
    if not isinstance(clause, dict) or clause.get("change", "amend" if "was" in clause else "add") != "amend":
        return clause
    checked = clause | {"change": "replace"}
    if rule_format == 1:
        return checked
    if isinstance(rules := clause.get("rules"), dict):
        checked["rules"] = {
            name: as_whole_rule(rule) if isinstance(rule, dict) else rule for name, rule in rules.items()
        }
    return {key: value for key, value in checked.items() if value is not None or key not in _REMOVABLE_KEYS}


def _document(
    file: SourceFile, schema: str, faults: list[Fault], rule_format: int = 1
) -> tuple[FileDocument | None, list[KeyPath]]:
    try:
        data, place = read_yaml(file.content, file.path)
    except YamlError as error:
        faults.append(error.fault)
        return None, [()]
    if isinstance(data, dict) and type(data.get("format")) is int and data["format"] > NEWEST_FORMAT:
        message = f"This is format {data['format']}, but this release reads up to {NEWEST_FORMAT}. Upgrade normverk."
        faults.append(Fault(place.at("format"), message))
        return None, [()]
    if isinstance(data, dict) and not _LATER_KEYS.get(schema, frozenset()).isdisjoint(data):
        data.setdefault("format", NEWEST_FORMAT)
    found = schema_faults(_as_checked(data, rule_format), schema, place)
    faults.extend(_with_remedy(fault, path, data, rule_format) for path, fault in found)
    return {"data": data, "place": (place.file, place.line, dict(place.below) if place.below else None)}, [
        path for path, _ in found
    ]


def _with_remedy(fault: Fault, path: KeyPath, data: Json, rule_format: int) -> Fault:
    if path == ("format",):
        return fault._replace(message=f"'format' is a whole number without quotes. Write 'format: {NEWEST_FORMAT}'.")
    if not path and fault.message == "This lacks 'id'.":
        return fault._replace(message=f"{fault.message} Add it, with the name of the file's folder.")
    if len(path) == 2 and path[0] == "inputs" and "lacks 'title'" in fault.message:
        return fault._replace(message=f"{fault.message} An input is stated whole, also in an amendment.")
    is_partial = len(path) == 4 and path[2] == "rules" and "lacks 'title'" in fault.message
    is_removal = rule_format == 1 and path[:1] == ("clauses",) and fault.message.endswith("not blank.")
    if is_removal:
        return fault._replace(message=f"{fault.message} To remove a key with null, say 'format: 2' in edition.yaml.")
    if is_partial and (rule_format == 1 or data["clauses"][path[1]].get("change") != "amend"):
        remedy = "To name only what changes, say 'change: amend' in the clause and 'format: 2' in edition.yaml."
        return fault._replace(message=f"{fault.message} {remedy}")
    return fault


def _code_document(
    code_id: str, beside: list[SourceFile], files: list[SourceFile], faults: list[Fault]
) -> FileDocument | None:
    named = [file for file in beside if file.name == "code.yaml"]
    for file in beside:
        if file.name != "code.yaml":
            faults.append(Fault(Place(file.path, 1), "This file belongs in an edition's folder."))
        elif file.content != named[0].content:
            message = f"{code_id} is already defined in {named[0].path}. To add an edition, leave out code.yaml."
            faults.append(Fault(Place(file.path, 1), message))
    if not named:
        faults.append(Fault(Place(files[0].path if files else code_id, 1), f"rules/{code_id}/code.yaml is missing."))
        return None
    document, flaws = _document(named[0], "code", faults)
    if not document or flaws:
        return None
    if document["data"]["id"] != code_id:
        faults.append(Fault(Place(*document["place"]).at("id"), f"The id must be the folder's name, {code_id}."))
    return document


def _edition_documents(folder: str, files: list[SourceFile], faults: list[Fault]) -> EditionDocuments | None:
    head = next((file for file in files if file.name == "edition.yaml"), None)
    if not head:
        faults.append(Fault(Place(files[0].path, 1), f"The edition {folder} has no edition.yaml in its rules folder."))
        return None
    if stranger := next((file for file in files if file.root != head.root), None):
        message = f"The edition {folder} is already defined in {head.path}. Put changes in a new edition."
        faults.append(Fault(Place(stranger.path, 1), message))
        return None
    edition, flaws = _document(head, "edition", faults)
    if edition and not flaws and folder_name(edition["data"]["id"]) != folder:
        message = f"The edition {edition['data']['id']} must be in the folder {folder_name(edition['data']['id'])}."
        faults.append(Fault(Place(*edition["place"]).at("id"), message))
    rule_format = edition["data"].get("format", 1) if edition and not flaws else NEWEST_FORMAT
    tables = {file.name: _table(file, faults) for file in files if file.name.lower().endswith(".csv")}
    topics = [_topic(file, rule_format, faults) for file in files if file is not head and file.name not in tables]
    if not edition or flaws:
        return None
    return {"edition": edition, "files": list(filter(None, topics)), "tables": tables, "partial": None in topics}


def _table(file: SourceFile, faults: list[Fault]) -> dict[str, object] | None:
    table = read_table(file.content, file.name, file.path, faults)
    return {**table.to_dict(), "file": table.file, "lines": table.lines} if table else None


def _topic(file: SourceFile, rule_format: int, faults: list[Fault]) -> FileDocument | None:
    document, flaws = _document(file, "clauses", faults, rule_format)
    if document and not flaws and (stated := document["data"].get("format", rule_format)) != rule_format:
        message = (
            f"This says format {stated}, but its edition is in {rule_format}. Say 'format: {stated}' in edition.yaml."
        )
        faults.append(Fault(Place(*document["place"]).at("format"), message))
    return document if document and (not flaws or _salvage(document, flaws)) else None


def _salvage(document: FileDocument, flaws: list[KeyPath]) -> bool:
    """Set aside the parts that broke the schema, so that the rest of the file can still be checked."""
    data = document["data"] = copy.deepcopy(document["data"])
    for path in flaws:
        match path:
            case ("inputs", str(name), *_):
                data["inputs"][name] = FAULTY
            case ("clauses", int(position), "rules", str(name), *_):
                data["clauses"][position]["rules"][name] = FAULTY
            case ("clauses", int(position), str(key), *_) if key in _PROSE_KEYS:
                data["clauses"][position][key] = _PROSE_KEYS[key]
            case _:
                return False
    return len(flaws) < MAX_FAULTS


_PROSE_KEYS: Json = {"title": "?", "summary": "?", "advice": "", "page": "", "force": "requirement", "settles": []}
