import pytest

import normverk


@pytest.fixture
def beam(library):
    """The results of an analysis as plain numbers, with the whole answer as `.answer`."""

    class Found(dict):
        @property
        def kinds(self):
            return {warning.kind for warning in self.answer.warnings} - {"range", "uncertain"}

        def warns(self, kind, words):
            return any(each.kind == kind and words in each.message for each in self.answer.warnings)

    def run(spans, *loads, code="vvfs2004", inputs=None, **request):
        answer = normverk.beam(library.code(code), spans, loads, inputs, **request)
        found = Found({name: result.value for name, result in answer.results.items()})
        found.answer, found.details = answer, answer.details
        return found

    return run
