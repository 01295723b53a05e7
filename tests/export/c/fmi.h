/* Loads an FMU's library and calls it the same way for FMI 2.0 and 3.0. Compile with -DFMI=2 or 3. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#define OPEN(path) LoadLibraryA(path)
#define SYMBOL(library, name) GetProcAddress(library, name)
#else
#include <dlfcn.h>
#define OPEN(path) dlopen(path, RTLD_NOW | RTLD_LOCAL)
#define SYMBOL(library, name) dlsym(library, name)
#endif

#define CHECK(condition) \
    do { if (!(condition)) { fprintf(stderr, "line %d: %s\n", __LINE__, #condition); exit(1); } } while (0)

enum { OK = 0, WARNING = 1, FAILED = 3 };
typedef struct { int warnings, errors; char last[1024]; } Log;

static void note(Log *log, int status, const char *message) {
    *(status == WARNING ? &log->warnings : &log->errors) += 1;
    snprintf(log->last, sizeof log->last, "%s", message);
}

#if FMI == 2
#include "fmi2FunctionTypes.h"
#define FUNCTIONS(X) \
    X(Instantiate) X(FreeInstance) X(SetupExperiment) X(EnterInitializationMode) \
    X(ExitInitializationMode) X(Terminate) X(Reset) X(DoStep) X(GetReal) X(SetReal) X(GetInteger) \
    X(SetInteger) X(GetFMUstate) X(SetFMUstate) X(FreeFMUstate) X(SerializedFMUstateSize) \
    X(SerializeFMUstate) X(DeSerializeFMUstate) X(EnterContinuousTimeMode) X(GetDerivatives)
#define DECLARE(name) static fmi2##name##TYPE *name;
#define LOAD(name) name = (fmi2##name##TYPE *)SYMBOL(library, "fmi2" #name);
FUNCTIONS(DECLARE)
#define GetFMUState GetFMUstate
#define SetFMUState SetFMUstate
#define FreeFMUState FreeFMUstate
#define SerializedFMUStateSize SerializedFMUstateSize
#define SerializeFMUState SerializeFMUstate
#define DeserializeFMUState DeSerializeFMUstate
#define GetContinuousStateDerivatives GetDerivatives
#define get_reals(c, references, n, values) GetReal(c, references, n, values)
#define set_reals(c, references, n, values) SetReal(c, references, n, values)
#define get_integer(c, reference, value) GetInteger(c, &(unsigned){reference}, 1, value)
#define set_choice(c, reference, value) SetInteger(c, &(unsigned){reference}, 1, &(int){value})
#define step(c, time, size) DoStep(c, time, size, 1)
#define enter_initialisation(c) (SetupExperiment(c, 0, 0, 0, 0, 0) | EnterInitializationMode(c))
typedef char Byte;

static void logger(void *log, const char *name, fmi2Status status, const char *category,
                   const char *message, ...) { note(log, status, message); }

static void *create(const char *guid, const char *resources, int co_simulation, Log *log) {
    static _Thread_local fmi2CallbackFunctions callbacks; /* pythonfmu keeps the pointer */
    memcpy(&callbacks, &(fmi2CallbackFunctions){logger, calloc, free, NULL, log}, sizeof callbacks);
    return Instantiate("host", co_simulation ? fmi2CoSimulation : fmi2ModelExchange, guid,
                       resources, &callbacks, 0, 1);
}
#else
#include "fmi3FunctionTypes.h"
#define FUNCTIONS(X) \
    X(InstantiateCoSimulation) X(InstantiateModelExchange) X(FreeInstance) X(Terminate) X(Reset) \
    X(EnterInitializationMode) X(ExitInitializationMode) X(DoStep) X(GetFloat64) X(SetFloat64) \
    X(GetInt32) X(SetInt64) X(GetFMUState) X(SetFMUState) X(FreeFMUState) X(SerializedFMUStateSize) \
    X(SerializeFMUState) X(DeserializeFMUState) X(EnterContinuousTimeMode) \
    X(GetContinuousStateDerivatives)
#define DECLARE(name) static fmi3##name##TYPE *name;
#define LOAD(name) name = (fmi3##name##TYPE *)SYMBOL(library, "fmi3" #name);
FUNCTIONS(DECLARE)
#define get_reals(c, references, n, values) GetFloat64(c, references, n, values, n)
#define set_reals(c, references, n, values) SetFloat64(c, references, n, values, n)
#define get_integer(c, reference, value) GetInt32(c, &(unsigned){reference}, 1, value, 1)
#define set_choice(c, reference, value) SetInt64(c, &(unsigned){reference}, 1, &(fmi3Int64){value}, 1)
#define step(c, time, size) DoStep(c, time, size, 1, &(bool){0}, &(bool){0}, &(bool){0}, &(double){0})
#define enter_initialisation(c) EnterInitializationMode(c, 0, 0, 0, 0, 0)
typedef fmi3Byte Byte;

static void logger(void *log, fmi3Status status, const char *category, const char *message) {
    note(log, status, message);
}

static void *create(const char *guid, const char *resources, int co_simulation, Log *log) {
    if (!co_simulation) return InstantiateModelExchange("host", guid, resources, 0, 1, log, logger);
    return InstantiateCoSimulation("host", guid, resources, 0, 1, 0, 0, NULL, 0, log, logger, NULL);
}
#endif

#define get_real(c, reference, value) get_reals(c, &(unsigned){reference}, 1, value)
#define set_real(c, reference, value) set_reals(c, &(unsigned){reference}, 1, &(double){value})

/* Value references are a promise, so a host may know them by heart. */
enum { T_AMB = 2, WIND_SPEED = 5, Q_LOSS = 20, E_LOSS = 28, VALIDITY = 29, CORRELATION = 50, EMISSIVITY = 52 };

static void load(const char *path) {
    void *library = OPEN(path);
    CHECK(library);
    FUNCTIONS(LOAD)
}

static void initialise(void *c) {
    CHECK(c && enter_initialisation(c) == OK && ExitInitializationMode(c) == OK);
}
