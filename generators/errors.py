"""What the user is told when a run cannot go on."""

import errno
import re
from dataclasses import dataclass

# How the loader, the threads and the compiled libraries each say that memory ran out.
NO_MEMORY = re.compile(
    r"failed to map segment|cannot map zero-fill|cannot allocate memory|out ?of ?memory|bad_alloc"
    r"|can't start new thread|paging file is too small|not enough memory|MemoryError",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. `key` is `section.key`, or empty where no key is to blame."""

    key: str
    problem: str
    cure: str = ""

    def __str__(self) -> str:
        text = f"{self.problem}. {self.cure}" if self.cure else self.problem
        return f"{self.key}: {text}" if self.key else text


class InputError(Exception):
    """The parameters cannot be read, or describe something that cannot exist. Nothing is written."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def refusal(key: str, problem: str, cure: str = "") -> InputError:
    return InputError(Fault(key, problem, cure))


def is_out_of_memory(error: BaseException | None) -> bool:
    """Whether a lack of memory is behind an error, whatever it has been turned into since."""
    if error is None or isinstance(error, InputError):
        return False
    refused = isinstance(error, OSError) and error.errno == errno.ENOMEM
    said = not (isinstance(error, OSError) and error.filename) and NO_MEMORY.search(f"{type(error).__name__} {error}")
    return bool(refused or said) or is_out_of_memory(error.__cause__ or error.__context__)
