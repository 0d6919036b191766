/* This file opens instances in the App, moves between the inputs of a sequence, and keeps the
 * notice and the record of unsaved work. A sequence is a list of inputs that the user pages
 * through, such as the lessons of the course. The notice is the message about the last action. A
 * cue is a direction in an input file, such as the view to show from some step on. */
#include "ui/modes/app.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/input.h"
#include "chromabin/session/lesson.h"
#include "ui/terminal/typeset.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* An instance opens at a speed that plays all its items within this time. */
enum { WHOLE_RUN_SECONDS = 40 };

void app_notice(App *app, Role role, const char *format, ...)
{
    text_clear(&app->notice);
    app->notice_role = role;
    va_list arguments;
    va_start(arguments, format);
    markup_add_list(&app->notice, format, arguments);
    va_end(arguments);
}

bool app_check(App *app, bool ok, const Error *error)
{
    if (!ok)
        app_notice(app, ROLE_WARNING, "Not done: %s%s", error->message,
                   strchr(error->message, '\n') ? "" : ".");
    return ok;
}

Picture app_picture(App *app)
{
    return scene_of(&app->session, &app->view_state, app->now).picture;
}

static bool has_unsaved_answers(const Session *session)
{
    return session->answers.count != session->saved_answers;
}

bool app_has_unsaved(const App *app)
{
    return !session_is_saved(&app->session) || has_unsaved_answers(&app->session) ||
           app->sequence.unsaved != 0;
}

void app_mark_unsaved(App *app, bool is_unsaved)
{
    InputSequence *sequence = &app->sequence;
    if (sequence->at >= CHAR_BIT * sizeof sequence->unsaved)
        return;
    uint64_t bit = UINT64_C(1) << sequence->at;
    if (is_unsaved)
        sequence->unsaved |= bit;
    else
        sequence->unsaved &= ~bit;
}

/* Returns the least speed s ≥ 0 at which the items take at most `seconds`, at 2^s items a
 * second. */
int speed_within(size_t items, size_t seconds)
{
    int speed = 0;
    while (seconds << speed < items)
        speed++;
    return speed;
}

/* A file that asks for inspection at step 0 opens at its first violation. Otherwise it opens at the
 * step at which it asks. */
void app_inspect_if_asked(App *app)
{
    Runs *runs = &app->session.runs;
    const Cue *view = instance_cue_in_force(runs->instance, 0, CUE_VIEW);
    const Cue *last = instance_cue_in_force(runs->instance, runs->instance->count, CUE_VIEW);
    size_t run = 0;
    /* The next violation begins at this step, which is 0 if there is none. */
    size_t onset = runs_nearest_onset(runs, true, &run);
    if (view && strcmp(view->text, VIEW_INSPECT) == 0 && onset > 0) {
        runs_activate(runs, run);
        runs_seek(runs, onset);
        app->view_state.inspecting = run_violations(runs_active(runs)) != 0;
    } else if (last && strcmp(last->text, VIEW_INSPECT) == 0) {
        runs_seek(runs, last->step);
    }
}

static bool show_launch(App *app, const LaunchOptions *launch, Error *error)
{
    if (!launch_session(&app->session, launch, error))
        return false;
    const Instance *instance = app->session.instance;
    app->mode_request = REQUEST_NONE;
    app->has_user_session = true;
    app->task_undone_page = 0;
    app->view_state = view_state_new();
    app->playback = (Playback){.speed = MAX(speed_within(instance->count, WHOLE_RUN_SECONDS), 1)};
    if (launch->step == 0 && launch->activity == ACTIVITY_WATCH)
        app_inspect_if_asked(app);
    text_clear(&app->notice);
    if (instance->reading.length > 0 && (launch->step > 0 || launch->activity != ACTIVITY_WATCH))
        app_notice(app, ROLE_FAINT, "Input: %s.", text_string(&instance->reading));
    return true;
}

/* Adds the first lessons of a table, at most `most`, provided that `lesson` is among them. */
static void add_lessons(InputSequence *sequence, const BundledFile *lesson,
                        const BundledFile *table, size_t most)
{
    size_t count = 0;
    bool has_lesson = false;
    for (; count < most && table[count].is_lesson; count++)
        has_lesson |= &table[count] == lesson;
    for (size_t i = 0; has_lesson && i < count; i++) {
        Error error;
        if (&table[i] == lesson)
            sequence->at = i;
        sequence->is_course = table != bundled_lecture;
        instance_list_add(&sequence->list, bundled_read(&table[i], &error));
    }
}

bool app_launch(App *app, const LaunchOptions *launch, Error *error)
{
    InstanceList rest = launch->rest;
    if (!show_launch(app, launch, error)) {
        instance_list_free(&rest);
        return false;
    }
    InputSequence *sequence = &app->sequence;
    const Instance *instance = lesson_page(&app->session).instance;
    const BundledFile *bundled = bundled_named(instance->path);
    instance_list_free(&sequence->list);
    *sequence = (InputSequence){.launch = *launch};
    if (rest.count > 0) {
        instance_list_add(&sequence->list, instance_copy(instance));
        for (size_t i = 0; i < rest.count; i++)
            instance_list_add(&sequence->list, rest.instances[i]);
    } else if (bundled && bundled->is_lesson) {
        sequence->launch = (LaunchOptions){0};
        add_lessons(sequence, bundled, bundled_files, COURSE_LESSONS);
        add_lessons(sequence, bundled, bundled_files + COURSE_LESSONS, SIZE_MAX);
        add_lessons(sequence, bundled, bundled_lecture, SIZE_MAX);
    }
    free(rest.instances);
    return true;
}

bool app_has_adjacent_input(const App *app, bool is_next)
{
    return is_next ? app->sequence.at + 1 < app->sequence.list.count : app->sequence.at > 0;
}

/* Opens another input of the sequence. The input that the user leaves keeps its answers, and the
 * user's invariant carries over. */
static bool open_input(App *app, size_t index, size_t step, Error *error)
{
    InputSequence *sequence = &app->sequence;
    Session *session = &app->session;
    bool is_unedited = session->revision == 0;
    if (is_unedited) {
        Instance **left = &sequence->list.instances[sequence->at];
        instance_free(*left);
        *left = instance_copy(lesson_page(session).instance);
        answers_put_in(&session->answers, *left);
        if (has_unsaved_answers(session))
            app_mark_unsaved(app, true);
    }
    LaunchOptions launch = sequence->launch;
    launch.step = step;
    launch.instance = instance_copy(sequence->list.instances[index]);
    if (!launch.keeps_lineup && !lineup_to_watch(&launch.lineup, launch.instance, error)) {
        instance_free(launch.instance);
        return false;
    }
    launch.invariant = session->runs.invariant;
    session->runs.invariant = NULL;
    bool ok = show_launch(app, &launch, error);
    if (ok)
        sequence->at = index;
    return ok;
}

void app_open_next(App *app)
{
    Error error;
    app_check(app, open_input(app, app->sequence.at + 1, 0, &error), &error);
}

/* SIZE_MAX stands for the last step, and for the last page of that step. */
void app_open_previous(App *app)
{
    Error error;
    bool ok = open_input(app, app->sequence.at - 1, SIZE_MAX, &error);
    if (ok)
        ok = lesson_turn_to(&app->session, SIZE_MAX, SIZE_MAX, &error);
    app_check(app, ok, &error);
}

bool app_launch_bundled(App *app, const BundledFile *bundled, Error *error)
{
    LaunchOptions launch;
    return launch_of_instance(&launch, bundled_read(bundled, error), error) &&
           app_launch(app, &launch, error);
}
