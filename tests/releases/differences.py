"""Where today's code is known to differ from a release. A record is never edited to hide one.

Each key is a regular expression for a whole finding. Users learn of them from docs/upgrading.md.
"""

KNOWN = {
    "modelica": {
        r".*FluidReceiver has lost (pipe|gain), which 0\.2\.0 had": (
            "0.5.0 gave FluidReceiver the tube of Thermal, in place of these inner components"
        ),
        r"ReceiverLosses\.Media\.\w+ has lost extends\(.*\.TableBased\), which 0\.2\.0 had": (
            "since 0.5.0 the media hold their properties beyond their fits, which tables cannot"
        ),
    },
    "results": {
        r"Receiver\.correlation has lost local_uncertainty, which 0\.2\.0 had": (
            "0.4.0 replaced this hook of a correlation by local_band, which has two edges"
        ),
    },
}
