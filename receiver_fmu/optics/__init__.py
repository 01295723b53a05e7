"""From the sun's beam to the power on the aperture."""
