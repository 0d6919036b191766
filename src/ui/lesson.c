/* A lesson is any instance with a pause or a question. Cues take effect as the run passes them,
 * either way; in between, the user's own choices stand. */
#include "ui/app.h"

/* Whether another cue of the kind is in force than the last time. Sets `cue` to it, or NULL. */
static bool has_changed(App *app, CueKind kind, const Cue **cue)
{
    *cue = instance_cue_in_force(app->session.instance, app->session.step, kind);
    size_t applied = app->cue_applied[kind];
    app->cue_applied[kind] = *cue ? (*cue)->step + 1 : 0;
    return app->cue_applied[kind] != applied;
}

void lesson_follow(App *app)
{
    Session *session = &app->session;
    const Cue *cue;
    Error error;
    Lineup lineup;
    if (has_changed(app, CUE_VIEW, &cue))
        view_named(cue ? cue->text : "auto", &app->view, &error);
    if (has_changed(app, CUE_OVERLAY, &cue))
        overlay_named(cue ? cue->text : "none", &app->overlay, &error);
    if (has_changed(app, CUE_ALGORITHM, &cue) && !app->keeps_lineup)
        app_check(app,
                  lineup_of_instance(&lineup, session->instance, session->step, &error) &&
                      session_set_lineup(session, &lineup, &error),
                  &error);
}

void lesson_ask(App *app)
{
    size_t step = app->session.step;
    if (app->mode != MODE_WATCH || step < app->quiz.answered_up_to ||
        step == session_last_step(&app->session) ||
        !instance_has_cue(app->session.instance, step, CUE_ASK))
        return;
    holding_begin(app, MODE_QUIZ);
    app->quiz.is_single = true;
}

bool lesson_is_finished(const App *app)
{
    const Instance *instance = app->session.instance;
    return app->mode == MODE_WATCH && app->session.step == instance->count &&
           (instance_cue_in_force(instance, instance->count, CUE_PAUSE) ||
            instance_cue_in_force(instance, instance->count, CUE_ASK));
}

const Bundled *lesson_following(const App *app)
{
    return lesson_is_finished(app) && app->bundled && app->bundled[1].is_lesson ? &app->bundled[1]
                                                                                : NULL;
}

static void open_following(App *app)
{
    start_launch(app, lesson_following(app));
}

void lesson_continue(App *app)
{
    if (lesson_following(app))
        leave_work(app, open_following);
    else if (lesson_is_finished(app))
        start_open(app);
    else
        watch_next(app);
}
