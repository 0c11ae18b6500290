"""Dates in local spellings, read into ISO 8601."""

import re
from datetime import date

# How the names of each month begin in English, German and Croatian.
_MONTHS = (
    ("jan", "jän", "sij"),
    ("feb", "velj"),
    ("mar", "mär", "mrz", "ožu"),
    ("apr", "tra"),
    ("may", "mai", "maj", "svi"),
    ("jun", "lip"),
    ("jul", "srp"),
    ("aug", "avg", "kol"),
    ("sep", "ruj"),
    ("oct", "okt", "lis"),
    ("nov", "stu"),
    ("dec", "dez", "pro"),
)
_TIME_OF_DAY = re.compile(r"[T ]\d{1,2}:\d\d.*")
_REMEDY = "Write it as year-month-day, such as 2026-03-14."


def read_date(text: str) -> str:
    if not text:
        return text
    try:
        year, month, day = _year_month_day(_TIME_OF_DAY.sub("", text))
        return date(year + 2000 if year < 100 else year, month, day).isoformat()
    except _AmbiguousError:
        raise ValueError(f"{text!r} is ambiguous: day or month may come first. {_REMEDY}") from None
    except (ValueError, OverflowError):
        raise ValueError(f"{text!r} is not a date. {_REMEDY}") from None


class _AmbiguousError(Exception):
    pass


def _year_month_day(text: str) -> tuple[int, int, int]:
    if re.fullmatch(r"\d{8}", text):
        return int(text[:4]), int(text[4:6]), int(text[6:])
    numbers = [int(digits) for digits in re.findall(r"\d+", text)]
    words = re.findall(r"[^\W\d_]+", text.lower())
    if named := [month for word in words for month, starts in enumerate(_MONTHS, 1) if word.startswith(starts)]:
        day, year = reversed(numbers) if numbers and numbers[0] > 31 else numbers
        return year, named[0], day
    first, second, last = numbers
    if first > 31:
        return first, second, last
    if "." in text or first > 12 or first == second:
        return last, second, first
    if second > 12:
        return last, first, second
    raise _AmbiguousError
