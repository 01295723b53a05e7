"""What runs inside a Python FMU. It may import only what `python_fmu.py` packs."""
