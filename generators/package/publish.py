"""Put a package in its folder whole or not at all, and touch no file of the user's.

The package is written beside its folder and then moved in. Its results.json lists the other files with their digests,
which is how the next run knows its own. The old results.json leaves first and the new one comes last, so a folder that
has one is whole.
"""

import contextlib
import errno
import hashlib
import itertools
import json
import os
import re
import shutil
import stat
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from generators.errors import InputError, is_out_of_memory, refusal
from generators.package.results import RESULTS

Result = TypeVar("Result")

LONGEST_FOLDER_NAME = 60
# Seconds to wait before each new try. A virus scanner or an indexer holds a fresh file for a moment.
PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)
OWN_DIGEST = re.compile(rb',\n "digest": "([0-9a-f]*)"\n}\n\Z')
WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", re.IGNORECASE)


def folder_name(name: str) -> str:
    """`name` as one folder that every system allows."""
    safe = re.sub(r'[<>:"/\\|?*\0-\x1f]+', "-", name)[:LONGEST_FOLDER_NAME].strip(" .-")
    return f"design-{safe}".rstrip("-") if not safe or WINDOWS_DEVICES.fullmatch(safe) else safe


def publish(
    folder: Path, write: Callable[[Path], None], source: Path | None = None, listing: str = RESULTS
) -> list[Path]:
    """Let `write` fill an empty folder, and make that the package in `folder`.

    `source` is the parameter file, which is never removed. `listing` is the JSON file that lists the others.
    Returns the copies kept of files that the user had edited.
    """
    try:
        target = folder.resolve()
        if target.exists() and not target.is_dir():
            raise refusal(str(folder), "is a file", "Name a folder with -o.")
        with _workshop(target, listing) as workshop:
            new = workshop / "new"
            new.mkdir()
            write(new)
            return _move_in(workshop, target, source, listing)
    except OSError as error:
        if is_out_of_memory(error):
            raise
        raise _unwritable(error, folder) from error


def _unwritable(error: OSError, folder: Path) -> InputError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return refusal(str(folder), "the disk is full", "Make room and run again. Nothing was changed.")
    return refusal(str(folder), f"cannot be written: {error.strerror or error}", "Name another folder with -o.")


@contextlib.contextmanager
def _workshop(target: Path, listing: str) -> Iterator[Path]:
    """A hidden folder on the same disk as `target`, which one run holds at a time."""
    target.parent.mkdir(parents=True, exist_ok=True)
    workshop = target.parent / f".{target.name[:LONGEST_FOLDER_NAME]}.writing"
    try:
        if os.path.ismount(target):
            raise PermissionError
        workshop.mkdir(exist_ok=True)
    except OSError:
        workshop = target / ".writing"
        workshop.mkdir(exist_ok=True)
    with (workshop / "lock").open("wb") as lock:
        if not _take(lock.fileno()):
            raise refusal(str(target), "is being written by another run", "Wait for it, or name another folder.")
        _clear(workshop, listing)  # after a run that was killed
        try:
            yield workshop
        finally:
            _clear(workshop, listing)
            lock.close()
            shutil.rmtree(workshop, ignore_errors=True)


def _take(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:  # some network drives have no locks at all
        return error.errno not in (errno.EACCES, errno.EAGAIN)
    return True


def _clear(workshop: Path, listing: str) -> None:
    """Take back the moves of a run that stopped half way, and empty the workshop."""
    journal = workshop / "moves.json"
    if journal.exists() and (workshop / "new" / listing).exists():
        for start, end in reversed(json.loads(journal.read_text("utf-8"))):
            if Path(end).exists() and not Path(start).exists():
                _patiently(Path(end).replace, Path(start))
    journal.unlink(missing_ok=True)
    for name in ("new", "old"):
        if (workshop / name).exists():
            _remove(workshop / name)


def _remove(folder: Path) -> None:
    """Windows removes no read-only file. What is still held after that is left for the next run."""
    for path in (folder, *folder.rglob("*")):
        if not path.is_symlink() and not path.stat().st_mode & stat.S_IWUSR:
            with contextlib.suppress(OSError):
                path.chmod(stat.S_IRWXU)
    try:
        _patiently(shutil.rmtree, folder)
    except PermissionError as error:
        if folder.name == "new":
            raise _held_open(Path(error.filename or folder)) from error


def _patiently(act: Callable[[Path], Result], path: Path) -> Result:
    for pause in PAUSES:
        try:
            return act(path)
        except PermissionError:
            time.sleep(pause)
    return act(path)


def _move_in(workshop: Path, target: Path, source: Path | None, listing: str) -> list[Path]:
    new, old = workshop / "new", workshop / "old"
    files = {file.relative_to(new).as_posix(): _digest(file) for file in new.rglob("*") if file.is_file()}
    del files[listing]
    listed = _listed(target / listing)
    present = {name: _digest(target / name) for name in {*listed, *files} if (target / name).is_file()}
    in_the_way = [name for name in files if name not in listed and present.get(name) != files[name]]
    _refuse_to_overwrite(target, in_the_way if _previous(target / listing) else [listing, *in_the_way])

    leaving, kept, copies = [], {}, []
    for name, digest in sorted(present.items()):
        edited = digest not in (listed.get(name), files.get(name))
        if name not in files and (edited or (source and (target / name).resolve() == source.resolve())):
            kept[name] = listed[name]
        elif edited:
            copies.append(_spare_name(target / name))
            leaving.append((target / name, copies[-1]))
        else:
            leaving.append((target / name, old / name))
    _list_files(new / listing, kept | files)
    if not target.exists():
        _patiently(new.rename, target)
        return []
    if (target / listing).exists() and _is_edited(target / listing):
        copies.append(_spare_name(target / listing))
        leaving.insert(0, (target / listing, copies[-1]))
    elif (target / listing).exists():
        leaving.insert(0, (target / listing, old / listing))
    _move(leaving + [(new / name, target / name) for name in (*sorted(files), listing)], workshop)
    for folder in {(target / name).parent for name in present} - {target}:
        with contextlib.suppress(OSError):
            folder.rmdir()
    return copies


def _move(moves: list[tuple[Path, Path]], workshop: Path) -> None:
    draft = workshop / "moves.draft"
    draft.write_text(json.dumps([(str(start), str(end)) for start, end in moves]), "utf-8")
    for _, end in moves:
        end.parent.mkdir(parents=True, exist_ok=True)
    _patiently(draft.replace, workshop / "moves.json")
    for start, end in moves:
        try:
            _patiently(start.replace, end)
        except PermissionError as error:
            raise _held_open(end if workshop in start.parents else start) from error


def _held_open(file: Path) -> InputError:
    return refusal(
        str(file), "is open in another program, or protected", "Close it and run again. Nothing was changed."
    )


def _refuse_to_overwrite(target: Path, names: list[str]) -> None:
    if theirs := [name for name in sorted(names) if os.path.lexists(target / name)]:
        problem = (
            f"holds {', '.join(theirs[:5])}{' and more' * (len(theirs) > 5)}, which no earlier run lists as its own"
        )
        raise refusal(str(target), problem, "Move them away, or name another folder with -o.")


def _previous(listing: Path) -> dict[str, object]:
    try:
        results = json.loads(_patiently(Path.read_bytes, listing))
    except (OSError, ValueError, RecursionError):
        return {}
    return results if isinstance(results, dict) and {"format", "generator"} <= results.keys() else {}


def _listed(listing: Path) -> dict[str, str]:
    """The files of the earlier package. The list may have come from anyone, so it cannot point outside."""
    files = _previous(listing).get("files")
    inside = re.compile(r"(?:\w[^/\\:\0]*/)?\w[^/\\:\0]*")
    entries = files.items() if isinstance(files, dict) else ()
    return {name: digest for name, digest in entries if inside.fullmatch(name) and name != listing.name}


def _list_files(results: Path, digests: dict[str, str]) -> None:
    """Add the list to the text, so that the layout of the rest stays as it was written."""
    body = results.read_text("utf-8").rstrip().removesuffix("}").rstrip()
    listing = json.dumps({"files": digests}, indent=1, sort_keys=True).removeprefix("{")
    text = f"{body},{listing.removesuffix('}').rstrip()}".encode()
    results.write_bytes(text + f',\n "digest": "{_digest_of(text)}"\n}}\n'.encode())


def _is_edited(listing: Path) -> bool:
    """The file ends with a digest of itself. One that was written without it is known only by its layout."""
    content = _patiently(Path.read_bytes, listing).replace(b"\r\n", b"\n")
    if found := OWN_DIGEST.search(content):
        return found[1].decode() != _digest_of(content[: found.start()])
    as_written = content.startswith(b'{\n "format": 1,\n') and content.endswith((b'"\n }\n}\n', b'"files": {}\n}\n'))
    return b'"digest"' in content or not as_written


def _digest_of(content: bytes) -> str:
    # git on Windows changes line ends, which is no edit.
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()[:16]


def _digest(file: Path) -> str:
    try:
        return _digest_of(_patiently(Path.read_bytes, file))
    except PermissionError as error:
        raise _held_open(file) from error


def _spare_name(file: Path) -> Path:
    names = (file.with_stem(f"{file.stem}.edited-{number}") for number in itertools.count(1))
    return next(name for name in names if not os.path.lexists(name))
