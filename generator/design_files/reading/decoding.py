"""Text from a file, whichever editor saved it."""

import codecs
import re
import unicodedata
from pathlib import Path

from generator.design_files.reading.mistakes import Place, refusal

MOST_BYTES = 256 * 1024

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# A code page is not marked in the file. It is taken when the text is spelled with one of its alphabets.
_ALPHABETS = {
    "cp1252": ("äöüßé", "àâçéèêëîïôùûœ", "áéíóúüñ", "áâãàçéêíóôõú", "àèéìòù", "æøåé", "åäöé"),
    "cp1250": ("čćđšžäöüß", "áčďéěíňóřšťúůýžäľôĺŕ", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ"),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяђјљњћџіїєґ",),
}
_SYMBOLS = "°²³µ·×±–—‘’‚“”„«»…€§©®™º\u00a0"
_MISREADINGS = (
    r"è[aeioujk]|aè|[iu]è\b|\bè\w|iæ|æ[aeiou]|[^\W\dmtn][²³]",  # Central European text read as Western
    r"\bŕ\b|\d ?mł|m˛",  # Western text read as Central European
    r"[à-öø-ÿ]{3}",  # Cyrillic text read as Western
    r"[a-z][а-џ]|[а-џ][a-z]",  # Latin text read as Cyrillic
)
_SAVE_AGAIN = "Save the file as UTF-8."


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            content = file.read(most + 1)
    except OSError as error:
        raise refusal(place, f"Cannot be read: {error.strerror}.", "Check the path.") from None
    if len(content) > most:
        raise refusal(place, f"The file is larger than {most // 1024} KiB.", "Check that it is the right file.")
    return content


def decode(content: bytes, source: str) -> str:
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(marked or "utf-8")
    except UnicodeDecodeError:
        if marked or b"\0" in content:
            raise refusal(Place(source), "This is not a text file, or it is damaged.", _SAVE_AGAIN) from None
        text = _from_code_page(content, source)
    text = re.sub(r"\r+\n?", "\n", text.replace("\u00a0", " "))
    return unicodedata.normalize("NFC", re.sub("[\ufeff\u200b]", "", text).rstrip("\x1a\0"))


def _from_code_page(content: bytes, source: str) -> str:
    readings = {page: content.decode(page, errors="replace") for page in _ALPHABETS}
    likely = {page: text for page, text in readings.items() if _is_spelled_in(text, _ALPHABETS[page])}
    if "cp1250" in likely and re.search(rb"language\W+hr\b", content, re.IGNORECASE):
        return likely["cp1250"]
    rivals = list((likely or readings).values())
    for number, lines in enumerate(zip(*(text.split("\n") for text in rivals), strict=True), 1):
        if len(spellings := dict.fromkeys(re.sub(r"(^|\s)#.*", "", line).strip() for line in lines)) > 1:
            cause = f"The file's code page is not clear: this line may read {' or '.join(map(repr, spellings))}."
            raise refusal(Place(source, number), cause, _SAVE_AGAIN)
    return rivals[0]


def _is_spelled_in(text: str, alphabets: tuple[str, ...]) -> bool:
    lower = text.lower()
    letters = {letter for letter in lower if not letter.isascii() and letter not in _SYMBOLS}
    return any(letters <= set(alphabet + "ø") for alphabet in alphabets) and not re.search(
        "|".join(_MISREADINGS), lower
    )
