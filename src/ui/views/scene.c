#include "ui/views/scene.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/picture/views.h"

Viewpoint viewpoint_new(void)
{
    return (Viewpoint){.selected = NO_BIN, .focus = NO_COLOR, .zoom = ZOOM_AUTO};
}

void viewpoint_settle(Viewpoint *viewpoint, const Runs *runs)
{
    size_t bins = runs_lane(runs)->moment.bin_count;
    bool are_new = viewpoint->generation != runs->generation;
    if (are_new || viewpoint->selected >= bins)
        viewpoint->selected = NO_BIN;
    if (viewpoint->aim > bins)
        viewpoint->aim = 0;
    if (viewpoint->focus >= instance_color_slots(runs->instance))
        viewpoint->focus = NO_COLOR;
    if (are_new || viewpoint->step != runs->step) {
        viewpoint->flight = (Flight){0};
        viewpoint->hinting = false;
        viewpoint->has_format = false;
    }
    for (size_t i = 0; i < LANE_LIMIT; i++)
        viewpoint->windows[i].first =
            i < runs->count ? MIN(viewpoint->windows[i].first, runs->lanes[i].moment.bin_count) : 0;
    viewpoint->generation = runs->generation;
    viewpoint->step = runs->step;
}

void viewpoint_select(Viewpoint *viewpoint, const Runs *runs, BinId bin)
{
    viewpoint_settle(viewpoint, runs);
    viewpoint->selected = bin;
}

void viewpoint_fly(Viewpoint *viewpoint, const Runs *runs, Flight flight)
{
    viewpoint_settle(viewpoint, runs);
    viewpoint->flight =
        (flight.route == BACK_TO_TAPE ? runs->step < runs_last_step(runs) : runs->step > 0)
            ? flight
            : (Flight){0};
}

double flight_progress(Flight flight, double now)
{
    return flight.duration > 0 ? CLAMP((now - flight.start) / flight.duration, 0, 1) : 1;
}

/* While so few have arrived, room is kept for more. */
enum { FEW_ITEMS = 12 };

static Motion motion_of(Session *session, Flight flight, double now)
{
    Runs *runs = &session->runs;
    double progress = flight_progress(flight, now);
    bool is_back = flight.route == BACK_TO_TAPE;
    size_t left = progress >= 1 ? runs->step : is_back ? runs->step + 1 : runs->step - 1;
    if (!runs_study(runs, session->presentation, left))
        return (Motion){.item = NO_ITEM, .progress = 1};
    return (Motion){(ItemId)MIN(left, runs->step), is_back ? 1 - progress : progress,
                    flight.route == FROM_ABOVE, runs->shadows};
}

Scene scene_of(Session *session, const Viewpoint *viewpoint, double now)
{
    const Runs *runs = &session->runs;
    bool is_alone = viewpoint->inspecting;
    Presentation presentation = session->presentation;
    if (viewpoint->inspecting && presentation.view == VIEW_AUTO)
        presentation.view = VIEW_SHELVES;
    Motion motion = motion_of(session, viewpoint->flight, now);
    if (motion.left && is_alone)
        motion.left += runs->active;
    Scene scene = {
        .session = session,
        .runs = runs,
        .viewpoint = viewpoint,
        .picture = picture_of(is_alone ? runs_lane(runs) : runs->lanes, is_alone ? 1 : runs->count,
                              is_alone ? 0 : runs->active, &runs->looks, presentation,
                              views_choose(runs->instance, presentation), viewpoint->focus),
        .now = now,
        .marked = viewpoint->selected,
        .motion = motion,
    };
    scene.picture.selected = viewpoint->selected;
    if (scene.picture.count == 1 && runs_lane(runs)->player.rule)
        scene.picture.presentation.asked |= parts_of(PART_RULE);
    scene.picture.is_open_ended = session->arrivals && session->instance->count < FEW_ITEMS;
    scene.picture.may_ask = session->quiz.is_on ||
                            instance_cue_in_force(runs->instance, runs->instance->count, CUE_ASK);
    return scene;
}

void scene_free(Scene *scene)
{
    story_free(&scene->story);
}

Picture scene_reached(const Scene *scene)
{
    Picture picture = scene->picture;
    picture.lanes = scene->motion.left ? scene->motion.left : picture.lanes;
    return picture;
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
    scene->picture.presentation.hidden |= parts_of(PART_FUTURE);
}
