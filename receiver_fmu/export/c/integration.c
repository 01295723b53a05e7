/* The thermal model in time. receivers/heat/integration.py has the twins in Python. */

static const Equations *chosen(const double knowns[]) {
    return &equations[(int)knowns[CORRELATION_SLOT] - 1];
}

static bool set_tolerance(Instance *m, bool defined, double tolerance) {
    const bool usable = defined && tolerance > 0;
    m->state.tolerance =
        usable ? fmin(fmax(tolerance, TIGHTEST_TOLERANCE), LOOSEST_TOLERANCE) : DEFAULT_TOLERANCE;
    return true;
}

/* Adaptive substeps. False if there would be too many. */
static bool advance(double knowns[], double duration, double *proposed, double tolerance) {
    for (int count = 0; count < MAX_SUBSTEPS; count++) {
        if (duration <= 0) return true;
        double step = fmin(*proposed, duration), trial[N_STATES], error;
        chosen(knowns)->substep((const double *[]){knowns, &step}, (double *[]){trial, &error}, 0, 0, 0);
        error *= DEFAULT_TOLERANCE / tolerance;
        const double growth = fmax(0.2, 0.9 / sqrt(error + 0.01));
        if (error <= 1) {
            memcpy(knowns + FIRST_STATE, trial, sizeof trial);
            duration -= step;
        }
        if (step == *proposed || growth < 1) *proposed = step * growth;
    }
    return false;
}

static bool is_temperature(int slot) { return variables[slot].starts_from >= 0; }

/* Moves the temperatures to their steady state. False, and no change, if there is none. */
static bool settle(double knowns[]) {
    double first[N_KNOWNS], second[N_KNOWNS], substep = FIRST_SUBSTEP;
    memcpy(first, knowns, sizeof first);
    if (!advance(first, SETTLING_TIME, &substep, DEFAULT_TOLERANCE)) return false;
    memcpy(second, first, sizeof second);
    if (!advance(second, SETTLING_TIME, &substep, DEFAULT_TOLERANCE)) return false;
    for (int slot = FIRST_STATE; slot < N_KNOWNS; slot++) {
        const bool at_rest = fabs(second[slot] - first[slot]) <= SETTLED_DRIFT;
        if (is_temperature(slot) && !(at_rest && second[slot] <= HOTTEST_STEADY)) return false;
    }
    for (int slot = FIRST_STATE; slot < N_KNOWNS; slot++)
        if (is_temperature(slot)) knowns[slot] = second[slot];
    return true;
}
