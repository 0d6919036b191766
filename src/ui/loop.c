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
    Desk *desk;
    Terminal *terminal;
    double wait_shown_at;
} App;

/* During a long wait, shows a bar, and lets Esc call the work off. */
static bool show_wait(void *context, const char *task, size_t done, size_t total)
{
    App *app = context;
    if (clock_now() < app->wait_shown_at)
        return true;
    app->wait_shown_at = clock_now() + 0.05;
    Event event = terminal_wait(app->terminal, 0, -1);
    terminal_prepare(app->terminal, &app->desk->canvas);
    draw_wait(&app->desk->canvas, task, done, total);
    terminal_show(app->terminal, &app->desk->canvas);
    return event.kind != EVENT_END && !(event.kind == EVENT_KEY && event.key == K_ESCAPE);
}

static void look_at_clock(App *app)
{
    app->desk->now = clock_now();
    app->wait_shown_at = app->desk->now + PATIENT_SECONDS;
}

/* Returns the seconds until the next frame; negative for none. */
static double show_frame(App *app)
{
    Desk *desk = app->desk;
    look_at_clock(app);
    double rest = front_tick(desk);
    terminal_prepare(app->terminal, &desk->canvas);
    front_draw(desk);
    size_t changed = terminal_show(app->terminal, &desk->canvas);
    if (desk->host)
        desk->host->guard(desk_has_unsaved(desk));
    /* When items pass too fast to fly, a frame that was costly earns a longer rest. */
    if (playback_is_fast(&desk->playback)) {
        double earned =
            MAX((double)changed / CELLS_A_SECOND, (clock_now() - desk->now) / BUSY_SHARE);
        rest = MAX(rest, MIN(earned, LONGEST_FRAME_SECONDS));
    }
    for (size_t i = 0; i < desk->session.runs.count; i++)
        lane_warm_up(&desk->session.runs.lanes[i]);
    return rest < 0 ? rest : MAX(desk->now + rest - clock_now(), 0);
}

/* Items that arrive end the wait too, and so does a file that is saved. A file cannot be waited on,
 * so it is looked at now and then, without a frame being drawn. */
static Event await_event(App *app, double rest)
{
    Session *session = &app->desk->session;
    bool is_following = session->arrivals && !arrivals_has_ended(session->arrivals),
         is_watching = front_watches_files(app->desk);
    int descriptor = is_following ? arrivals_descriptor(session->arrivals) : -1;
    for (double end = clock_now() + rest;;) {
        bool has_news = (is_following && arrivals_read(session->arrivals)) ||
                        (is_watching && reload_is_due(session));
        double left = has_news ? 0 : rest < 0 ? -1 : MAX(end - clock_now(), 0);
        bool is_poll = (is_watching || (is_following && descriptor < 0)) &&
                       (left < 0 || left > TAIL_POLL_SECONDS);
        Event event = terminal_wait(app->terminal, is_poll ? TAIL_POLL_SECONDS : left, descriptor);
        if (event.kind != EVENT_NONE || left == 0 || !(is_poll || is_following))
            return event;
    }
}

/* Keys that have piled up are all handled before the next frame, so none waits for drawing. */
static void handle_events(App *app, double rest)
{
    Event event = await_event(app, rest);
    double deadline = clock_now() + 0.1;
    while (event.kind != EVENT_NONE) {
        look_at_clock(app);
        front_handle(app->desk, event);
        if (app->desk->quitting || event.kind != EVENT_KEY || clock_now() > deadline)
            return;
        event = terminal_wait(app->terminal, 0, -1);
    }
}

bool app_run(Desk *desk, bool no_color, Error *error)
{
    App app = {.desk = desk, .terminal = terminal_open(&desk->canvas, no_color, error)};
    desk->host = terminal_host();
    desk->session.runs.progress = &(Progress){show_wait, &app};
    while (app.terminal && !desk->quitting)
        handle_events(&app, show_frame(&app));
    if (app.terminal)
        terminal_close(app.terminal);
    front_close(desk);
    return app.terminal != NULL;
}
