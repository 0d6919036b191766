#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"

#include <stdlib.h>

bool cross_to_neighbor(Desk *desk, bool is_next)
{
    bool has_one = desk_has_neighbor(desk, is_next) && !desk->session.quiz.is_on;
    Handler *cross = is_next ? desk_open_next : desk_open_previous;
    /* The playlist keeps the answers. */
    if (has_one && session_is_saved(&desk->session))
        cross(desk);
    else if (has_one)
        leave_work(desk, cross);
    return has_one;
}

static void next(Desk *desk)
{
    if (desk->session.runs.step < desk->session.instance->count || !cross_to_neighbor(desk, true))
        playback_jump(desk, desk->session.runs.step + 1);
}

static void back(Desk *desk)
{
    if (desk->session.runs.step > 0 || !cross_to_neighbor(desk, false))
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
    playback_jump(desk, desk->key == ']' ? step + stride : step - MIN(step, stride));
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

void step_click(Desk *desk, Target target)
{
    if (target.kind == TARGET_STEP)
        playback_jump(desk, target.value);
    else
        inspector_click(desk, target);
}

const Action step_keys[] = {
    {{K_RIGHT, 'l'}, next, "one item on, or back", .hint = {1, "step", "←→"}},
    {{K_LEFT, 'h', K_PAGE_UP}, .run = back},
    {{K_ENTER, 'L', K_PAGE_DOWN}, .run = next},
    {{K_HOME, 'g'}, first, "first step, last step", .hint.keys = "Home End"},
    {{K_END, 'G'}, .run = last},
    {{']', '['}, leap, "a tenth back, or on", .hint.keys = "[ ]"},
    {{'t', ':'}, go_to, .help = "go to an item"},
    {.run = NULL},
};

const Action lane_keys[] = {
    {{'d'},
     find_difference,
     "where they first differ",
     {3, "difference", NULL},
     is_comparing,
     TOPIC_FIND},
    {{K_TAB, 'T'},
     cycle_lane,
     "make the next side active",
     {8, "side", NULL},
     is_comparing,
     TOPIC_FIND},
    {.run = NULL},
};

const Action start_keys[] = {
    {{'b'}, leave_for_start, "start screen, and back", .topic = TOPIC_FILES},
    {.run = NULL},
};
