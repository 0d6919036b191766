/* The main loop draws a frame, waits for events or for the time of the next frame, and handles the
 * events. In this file a wait is given in seconds, and a negative wait has no limit. A followed
 * input is a pipe or a growing file whose items are still arriving. The host is the web page, and
 * is NULL in a terminal. */
#include "ui/loop.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/io/read/follow.h"
#include "chromabin/session/reload.h"
#include "ui/modes/playback.h"
#include "ui/terminal/terminal.h"
#include "ui/views/frame.h"

/* Fast playback may change this many cells a second, which is under 100 kB of output, and may use
 * this share of one core. */
#define CELLS_A_SECOND 8000
#define BUSY_SHARE 0.07

/* The progress bar is redrawn at this interval. */
#define PROGRESS_SECONDS 0.05
/* Keys that have piled up delay the next frame by about this much at most. */
#define EVENT_BATCH_SECONDS 0.1

enum { NO_DESCRIPTOR = -1 };

typedef struct {
    App *app;
    Terminal *terminal;
    double progress_due; /* The progress bar is not drawn before this time. */
} Loop;

/* Shows a progress bar during long work. Returns false if the user cancels the work with Esc, or if
 * the program must end. */
static bool show_progress(void *context, const char *task, size_t done, size_t total)
{
    Loop *loop = context;
    if (clock_now() < loop->progress_due)
        return true;
    loop->progress_due = clock_now() + PROGRESS_SECONDS;
    Event event = terminal_wait(loop->terminal, 0, NO_DESCRIPTOR);
    terminal_prepare(loop->terminal, &loop->app->canvas);
    draw_wait(&loop->app->canvas, task, done, total);
    terminal_show(loop->terminal, &loop->app->canvas);
    return event.kind != EVENT_END && !(event.kind == EVENT_KEY && event.key == K_ESCAPE);
}

static void update_clock(Loop *loop)
{
    loop->app->now = clock_now();
    loop->progress_due = loop->app->now + PROGRESS_DELAY_SECONDS;
}

/* Draws a frame, and returns the wait until the next frame. */
static double show_frame(Loop *loop)
{
    App *app = loop->app;
    update_clock(loop);
    double rest = dispatch_tick(app);
    terminal_prepare(loop->terminal, &app->canvas);
    app_draw(app);
    size_t changed = terminal_show(loop->terminal, &app->canvas);
    if (app->host)
        app->host->guard(app_has_unsaved(app));
    /* During fast playback, a costly frame is followed by a longer wait. */
    if (playback_is_fast(&app->playback)) {
        double earned =
            MAX((double)changed / CELLS_A_SECOND, (clock_now() - app->now) / BUSY_SHARE);
        rest = MAX(rest, MIN(earned, LONGEST_FRAME_SECONDS));
    }
    for (size_t i = 0; i < app->session.runs.count; i++)
        run_build_caches(&app->session.runs.list[i]);
    return rest < 0 ? rest : MAX(app->now + rest - clock_now(), 0);
}

/* Waits for an event for at most `rest` seconds. New items of a followed input end the wait too,
 * and so does a change to a watched file. A file cannot be waited on, so it is polled, without a
 * frame being drawn. */
static Event await_event(Loop *loop, double rest)
{
    Session *session = &loop->app->session;
    bool is_following = session->arrivals && !arrivals_has_ended(session->arrivals);
    bool is_watching = app_watches_files(loop->app);
    int descriptor = is_following ? arrivals_descriptor(session->arrivals) : NO_DESCRIPTOR;
    bool needs_polling = is_watching || (is_following && descriptor < 0);
    double end = clock_now() + rest;
    for (;;) {
        bool has_news = (is_following && arrivals_read(session->arrivals)) ||
                        (is_watching && reload_is_due(session));
        double left = -1;
        if (has_news)
            left = 0;
        else if (rest >= 0)
            left = MAX(end - clock_now(), 0);
        bool is_poll = needs_polling && (left < 0 || left > TAIL_POLL_SECONDS);
        Event event = terminal_wait(loop->terminal, is_poll ? TAIL_POLL_SECONDS : left, descriptor);
        if (event.kind != EVENT_NONE || left == 0 || !(is_poll || is_following))
            return event;
    }
}

/* Handles the keys that have piled up before the next frame is drawn, so that no key waits for
 * drawing. */
static void handle_events(Loop *loop, double rest)
{
    Event event = await_event(loop, rest);
    double deadline = clock_now() + EVENT_BATCH_SECONDS;
    while (event.kind != EVENT_NONE) {
        update_clock(loop);
        dispatch_event(loop->app, event);
        if (loop->app->quitting || event.kind != EVENT_KEY || clock_now() > deadline)
            return;
        event = terminal_wait(loop->terminal, 0, NO_DESCRIPTOR);
    }
}

bool loop_run(App *app, bool no_color, Error *error)
{
    Loop loop = {.app = app, .terminal = terminal_open(&app->canvas, no_color, error)};
    app->host = terminal_host();
    app->session.runs.progress = &(Progress){show_progress, &loop};
    while (loop.terminal && !app->quitting)
        handle_events(&loop, show_frame(&loop));
    if (loop.terminal)
        terminal_close(loop.terminal);
    app_close(app);
    return loop.terminal != NULL;
}
