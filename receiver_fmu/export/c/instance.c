/* An instance of a model, whatever the FMI version. Each function returns false, after logging why,
   if it refuses a call. The instance is then as it was. */

#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_INPUT = N_PARAMETERS,
    FIRST_STATE = FIRST_INPUT + N_INPUTS,
    N_KNOWNS = FIRST_STATE + N_STATES,
    N_CELL_STATES = CELL_PARTS * CELLS,
    FIRST_DERIVATIVE = N_RESULTS - N_STATES, /* among the results */
    MESSAGE_SIZE = 512
};

/* Serialised states hold these numbers. */
typedef enum {
    INSTANTIATED = 1, INITIALISING = 2, EVENT = 4, CONTINUOUS = 8, STEPPING = 16, TERMINATED = 32
} Mode;
enum {
    STARTING = INSTANTIATED | INITIALISING,
    RUNNING = EVENT | CONTINUOUS | STEPPING,
    ANY_MODE = STARTING | RUNNING | TERMINATED
};
typedef enum { MODEL_EXCHANGE = 1, CO_SIMULATION = 2, EITHER = 3 } Interface;

/* How far the start has come: see start.c. Serialised states hold these numbers too. */
typedef enum {
    AWAITING_INPUTS, /* the host has sent none that count yet */
    DUE,             /* the temperatures follow what the host sends */
    UNREAD,          /* an event has moved them, and the host has not read them since */
    DUE_AGAIN,       /* it has overwritten them instead */
    CHOSEN,          /* only a new start parameter moves them */
    BEGUN            /* time has moved on */
} Start;

/* All that saving and restoring must carry. The rest of an instance follows from it. */
typedef struct {
    Mode mode;
    Start start;
    double time, substep, tolerance, flags_at_event, knowns[N_KNOWNS];
} State;

/* The experiment's, and so no part of a saved state. */
typedef struct {
    double stop;
    bool is_set; /* else the next step may start at any time */
    bool warned; /* of a step back in time */
} Clock;

typedef struct {
    State state;
    Clock clock;
    double results[N_RESULTS];
    bool fresh;              /* the results belong to the state */
    bool clamped, unsteady;  /* they come from clamped values; from a steady start that failed */
    bool parameters_checked; /* and possible, so that a step need check only the inputs */
    bool warned, quiet;
    double event_time;       /* when event mode was entered */
    Interface interface_type;
    char *name;
    void (*logger)(void);
    void *environment;
} Instance;

static void write_log(const Instance *m, bool is_error, const char *message);

static bool refuse(const Instance *m, const char *format, ...) {
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    write_log(m, true, message);
    return false;
}

/* Only the first is logged, since a solver would repeat it thousands of times. */
static void warn(Instance *m, const char *what, const char *why) {
    if (m->warned || m->quiet) return;
    char message[2 * MESSAGE_SIZE];
    snprintf(message, sizeof message, "%s: %s", what, why);
    write_log(m, false, message);
    m->warned = true;
}

static bool allowed(const Instance *m, int interfaces, int modes, const char *function) {
    if (!m) return false;
    if (!(m->interface_type & interfaces))
        return refuse(m, "%s belongs to the other interface type", function);
    return (m->state.mode & modes) || refuse(m, "%s is out of order here", function);
}

static bool given(const Instance *m, const void *pointer, const char *function) {
    return pointer || refuse(m, "%s was given a null pointer", function);
}

static State start_state(void) {
    State state = {.mode = INSTANTIATED, .substep = FIRST_SUBSTEP, .tolerance = DEFAULT_TOLERANCE};
    for (int slot = 0; slot < FIRST_STATE; slot++) state.knowns[slot] = variables[slot].start;
    return state;
}

static bool reset(Instance *m) {
    m->state = start_state();
    m->clock = (Clock){.stop = INFINITY};
    m->fresh = m->parameters_checked = m->warned = false;
    return true;
}

static Instance *instantiate(const char *name, const char *guid, Interface interface_type,
                             void (*logger)(void), void *environment) {
    Instance blank = {.interface_type = interface_type, .logger = logger, .environment = environment};
    blank.name = (char *)(name ? name : "");
    if (!guid || strcmp(guid, GUID)) {
        refuse(&blank, "modelDescription.xml does not belong to this binary");
        return NULL;
    }
    Instance *m = malloc(sizeof *m + strlen(blank.name) + 1);
    if (!m) return NULL;
    *m = blank;
    m->name = strcpy((char *)(m + 1), blank.name);
    reset(m);
    return m;
}

static bool set_logging(Instance *m, bool on, size_t n, const char *const categories[]) {
    if (n && !given(m, categories, "SetDebugLogging")) return false;
    for (size_t i = 0; i < n; i++)
        if (categories[i] && !strcmp(categories[i], "logStatusWarning")) n = 0;
    if (n == 0) m->quiet = !on;
    return true;
}

static bool set_mode(Instance *m, Mode mode) {
    m->state.mode = mode;
    return true;
}
