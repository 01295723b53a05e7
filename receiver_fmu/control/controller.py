"""What a controller is given and returns, and how the user's is made ready for a run."""

import inspect
import sys
import traceback
import types
from collections.abc import Callable
from dataclasses import dataclass
from math import isfinite
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from ..errors import InputError, unknown_name
from ..files import read_text
from .plant import Plant

_MAX_FILE_BYTES = 10_000_000
# A controller that calls sys.exit(0) must not look like one that passed.
FAULTS = (Exception, SystemExit)


class Measured(NamedTuple):
    """What a controller is given at each call. It does not see the film, the crown or the wind.

    - `time` (s): the present time.
    - `T_out`, `T_in` (K): the readings of the outlet and inlet sensors, with their lag and noise.
    - `Q_solar` (W): the power that the mirrors would put on the aperture at full focus.
    - `m_flow` (kg/s): the present flow, which lags behind the command.
    - `focus`: the fraction of the mirrors that is on the receiver now, from 0 to 1. It lags too.
    - `set_point` (K): the outlet temperature to hold. It is the receiver's `T_out`, unless the
      scenario changes it.
    - `step` (s): the time until the next call.
    """

    time: float
    T_out: float
    T_in: float
    Q_solar: float
    m_flow: float
    focus: float
    set_point: float
    step: float


Controller: TypeAlias = Callable[[Measured], Any]


@dataclass(frozen=True)
class ControllerFile:
    """It is run anew for each trial, so that no state passes from one to the next."""

    path: Path
    name: str
    source: str

    @classmethod
    def read(cls, place: str) -> "ControllerFile":
        path, _, name = place.rpartition(":")
        if not (path and name.isidentifier()):
            raise InputError(f"give the controller as FILE.py:NAME, not {place!r}")
        return cls(Path(path).absolute(), name, read_text(Path(path), _MAX_FILE_BYTES))

    def load(self) -> Any:
        module = types.ModuleType("_controller_on_trial")
        module.__file__, sys.modules[module.__name__] = str(self.path), module
        if str(self.path.parent) not in sys.path:  # for its own imports, as if it were a script
            sys.path.append(str(self.path.parent))
        try:
            exec(compile(self.source, self.path, "exec", dont_inherit=True), vars(module))
        except FAULTS as error:
            raise InputError(f"{self.path.name} raised {fault_text(error)}") from error
        if self.name not in vars(module):
            own = [name for name, each in vars(module).items() if callable(each)]
            raise InputError(f"{self.path.name}: {unknown_name('controller', self.name, own)}")
        return vars(module)[self.name]


def name_of(controller: Any) -> str:
    if isinstance(controller, ControllerFile):
        return controller.name
    name = getattr(controller, "__name__", type(controller).__name__)
    return "your controller" if name == "<lambda>" else name


def ready(controller: Any, plant: Plant) -> Controller:
    """A class is instantiated: with the plant, if it needs an argument."""
    if isinstance(controller, ControllerFile):
        controller = controller.load()
    if isinstance(controller, type):
        try:
            parameters = inspect.signature(controller).parameters.values()
            named = (p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD))
            is_needed = any(p.default is p.empty for p in named)
            controller = controller(plant) if is_needed else controller()
        except FAULTS as error:
            raise InputError(f"{name_of(controller)}() raised {fault_text(error)}") from error
    if not callable(controller):
        raise InputError(f"the controller must be callable, which {controller!r:.80} is not")
    return controller


def flow_and_focus(answer: Any) -> tuple[float, float] | None:
    """None unless the answer is one or two finite numbers, in any array or sequence."""
    if isinstance(answer, float):
        return (float(answer), 1.0) if isfinite(answer) else None
    try:
        parts = answer if isinstance(answer, tuple | list) else (answer,)
        numbers = [x for part in parts for x in np.asarray(part).ravel().tolist()]
        is_good = 1 <= len(numbers) <= 2 and all(map(isfinite, numbers))
    except Exception:  # it may be any object
        return None
    return (float(numbers[0]), float([*numbers, 1][1])) if is_good else None


def fault_text(error: BaseException) -> str:
    """With the innermost line of the first file that is not ours, where the user will look."""
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [each for each in frames if Path(each.filename).parent != Path(__file__).parent]
    text = f"{type(error).__name__}: {' '.join(str(error).split()):.300}"
    if not theirs:
        return text
    last = [each for each in theirs if each.filename == theirs[0].filename][-1]
    return f"{text} ({Path(last.filename).name}, line {last.lineno})"
