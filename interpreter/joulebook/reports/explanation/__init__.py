"""Why a number is what it is: its working, step by step, down to the inputs."""

from joulebook.reports.explanation.steps import Explanation, explain

__all__ = ["Explanation", "explain"]
