/* This file writes the offline problem, with the items in their order, as a mixed-integer program
 * in CPLEX's LP format. The variable x_i_b says that item i is in bin b, y_b that bin b is used,
 * and t_i_b that bin b has item i's color on top just after item i. Items and bins count from 1. */
#include "chromabin/io/write/writers.h"

#include "chromabin/base/memory.h"

/* Writes a sign and a coefficient, which is the size in whole units or, if the capacity is too
 * large for that, as a share of the capacity. Each term gets a line of its own, because the
 * format limits a line's length and a size may be long. */
static void put_term(FILE *out, char sign, Size size, const Instance *instance)
{
    Text number = {0};
    /* Solvers read doubles, which hold whole numbers exactly up to 2^53. */
    if (size_bits(instance->capacity) <= LP_EXACT_BITS)
        ratio_write(&number, (Ratio){size, size_of(1)});
    else
        text_add(&number, "%.17g",
                 (double)size_scale_down(size, instance->capacity, UINT64_C(1) << 62) / 0x1p62);
    fprintf(out, "\n  %c %s ", sign, text_string(&number));
    text_free(&number);
}

/* Bins are numbered in the order in which they open, so item i is in one of the first i bins. */
static size_t bins_of(size_t item, size_t bins)
{
    return MIN(item, bins);
}

static void put_bin(FILE *out, const Instance *instance, size_t bin)
{
    fprintf(out, " room_%zu:", bin);
    for (size_t item = bin; item <= instance->count; item++) {
        put_term(out, '+', instance->sizes[item - 1], instance);
        fprintf(out, "x_%zu_%zu", item, bin);
    }
    put_term(out, '-', instance->capacity, instance);
    fprintf(out, "y_%zu <= 0\n", bin);
    for (size_t item = bin; item <= instance->count; item++)
        fprintf(out, " used_%zu_%zu: x_%zu_%zu - y_%zu <= 0\n", item, bin, item, bin, bin);
    if (bin > 1)
        fprintf(out, " order_%zu: y_%zu - y_%zu <= 0\n", bin, bin, bin - 1);
}

/* These constraints keep equal colors apart. t_i_b is at least 1 if bin b has item i's color on top
 * just after item i. Each item of that color in the bin raises t by 1, and only the items between
 * two such items can lower t. */
static void put_alternation(FILE *out, const Instance *instance, size_t item, size_t bin)
{
    /* This finds the previous item of the same color. Items before number `bin` cannot be in the
     * bin. */
    size_t previous = item - 1;
    while (previous >= bin && instance->colors[previous - 1] != instance->colors[item - 1])
        previous--;
    fprintf(out, " top_%zu_%zu: x_%zu_%zu - t_%zu_%zu <= 0\n", item, bin, item, bin, item, bin);
    if (previous < bin)
        return;
    fprintf(out, " apart_%zu_%zu: t_%zu_%zu + x_%zu_%zu - t_%zu_%zu", item, bin, previous, bin,
            item, bin, item, bin);
    for (size_t between = previous + 1; between < item; between++)
        fprintf(out, "\n  - x_%zu_%zu", between, bin);
    fputs(" <= 0\n", out);
}

static void put_item(FILE *out, const Instance *instance, size_t item, size_t bins)
{
    fprintf(out, " once_%zu:", item);
    for (size_t bin = 1; bin <= bins_of(item, bins); bin++)
        fprintf(out, "\n  + x_%zu_%zu", item, bin);
    fputs(" = 1\n", out);
    for (size_t bin = 1; !instance_is_uncolored(instance) && bin <= bins_of(item, bins); bin++)
        put_alternation(out, instance, item, bin);
}

/* A solver takes 1 − 10⁻⁵ for 1 (GLPK and Gurobi do; others are stricter), which hides that share
 * of a bin's load. It also lets a scaled row be off by 10⁻⁷ to 10⁻⁶. A share of 2 · 10⁻⁵, or one
 * part in TOLERATED_SHARE, covers both. */
enum { TOLERATED_SHARE = 50000 };

/* Returns whether a bin might be overfilled by so little that a solver accepts it. */
bool lp_risks_rounding(const Instance *instance)
{
    SizePool pool = {0};
    Size capacity = instance->capacity, grain = size_of(0);
    bool is_risky = size_less(capacity, instance_load(instance, 0, instance->count, &pool));
    for (size_t i = 0; is_risky && i < instance->count && !size_equal(grain, size_of(1)); i++)
        grain = size_gcd(&pool, grain, instance->sizes[i]);
    if (!size_is_zero(grain)) {
        /* Every load is a multiple of the grain, which is the greatest common divisor of the
         * sizes. */
        Size fullest = size_multiply(&pool, size_divide(&pool, capacity, grain), grain);
        Size least_excess = size_subtract(&pool, size_add(&pool, fullest, grain), capacity);
        is_risky =
            !size_less(capacity, size_multiply(&pool, least_excess, size_of(TOLERATED_SHARE)));
    }
    size_pool_free(&pool);
    return is_risky;
}

void write_lp(FILE *out, const Instance *instance, size_t bins)
{
    bins = MAX(bins, 1);
    fputs("\\ Colored bin packing, items in order. x_i_b: item i is in bin b. y_b: bin b is used.\n"
          "\\ t_i_b: bin b has the color of item i on top after that item.\nMinimize\n bins:",
          out);
    for (size_t bin = 1; bin <= bins; bin++)
        fprintf(out, "\n  + y_%zu", bin);
    fputs("\nSubject To\n", out);
    for (size_t item = 1; item <= instance->count && !ferror(out); item++)
        put_item(out, instance, item, bins);
    for (size_t bin = 1; bin <= bins && !ferror(out); bin++)
        put_bin(out, instance, bin);
    fputs("Bounds\n", out);
    for (size_t item = 1;
         !instance_is_uncolored(instance) && item <= instance->count && !ferror(out); item++)
        for (size_t bin = 1; bin <= bins_of(item, bins); bin++)
            fprintf(out, " t_%zu_%zu <= 1\n", item, bin);
    fputs("Binary\n", out);
    for (size_t bin = 1; bin <= bins && !ferror(out); bin++) {
        fprintf(out, " y_%zu\n", bin);
        for (size_t item = bin; item <= instance->count; item++)
            fprintf(out, " x_%zu_%zu\n", item, bin);
    }
    fputs("End\n", out);
}
