/* values LIBRARY GUID [RESOURCES]: for each line "correlation, then the seven loss inputs" on standard
   input, takes a step and prints Q_loss. */

#include "fmi.h"

int main(int argc, char *argv[]) {
    CHECK(argc >= 3);
    load(argv[1]);
    Log log = {0};
    void *c = create(argv[2], argv[3], 1, &log);
    const unsigned inputs[] = {1, 2, 3, 4, 5, 6, 7};
    int correlation;
    while (scanf("%d", &correlation) == 1) {
        double values[7], loss;
        for (int i = 0; i < 7; i++) CHECK(scanf("%lf", &values[i]) == 1);
        CHECK(Reset(c) == OK && set_choice(c, CORRELATION, correlation) == OK);
        initialise(c);
        CHECK(set_reals(c, inputs, 7, values) == OK && step(c, 0, 60) == OK);
        CHECK(get_real(c, Q_LOSS, &loss) == OK);
        printf("%.17g\n", loss);
    }
    FreeInstance(c);
    return log.errors + log.warnings;
}
