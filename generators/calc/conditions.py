"""What a verdict depends on, where the checks are those of a machine that has yet to be altered."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """One line beside the verdict: an element or a key, and what is said of it. Both are literals or phrases."""

    subject: str
    text: str


@dataclass(frozen=True, kw_only=True)
class Conditions:
    """What falls short in the drive `as_it_is`, the `remedies` that the checks assume, and what is `left` after them.

    `left` holds whatever the remedies do not cure, whether or not a check fails for it.
    """

    as_it_is: tuple[Finding, ...] = ()
    remedies: tuple[Finding, ...] = ()
    left: tuple[Finding, ...] = ()

    @property
    def stages(self) -> tuple[tuple[str, tuple[Finding, ...]], ...]:
        """The three lists under their headings, in the order of reading. An empty list says so."""
        return (
            ("The drive as it is", self.as_it_is or (Finding("", "Nothing falls short."),)),
            ("Remedies", self.remedies or (Finding("", "None."),)),
            ("What is left", self.left or (Finding("", "Nothing falls short."),)),
        )
