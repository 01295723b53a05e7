/* Which steps of co-simulation fit the experiment's time. slave/clock.py is the twin. */

static bool set_clock(Instance *m, bool has_stop, double stop) {
    m->clock.is_set = true;
    m->clock.stop = has_stop ? stop : INFINITY;
    return true;
}

/* How far two times may differ by rounding alone. Hosts sum their steps, some in single precision,
   so this is generous; but a whole step is never taken for rounding. */
static double rounding(double time, double step) {
    const double scale = fmax(1, fabs(time));
    return fmin(fmax(step / 2, 1e-12 * scale), 1e-5 * scale);
}

static bool require_timely(Instance *m, double time, double step) {
    if (!(step >= 0 && step <= DBL_MAX))
        return refuse(m, "the step size %g must be finite and not negative", step);
    const double end = time + step, now = m->state.time;
    if (!isfinite(end)) return refuse(m, "the time %g must be finite", end);
    if (end > m->clock.stop && end - m->clock.stop > rounding(end, step))
        return refuse(m, "the step ends at %.12g s, after the stop time of %.12g s", end, m->clock.stop);
    if (time == now || !m->clock.is_set || fabs(time - now) <= rounding(time, step)) return true;
    if (time > now)
        return refuse(m, "the step starts at %.12g s, but the FMU has only reached %.12g s", time, now);
    if (!m->clock.warned && !m->quiet) {
        char message[MESSAGE_SIZE];
        snprintf(message, sizeof message, "the step starts at %.12g s, but the FMU has already "
                 "reached %.12g s: it goes on from its present state", time, now);
        write_log(m, false, message);
        m->clock.warned = true;
    }
    return true;
}
