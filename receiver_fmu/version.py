__version__ = "0.7.0"
# The Modelica library declares that it stands in for each of these.
EARLIER_VERSIONS = ("0.1.0", "0.2.0", "0.3.0", "0.4.0", "0.5.0", "0.6.0")
