/* This file does the arithmetic on sizes that do not fit in 63 bits, with GMP, and writes fractions
 * as text. Such a size is called big. Its word has SIZE_BIG_BIT set, and the other bits hold the
 * address of a BigSize, shifted right by 1. A SizePool is a linked list that owns BigSizes. The
 * word of any other size is simply its value. */
#include "chromabin/core/size.h"

#include "chromabin/base/memory.h"

#include <gmp.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct BigSize {
    struct BigSize *older;
    mp_size_t length;
    mp_limb_t limbs[];
} BigSize;

/* A GmpView lets GMP read a Size without copying a big number. */
typedef struct {
    mpz_t number;
    mp_limb_t limbs[2];
} GmpView;

static mpz_srcptr as_gmp(GmpView *storage, Size size)
{
    if (!size_is_word(size)) {
        const BigSize *big = (const BigSize *)(uintptr_t)(size.word << 1);
        return mpz_roinit_n(storage->number, big->limbs, big->length);
    }
    storage->limbs[0] = (mp_limb_t)size.word;
    storage->limbs[1] = GMP_NUMB_BITS < 64 ? (mp_limb_t)(size.word >> 32) : 0;
    return mpz_roinit_n(storage->number, storage->limbs, 2);
}

/* Converts `number` to a Size, and clears `number`. A value that fits in 63 bits always becomes a
 * plain word, so every big size exceeds every plain word. */
static Size size_from_gmp(SizePool *pool, mpz_t number)
{
    Size size = {0};
    if (mpz_sizeinbase(number, 2) < 64) {
        enum { LOW_WORD_FIRST = -1, NATIVE_ENDIAN = 0, NO_UNUSED_BITS = 0 };
        mpz_export(&size.word, NULL, LOW_WORD_FIRST, sizeof size.word, NATIVE_ENDIAN,
                   NO_UNUSED_BITS, number);
    } else {
        size_t bytes = mpz_size(number) * sizeof(mp_limb_t);
        BigSize *big = memory_resize(NULL, 1, sizeof(BigSize) + bytes);
        big->older = pool->newest;
        big->length = (mp_size_t)mpz_size(number);
        memcpy(big->limbs, mpz_limbs_read(number), bytes);
        pool->newest = big;
        size.word = SIZE_BIG_BIT | (uintptr_t)big >> 1;
    }
    mpz_clear(number);
    return size;
}

/* Returns the double nearest to the ratio. Terms that a double cannot hold exactly are divided in
 * GMP, scaled so that the quotient has about QUOTIENT_BITS bits. */
double ratio_nearest(Ratio ratio)
{
    enum { EXACT_BITS = 53, QUOTIENT_BITS = 62 };
    if ((ratio.numerator.word | ratio.denominator.word) >> EXACT_BITS == 0 ||
        size_is_zero(ratio.numerator))
        return (double)ratio.numerator.word / (double)ratio.denominator.word;
    size_t shift = QUOTIENT_BITS + size_bits(ratio.denominator) - size_bits(ratio.numerator);
    GmpView numerator, denominator;
    mpz_t quotient, rest;
    mpz_init(quotient);
    mpz_init(rest);
    mpz_mul_2exp(quotient, as_gmp(&numerator, ratio.numerator), shift);
    mpz_tdiv_qr(quotient, rest, quotient, as_gmp(&denominator, ratio.denominator));
    /* The last bit is set if there is a remainder, so that the conversion rounds correctly. */
    double nearest = (double)(size_from_gmp(NULL, quotient).word | (mpz_sgn(rest) != 0));
    mpz_clear(rest);
    for (; shift > 0; shift--)
        nearest /= 2;
    return nearest;
}

/* Frees the sizes that were added since `mark` was copied from the pool. */
void size_pool_rewind(SizePool *pool, SizePool mark)
{
    while (pool->newest && pool->newest != mark.newest) {
        BigSize *big = pool->newest;
        pool->newest = big->older;
        free(big);
    }
}

void size_pool_free(SizePool *pool)
{
    size_pool_rewind(pool, (SizePool){0});
}

Size size_compute(SizePool *pool, SizeOperation operation, Size a, Size b)
{
    static void (*const operations[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        [SIZE_ADD] = mpz_add,       [SIZE_SUBTRACT] = mpz_sub, [SIZE_MULTIPLY] = mpz_mul,
        [SIZE_DIVIDE] = mpz_fdiv_q, [SIZE_GCD] = mpz_gcd,
    };
    GmpView left, right;
    mpz_t result;
    mpz_init(result);
    operations[operation](result, as_gmp(&left, a), as_gmp(&right, b));
    return size_from_gmp(pool, result);
}

int size_compare_big(Size a, Size b)
{
    GmpView left, right;
    return mpz_cmp(as_gmp(&left, a), as_gmp(&right, b));
}

Size size_gcd(SizePool *pool, Size a, Size b)
{
    if (!size_is_word(a) || !size_is_word(b))
        return size_compute(pool, SIZE_GCD, a, b);
    while (b.word > 0) {
        Size rest = {a.word % b.word};
        a = b;
        b = rest;
    }
    return a;
}

Size size_copy(SizePool *pool, Size a)
{
    return size_add(pool, a, size_of(0));
}

Size size_power_of_ten(SizePool *pool, unsigned exponent)
{
    enum { LARGEST_EXPONENT_IN_WORD = 18 };
    if (exponent <= LARGEST_EXPONENT_IN_WORD) {
        uint64_t power = 1;
        while (exponent-- > 0)
            power *= 10;
        return size_of(power);
    }
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, exponent);
    return size_from_gmp(pool, power);
}

size_t size_bits(Size a)
{
    GmpView storage;
    return mpz_sizeinbase(as_gmp(&storage, a), 2);
}

/* Returns ⌊(parts · a + extra) / whole⌋. Frees the pool, which may hold `extra`. */
static uint64_t scale(SizePool *pool, Size a, Size whole, uint64_t parts, Size extra)
{
    Size product = size_multiply(pool, a, size_of(parts));
    uint64_t result = size_divide(pool, size_add(pool, product, extra), whole).word;
    size_pool_free(pool);
    return result;
}

uint64_t size_scale_down(Size a, Size whole, uint64_t parts)
{
    SizePool pool = {0};
    return scale(&pool, a, whole, parts, size_of(0));
}

uint64_t size_scale_up(Size a, Size whole, uint64_t parts)
{
    SizePool pool = {0};
    return scale(&pool, a, whole, parts, size_subtract(&pool, whole, size_of(1)));
}

static int by_size(const void *left, const void *right)
{
    const Size *a = left, *b = right;
    return size_less(*b, *a) - size_less(*a, *b);
}

void size_sort(Size *sizes, size_t count)
{
    qsort(sizes, count, sizeof *sizes, by_size);
}

static void size_write(Text *text, Size size)
{
    GmpView storage;
    mpz_srcptr number = as_gmp(&storage, size);
    RESERVE(text->chars, text->allocated, text->length + mpz_sizeinbase(number, 10) + 2);
    text->length += strlen(mpz_get_str(text->chars + text->length, 10, number));
}

static Ratio lowest_terms(SizePool *pool, Ratio ratio)
{
    Size common = size_gcd(pool, ratio.numerator, ratio.denominator);
    return (Ratio){size_divide(pool, ratio.numerator, common),
                   size_divide(pool, ratio.denominator, common)};
}

void ratio_write(Text *text, Ratio ratio)
{
    SizePool pool = {0};
    ratio = lowest_terms(&pool, ratio);
    size_write(text, ratio.numerator);
    if (ratio.denominator.word != 1) {
        text_add_bytes(text, "/", 1);
        size_write(text, ratio.denominator);
    }
    size_pool_free(&pool);
}

/* Writes a ratio in lowest terms as an exact decimal of up to three places. Returns false, and
 * writes nothing, if the ratio is whole, is very large, or needs more places. */
static bool write_decimal(Text *text, Ratio ratio)
{
    uint64_t numerator = ratio.numerator.word, denominator = ratio.denominator.word;
    if (denominator <= 1 || 1000 % denominator != 0 || numerator >= UINT32_MAX)
        return false;
    text_add(text, "%" PRIu64 ".%03" PRIu64, numerator / denominator,
             numerator % denominator * (1000 / denominator));
    while (text->chars[text->length - 1] == '0')
        text->chars[--text->length] = '\0';
    return true;
}

static void write_rounded(Text *text, Ratio ratio)
{
    GmpView numerator, denominator;
    mpq_t fraction;
    mpq_init(fraction);
    mpq_set_num(fraction, as_gmp(&numerator, ratio.numerator));
    mpq_set_den(fraction, as_gmp(&denominator, ratio.denominator));
    double value = mpq_get_d(fraction);
    text_add(text, value >= 1 && value < 1e12 ? "≈%.2f" : "≈%.3g", value);
    mpq_clear(fraction);
}

/* Returns whether a ratio in lowest terms is short enough to be written exactly. */
static bool is_short(Ratio ratio, NumberStyle styles)
{
    enum {
        WHOLE_NUMBER_BITS = 50,
        NUMERATOR_LIMIT = 100,
        PROPER_DENOMINATOR_LIMIT = 1000000,
        IMPROPER_DENOMINATOR_LIMIT = 13,
    };
    uint64_t numerator = ratio.numerator.word, denominator = ratio.denominator.word;
    if (denominator == 1)
        return numerator < UINT64_C(1) << WHOLE_NUMBER_BITS;
    if (!(styles & AS_FRACTION) || numerator >= NUMERATOR_LIMIT)
        return false;
    if (numerator < denominator)
        return denominator < PROPER_DENOMINATOR_LIMIT;
    return denominator < IMPROPER_DENOMINATOR_LIMIT;
}

void ratio_write_as(Text *text, Ratio ratio, NumberStyle styles)
{
    SizePool pool = {0};
    ratio = lowest_terms(&pool, ratio);
    bool is_written = false;
    if (styles & AS_DECIMAL)
        is_written = write_decimal(text, ratio);
    if (!is_written) {
        if (is_short(ratio, styles))
            ratio_write(text, ratio);
        else
            write_rounded(text, ratio);
    }
    size_pool_free(&pool);
}

void ratio_write_equal(Text *text, Ratio ratio)
{
    static const char about[] = "≈";
    Text number = {0};
    ratio_write_as(&number, ratio, AS_DECIMAL);
    const char *written = text_string(&number);
    if (strncmp(written, about, strlen(about)) == 0)
        text_add(text, "≈ %s", written + strlen(about));
    else
        text_add(text, "= %s", written);
    text_free(&number);
}
