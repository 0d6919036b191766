/* This file keeps the ViewState valid, and builds the Scene of a frame from the session. The
 * ViewState lasts from frame to frame and records where the user is looking, while a Scene is all
 * that one frame shows. A flight times the animation of an item's move, and a Motion is one frame
 * of it. */
#include "ui/views/scene.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/picture/views.h"

ViewState view_state_new(void)
{
    return (ViewState){.selected = NO_BIN, .focus = NO_COLOR, .zoom = ZOOM_AUTO};
}

void view_state_settle(ViewState *view_state, const Runs *runs)
{
    size_t bins = runs_active(runs)->cursor.bin_count;
    bool runs_are_new = view_state->generation != runs->generation;
    if (runs_are_new || view_state->selected >= bins)
        view_state->selected = NO_BIN;
    if (view_state->aim > bins)
        view_state->aim = 0;
    if (view_state->focus >= instance_color_slots(runs->instance))
        view_state->focus = NO_COLOR;
    if (runs_are_new || view_state->step != runs->step) {
        view_state->flight = (Flight){0};
        view_state->hinting = false;
        view_state->has_format = false;
    }
    for (size_t i = 0; i < RUN_LIMIT; i++) {
        size_t bin_count = i < runs->count ? runs->list[i].cursor.bin_count : 0;
        view_state->windows[i].first = MIN(view_state->windows[i].first, bin_count);
    }
    view_state->generation = runs->generation;
    view_state->step = runs->step;
}

void view_state_select(ViewState *view_state, const Runs *runs, BinId bin)
{
    view_state_settle(view_state, runs);
    view_state->selected = bin;
}

void view_state_start_flight(ViewState *view_state, const Runs *runs, Flight flight)
{
    view_state_settle(view_state, runs);
    bool has_item = runs->step > 0;
    if (flight.flight_kind == BACK_TO_TAPE)
        has_item = runs->step < runs_last_step(runs);
    view_state->flight = has_item ? flight : (Flight){0};
}

double flight_progress(Flight flight, double now)
{
    return flight.duration > 0 ? CLAMP((now - flight.start) / flight.duration, 0, 1) : 1;
}

/* While fewer items than this have arrived, the layout keeps room for more. */
enum { FEW_ITEMS = 12 };

static Motion motion_of(Session *session, Flight flight, double now)
{
    Runs *runs = &session->runs;
    double progress = flight_progress(flight, now);
    bool is_back = flight.flight_kind == BACK_TO_TAPE;
    size_t start_step = runs->step;
    if (progress < 1)
        start_step = is_back ? runs->step + 1 : runs->step - 1;
    /* This prepares the shadows, which are the runs at the step that the motion left. It returns
     * false if nothing moves or the run is very long. */
    if (!runs_study(runs, session->presentation, start_step))
        return (Motion){.item = NO_ITEM, .progress = 1};
    return (Motion){.item = (ItemId)MIN(start_step, runs->step),
                    .progress = is_back ? 1 - progress : progress,
                    .from_above = flight.flight_kind == FROM_ABOVE,
                    .left = runs->shadows};
}

Scene scene_of(Session *session, const ViewState *view_state, double now)
{
    const Runs *runs = &session->runs;
    bool is_alone = view_state->inspecting;
    Presentation presentation = session->presentation;
    if (view_state->inspecting && presentation.view == VIEW_AUTO)
        presentation.view = VIEW_SHELVES;
    Motion motion = motion_of(session, view_state->flight, now);
    if (motion.left && is_alone)
        motion.left += runs->active;
    const Run *shown = is_alone ? runs_active(runs) : runs->list;
    size_t shown_count = is_alone ? 1 : runs->count;
    size_t active = is_alone ? 0 : runs->active;
    Scene scene = {
        .session = session,
        .runs = runs,
        .view_state = view_state,
        .picture = picture_of(shown, shown_count, active, &runs->looks, presentation,
                              views_choose(runs->instance, presentation), view_state->focus),
        .now = now,
        .marked = view_state->selected,
        .motion = motion,
    };
    scene.picture.selected = view_state->selected;
    if (scene.picture.count == 1 && runs_active(runs)->player.rule)
        scene.picture.presentation.asked |= parts_of(PART_RULE);
    scene.picture.is_open_ended = session->arrivals && session->instance->count < FEW_ITEMS;
    scene.picture.may_ask = session->quiz.is_on ||
                            instance_cue_in_force(runs->instance, runs->instance->count, CUE_ASK);
    return scene;
}

void scene_free(Scene *scene)
{
    messages_free(&scene->messages);
}

Picture scene_reached(const Scene *scene)
{
    Picture picture = scene->picture;
    if (scene->motion.left)
        picture.runs = scene->motion.left;
    return picture;
}

void scene_point(Scene *scene, PointTarget pointer)
{
    picture_point(&scene->picture, pointer);
    if (pointer.bin < runs_active(scene->runs)->cursor.bin_count)
        scene->marked = pointer.bin;
}

void scene_hide_future(Scene *scene)
{
    scene->picture.is_open_ended = true;
    scene->picture.presentation.hidden |= parts_of(PART_FUTURE);
}
