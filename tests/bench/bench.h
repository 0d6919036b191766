/* The benchmark. It prints figures beside their targets, and asserts nothing about them. */
#ifndef CHROMABIN_TESTS_BENCH_BENCH_H
#define CHROMABIN_TESTS_BENCH_BENCH_H

#include "chromabin/core/instance.h"

#include <sys/resource.h>

enum { MILLION = 1000000 };

/* A row of the report. `target` is an upper limit, or a lower one if negative; 0 for none. */
void report(const char *what, double figure, const char *unit, double target);
/* Ends the benchmark, which cannot go on. */
_Noreturn void give_up(const char *why);

/* Sizes 1 … 10⁶ of 10⁶. */
Instance *usual_instance(size_t items, size_t colors);

/* The textbook's colorless algorithms. They fill in the bin of each item, and return the bins. */
size_t baseline_first_fit(const int32_t *sizes, size_t count, int32_t capacity, BinId *assignment);
size_t baseline_best_fit(const int32_t *sizes, size_t count, int32_t capacity, BinId *assignment);

void bench_packing(void);
/* These run the built program, on files that write_inputs() puts in the working directory. */
void bench_commands(void);
void bench_following(void);
void bench_hunting(void);
void bench_screen(void);

typedef struct {
    double seconds, megabytes;
} Cost;

/* The least time of a few runs of a shell command, and its peak memory. */
Cost cost_of(const char *command, int runs);

static inline double peak_megabytes(struct rusage usage)
{
#ifdef __APPLE__
    return (double)usage.ru_maxrss / 1e6;
#else
    return (double)usage.ru_maxrss * 1024 / 1e6;
#endif
}

#endif
