#include "ui/modes/desk.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/input.h"
#include "ui/terminal/typeset.h"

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

bool desk_launch(Desk *desk, const Launch *launch, Error *error)
{
    if (!launch_session(&desk->session, launch, error))
        return false;
    const Instance *instance = desk->session.instance;
    desk->detour = DETOUR_NONE;
    desk->has_place = true;
    desk->viewpoint = viewpoint_new();
    desk->playback = (Playback){.speed = MAX(speed_within(instance->count, 40), 1)};
    if (launch->step == 0 && launch->activity == ACTIVITY_WATCH)
        desk_inspect_if_asked(desk);
    text_clear(&desk->notice);
    if (instance->reading.length > 0 && (launch->step > 0 || launch->activity != ACTIVITY_WATCH))
        desk_notice(desk, ROLE_FAINT, "Input: %s.", text_string(&instance->reading));
    return true;
}

bool desk_launch_bundled(Desk *desk, const Bundled *bundled, Error *error)
{
    Launch launch;
    return launch_of_instance(&launch, bundled_read(bundled, error), error) &&
           desk_launch(desk, &launch, error);
}
