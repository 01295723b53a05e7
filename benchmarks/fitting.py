"""Time to fit each form, with its cross-validation, against one evaluation of the same points.

python -m benchmarks.fitting
"""

import timeit
from functools import partial

from receiver_fmu import load_receiver
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.receivers.fitted.correlation import FORMS
from tests.fitting.samples import campaign, dip, measured


def main() -> None:
    print(f"{'receiver':14}{'points':>8}  {'form':9}{'seconds':>8}{'evaluations':>13}")
    for preset in ("billboard", "tower_cavity"):
        receiver = load_receiver(preset)
        for count in (100, 10_000):
            inputs = campaign(count, angles=True)
            once = min(timeit.repeat(partial(receiver.losses, **inputs), number=1, repeat=5))
            data = measured(inputs, 1.3 * receiver.losses(**inputs).h_conv * dip(inputs), 0.03)
            for form in FORMS:
                seconds = timeit.timeit(partial(fit_receiver, receiver, data, form), number=1)
                print(f"{preset:14}{count:8}  {form:9}{seconds:8.2f}{seconds / once:13.0f}")


if __name__ == "__main__":
    main()
