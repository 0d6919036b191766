/* These keys step and jump through a run, and switch between runs that are shown side by side. A
 * step past either end of the run opens the adjacent input, if there is one. Step k is the state
 * after k items, and a jump to SIZE_MAX goes to the last step. */
#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"

#include <stdlib.h>

bool open_adjacent_input(App *app, bool is_next)
{
    if (!app_has_adjacent_input(app, is_next) || app->session.quiz.is_on)
        return false;
    Handler *open = is_next ? app_open_next : app_open_previous;
    /* The sequence of inputs keeps the answers to the bundled lessons, so they need no warning. */
    if (session_is_saved(&app->session))
        open(app);
    else
        confirm_leaving(app, open);
    return true;
}

static void next(App *app)
{
    bool is_at_end = app->session.runs.step >= app->session.instance->count;
    if (is_at_end && open_adjacent_input(app, true))
        return;
    playback_jump(app, app->session.runs.step + 1);
}

static void back(App *app)
{
    if (app->session.runs.step == 0 && open_adjacent_input(app, false))
        return;
    playback_jump(app, MAX(app->session.runs.step, 1) - 1);
}

static void first(App *app)
{
    playback_jump(app, 0);
}

static void last(App *app)
{
    playback_jump(app, SIZE_MAX);
}

static void jump_a_tenth(App *app)
{
    size_t step = app->session.runs.step, stride = MAX(app->session.instance->count / 10, 1);
    playback_jump(app, app->key == ']' ? step + stride : step - MIN(step, stride));
}

static bool go_to_typed(App *app, const Dialog *prompt, Error *error)
{
    const char *typed = prompt_text(prompt);
    char *end;
    unsigned long long step = strtoull(typed, &end, 10);
    if (end == typed || *end || step > app->session.instance->count)
        return FAIL(error, "type a number from 0 to %zu", app->session.instance->count);
    playback_jump(app, (size_t)step);
    return true;
}

static void go_to(App *app)
{
    text_add(&prompt_open(app, "Go to item", go_to_typed)->box.body,
             "A number from 0 to %zu:", app->session.instance->count);
}

static bool is_comparing(const App *app)
{
    return app->session.runs.count > 1;
}

static void find_difference(App *app)
{
    size_t step = runs_first_difference(&app->session.runs);
    if (step > 0)
        playback_jump(app, step);
    else
        app_notice(app, ROLE_PLAIN,
                   is_comparing(app)
                       ? "They never differ: each item goes to the same bin."
                       : "There is one algorithm on show. ⟦c⟧ adds another to compare it with.");
}

static void cycle_run(App *app)
{
    Runs *runs = &app->session.runs;
    runs_activate(runs, (runs->active + 1) % runs->count);
}

void step_click(App *app, Target target)
{
    if (target.kind == TARGET_STEP)
        playback_jump(app, target.value);
    else
        inspector_click(app, target);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action step_keys[] = {
    {{K_RIGHT, 'l'}, next, "one item on, or back", .hint = {1, "step", "←→"}},
    {{K_LEFT, 'h', K_PAGE_UP}, .run = back},
    {{K_ENTER, 'L', K_PAGE_DOWN}, .run = next},
    {{K_HOME, 'g'}, first, "first step, last step", .hint.keys = "Home End"},
    {{K_END, 'G'}, .run = last},
    {{']', '['}, jump_a_tenth, "a tenth back, or on", .hint.keys = "[ ]"},
    {{'t', ':'}, go_to, .help = "go to an item"},
    {.run = NULL},
};

const Action run_keys[] = {
    {{'d'},
     find_difference,
     "where they first differ",
     .hint = {3, "difference", NULL},
     .is_relevant = is_comparing,
     .topic = TOPIC_FIND},
    {{K_TAB, 'T'},
     cycle_run,
     "make the next side active",
     .hint = {8, "side", NULL},
     .is_relevant = is_comparing,
     .topic = TOPIC_FIND},
    {.run = NULL},
};

const Action start_keys[] = {
    {{'b'}, show_start_screen, "start screen, and back", .topic = TOPIC_FILES},
    {.run = NULL},
};
