"""Weather and other time series: read from a file, converted, and laid along a method's time."""

from joulebook.cases.series.binding import Series
from joulebook.cases.series.files import SeriesFiles
from joulebook.cases.series.request import series_schema

__all__ = ["Series", "SeriesFiles", "series_schema"]
