"""The Python thermal model, stepped as its FMU does, for the Modelica one to be compared with."""

from functools import partial

from receiver_fmu.export.model import Model
from receiver_fmu.receivers.heat import thermal
from receiver_fmu.receivers.heat.integration import FIRST_SUBSTEP, SETTLING_TIME, advance


class Plant:
    def __init__(self, receiver, **inputs):
        model = Model(receiver, "thermal")
        self.values = model.starts | inputs
        self._substep = partial(thermal.substep, receiver.kind, receiver.correlation, self.values)
        self._proposed = FIRST_SUBSTEP
        self.states = [self.values[start] for start in model.state_starts.values()] + [0.0, 0.0]
        if receiver.settings["steady_start"]:
            self.step(SETTLING_TIME)
            self._proposed = FIRST_SUBSTEP

    @property
    def T_out(self):
        return self.states[thermal.STATES.index(thermal.FLUIDS[-1])]

    def step(self, duration, **inputs):
        self.values |= inputs
        self.states, self._proposed = advance(self._substep, self.states, duration, self._proposed)
