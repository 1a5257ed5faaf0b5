"""From the bytes that an editor saved to text."""

import codecs
import re
from pathlib import Path

from generators.errors import refusal

LARGEST_FILE = 256 * 1024
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
SAVE_AS_TEXT = "Save it as plain text in UTF-8."
CODE_PAGES = {"gb18030": "GBK", "cp1252": "Windows-1252"}
# Short Chinese words in GBK may happen to be UTF-8 too: 转台 then reads as a Hebrew letter with an accent.
UNLIKELY = re.compile("[\u0180-\u02b8\u0300-\u037f\u0460-\u07ff]")
WESTERN_LETTERS = "äöüßÄÖÜéèêëÉàâåæçñáíìóòôúùûîïøØ"
WESTERN_SIGNS = "°º·²³¹µ×½¼¾–—‘’‚“”„«»…€§±©®•´\xa0\xadØø"
# Accented letters stand in words. Chinese bytes read as Windows-1252 make runs of them on their own.
WESTERN = re.compile(
    f"(?<=[A-Za-z])[{WESTERN_LETTERS}]{{1,3}}|[{WESTERN_LETTERS}]{{1,3}}(?=[A-Za-z])|[{WESTERN_SIGNS}à]"
)


def read_bytes(path: Path) -> bytes:
    if path.is_dir():
        raise refusal("", "is a folder", "Name the parameter file.")
    try:
        with path.open("rb") as file:
            return file.read(LARGEST_FILE + 1)
    except FileNotFoundError:
        # Notepad adds .txt to the name, and Explorer hides it.
        hidden = path.with_name(path.name + ".txt")
        cure = f"Did you mean {hidden}?" if hidden.exists() else "`gen init GENERATOR` prints one to start from."
        raise refusal("", "there is no such file", cure) from None
    except OSError as error:
        raise refusal("", f"cannot be read: {error.strerror}") from None


def decode(raw: bytes, largest: int = LARGEST_FILE) -> tuple[str, str]:
    """The text, and the name of its code page where that had to be guessed."""
    if len(raw) > largest:
        raise refusal("", f"is larger than {largest // 1024} KB", "Is it a parameter file?")
    encoding = _encoding(raw)
    # A stray byte does no harm in a remark, and is refused in a value.
    text = raw.decode(encoding, "replace")
    text = re.sub("\r+\n|[\r\x85\u2028\u2029]", "\n", text).rstrip("\x1a\0")
    text = re.sub("[\ufeff\u200b\u200e\u200f\u2060\xad\f]", "", text)
    if re.search("[\0-\x08\x0e-\x1f]", text) or text.startswith(("{\\rtf", "%PDF")):
        raise refusal("", "is not plain text", SAVE_AS_TEXT)
    return text, CODE_PAGES.get(encoding, "")


def _encoding(raw: bytes) -> str:
    for mark, encoding in MARKS:
        if raw.startswith(mark):
            return encoding
    even, odd = raw[::2].count(0), raw[1::2].count(0)
    if abs(even - odd) > len(raw) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    as_utf8 = raw.decode("utf-8", "replace")
    stray = as_utf8.count("\ufffd")
    if raw.startswith(codecs.BOM_UTF8) or 2 * stray <= sum(not each.isascii() for each in as_utf8) - stray:
        by_chance = _decodes(raw, "gb2312") and (stray or UNLIKELY.search(as_utf8))
        return "gb18030" if by_chance and not re.search("[\u3000-\u9fff]{2}", as_utf8) else "utf-8"
    western = WESTERN.sub("", raw.decode("cp1252", "replace")).isascii()
    return "gb18030" if not western and _decodes(raw, "gb18030") else "cp1252"


def _decodes(raw: bytes, encoding: str) -> bool:
    try:
        raw.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
