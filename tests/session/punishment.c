/* Punishing algorithms, programs and people. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/session/game.h"
#include "chromabin/session/session.h"
#include "chromabin/theory/families.h"
#include "session/fixture.h"

#include <stdlib.h>

/* First Fit ends it with only the secondary invariant violated. */
static const char secondary_lost[] = "bbbbwrwbbbwwwbrb";

static const History *punished(Session *session)
{
    Error error;
    ck_assert(edit_can_punish(session));
    assert_ok(edit_punish(session, &error), error);
    return session_run(session)->history;
}

static void assert_refused(Session *session, const char *reason)
{
    Error error;
    ck_assert(!edit_can_punish(session) && !edit_punish(session, &error));
    assert_contains(error.message, reason);
}

START_TEST(the_secondary_invariant_is_punished_in_six_items)
{
    Session session = session_with(instance_of_letters(secondary_lost), "ff", 16);
    ck_assert_uint_eq(run_violations(session_run(&session)), 1 << INVARIANT_SECONDARY);
    const History *history = punished(&session);
    ck_assert(history->count == 22 && history->bin_count == 7 && history_d(history, 22) == 4);
    runs_seek(&session.runs, 22);
    assert_refused(&session, "broken already");
    session_close(&session);
}
END_TEST

/* A run of black items, then any colors; with small sizes for two seeds in three. */
static Instance *black_then_mixed(uint64_t seed, Random *random)
{
    Instance *instance =
        random_instance(&(RandomRecipe){30, 5, 0, seed % 3, 99, 99, {{0}, {1}}, seed});
    for (size_t i = 0; i < instance->count; i++)
        instance->colors[i] =
            nth_color(instance, i < 4 + seed % 6 ? 0 : (size_t)random_below(random, 3 + seed % 2));
    return instance;
}

/* Manual moves to the first few bins, where they are legal, lead to the lost positions. */
START_TEST(every_lost_position_ends_past_the_bound_with_the_same_d)
{
    static const char *const players[] = {"pseudo-baf", "greedy", "ff", "nf", "random-fit"};
    Random random = {(uint64_t)_i};
    size_t count = 0;
    for (uint64_t seed = 0; seed < 120; seed++) {
        Session session = session_with(black_then_mixed(seed, &random), players[_i], 0);
        Error error;
        for (ItemId item = 0; item < session.instance->count && !edit_can_punish(&session); item++)
            edit_move(&session, item, (BinId)random_below(&random, 3), &error);
        if (edit_can_punish(&session)) {
            size_t d = cursor_d(&session_run(&session)->cursor);
            const History *history = punished(&session);
            ck_assert_uint_eq(history_d(history, history->count), d);
            ck_assert_uint_eq(history->pseudo_count, ceil_three_halves(d) + 1);
            count++;
        }
        session_close(&session);
    }
    ck_assert_uint_gt(count, 10);
}
END_TEST

START_TEST(a_saved_game_steps_aside_while_an_algorithm_is_punished)
{
    Session session = session_with(instance_of_letters(secondary_lost), "ff", 16);
    Error error;
    history_write_moves(session_run(&session)->history, 16, session.instance, the_person.name);
    Lineup lineup = {{the_person, player_of(&baf), player_of(&first_fit)}, 3};
    assert_ok(session_set_lineup(&session, &lineup, &error), error);
    runs_activate(&session.runs, 2);
    ck_assert_uint_eq(punished(&session)->bin_count, 7);
    ck_assert_uint_eq(session.runs.count, 2);
    ck_assert_str_eq(session_run(&session)->player.name, "ff");
    session_close(&session);
}
END_TEST

START_TEST(what_cannot_be_punished_says_why)
{
    Session sized = session_with(instance_of_text("b .6, w .6, b .6, w .6"), "ff", 4);
    assert_refused(&sized, "sizes matter since item 2");
    Session safe = session_with(instance_of_letters(secondary_lost), "baf", 16);
    assert_refused(&safe, "nothing to punish");
    session_close(&sized);
    session_close(&safe);
}
END_TEST

/* It packs as First Fit until the main invariant breaks, and then only opens bins. */
START_TEST(a_program_is_answered_move_by_move)
{
    Session session = session_with(instance_of_letters("bbbbwrwr"),
                                   "exec:printf '%s\\n' 1 2 3 4 1 1 1 1; yes new", 8);
    const History *history = punished(&session);
    ck_assert(history->count == 11 && history->bin_count == 7 && history_d(history, 11) == 4);
    session_close(&session);
}
END_TEST

static void pack_at_random(Session *session, Random *random)
{
    const HistoryCursor *cursor = &session_run(session)->cursor;
    Item item = instance_item(session->instance, cursor->step);
    BinId bin;
    do
        bin = (BinId)random_below(random, cursor->bin_count + 1);
    while (bin < cursor->bin_count && cursor_fit(cursor, item, bin) != FITS);
    Error error;
    assert_ok(game_pack(session, bin, &error), error);
}

START_TEST(a_person_is_punished_in_a_game_that_survives_every_save)
{
    Session session = session_with(instance_of_letters("bbbbwrwbbbwwwbrbw"), "ff", 16);
    Error error;
    assert_ok(game_take_over(&session, &error), error);
    punished(&session);
    assert_refused(&session, "under way");
    char *file = cbp_of(session.instance);
    assert_contains(file, "format: 2\n");
    assert_contains(file, "adversary: punish\n");
    free(file);
    for (Random random = {(uint64_t)_i}; runs_await_person(&session.runs);) {
        Session reopened = session_reopened(&session);
        session_close(&session);
        session = reopened;
        pack_at_random(&session, &random);
    }
    ck_assert_uint_le(session.instance->count, 22);
    Text results = {0};
    game_write_results(&results, &session);
    assert_contains(text_string(&results),
                    "The adversary forced 7 bins while d stayed at 4, which breaks the bound. It "
                    "chose the items in answer to your moves. The first violation");
    text_free(&results);
    session_close(&session);
}
END_TEST

START_TEST(a_file_cannot_punish_a_safe_position)
{
    Session session = session_with(instance_of_text("adversary: punish\nb 0"), "you", 0);
    Error error;
    ck_assert(!game_pack(&session, 0, &error));
    assert_contains(error.message, "remove the file's 'adversary:' line");
    session_close(&session);
}
END_TEST

Suite *punishment_suite(void)
{
    Suite *suite = suite_create("punishment");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, the_secondary_invariant_is_punished_in_six_items);
    tcase_add_loop_test(tests, every_lost_position_ends_past_the_bound_with_the_same_d, 0, 5);
    tcase_add_test(tests, a_saved_game_steps_aside_while_an_algorithm_is_punished);
    tcase_add_test(tests, what_cannot_be_punished_says_why);
    tcase_add_test(tests, a_program_is_answered_move_by_move);
    tcase_add_loop_test(tests, a_person_is_punished_in_a_game_that_survives_every_save, 0, 8);
    tcase_add_test(tests, a_file_cannot_punish_a_safe_position);
    return suite;
}
