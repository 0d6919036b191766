/* SplitMix64: whole-number arithmetic only, so one seed gives one sequence on every platform. */
#ifndef CHROMABIN_BASE_RANDOM_H
#define CHROMABIN_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state; /* the seed, at first */
} Random;

static inline uint64_t random_next(Random *random)
{
    uint64_t z = random->state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

/* Uniform on 0 … bound − 1. Draws that would favor the small values are thrown away. */
static inline uint64_t random_below(Random *random, uint64_t bound)
{
    uint64_t draw = random_next(random);
    while (draw < bound && draw < -bound % bound)
        draw = random_next(random);
    return draw % bound;
}

#endif
