"""The result of running one case."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

FORMAT = 1


class Result(dict[str, Any]):
    """A dict in the format of result.schema.json, ready for `json.dump`.

    `hourly` maps each output that is a total over time to its value in every step. It is filled
    only when the run asks for it, and is not part of the JSON.
    """

    hourly: Mapping[str, NDArray[np.float64]] = {}

    @property
    def ruleset(self) -> dict[str, str]:
        return dict(self["ruleset"])

    @property
    def outputs(self) -> dict[str, dict[str, Any]]:
        return dict(self["outputs"])

    @property
    def warnings(self) -> list[dict[str, Any]]:
        return list(self["warnings"])

    def to_dict(self) -> dict[str, Any]:
        return dict(self)
