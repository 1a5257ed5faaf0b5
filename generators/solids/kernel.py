"""Loading the CAD kernel, which takes seconds and may lack a system library."""

import importlib

from generators.errors import is_out_of_memory, refusal


def load_kernel() -> None:
    try:
        importlib.import_module("OCP")
    except ImportError as error:
        if is_out_of_memory(error):
            raise MemoryError(str(error)) from error
        cure = "Install drivesmith again"
        if "libGL" in str(error) or "libX" in str(error):
            cure = "Install OpenGL (`sudo apt install libgl1`, or `sudo dnf install mesa-libGL`)"
        raise refusal(
            "", f"The CAD kernel does not load ({error})", f"{cure}, or run with --only results,sheet."
        ) from error
