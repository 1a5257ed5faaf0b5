"""The rarer kinds of quantity that the keys of several machines hold."""

from generators.params.schema import Kind

MICRONS = Kind("small length", "um")
VISCOSITY = Kind("viscosity", "mm**2/s")
VELOCITY = Kind("velocity", "m/s")
AREA = Kind("area", "m**2")
HEAT_TRANSFER = Kind("heat transfer coefficient", "W/(m**2*K)")
RISE = Kind("temperature difference", "K")
HEAT_FLOW = Kind("heat flow", "W")
