"""What every correlation must do over the whole domain, so that a solver can live with it."""

import numpy as np

DOMAIN = {
    "T_wall": (200.0, 1500.0),
    "T_amb": (230.0, 325.0),
    "tilt": (-np.pi / 2, np.pi / 2),
    "azimuth": (0.0, 2 * np.pi),
    "wind_speed": (0.0, 40.0),
    "wind_direction": (0.0, 2 * np.pi),
    "p_amb": (6e4, 1.05e5),
}
HEAT_FLOWS = ("Q_loss", "Q_conv", "Q_rad", "Q_cond", "Q_conv_calm", "Q_conv_low", "Q_conv_high")


def random_points(count, seed=0):
    """Inputs over the domain. A quarter of each lie where formulas tend to break."""
    rng = np.random.default_rng(seed)
    points = {name: rng.uniform(*bounds, count) for name, bounds in DOMAIN.items()}
    awkward = {
        "T_wall": points["T_amb"],
        "tilt": rng.choice([-np.pi / 2, 0, np.pi / 6, np.pi / 2], count),
        "wind_speed": rng.choice([0, 0, 0.01, 1], count),
        "wind_direction": points["azimuth"] + rng.integers(0, 12, count) * np.pi / 6,
    }
    for name, values in awkward.items():
        points[name] = np.where(rng.random(count) < 0.25, values, points[name])
    return points


def check_values(receiver, seed=0):
    points = random_points(1500, seed)
    losses = receiver.losses(**points)
    sign = np.sign(points["T_wall"] - points["T_amb"])
    for name in HEAT_FLOWS:
        flow = getattr(losses, name)
        assert np.isfinite(flow).all(), name
        assert (flow * sign >= 0).all(), name
        assert (flow[sign == 0] == 0).all(), name
    assert (losses.h_conv >= 0).all()
    assert (losses.Q_conv_low <= losses.Q_conv).all()
    assert (losses.Q_conv <= losses.Q_conv_high).all()
    np.testing.assert_allclose(losses.Q_loss, losses.Q_conv + losses.Q_rad + losses.Q_cond, 1e-12)

    def same_convection(expected, **changes):
        actual = receiver.losses(**points | changes).Q_conv
        np.testing.assert_allclose(actual, expected, rtol=1e-7, atol=1e-9)

    azimuth, direction = points["azimuth"], points["wind_direction"]
    same_convection(losses.Q_conv, wind_direction=2 * azimuth - direction)
    same_convection(losses.Q_conv, wind_direction=direction + 1, azimuth=azimuth + 1 - 2 * np.pi)
    same_convection(losses.Q_conv_calm, wind_speed=0.0)


def check_slopes(receiver, seed=0, output="Q_conv"):
    """Zoom in on the steepest part of sweeps through each input.

    Magnified 16 times, a jump looks 16 times as steep and a square-root cusp 4 times.
    A finite slope stays as it is.
    """
    base = {name: values[:, None] for name, values in random_points(12, seed).items()}
    rows = np.arange(12)
    for name in ("T_wall", "tilt", "wind_speed", "wind_direction"):
        low, high = (np.full(12, end) for end in DOMAIN[name])
        slopes = []
        for count in (400, 48, 48, 48, 48):
            grid = np.linspace(low, high, count + 1, axis=1)
            flow = getattr(receiver.losses(**base | {name: grid}), output)
            if not slopes:
                gentle = np.abs(flow).max(axis=1) / (high - low)
            rises = np.abs(np.diff(flow, axis=1))
            slopes.append(rises.max(axis=1) / (grid[:, 1] - grid[:, 0]))
            steepest = rises.argmax(axis=1)
            low = grid[rows, np.maximum(steepest - 1, 0)]
            high = grid[rows, np.minimum(steepest + 2, count)]
        assert (slopes[-1] <= 1.2 * slopes[-2] + 0.01 * gentle).all(), f"jump or cusp in {name}"
        assert (slopes[-1] <= 400 * gentle).all(), f"nearly a jump in {name}"


def check_smooth(receiver, seed=0):
    check_values(receiver, seed)
    check_slopes(receiver, seed)
