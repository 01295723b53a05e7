"""Our heliostat field against SolarPILOT's. Running it needs `nrel-pysam`."""
