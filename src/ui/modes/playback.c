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
void playback_fly(Desk *desk, Route route)
{
    const Playback *playback = &desk->playback;
    double duration = FLIGHT_SECONDS * MAX(2 / playback_rate(playback), 1);
    if (playback->playing)
        duration = playback_is_fast(playback) ? 0 : MIN(duration, 0.96 / playback_rate(playback));
    viewpoint_fly(&desk->viewpoint, &desk->session.runs, (Flight){desk->now, duration, route});
}

static void go_to(Desk *desk, size_t step)
{
    size_t before = desk->session.runs.step;
    Error error;
    desk_check(desk, lesson_go_to(&desk->session, step, &error), &error);
    if (desk->session.runs.step == before + 1)
        playback_fly(desk, FROM_TAPE);
    else if (desk->session.runs.step + 1 == before)
        playback_fly(desk, BACK_TO_TAPE);
}

void playback_jump(Desk *desk, size_t step)
{
    desk->playback.playing = false;
    go_to(desk, step);
}

void playback_rush(Desk *desk, size_t to)
{
    size_t items = to - desk->session.runs.step;
    desk->playback =
        (Playback){true, true, MAX(desk->playback.speed, speed_within(items, 4)), desk->now};
}

void playback_take_arrivals(Desk *desk)
{
    Session *session = &desk->session;
    Playback *playback = &desk->playback;
    bool is_live = playback->playing || session->runs.step == session->instance->count;
    double start = clock_now();
    Error error;
    bool ok = desk_check(desk, session_catch_up(session, &error), &error);
    if (ok && is_live) {
        int speed = MAX(speed_within(session->instance->count - session->runs.step, 1), 2);
        *playback = (Playback){true, true, speed, playback->playing ? playback->due : desk->now};
    }
    /* Each catching up runs all the items again, so a long run does it less often. */
    desk->arrivals_due = desk->now + 4 * (clock_now() - start) + !ok;
}

void playback_toggle(Desk *desk)
{
    Playback *playback = &desk->playback;
    playback->playing =
        !playback->playing && desk->session.runs.step < runs_last_step(&desk->session.runs);
    playback->relentless = false;
    playback->due = desk->now;
}

static void toggle(Desk *desk)
{
    if (!desk->playback.playing && desk->session.runs.step == runs_last_step(&desk->session.runs))
        go_to(desk, 0);
    playback_toggle(desk);
}

static void change_speed(Desk *desk, int by)
{
    Playback *playback = &desk->playback;
    int fastest = MAX(speed_within(desk->session.instance->count, 1), 5);
    playback->speed = CLAMP(playback->speed + by, SLOWEST, fastest);
    playback->due = MIN(playback->due, desk->now + 1 / playback_rate(playback));
    if (!playback->playing)
        desk_notice(desk, ROLE_PLAIN, "Speed: %.10g items a second. ⟦Space⟧ plays.",
                    playback_rate(playback));
}

static void faster(Desk *desk)
{
    change_speed(desk, 1);
}

static void slower(Desk *desk)
{
    change_speed(desk, -1);
}

/* The first step after this one, up to `limit`, at which playback pauses; 0 if there is none. */
static size_t next_stop(const Desk *desk, size_t limit)
{
    const Runs *runs = &desk->session.runs;
    size_t lane, onset = desk->playback.relentless ? 0 : runs_nearest_onset(runs, true, &lane);
    size_t stop = onset > 0 ? onset : runs_last_step(runs);
    size_t cue = lesson_next_stop(&desk->session, MIN(stop, limit));
    return cue > 0 ? cue : stop <= limit ? stop : 0;
}

/* At a walking pace, playback waits for the step's captions to be read. */
static double reading_seconds(const Desk *desk)
{
    const Instance *instance = desk->session.instance;
    size_t step = desk->session.runs.step, letters = 0,
           end = instance_cues_from(instance, step + 1);
    for (size_t i = instance_cues_from(instance, step); i < end; i++)
        letters += instance->cues[i].kind == CUE_SAY ? strlen(instance->cues[i].text) : 0;
    return playback_is_fast(&desk->playback) || desk->session.parked.instance
               ? 0
               : (double)letters / LETTERS_READ_A_SECOND /
                     MAX(playback_rate(&desk->playback) / 2, 1);
}

static void advance(Desk *desk)
{
    Playback *playback = &desk->playback;
    const Runs *runs = &desk->session.runs;
    double rate = playback_rate(playback);
    /* After a stall, as under Ctrl-Z, playback goes on from where it was. */
    playback->due = MAX(playback->due, desk->now - LONGEST_FRAME_SECONDS);
    size_t items = 1 + (size_t)((desk->now - playback->due) * rate), target = runs->step + items;
    size_t stop = next_stop(desk, target);
    text_clear(&desk->notice);
    go_to(desk, stop > 0 ? stop : target);
    playback->due += (double)items / rate + reading_seconds(desk);
    if (stop > 0 || runs->step == runs_last_step(runs))
        playback->playing = false;
}

double playback_tick(Desk *desk)
{
    if (desk->playback.playing && desk->now >= desk->playback.due)
        advance(desk);
    if (flight_progress(desk->viewpoint.flight, desk->now) < 1)
        return FRAME_SECONDS;
    return desk->playback.playing ? MAX(desk->playback.due - desk->now, 2 * FRAME_SECONDS) : -1;
}

static bool is_playing(const Desk *desk)
{
    return desk->playback.playing;
}

static bool is_paused(const Desk *desk)
{
    return !desk->playback.playing;
}

const Action playback_keys[] = {
    {{' ', 'r'}, toggle, "play or pause", {2, "play", NULL}, .is_apt = is_paused},
    {{' '}, toggle, NULL, {2, "pause", NULL}, .is_apt = is_playing},
    {{K_F5}, .run = playback_toggle},
    {{'+', '=', 'F'}, faster, "faster, slower", .hint = {9, "speed", "+-"}},
    {{'-', 'S'}, .run = slower},
    {.run = NULL},
};
