/* A match on an instance that grows, against the same player on the whole of it. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/builder.h"
#include "support.h"

#include <signal.h>
#include <stdlib.h>

enum { ITEMS = 300, SEEDS = 12 };

static void add_item(Instance *instance, const char *color, Ratio size)
{
    Error error = {0};
    Builder builder = builder_start(instance);
    assert_ok(builder_add(&builder, instance_color(instance, color), size, &error), error);
    builder_finish(&builder);
}

/* Colors and denominators keep turning up. With `finest` 100, the unit outgrows a word. */
static void add_random_item(Instance *instance, Random *random, uint64_t finest)
{
    char color[32];
    uint64_t colors = random_below(random, 2) ? 2 : 1 + instance->count / 8;
    snprintf(color, sizeof color, "c%u", (unsigned)random_below(random, colors));
    uint64_t parts = 1 + random_below(random, 1 + finest * instance->count / ITEMS);
    add_item(instance, color, ratio_of(finest > 0 ? random_below(random, parts) : 0, parts));
}

static void assert_same_choices(const Player *player, uint64_t seed, uint64_t finest)
{
    Instance *instance = instance_new("growing");
    Random random = {seed};
    Error error = {0};
    Match match;
    BinId bins[ITEMS];
    assert_ok(match_start(&match, player, instance, 0, &error), error);
    for (size_t i = 0; i < ITEMS; i++) {
        Choice choice;
        add_random_item(instance, &random, finest);
        assert_ok(match_catch_up(&match, &error) && match_step(&match, &choice, &error), error);
        bins[i] = choice.bin;
    }
    match_end(&match);
    ck_assert_int_eq(size_is_word(instance->unit), finest < 100);
    Outcome whole;
    assert_ok(player_pack(player, instance, PACK_ONLY, NULL, &whole, &error), error);
    ck_assert_mem_eq(bins, whole.assignment, sizeof bins);
    free(whole.assignment);
    instance_free(instance);
}

START_TEST(an_algorithm_chooses_as_on_the_whole_instance)
{
    static const uint64_t finest[] = {0, 8, 30, 100};
    for (size_t i = 0; algorithm_at(i); i++) {
        Player player = player_of(algorithm_at(i));
        for (size_t j = 0; j < (player.algorithm->zero_sizes_only ? 1 : COUNT_OF(finest)); j++)
            assert_same_choices(&player, (uint64_t)_i, finest[j]);
    }
}
END_TEST

/* It puts an item of size 0 into the newest bin if the colors allow. */
START_TEST(a_program_chooses_as_on_the_whole_instance)
{
    Player player = {.kind = PLAYER_PROGRAM,
                     .name = "exec:while read word a b c; do"
                             " if [ $word = put ]; then bin=$a top=$c;"
                             " elif [ $a = 0 ] && [ $b != ${top:-$b} ]; then echo $bin;"
                             " else echo new; fi; done"};
    signal(SIGPIPE, SIG_IGN);
    assert_same_choices(&player, 1, 100);
}
END_TEST

START_TEST(baf_stops_at_the_first_size)
{
    Instance *instance = instance_new("growing");
    Player player = player_of(&baf);
    Error error = {0};
    Match match;
    assert_ok(match_start(&match, &player, instance, 0, &error), error);
    add_item(instance, "red", ratio_of(1, 2));
    ck_assert(!match_catch_up(&match, &error));
    assert_contains(error.message, "baf packs only items of size zero");
    match_end(&match);
    instance_free(instance);
}
END_TEST

Suite *growing_suite(void)
{
    Suite *suite = suite_create("growing");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, an_algorithm_chooses_as_on_the_whole_instance, 0, SEEDS);
    tcase_add_test(tests, a_program_chooses_as_on_the_whole_instance);
    tcase_add_test(tests, baf_stops_at_the_first_size);
    return suite;
}
