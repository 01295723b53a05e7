/* Saving, restoring and serialising an instance's state.

   The bytes, little-endian: "RFMU", then as uint32 the format version, the model's tag, the mode and
   the number of entries; time and substep as doubles; each entry as a uint32 key and a double; and an
   FNV-1a checksum of all that. A key is a value reference, or one of those below: format 2 adds the
   first three, and format 3 CELLS_KEY, which stands before the cells. Earlier formats have six cells.
   A variable that the bytes lack takes its start value, so adding a parameter needs no new format. */

#include <stdint.h>

enum { FORMAT_VERSION = 3, HEADER_SIZE = 36, ENTRY_SIZE = 12, CHECKSUM_SIZE = 4 };
enum { START_KEY = 1 << 30, TOLERANCE_KEY, FLAGS_KEY, CELLS_KEY, N_ENTRIES = N_KNOWNS + 4 };
enum { SERIALISED_SIZE = HEADER_SIZE + N_ENTRIES * ENTRY_SIZE + CHECKSUM_SIZE };

static bool save_state(const Instance *m, const State *state, void **saved) {
    if (!given(m, saved, "GetFMUState")) return false;
    if (!*saved && !(*saved = malloc(sizeof *state))) return refuse(m, "out of memory");
    *(State *)*saved = *state;
    return true;
}

static bool restore_state(Instance *m, const State *saved) {
    if (!given(m, saved, "SetFMUState")) return false;
    const int foreign = m->interface_type == MODEL_EXCHANGE ? STEPPING : EVENT | CONTINUOUS;
    if (saved->mode & foreign) return refuse(m, "this state is from the other interface type");
    if (!(saved->mode & STARTING) && !require_possible(m, saved, 0, N_PARAMETERS)) return false;
    m->state = *saved;
    m->event_time = saved->time;
    m->clock.is_set = false; /* a warm start may go on at another time */
    m->fresh = m->parameters_checked = false;
    return true;
}

static bool free_state(void **saved) {
    if (saved) {
        free(*saved);
        *saved = NULL;
    }
    return true;
}

static uint32_t checksum(const unsigned char *bytes, size_t size) {
    uint32_t hash = 2166136261u;
    for (size_t i = 0; i < size; i++) hash = (hash ^ bytes[i]) * 16777619u;
    return hash;
}

static bool serialised_size(const Instance *m, size_t *size) {
    if (!given(m, size, "SerializedFMUStateSize")) return false;
    *size = SERIALISED_SIZE;
    return true;
}

static unsigned char *write_entry(unsigned char *entry, uint32_t key, double value) {
    memcpy(entry, &key, 4);
    memcpy(entry + 4, &value, 8);
    return entry + ENTRY_SIZE;
}

static bool serialise(const Instance *m, const State *saved, unsigned char *bytes, size_t size) {
    if (!given(m, saved, "SerializeFMUState") || !given(m, bytes, "SerializeFMUState")) return false;
    if (size < SERIALISED_SIZE) return refuse(m, "the state needs %d bytes", (int)SERIALISED_SIZE);
    const uint32_t header[] = {FORMAT_VERSION, MODEL_TAG, saved->mode, N_ENTRIES};
    memcpy(bytes, "RFMU", 4);
    memcpy(bytes + 4, header, sizeof header);
    memcpy(bytes + 20, &saved->time, 8);
    memcpy(bytes + 28, &saved->substep, 8);
    unsigned char *entry = write_entry(bytes + HEADER_SIZE, CELLS_KEY, CELLS);
    for (int slot = 0; slot < N_KNOWNS; slot++)
        entry = write_entry(entry, reference_of(slot), saved->knowns[slot]);
    entry = write_entry(entry, START_KEY, saved->start);
    entry = write_entry(entry, TOLERANCE_KEY, saved->tolerance);
    entry = write_entry(entry, FLAGS_KEY, saved->flags_at_event);
    const uint32_t sum = checksum(bytes, SERIALISED_SIZE - CHECKSUM_SIZE);
    memcpy(entry, &sum, CHECKSUM_SIZE);
    return true;
}

/* What format 1 lacks. Its runs began when initialisation ended, and its flags are not known. */
static void complete_format_1(const Instance *m, State *state) {
    state->start = !(state->mode & STARTING) ? BEGUN : IS_THERMAL ? DUE : AWAITING_INPUTS;
    state->tolerance = m->state.tolerance;
    state->flags_at_event = -1;
}

/* The stored cells, whose number may differ from ours. A temperature of 0 was not stored. */
typedef struct {
    int count;
    double temperatures[3 * MAX_CELLS];
} StoredCells;

/* `_regridded` in slave/state.py is the twin. False if a wall or a fluid is missing. */
static bool take_cells(const StoredCells *stored, State *state) {
    const int n = stored->count;
    for (int part = 0; part < CELL_PARTS; part++) {
        const double *old = stored->temperatures + part * n;
        if (part == 2 && !old[0]) old = stored->temperatures;
        for (int j = 0; j < n; j++)
            if (!old[j]) return false;
        for (int i = 0; i < CELLS; i++) {
            const double first = old[i * n / CELLS];
            double excess = 0;
            for (int j = 0; j < n; j++) excess += old[(i * n + j) / CELLS] - first;
            state->knowns[FIRST_STATE + part * CELLS + i] = first + excess / n;
        }
    }
    return true;
}

static bool read_entry(const Instance *m, const unsigned char *entry, State *state, StoredCells *cells) {
    uint32_t key;
    double value;
    memcpy(&key, entry, 4);
    memcpy(&value, entry + 4, 8);
    const int slot = key < N_REFERENCES ? slot_by_reference[key] : -1, cell = cell_index(key, cells->count);
    if (!isfinite(value)) return refuse(m, "the serialised state holds a value that is not finite");
    if (slot >= 0 && slot < N_KNOWNS) state->knowns[slot] = value;
    else if (cell >= 0) cells->temperatures[cell] = value;
    else if (key == CELLS_KEY && value >= 1 && value <= MAX_CELLS) cells->count = (int)value;
    else if (key == START_KEY && value >= 0 && value <= BEGUN) state->start = (Start)value;
    else if (key == TOLERANCE_KEY && value > 0) state->tolerance = value;
    else if (key == FLAGS_KEY) state->flags_at_event = value;
    else return refuse(m, "the serialised state is from a newer FMU");
    return true;
}

static bool deserialise(const Instance *m, const unsigned char *bytes, size_t size, void **saved) {
    const char *damaged = "the serialised state is cut short or damaged";
    if (!given(m, bytes, "DeserializeFMUState") || !given(m, saved, "DeserializeFMUState")) return false;
    if (size < HEADER_SIZE + CHECKSUM_SIZE || memcmp(bytes, "RFMU", 4)) return refuse(m, damaged);
    struct { uint32_t version, tag, mode, count; } header;
    memcpy(&header, bytes + 4, sizeof header);
    if (header.version < 1 || header.version > FORMAT_VERSION)
        return refuse(m, "the serialised state has format %u, which this FMU does not know", header.version);
    if (header.count > (size - HEADER_SIZE - CHECKSUM_SIZE) / ENTRY_SIZE) return refuse(m, damaged);
    const unsigned char *end = bytes + HEADER_SIZE + (size_t)header.count * ENTRY_SIZE;
    uint32_t sum;
    memcpy(&sum, end, CHECKSUM_SIZE);
    if (sum != checksum(bytes, (size_t)(end - bytes))) return refuse(m, damaged);
    if (header.tag != MODEL_TAG) return refuse(m, "the serialised state is from another model");

    State state = start_state();
    state.mode = (Mode)header.mode;
    memcpy(&state.time, bytes + 20, 8);
    memcpy(&state.substep, bytes + 28, 8);
    const bool one_mode = (header.mode & ANY_MODE) && !(header.mode & (header.mode - 1));
    if (!one_mode || !(state.substep > 0) || !isfinite(state.time)) return refuse(m, damaged);
    if (header.version == 1) complete_format_1(m, &state);
    StoredCells cells = {.count = 6};
    for (const unsigned char *entry = bytes + HEADER_SIZE; entry < end; entry += ENTRY_SIZE)
        if (!read_entry(m, entry, &state, &cells)) return false;
    if (!take_cells(&cells, &state)) return refuse(m, damaged);
    *saved = NULL; /* hosts pass it uninitialised */
    return save_state(m, &state, saved);
}
