#include "chromabin/session/game.h"
#include "ui/modes/aim.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

/* The user packs: the items of an instance, or those that the adversary sends in answer. */

static bool play_is_due(const Desk *desk)
{
    return runs_await_person(&desk->session.runs);
}

static void drop(Desk *desk, BinId bin)
{
    Error error;
    if (!aim_is_legal(desk, bin) ||
        !desk_check(desk, game_pack(&desk->session, bin, &error), &error))
        return;
    playback_fly(desk, FROM_ABOVE);
    if (play_is_due(desk))
        return;
    desk->notice_role = ROLE_STRONG;
    game_write_results(&desk->notice, &desk->session);
}

static void give_up(Desk *desk)
{
    Error error;
    desk_check(desk, game_give_up(&desk->session, &error), &error);
}

static void describe_play(const Desk *desk, Scene *scene)
{
    aim_describe(desk, scene);
    scene->picture.is_open_ended = true;
    bool is_crowded = narrate_captions(scene) || desk->notice.length > 0;
    aim_ask(scene, "Your move: choose a bin for ", ".");
    narrate_overlay(scene);
    narrate_violation(scene, is_crowded ? MAY_BE_LEFT : MUST_SHOW);
}

static const Action play_keys[] = {
    {{'x'}, give_up, "stop playing, and watch", .hint = {7, "stop", NULL}, .topic = TOPIC_PLAY},
    {{K_ESCAPE}, .run = leave_for_start},
    {.run = NULL},
};

const Mode play_mode = {
    .keymaps = {aim_keys, hint_keys, play_keys, view_keys, panel_keys, undo_keys, file_keys,
                start_keys, help_keys},
    .is_due = play_is_due,
    .enter = aim_enter,
    .describe = describe_play,
    .click = aim_click,
    .drop = drop,
};

/* The user is the adversary: one key sends one zero-size item. */

static bool send_is_due(const Desk *desk)
{
    return desk->session.is_sending;
}

static void enter(Desk *desk)
{
    viewpoint_select(&desk->viewpoint, &desk->session.runs, NO_BIN);
}

static void send_item(Desk *desk)
{
    Session *session = &desk->session;
    Error error;
    if (!desk_check(desk, game_send(session, color_name_of_letter((char)desk->key), &error),
                    &error))
        return;
    playback_fly(desk, FROM_TAPE);
    const Lane *lane = session_lane(session);
    if (game_is_won(session))
        desk_notice(desk, ROLE_GOOD,
                    "You win: after %zu items, %s uses more than ⌈1.5·d⌉ = %zu bins.",
                    session->runs.step, lane->player.name, bound_of(moment_d(&lane->moment)));
}

static void stop(Desk *desk)
{
    game_stop_sending(&desk->session);
}

static void describe_send(const Desk *desk, Scene *scene)
{
    scene_send(scene);
    if (inspector_describe(desk, scene))
        return;
    Urgency urgency = narrate_captions(scene) || desk->notice.length > 0 ? MAY_BE_LEFT : MUST_SHOW;
    text_add(story_add(&scene->story, ROLE_KEY, MUST_SHOW),
             "Send items with the keys below. Can you make %s exceed ⌈1.5·d⌉ bins?",
             session_lane(&desk->session)->player.name);
    narrate_overlay(scene);
    narrate_reasons(scene, urgency);
    narrate_violation(scene, urgency);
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
    .is_due = send_is_due,
    .enter = enter,
    .describe = describe_send,
    .click = inspector_click,
};
