/* What if the latest item had gone elsewhere? The user takes it out again, and chooses. */
#include "chromabin/base/memory.h"
#include "chromabin/session/session.h"
#include "ui/modes/aim.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

#include <stdlib.h>

struct ModeState {
    size_t origin; /* the step that the user was at */
};

static bool is_due(const Desk *desk)
{
    return desk->detour == DETOUR_MOVE;
}

static void enter(Desk *desk)
{
    Runs *runs = &desk->session.runs;
    desk->state = NEW(ModeState, 1);
    desk->state->origin = runs->step;
    runs_seek(runs, MAX(runs->step, 1) - 1);
    aim_enter(desk);
    desk->viewpoint.aim = runs_lane(runs)->history->records[runs->step].bin;
}

static void cancel(Desk *desk)
{
    runs_seek(&desk->session.runs, desk->state->origin);
    desk->detour = DETOUR_NONE;
}

static void drop(Desk *desk, BinId bin)
{
    if (!aim_is_legal(desk, bin))
        return;
    ItemId item = (ItemId)desk->session.runs.step;
    Error error;
    /* Undo is to return to where the user was. */
    cancel(desk);
    if (desk_check(desk, edit_move(&desk->session, item, bin, &error), &error))
        playback_fly(desk, FROM_ABOVE);
}

static void describe(const Desk *desk, Scene *scene)
{
    aim_describe(desk, scene);
    narrate_captions(scene);
    aim_ask(scene, "What if? Choose another bin for ", ".");
    narrate_overlay(scene);
}

static const Action keys[] = {
    {{K_ESCAPE, 'x'}, cancel, "back to watching", .hint = {3, "leave", NULL}, .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Mode move_mode = {
    .keymaps = {aim_keys, hint_keys, keys, view_keys, panel_keys, help_keys},
    .is_due = is_due,
    .enter = enter,
    .describe = describe,
    .click = aim_click,
    .drop = drop,
};
