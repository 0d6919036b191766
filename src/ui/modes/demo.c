/* A lesson's page that plays another instance under its words. */
#include "chromabin/base/memory.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/lesson_page.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"

struct ModeState {
    size_t started; /* the end of the page whose run has been set playing */
};

static bool is_due(const Desk *desk)
{
    Page page = lesson_page(&desk->session);
    return desk->session.parked.instance && page_own_cue(&page, CUE_WATCH);
}

static void enter(Desk *desk)
{
    desk->state = NEW(ModeState, 1);
    desk->viewpoint.inspecting = false;
}

static void replay(Desk *desk)
{
    playback_jump(desk, 0);
    desk->playback.speed = 0;
    playback_rush(desk, desk->session.instance->count);
}

static void tend(Desk *desk)
{
    size_t end = lesson_page(&desk->session).end;
    if (desk->state->started != end)
        replay(desk);
    desk->state->started = end;
}

/* The first press ends the run, so that its result is not missed. */
static void go_on(Desk *desk)
{
    if (desk->playback.playing)
        playback_jump(desk, SIZE_MAX);
    else
        turn_forward(desk);
}

static void describe(const Desk *desk, Scene *scene)
{
    scene->is_watching = true;
    describe_page(desk, scene);
}

static const Action keys[] = {
    {{K_F5}, .run = playback_toggle},
    {{' ', K_RIGHT, K_ENTER, K_PAGE_DOWN}, go_on, "go on", .hint = {1, "go on", NULL}},
    {{'x'}, .run = turn_forward},
    {{'r'}, replay, "play the run again", .hint = {2, "again", NULL}},
    {{'>', '<', ','}, step_one_item, "one item back, or on", .hint = {4, "step", "< >"}},
    {.run = NULL},
};

const Mode demo_mode = {
    .keymaps = {keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys},
    .is_due = is_due,
    .enter = enter,
    .tend = tend,
    .describe = describe,
    .may_play = true,
};
