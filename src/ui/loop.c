/* The loop: draw, wait, act. */
#include "ui/loop.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/io/read/follow.h"
#include "chromabin/session/reload.h"
#include "ui/modes/playback.h"
#include "ui/terminal/terminal.h"
#include "ui/views/frame.h"

/* The budget of fast playback: under 100 kB a second, and a part of one core. */
#define CELLS_A_SECOND 8000
#define BUSY_SHARE 0.07

typedef struct {
    App *app;
    Terminal *terminal;
    double wait_shown_at;
} Loop;

/* During a long wait, shows a bar, and lets Esc call the work off. */
static bool show_wait(void *context, const char *task, size_t done, size_t total)
{
    Loop *loop = context;
    if (clock_now() < loop->wait_shown_at)
        return true;
    loop->wait_shown_at = clock_now() + 0.05;
    Event event = terminal_wait(loop->terminal, 0, -1);
    terminal_prepare(loop->terminal, &loop->app->canvas);
    draw_wait(&loop->app->canvas, task, done, total);
    terminal_show(loop->terminal, &loop->app->canvas);
    return event.kind != EVENT_END && !(event.kind == EVENT_KEY && event.key == K_ESCAPE);
}

static void look_at_clock(Loop *loop)
{
    loop->app->now = clock_now();
    loop->wait_shown_at = loop->app->now + PATIENT_SECONDS;
}

/* Returns the seconds until the next frame; negative for none. */
static double show_frame(Loop *loop)
{
    App *app = loop->app;
    look_at_clock(loop);
    double rest = dispatch_tick(app);
    terminal_prepare(loop->terminal, &app->canvas);
    app_draw(app);
    size_t changed = terminal_show(loop->terminal, &app->canvas);
    if (app->host)
        app->host->guard(app_has_unsaved(app));
    /* When items pass too fast to fly, a frame that was costly earns a longer rest. */
    if (playback_is_fast(&app->playback)) {
        double earned =
            MAX((double)changed / CELLS_A_SECOND, (clock_now() - app->now) / BUSY_SHARE);
        rest = MAX(rest, MIN(earned, LONGEST_FRAME_SECONDS));
    }
    for (size_t i = 0; i < app->session.runs.count; i++)
        run_warm_up(&app->session.runs.list[i]);
    return rest < 0 ? rest : MAX(app->now + rest - clock_now(), 0);
}

/* Items that arrive end the wait too, and so does a file that is saved. A file cannot be waited on,
 * so it is looked at now and then, without a frame being drawn. */
static Event await_event(Loop *loop, double rest)
{
    Session *session = &loop->app->session;
    bool is_following = session->arrivals && !arrivals_has_ended(session->arrivals),
         is_watching = app_watches_files(loop->app);
    int descriptor = is_following ? arrivals_descriptor(session->arrivals) : -1;
    for (double end = clock_now() + rest;;) {
        bool has_news = (is_following && arrivals_read(session->arrivals)) ||
                        (is_watching && reload_is_due(session));
        double left = has_news ? 0 : rest < 0 ? -1 : MAX(end - clock_now(), 0);
        bool is_poll = (is_watching || (is_following && descriptor < 0)) &&
                       (left < 0 || left > TAIL_POLL_SECONDS);
        Event event = terminal_wait(loop->terminal, is_poll ? TAIL_POLL_SECONDS : left, descriptor);
        if (event.kind != EVENT_NONE || left == 0 || !(is_poll || is_following))
            return event;
    }
}

/* Keys that have piled up are all handled before the next frame, so none waits for drawing. */
static void handle_events(Loop *loop, double rest)
{
    Event event = await_event(loop, rest);
    double deadline = clock_now() + 0.1;
    while (event.kind != EVENT_NONE) {
        look_at_clock(loop);
        dispatch_event(loop->app, event);
        if (loop->app->quitting || event.kind != EVENT_KEY || clock_now() > deadline)
            return;
        event = terminal_wait(loop->terminal, 0, -1);
    }
}

bool loop_run(App *app, bool no_color, Error *error)
{
    Loop loop = {.app = app, .terminal = terminal_open(&app->canvas, no_color, error)};
    app->host = terminal_host();
    app->session.runs.progress = &(Progress){show_wait, &loop};
    while (loop.terminal && !app->quitting)
        handle_events(&loop, show_frame(&loop));
    if (loop.terminal)
        terminal_close(loop.terminal);
    app_close(app);
    return loop.terminal != NULL;
}
