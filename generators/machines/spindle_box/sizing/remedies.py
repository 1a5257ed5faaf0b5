"""What to change when a check of the box fails. The search steers by the same remedies."""

from generators.calc.remedies import change, decrease, increase

STRONGER_STEEL = change("gears.steel", to='"20MnCr5 carburized"')
THICKER_SHAFTS = increase("shafts.diameters")
THICKER_SPINDLE = increase("spindle.journal")
THIRD_SUPPORT = change("spindle.supports", to="3")
LESS_TORQUE = increase("spindle.full_power_speed"), decrease("motor.power")
SLOWER = decrease("spindle.max_speed"), decrease("spindle.speeds"), decrease("cut_1.cutting_speed")

GEAR_STRENGTH = increase("gears.face_widths"), STRONGER_STEEL, increase("gears.modules"), *LESS_TORQUE
GEAR_SPEED = *SLOWER, decrease("spindle.journal"), decrease("gears.modules"), decrease("motor.power")
TEETH = increase("gears.modules"), change("drive.teeth")
SPEED_ERROR = change("drive.teeth"), change("belt.pulleys"), increase("spindle.speed_tolerance")
RATIOS = change("drive.teeth"), change("drive.lowest_ratios")
SHAFT = THICKER_SHAFTS, change("housing.compartments"), *LESS_TORQUE
SHAFT_BEARING = increase("shafts.bearing_series"), THICKER_SHAFTS, decrease("machine.life"), *SLOWER
HUB = THICKER_SHAFTS, increase("gears.face_widths")
SPINDLE = THICKER_SPINDLE, THIRD_SUPPORT, decrease("spindle.bore"), *LESS_TORQUE
SPINDLE_BEARING = THICKER_SPINDLE, decrease("machine.life"), *SLOWER
THRUST_BEARING = increase("spindle.thrust_bearings"), *SPINDLE_BEARING
SPINDLE_KEY = THICKER_SPINDLE, increase("gears.face_widths"), *LESS_TORQUE
CENTRE_HEIGHT = increase("machine.centre_height"), increase("machine.swing"), *LESS_TORQUE
CONTROLS = increase("controls.rod_diameter"), increase("gears.face_widths"), change("housing.bays")
