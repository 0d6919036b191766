/* This file times the playback and the flights of items, and has the keys that play, pause and
 * change the speed. A speed s means 2^s items a second. A flight is the animation of an item's
 * move. Arrivals are new items from a pipe or a growing file. A cue is a direction in the input
 * file, such as a caption. */
#include "ui/modes/playback.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/cues.h"
#include "chromabin/session/lesson.h"

#include <string.h>

#define FRAME_SECONDS (1.0 / 75)
#define FLIGHT_SECONDS 0.6

/* During playback, a flight takes at most this share of the time between two items. */
#define FLIGHT_SHARE 0.96

/* These constants are speeds. */
enum { SLOWEST = -2, SLOWEST_FOR_ARRIVALS = 2, FASTEST_WITH_FLIGHT = 3, LEAST_TOP_SPEED = 5 };

enum { LETTERS_READ_A_SECOND = 25, FAST_FORWARD_SECONDS = 4, CATCH_UP_REST_FACTOR = 4 };

double playback_rate(const Playback *playback)
{
    return (double)(1U << (playback->speed - SLOWEST)) / (1U << -SLOWEST);
}

bool playback_is_fast(const Playback *playback)
{
    return playback->playing && playback->speed > FASTEST_WITH_FLIGHT;
}

/* Below two items a second, a flight slows down with the playback. */
void playback_start_flight(App *app, FlightKind flight_kind)
{
    const Playback *playback = &app->playback;
    double duration = FLIGHT_SECONDS * MAX(2 / playback_rate(playback), 1);
    if (playback_is_fast(playback))
        duration = 0;
    else if (playback->playing)
        duration = MIN(duration, FLIGHT_SHARE / playback_rate(playback));
    view_state_start_flight(
        &app->view_state, &app->session.runs,
        (Flight){.start = app->now, .duration = duration, .flight_kind = flight_kind});
}

static void go_to(App *app, size_t step)
{
    size_t before = app->session.runs.step;
    Error error;
    app_check(app, lesson_go_to(&app->session, step, &error), &error);
    if (app->session.runs.step == before + 1)
        playback_start_flight(app, FROM_TAPE);
    else if (app->session.runs.step + 1 == before)
        playback_start_flight(app, BACK_TO_TAPE);
}

void playback_jump(App *app, size_t step)
{
    app->playback.playing = false;
    go_to(app, step);
}

void playback_fast_forward(App *app, size_t to)
{
    size_t items = to - app->session.runs.step;
    int speed = MAX(app->playback.speed, speed_within(items, FAST_FORWARD_SECONDS));
    app->playback =
        (Playback){.playing = true, .ignores_violations = true, .speed = speed, .due = app->now};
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
        size_t waiting = session->instance->count - session->runs.step;
        playback->speed = MAX(speed_within(waiting, 1), SLOWEST_FOR_ARRIVALS);
        if (!playback->playing)
            playback->due = app->now;
        playback->playing = true;
        playback->ignores_violations = true;
    }
    /* Catching up packs all the items again, so a long run does it less often. After a failure,
     * the next try waits a second longer. */
    app->arrivals_due = app->now + CATCH_UP_REST_FACTOR * (clock_now() - start);
    if (!ok)
        app->arrivals_due += 1;
}

void playback_toggle(App *app)
{
    Playback *playback = &app->playback;
    playback->playing =
        !playback->playing && app->session.runs.step < runs_last_step(&app->session.runs);
    playback->ignores_violations = false;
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
    int fastest = MAX(speed_within(app->session.instance->count, 1), LEAST_TOP_SPEED);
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

/* Returns the first later step, up to `limit`, at which playback pauses, or 0 if there is none. */
static size_t next_stop(const App *app, size_t limit)
{
    const Runs *runs = &app->session.runs;
    size_t run;
    size_t violation = app->playback.ignores_violations ? 0 : runs_nearest_onset(runs, true, &run);
    size_t stop = violation > 0 ? violation : runs_last_step(runs);
    size_t cue = lesson_next_stop(&app->session, MIN(stop, limit));
    if (cue > 0)
        return cue;
    return stop <= limit ? stop : 0;
}

/* Returns how long slow playback waits so that the user can read the step's captions. There is no
 * wait while the session's own instance is parked, or set aside, to show other items. */
static double reading_seconds(const App *app)
{
    if (playback_is_fast(&app->playback) || app->session.parked.instance)
        return 0;
    const Instance *instance = app->session.instance;
    size_t step = app->session.runs.step;
    size_t end = instance_cues_from(instance, step + 1);
    size_t letters = 0;
    for (size_t i = instance_cues_from(instance, step); i < end; i++)
        if (instance->cues[i].kind == CUE_SAY)
            letters += strlen(instance->cues[i].text);
    double speedup = MAX(playback_rate(&app->playback) / 2, 1);
    return (double)letters / LETTERS_READ_A_SECOND / speedup;
}

static void advance(App *app)
{
    Playback *playback = &app->playback;
    const Runs *runs = &app->session.runs;
    double rate = playback_rate(playback);
    /* After a stall, as under Ctrl-Z, playback goes on from where it was. */
    playback->due = MAX(playback->due, app->now - LONGEST_FRAME_SECONDS);
    size_t items = 1 + (size_t)((app->now - playback->due) * rate);
    size_t target = runs->step + items;
    size_t stop = next_stop(app, target);
    text_clear(&app->notice);
    go_to(app, stop > 0 ? stop : target);
    playback->due += (double)items / rate + reading_seconds(app);
    if (stop > 0 || runs->step == runs_last_step(runs))
        playback->playing = false;
}

/* Returns the seconds until the next frame, or −1 if no frame is due. */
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

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. If two rows have a key, the first handles it,
 * and each hint shows only while it is relevant. */
const Action playback_keys[] = {
    {{' ', 'r'}, toggle, "play or pause", .hint = {2, "play", NULL}, .is_relevant = is_paused},
    {{' '}, toggle, NULL, .hint = {2, "pause", NULL}, .is_relevant = is_playing},
    {{K_F5}, .run = playback_toggle},
    {{'+', '=', 'F'}, faster, "faster, slower", .hint = {9, "speed", "+-"}},
    {{'-', 'S'}, .run = slower},
    {.run = NULL},
};
