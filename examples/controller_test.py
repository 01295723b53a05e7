"""A PI controller holds the sodium billboard's outlet temperature through a cloud and a gust.

python examples/controller_test.py [-o DIR] [--fmu FILE]
"""

import argparse
from dataclasses import dataclass
from pathlib import Path

import fmpy
import numpy as np
import pandas as pd

from receiver_fmu import load_receiver
from receiver_fmu.export import build_fmu
from receiver_fmu.export.hosting import co_simulation
from receiver_fmu.export.python_fmu import runs_here
from receiver_fmu.files import write_text
from receiver_fmu.reports.style import PALETTE, new_figure, save_figure, tidy

SET_POINT, T_IN = 833.15, 543.15
STEP, DURATION = 0.5, 600.0
EVENTS = {
    "cloud arrives": (60, 200),
    "cloud leaves": (200, 360),
    "gust arrives": (360, 450),
    "gust leaves": (450, 600),
}
SETTLED_WITHIN = 1.0  # K
OUTPUTS = ("T_out", "T_wall", "Q_loss")


@dataclass
class Controller:
    """Put your own in its place: anything with this `update`."""

    gain: float = 0.02  # kg/s per K
    integral_time: float = 15.0  # s
    sensor_lag: float = 2.0  # s
    min_flow: float = 0.3
    max_flow: float = 3.6
    integral: float = 0.0
    Q_measured: float | None = None

    def update(self, T_out: float, Q_solar: float, step: float) -> float:
        """The mass flow for the next step."""
        lagging = Q_solar if self.Q_measured is None else self.Q_measured
        self.Q_measured = lagging + (Q_solar - lagging) * (1 - np.exp(-step / self.sensor_lag))
        # A rough guess on purpose, as on a real plant: 90% efficiency and a constant heat capacity.
        feed_forward = 0.9 * self.Q_measured / (1275 * (SET_POINT - T_IN))
        proportional = self.gain * (T_out - SET_POINT)
        wanted = feed_forward + proportional + self.integral
        m_flow = min(max(wanted, self.min_flow), self.max_flow)
        # Anti-windup: what the pump cannot deliver is taken back out of the integral.
        self.integral += step * (proportional + m_flow - wanted) / self.integral_time
        return m_flow


def disturbances(time: float) -> dict[str, float]:
    return {
        "Q_solar": 1.3e6 * float(np.interp(time, [60, 80, 200, 220], [1, 0.4, 0.4, 1])),
        "wind_speed": float(np.interp(time, [360, 370, 450, 460], [3, 15, 15, 3])),
        "wind_direction": float(np.radians(np.interp(time, [360, 370], [0, 150]))),
    }


def simulate(fmu_path: Path, controller: Controller) -> pd.DataFrame:
    """Close the loop around an FMI 2.0 thermal FMU of the billboard."""
    description = fmpy.read_model_description(str(fmu_path))
    reference = {variable.name: variable.valueReference for variable in description.modelVariables}
    with co_simulation(fmu_path) as fmu:

        def set_inputs(values: dict[str, float]) -> None:
            fmu.setReal([reference[name] for name in values], list(values.values()))

        first = disturbances(0.0)
        flow = load_receiver("billboard").balance(T_in=T_IN, T_out=SET_POINT, **first).m_flow
        fmu.setupExperiment(startTime=0.0)
        fmu.setBoolean([reference["steady_start"]], [True])
        fmu.enterInitializationMode()
        set_inputs(first | {"T_in": T_IN, "m_flow": float(flow)})
        fmu.exitInitializationMode()

        rows = []
        for time in np.arange(0, DURATION + STEP, STEP).tolist():
            outputs = dict(zip(OUTPUTS, fmu.getReal([reference[n] for n in OUTPUTS]), strict=True))
            inputs = disturbances(time)
            inputs["m_flow"] = controller.update(outputs["T_out"], inputs["Q_solar"], STEP)
            rows.append({"time": time} | inputs | outputs)
            set_inputs(inputs)
            fmu.doStep(time, STEP)
        fmu.terminate()
    return pd.DataFrame(rows).set_index("time")


def scores(run: pd.DataFrame) -> pd.DataFrame:
    rows = {}
    for event, (start, end) in EVENTS.items():
        error = run["T_out"].loc[start : end - STEP] - SET_POINT
        unsettled = error.index[error.abs() > SETTLED_WITHIN]
        rows[event] = {
            "overshoot (K)": max(error.max(), 0.0),
            "undershoot (K)": max(-error.min(), 0.0),
            "settling time (s)": unsettled[-1] + STEP - start if len(unsettled) else 0.0,
            "integrated error (K s)": error.abs().sum() * STEP,
        }
    return pd.DataFrame(rows).T


def plot(run: pd.DataFrame, path: Path) -> None:
    figure = new_figure(9, 9)
    figure.suptitle("Sodium billboard under PI control with feed-forward")
    panels = {
        "outlet (°C)": run["T_out"] - 273.15,
        "flow (kg/s)": run["m_flow"],
        "sun (MW)": run["Q_solar"] / 1e6,
        "wind (m/s)": run["wind_speed"],
        "wind from (°)": np.degrees(run["wind_direction"]),
        "heat loss (kW)": run["Q_loss"] / 1e3,
    }
    column = figure.subplots(len(panels), sharex=True, height_ratios=[3, 1.5, 1, 1, 1, 1.5])
    for axes, (label, values) in zip(column, panels.items(), strict=True):
        axes.plot(values, color=PALETTE[0])
        axes.set_ylabel(label)
        tidy(axes)
    band = SET_POINT - 273.15 + np.array([-1, 1]) * SETTLED_WITHIN
    column[0].axhspan(*band, color=PALETTE[2], alpha=0.2, label=f"set point ± {SETTLED_WITHIN:g} K")
    column[0].legend(frameon=False)
    column[-1].set(xlabel="time (s)", xlim=(0, DURATION))
    figure.align_ylabels()
    save_figure(figure, path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("-o", "--output", type=Path, default=Path("results/controller"))
    parser.add_argument("--fmu", type=Path, help="an FMI 2.0 thermal FMU; default: build one")
    args = parser.parse_args()
    fmu_path = args.fmu or build_fmu(
        load_receiver("billboard"),
        args.output / "billboard_thermal.fmu",
        model="thermal",
        runtime="python" if runs_here() else "native",
    )
    run = simulate(fmu_path, Controller())
    write_text(args.output / "timeseries.csv", run.to_csv(lineterminator="\n"))
    plot(run, args.output / "controller.png")
    print(scores(run).round(1).to_string())
    print(
        f"Settled means within {SETTLED_WITHIN:g} K. The plot is {args.output / 'controller.png'}"
    )


if __name__ == "__main__":
    main()
