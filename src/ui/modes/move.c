/* In move mode the user takes the latest item out of its bin and drops it in another, to see how
 * the run would have gone from there. */
#include "chromabin/base/memory.h"
#include "chromabin/session/session.h"
#include "ui/modes/aim.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

#include <stdlib.h>

struct ModeState {
    size_t origin; /* The user was at this step when the mode began. */
};

static bool applies(const App *app)
{
    return app->mode_request == REQUEST_MOVE;
}

static void enter(App *app)
{
    Runs *runs = &app->session.runs;
    app->state = NEW(ModeState, 1);
    app->state->origin = runs->step;
    /* One step back, the item is the next to be packed. The aim starts at the bin that it went
     * to. */
    runs_seek(runs, MAX(runs->step, 1) - 1);
    aim_enter(app);
    app->view_state.aim = runs_active(runs)->history->records[runs->step].bin;
}

static void cancel(App *app)
{
    runs_seek(&app->session.runs, app->state->origin);
    app->mode_request = REQUEST_NONE;
}

static void drop(App *app, BinId bin)
{
    if (!aim_check_bin(app, bin))
        return;
    ItemId item = (ItemId)app->session.runs.step;
    Error error;
    /* The step is restored before the edit, so that undo returns to where the user was. */
    cancel(app);
    if (app_check(app, edit_move(&app->session, item, bin, &error), &error))
        playback_start_flight(app, FROM_ABOVE);
}

static void describe(const App *app, Scene *scene)
{
    aim_describe(app, scene);
    narrate_captions(scene);
    aim_add_prompt(scene, "What if? Choose another bin for ", ".");
    narrate_overlay(scene);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action keys[] = {
    {{K_ESCAPE, 'x'}, cancel, "back to watching", .hint = {3, "leave", NULL}, .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Mode move_mode = {
    .keymaps = {aim_keys, hint_keys, keys, view_keys, panel_keys, help_keys},
    .applies = applies,
    .enter = enter,
    .describe = describe,
    .click = aim_click,
    .drop = drop,
};
