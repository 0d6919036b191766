#include "ui/views/layout.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

enum { LEAST_BODY_ROWS = 9 };

static void place_single(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    Side *side = &layout->sides[layout->side_count++];
    side->lane = scene->runs->active;
    side->sidebar = sidebar_beside(canvas, scene, &area);
    layout->tape = take_top(&area, scene_shows(scene, PART_TAPE));
    side->stage = stage_layout(canvas, scene, side->lane, area);
}

static void place_side_by_side(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    enum { GAP = 2 };
    layout->tape = take_top(&area, scene_shows(scene, PART_TAPE));
    take_top(&area, area.height >= 28);
    int width = (area.width + GAP) / (int)scene->runs->count - GAP;
    for (size_t lane = 0; lane < scene->runs->count; lane++) {
        Side *side = &layout->sides[layout->side_count++];
        Rect share = take_left(&area, width);
        take_left(&area, GAP);
        side->lane = lane;
        side->heading = take_top(&share, 1);
        side->sidebar = sidebar_below(canvas, scene, &share);
        side->stage = stage_layout(canvas, scene, lane, share);
    }
}

/* The story's rows change little from step to step, so that the bins stand still. */
static int story_height(const Canvas *canvas, const Scene *scene, Rect area)
{
    const Instance *instance = scene->runs->instance;
    bool is_narrated = instance_cue_in_force(instance, instance->count, CUE_SAY);
    int usual = scene->pages > 0 && scene->runs->count == 1                           ? 5
                : scene_shows(scene, PART_REASONS) || is_narrated || scene->pages > 0 ? 3
                                                                                      : 0;
    int needed = story_rows(canvas, &scene->story, area.width);
    return MIN(MAX(usual, needed), MIN(area.height - LEAST_BODY_ROWS, area.height / 2));
}

/* Alone, the story stands where the bins would, in lines short enough to read. */
static Rect take_story(const Canvas *canvas, const Scene *scene, Rect *area)
{
    enum { READABLE_WIDTH = 78 };
    if (!scene_is_words_alone(scene))
        return take_bottom(area, story_height(canvas, scene, *area));
    Rect story = take_bottom(area, area->height * 3 / 4);
    return rect_inset(story, MAX(story.width - READABLE_WIDTH, 0) / 2, 0);
}

static int legend_height(const Scene *scene, Rect area)
{
    const Runs *runs = scene->runs;
    bool is_long =
        lane_accounts(runs_lane(runs)) || (runs->count > 1 && instance_is_sized(runs->instance));
    return 1 + (area.width < (is_long ? 130 : 76));
}

static void place_packing(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    OverlayKind overlay = scene->session->staging.overlay;
    int timeline = area.height >= 40 ? 3 : area.height >= 28 ? 2 : 1;
    layout->title = take_top(&area, 1);
    area = rect_inset(area, 1, 0);
    take_top(&area, area.height >= 30);
    layout->timeline = take_bottom(&area, scene_shows(scene, PART_TIMELINE) ? timeline : 0);
    layout->story = take_story(canvas, scene, &area);
    layout->legend = take_bottom(&area, legend_height(scene, area));
    layout->interval = take_bottom(&area, overlay == OVERLAY_LB2 || overlay == OVERLAY_CD);
    if (scene->runs->count > 1 && !scene->viewpoint->inspecting)
        place_side_by_side(layout, canvas, scene, area);
    else
        place_single(layout, canvas, scene, area);
}

static void place_catalog(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    layout->catalog = catalog_layout(scene->catalog, area);
    Rect inside = rect_inset(layout->catalog.preview, 2, 1);
    take_bottom(&inside, 1);
    layout->sides[layout->side_count++] =
        (Side){.lane = scene->runs->active,
               .stage = stage_layout(canvas, scene, scene->runs->active, inside)};
}

Layout layout_of(const Canvas *canvas, const Scene *scene)
{
    Rect area = canvas_area(canvas);
    Layout layout = {.is_too_small = area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT};
    if (layout.is_too_small)
        return layout;
    footer_layout(canvas, &scene->hints, rect_inset(take_bottom(&area, 1), 1, 0), layout.hints);
    if (scene->catalog)
        place_catalog(&layout, canvas, scene, area);
    else
        place_packing(&layout, canvas, scene, area);
    if (scene->dialog)
        layout.dialog = dialog_layout(canvas, scene->dialog, area);
    return layout;
}
