"""Plane frames with multi-linear springs, solved from event to event. Any consistent units will do."""

from calcdoc.analysis.frame.model import (
    AnalysisError,
    Corner,
    Element,
    Frame,
    Loads,
    Measure,
    Skeleton,
    axial_spring,
    shear_spring,
)
from calcdoc.analysis.frame.results import Event, Forces, Run, State, between, first_reaching
from calcdoc.analysis.frame.solver import elastic, push

__all__ = [
    "AnalysisError",
    "Corner",
    "Element",
    "Event",
    "Forces",
    "Frame",
    "Loads",
    "Measure",
    "Run",
    "Skeleton",
    "State",
    "axial_spring",
    "between",
    "elastic",
    "first_reaching",
    "push",
    "shear_spring",
]
