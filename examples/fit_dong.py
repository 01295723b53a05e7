"""Refit Dong's (2021) billboard correlations from his own tables, and improve the forced one.

python examples/fit_dong.py [-o FOLDER]
"""

import argparse
from pathlib import Path

from receiver_fmu import save_receiver
from receiver_fmu.files import write_text
from receiver_fmu.fitting import FitResult, fit_receiver
from receiver_fmu.reports.fit_report import fit_report

DATA = Path(__file__).parent / "data"


def show(title: str, result: FitResult) -> None:
    print(f"{title}\n  {result.equations[0]}\n  worst error {result.errors['fitted'].worst:.1%}")
    for outlier in result.outliers:
        print(f"  line {outlier.point} is {outlier.deviation:+.0%} off the trend: {outlier.values}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("-o", "--output", type=Path, default=Path("results"), metavar="FOLDER")
    folder = parser.parse_args().output

    calm = fit_receiver("billboard", DATA / "dong_table_3_1.csv", "power")
    show("Calm air. His Eq. 11 is Nu = 13.6 Ra^0.114.", calm)

    windy = DATA / "dong_table_4_2.csv"
    first = fit_receiver("billboard", windy, "power")
    show("Head-on wind. His Eq. 14 is Nu = 0.479 Re^0.540 Pr^(1/3).", first)

    # His runs had gravity off. Saying so makes the fitted receiver mix natural convection back in.
    better = fit_receiver(
        "billboard",
        windy,
        "power",
        temperature_ratio=True,
        forced_only=True,
        exclude=[outlier.point for outlier in first.outliers],
        name="jemalong",
    )
    show("Without those points, and with the temperature ratio.", better)

    path = folder / "jemalong.toml"
    save_receiver(better.receiver, path)
    write_text(path.with_suffix(".html"), fit_report(better))
    print(f"\nWrote {path} and its report. For an FMU: receiver-fmu build {path}")


if __name__ == "__main__":
    main()
