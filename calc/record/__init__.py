"""What a calculation leaves behind: steps, checks, warnings and plots."""

from calc.record.calculation import Calculation
from calc.record.entries import Check, Plot, Series, Step, Table
from calc.record.record import Record

__all__ = ["Calculation", "Check", "Plot", "Record", "Series", "Step", "Table"]
