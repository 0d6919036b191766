/* The charging schemes of sections 4 and 5, against their definitions. */
#include "chromabin/theory/charges.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/io/read/input.h"
#include "chromabin/theory/families.h"
#include "support.h"

#include <stdlib.h>

enum { CAPACITY = 24 };

static uint64_t level_of(const HistoryCursor *cursor, BinId bin)
{
    return CAPACITY - cursor_bin(cursor, bin)->room.word;
}

static size_t fullest_by_scheme(const HistoryCursor *cursor)
{
    Size *levels = NEW(Size, cursor->bin_count);
    for (BinId bin = 0; bin < cursor->bin_count; bin++)
        levels[bin] = size_of(level_of(cursor, bin));
    size_sort(levels, cursor->bin_count);
    size_t taken = 0;
    for (uint64_t sum = 0; taken < cursor->bin_count; taken++)
        if (2 * (sum += levels[cursor->bin_count - 1 - taken].word) < CAPACITY * (taken + 1))
            break;
    free(levels);
    return taken;
}

static void check_bin(const Charges *charges, const HistoryCursor *cursor, BinId bin)
{
    const BinCharge *entries = charges->entries;
    BinCharge entry = entries[bin];
    uint64_t level = level_of(cursor, bin);
    size_t older = 0, newer = 0;
    for (BinId other = 0; other < cursor->bin_count; other++) {
        bool is_neighbor = cursor_pseudo_of(cursor, other) == cursor_pseudo_of(cursor, bin);
        older += is_neighbor && other < bin;
        newer += is_neighbor && other > bin;
        if (charges->charge_log->scheme == BY_FULLEST && entry.is_paid && !entries[other].is_paid)
            ck_assert(level >= level_of(cursor, other));
    }
    if (entry.partner > 0)
        ck_assert(entries[entry.partner - 1].partner == bin + 1 &&
                  level + level_of(cursor, (BinId)entry.partner - 1) > CAPACITY);
    switch (charges->charge_log->scheme) {
    case BY_PAIRS: ck_assert(entry.is_paid == (older % 2 == 1 || newer > 0)); break;
    case BY_ALL_BUT_LAST: ck_assert(entry.is_paid == (newer > 0)); break;
    case BY_CHAINS: ck_assert((entry.is_paid && !entry.follows) == (2 * level >= CAPACITY)); break;
    case BY_BIG_BINS:
        ck_assert(entry.is_paid == (level + cursor->history->instance->largest.word >= CAPACITY));
        break;
    default: break;
    }
}

static const struct {
    const char *algorithm;
    size_t colors;
    uint64_t smallest, largest;
    ChargingScheme scheme;
} runs[] = {
    {"pseudo-baf", 3, 0, 24, BY_PAIRS}, {"pseudo-baf", 4, 0, 7, BY_ALL_BUT_LAST},
    {"bf", 2, 0, 24, BY_CHAINS},        {"wf", 2, 0, 24, BY_CHAINS},
    {"wf", 2, 0, 6, BY_BIG_BINS},       {"ff", 3, 0, 9, BY_FULLEST},
    {"nf", 2, 0, 16, BY_FULLEST},
};

START_TEST(accounts_sort_bins_by_the_definitions_whichever_way_they_move)
{
    Random random = {(uint64_t)_i};
    size_t over = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        RandomRecipe recipe = {60,
                               runs[_i].colors,
                               runs[_i].smallest,
                               runs[_i].largest,
                               CAPACITY,
                               1,
                               ratio_of(seed % 4, 4),
                               seed};
        TestRun run = test_run_of(random_instance(&recipe), runs[_i].algorithm, 0);
        ChargingScheme scheme = charging_scheme_of(&run.player, run.history);
        ck_assert_int_eq(scheme, runs[_i].scheme);
        Charges charges = charges_new(run.history, scheme);
        for (int jump = 0; jump < 20; jump++) {
            size_t step = (size_t)random_below(&random, recipe.items + 1);
            cursor_seek(&run.cursor, step);
            charges_seek(&charges, step);
            for (BinId bin = 0; bin < run.cursor.bin_count; bin++)
                check_bin(&charges, &run.cursor, bin);
            ck_assert(scheme != BY_FULLEST || charges.paid == fullest_by_scheme(&run.cursor));
            ck_assert_uint_le(charges.paid, places_by_size(scheme, run.history, step, 1));
            over += charges.unpaid > places_by_color(scheme, run.history, step);
        }
        charges_free(&charges);
        test_run_free(&run);
    }
    ck_assert(runs[_i].scheme == BY_FULLEST || over == 0);
}
END_TEST

/* With sizes up to exactly a half, the count is still that of Theorem 5.3. */
START_TEST(the_tight_runs_have_the_places_of_their_theorems)
{
    static const struct {
        const char *name, *source, *algorithm;
        uint64_t tenths_by_size, by_color;
    } tight[] = {{"pseudo-baf-tight", "Theorem 4.1", "pseudo-baf", 75, 6},
                 {"ff-tight", "Theorem 5.1", "ff", 85, 5},
                 {"wf-tight", "Theorem 5.3", "wf", 90, 4}};
    Error error;
    TestRun run = test_run_of(bundled_read(bundled_named(tight[_i].name), &error),
                              tight[_i].algorithm, SIZE_MAX);
    ChargingScheme scheme = charging_scheme_of(&run.player, run.history);
    ck_assert_uint_eq(places_by_size(scheme, run.history, run.cursor.step, 10),
                      tight[_i].tenths_by_size);
    ck_assert_uint_eq(places_by_color(scheme, run.history, run.cursor.step), tight[_i].by_color);
    ck_assert_str_eq(player_promise(&run.player, &run.cursor).source, tight[_i].source);
    test_run_free(&run);
}
END_TEST

Suite *charges_suite(void)
{
    Suite *suite = suite_create("charges");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_tight_runs_have_the_places_of_their_theorems, 0, 3);
    tcase_add_loop_test(tests, accounts_sort_bins_by_the_definitions_whichever_way_they_move, 0,
                        COUNT_OF(runs));
    return suite;
}
