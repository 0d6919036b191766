/* This is the SplitMix64 generator of random numbers. It uses only integer arithmetic, so a seed
 * gives the same sequence on every platform. */
#ifndef CHROMABIN_BASE_RANDOM_H
#define CHROMABIN_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state; /* The state starts as the seed. */
} Random;

static inline uint64_t random_next(Random *random)
{
    uint64_t z = random->state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

/* Returns a uniform number from 0 to bound − 1. Draws below 2^64 mod bound are thrown away, because
 * they would favor the small values. */
static inline uint64_t random_below(Random *random, uint64_t bound)
{
    uint64_t draw = random_next(random);
    while (draw < bound && draw < -bound % bound)
        draw = random_next(random);
    return draw % bound;
}

#endif
