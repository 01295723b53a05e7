"""Weather, sun tracking, days, years and sweeps."""
