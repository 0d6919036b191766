/* The main loop: draw, wait, act. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

#include <stdlib.h>

#define ORACLE_POLL_SECONDS 0.1
/* The budget of fast playback: under 100 kB a second, and a part of one core. */
#define CELLS_A_SECOND 8000
#define BUSY_SHARE 0.07

void app_notice(App *app, Role role, const char *format, ...)
{
    text_clear(&app->notice);
    app->notice_role = role;
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&app->notice, format, arguments);
    va_end(arguments);
}

bool app_check(App *app, bool ok, const Error *error)
{
    if (!ok)
        app_notice(app, ROLE_BAD, "Not done: %s.", error->message);
    return ok;
}

static void reset_presentation(App *app, const Launch *launch)
{
    app->mode = MODE_WATCH;
    app->playback = (Playback){.speed = playback_default_speed(launch->instance->count)};
    app->flight = (Flight){0};
    app->view = VIEW_AUTO;
    app->overlay = OVERLAY_NONE;
    app->zoom = ZOOM_AUTO;
    app->selected = NO_BIN;
    app->focus = NO_COLOR;
    app->inspecting = false;
    app->bundled = bundled_named(launch->instance->path);
    app->guests = launch->lineup;
    app->keeps_lineup = launch->keeps_lineup || launch->activity != ACTIVITY_WATCH;
    for (CueKind kind = 0; kind < CUE_KINDS; kind++)
        app->cue_applied[kind] =
            kind == CUE_ALGORITHM && instance_has_cue(launch->instance, 0, kind);
    app->quiz = (Quiz){0};
    app->adversary = launch->adversary;
    text_clear(&app->notice);
}

bool app_launch(App *app, const Launch *launch, Error *error)
{
    if (!session_open(&app->session, launch->instance, &launch->lineup, error))
        return false;
    reset_presentation(app, launch);
    go_to(app, launch->step);
    app->flight = (Flight){0};
    app->view = launch->view != VIEW_AUTO ? launch->view : app->view;
    app->overlay = launch->overlay != OVERLAY_NONE ? launch->overlay : app->overlay;
    if (launch->instance->reading.length > 0 &&
        (launch->step > 0 || launch->activity != ACTIVITY_WATCH))
        app_notice(app, ROLE_FAINT, "Input: %s.", text_string(&launch->instance->reading));
    if (launch->activity == ACTIVITY_QUIZ)
        quiz_begin(app);
    else if (launch->activity == ACTIVITY_SEND)
        send_begin(app);
    else if (launch->activity == ACTIVITY_PLAY ||
             session_last_step(&app->session) < launch->instance->count)
        play_resume(app);
    else
        lesson_ask(app);
    return true;
}

static void app_free(App *app)
{
    session_close(&app->session);
    dialog_close(&app->dialog);
    canvas_free(&app->canvas);
    text_free(&app->notice);
    text_free(&app->path);
    free(app->hotspots);
    free(app);
}

Ui *ui_prepare(const Launch *launch, Error *error)
{
    App *app = NEW(App, 1);

    app->no_color = launch->no_color;
    app->session = (Session){.progress = launch->progress, .opt_seconds = launch->opt_seconds};
    if (launch->activity == ACTIVITY_BROWSE) {
        start_open(app);
    } else if (!app_launch(app, launch, error)) {
        app_free(app);
        return NULL;
    }
    return app;
}

/* During a long wait, shows a bar, and lets Esc call the work off. */
static bool show_wait(void *context, const char *task, size_t done, size_t total)
{
    App *app = context;
    if (clock_now() < app->wait_shown_at)
        return true;
    app->wait_shown_at = clock_now() + 0.05;
    Event event = terminal_wait(app->terminal, 0);
    terminal_prepare(app->terminal, &app->canvas);
    draw_wait(&app->canvas, task, done, total);
    terminal_show(app->terminal, &app->canvas);
    return event.kind != EVENT_END && !(event.kind == EVENT_KEY && event.key == K_ESCAPE);
}

static void handle(App *app, Event event)
{
    app->wait_shown_at = clock_now() + PATIENT_SECONDS;
    /* Earlier keys may have changed what is where since the last frame. */
    if (event.kind == EVENT_CLICK || event.kind == EVENT_WHEEL)
        draw_screen(app);
    if (event.kind == EVENT_END)
        app->quitting = true;
    else if (event.kind == EVENT_KEY)
        actions_dispatch(app, event.key);
    else if (event.kind == EVENT_CLICK)
        mouse_click(app, event.x, event.y);
    else if (event.kind == EVENT_WHEEL)
        mouse_wheel(app, event.key, event.x, event.y);
}

/* Keys that have piled up are all handled before the next frame, so none waits for drawing. */
static void run_frame(App *app)
{
    app->wait_shown_at = clock_now() + PATIENT_SECONDS;
    session_poll(&app->session);
    double start = clock_now(), rest = playback_tick(app);
    terminal_prepare(app->terminal, &app->canvas);
    draw_screen(app);
    size_t changed = terminal_show(app->terminal, &app->canvas);
    /* When items pass too fast to fly, a frame that was costly earns a longer rest. */
    if (rest >= 0 && app->flight.duration == 0 && app->playback.speed > FASTEST_WITH_FLIGHT)
        rest =
            MAX(rest, MIN(MAX((double)changed / CELLS_A_SECOND, (clock_now() - start) / BUSY_SHARE),
                          LONGEST_FRAME_SECONDS));
    for (size_t i = 0; i < app->session.lane_count; i++)
        lane_warm_up(&app->session.lanes[i]);
    if (rest >= 0)
        rest = MAX(start + rest - clock_now(), 0);
    if (app->session.oracle && (rest < 0 || rest > ORACLE_POLL_SECONDS))
        rest = ORACLE_POLL_SECONDS;
    Event event = terminal_wait(app->terminal, rest);
    double deadline = clock_now() + 0.1;
    while (event.kind != EVENT_NONE) {
        handle(app, event);
        if (app->quitting || event.kind != EVENT_KEY || clock_now() > deadline)
            return;
        event = terminal_wait(app->terminal, 0);
    }
}

bool ui_run(Ui *ui, Error *error)
{
    Terminal *terminal = ui->terminal = terminal_open(&ui->canvas, ui->no_color, error);
    ui->waiting = (Progress){show_wait, ui};
    ui->session.progress = &ui->waiting;
    while (terminal && !ui->quitting)
        run_frame(ui);
    if (terminal)
        terminal_close(terminal);
    app_free(ui);
    return terminal != NULL;
}
