"""An FMU instance in FMPy, addressed by variable name."""

from contextlib import contextmanager
from ctypes import c_double
from tempfile import TemporaryDirectory

import fmpy

FORMS = [("python", 2), ("native", 2), ("native", 3)]


class Instance:
    def __init__(self, folder, kind):
        description = fmpy.read_model_description(folder)
        self.variables = {variable.name: variable for variable in description.modelVariables}
        self.state_names = [each.variable.derivative.name for each in description.derivatives]
        self.is_fmi2, self.log, self.time = description.fmiVersion == "2.0", [], 0.0
        self.fmu = fmpy.instantiate_fmu(
            folder, description, kind, debug_logging=True, logger=self._record
        )

    def _record(self, *arguments):
        self.log.append(arguments[-1].decode())

    def _call(self, verb, names, *arguments):
        references = [self.variables[name].valueReference for name in names]
        return getattr(self.fmu, verb + self.variables[names[0]].type)(references, *arguments)

    def __getitem__(self, name):
        return self._call("get", [name])[0]

    def set(self, **values):
        for name, value in values.items():
            self._call("set", [name], [value])

    def set_together(self, **values):
        """In one call, so they must be of one type."""
        self._call("set", list(values), list(values.values()))

    def enter(self, tolerance=None, start_time=0.0, stop_time=None, **values):
        experiment = {"tolerance": tolerance, "startTime": start_time, "stopTime": stop_time}
        if self.is_fmi2:
            self.fmu.setupExperiment(**experiment)
            self.fmu.enterInitializationMode()
        else:
            self.fmu.enterInitializationMode(**experiment)
        self.time = start_time
        self.set(**values)

    def start(self, **values):
        self.enter(**values)
        self.fmu.exitInitializationMode()
        return self

    def step(self, size, **values):
        self.set(**values)
        self.fmu.doStep(self.time, size)
        self.time += size

    def states(self):
        values = (c_double * len(self.state_names))()
        self.fmu.getContinuousStates(values, len(values))
        return list(values)

    def set_states(self, values):
        self.fmu.setContinuousStates((c_double * len(values))(*values), len(values))

    def end_event(self):
        """Whether the event has moved the states."""
        update = self.fmu.newDiscreteStates if self.is_fmi2 else self.fmu.updateDiscreteStates
        moved = update()[3]
        self.fmu.enterContinuousTimeMode()
        return moved

    def asks_for_event(self):
        return self.fmu.completedIntegratorStep()[0]

    def state_call(self, verb, *arguments):
        return getattr(self.fmu, verb + ("FMUstate" if self.is_fmi2 else "FMUState"))(*arguments)

    def serialised(self):
        state = self.state_call("get")
        data = self.state_call("serialize", state)
        self.state_call("free", state)
        return data

    def restore(self, data):
        state = self.state_call("deSerialize" if self.is_fmi2 else "deserialize", data)
        self.state_call("set", state)
        self.state_call("free", state)


@contextmanager
def instance(path, kind="CoSimulation"):
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        opened = Instance(fmpy.extract(path, folder), kind)
        try:
            yield opened
        finally:
            opened.fmu.freeInstance()
