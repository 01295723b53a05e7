/* Results, calculated only when they are read, and the calls that move a run on. */

static void calculate(Instance *m) {
    double spare[N_KNOWNS], *knowns = possible_knowns(m, spare);
    m->clamped = knowns == spare;
    m->unsteady = IS_THERMAL && is_starting(m) && !start_temperatures(m, knowns);
    chosen(knowns)->results((const double *[]){knowns}, (double *[]){m->results});
    if (m->clamped || m->unsteady) {
        double *validity = &m->results[VALIDITY_SLOT - N_KNOWNS];
        *validity = (int)*validity | CLAMPED_BIT;
    }
    m->fresh = true;
}

static inline void refresh(Instance *m) {
    if (!m->fresh) calculate(m);
}

static bool require_start(Instance *m) {
    if (!start_is_due(m)) return true;
    refresh(m);
    return !m->unsteady || refuse(m, "%s", NO_STEADY_STATE);
}

static bool exit_initialisation(Instance *m) {
    State *s = &m->state;
    if (!require_possible(m, s, 0, N_PARAMETERS)) return false;
    refresh(m);
    /* Impossible inputs stand in for some that are yet to come, and so do the start values. */
    if (s->start == DUE && !(m->clamped && starts_steady(s->knowns))) {
        if (!require_start(m)) return false;
        s->start = CHOSEN;
    } else if (m->unsteady) {
        s->start = DUE;
    }
    s->mode = m->interface_type == MODEL_EXCHANGE ? EVENT : STEPPING;
    m->event_time = s->time;
    return true;
}

/* Co-simulation */

static bool do_step(Instance *m, double time, double step) {
    if (!require_timely(m, time, step)) return false;
    if (IS_THERMAL) {
        const int first = m->parameters_checked ? FIRST_INPUT : 0;
        if (!require_possible(m, &m->state, first, FIRST_STATE) || !require_start(m)) return false;
        m->parameters_checked = true;
        State next = m->state;
        if (!advance(next.knowns, step, &next.substep, next.tolerance))
            return refuse(m, "%s", UNSETTLED);
        m->state = next;
        m->fresh = false;
    } else {
        /* The inputs are held, and no result depends on an integral. */
        refresh(m);
        if (m->clamped) return require_possible(m, &m->state, 0, FIRST_STATE);
        for (int i = 0; i < N_STATES; i++)
            m->state.knowns[FIRST_STATE + i] += step * m->results[FIRST_DERIVATIVE + i];
    }
    m->state.time = time + step;
    m->clock.is_set = true;
    if (step > 0) m->state.start = BEGUN;
    return true;
}

/* Events of model exchange */

/* The integer outputs as one number. Hosts read them at events only, so a change asks for one. */
static double flags(Instance *m) {
    double packed = 0;
    refresh(m);
    for (int i = 0; i < FIRST_DERIVATIVE; i++)
        if (variable(N_KNOWNS + i)->type == INTEGER) packed = 256 * packed + m->results[i];
    return packed;
}

static bool needs_event(Instance *m) {
    return start_is_due(m) || flags(m) != m->state.flags_at_event;
}

static bool enter_event(Instance *m) {
    if (start_is_due(m)) m->fresh = false;
    m->event_time = m->state.time;
    return set_mode(m, EVENT);
}

/* OpenModelica stays in the first event, and takes no derivatives, until time crosses zero or an
   event indicator changes its sign. So this one does when time moves on within an event. For a host
   that follows the standard it is constant. */
static inline double event_indicator(const Instance *m) {
    return m->state.mode == EVENT && m->state.time > m->event_time ? -1 : 1;
}

static bool update_event(Instance *m, bool *states_moved) {
    *states_moved = start_is_due(m);
    if (!require_possible(m, &m->state, 0, N_PARAMETERS) || !require_start(m)) return false;
    if (start_is_due(m)) m->state.start = m->state.start == DUE ? UNREAD : CHOSEN;
    return true;
}

static bool enter_continuous_time(Instance *m) {
    if (!update_event(m, &(bool){false})) return false; /* for a host that has skipped it */
    m->state.flags_at_event = flags(m);
    return set_mode(m, CONTINUOUS);
}
