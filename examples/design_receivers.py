"""Design a dish-Brayton receiver and a molten-salt tower cavity for a real site.

python examples/design_receivers.py [-o FOLDER] [--weather FILE]
"""

import argparse
from pathlib import Path

from receiver_fmu import Receiver, save_receiver
from receiver_fmu.files import write_text
from receiver_fmu.operation import Weather, optimize, read_weather, size_receiver
from receiver_fmu.reports.optimum_report import CASE_LABELS, optimum_report, rounded


def design(first_guess: Receiver, vary: list[str], weather: Weather, folder: Path) -> None:
    optimum = optimize(first_guess, weather, vary)
    save_receiver(optimum.receiver, folder / "receiver.toml")
    write_text(folder / "report.html", optimum_report(optimum))

    totals = optimum.totals
    gain = totals["useful_kwh"] / optimum.given_totals["useful_kwh"] - 1
    print(f"{folder.name} at {weather.name}")
    for name, value in optimum.settings.items():
        low, high = (rounded(name, end) for end in optimum.within_one_percent[name])
        print(
            f"  {name} = {rounded(name, value)}; within 1% of the maximum heat from {low} to {high}"
        )
        for case, other in optimum.alternatives.items():
            print(f"    {rounded(name, other.settings[name])} {CASE_LABELS[case]}")
    print(f"  {totals['useful_kwh'] / 1e3:,.1f} MWh of useful heat, {gain:+.1%} on the first guess")
    intercept, efficiency = totals["share_caught"], totals["efficiency"]
    print(f"  intercept factor {intercept:.1%}, receiver efficiency {efficiency:.1%}")
    print(f"  wrote {folder / 'receiver.toml'} and {folder / 'report.html'}\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("-o", "--output", type=Path, default=Path("results"), metavar="FOLDER")
    parser.add_argument("--weather", metavar="FILE", help="by default, Greensboro's typical year")
    args = parser.parse_args()
    weather = read_weather(args.weather)

    # A recuperated micro-turbine: the receiver heats compressed air on its way to the turbine.
    # The dish points the aperture, so only its size is left to choose.
    brayton = size_receiver(
        "dish_cavity", "50 kW", fluid="air", p_fluid="3 bar", T_in="600 C", T_out="850 C"
    )
    design(brayton, ["aperture_diameter"], weather, args.output / "dish_brayton")

    # Tilting the aperture down holds the hot air in, and turns it away from the far heliostats.
    tower = size_receiver("tower_cavity", "20 MW", fluid="solar_salt", T_in="290 C", T_out="565 C")
    design(tower, ["aperture_diameter", "tilt", "azimuth"], weather, args.output / "salt_tower")


if __name__ == "__main__":
    main()
