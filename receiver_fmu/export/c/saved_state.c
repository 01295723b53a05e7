/* Saving, restoring and serialising an instance's state.

   Format 1, little-endian: "RFMU", then as uint32 the format version, the model's tag, the mode and
   the number of values; time and substep as doubles; each value as a uint32 reference and a double;
   and an FNV-1a checksum of all that. A value that the bytes lack keeps its start value, so a later
   release can add variables. */

#include <stdint.h>

enum { FORMAT_VERSION = 1, HEADER_SIZE = 36, ENTRY_SIZE = 12, CHECKSUM_SIZE = 4 };
enum { SERIALISED_SIZE = HEADER_SIZE + N_KNOWNS * ENTRY_SIZE + CHECKSUM_SIZE };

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
    m->fresh = false;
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

static bool serialise(const Instance *m, const State *saved, unsigned char *bytes, size_t size) {
    if (!given(m, saved, "SerializeFMUState") || !given(m, bytes, "SerializeFMUState")) return false;
    if (size < SERIALISED_SIZE) return refuse(m, "the state needs %d bytes", (int)SERIALISED_SIZE);
    const uint32_t header[] = {FORMAT_VERSION, MODEL_TAG, saved->mode, N_KNOWNS};
    memcpy(bytes, "RFMU", 4);
    memcpy(bytes + 4, header, sizeof header);
    memcpy(bytes + 20, &saved->time, 8);
    memcpy(bytes + 28, &saved->substep, 8);
    unsigned char *entry = bytes + HEADER_SIZE;
    for (int slot = 0; slot < N_KNOWNS; slot++, entry += ENTRY_SIZE) {
        const uint32_t reference = variables[slot].reference;
        memcpy(entry, &reference, 4);
        memcpy(entry + 4, &saved->knowns[slot], 8);
    }
    const uint32_t sum = checksum(bytes, SERIALISED_SIZE - CHECKSUM_SIZE);
    memcpy(entry, &sum, CHECKSUM_SIZE);
    return true;
}

static bool deserialise(const Instance *m, const unsigned char *bytes, size_t size, void **saved) {
    const char *damaged = "the serialised state is cut short or damaged";
    if (!given(m, bytes, "DeserializeFMUState") || !given(m, saved, "DeserializeFMUState")) return false;
    if (size < HEADER_SIZE + CHECKSUM_SIZE || memcmp(bytes, "RFMU", 4)) return refuse(m, damaged);
    struct { uint32_t version, tag, mode, count; } header;
    memcpy(&header, bytes + 4, sizeof header);
    if (header.version != FORMAT_VERSION)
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
    if (!one_mode || !(state.substep > 0)) return refuse(m, damaged);
    for (const unsigned char *entry = bytes + HEADER_SIZE; entry < end; entry += ENTRY_SIZE) {
        uint32_t reference;
        memcpy(&reference, entry, 4);
        const int slot = slot_of(reference);
        if (slot < 0 || slot >= N_KNOWNS) return refuse(m, "the serialised state is from a newer FMU");
        memcpy(&state.knowns[slot], entry + 4, 8);
    }
    *saved = NULL; /* hosts pass it uninitialised */
    return save_state(m, &state, saved);
}
