/* The user packs: the items of an instance, or those that the adversary sends in answer. */
#include "chromabin/session/game.h"
#include "ui/modes/aim.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

static bool is_due(const Desk *desk)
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
    if (is_due(desk))
        return;
    desk->notice_role = ROLE_STRONG;
    game_write_results(&desk->notice, &desk->session);
}

static void give_up(Desk *desk)
{
    Error error;
    desk_check(desk, game_give_up(&desk->session, &error), &error);
}

static void describe(const Desk *desk, Scene *scene)
{
    aim_describe(desk, scene);
    scene->picture.is_open_ended = true;
    bool is_crowded = narrate_captions(scene) || desk->notice.length > 0;
    aim_ask(scene, "Your move: choose a bin for ", ".");
    narrate_overlay(scene);
    narrate_violation(scene, is_crowded ? MAY_BE_LEFT : MUST_SHOW);
}

static const Action keys[] = {
    {{'x'}, give_up, "stop playing, and watch", .hint = {7, "stop", NULL}, .topic = TOPIC_PLAY},
    {{K_ESCAPE}, .run = leave_for_start},
    {.run = NULL},
};

const Mode play_mode = {
    .keymaps = {aim_keys, hint_keys, keys, view_keys, panel_keys, undo_keys, file_keys, start_keys,
                help_keys},
    .is_due = is_due,
    .enter = aim_enter,
    .describe = describe,
    .click = aim_click,
    .drop = drop,
};
