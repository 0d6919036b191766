#include "ui/modes/playback.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/cues.h"
#include "chromabin/session/lesson.h"

#include <string.h>

#define FRAME_SECONDS (1.0 / 75)
#define FLIGHT_SECONDS 0.6

enum { SLOWEST = -2, FASTEST_WITH_FLIGHT = 3, LETTERS_READ_A_SECOND = 25 };

double playback_rate(const Playback *playback)
{
    return (double)(1U << (playback->speed - SLOWEST)) / (1U << -SLOWEST);
}

bool playback_is_fast(const Playback *playback)
{
    return playback->playing && playback->speed > FASTEST_WITH_FLIGHT;
}

/* Below two items a second, a motion slows down with the playback. */
void playback_fly(App *app, Route route)
{
    const Playback *playback = &app->playback;
    double duration = FLIGHT_SECONDS * MAX(2 / playback_rate(playback), 1);
    if (playback->playing)
        duration = playback_is_fast(playback) ? 0 : MIN(duration, 0.96 / playback_rate(playback));
    view_state_fly(&app->view_state, &app->session.runs, (Flight){app->now, duration, route});
}

static void go_to(App *app, size_t step)
{
    size_t before = app->session.runs.step;
    Error error;
    app_check(app, lesson_go_to(&app->session, step, &error), &error);
    if (app->session.runs.step == before + 1)
        playback_fly(app, FROM_TAPE);
    else if (app->session.runs.step + 1 == before)
        playback_fly(app, BACK_TO_TAPE);
}

void playback_jump(App *app, size_t step)
{
    app->playback.playing = false;
    go_to(app, step);
}

void playback_rush(App *app, size_t to)
{
    size_t items = to - app->session.runs.step;
    app->playback =
        (Playback){true, true, MAX(app->playback.speed, speed_within(items, 4)), app->now};
}

void playback_take_arrivals(App *app)
{
    Session *session = &app->session;
    Playback *playback = &app->playback;
    bool is_live = playback->playing || session->runs.step == session->instance->count;
    double start = clock_now();
    Error error;
    bool ok = app_check(app, session_catch_up(session, &error), &error);
    if (ok && is_live) {
        int speed = MAX(speed_within(session->instance->count - session->runs.step, 1), 2);
        *playback = (Playback){true, true, speed, playback->playing ? playback->due : app->now};
    }
    /* Each catching up runs all the items again, so a long run does it less often. */
    app->arrivals_due = app->now + 4 * (clock_now() - start) + !ok;
}

void playback_toggle(App *app)
{
    Playback *playback = &app->playback;
    playback->playing =
        !playback->playing && app->session.runs.step < runs_last_step(&app->session.runs);
    playback->relentless = false;
    playback->due = app->now;
}

static void toggle(App *app)
{
    if (!app->playback.playing && app->session.runs.step == runs_last_step(&app->session.runs))
        go_to(app, 0);
    playback_toggle(app);
}

static void change_speed(App *app, int by)
{
    Playback *playback = &app->playback;
    int fastest = MAX(speed_within(app->session.instance->count, 1), 5);
    playback->speed = CLAMP(playback->speed + by, SLOWEST, fastest);
    playback->due = MIN(playback->due, app->now + 1 / playback_rate(playback));
    if (!playback->playing)
        app_notice(app, ROLE_PLAIN, "Speed: %.10g items a second. ⟦Space⟧ plays.",
                   playback_rate(playback));
}

static void faster(App *app)
{
    change_speed(app, 1);
}

static void slower(App *app)
{
    change_speed(app, -1);
}

/* The first step after this one, up to `limit`, at which playback pauses; 0 if there is none. */
static size_t next_stop(const App *app, size_t limit)
{
    const Runs *runs = &app->session.runs;
    size_t run, onset = app->playback.relentless ? 0 : runs_nearest_onset(runs, true, &run);
    size_t stop = onset > 0 ? onset : runs_last_step(runs);
    size_t cue = lesson_next_stop(&app->session, MIN(stop, limit));
    return cue > 0 ? cue : stop <= limit ? stop : 0;
}

/* At a walking pace, playback waits for the step's captions to be read. */
static double reading_seconds(const App *app)
{
    const Instance *instance = app->session.instance;
    size_t step = app->session.runs.step, letters = 0, end = instance_cues_from(instance, step + 1);
    for (size_t i = instance_cues_from(instance, step); i < end; i++)
        letters += instance->cues[i].kind == CUE_SAY ? strlen(instance->cues[i].text) : 0;
    return playback_is_fast(&app->playback) || app->session.parked.instance
               ? 0
               : (double)letters / LETTERS_READ_A_SECOND /
                     MAX(playback_rate(&app->playback) / 2, 1);
}

static void advance(App *app)
{
    Playback *playback = &app->playback;
    const Runs *runs = &app->session.runs;
    double rate = playback_rate(playback);
    /* After a stall, as under Ctrl-Z, playback goes on from where it was. */
    playback->due = MAX(playback->due, app->now - LONGEST_FRAME_SECONDS);
    size_t items = 1 + (size_t)((app->now - playback->due) * rate), target = runs->step + items;
    size_t stop = next_stop(app, target);
    text_clear(&app->notice);
    go_to(app, stop > 0 ? stop : target);
    playback->due += (double)items / rate + reading_seconds(app);
    if (stop > 0 || runs->step == runs_last_step(runs))
        playback->playing = false;
}

double playback_tick(App *app)
{
    if (app->playback.playing && app->now >= app->playback.due)
        advance(app);
    if (flight_progress(app->view_state.flight, app->now) < 1)
        return FRAME_SECONDS;
    return app->playback.playing ? MAX(app->playback.due - app->now, 2 * FRAME_SECONDS) : -1;
}

static bool is_playing(const App *app)
{
    return app->playback.playing;
}

static bool is_paused(const App *app)
{
    return !app->playback.playing;
}

const Action playback_keys[] = {
    {{' ', 'r'}, toggle, "play or pause", {2, "play", NULL}, .is_apt = is_paused},
    {{' '}, toggle, NULL, {2, "pause", NULL}, .is_apt = is_playing},
    {{K_F5}, .run = playback_toggle},
    {{'+', '=', 'F'}, faster, "faster, slower", .hint = {9, "speed", "+-"}},
    {{'-', 'S'}, .run = slower},
    {.run = NULL},
};
