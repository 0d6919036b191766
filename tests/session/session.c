/* Edits, undo, games and saving, with no terminal. */
#include "chromabin/session/session.h"

#include "chromabin/core/cues.h"
#include "chromabin/core/validate.h"
#include "chromabin/session/game.h"
#include "chromabin/theory/families.h"
#include "session/fixture.h"

#include <poll.h>
#include <stdlib.h>

static Error error;

static void assert_runs(const Session *session, const char *expected)
{
    char *text = runs_as_text(session);
    ck_assert_str_eq(text, expected);
    free(text);
}

static Session game_with(Activity activity, Adversary adversary)
{
    LaunchOptions launch;
    Session session = {0};
    assert_ok(launch_of_game(&launch, activity, adversary, &error) &&
                  launch_session(&session, &launch, &error),
              error);
    return session;
}

static void pack_in_new_bin(Session *session)
{
    assert_ok(game_pack(session, (BinId)session_run(session)->cursor.bin_count, &error), error);
}

START_TEST(undo_brings_back_the_players_and_the_step)
{
    Session session = session_with(instance_of_bundled("radio"), "bf,ff", 10);
    runs_activate(&session.runs, 1);
    assert_ok(game_take_over(&session, &error), error);
    ck_assert(runs_await_person(&session.runs) && session.runs.count == 1);
    assert_ok(session_undo(&session, &error), error);
    ck_assert_str_eq(session_run(&session)->player.name, "ff");
    ck_assert(session.runs.step == 10 && session.runs.count == 2 && session_is_saved(&session));
    assert_ok(session_redo(&session, &error), error);
    ck_assert(session.runs.step == 10 && runs_await_person(&session.runs));
    ck_assert(!session_redo(&session, &error));
    session_close(&session);
}
END_TEST

START_TEST(no_edit_mixes_colored_items_with_uncolored_ones)
{
    Session session = session_with(instance_new("empty"), "ff", 0);
    assert_ok(edit_insert(&session, "0.5", &error) && session_undo(&session, &error) &&
                  game_start_sending(&session, &error) && session_redo(&session, &error),
              error);
    ck_assert(!session.is_sending);
    runs_seek(&session.runs, 1);
    ck_assert(!game_send(&session, "black", &error));
    ck_assert(!edit_insert(&session, "black", &error));
    assert_runs(&session, "item 1/2 | 1");
    session_close(&session);
}
END_TEST

START_TEST(a_list_of_lines_goes_in_whole_and_brings_no_directives)
{
    Session session = session_with(instance_of_text("black\nsay: second\nwhite"), "ff", 0);
    assert_ok(edit_insert(&session, "red 1/2 # first\n\ngreen\n", &error), error);
    ck_assert(!edit_insert(&session, "red\ncapacity: 7", &error));
    assert_runs(&session, "red 1/2,green 0,black 0,white 0 | 1 1 1 1");
    ck_assert(instance_has_cue(session.instance, 3, CUE_SAY));
    ck_assert_uint_eq(session.instance->cue_count, 1);
    session_close(&session);
}
END_TEST

START_TEST(each_program_is_saved_and_moved_by_itself)
{
    LaunchOptions launch = launch_with(instance_of_letters("bwr"), "exec:yes new", 3);
    assert_ok(lineup_add(&launch.lineup, "exec:yes 1", launch.instance, &(RuleCache){0}, &error),
              error);
    Session session = {0};
    assert_ok(launch_session(&session, &launch, &error) && edit_move(&session, 2, 1, &error),
              error);
    Session reopened = session_reopened(&session);
    assert_runs(&reopened, "black 0,white 0,red 0 | 1 2 2 | 1 1 1");
    session_close(&reopened);
    session_close(&session);
}
END_TEST

START_TEST(an_adversary_goes_on_after_every_save)
{
    Session session = game_with(ACTIVITY_PLAY, (Adversary){ADVERSARY_ZERO_SIZES, 3});
    while (runs_await_person(&session.runs)) {
        pack_in_new_bin(&session);
        Session reopened = session_reopened(&session);
        session_close(&session);
        session = reopened;
    }
    char *letters = items_as_letters(session.instance);
    ck_assert_str_eq(letters, "bbbwr");
    ck_assert_uint_eq(session.runs.count, 3);
    free(letters);
    session_close(&session);
}
END_TEST

static BinId first_fitting_bin(const Session *session)
{
    const Player player = player_of(&first_fit);
    History *history = player_record(&player, session->instance, NULL, &error);
    BinId bin = history->records[history->count - 1].bin;
    history_free(history);
    return bin;
}

START_TEST(a_game_with_sizes_goes_on_after_every_save_and_ends_with_a_witness)
{
    Session session = game_with(ACTIVITY_PLAY, (Adversary){(AdversaryKind)_i, 3});
    while (runs_await_person(&session.runs)) {
        assert_ok(game_pack(&session, first_fitting_bin(&session), &error), error);
        Session reopened = session_reopened(&session);
        session_close(&session);
        session = reopened;
    }
    ck_assert_uint_eq(session.runs.list[0].history->bin_count, _i == ADVERSARY_TWO_COLORS ? 5 : 7);
    ck_assert_uint_eq(witness_bins(session.instance, session.instance->count), 3);
    session_close(&session);
}
END_TEST

START_TEST(an_adversary_does_not_replace_items_that_are_not_its_own)
{
    Session session = session_with(instance_of_text("adversary: 3\nred\nblue"), "you", 0);
    ck_assert(!game_pack(&session, 0, &error));
    assert_runs(&session, "red 0,blue 0 |");
    session_close(&session);
}
END_TEST

/* These are small enough for the search to end with a proof. */
START_TEST(a_better_packing_starts_a_new_generation)
{
    size_t improved = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        RandomRecipe recipe = {24, 3, 20, 50, 100, 100, ratio_of(0, 1), seed};
        LaunchOptions launch = launch_with(random_instance(&recipe), "opt", 24);
        Session session = {.runs = {.opt_seconds = 600}};
        assert_ok(launch_session(&session, &launch, &error), error);
        size_t bins = session_run(&session)->cursor.bin_count;
        unsigned generation = session.runs.generation;
        while (session.runs.thread && poll(NULL, 0, 1) >= 0)
            runs_poll(&session.runs);
        bool is_better = session_run(&session)->cursor.bin_count < bins;
        ck_assert(!is_better || session.runs.generation != generation);
        improved += is_better;
        session_close(&session);
    }
    ck_assert_uint_gt(improved, 0);
}
END_TEST

START_TEST(punishment_breaks_the_bound_and_leaves_d)
{
    Session session = session_with(instance_of_bundled("why-case-2"), "greedy", 17);
    ck_assert(!edit_punish(&session, &error));
    runs_seek(&session.runs, 18);
    assert_ok(edit_punish(&session, &error), error);
    const History *history = session_run(&session)->history;
    ck_assert(history->count == 22 && history->bin_count == 7 && history_d(history, 22) == 4);
    session_close(&session);
}
END_TEST

Suite *session_suite(void)
{
    Suite *suite = suite_create("session");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, undo_brings_back_the_players_and_the_step);
    tcase_add_test(tests, no_edit_mixes_colored_items_with_uncolored_ones);
    tcase_add_test(tests, a_list_of_lines_goes_in_whole_and_brings_no_directives);
    tcase_add_test(tests, each_program_is_saved_and_moved_by_itself);
    tcase_add_test(tests, an_adversary_goes_on_after_every_save);
    tcase_add_loop_test(tests, a_game_with_sizes_goes_on_after_every_save_and_ends_with_a_witness,
                        ADVERSARY_TWO_COLORS, ADVERSARY_THREE_COLORS + 1);
    tcase_add_test(tests, an_adversary_does_not_replace_items_that_are_not_its_own);
    tcase_add_test(tests, a_better_packing_starts_a_new_generation);
    tcase_add_test(tests, punishment_breaks_the_bound_and_leaves_d);
    return suite;
}
