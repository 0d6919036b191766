/* The hunt by trial. An algorithm stands in for a program wherever no process is needed. */
#include "chromabin/base/memory.h"
#include "chromabin/players/match.h"
#include "support.h"
#include "theory/hunt/methods.h"

enum { AMPLE_SECONDS = 1000 };

static HuntResult hunt(const Algorithm *algorithm, Invariant invariant, size_t colors,
                       uint64_t seed)
{
    Error error;
    return hunt_attempts(&(Hunt){.player = player_of(algorithm),
                                 .invariants = (InvariantSet)(1 << invariant),
                                 .colors = colors,
                                 .max_opt = 4,
                                 .seed = seed,
                                 .seconds = AMPLE_SECONDS,
                                 .most_inputs = 30},
                         NULL, &error);
}

/* Greedy with the opposite tie-break, which no opening is made for. */
static Choice newest_of_commonest(const Packing *packing, Item item)
{
    BinId chosen = NO_BIN;
    uint32_t most = 0;
    for (BinId bin = 0; bin < packing->bin_count; bin++) {
        ColorId top = packing->bins[bin].top;
        if (top != item.color && packing->tops.colors[top].n >= most) {
            most = packing->tops.colors[top].n;
            chosen = bin;
        }
    }
    return choice_of(chosen, REASON_FIT);
}

static const Algorithm late_greedy = {
    .name = "late", .keeps = KEEP_COUNTS, .choose = newest_of_commonest};

static const struct {
    const Algorithm *algorithm;
    size_t most_items[INVARIANTS];
} victims[] = {{&first_fit, {8, 11, 10}}, {&greedy, {30, 30, 30}}, {&late_greedy, {40, 40, 40}}};

START_TEST(a_find_is_short_and_its_recording_breaks_at_the_last_item)
{
    for (Invariant invariant = 0; invariant < INVARIANTS; invariant++)
        for (uint64_t seed = 1; seed <= 5; seed++) {
            HuntResult result = hunt(victims[_i].algorithm, invariant, 3, seed);
            ck_assert(result.verdict == HUNT_FOUND && !result.is_nondeterministic);
            size_t count = result.instance->count;
            ck_assert_uint_le(count, victims[_i].most_items[invariant]);
            Error error;
            History *recorded = player_record(player_recording(0), result.instance, NULL, &error);
            Player player = player_of(victims[_i].algorithm);
            History *own = player_record(&player, result.instance, NULL, &error);
            assert_ok(recorded, error);
            ck_assert_uint_eq(history_first_difference(recorded, own), 0);
            ck_assert_uint_le(history_d(recorded, count), 4);
            for (size_t step = 1; step <= count; step++)
                ck_assert(invariant_set_has(recorded->broken[step], invariant) == (step == count));
            history_free(recorded);
            history_free(own);
            instance_free(result.instance);
        }
}
END_TEST

START_TEST(baf_escapes)
{
    HuntResult result = hunt(&baf, INVARIANT_MAIN, (size_t)_i, 1);
    ck_assert(result.verdict == HUNT_UNDECIDED && !result.instance);
    ck_assert_uint_eq(result.searched, 30);
}
END_TEST

Suite *hunt_attempts_suite(void)
{
    Suite *suite = suite_create("hunt_attempts");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, a_find_is_short_and_its_recording_breaks_at_the_last_item, 0,
                        COUNT_OF(victims));
    tcase_add_loop_test(tests, baf_escapes, 1, 6);
    return suite;
}
