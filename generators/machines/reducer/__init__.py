"""A gear reducer in its split housing."""

from generators.machines import Generator
from generators.machines.reducer.design import design
from generators.machines.reducer.params import ReducerParams

GENERATOR = Generator("A helical, bevel-helical or worm reducer in its housing, from its duty", ReducerParams, design)
