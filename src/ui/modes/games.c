/* This file has the modes of the two games. In play mode the user packs the items, and in send mode
 * the user chooses the items that an algorithm must pack. */
#include "chromabin/session/game.h"
#include "ui/modes/aim.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

/* In play mode, the items come from an instance, or from an adversary that answers each move. */

static bool play_applies(const App *app)
{
    return runs_await_person(&app->session.runs);
}

static void drop(App *app, BinId bin)
{
    Error error;
    if (!aim_check_bin(app, bin))
        return;
    if (!app_check(app, game_pack(&app->session, bin, &error), &error))
        return;
    playback_start_flight(app, FROM_ABOVE);
    if (play_applies(app))
        return;
    app->notice_role = ROLE_STRONG;
    game_write_results(&app->notice, &app->session);
}

static void give_up(App *app)
{
    Error error;
    app_check(app, game_give_up(&app->session, &error), &error);
}

static void describe_play(const App *app, Scene *scene)
{
    aim_describe(app, scene);
    scene->picture.is_open_ended = true;
    /* Each narrate function adds its paragraphs under the bins, if it has something to say. */
    bool is_crowded = narrate_captions(scene) || app->notice.length > 0;
    aim_add_prompt(scene, "Your move: choose a bin for ", ".");
    narrate_overlay(scene);
    narrate_violation(scene, is_crowded ? MAY_BE_OMITTED : MUST_SHOW);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action play_keys[] = {
    {{'x'}, give_up, "stop playing, and watch", .hint = {7, "stop", NULL}, .topic = TOPIC_PLAY},
    {{K_ESCAPE}, .run = show_start_screen},
    {.run = NULL},
};

const Mode play_mode = {
    .keymaps = {aim_keys, hint_keys, play_keys, view_keys, panel_keys, undo_keys, file_keys,
                start_keys, help_keys},
    .applies = play_applies,
    .enter = aim_enter,
    .describe = describe_play,
    .click = aim_click,
    .drop = drop,
};

/* In send mode the user is the adversary, and each key sends one item of size zero. */

static bool send_applies(const App *app)
{
    return app->session.is_sending;
}

static void enter_send(App *app)
{
    view_state_select(&app->view_state, &app->session.runs, NO_BIN);
}

static void send_item(App *app)
{
    Session *session = &app->session;
    Error error;
    if (!app_check(app, game_send(session, color_name_of_letter((char)app->key), &error), &error))
        return;
    playback_start_flight(app, FROM_TAPE);
    const Run *run = session_run(session);
    if (game_is_won(session))
        app_notice(app, ROLE_GOOD,
                   "You win: after %zu items, %s uses more than ⌈1.5·d⌉ = %zu bins.",
                   session->runs.step, run->player.name, ceil_three_halves(cursor_d(&run->cursor)));
}

static void stop(App *app)
{
    game_stop_sending(&app->session);
}

static void describe_send(const App *app, Scene *scene)
{
    scene_hide_future(scene);
    if (inspector_describe(app, scene))
        return;
    bool is_crowded = narrate_captions(scene) || app->notice.length > 0;
    Priority priority = is_crowded ? MAY_BE_OMITTED : MUST_SHOW;
    text_add(messages_add(&scene->messages, ROLE_KEY, MUST_SHOW),
             "Send items with the keys below. Can you make %s exceed ⌈1.5·d⌉ bins?",
             session_run(&app->session)->player.name);
    narrate_overlay(scene);
    narrate_reasons(scene, priority);
    narrate_violation(scene, priority);
}

static const Action send_keys[] = {
    {{'b'}, send_item, "send a black item", .hint = {1, "black", NULL}, .topic = TOPIC_PLAY},
    {{'w'}, send_item, "send a white item", .hint = {1, "white", NULL}, .topic = TOPIC_PLAY},
    {{'r'}, send_item, "send a red item", .hint = {1, "red", NULL}, .topic = TOPIC_PLAY},
    {{'g'}, send_item, "send a green item", .hint = {7, "green", NULL}, .topic = TOPIC_PLAY},
    {{'y'}, send_item, "send a yellow item", .hint = {8, "yellow", NULL}, .topic = TOPIC_PLAY},
    {{K_ESCAPE, 'x'}, stop, "back to watching", .hint = {3, "leave", NULL}, .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Mode send_mode = {
    .keymaps = {send_keys, new_item_keys, inspect_keys, algorithm_keys, view_keys, panel_keys,
                undo_keys, help_keys},
    .applies = send_applies,
    .enter = enter_send,
    .describe = describe_send,
    .click = inspector_click,
};
