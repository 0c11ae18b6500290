"""Reading a file of prices."""

from pathlib import Path

from calc.base.errors import DesignError
from calc.inputs.prices import Prices
from generator.design_files.reading.decoding import decode, read_bytes
from generator.design_files.reading.document import parse
from generator.design_files.reading.validation import validate


def read_prices(path: Path) -> Prices:
    document = parse(decode(read_bytes(path), str(path)), str(path))
    if not isinstance(document.root.value, dict):
        raise DesignError(f"{path} holds no prices.", remedy=f"Give any of: {', '.join(Prices.model_fields)}.")
    return validate(document, Prices)
