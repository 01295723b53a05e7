/* The FMI 2.0 functions. */

#include "fmi2Functions.h"

#define STATUS(succeeded) ((succeeded) ? fmi2OK : fmi2Error)
#define ALLOWED(interfaces, modes) allowed(c, interfaces, modes, __func__)
#define GIVEN(pointer) given(c, pointer, __func__)
#define UNSUPPORTED return STATUS(c && refuse(c, "%s is not supported", __func__))

static void write_log(const Instance *m, bool is_error, const char *message) {
    if (!m->logger) return;
    /* The message is the format itself, because some hosts do not expand arguments. */
    char escaped[4 * MESSAGE_SIZE], *end = escaped;
    for (; *message; message++) {
        if (*message == '%' || *message == '#') *end++ = *message;
        *end++ = *message;
    }
    *end = 0;
    ((fmi2CallbackLogger)m->logger)(m->environment, m->name, is_error ? fmi2Error : fmi2Warning,
                                    is_error ? "logStatusError" : "logStatusWarning", escaped);
}

const char *fmi2GetTypesPlatform(void) { return fmi2TypesPlatform; }
const char *fmi2GetVersion(void) { return fmi2Version; }

fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid, fmi2String resources,
                              const fmi2CallbackFunctions *callbacks, fmi2Boolean visible,
                              fmi2Boolean logging) {
    return instantiate(name, guid, type == fmi2ModelExchange ? MODEL_EXCHANGE : CO_SIMULATION,
                       callbacks ? (void (*)(void))callbacks->logger : NULL,
                       callbacks ? callbacks->componentEnvironment : NULL);
}
void fmi2FreeInstance(fmi2Component c) { free(c); }

fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t n, const fmi2String names[]) {
    return STATUS(c && set_logging(c, on, n, names));
}
fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean has_tolerance, fmi2Real tolerance,
                               fmi2Real start, fmi2Boolean has_stop, fmi2Real stop) {
    return STATUS(ALLOWED(EITHER, INSTANTIATED) && set_time(c, start) &&
                  set_clock(c, has_stop, stop) && set_tolerance(c, has_tolerance, tolerance));
}
fmi2Status fmi2EnterInitializationMode(fmi2Component c) {
    return STATUS(ALLOWED(EITHER, INSTANTIATED) && set_mode(c, INITIALISING));
}
fmi2Status fmi2ExitInitializationMode(fmi2Component c) {
    return STATUS(ALLOWED(EITHER, INITIALISING) && exit_initialisation(c));
}
fmi2Status fmi2Terminate(fmi2Component c) {
    return STATUS(ALLOWED(EITHER, RUNNING) && set_mode(c, TERMINATED));
}
fmi2Status fmi2Reset(fmi2Component c) { return STATUS(c && reset(c)); }

/* Values */

#define ACCESSORS(Name, type)                                                                     \
    fmi2Status fmi2Get##Name(fmi2Component c, const fmi2ValueReference references[], size_t n,    \
                             fmi2##Name values[]) {                                               \
        if (!c || (n && !(GIVEN(references) && GIVEN(values)))) return fmi2Error;                 \
        for (size_t i = 0; i < n; i++) {                                                          \
            double value;                                                                         \
            if (!get_value(c, references[i], type, &value)) return fmi2Error;                     \
            values[i] = (fmi2##Name)value;                                                        \
        }                                                                                         \
        return fmi2OK;                                                                            \
    }                                                                                             \
    fmi2Status fmi2Set##Name(fmi2Component c, const fmi2ValueReference references[], size_t n,    \
                             const fmi2##Name values[]) {                                         \
        if (!ALLOWED(EITHER, STARTING | RUNNING)) return fmi2Error;                               \
        if (n && !(GIVEN(references) && GIVEN(values))) return fmi2Error;                         \
        for (size_t i = 0; i < n; i++)                                                            \
            if (!may_set(c, references[i], type, values[i])) return fmi2Error;                    \
        for (size_t i = 0; i < n; i++) store(c, references[i], type, values[i]);                  \
        return fmi2OK;                                                                            \
    }
ACCESSORS(Real, REAL)
ACCESSORS(Integer, INTEGER)
ACCESSORS(Boolean, BOOLEAN)

fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference r[], size_t n, fmi2String v[]) {
    return STATUS(c && has_none(c, n));
}
fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference r[], size_t n, const fmi2String v[]) {
    return STATUS(c && has_none(c, n));
}
fmi2Status fmi2GetDirectionalDerivative(fmi2Component c, const fmi2ValueReference unknowns[],
                                        size_t n_unknowns, const fmi2ValueReference knowns[],
                                        size_t n_knowns, const fmi2Real seed[], fmi2Real result[]) {
    return STATUS(ALLOWED(EITHER, ANY_MODE & ~INSTANTIATED) &&
                  directional_derivative(c, unknowns, n_unknowns, knowns, n_knowns, seed, result));
}

/* Saved states */

fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *saved) {
    return STATUS(c && save_state(c, &((Instance *)c)->state, saved));
}
fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate saved) {
    return STATUS(c && restore_state(c, saved));
}
fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *saved) { return STATUS(free_state(saved)); }
fmi2Status fmi2SerializedFMUstateSize(fmi2Component c, fmi2FMUstate saved, size_t *size) {
    return STATUS(c && serialised_size(c, size));
}
fmi2Status fmi2SerializeFMUstate(fmi2Component c, fmi2FMUstate saved, fmi2Byte bytes[], size_t size) {
    return STATUS(c && serialise(c, saved, (unsigned char *)bytes, size));
}
fmi2Status fmi2DeSerializeFMUstate(fmi2Component c, const fmi2Byte bytes[], size_t size,
                                   fmi2FMUstate *saved) {
    return STATUS(c && deserialise(c, (const unsigned char *)bytes, size, saved));
}

/* Model exchange. Time and states may also be set outside continuous-time mode, which is harmless
   and spares hosts that do so. */

fmi2Status fmi2EnterEventMode(fmi2Component c) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, RUNNING) && enter_event(c));
}
fmi2Status fmi2NewDiscreteStates(fmi2Component c, fmi2EventInfo *info) {
    bool moved;
    if (!ALLOWED(MODEL_EXCHANGE, EVENT) || !GIVEN(info) || !update_event(c, &moved)) return fmi2Error;
    *info = (fmi2EventInfo){.valuesOfContinuousStatesChanged = moved};
    return fmi2OK;
}
fmi2Status fmi2EnterContinuousTimeMode(fmi2Component c) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, EVENT) && enter_continuous_time(c));
}
fmi2Status fmi2CompletedIntegratorStep(fmi2Component c, fmi2Boolean no_going_back,
                                       fmi2Boolean *event, fmi2Boolean *terminate) {
    if (!ALLOWED(MODEL_EXCHANGE, CONTINUOUS) || !GIVEN(event) || !GIVEN(terminate)) return fmi2Error;
    *event = needs_event(c);
    *terminate = fmi2False;
    return fmi2OK;
}
fmi2Status fmi2SetTime(fmi2Component c, fmi2Real time) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, STARTING | RUNNING) && set_time(c, time));
}
fmi2Status fmi2SetContinuousStates(fmi2Component c, const fmi2Real states[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, INITIALISING | RUNNING) && set_states(c, states, n));
}
fmi2Status fmi2GetContinuousStates(fmi2Component c, fmi2Real states[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, ANY_MODE & ~INSTANTIATED) && get_states(c, states, n));
}
fmi2Status fmi2GetDerivatives(fmi2Component c, fmi2Real derivatives[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, ANY_MODE & ~INSTANTIATED) && get_derivatives(c, derivatives, n));
}
fmi2Status fmi2GetNominalsOfContinuousStates(fmi2Component c, fmi2Real nominals[], size_t n) {
    return STATUS(ALLOWED(MODEL_EXCHANGE, ANY_MODE) && get_nominals(c, nominals, n));
}
fmi2Status fmi2GetEventIndicators(fmi2Component c, fmi2Real indicators[], size_t n) {
    if (!ALLOWED(MODEL_EXCHANGE, ANY_MODE) || (n && !GIVEN(indicators))) return fmi2Error;
    if (n > 1) return STATUS(refuse(c, "%s: there is one event indicator", __func__));
    if (n) *indicators = event_indicator(c); /* a program may still ask for none */
    return fmi2OK;
}

/* Co-simulation */

fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real step, fmi2Boolean no_going_back) {
    return STATUS(ALLOWED(CO_SIMULATION, STEPPING) && do_step(c, time, step));
}
/* A status that is not available is answered with fmi2Discard. */
fmi2Status fmi2GetRealStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Real *value) {
    if (!ALLOWED(CO_SIMULATION, STEPPING | TERMINATED) || !GIVEN(value)) return fmi2Error;
    if (kind != fmi2LastSuccessfulTime) return fmi2Discard;
    *value = ((Instance *)c)->state.time;
    return fmi2OK;
}
fmi2Status fmi2GetBooleanStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Boolean *value) {
    if (!ALLOWED(CO_SIMULATION, STEPPING | TERMINATED) || !GIVEN(value)) return fmi2Error;
    if (kind != fmi2Terminated) return fmi2Discard;
    *value = fmi2False;
    return fmi2OK;
}
fmi2Status fmi2GetStatus(fmi2Component c, const fmi2StatusKind k, fmi2Status *v) { return fmi2Discard; }
fmi2Status fmi2GetIntegerStatus(fmi2Component c, const fmi2StatusKind k, fmi2Integer *v) { return fmi2Discard; }
fmi2Status fmi2GetStringStatus(fmi2Component c, const fmi2StatusKind k, fmi2String *v) { return fmi2Discard; }

fmi2Status fmi2CancelStep(fmi2Component c) { UNSUPPORTED; }
fmi2Status fmi2SetRealInputDerivatives(fmi2Component c, const fmi2ValueReference r[], size_t n,
                                       const fmi2Integer orders[], const fmi2Real v[]) { UNSUPPORTED; }
fmi2Status fmi2GetRealOutputDerivatives(fmi2Component c, const fmi2ValueReference r[], size_t n,
                                        const fmi2Integer orders[], fmi2Real v[]) { UNSUPPORTED; }
