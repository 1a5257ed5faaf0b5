"""The other programs that some tests open our files in. Where one is missing its tests skip, but in CI they fail."""

import os
import shutil
from typing import NoReturn

import pytest


def program(*names: str) -> str:
    """The path of the first of these programs that is installed. Call it in a test or a fixture."""
    return next(filter(None, map(shutil.which, names)), None) or missing(f"needs {names[0]}")


def missing(reason: str) -> NoReturn:
    if os.environ.get("CI", "").lower() in ("true", "1"):
        pytest.fail(f"{reason}, which CI must have", pytrace=False)
    pytest.skip(reason)
