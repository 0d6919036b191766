#include "ui/views/layout.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "ui/views/shelf_label.h"
#include "ui/views/strips.h"

enum { LEAST_BODY_ROWS = 9, GAP = 2 };

static Side *add_side(Layout *layout, const Scene *scene, const Lane *lane)
{
    Side *side = &layout->sides[layout->side_count++];
    side->lane = (size_t)(lane - scene->runs->lanes);
    return side;
}

/* What the first two panels would say, in lines at the bottom of the area. */
static void place_lines(Side *side, const Canvas *canvas, const Scene *scene, Rect *area)
{
    const Picture *picture = &scene->picture;
    bool is_in_heading = picture->count > 1 && picture->view->has_shelves;
    if (scene_shows(scene, PART_INVARIANTS) && !is_in_heading &&
        !sidebar_has(&side->sidebar, PART_INVARIANTS))
        side->verdicts = take_bottom(area, area->width >= 60 ? 1 : area->width >= 30 ? 2 : 3);
    if (!picture->view->is_by_color && !sidebar_has(&side->sidebar, PART_COLORS))
        side->colors = take_bottom(
            area, color_line_rows(
                      canvas, picture, area->width,
                      CLAMP(area->height / (picture->view->has_shelves && !scene->catalog ? 12 : 5),
                            1, 3)));
}

/* It is the blank row under the bins while no mark needs it. A narrow screen has two. */
static Rect take_legend(Rect *area)
{
    return take_bottom(area, area->width < 70 && area->height >= 14 ? 2 : 1);
}

static void place_single(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Lane *lane = scene->picture.lanes;
    Side *side = add_side(layout, scene, lane);
    Rect whole = area;
    side->sidebar = sidebar_beside(canvas, scene, &area);
    /* Beside panels the lines would be cut short, so they go under those. */
    if (area.width < whole.width) {
        place_lines(side, canvas, scene, &whole);
        layout->legend = take_legend(&whole);
        side->sidebar = sidebar_beside(canvas, scene, &whole);
        area = whole;
    } else {
        place_lines(side, canvas, scene, &area);
        layout->legend = take_legend(&area);
    }
    layout->tape = take_top(&area, tape_rows(scene, area.height));
    side->stage = stage_layout(canvas, scene, lane, area);
}

static void place_side_by_side(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Picture *picture = &scene->picture;
    layout->legend = take_legend(&area);
    layout->tape = take_top(&area, tape_rows(scene, area.height));
    take_top(&area, area.height >= 28);
    int width = (area.width + GAP) / (int)picture->count - GAP;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        Side *side = add_side(layout, scene, lane);
        Rect share = take_left(&area, width);
        take_left(&area, GAP);
        side->heading = take_top(&share, 1);
        side->sidebar = sidebar_under(canvas, scene, all_parts(), &share);
        place_lines(side, canvas, scene, &share);
        side->stage = stage_layout(canvas, scene, lane, share);
    }
}

/* Lanes stand one above the other, so that their shelves line up. The active one has the panels. */
static void place_shelves(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Picture *picture = &scene->picture;
    Side *active = &layout->sides[picture->active];
    active->sidebar = sidebar_under(canvas, scene, all_parts(), &area);
    if (picture->count == 1 || area.height >= 10 * (int)picture->count)
        place_lines(active, canvas, scene, &area);
    layout->legend = take_legend(&area);
    layout->tape = take_top(&area, tape_rows(scene, area.height));
    take_bottom(&area, area.height >= 24);
    int height = area.height / (int)picture->count;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        Side *side = add_side(layout, scene, lane);
        Rect share = take_top(&area, height);
        take_top(&share, picture->count > 1 && height >= 14);
        side->heading = take_top(&share, picture->count > 1);
        side->stage = stage_layout(canvas, scene, lane, share);
    }
}

/* The rows of the story are the same at every step and for every answer, so that the bins stand
 * still. One that is longer takes the gap above it and the timeline, and only then the bins' rows.
 */
static void place_story(Layout *layout, const Canvas *canvas, const Scene *scene, Rect *area)
{
    const Picture *picture = &scene->picture;
    int most = MIN(area->height - LEAST_BODY_ROWS, area->height / 2),
        usual = story_usual_rows(scene->lesson ? scene->lesson : picture->instance, area->width);
    if (scene_shows(scene, PART_REASONS))
        usual = MAX(usual, picture->view->is_by_color
                               ? 2
                               : (int)picture->count +
                                     (picture->count == 1 || !picture->view->has_shelves));
    usual = MIN(usual, most);
    int needed = MIN(story_rows(canvas, &scene->story, area->width), most + 1),
        gap = usual > 0 && area->height >= 18, timeline = scene_shows(scene, PART_TIMELINE),
        rows = MAX(usual + gap + timeline, needed);
    timeline = timeline && needed < rows;
    layout->timeline = take_bottom(area, timeline);
    layout->story = take_bottom(area, rows - timeline);
    take_top(&layout->story, gap && needed < layout->story.height);
}

/* A little above the middle, in lines short enough to read. */
static Rect place_words(const Canvas *canvas, const Story *story, Rect area)
{
    enum { READABLE_WIDTH = 70 };
    area = rect_inset(area, MAX(area.width - READABLE_WIDTH, 0) / 2, 0);
    take_top(&area, MAX(area.height - story_rows(canvas, story, area.width), 0) * 2 / 5);
    return area;
}

static void place_packing(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Picture *picture = &scene->picture;
    OverlayKind overlay = picture->presentation.overlay;
    layout->title = take_top(&area, 1);
    area = rect_inset(area, 1, 0);
    if (scene_is_words_alone(scene)) {
        layout->story = place_words(canvas, &scene->story, area);
        return;
    }
    take_top(&area, area.height >= 30 && !picture->presentation.is_bare);
    place_story(layout, canvas, scene, &area);
    layout->interval = take_bottom(&area, overlay == OVERLAY_LB2 || overlay == OVERLAY_CD);
    (picture->view->has_shelves ? place_shelves
     : picture->count > 1       ? place_side_by_side
                                : place_single)(layout, canvas, scene, area);
}

static void place_catalog(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    layout->catalog = catalog_layout(scene->catalog, area);
    Rect inside = layout->catalog.preview;
    if (inside.height == 0)
        return;
    Side *side = add_side(layout, scene, scene->picture.lanes);
    side->heading = take_top(&inside, 1);
    place_lines(side, canvas, scene, &inside);
    layout->legend = take_legend(&inside);
    side->stage = stage_layout(canvas, scene, scene->picture.lanes, inside);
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
