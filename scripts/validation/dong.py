"""The billboard against Dong (2021)."""

from math import hypot

import numpy as np

from receiver_fmu import load_receiver
from receiver_fmu.correlations import dong
from receiver_fmu.physics.air import air_at

from .checks import INDEPENDENT, REPRODUCTION, Check, Section, for_information, near

TABLE_3_1 = {
    "T_wall": (502, 602, 702, 802, 907, 1002),
    "h": (4.28, 4.71, 5.05, 5.32, 5.56, 5.75),
    "Nu": (202, 201, 198, 193, 188, 183),
    "Ra": (1.96e10, 1.72e10, 1.44e10, 1.18e10, 9.65e9, 7.99e9),
}
# Table 4.2: for each wind speed, Nu at these film temperatures.
FILM_TEMPERATURES = (400, 450, 500, 550, 602.5, 650)
TABLE_4_2 = {
    5: (367, 340, 320, 303, 288, 276),
    10: (558, 581, 534, 443, 420, 402),
    15: (731, 656, 603, 564, 531, 507),
}
EQ_14_SCATTER = 25.7  # the standard deviation printed with it
TABLE_5_2 = {
    "wind_angle": (25, 45, 135, 175),
    "wind_speed": (3, 7, 9, 12),
    "T_wall": (527, 642, 714, 939),
    "correlation": (6.66, 10.18, 13.56, 15.74),
    "cfd": (6.01, 9.84, 13.59, 16.16),
}


def _head_on() -> list[Check]:
    air, length = air_at(np.array(FILM_TEMPERATURES)), hypot(dong.HEIGHT, dong.WIDTH / 2)
    speeds, printed = np.array(list(TABLE_4_2)), np.array(list(TABLE_4_2.values()))
    ours = dong.nusselt_head_on(air.reynolds(speeds[:, None], length), air.prandtl)
    scatter = np.sqrt(np.mean((ours - printed) ** 2))
    rows = (
        near(f"Table 4.2, Nu at {speed} m/s, by Eq. 14", theirs, fitted, 0.1, REPRODUCTION, ".0f")
        for speed, theirs, fitted in zip(speeds, printed, ours, strict=True)
    )
    case = "Table 4.2, root-mean-square error of Eq. 14 in Nu"
    return [*for_information(*rows), near(case, EQ_14_SCATTER, scatter, 0.1, REPRODUCTION, ".1f")]


def section() -> Section:
    billboard = load_receiver("billboard")
    calm = billboard.losses(T_wall=np.array(TABLE_3_1["T_wall"]), wind_speed=0).h_conv
    cases = {
        "T_wall": np.array(TABLE_5_2["T_wall"]),
        "wind_speed": np.array(TABLE_5_2["wind_speed"]),
        "wind_direction": np.radians(TABLE_5_2["wind_angle"]),
    }
    mixed = billboard.losses(**cases).h_conv
    plate = billboard.replace(correlation="siebers_kraabel").losses(**cases).h_conv
    cfd = TABLE_5_2["cfd"]
    return Section(
        "Dong (2021): billboard",
        "The `billboard` preset with `dong`, in air at 298 K; h is in W/m²K. The four CFD cases of "
        "Table 5.2 were not used to fit the correlation, but come from the same CFD model.",
        [
            near("Table 3.1, calm h at 502 to 1002 K", TABLE_3_1["h"], calm, 0.02, REPRODUCTION),
            *_head_on(),
            near(
                "Table 5.2, h by its correlation",
                TABLE_5_2["correlation"],
                mixed,
                0.04,
                REPRODUCTION,
            ),
            near("Table 5.2, h by CFD", cfd, mixed, 0.125, INDEPENDENT),
            *for_information(
                near(
                    "The same CFD, by `siebers_kraabel` within its band",
                    cfd,
                    plate,
                    0.4,
                    INDEPENDENT,
                )
            ),
        ],
    )
