/* careless LIBRARY GUID STEPS: uses an FMU as a careless host might, and checks each answer. */

#include <math.h>
#include <pthread.h>

#include "fmi.h"

static const char *guid;
static int steps;

static double run(void *c) {
    double energy;
    for (int i = 0; i < steps; i++)
        CHECK(set_real(c, WIND_SPEED, i % 13) == OK && step(c, i, 1) == OK);
    CHECK(get_real(c, E_LOSS, &energy) == OK);
    return energy;
}

static void *whole_life(void *energy) {
    Log log = {0};
    void *c = create(guid, NULL, 1, &log);
    initialise(c);
    *(double *)energy = run(c);
    CHECK(Terminate(c) == OK && log.errors + log.warnings == 0);
    FreeInstance(c);
    return NULL;
}

static void repeats_and_threads(void) {
    double alone, again, threaded[2];
    whole_life(&alone);
    for (int i = 0; i < 5; i++) {
        whole_life(&again);
        CHECK(alone > 0 && again == alone);
    }
    pthread_t threads[2];
    for (int i = 0; i < 2; i++) CHECK(!pthread_create(&threads[i], NULL, whole_life, &threaded[i]));
    for (int i = 0; i < 2; i++) CHECK(!pthread_join(threads[i], NULL) && threaded[i] == alone);
}

static void out_of_order(void) {
    Log log = {0};
    double numbers[99];
    CHECK(!create("{another model}", NULL, 1, &log) && !create(NULL, NULL, 1, &log));
    CHECK(step(NULL, 0, 1) == FAILED && get_real(NULL, Q_LOSS, numbers) == FAILED);
    FreeInstance(NULL);

    void *c = create(guid, NULL, 1, &log);
    CHECK(step(c, 0, 1) == FAILED && strstr(log.last, "out of order"));
    CHECK(ExitInitializationMode(c) == FAILED && Terminate(c) == FAILED);
    initialise(c);
    CHECK(enter_initialisation(c) == FAILED && EnterContinuousTimeMode(c) == FAILED);
    CHECK(set_real(c, EMISSIVITY, 0.123) == OK && set_real(c, Q_LOSS, 1) == FAILED);
    CHECK(step(c, 0, -1) == FAILED && step(c, 0, NAN) == FAILED && step(c, 0, INFINITY) == FAILED);
    CHECK(Terminate(c) == OK && step(c, 0, 1) == FAILED && set_real(c, T_AMB, 300) == FAILED);
    CHECK(Reset(c) == OK);
    initialise(c);
    CHECK(step(c, 0, 1) == OK);
    CHECK(step(c, 2, 1) == FAILED && step(c, NAN, 1) == FAILED && step(c, 1, 1) == OK);
    FreeInstance(c);

    c = create(guid, NULL, 0, &log);
    initialise(c);
    CHECK(step(c, 0, 1) == FAILED && EnterContinuousTimeMode(c) == OK);
    CHECK(EnterContinuousTimeMode(c) == FAILED);
    CHECK(GetContinuousStateDerivatives(c, numbers, 99) == FAILED);
    FreeInstance(c);
}

static void bad_references_and_values(void) {
    Log log = {0};
    double value;
    int validity;
    void *c = create(guid, NULL, 1, &log);
    CHECK(enter_initialisation(c) == OK && set_choice(c, CORRELATION, 1000) == OK);
    CHECK(get_real(c, Q_LOSS, &value) == OK && isfinite(value));
    CHECK(ExitInitializationMode(c) == FAILED && strstr(log.last, "correlation"));
    CHECK(Reset(c) == OK);
    initialise(c);

    const unsigned unknown[] = {19, 999, 4000000000u, VALIDITY};
    for (int i = 0; i < 4; i++)
        CHECK(get_real(c, unknown[i], &value) == FAILED && set_real(c, unknown[i], 1) == FAILED);
    CHECK(get_integer(c, Q_LOSS, &validity) == FAILED && get_reals(c, NULL, 1, NULL) == FAILED);
    CHECK(get_reals(c, NULL, 0, NULL) == OK);

    log.warnings = 0;
    const double impossible[] = {NAN, INFINITY, -INFINITY, 0, 1e300};
    for (int i = 0; i < 5; i++) {
        CHECK(set_real(c, T_AMB, impossible[i]) == OK);
        CHECK(get_real(c, Q_LOSS, &value) == OK && isfinite(value));
        CHECK(get_integer(c, VALIDITY, &validity) == OK && validity & 32);
        CHECK(step(c, 0, 1) == FAILED && strstr(log.last, "T_amb"));
    }
    CHECK(log.warnings == 1);
    FreeInstance(c);
}

static void damaged_states(void) {
    Log log = {0};
    void *c = create(guid, NULL, 1, &log), *saved = NULL, *restored = NULL;
    size_t size;
    initialise(c);
    run(c);
    CHECK(GetFMUState(c, &saved) == OK && GetFMUState(c, &saved) == OK);
    CHECK(SerializedFMUStateSize(c, saved, &size) == OK);
    Byte *bytes = malloc(size);
    CHECK(SerializeFMUState(c, saved, bytes, size - 1) == FAILED);
    CHECK(SerializeFMUState(c, saved, bytes, size) == OK);
    for (size_t length = 0; length < size; length++) {
        Byte *part = memcpy(malloc(length + !length), bytes, length); /* so that overreads show */
        CHECK(DeserializeFMUState(c, part, length, &restored) == FAILED);
        free(part);
        bytes[length] ^= 0x40;
        CHECK(DeserializeFMUState(c, bytes, size, &restored) == FAILED);
        bytes[length] ^= 0x40;
    }
    const double first = run(c);
    CHECK(SetFMUState(c, NULL) == FAILED && DeserializeFMUState(c, bytes, size, &restored) == OK);
    CHECK(SetFMUState(c, restored) == OK && run(c) == first);
    CHECK(FreeFMUState(c, &saved) == OK && !saved && FreeFMUState(c, &restored) == OK);
    free(bytes);
    FreeInstance(c);
}

int main(int argc, char *argv[]) {
    CHECK(argc == 4);
    load(argv[1]);
    guid = argv[2];
    steps = atoi(argv[3]);
    repeats_and_threads();
    out_of_order();
    bad_references_and_values();
    damaged_states();
    puts("done");
    return 0;
}
