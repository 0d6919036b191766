/* Manual moves and outside programs. */
#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"
#include "chromabin/players/player.h"
#include "support.h"

#include <stdlib.h>
#include <unistd.h>

/* For each player: its bins as digits, or a part of the error. */
static const struct {
    const char *player, *items, *result;
} games[] = {
    {"ff", "b, b, w\nmove: ff 2\nw", "1221"},
    {"bf", "b, b, w\nmove: ff 2\nw", "1212"},
    {"pseudo-baf", "b .6, w .6, r .1\nmove: pseudo-baf 1\nw .1", "1211"},
    {"ff", "b, b\nmove: ff 1", "test.cbp:2: ff, step 2: bin 1 is illegal: it has b on top"},
    {"ff", "b .6, w .6\nmove: ff 1", "step 2: bin 1 is illegal: it has no room"},
    {"you", "b\nmove: you 1\nw", "you, step 2: no move is recorded"},
    {"program-2", "b\nmove: program-2 1\nw\nmove: program-1 1\nmove: program-2 2", "12"},
    {"baf", "b 0.5", "use -a pseudo-baf, or add --zero-sizes"},
    {"exec:while read -r verb rest; do [ $verb = put ] || echo new; done", "b, w, r", "123"},
    {"exec:read -r a; echo 1; read -r b; read -r c; [ \"$a|$b|$c\" = 'ask 1/4 1|put 1 1/4 1|ask 0 "
     "2' ] && echo 1",
     "capacity: 8\nb 2, w", "11"},
    {"exec:yes 1", "b, b", "step 2: bin 1 is illegal"},
    {"exec:echo 7", "b", "step 1: bin 7 is illegal: with 0 bins open"},
    {"exec:echo 1; echo first", "b, w", "step 2: the answer 'first' is no bin"},
    {"exec:echo 1; exit 3", "b, w", "step 2: the program exited with status 3"},
    {"exec:kill -KILL $$", "b", "step 1: the program crashed"},
    {"exec:yes | tr -d '\\n'", "b", "step 1: the answer is over 256 bytes"},
    {"exec:sleep 600", "b", "step 1: no answer in 5 seconds"},
};

START_TEST(a_game_ends_in_bins_or_in_a_clear_error)
{
    Instance *instance = instance_of_text(games[_i].items);
    Lineup lineup = {0};
    Error error = {0};
    Outcome outcome;
    assert_ok(lineup_add(&lineup, games[_i].player, instance, &(RuleCache){0}, &error), error);
    if (player_pack(&lineup.players[0], instance, PACK_ONLY, NULL, &outcome, &error)) {
        ck_assert_uint_eq(strlen(games[_i].result), instance->count);
        for (size_t i = 0; i < instance->count; i++)
            ck_assert_int_eq('1' + (int)outcome.assignment[i], games[_i].result[i]);
    } else {
        assert_contains(error.message, games[_i].result);
    }
    free(outcome.assignment);
    instance_free(instance);
}
END_TEST

/* A silenced program, and how the error ends. */
static const struct {
    const char *player, *ending;
} failures[] = {
    {"exec:exit 3", "status 3 without an answer"},
    {"exec:seq 200000 >&2; exit 3",
     "answer; its standard error ended with:\n199997\n199998\n199999\n200000"},
    {"exec:seq 200000 >&2; echo 1; echo oh >&2; echo 1", "ended with:\n199998\n199999\n200000\noh"},
    {"exec:printf 'a\\tb\\0\\033c\\r\\n\\n' >&2", "ended with:\na b?c"},
};

START_TEST(a_silenced_program_has_the_last_word)
{
    Instance *instance = instance_of_letters("bb");
    Player player = {.kind = PLAYER_PROGRAM, .name = failures[_i].player, .silenced = true};
    Error error = {0};
    ck_assert_ptr_null(player_record(&player, instance, NULL, &error));
    assert_contains(error.message, failures[_i].ending);
    ck_assert_str_eq(strchr(error.message, '\0') - strlen(failures[_i].ending),
                     failures[_i].ending);
    instance_free(instance);
}
END_TEST

START_TEST(a_program_gets_its_pipes_though_our_streams_are_closed)
{
    Instance *instance = instance_of_letters("bw");
    Player player = {
        .kind = PLAYER_PROGRAM, .name = "exec:read -r a && echo 1 && echo 2", .silenced = true};
    Error error = {0};
    Outcome outcome;
    for (int stream = 0; stream < 3; stream++)
        close(stream);
    assert_ok(player_pack(&player, instance, PACK_ONLY, NULL, &outcome, &error), error);
    ck_assert_uint_eq(outcome.bins, 2);
    free(outcome.assignment);
    instance_free(instance);
}
END_TEST

START_TEST(programs_with_one_command_are_two_players)
{
    Instance *instance = instance_of_letters("bw");
    Lineup lineup = {0};
    Error error = {0};
    assert_ok(lineup_add(&lineup, "ff,exec:yes 1", instance, &(RuleCache){0}, &error), error);
    assert_ok(lineup_add(&lineup, "exec:yes 1", instance, &(RuleCache){0}, &error), error);
    ck_assert_str_eq(player_move_name(&lineup.players[1]), "exec");
    ck_assert_str_eq(player_move_name(&lineup.players[2]), "exec-2");
    ck_assert(!player_equals(&lineup.players[1], &lineup.players[2]));
    instance_free(instance);
}
END_TEST

START_TEST(a_recording_is_not_you)
{
    Instance *instance = instance_of_text("b\nmove: program-9 1\nw\nmove: program-9 1");
    const Player *last = player_recording(8);
    ck_assert_ptr_null(player_recording(9));
    ck_assert(!player_equals(last, &the_person) && !player_equals(last, player_recording(0)));
    Error error = {0};
    History *history = player_record(last, instance, NULL, &error);
    assert_ok(history, error);
    HistoryCursor before = cursor_new(history);
    cursor_seek(&before, 1);
    Text text = {0};
    explain_move(&text, &before, last);
    ck_assert_str_eq(text_string(&text), "The saved program chose bin 1.");
    text_free(&text);
    cursor_free(&before);
    history_free(history);
    instance_free(instance);
}
END_TEST

Suite *players_suite(void)
{
    Suite *suite = suite_create("players");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, a_game_ends_in_bins_or_in_a_clear_error, 0, COUNT_OF(games));
    tcase_add_loop_test(tests, a_silenced_program_has_the_last_word, 0, COUNT_OF(failures));
    tcase_add_test(tests, a_program_gets_its_pipes_though_our_streams_are_closed);
    tcase_add_test(tests, programs_with_one_command_are_two_players);
    tcase_add_test(tests, a_recording_is_not_you);
    return suite;
}
