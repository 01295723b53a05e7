"""An FMU instance in FMPy, addressed by variable name."""

from contextlib import contextmanager
from tempfile import TemporaryDirectory

import fmpy

FORMS = [("python", 2), ("native", 2), ("native", 3)]
_FMI3_TYPES = {"Enumeration": "Int64"}
_FMI2_TYPES = {"Enumeration": "Integer"}


class Instance:
    def __init__(self, folder, kind):
        description = fmpy.read_model_description(folder)
        self.variables = {variable.name: variable for variable in description.modelVariables}
        self.is_fmi2, self.log, self.time = description.fmiVersion == "2.0", [], 0.0
        self.fmu = fmpy.instantiate_fmu(
            folder, description, kind, debug_logging=True, logger=self._record
        )

    def _record(self, *arguments):
        self.log.append(arguments[-1].decode())

    def _call(self, verb, name, *arguments):
        variable = self.variables[name]
        type_ = (_FMI2_TYPES if self.is_fmi2 else _FMI3_TYPES).get(variable.type, variable.type)
        return getattr(self.fmu, verb + type_)([variable.valueReference], *arguments)

    def __getitem__(self, name):
        return self._call("get", name)[0]

    def set(self, **values):
        for name, value in values.items():
            self._call("set", name, [value])

    def enter(self, **values):
        if self.is_fmi2:
            self.fmu.setupExperiment(startTime=0.0)
        self.fmu.enterInitializationMode()
        self.time = 0.0
        self.set(**values)

    def start(self, **values):
        self.enter(**values)
        self.fmu.exitInitializationMode()
        return self

    def step(self, size, **values):
        self.set(**values)
        self.fmu.doStep(self.time, size)
        self.time += size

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
