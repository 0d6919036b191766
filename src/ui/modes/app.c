#include "ui/modes/app.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/input.h"
#include "chromabin/session/lesson.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>
#include <string.h>

void desk_notice(Desk *desk, Role role, const char *format, ...)
{
    text_clear(&desk->notice);
    desk->notice_role = role;
    va_list arguments;
    va_start(arguments, format);
    markup_add_list(&desk->notice, format, arguments);
    va_end(arguments);
}

bool desk_check(Desk *desk, bool ok, const Error *error)
{
    if (!ok)
        desk_notice(desk, ROLE_WARNING, "Not done: %s%s", error->message,
                    strchr(error->message, '\n') ? "" : ".");
    return ok;
}

Picture desk_picture(Desk *desk)
{
    return scene_of(&desk->session, &desk->viewpoint, desk->now).picture;
}

static bool has_unsaved_answers(const Session *session)
{
    return session->sheet.count != session->saved_answers;
}

bool desk_has_unsaved(const Desk *desk)
{
    return !session_is_saved(&desk->session) || has_unsaved_answers(&desk->session) ||
           desk->playlist.unsaved != 0;
}

void desk_mark_unsaved(Desk *desk, bool is_unsaved)
{
    Playlist *playlist = &desk->playlist;
    uint64_t bit = playlist->at < 64 ? UINT64_C(1) << playlist->at : 0;
    playlist->unsaved = is_unsaved ? playlist->unsaved | bit : playlist->unsaved & ~bit;
}

int speed_within(size_t items, size_t seconds)
{
    int speed = 0;
    while (seconds << speed < items)
        speed++;
    return speed;
}

/* A file that asks for inspection opens at that step; or if that is 0, where its run goes wrong. */
void desk_inspect_if_asked(Desk *desk)
{
    Runs *runs = &desk->session.runs;
    const Cue *view = instance_cue_in_force(runs->instance, 0, CUE_VIEW),
              *last = instance_cue_in_force(runs->instance, runs->instance->count, CUE_VIEW);
    size_t lane = 0, onset = runs_nearest_onset(runs, true, &lane);
    if (view && strcmp(view->text, VIEW_INSPECT) == 0 && onset > 0) {
        runs_activate(runs, lane);
        runs_seek(runs, onset);
        desk->viewpoint.inspecting = lane_broken(runs_lane(runs)) != 0;
    } else if (last && strcmp(last->text, VIEW_INSPECT) == 0) {
        runs_seek(runs, last->step);
    }
}

static bool show(Desk *desk, const Launch *launch, Error *error)
{
    if (!launch_session(&desk->session, launch, error))
        return false;
    const Instance *instance = desk->session.instance;
    desk->detour = DETOUR_NONE;
    desk->has_place = true;
    desk->retold_page = 0;
    desk->viewpoint = viewpoint_new();
    desk->playback = (Playback){.speed = MAX(speed_within(instance->count, 40), 1)};
    if (launch->step == 0 && launch->activity == ACTIVITY_WATCH)
        desk_inspect_if_asked(desk);
    text_clear(&desk->notice);
    if (instance->reading.length > 0 && (launch->step > 0 || launch->activity != ACTIVITY_WATCH))
        desk_notice(desk, ROLE_FAINT, "Input: %s.", text_string(&instance->reading));
    return true;
}

/* Adds the lessons of a table, up to `most` of them, if the given one is among those. */
static void add_lessons(Playlist *playlist, const Bundled *lesson, const Bundled *table,
                        size_t most)
{
    size_t count = 0;
    bool has_lesson = false;
    for (; count < most && table[count].is_lesson; count++)
        has_lesson |= &table[count] == lesson;
    for (size_t i = 0; has_lesson && i < count; i++) {
        Error error;
        playlist->at = &table[i] == lesson ? i : playlist->at;
        playlist->is_course = table != bundled_lecture;
        instance_list_add(&playlist->list, bundled_read(&table[i], &error));
    }
}

bool desk_launch(Desk *desk, const Launch *launch, Error *error)
{
    InstanceList rest = launch->rest;
    if (!show(desk, launch, error)) {
        instance_list_free(&rest);
        return false;
    }
    Playlist *playlist = &desk->playlist;
    const Instance *instance = lesson_page(&desk->session).instance;
    const Bundled *bundled = bundled_named(instance->path);
    instance_list_free(&playlist->list);
    *playlist = (Playlist){.launch = *launch};
    for (size_t i = 0; rest.count > 0 && i <= rest.count; i++)
        instance_list_add(&playlist->list,
                          i == 0 ? instance_copy(instance) : rest.instances[i - 1]);
    if (rest.count == 0 && bundled && bundled->is_lesson) {
        playlist->launch = (Launch){0};
        add_lessons(playlist, bundled, bundled_files, COURSE_LESSONS);
        add_lessons(playlist, bundled, bundled_files + COURSE_LESSONS, SIZE_MAX);
        add_lessons(playlist, bundled, bundled_lecture, SIZE_MAX);
    }
    free(rest.instances);
    return true;
}

bool desk_has_neighbor(const Desk *desk, bool is_next)
{
    return is_next ? desk->playlist.at + 1 < desk->playlist.list.count : desk->playlist.at > 0;
}

/* The one that is left keeps its answers, and the user's invariant comes along. */
static bool open_input(Desk *desk, size_t index, size_t step, Error *error)
{
    Playlist *playlist = &desk->playlist;
    Session *session = &desk->session;
    if (session->revision == 0) {
        Instance **left = &playlist->list.instances[playlist->at];
        instance_free(*left);
        *left = instance_copy(lesson_page(session).instance);
        sheet_put_in(&session->sheet, *left);
        if (has_unsaved_answers(session))
            desk_mark_unsaved(desk, true);
    }
    Launch launch = playlist->launch;
    launch.step = step;
    launch.instance = instance_copy(playlist->list.instances[index]);
    if (!launch.keeps_lineup && !lineup_to_watch(&launch.lineup, launch.instance, error)) {
        instance_free(launch.instance);
        return false;
    }
    launch.invariant = session->runs.invariant;
    session->runs.invariant = NULL;
    bool ok = show(desk, &launch, error);
    playlist->at = ok ? index : playlist->at;
    return ok;
}

void desk_open_next(Desk *desk)
{
    Error error;
    desk_check(desk, open_input(desk, desk->playlist.at + 1, 0, &error), &error);
}

void desk_open_previous(Desk *desk)
{
    Error error;
    desk_check(desk,
               open_input(desk, desk->playlist.at - 1, SIZE_MAX, &error) &&
                   lesson_turn_to(&desk->session, SIZE_MAX, SIZE_MAX, &error),
               &error);
}

bool desk_launch_bundled(Desk *desk, const Bundled *bundled, Error *error)
{
    Launch launch;
    return launch_of_instance(&launch, bundled_read(bundled, error), error) &&
           desk_launch(desk, &launch, error);
}
