/* Time: the step on show, the item in flight, and playing. The state always changes at once; only
 * the picture catches up, so no key waits for an animation. */
#include "chromabin/base/memory.h"
#include "ui/app.h"

#include <string.h>

#define FRAME_SECONDS (1.0 / 75)
#define FLIGHT_SECONDS 0.5

enum { SLOWEST = -2, LETTERS_READ_A_SECOND = 25 };

double playback_rate(const App *app)
{
    return (double)(1U << (app->playback.speed - SLOWEST)) / (1U << -SLOWEST);
}

/* The least speed at which the items take no longer than that. */
static int speed_within(size_t items, size_t seconds)
{
    int speed = 0;
    while (seconds << speed < items)
        speed++;
    return speed;
}

int playback_default_speed(size_t items)
{
    return MAX(speed_within(items, 40), 1);
}

void flight_start(App *app, bool from_above)
{
    double duration = from_above ? FLIGHT_SECONDS / 2 : FLIGHT_SECONDS;
    if (app->playback.playing)
        duration = app->playback.speed > FASTEST_WITH_FLIGHT
                       ? 0
                       : MIN(duration * 1.5, 0.96 / playback_rate(app));
    app->flight = (Flight){clock_now(), duration, from_above};
}

double flight_progress(const App *app)
{
    return app->flight.duration > 0
               ? MIN((clock_now() - app->flight.start) / app->flight.duration, 1)
               : 1;
}

void go_to(App *app, size_t step)
{
    Session *session = &app->session;
    size_t before = session->step;
    session_seek(session, step);
    lesson_follow(app);
    if (!app_is_holding(app) && app->selected >= session_lane(session)->moment.bin_count)
        app->selected = NO_BIN;
    app->flight = (Flight){0};
    if (session->step == before + 1)
        flight_start(app, false);
}

void playback_toggle(App *app)
{
    Playback *playback = &app->playback;
    if (!playback->playing && app->session.step == session_last_step(&app->session))
        go_to(app, 0);
    playback->playing = !playback->playing;
    playback->relentless = false;
    playback->due = clock_now();
}

static void change_speed(App *app, int by)
{
    int fastest = MAX(speed_within(app->session.instance->count, 1), 5);
    app->playback.speed = CLAMP(app->playback.speed + by, SLOWEST, fastest);
    app->playback.due = MIN(app->playback.due, clock_now() + 1 / playback_rate(app));
    if (!app->playback.playing)
        app_notice(app, ROLE_PLAIN, "Speed: %.10g items a second. ⟦Space⟧ plays.",
                   playback_rate(app));
}

void playback_faster(App *app)
{
    change_speed(app, 1);
}

void playback_slower(App *app)
{
    change_speed(app, -1);
}

/* The first step after this one, up to `limit`, at which playback pauses; 0 if there is none. */
static size_t next_stop(const App *app, size_t limit)
{
    const Session *session = &app->session;
    const Instance *instance = session->instance;
    size_t stop = session_last_step(session);
    for (size_t i = 0; !app->playback.relentless && i < session->lane_count; i++) {
        size_t onset = history_next_onset(session->lanes[i].history, session->step);
        stop = onset > 0 ? MIN(stop, onset) : stop;
    }
    for (size_t i = instance_cues_from(instance, session->step + 1);
         i < instance->cue_count && instance->cues[i].step < MIN(stop, limit + 1); i++)
        if (instance->cues[i].kind == CUE_PAUSE || instance->cues[i].kind == CUE_ASK)
            stop = instance->cues[i].step;
    return stop <= limit ? stop : 0;
}

/* At a walking pace, playback waits for the step's captions to be read. */
static double reading_seconds(const App *app)
{
    const Instance *instance = app->session.instance;
    size_t letters = 0, end = instance_cues_from(instance, app->session.step + 1);
    for (size_t i = instance_cues_from(instance, app->session.step); i < end; i++)
        letters += instance->cues[i].kind == CUE_SAY ? strlen(instance->cues[i].text) : 0;
    return app->playback.speed > FASTEST_WITH_FLIGHT
               ? 0
               : (double)letters / LETTERS_READ_A_SECOND / MAX(playback_rate(app) / 2, 1);
}

static void advance(App *app, double now)
{
    Playback *playback = &app->playback;
    double rate = playback_rate(app);
    /* After a stall, as under Ctrl-Z, playback goes on from where it was. */
    playback->due = MAX(playback->due, now - LONGEST_FRAME_SECONDS);
    size_t items = 1 + (size_t)((now - playback->due) * rate), target = app->session.step + items;
    size_t stop = next_stop(app, target);
    text_clear(&app->notice);
    go_to(app, stop > 0 ? stop : target);
    playback->due += (double)items / rate + reading_seconds(app);
    if (stop > 0 || app->session.step == session_last_step(&app->session)) {
        playback->playing = false;
        lesson_ask(app);
    }
}

double playback_tick(App *app)
{
    double now = clock_now();
    if (app->playback.playing && now >= app->playback.due)
        advance(app, now);
    if (flight_progress(app) < 1)
        return FRAME_SECONDS;
    app->flight = (Flight){0};
    return app->playback.playing ? MAX(app->playback.due - now, 2 * FRAME_SECONDS) : -1;
}
