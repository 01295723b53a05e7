/* Results, calculated only when they are read, and co-simulation steps. */

static const Equations *chosen(const double knowns[]) {
    return &equations[(int)knowns[CORRELATION_SLOT] - 1];
}

/* Adaptive substeps. `advance` in receivers/integration.py is the twin in Python. */
static bool advance(const Instance *m, double knowns[], double duration, double *proposed) {
    for (int count = 0; count < MAX_SUBSTEPS; count++) {
        if (duration <= 0) return true;
        double step = fmin(*proposed, duration), trial[N_STATES], error;
        chosen(knowns)->substep((const double *[]){knowns, &step}, (double *[]){trial, &error}, 0, 0, 0);
        const double growth = fmax(0.2, 0.9 / sqrt(error + 0.01));
        if (error <= 1) {
            memcpy(knowns + FIRST_STATE, trial, sizeof trial);
            duration -= step;
        }
        if (step == *proposed || growth < 1) *proposed = step * growth;
    }
    return refuse(m, "the thermal model does not settle: are the inputs and parameters plausible?");
}

static bool starts_steady(const double knowns[]) {
    return STEADY_START_SLOT >= 0 && knowns[STEADY_START_SLOT < 0 ? 0 : STEADY_START_SLOT];
}

static bool start_states(Instance *m, double knowns[]) {
    double started[N_KNOWNS], substep = FIRST_SUBSTEP;
    memcpy(started, knowns, sizeof started);
    for (int slot = FIRST_STATE; slot < N_KNOWNS; slot++)
        if (variables[slot].starts_from >= 0) started[slot] = knowns[variables[slot].starts_from];
    if (starts_steady(started) && !advance(m, started, SETTLING_TIME, &substep)) return false;
    for (int slot = FIRST_STATE; slot < N_KNOWNS; slot++)
        if (variables[slot].starts_from >= 0) m->state.knowns[slot] = knowns[slot] = started[slot];
    return true;
}

static bool calculate(Instance *m) {
    double spare[N_KNOWNS], *knowns = possible_knowns(m, spare);
    if (m->state.mode & STARTING && !start_states(m, knowns)) return false;
    chosen(knowns)->results((const double *[]){knowns}, (double *[]){m->results}, 0, 0, 0);
    m->clamped = knowns == spare;
    if (m->clamped) {
        double *validity = &m->results[VALIDITY_SLOT - N_KNOWNS];
        *validity = (int)*validity | CLAMPED_BIT;
    }
    return m->fresh = true;
}

static bool refresh(Instance *m) { return m->fresh || calculate(m); }

static bool exit_initialisation(Instance *m) {
    if (!require_possible(m, &m->state, 0, N_PARAMETERS) || !refresh(m)) return false;
    m->state.mode = m->interface_type == MODEL_EXCHANGE ? EVENT : STEPPING;
    return true;
}

static bool do_step(Instance *m, double time, double step) {
    if (!(step >= 0 && step <= DBL_MAX))
        return refuse(m, "the step size %g must be finite and not negative", step);
    if (equations[0].substep) {
        State next = m->state;
        if (!require_possible(m, &next, FIRST_INPUT, FIRST_STATE)) return false;
        if (!advance(m, next.knowns, step, &next.substep)) return false;
        m->state = next;
        m->fresh = false;
    } else {
        /* The inputs are held, and no result depends on an integral. */
        if (!refresh(m)) return false;
        if (m->clamped) return require_possible(m, &m->state, FIRST_INPUT, FIRST_STATE);
        for (int i = 0; i < N_STATES; i++)
            m->state.knowns[FIRST_STATE + i] += step * m->results[FIRST_DERIVATIVE + i];
    }
    m->state.time = time + step;
    return true;
}
