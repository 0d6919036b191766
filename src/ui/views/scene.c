#include "ui/views/scene.h"

/* While so few have arrived, room is kept for more. */
enum { FEW_ITEMS = 12 };

static Motion motion_of(Flight flight, size_t step, double now)
{
    double progress = flight_progress(flight, now);
    if (progress >= 1)
        return (Motion){NO_ITEM, 1, false};
    return flight.route == BACK_TO_TAPE
               ? (Motion){(ItemId)step, 1 - progress, false}
               : (Motion){(ItemId)step - 1, progress, flight.route == FROM_ABOVE};
}

Scene scene_of(const Session *session, const Viewpoint *viewpoint, double now)
{
    const Runs *runs = &session->runs;
    bool is_alone = viewpoint->inspecting;
    Scene scene = {
        .session = session,
        .runs = runs,
        .viewpoint = viewpoint,
        .picture = picture_of(is_alone ? runs_lane(runs) : runs->lanes, is_alone ? 1 : runs->count,
                              is_alone ? 0 : runs->active, &runs->looks, session->staging,
                              viewpoint->focus),
        .now = now,
        .marked = viewpoint->selected,
        .motion = motion_of(viewpoint->flight, runs->step, now),
    };
    if (scene.picture.count == 1 && runs_lane(runs)->player.rule)
        scene.picture.staging.asked |= parts_of(PART_RULE);
    scene.picture.is_open_ended = session->arrivals && session->instance->count < FEW_ITEMS;
    return scene;
}

void scene_free(Scene *scene)
{
    story_free(&scene->story);
}

void scene_point(Scene *scene, Pointer pointer)
{
    picture_point(&scene->picture, pointer);
    if (pointer.bin < runs_lane(scene->runs)->moment.bin_count)
        scene->marked = pointer.bin;
}

void scene_send(Scene *scene)
{
    scene->picture.is_open_ended = true;
    scene->picture.staging.hidden |= parts_of(PART_FUTURE);
}
