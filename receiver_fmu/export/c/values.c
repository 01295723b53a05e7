/* Reading and writing values: by reference, as derivatives, and as state vectors. */

static inline int find(const Instance *m, unsigned reference, Type type) {
    const int slot = slot_of(reference);
    if (slot >= 0) {
        const Type own = variable(slot)->type;
        if (own == type) return slot;
        if (own == ENUMERATION && type == INTEGER) return slot;
        /* CasADi's model-exchange importer reads every output as a real. */
        if (own == INTEGER && type == REAL && m->interface_type == MODEL_EXCHANGE) return slot;
    }
    refuse(m, "no variable of this type has the value reference %u", reference);
    return -1;
}

static inline bool get_value(Instance *m, unsigned reference, Type type, double *value) {
    if (FMI_VERSION == 3 && reference == 0 && type == REAL) {
        *value = m->state.time;
        return true;
    }
    const int slot = find(m, reference, type);
    if (slot < 0) return false;
    if (slot >= N_KNOWNS || (slot >= FIRST_STATE && is_starting(m))) refresh(m);
    *value = slot < N_KNOWNS ? m->state.knowns[slot] : m->results[slot - N_KNOWNS];
    return true;
}

static bool has_none(const Instance *m, size_t n_asked) {
    return n_asked == 0 || refuse(m, "the model has no variable of this type");
}

static bool settable(const Instance *m, int slot) {
    if (slot < FIRST_STATE) return !variable(slot)->fixed || m->state.start != BEGUN;
    if (slot >= N_KNOWNS || m->state.mode == STEPPING) return false;
    return !(m->state.mode & STARTING && has_start(slot)); /* only the energies have start values */
}

/* A call sets all of its values or none: each is checked here before any is stored. */
static inline bool may_set(const Instance *m, unsigned reference, Type type, double value) {
    const int slot = find(m, reference, type);
    if (slot < 0) return false;
    if (settable(m, slot)) return true;
    /* Some hosts set every parameter again at each step. */
    if (slot < N_KNOWNS && m->state.knowns[slot] == (type == BOOLEAN ? value != 0 : value)) return true;
    const char *why = variable(slot)->fixed ? "the run has begun" : "the model calculates it";
    return refuse(m, "%s cannot be set now: %s", variable(slot)->name, why);
}

static inline void store(Instance *m, unsigned reference, Type type, double value) {
    const int slot = slot_of(reference);
    if (type == BOOLEAN) value = value != 0;
    if (IS_THERMAL && m->state.start != BEGUN) note_before_start(m, slot, value);
    if (slot < N_PARAMETERS) m->parameters_checked = false;
    m->state.knowns[slot] = value;
    m->fresh = false;
}

/* Inputs are cut off at the edge of their use: no sun, no flow, a tilt of 90 degrees. Right on such
   a corner, CasADi gives the mean of both slopes. A hair inside, it gives the one that has a meaning. */
static double just_inside(int slot, double x) {
    if (slot < FIRST_INPUT || slot >= FIRST_STATE || variable(slot)->type != REAL) return x;
    if (x == 0) return 1e-300;
    return x * (x == variable(slot)->minimum ? 1 + DBL_EPSILON : 1 - DBL_EPSILON);
}

static bool directional_derivative(Instance *m, const unsigned unknowns[], size_t n_unknowns,
                                   const unsigned seeded[], size_t n_seeded, const double seed[],
                                   double sensitivity[]) {
    const char *function = "GetDirectionalDerivative";
    if (n_seeded && !(given(m, seeded, function) && given(m, seed, function))) return false;
    if (n_unknowns && !(given(m, unknowns, function) && given(m, sensitivity, function))) return false;
    if (is_starting(m)) refresh(m);
    double spare[N_KNOWNS], *knowns = possible_knowns(m, spare);
    double slopes[N_KNOWNS + N_RESULTS] = {0};
    for (size_t i = 0; i < n_seeded; i++) {
        const int slot = find(m, seeded[i], REAL);
        if (slot < 0) return false;
        if (slot >= N_KNOWNS) return refuse(m, "%s is not a known", variable(slot)->name);
        if (knowns[slot] == m->state.knowns[slot]) slopes[slot] += seed[i]; /* else it is clamped */
    }
    if (m->state.mode & STARTING) {
        if (starts_steady(knowns))
            return refuse(m, "with steady_start, derivatives are given only after initialisation");
        for (int slot = FIRST_STATE; slot < N_KNOWNS; slot++)
            if (has_start(slot)) slopes[slot] += slopes[variable(slot)->starts_from];
    }
    double point[N_KNOWNS];
    for (int slot = 0; slot < N_KNOWNS; slot++) point[slot] = just_inside(slot, knowns[slot]);
    chosen(knowns)->sensitivities((const double *[]){point, slopes}, (double *[]){slopes + N_KNOWNS});
    for (size_t i = 0; i < n_unknowns; i++) {
        const int slot = find(m, unknowns[i], REAL);
        if (slot < 0) return false;
        sensitivity[i] = slopes[slot];
    }
    return true;
}

/* Model exchange */

static bool is_state_vector(const Instance *m, const void *vector, size_t n, const char *function) {
    if (n != N_STATES) return refuse(m, "%s: there are %d states", function, (int)N_STATES);
    return given(m, vector, function);
}

static bool set_states(Instance *m, const double states[], size_t n) {
    if (!is_state_vector(m, states, n, "SetContinuousStates")) return false;
    memcpy(m->state.knowns + FIRST_STATE, states, n * sizeof *states);
    note_states_written(m);
    m->fresh = false;
    return true;
}

static bool get_states(Instance *m, double states[], size_t n) {
    if (!is_state_vector(m, states, n, "GetContinuousStates")) return false;
    if (is_starting(m)) refresh(m);
    note_states_read(m);
    memcpy(states, m->state.knowns + FIRST_STATE, n * sizeof *states);
    return true;
}

static bool get_derivatives(Instance *m, double derivatives[], size_t n) {
    if (!is_state_vector(m, derivatives, n, "GetDerivatives")) return false;
    refresh(m);
    memcpy(derivatives, m->results + FIRST_DERIVATIVE, n * sizeof *derivatives);
    return true;
}

static bool get_nominals(Instance *m, double nominals[], size_t n) {
    if (!is_state_vector(m, nominals, n, "GetNominalsOfContinuousStates")) return false;
    for (size_t i = 0; i < n; i++) nominals[i] = variable(FIRST_STATE + (int)i)->nominal;
    return true;
}
