#include "ui/views/scene.h"

/* While so few have arrived, room is kept for more. */
enum { FEW_ITEMS = 12 };

static ColorId focused_color(const Session *session, const Viewpoint *viewpoint)
{
    const Lane *lane = session_lane(session);
    if (moment_d(&lane->moment) == 0)
        return NO_COLOR;
    if (viewpoint->focus != NO_COLOR)
        return viewpoint->focus;
    if (session->staging.overlay == OVERLAY_CD && !viewpoint->inspecting)
        return session->instance->colors[session->runs.step - 1];
    return lane->judgement.tightest.color;
}

static Interval highlighted_interval(const Session *session, ColorId color)
{
    const Moment *moment = &session_lane(session)->moment;
    if (session->staging.overlay == OVERLAY_LB2)
        return history_lb2_interval(moment->history, moment->step);
    if (session->staging.overlay != OVERLAY_CD || color == NO_COLOR)
        return (Interval){.color = NO_COLOR};
    return discrepancy_interval(session->instance, moment->step, color,
                                (size_t)moment_standing(moment, color).cd);
}

Scene scene_of(const Session *session, const Viewpoint *viewpoint, double now)
{
    ColorId color = focused_color(session, viewpoint);
    return (Scene){
        .session = session,
        .runs = &session->runs,
        .viewpoint = viewpoint,
        .now = now,
        .marked = viewpoint->selected,
        .flight = flight_progress(viewpoint->flight, now),
        .color = color,
        .pointer = NO_POINTER,
        .is_open_ended = session->follow && session->instance->count < FEW_ITEMS,
        .interval = highlighted_interval(session, color),
    };
}

void scene_free(Scene *scene)
{
    story_free(&scene->story);
}

void scene_point(Scene *scene, Pointer pointer)
{
    scene->pointer = pointer;
    if (pointer.bin < runs_lane(scene->runs)->moment.bin_count)
        scene->marked = pointer.bin;
    if (pointer.color == NO_COLOR || scene->color == NO_COLOR)
        return;
    scene->color = pointer.color;
    scene->interval = highlighted_interval(scene->session, pointer.color);
}

bool scene_points_at(const Scene *scene, ColorId color, Part part)
{
    Pointer pointer = scene->pointer;
    return pointer.part == part &&
           (pointer.color == color || (pointer.color == NO_COLOR && part != PARTS));
}
