/* In lesson mode the user reads the pages of a lesson. The keys of watch mode work here too. A page
 * with an open question, a task or a demonstration has a mode of its own. A clicker is a
 * presenter's remote control. */
#include "chromabin/session/lesson.h"
#include "chromabin/base/memory.h"
#include "chromabin/lesson/question.h"
#include "chromabin/session/save.h"
#include "ui/modes/lesson_page.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/terminal/typeset.h"
#include "ui/views/narration.h"

#include <stdlib.h>

struct ModeState {
    bool is_marked_finished; /* The lesson has been recorded as finished. */
};

static bool applies(const App *app)
{
    return app->session.course.is_lesson;
}

static void enter(App *app)
{
    app->state = NEW(ModeState, 1);
}

static bool is_finished(const App *app)
{
    Page open;
    return lesson_is_at_end(&app->session) && !lesson_open_question(&app->session, &open);
}

static void update(App *app)
{
    const char *path = app->session.instance->path;
    /* A lesson counts only if it is bundled and the user had no answer shown. */
    bool counts_as_finished =
        is_finished(app) && app->session.course.shown.count == 0 && bundled_named(path);
    if (counts_as_finished && !app->state->is_marked_finished)
        finished_add(path);
    app->state->is_marked_finished = counts_as_finished;
}

static void go_on(App *app)
{
    Page open;
    Error error;
    if (!lesson_is_at_end(&app->session))
        turn_forward(app);
    else if (lesson_open_question(&app->session, &open))
        app_check(app, lesson_turn_to(&app->session, open.step, open.index, &error), &error);
    else if (!open_adjacent_input(app, true))
        show_start_screen(app);
}

/* Unlike go_on(), this stays on the very last page, as a clicker does on the last slide. */
static void next_page(App *app)
{
    if (lesson_is_at_end(&app->session))
        open_adjacent_input(app, true);
    else
        turn_forward(app);
}

/* Turns the page if this step has more pages, because playback would skip them. */
static void play_or_turn(App *app)
{
    Page page = lesson_page(&app->session);
    bool is_last_of_step = page.index + 1 == page_count(page.instance, page.step);
    if (app->playback.playing || is_last_of_step)
        playback_toggle(app);
    else
        turn_forward(app);
}

static void close_or_leave(App *app)
{
    if (inspector_is_open(app))
        inspector_close(app);
    else
        show_start_screen(app);
}

static void narrate_end(Messages *messages, const App *app)
{
    const Session *session = &app->session;
    bool goes_on = app_has_adjacent_input(app, true);
    /* A user who has answered nothing gets no score. Between the parts of a lecture there is no
     * message at all. */
    if (session->answers.count == 0 && (app->uses_clicker || is_finished(app))) {
        if (!goes_on || app->sequence.is_course)
            markup_add(messages_add(messages, ROLE_GOOD, MUST_SHOW),
                       app->uses_clicker ? "%s" : "%s ⟦Space⟧ %s.",
                       goes_on ? "Finished." : "The end.", goes_on ? "goes on" : "leaves");
        return;
    }
    if (!is_finished(app)) {
        markup_add(messages_add(messages, ROLE_WARNING, MUST_SHOW),
                   "A question is still open. ⟦Space⟧ goes back to it.");
        return;
    }
    markup_add(
        messages_add(messages, ROLE_GOOD, MUST_SHOW),
        "Finished: %zu of %zu at the first try. ⟦w⟧ saves your answers to hand in; ⟦Space⟧ %s.",
        session->course.right_at_once, question_count(session->instance),
        goes_on ? "goes on" : "ends it");
}

static void describe(const App *app, Scene *scene)
{
    Page page = lesson_page(&app->session);
    /* The solution is the right answer that was given to the page's question, or NULL. */
    const char *solution = lesson_solution(&app->session);
    scene->is_watching = true;
    if (inspector_describe(app, scene))
        return;
    describe_page(app, scene);
    if (solution && page.question->kind == CUE_CHOOSE)
        narrate_choices(scene, &page, strtoul(solution, NULL, 10), true);
    if (solution)
        describe_verdict(app, scene, solution);
    if (lesson_is_at_end(&app->session))
        narrate_end(&scene->messages, app);
    if (scene_is_words_alone(scene))
        return;
    narrate_overlay(scene);
    narrate_violation(scene, MAY_BE_OMITTED);
    narrate_reasons(scene, MAY_BE_OMITTED);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action keys[] = {
    {{' ', K_RIGHT, K_ENTER}, go_on, "go on", .hint = {1, "go on", NULL}},
    {{'l', 'L'}, .run = go_on},
    {{K_PAGE_DOWN, 'x'}, .run = next_page},
    {{K_F5}, .run = play_or_turn},
    {{'>', '<', ','}, step_one_item, "one item back, or on", .hint.keys = "< >"},
    {{K_ESCAPE}, close_or_leave, "start screen, and back", .topic = TOPIC_FILES},
    {.run = NULL},
};

const Mode lesson_mode = {
    .keymaps = {keys, page_keys, help_keys},
    .unhinted = {step_keys, playback_keys, violation_keys, inspect_keys, expression_keys,
                 algorithm_keys, run_keys, view_keys, panel_keys, what_if_keys, new_item_keys,
                 undo_keys, file_keys},
    .applies = applies,
    .enter = enter,
    .update = update,
    .describe = describe,
    .paste = paste_new_items,
    .click = step_click,
    .may_play = true,
};
