"""An answer as JSON."""

from normverk.evaluation.step_data import StepData
from normverk.library.provenance_data import SelectionData
from normverk.model.result_data import NoticeData, QuantityData


class AnswerData(SelectionData):
    """The answer of one calculation, as `--json` prints it."""

    results: dict[str, QuantityData]
    warnings: list[NoticeData]
    trace: list[StepData]
