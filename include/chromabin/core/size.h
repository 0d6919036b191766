/* This header gives exact arithmetic on sizes. A Size is a whole number of units, never negative
 * and never rounded, and the instance says what a unit is. A value below 2^63 is stored in the word
 * itself. For a larger value, called big, the word points to an immutable GMP number, which lives
 * as long as the SizePool that the operation was given. */
#ifndef CHROMABIN_CORE_SIZE_H
#define CHROMABIN_CORE_SIZE_H

#include "chromabin/base/text.h"

#include <stdint.h>

typedef struct {
    uint64_t word;
} Size;

/* A Ratio is a fraction, which need not be in lowest terms. */
typedef struct {
    Size numerator, denominator;
} Ratio;

/* A zeroed pool is empty. A copy of a pool is a mark that size_pool_rewind() can return to. */
typedef struct {
    struct BigSize *newest;
} SizePool;

void size_pool_rewind(SizePool *pool, SizePool mark);
void size_pool_free(SizePool *pool);

#define SIZE_BIG_BIT (UINT64_C(1) << 63)

typedef enum { SIZE_ADD, SIZE_SUBTRACT, SIZE_MULTIPLY, SIZE_DIVIDE, SIZE_GCD } SizeOperation;

/* These two functions handle big values for the inline functions below. */
Size size_compute(SizePool *pool, SizeOperation operation, Size a, Size b);
int size_compare_big(Size a, Size b) __attribute__((pure));

/* `units` must be below 2^63. */
static inline Size size_of(uint64_t units)
{
    return (Size){units};
}

static inline Ratio ratio_of(uint64_t numerator, uint64_t denominator)
{
    return (Ratio){{numerator}, {denominator}};
}

static inline bool size_is_word(Size a)
{
    return !(a.word & SIZE_BIG_BIT);
}

static inline bool size_is_zero(Size a)
{
    return a.word == 0;
}

static inline bool size_less(Size a, Size b)
{
    if (a.word & b.word & SIZE_BIG_BIT)
        return size_compare_big(a, b) < 0;
    /* If only one size is big, its top bit makes its word the larger. */
    return a.word < b.word;
}

static inline bool size_equal(Size a, Size b)
{
    if (a.word & b.word & SIZE_BIG_BIT)
        return size_compare_big(a, b) == 0;
    return a.word == b.word;
}

static inline Size size_add(SizePool *pool, Size a, Size b)
{
    uint64_t sum = a.word + b.word;
    if ((a.word | b.word | sum) & SIZE_BIG_BIT)
        return size_compute(pool, SIZE_ADD, a, b);
    return (Size){sum};
}

/* `b` must not exceed `a`. */
static inline Size size_subtract(SizePool *pool, Size a, Size b)
{
    return size_is_word(a) ? (Size){a.word - b.word} : size_compute(pool, SIZE_SUBTRACT, a, b);
}

static inline Size size_multiply(SizePool *pool, Size a, Size b)
{
    uint64_t product;
    if (__builtin_mul_overflow(a.word, b.word, &product) ||
        (a.word | b.word | product) & SIZE_BIG_BIT)
        return size_compute(pool, SIZE_MULTIPLY, a, b);
    return (Size){product};
}

/* Returns ⌊a / b⌋. */
static inline Size size_divide(SizePool *pool, Size a, Size b)
{
    if ((a.word | b.word) & SIZE_BIG_BIT)
        return size_compute(pool, SIZE_DIVIDE, a, b);
    return (Size){a.word / b.word};
}

Size size_gcd(SizePool *pool, Size a, Size b);
Size size_copy(SizePool *pool, Size a);
Size size_power_of_ten(SizePool *pool, unsigned exponent);
size_t size_bits(Size a);

/* These return ⌊parts · a / whole⌋ and ⌈parts · a / whole⌉. The result must be below 2^63. */
uint64_t size_scale_down(Size a, Size whole, uint64_t parts);
uint64_t size_scale_up(Size a, Size whole, uint64_t parts);

/* Returns the double that is nearest to the fraction, which must be below 2^53. */
double ratio_nearest(Ratio ratio);

/* Sorts from small to large. */
void size_sort(Size *sizes, size_t count);

/* Appends the fraction in lowest terms: "7/3" or "2". */
void ratio_write(Text *text, Ratio ratio);

typedef enum { AS_DECIMAL = 1, AS_FRACTION = 2 } NumberStyle;

/* Appends the fraction briefly, in one of the allowed styles: "0.25" if a short decimal is exact,
 * "1/7" if a short fraction is exact, and otherwise "≈0.143". */
void ratio_write_as(Text *text, Ratio ratio, NumberStyle styles);

static inline void ratio_write_short(Text *text, Ratio ratio)
{
    ratio_write_as(text, ratio, AS_DECIMAL | AS_FRACTION);
}

/* Appends "= 2.5" where a short decimal is exact, and else "≈ 2.33". */
void ratio_write_equal(Text *text, Ratio ratio);

#endif
