"""The one error that is the user's to mend."""


class DesignError(Exception):
    """The input is wrong or cannot be met. `key` is a path in the design file: `liquid.outlet`."""

    def __init__(self, cause: str, *, key: str = "", remedy: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.key = key
        self.remedy = remedy

    def __str__(self) -> str:
        where = f"{self.key}: " if self.key else ""
        return f"{where}{self.cause} {self.remedy}"
