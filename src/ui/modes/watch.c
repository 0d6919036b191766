/* Moving through a run. It is the mode when no other is due. */
#include "chromabin/base/memory.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/files.h"
#include "ui/modes/help.h"
#include "ui/modes/inspector.h"
#include "ui/modes/looking.h"
#include "ui/modes/panels.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"
#include "ui/modes/rivals.h"
#include "ui/modes/undo.h"
#include "ui/modes/what_if.h"
#include "ui/views/narration.h"

#include <stdlib.h>

static void next(Desk *desk)
{
    playback_jump(desk, desk->session.runs.step + 1);
    lesson_ask(&desk->session);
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

static void leave_for_start(Desk *desk)
{
    leave_work(desk, show_start);
}

static bool is_finished(const Desk *desk)
{
    return lesson_is_finished(&desk->session);
}

/* NULL unless a bundled lesson is on show, and another follows it. */
static const Bundled *following_lesson(const Desk *desk)
{
    const Bundled *bundled = bundled_named(desk->session.instance->path);
    return bundled && bundled[1].is_lesson ? &bundled[1] : NULL;
}

static void open_following(Desk *desk)
{
    Error error;
    desk_check(desk, desk_launch_bundled(desk, following_lesson(desk), &error), &error);
}

static void go_on(Desk *desk)
{
    if (is_finished(desk))
        leave_work(desk, following_lesson(desk) ? open_following : show_start);
    else
        next(desk);
}

static void click(Desk *desk, Target target)
{
    if (target.kind == TARGET_STEP)
        playback_jump(desk, target.value);
    else
        inspector_click(desk, target);
}

static void narrate_opening(Story *story, const Instance *instance)
{
    if (*instance->title)
        text_add(story_add(story, ROLE_STRONG, MAY_BE_LEFT), "%s", instance->title);
    if (instance->reading.length > 0)
        text_add(story_add(story, ROLE_PLAIN, MUST_SHOW), "Input: %s.",
                 text_string(&instance->reading));
    text_add(story_add(story, ROLE_PLAIN, MAY_BE_LEFT),
             instance->count > 0 ? "⟦→⟧ packs the first item, and ⟦Space⟧ plays them all."
                                 : "There are no items, so 0 bins. ⟦n⟧ types some.");
}

static void narrate_lesson_end(Story *story, const Desk *desk)
{
    const Quiz *quiz = &desk->session.quiz;
    Text *text = story_add(story, ROLE_GOOD, MUST_SHOW);
    text_add(text, "Lesson finished");
    if (quiz->asked > 0)
        text_add(text, ", %zu of %zu right", quiz->right, quiz->asked);
    text_add(text, ". ⟦Enter⟧ %s.",
             following_lesson(desk) ? "starts the next" : "returns to the start screen");
}

static void describe(const Desk *desk, Scene *scene)
{
    const Session *session = &desk->session;
    scene->is_watching = true;
    if (inspector_describe(desk, scene))
        return;
    bool has_notice = desk->notice.length > 0, is_narrated = narrate_captions(scene);
    if (is_finished(desk))
        narrate_lesson_end(&scene->story, desk);
    narrate_overlay(scene);
    if (session->runs.step == 0 && (!is_narrated || session->instance->reading.length > 0))
        narrate_opening(&scene->story, session->instance);
    Urgency urgency = is_narrated || has_notice ? MAY_BE_LEFT : MUST_SHOW;
    /* The answer to a question has given the reason already. */
    if (!has_notice || session->runs.step != session->quiz.answered_up_to)
        narrate_reasons(scene, session->staging.overlay != OVERLAY_NONE ? MAY_BE_LEFT : urgency);
    narrate_violation(scene, urgency);
}

static const Action step_keys[] = {
    {{K_RIGHT, 'l'}, next, "next item", .hint = {1, "step", "←→"}},
    {{K_LEFT, 'h'}, back, .help = "back one item"},
    {{K_ENTER, 'L'}, go_on, "go on; next lesson", {1, "continue", NULL}, is_finished},
    {{K_HOME, 'g'}, first, .help = "first step"},
    {{K_END, 'G'}, last, .help = "last step"},
    {{K_PAGE_DOWN, K_PAGE_UP}, leap, .help = "a tenth on, or back"},
    {{'t', ':'}, go_to, .help = "go to an item"},
    {.run = NULL},
};

static const Action other_keys[] = {
    {{'d'}, find_difference, "where they first differ", {3, "difference", NULL}, is_comparing},
    {{K_TAB, 'T'}, cycle_lane, "make the next side active", {8, "side", NULL}, is_comparing},
    {{'b'}, leave_for_start, .help = "back to the start screen"},
    {.run = NULL},
};

const Mode watch_mode = {
    .keymaps = {step_keys, playback_keys, violation_keys, inspect_keys, rival_keys, other_keys,
                looking_keys, panel_keys, what_if_keys, undo_keys, file_keys, help_keys},
    .describe = describe,
    .paste = what_if_paste,
    .click = click,
};
