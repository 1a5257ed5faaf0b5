"""The rated powers of induction motors."""

# kW, IEC 60072-1.
RATINGS = (
    *(0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5, 11.0, 15.0, 18.5, 22.0),
    *(30.0, 37.0, 45.0, 55.0, 75.0, 90.0, 110.0, 132.0),
)


def rated_power(least: float) -> float:
    """The smallest rating that gives this power, or else the largest."""
    return next((each for each in RATINGS if each >= least), RATINGS[-1])
