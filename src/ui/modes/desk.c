#include "ui/modes/desk.h"

#include "chromabin/base/memory.h"

#include <string.h>

void desk_notice(Desk *desk, Role role, const char *format, ...)
{
    text_clear(&desk->notice);
    desk->notice_role = role;
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&desk->notice, format, arguments);
    va_end(arguments);
}

bool desk_check(Desk *desk, bool ok, const Error *error)
{
    if (!ok)
        desk_notice(desk, ROLE_WARNING, "Not done: %s%s", error->message,
                    strchr(error->message, '\n') ? "" : ".");
    return ok;
}

int speed_within(size_t items, size_t seconds)
{
    int speed = 0;
    while (seconds << speed < items)
        speed++;
    return speed;
}

bool desk_launch(Desk *desk, const Launch *launch, Error *error)
{
    if (!launch_session(&desk->session, launch, error))
        return false;
    const Instance *instance = desk->session.instance;
    desk->detour = DETOUR_NONE;
    desk->viewpoint = viewpoint_new();
    desk->playback = (Playback){.speed = MAX(speed_within(instance->count, 40), 1)};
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
