"""The codes in a set of folders. Each is read when first asked for, so one never slows or breaks another."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING, NamedTuple

from normverk.errors import InvalidRules, LimitExceeded, NormverkError, UnknownName, quoted, suggestion
from normverk.files import PathLike
from normverk.library import cache
from normverk.library.folders import code_ids, library_roots, source_files
from normverk.library.hindsight import resolve_history
from normverk.library.history import History
from normverk.model import Fault, Place

if TYPE_CHECKING:
    from normverk.library.document_data import CodeDocuments

MAX_LAYERS = 20
_FAULTS_IN_MESSAGE = 5


class Loaded(NamedTuple):
    """`history` is None if too little could be read. `key` changes with any of the code's files, or its base's."""

    history: History | None
    faults: list[Fault]
    key: str = ""


class Catalogue:
    def __init__(self, folders: Iterable[PathLike] = (), *, use_cache: bool = True) -> None:
        self.roots = library_roots(folders)
        self.use_cache = use_cache
        self._loaded: dict[str, Loaded] = {}

    def ids(self) -> list[str]:
        return code_ids(self.roots)

    def take_over(self, earlier: Catalogue, unchanged: Collection[str]) -> None:
        """Keep the sound codes that another has read, where their files and those of their layers are unchanged."""
        for code_id, loaded in earlier._loaded.copy().items():
            if loaded.history and not loaded.faults:
                layers = {layer.code.id for book in loaded.history.books for layer in book.layers}
                if all(each in unchanged for each in (code_id, *layers)):
                    self._loaded[code_id] = loaded

    def extending(self, code_ids: Collection[str]) -> list[str]:
        """The other codes that lie on any of these."""
        histories = (self.load(each).history for each in self.ids() if each not in code_ids)
        return [
            history.code.id
            for history in histories
            if history and any(layer.code.id in code_ids for book in history.books for layer in book.layers)
        ]

    def history(self, code_id: str) -> History:
        """A code without faults; otherwise the first of them are raised."""
        history, faults, _ = self.load(code_id)
        if faults or not history:
            raise faults_error(faults)
        return history

    def load(self, code_id: str, above: tuple[str, ...] = ()) -> Loaded:
        """A code with all the faults of its files. `above` are the layers that are waiting for it."""
        if code_id not in self._loaded:
            if code_id not in (ids := self.ids()):
                hint = suggestion(code_id, ids) or f" The codes are {', '.join(ids)}."
                raise UnknownName(f"There is no code {quoted(code_id)}.{hint}")
            self._loaded[code_id] = self._read(code_id, above)
        return self._loaded[code_id]

    def _read(self, code_id: str, above: tuple[str, ...]) -> Loaded:
        faults: list[Fault] = []
        files = source_files(self.roots, code_id, faults)
        key = cache.content_key(files)
        cached = cache.fetch(code_id, files, key) if self.use_cache and not faults else None
        if cached:
            base = self._base(cached, (*above, code_id))
            if not base.faults and base.key == cached["base_key"]:
                return Loaded(resolve_history(cached, base.history, faults), faults, key + base.key)

        # These bring in PyYAML, jsonschema and Pint, which a cached code does without.
        from normverk.library.documents import read_documents, restated_rule_faults
        from normverk.library.validation import history_faults

        unread = bool(faults)
        if not (documents := read_documents(code_id, files, faults)):
            return Loaded(None, faults)
        base = self._base(documents, (*above, code_id))
        if base.faults:
            return Loaded(None, faults + base.faults)
        documents["partial"] |= unread
        documents["base_key"] = base.key
        history = resolve_history(documents, base.history, faults)
        faults += restated_rule_faults(history)
        faults += history_faults(history, partial=documents["partial"])
        faults = sorted({str(fault): fault for fault in faults}.values(), key=lambda fault: fault.place[:2])
        # A cached code is not validated again, so it would lose its doubts.
        if self.use_cache and not faults and not any(book.doubts for book in history.books):
            cache.store(code_id, files, key, documents)
        return Loaded(history, faults, key + base.key)

    def _base(self, documents: CodeDocuments, layers: tuple[str, ...]) -> Loaded:
        base_id = documents["code"]["data"].get("extends")
        if not base_id:
            return Loaded(None, [])
        try:
            if base_id in layers:
                raise InvalidRules(f"The codes extend each other in a circle: {' -> '.join((*layers, base_id))}.")
            base = self.load(base_id, layers) if len(layers) < MAX_LAYERS else None
            if not base or (base.history and any(len(book.layers) >= MAX_LAYERS for book in base.history.books)):
                raise LimitExceeded(f"More than {MAX_LAYERS} codes extend one another.")
            return base
        except NormverkError as error:
            kind = "limit" if error.kind == "limit" else "invalid_rules"
            return Loaded(None, [Fault(Place(*documents["code"]["place"]).at("extends"), error.message, kind)])


def faults_error(faults: list[Fault]) -> NormverkError:
    lines = [str(fault) for fault in faults[:_FAULTS_IN_MESSAGE]]
    if len(faults) > len(lines):
        lines.append(f"'normverk check' lists {len(faults) - len(lines)} more.")
    kind = LimitExceeded if any(fault.kind == "limit" for fault in faults) else InvalidRules
    return kind("\n".join(lines))
