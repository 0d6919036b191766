#include "ui/modes/stepping.h"

#include "chromabin/base/memory.h"
#include "ui/modes/files.h"
#include "ui/modes/inspector.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"

#include <stdlib.h>

static void next(Desk *desk)
{
    playback_jump(desk, desk->session.runs.step + 1);
}

static void back(Desk *desk)
{
    playback_jump(desk, MAX(desk->session.runs.step, 1) - 1);
}

static void first(Desk *desk)
{
    playback_jump(desk, 0);
}

static void last(Desk *desk)
{
    playback_jump(desk, SIZE_MAX);
}

/* A tenth of the run at a time. */
static void leap(Desk *desk)
{
    size_t step = desk->session.runs.step, stride = MAX(desk->session.instance->count / 10, 1);
    playback_jump(desk, desk->key == K_PAGE_DOWN ? step + stride : step - MIN(step, stride));
}

static bool go_to_typed(Desk *desk, const Dialog *prompt, Error *error)
{
    const char *typed = prompt_text(prompt);
    char *end;
    unsigned long long step = strtoull(typed, &end, 10);
    if (end == typed || *end || step > desk->session.instance->count)
        return FAIL(error, "type a number from 0 to %zu", desk->session.instance->count);
    playback_jump(desk, (size_t)step);
    return true;
}

static void go_to(Desk *desk)
{
    text_add(&prompt_open(desk, "Go to item", go_to_typed)->box.body,
             "A number from 0 to %zu:", desk->session.instance->count);
}

static bool is_comparing(const Desk *desk)
{
    return desk->session.runs.count > 1;
}

static void find_difference(Desk *desk)
{
    size_t step = runs_first_difference(&desk->session.runs);
    if (step > 0)
        playback_jump(desk, step);
    else
        desk_notice(desk, ROLE_PLAIN,
                    is_comparing(desk)
                        ? "They never differ: each item goes to the same bin."
                        : "There is one algorithm on show. ⟦c⟧ adds another to compare it with.");
}

static void cycle_lane(Desk *desk)
{
    Runs *runs = &desk->session.runs;
    runs_activate(runs, (runs->active + 1) % runs->count);
}

static void show_start(Desk *desk)
{
    desk->detour = DETOUR_START;
}

void leave_for_start(Desk *desk)
{
    leave_work(desk, show_start);
}

void stepping_click(Desk *desk, Target target)
{
    if (target.kind == TARGET_STEP)
        playback_jump(desk, target.value);
    else
        inspector_click(desk, target);
}

const Action step_keys[] = {
    {{K_RIGHT, 'l'}, next, "next item", .hint = {1, "step", "←→"}},
    {{K_LEFT, 'h'}, back, .help = "back one item"},
    {{K_ENTER, 'L'}, .run = next},
    {{K_HOME, 'g'}, first, .help = "first step"},
    {{K_END, 'G'}, last, .help = "last step"},
    {{K_PAGE_DOWN, K_PAGE_UP}, leap, .help = "a tenth on, or back"},
    {{'t', ':'}, go_to, .help = "go to an item"},
    {.run = NULL},
};

const Action lane_keys[] = {
    {{'d'}, find_difference, "where they first differ", {3, "difference", NULL}, is_comparing},
    {{K_TAB, 'T'}, cycle_lane, "make the next side active", {8, "side", NULL}, is_comparing},
    {{'b'}, leave_for_start, .help = "back to the start screen"},
    {.run = NULL},
};
