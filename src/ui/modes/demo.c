/* This mode shows a lesson page that plays another instance as a demonstration. Meanwhile the
 * session keeps the lesson's own instance parked, that is, set aside. */
#include "chromabin/base/memory.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/lesson_page.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"

struct ModeState {
    /* The run has been started for the page with this `end`. A page is a range of cues, which are
     * the directions in the lesson's file, so the end of the range identifies the page. */
    size_t started;
};

static bool applies(const App *app)
{
    Page page = lesson_page(&app->session);
    return app->session.parked.instance && page_own_cue(&page, CUE_WATCH);
}

static void enter(App *app)
{
    app->state = NEW(ModeState, 1);
    app->view_state.inspecting = false;
}

static void replay(App *app)
{
    playback_jump(app, 0);
    app->playback.speed = 0;
    playback_fast_forward(app, app->session.instance->count);
}

static void update(App *app)
{
    size_t end = lesson_page(&app->session).end;
    if (app->state->started != end)
        replay(app);
    app->state->started = end;
}

/* The first press jumps to the end of the run, so that the user does not miss its result. */
static void go_on(App *app)
{
    if (app->playback.playing)
        playback_jump(app, SIZE_MAX);
    else
        turn_forward(app);
}

static void describe(const App *app, Scene *scene)
{
    scene->is_watching = true;
    describe_page(app, scene);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action keys[] = {
    {{K_F5}, .run = playback_toggle},
    {{' ', K_RIGHT, K_ENTER, K_PAGE_DOWN}, go_on, "go on", .hint = {1, "go on", NULL}},
    {{'x'}, .run = turn_forward},
    {{'r'}, replay, "play the run again", .hint = {2, "again", NULL}},
    {{'>', '<', ','}, step_one_item, "one item back, or on", .hint = {4, "step", "< >"}},
    {.run = NULL},
};

const Mode demonstration_mode = {
    .keymaps = {keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys},
    .applies = applies,
    .enter = enter,
    .update = update,
    .describe = describe,
    .may_play = true,
};
