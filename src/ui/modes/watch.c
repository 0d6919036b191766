/* In watch mode the user moves through a run and reads why each item went where it did. It is the
 * current mode whenever no other mode applies. The input may be followed, which means that its
 * items are still arriving from a pipe or a growing file. */
#include "chromabin/players/match.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/terminal/typeset.h"
#include "ui/views/narration.h"

#include <string.h>

/* An instance's `reading` says what the reader assumed, such as which columns it took. */
static void narrate_opening(Messages *messages, const Instance *instance)
{
    if (*instance->title)
        text_add(messages_add(messages, ROLE_STRONG, MAY_BE_OMITTED), "%s", instance->title);
    if (instance->reading.length > 0)
        text_add(messages_add(messages, ROLE_PLAIN, MUST_SHOW), "Input: %s.",
                 text_string(&instance->reading));
    markup_add(messages_add(messages, ROLE_PLAIN, MAY_BE_OMITTED),
               instance->count > 0 ? "⟦→⟧ packs the first item, and ⟦Space⟧ plays them all."
                                   : "There are no items, so 0 bins. ⟦n⟧ types some.");
}

static void narrate_following(Messages *messages, const Session *session)
{
    const Arrivals *arrivals = session->arrivals;
    const char *problem = arrivals_last_problem(arrivals);
    /* A problem's advice follows a semicolon. For a bad line it can wait for the report at the end,
     * but for a fatal problem it is needed now. */
    size_t length = arrivals_has_ended(arrivals) ? strlen(problem) : strcspn(problem, ";");
    if (arrivals_problems(arrivals) > 0)
        text_add(messages_add(messages, ROLE_WARNING, MUST_SHOW), "%zu left out; the last: %.*s.",
                 arrivals_problems(arrivals), (int)length, problem);
    if (arrivals_has_ended(arrivals))
        text_add(messages_add(messages, ROLE_FAINT, MAY_BE_OMITTED), "The input has ended.");
    else if (session->instance->count == 0)
        text_add(messages_add(messages, ROLE_PLAIN, MUST_SHOW), "Waiting for the first item.");
}

static void narrate_warning(Messages *messages, const Run *run)
{
    Text warning = {0};
    player_write_warning(&warning, &run->player, run->history->has_stray_lines);
    if (warning.length > 0)
        text_add(messages_add(messages, ROLE_WARNING, MUST_SHOW), "%s %s.",
                 player_title(&run->player), warning.chars);
    text_free(&warning);
}

/* Returns whether the user has paused before the newest item of a followed input. */
static bool is_behind(const App *app)
{
    const Session *session = &app->session;
    return session->arrivals && !arrivals_has_ended(session->arrivals) && !app->playback.playing &&
           session->runs.step < session->instance->count;
}

static void rejoin(App *app)
{
    playback_jump(app, SIZE_MAX);
}

static void describe(const App *app, Scene *scene)
{
    const Session *session = &app->session;
    scene->is_watching = true;
    if (inspector_describe(app, scene))
        return;
    bool has_notice = app->notice.length > 0;
    bool has_captions = narrate_captions(scene);

    narrate_overlay(scene);
    narrate_warning(&scene->messages, session_run(session));
    if (session->arrivals)
        narrate_following(&scene->messages, session);
    bool awaits_first_item = session->arrivals && session->instance->count == 0;
    bool needs_opening = !has_captions || session->instance->reading.length > 0;
    if (session->runs.step == 0 && !awaits_first_item && needs_opening)
        narrate_opening(&scene->messages, session->instance);
    Priority priority = has_captions || has_notice ? MAY_BE_OMITTED : MAY_BE_CUT;
    bool is_violated = narrate_violation(scene, priority);
    bool has_overlay = session->presentation.overlay != OVERLAY_NONE;
    narrate_reasons(scene, is_violated || has_overlay ? MAY_BE_OMITTED : priority);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action keys[] = {
    {{'G'}, rejoin, NULL, .hint = {1, "rejoin", NULL}, .is_relevant = is_behind},
    {.run = NULL},
};

const Mode watch_mode = {
    .keymaps = {step_keys, keys, playback_keys, violation_keys, inspect_keys, expression_keys,
                algorithm_keys, run_keys, new_item_keys, view_keys, panel_keys, what_if_keys,
                undo_keys, file_keys, start_keys, help_keys},
    .describe = describe,
    .paste = paste_new_items,
    .click = step_click,
    .may_play = true,
};
