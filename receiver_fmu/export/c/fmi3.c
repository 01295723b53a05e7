/* The FMI 3.0 functions. */

#include "fmi3Functions.h"

#define STATUS(succeeded) ((succeeded) ? fmi3OK : fmi3Error)
#define ALLOWED(interfaces, modes) allowed(c, interfaces, modes, __func__)
#define GIVEN(pointer) given(c, pointer, __func__)
#define UNSUPPORTED return STATUS(c && refuse(c, "%s is not supported", __func__))
#define REFERENCES fmi3Instance c, const fmi3ValueReference references[], size_t n

static void write_log(const Instance *m, bool is_error, const char *message) {
    if (m->logger)
        ((fmi3LogMessageCallback)m->logger)(m->environment, is_error ? fmi3Error : fmi3Warning,
                                            is_error ? "logStatusError" : "logStatusWarning", message);
}

static bool one_each(const Instance *m, size_t n_references, size_t n_values) {
    return n_references == n_values || refuse(m, "all variables are scalars: give one value for each");
}

const char *fmi3GetVersion(void) { return fmi3Version; }

fmi3Instance fmi3InstantiateModelExchange(fmi3String name, fmi3String token, fmi3String resources,
                                          fmi3Boolean visible, fmi3Boolean logging,
                                          fmi3InstanceEnvironment environment,
                                          fmi3LogMessageCallback logger) {
    return instantiate(name, token, MODEL_EXCHANGE, (void (*)(void))logger, environment);
}
fmi3Instance fmi3InstantiateCoSimulation(fmi3String name, fmi3String token, fmi3String resources,
                                         fmi3Boolean visible, fmi3Boolean logging,
                                         fmi3Boolean event_mode, fmi3Boolean early_return,
                                         const fmi3ValueReference intermediates[], size_t n,
                                         fmi3InstanceEnvironment environment,
                                         fmi3LogMessageCallback logger,
                                         fmi3IntermediateUpdateCallback update) {
    Instance *m = instantiate(name, token, CO_SIMULATION, (void (*)(void))logger, environment);
    if (m && event_mode) {
        refuse(m, "co-simulation has no event mode");
        free(m);
        return NULL;
    }
    return m;
}
void fmi3FreeInstance(fmi3Instance c) { free(c); }

fmi3Status fmi3SetDebugLogging(fmi3Instance c, fmi3Boolean on, size_t n, const fmi3String names[]) {
    return STATUS(c && set_logging(c, on, n, names));
}
fmi3Status fmi3EnterInitializationMode(fmi3Instance c, fmi3Boolean has_tolerance,
                                       fmi3Float64 tolerance, fmi3Float64 start,
                                       fmi3Boolean has_stop, fmi3Float64 stop) {
    return STATUS(ALLOWED(EITHER, INSTANTIATED) && set_time(c, start) &&
                  set_clock(c, has_stop, stop) && set_tolerance(c, has_tolerance, tolerance) &&
                  set_mode(c, INITIALISING));
}
fmi3Status fmi3ExitInitializationMode(fmi3Instance c) {
    return STATUS(ALLOWED(EITHER, INITIALISING) && exit_initialisation(c));
}
fmi3Status fmi3Terminate(fmi3Instance c) {
    return STATUS(ALLOWED(EITHER, RUNNING) && set_mode(c, TERMINATED));
}
fmi3Status fmi3Reset(fmi3Instance c) { return STATUS(c && reset(c)); }

/* Values */

#define ACCESSORS(Name, type)                                                                     \
    fmi3Status fmi3Get##Name(REFERENCES, fmi3##Name values[], size_t n_values) {                  \
        if (!c || !one_each(c, n, n_values)) return fmi3Error;                                    \
        if (n && !(GIVEN(references) && GIVEN(values))) return fmi3Error;                         \
        for (size_t i = 0; i < n; i++) {                                                          \
            double value;                                                                         \
            if (!get_value(c, references[i], type, &value)) return fmi3Error;                     \
            values[i] = (fmi3##Name)value;                                                        \
        }                                                                                         \
        return fmi3OK;                                                                            \
    }                                                                                             \
    fmi3Status fmi3Set##Name(REFERENCES, const fmi3##Name values[], size_t n_values) {            \
        if (!ALLOWED(EITHER, STARTING | RUNNING) || !one_each(c, n, n_values)) return fmi3Error;  \
        if (n && !(GIVEN(references) && GIVEN(values))) return fmi3Error;                         \
        for (size_t i = 0; i < n; i++)                                                            \
            if (!may_set(c, references[i], type, (double)values[i])) return fmi3Error;            \
        for (size_t i = 0; i < n; i++) store(c, references[i], type, (double)values[i]);          \
        return fmi3OK;                                                                            \
    }
ACCESSORS(Float64, REAL)
ACCESSORS(Int32, INTEGER)
ACCESSORS(Int64, ENUMERATION) /* for programs that take the choices to be FMI enumerations */
ACCESSORS(Boolean, BOOLEAN)

#define NO_VARIABLES(Name)                                                                        \
    fmi3Status fmi3Get##Name(REFERENCES, fmi3##Name values[], size_t n_values) {                  \
        return STATUS(c && has_none(c, n));                                                       \
    }                                                                                             \
    fmi3Status fmi3Set##Name(REFERENCES, const fmi3##Name values[], size_t n_values) {            \
        return STATUS(c && has_none(c, n));                                                       \
    }
NO_VARIABLES(Float32)
NO_VARIABLES(Int8)
NO_VARIABLES(UInt8)
NO_VARIABLES(Int16)
NO_VARIABLES(UInt16)
NO_VARIABLES(UInt32)
NO_VARIABLES(UInt64)
NO_VARIABLES(String)

fmi3Status fmi3GetBinary(REFERENCES, size_t sizes[], fmi3Binary values[], size_t n_values) {
    return STATUS(c && has_none(c, n));
}
fmi3Status fmi3SetBinary(REFERENCES, const size_t sizes[], const fmi3Binary values[], size_t n_values) {
    return STATUS(c && has_none(c, n));
}
fmi3Status fmi3GetClock(REFERENCES, fmi3Clock values[]) { return STATUS(c && has_none(c, n)); }
fmi3Status fmi3SetClock(REFERENCES, const fmi3Clock values[]) { return STATUS(c && has_none(c, n)); }

fmi3Status fmi3GetDirectionalDerivative(REFERENCES, const fmi3ValueReference knowns[],
                                        size_t n_knowns, const fmi3Float64 seed[], size_t n_seed,
                                        fmi3Float64 result[], size_t n_result) {
    return STATUS(ALLOWED(EITHER, ANY_MODE & ~INSTANTIATED) && one_each(c, n, n_result) &&
                  one_each(c, n_knowns, n_seed) &&
                  directional_derivative(c, references, n, knowns, n_knowns, seed, result));
}

/* Saved states */

fmi3Status fmi3GetFMUState(fmi3Instance c, fmi3FMUState *saved) {
    return STATUS(c && save_state(c, &((Instance *)c)->state, saved));
}
fmi3Status fmi3SetFMUState(fmi3Instance c, fmi3FMUState saved) {
    return STATUS(c && restore_state(c, saved));
}
fmi3Status fmi3FreeFMUState(fmi3Instance c, fmi3FMUState *saved) { return STATUS(free_state(saved)); }
fmi3Status fmi3SerializedFMUStateSize(fmi3Instance c, fmi3FMUState saved, size_t *size) {
    return STATUS(c && serialised_size(c, size));
}
fmi3Status fmi3SerializeFMUState(fmi3Instance c, fmi3FMUState saved, fmi3Byte bytes[], size_t size) {
    return STATUS(c && serialise(c, saved, bytes, size));
}
fmi3Status fmi3DeserializeFMUState(fmi3Instance c, const fmi3Byte bytes[], size_t size,
                                   fmi3FMUState *saved) {
    return STATUS(c && deserialise(c, bytes, size, saved));
}

/* Model exchange, as lenient as in fmi2.c */

fmi3Status fmi3EnterEventMode(fmi3Instance c) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, RUNNING) && enter_event(c));
}
fmi3Status fmi3UpdateDiscreteStates(fmi3Instance c, fmi3Boolean *again, fmi3Boolean *terminate,
                                    fmi3Boolean *nominals_changed, fmi3Boolean *states_changed,
                                    fmi3Boolean *has_next_time, fmi3Float64 *next_time) {
    bool moved;
    if (!ALLOWED(MODEL_EXCHANGE, EVENT) || !update_event(c, &moved)) return fmi3Error;
    fmi3Boolean *answers[] = {again, terminate, nominals_changed, has_next_time};
    for (int i = 0; i < 4; i++)
        if (answers[i]) *answers[i] = fmi3False;
    if (states_changed) *states_changed = moved;
    if (next_time) *next_time = 0;
    return fmi3OK;
}
fmi3Status fmi3EnterContinuousTimeMode(fmi3Instance c) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, EVENT) && enter_continuous_time(c));
}
fmi3Status fmi3CompletedIntegratorStep(fmi3Instance c, fmi3Boolean no_going_back,
                                       fmi3Boolean *event, fmi3Boolean *terminate) {
    if (!ALLOWED(MODEL_EXCHANGE, CONTINUOUS) || !GIVEN(event) || !GIVEN(terminate)) return fmi3Error;
    *event = needs_event(c);
    *terminate = fmi3False;
    return fmi3OK;
}
fmi3Status fmi3SetTime(fmi3Instance c, fmi3Float64 time) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, STARTING | RUNNING) && set_time(c, time));
}
fmi3Status fmi3SetContinuousStates(fmi3Instance c, const fmi3Float64 states[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, INITIALISING | RUNNING) && set_states(c, states, n));
}
fmi3Status fmi3GetContinuousStates(fmi3Instance c, fmi3Float64 states[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, ANY_MODE & ~INSTANTIATED) && get_states(c, states, n));
}
fmi3Status fmi3GetContinuousStateDerivatives(fmi3Instance c, fmi3Float64 derivatives[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, ANY_MODE & ~INSTANTIATED) && get_derivatives(c, derivatives, n));
}
fmi3Status fmi3GetNominalsOfContinuousStates(fmi3Instance c, fmi3Float64 nominals[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, ANY_MODE) && get_nominals(c, nominals, n));
}
fmi3Status fmi3GetEventIndicators(fmi3Instance c, fmi3Float64 indicators[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, ANY_MODE) && has_none(c, n));
}
fmi3Status fmi3GetNumberOfEventIndicators(fmi3Instance c, size_t *n) {
    if (!ALLOWED(MODEL_EXCHANGE, ANY_MODE) || !GIVEN(n)) return fmi3Error;
    *n = 0;
    return fmi3OK;
}
fmi3Status fmi3GetNumberOfContinuousStates(fmi3Instance c, size_t *n) {
    if (!ALLOWED(MODEL_EXCHANGE, ANY_MODE) || !GIVEN(n)) return fmi3Error;
    *n = N_STATES;
    return fmi3OK;
}

/* Co-simulation */

fmi3Status fmi3DoStep(fmi3Instance c, fmi3Float64 time, fmi3Float64 step, fmi3Boolean no_going_back,
                      fmi3Boolean *event, fmi3Boolean *terminate, fmi3Boolean *early_return,
                      fmi3Float64 *reached) {
    if (!ALLOWED(CO_SIMULATION, STEPPING)) return fmi3Error;
    const bool succeeded = do_step(c, time, step);
    if (event) *event = fmi3False;
    if (terminate) *terminate = fmi3False;
    if (early_return) *early_return = fmi3False;
    if (reached) *reached = ((Instance *)c)->state.time;
    return STATUS(succeeded);
}

/* Features that modelDescription.xml does not offer. The standard still wants the functions. */

fmi3Instance fmi3InstantiateScheduledExecution(
    fmi3String name, fmi3String token, fmi3String resources, fmi3Boolean visible, fmi3Boolean logging,
    fmi3InstanceEnvironment environment, fmi3LogMessageCallback logger, fmi3ClockUpdateCallback update,
    fmi3LockPreemptionCallback lock, fmi3UnlockPreemptionCallback unlock) {
    if (logger) logger(environment, fmi3Error, "logStatusError", "scheduled execution is not supported");
    return NULL;
}
fmi3Status fmi3ActivateModelPartition(fmi3Instance c, fmi3ValueReference r, fmi3Float64 t) { UNSUPPORTED; }
fmi3Status fmi3EnterConfigurationMode(fmi3Instance c) { UNSUPPORTED; }
fmi3Status fmi3ExitConfigurationMode(fmi3Instance c) { UNSUPPORTED; }
fmi3Status fmi3EnterStepMode(fmi3Instance c) { UNSUPPORTED; }
fmi3Status fmi3EvaluateDiscreteStates(fmi3Instance c) { UNSUPPORTED; }
fmi3Status fmi3GetIntervalDecimal(REFERENCES, fmi3Float64 v[], fmi3IntervalQualifier q[]) { UNSUPPORTED; }
fmi3Status fmi3GetIntervalFraction(REFERENCES, fmi3UInt64 v[], fmi3UInt64 d[], fmi3IntervalQualifier q[]) { UNSUPPORTED; }
fmi3Status fmi3GetShiftDecimal(REFERENCES, fmi3Float64 v[]) { UNSUPPORTED; }
fmi3Status fmi3GetShiftFraction(REFERENCES, fmi3UInt64 v[], fmi3UInt64 d[]) { UNSUPPORTED; }
fmi3Status fmi3SetIntervalDecimal(REFERENCES, const fmi3Float64 v[]) { UNSUPPORTED; }
fmi3Status fmi3SetIntervalFraction(REFERENCES, const fmi3UInt64 v[], const fmi3UInt64 d[]) { UNSUPPORTED; }
fmi3Status fmi3SetShiftDecimal(REFERENCES, const fmi3Float64 v[]) { UNSUPPORTED; }
fmi3Status fmi3SetShiftFraction(REFERENCES, const fmi3UInt64 v[], const fmi3UInt64 d[]) { UNSUPPORTED; }
fmi3Status fmi3GetOutputDerivatives(REFERENCES, const fmi3Int32 orders[], fmi3Float64 v[], size_t n_v) { UNSUPPORTED; }
fmi3Status fmi3GetNumberOfVariableDependencies(fmi3Instance c, fmi3ValueReference r, size_t *n) { UNSUPPORTED; }
fmi3Status fmi3GetVariableDependencies(fmi3Instance c, fmi3ValueReference r, size_t indices[],
                                       fmi3ValueReference knowns[], size_t known_indices[],
                                       fmi3DependencyKind kinds[], size_t n) { UNSUPPORTED; }
fmi3Status fmi3GetAdjointDerivative(REFERENCES, const fmi3ValueReference knowns[], size_t n_knowns,
                                    const fmi3Float64 seed[], size_t n_seed, fmi3Float64 result[],
                                    size_t n_result) { UNSUPPORTED; }
