#include "ui/views/layout.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "ui/views/legend.h"
#include "ui/views/tape.h"

enum { LEAST_BODY_ROWS = 9 };

static Side *add_side(Layout *layout, const Scene *scene, const Lane *lane)
{
    Side *side = &layout->sides[layout->side_count++];
    side->lane = (size_t)(lane - scene->runs->lanes);
    return side;
}

static void place_single(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Lane *lane = scene->picture.lanes;
    Side *side = add_side(layout, scene, lane);
    side->sidebar = sidebar_beside(canvas, scene, &area);
    layout->tape = take_top(&area, tape_rows(scene, area.height));
    side->stage = stage_layout(canvas, scene, lane, area);
}

static void place_side_by_side(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    enum { GAP = 2 };
    const Picture *picture = &scene->picture;
    layout->tape = take_top(&area, tape_rows(scene, area.height));
    take_top(&area, area.height >= 28);
    int width = (area.width + GAP) / (int)picture->count - GAP;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        Side *side = add_side(layout, scene, lane);
        Rect share = take_left(&area, width);
        take_left(&area, GAP);
        side->heading = take_top(&share, 1);
        side->sidebar = sidebar_below(canvas, scene, &share);
        side->stage = stage_layout(canvas, scene, lane, share);
    }
}

/* Lanes stand one above the other, so that each color's shelves line up. */
static void place_shelves(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Picture *picture = &scene->picture;
    layout->tape = take_top(&area, tape_rows(scene, area.height));
    int height = area.height / (int)picture->count;
    int spare = area.height % (int)picture->count;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        Side *side = add_side(layout, scene, lane);
        take_top(&area, lane > picture->lanes && spare-- > 0);
        Rect share = take_top(&area, height);
        take_top(&share, picture->count > 1 && height >= 12);
        side->heading = take_top(&share, picture->count > 1);
        side->stage = stage_layout(canvas, scene, lane, share);
    }
}

/* The story's rows change little from step to step, so that the bins stand still. */
static int story_height(const Canvas *canvas, const Scene *scene, Rect area)
{
    const Instance *instance = scene->runs->instance;
    bool is_narrated = instance_cue_in_force(instance, instance->count, CUE_SAY);
    bool is_told = scene_shows(scene, PART_REASONS) || is_narrated || scene->pages > 0;
    int usual = scene->pages > 0 && scene->runs->count == 1  ? 5
                : !is_told                                   ? 0
                : scene->picture.has_shelves && !is_narrated ? 2
                                                             : 3;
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

static Marks possible_lane_marks(const Picture *picture, const Lane *lane)
{
    const History *history = lane->history;
    const Algorithm *algorithm = lane->player.algorithm;
    bool is_sized = instance_is_sized(picture->instance),
         has_shelves = picture_shelves(picture, lane);
    Marks marks = history->onset_count > 0 ? marks_of(MARK_VIOLATION) : 0;
    if (lane->failures.count > 0)
        marks |= marks_of(MARK_FAILURE);
    if (history->sizes_matter_from > 0)
        marks |= marks_of(MARK_SIZES_MATTER);
    if (is_sized && history->has_pseudo_bins)
        marks |= marks_of(MARK_PSEUDO);
    if (!has_shelves && algorithm && !history->has_pseudo_bins)
        marks |= marks_of(MARK_SAME_COLOR) | (is_sized ? marks_of(MARK_NO_ROOM) : 0);
    if (picture_has_shares(picture))
        marks |= marks_of(MARK_SHARE);
    if (lane_accounts(lane))
        marks |= marks_of(MARK_SEPARATED) | marks_of(MARK_LONE_BIG) | marks_of(MARK_PARTNER);
    if (has_shelves && picture_shows(picture, PART_LOSSES))
        marks |= marks_of(MARK_LOSS);
    return marks |
           (has_shelves ? 0
                        : marks_of(MARK_LATEST) |
                              (is_sized ? marks_of(MARK_THIN) | marks_of(MARK_CAPACITY) : 0));
}

/* It has room for the marks that the run may come to show, so that the bins stand still. */
static int legend_height(const Canvas *canvas, const Scene *scene, Rect area)
{
    const Picture *picture = &scene->picture;
    Marks marks = marks_of(MARK_HIDDEN);
    if (picture->has_shelves ||
        (scene_shows(scene, PART_COLORS) && scene_shows(scene, PART_GAUGES)))
        marks |= marks_of(MARK_GRAY) | marks_of(MARK_BLUE);
    if (scene->viewpoint->hinting)
        marks |= marks_of(MARK_SAME_COLOR) | marks_of(MARK_NO_ROOM) | marks_of(MARK_SAFE) |
                 marks_of(MARK_LOSING);
    for (size_t i = 0; i < picture->count; i++)
        marks |= possible_lane_marks(picture, &picture->lanes[i]);
    return MIN(legend_rows(canvas, picture, marks, area.width), area.height >= 14 ? 2 : 1);
}

/* Under a single lane's shelves. */
static int verdict_rows(const Scene *scene, int width)
{
    if (scene->picture.count > 1 || !scene->picture.has_shelves ||
        !scene_shows(scene, PART_INVARIANTS))
        return 0;
    return 1 + (instance_is_sized(scene->runs->instance) && width < 130);
}

static void place_packing(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Picture *picture = &scene->picture;
    OverlayKind overlay = picture->staging.overlay;
    int timeline = picture->has_shelves || area.height < 28 ? 1 : area.height >= 40 ? 3 : 2;
    bool is_airy =
        area.height >=
            (picture->has_shelves && picture->count == 1 && scene->pages == 0 ? 23 : 31) &&
        !picture->staging.is_bare;
    layout->title = take_top(&area, 1);
    area = rect_inset(area, 1, 0);
    take_top(&area, is_airy);
    layout->timeline = take_bottom(&area, scene_shows(scene, PART_TIMELINE) ? timeline : 0);
    layout->story = take_story(canvas, scene, &area);
    Sidebar sidebar =
        picture->has_shelves ? sidebar_under_shelves(canvas, scene, &area) : (Sidebar){0};
    take_bottom(&area, picture->has_shelves && sidebar.count == 0 && is_airy && area.height >= 22);
    Rect verdicts = take_bottom(&area, verdict_rows(scene, area.width));
    layout->legend = take_bottom(&area, legend_height(canvas, scene, area));
    layout->interval = take_bottom(&area, overlay == OVERLAY_LB2 || overlay == OVERLAY_CD);
    if (!picture->has_shelves) {
        (picture->count > 1 ? place_side_by_side : place_single)(layout, canvas, scene, area);
        return;
    }
    take_bottom(&area, !picture->staging.is_bare && area.height >= (picture->count == 1 ? 14 : 22));
    place_shelves(layout, canvas, scene, area);
    layout->sides[picture->active].sidebar = sidebar;
    layout->sides[0].verdicts = verdicts;
}

static void place_catalog(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    layout->catalog = catalog_layout(scene->catalog, area);
    Rect inside = rect_inset(layout->catalog.preview, 2, 1);
    take_bottom(&inside, 1);
    add_side(layout, scene, runs_lane(scene->runs))->stage =
        stage_layout(canvas, scene, runs_lane(scene->runs), inside);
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
