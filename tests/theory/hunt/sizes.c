/* The hunt with sizes. */

#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"
#include "chromabin/players/match.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/hunt.h"
#include "support.h"

#include <stdlib.h>

static Player player_named(const char *name)
{
    Lineup lineup = {0};
    Error error;
    if (strchr(name, ' '))
        return player_of_source(name);
    assert_ok(lineup_add(&lineup, name, NULL, test_rules(), &error), error);
    return lineup.players[0];
}

static size_t bins_of(const Player *player, const Instance *instance)
{
    Outcome outcome;
    Error error;
    assert_ok(player_pack(player, instance, PACK_ONLY, NULL, &outcome, &error), error);
    free(outcome.assignment);
    return outcome.bins;
}

static const struct {
    const char *player;
    size_t colors, grid, max_opt, bins, items;
} worst[] = {
    {"ff", 2, 6, 2, 4, 6},       {"wf", 2, 12, 2, 4, 6},
    {"bf", 2, 4, 3, 7, 12},      {"rule:worst-fit", 2, 4, 3, 7, 12},
    {"pseudo", 2, 4, 3, 7, 7},   {"pseudo-baf", 3, 4, 2, 5, 6},
    {"rule:baf", 3, 4, 2, 5, 6}, {"baf", 3, 0, 2, 3, 6},
};

START_TEST(the_worst_inputs_are_the_known_ones)
{
    Error error;
    Hunt hunt = {player_named(worst[_i].player),
                 .seeks_worst = true,
                 worst[_i].colors,
                 worst[_i].max_opt,
                 worst[_i].grid,
                 .memory = 100000000};
    HuntResult result = hunt_run(&hunt, NULL, &error);
    ck_assert(result.verdict == HUNT_FOUND && !result.is_partial);
    ck_assert_uint_eq(bins_of(&hunt.player, result.instance), worst[_i].bins);
    ck_assert_uint_eq(result.instance->count, worst[_i].items);
    ck_assert_uint_eq(witness_bins(result.instance, worst[_i].items),
                      hunt.grid > 0 ? hunt.max_opt : 0);
    instance_free(result.instance);
}
END_TEST

enum { GRID = 3, COLORS = 2, MAX_OPT = 2, LENGTH = 5 };

/* Whether the items from this one on can be added to the bins. */
static bool fit_in(const Instance *instance, size_t item, Bin bins[MAX_OPT])
{
    bool fits = item == instance->count;
    for (Bin *bin = bins; !fits && bin < bins + MAX_OPT; bin++) {
        Bin before = *bin;
        if (item_fit(instance_item(instance, item), bin->top, bin->room) != FITS)
            continue;
        *bin = (Bin){size_of(bin->room.word - instance->sizes[item].word),
                     .top = instance->colors[item]};
        fits = fit_in(instance, item + 1, bins);
        *bin = before;
    }
    return fits;
}

/* Lowers, for each number of bins, the fewest items that force it. */
static void try_all_inputs(const Player *player, Instance *instance, size_t fewest[LENGTH + 1])
{
    size_t count = instance->count;
    for (size_t i = 0; count < LENGTH && i < (size_t)(count > 0 ? COLORS : 1) * (GRID + 1); i++) {
        instance_append(instance, (Item){size_of(i % (GRID + 1)), 1 + (ColorId)(i / (GRID + 1))});
        if (fit_in(instance, 0, (Bin[]){{.room = {GRID}}, {.room = {GRID}}})) {
            size_t bins = bins_of(player, instance);
            fewest[bins] = fewest[bins] > 0 ? MIN(fewest[bins], count + 1) : count + 1;
            try_all_inputs(player, instance, fewest);
        }
        instance_truncate(instance, count);
    }
}

/* Each rule needs a state to hold something else, and some read it only late. */
static const char *const players[] = {
    "nf",
    "random-fit",
    "greedy",
    "rule:harmonic",
    "return fits[#fits]",
    "if size > 0.5 and used > 1 then return others[1] end return fits[1]",
    "if used > 1 and fits[1] and fits[1].first < fits[1].level then return end return fits[1]",
    "if bins > 1 and cd[item] == 0 and d == 2 then return end return fits[1]",
    "if lb1 > 1.5 and #fits > 1 then return end return fits[1]",
    ("if size == 1 then return others[1] end if #fits == 2 and fits[1].level < fits[2].level then "
     "return end return fits[1]"),
    /* The third bin may replace the first in its pseudo bin, which makes the second the oldest. */
    ("if used == 2 then return others[1] end if #fits == 2 and fits[1].level > fits[2].level then "
     "return end return fits[1]"),
};

START_TEST(no_input_forces_its_bins_sooner_than_a_find)
{
    enter_empty_home();
    Hunt hunt = {player_named(players[_i]), .colors = COLORS, MAX_OPT, GRID,
                 .memory = 3000000,         DEFAULT_SEED};
    size_t found[LENGTH + 1] = {0}, fewest[LENGTH + 1] = {0};
    for (size_t bins = 1; bins <= LENGTH; bins++) {
        Error error;
        char claim[20];
        snprintf(claim, sizeof claim, "used < %zu", bins);
        hunt.own = condition_new("it", claim, &error);
        HuntResult result = hunt_run(&hunt, NULL, &error);
        ck_assert(result.verdict == HUNT_CLEARED || result.depth >= LENGTH ||
                  (result.verdict == HUNT_FOUND && result.bins == bins));
        ck_assert(!result.instance ||
                  witness_bins(result.instance, result.instance->count) - 1 < MAX_OPT);
        found[bins] =
            result.instance && result.instance->count <= LENGTH ? result.instance->count : 0;
        instance_free(result.instance);
        condition_free(hunt.own);
    }
    Instance *instance = instance_of_text("capacity: 3\nblack 1\nwhite 1\n");
    instance_truncate(instance, 0);
    try_all_inputs(&hunt.player, instance, fewest);
    ck_assert_mem_eq(found, fewest, sizeof found);
    instance_free(instance);
}
END_TEST

static const char *const twins[][2] = {{"ff", "return fits[1]"}, {"wf", "rule:worst-fit"}};

START_TEST(a_rule_packs_as_the_algorithm_that_it_spells_out)
{
    enter_empty_home();
    Player algorithm = player_named(twins[_i][0]), rule = player_named(twins[_i][1]);
    for (uint64_t seed = 0; seed < 50; seed++) {
        Instance *instance = awkward_instance(seed, 40);
        Error error;
        History *own = player_record(&rule, instance, NULL, &error),
                *other = player_record(&algorithm, instance, NULL, &error);
        ck_assert_uint_eq(history_first_difference(own, other), 0);
        ck_assert_uint_eq(own->sizes_matter_from, other->sizes_matter_from);
        history_free(own);
        history_free(other);
        instance_free(instance);
    }
}
END_TEST

Suite *hunt_sizes_suite(void)
{
    Suite *suite = suite_create("hunt_sizes");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_worst_inputs_are_the_known_ones, 0, COUNT_OF(worst));
    tcase_add_loop_test(tests, no_input_forces_its_bins_sooner_than_a_find, 0, COUNT_OF(players));
    tcase_add_loop_test(tests, a_rule_packs_as_the_algorithm_that_it_spells_out, 0,
                        COUNT_OF(twins));
    return suite;
}
