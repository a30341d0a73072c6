/* Prints GSL's Steffen time for each query, in ns. Arguments: files of doubles x, y and queries. */
#include <gsl/gsl_spline.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST = 1000000, RUNS = 5 };
static double x[MOST], y[MOST], queries[MOST];
double out[MOST];

static size_t load(const char *name, double *values) {
    FILE *file = fopen(name, "rb");
    if (!file) {
        perror(name);
        exit(1);
    }
    size_t count = fread(values, sizeof(double), MOST, file);
    fclose(file);
    return count;
}

int main(int argc, char **argv) {
    if (argc != 4) {
        return 2;
    }
    size_t knots = load(argv[1], x);
    load(argv[2], y);
    size_t count = load(argv[3], queries);
    gsl_spline *curve = gsl_spline_alloc(gsl_interp_steffen, knots);
    gsl_interp_accel *cursor = gsl_interp_accel_alloc();
    gsl_spline_init(curve, x, y, knots);
    double best = 1e300;
    for (int run = 0; run < RUNS; run++) {
        struct timespec start, end;
        clock_gettime(CLOCK_MONOTONIC, &start);
        for (size_t j = 0; j < count; j++) {
            out[j] = gsl_spline_eval(curve, queries[j], cursor);
        }
        clock_gettime(CLOCK_MONOTONIC, &end);
        double taken = 1e9 * (end.tv_sec - start.tv_sec) + (end.tv_nsec - start.tv_nsec);
        best = taken < best ? taken : best;
    }
    printf("%g\n", best / count);
    return 0;
}
