/* This file divides the screen among the parts of a scene, and finds the part that lies under a
 * click. The messages take their rows first, then the tape and the panels, and the bins get the
 * rest. The messages are the paragraphs under the bins, and the tape is the line of items above the
 * bins. take_top() and its siblings cut a piece off a rectangle and return it; a condition as the
 * size cuts one row or none. */
#include "ui/views/layout.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "ui/terminal/typeset.h"
#include "ui/views/bars.h"
#include "ui/views/compact.h"

/* However little room there is, the bins keep LEAST_BIN_LAYOUT_ROWS. */
enum { LEAST_BIN_LAYOUT_ROWS = 3, LEAST_BODY_ROWS = 7, GAP = 2, SIDE_WIDTH = 39 };
/* From this height on, blank rows set the parts of the screen apart. */
enum { ROOMY_HEIGHT = 30, LOW_HEIGHT = 18 };

static int least_bin_layout_rows(const Picture *picture)
{
    return LEAST_BIN_LAYOUT_ROWS + (picture->count > 1) + picture->may_ask +
           (picture->view->has_shelves || picture->view->to_scale);
}

/* Returns the rows that the panels must leave for the legend and for the marks over the bins. No
 * rows are kept on a low screen, or where a lesson or the start menu takes the room. */
static int rows_kept_for_legend(const Canvas *canvas, const Scene *scene)
{
    enum { USUAL_HEIGHT = 24, LEGEND_AND_MARKS = 2 };
    bool is_cramped = canvas->height < USUAL_HEIGHT || scene->lesson || scene->menu_view;
    return is_cramped ? 0 : LEGEND_AND_MARKS;
}

/* Under a long page of a lesson, narrow panels stand beside the bins and leave the bins the whole
 * height. Returns false if the panels are too wide for that. */
static bool place_panels_beside(Layout *layout, const Scene *scene, PanelRoom room, Rect *area)
{
    enum { LEAST_BIN_LAYOUT_WIDTH = 30 };
    room.most_rows = (size_t)MAX(area->height - 1, 0);
    room.comfortable_rows = 0;
    room.has_side = false;
    PanelFormat format = panels_fit(&scene->picture, &room);
    int width = (int)format.least_width;
    int least = LEAST_BIN_LAYOUT_WIDTH * (int)scene->picture.count +
                (scene->picture.view->has_shelves ? LEAST_BIN_LAYOUT_WIDTH / 2 : 0);
    if (format.rows > room.most_rows || area->width - width - GAP < least)
        return false;
    layout->format = format;
    layout->legend = take_bottom(area, 1);
    Rect side = take_right(area, width);
    take_right(area, GAP);
    take_top(&side, (side.height - (int)format.rows + 1) / 2);
    layout->panels = take_top(&side, (int)format.rows);
    return true;
}

/* The legend is the row between the bins and the panels. The bins give way before the panels do,
 * and the legend before the bins. Long messages have taken `lent` rows at this step only. */
static void place_panels(Layout *layout, const Canvas *canvas, const Scene *scene, Rect *area,
                         int lent)
{
    enum { CHART_ROWS = 6, WIDE = 110 };
    const Picture *picture = &scene->picture;
    int height = area->height + lent, least = least_bin_layout_rows(picture);
    bool has_chart = scene_shows(scene, PART_CHART) && !instance_is_uncolored(picture->instance);
    bool is_large = canvas->width >= WIDE && canvas->height >= ROOMY_HEIGHT;
    int chart = has_chart ? MAX(CHART_ROWS, height / 5) : 0;
    /* The panels may take `most` rows at the very most, and `easy` rows without cramping the
     * bins. */
    int most = height - least - rows_kept_for_legend(canvas, scene);
    int easy = height - chart - 1 - bin_layout_easy_rows(picture);
    /* On a large screen, the bins keep five eighths of the rows. */
    int spare = is_large ? MIN(easy, height * 3 / 8 - chart) : 0;
    Typeface typeface = canvas_typeface(canvas);
    PanelRoom room = {.typeface = &typeface,
                      .width = area->width,
                      .most_rows = (size_t)MAX(most, 0),
                      .comfortable_rows = (size_t)MAX(easy, 0),
                      .spare_rows = (size_t)MAX(spare, 0),
                      .has_side = picture->count == 1 && area->width >= 2 * SIDE_WIDTH};
    bool keeps_format =
        scene->motion.item != NO_ITEM && scene->view_state->has_format && !scene->lesson;
    layout->format = keeps_format ? scene->view_state->format : panels_fit(picture, &room);
    int rows = (int)layout->format.rows;
    /* On a blackboard the text changes its height often, and the panels must not jump with it. */
    bool prefers_side =
        scene->lesson && (rows > easy || scene->lesson->format >= BLACKBOARD_FORMAT);
    if (prefers_side && !has_chart && place_panels_beside(layout, scene, room, area))
        return;
    if (has_chart && area->height - rows - chart >= least)
        layout->chart = take_bottom(area, chart);
    layout->panels = take_bottom(area, CLAMP(area->height - LEAST_BIN_LAYOUT_ROWS, 0, rows));
    bool has_spare_row =
        canvas->height >= ROOMY_HEIGHT || area->height > bin_layout_most_rows(picture) + 1;
    take_bottom(area, rows > 0 && has_spare_row);
    layout->legend = take_bottom(area, area->height > least + 1);
    if (layout->format.beside != PARTS) {
        layout->beside = take_right(area, MAX(SIDE_WIDTH, area->width * 2 / 5));
        take_right(area, GAP);
    }
}

/* Shelves need the whole width, so their runs stand one above the other if there is height for it.
 * All other runs stand side by side. */
static void place_runs(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    enum { STACKED_ROWS = 8 };
    const Picture *picture = &scene->picture;
    int count = (int)picture->count;
    bool is_stacked = picture->view->has_shelves && area.height >= STACKED_ROWS * count;
    int width = (area.width + GAP) / count - GAP, height = area.height / count;
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++) {
        RunLayout *run_layout = &layout->run_layouts[layout->run_count++];
        Rect share = is_stacked ? take_top(&area, height) : take_left(&area, width);
        take_left(&area, is_stacked ? 0 : GAP);
        run_layout->run = (size_t)(run - scene->runs->list);
        run_layout->heading = take_top(&share, count > 1);
        run_layout->bin_layout = bin_layout_of(canvas, scene, run, share);
    }
}

/* Returns the rows that the messages get at every step. A lesson with a blackboard has both long
 * and short pages, so it reserves only the rows of a short page. The blackboard holds the lines of
 * a derivation, in lessons from BLACKBOARD_FORMAT on. */
static int usual_messages_rows(const Canvas *canvas, const Scene *scene, Rect area)
{
    enum { SENTENCE_LETTERS = 150, LOW_ROWS = 2, SHORT_PAGE_LETTERS = 300 };
    const Instance *instance = scene->lesson ? scene->lesson : scene->picture.instance;
    int usual = messages_usual_rows(instance, area.width);
    if (scene->lesson && instance->format >= BLACKBOARD_FORMAT)
        usual = MIN(usual, (SHORT_PAGE_LETTERS + area.width - 1) / area.width);
    if (scene_shows(scene, PART_REASONS))
        usual = MAX(usual, MAX((SENTENCE_LETTERS + area.width - 1) / area.width, LOW_ROWS));
    if (canvas->height < LOW_HEIGHT && !scene->lesson)
        return MIN(usual, LOW_ROWS);
    return MIN(usual, MIN(area.height - LEAST_BODY_ROWS, canvas->height / 2));
}

/* The messages have the same rows at every step and for every answer, so that the bins and the
 * panels stand still. Longer messages take the timeline's row, and only words that must show take
 * more. Returns how many extra rows those words take. */
static int place_messages(Layout *layout, const Canvas *canvas, const Scene *scene, Rect *area)
{
    const Messages *messages = &scene->messages;
    bool has_gap = canvas->height >= ROOMY_HEIGHT || (scene->lesson && canvas->height > LOW_HEIGHT);
    bool has_timeline = scene_shows(scene, PART_TIMELINE);
    int usual = usual_messages_rows(canvas, scene, *area);
    int steady = usual + (has_gap && usual > 0) + has_timeline;
    int needed = messages_rows(canvas, messages, MUST_SHOW, area->width);
    /* A lesson's text is never cut for the sake of its picture. */
    int most = scene->lesson ? area->height : area->height - LEAST_BODY_ROWS + 1;
    int rows = CLAMP(needed, steady, most);
    if (scene->lesson && scene->lesson->format >= BLACKBOARD_FORMAT) {
        int roomy = needed + scene->reply_rows + (has_gap && !messages_has_claim(messages));
        rows = steady = MAX(rows, MIN(roomy, canvas->height / 2));
    }
    int wanted = messages_rows(canvas, messages, MAY_BE_CUT, area->width);
    has_timeline &= wanted < rows;
    layout->timeline = take_bottom(area, has_timeline);
    layout->messages = take_bottom(area, rows - has_timeline);
    /* A spare row sets the messages apart from the panels, unless the rule after a claim does. */
    if (!has_gap)
        wanted = messages_rows(canvas, messages, MAY_BE_OMITTED, area->width);
    take_top(&layout->messages, wanted < layout->messages.height && !messages_has_claim(messages));
    return rows - steady;
}

/* A page without a picture stands a little above the middle, in lines short enough to read. */
static Rect place_words(const Canvas *canvas, const Messages *messages, Rect area)
{
    enum { READABLE_WIDTH = 74 };
    area = rect_inset(area, MAX(area.width - READABLE_WIDTH, 0) / 2, 0);
    take_top(&area,
             MAX(area.height - messages_rows(canvas, messages, MUST_SHOW, area.width), 0) * 2 / 5);
    return area;
}

static void place_packing(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    const Picture *picture = &scene->picture;
    OverlayKind overlay = picture->presentation.overlay;
    layout->title = take_top(&area, 1);
    area = rect_inset(area, 1, 0);
    if (scene_is_words_alone(scene)) {
        layout->messages = place_words(canvas, &scene->messages, area);
        return;
    }
    take_top(&area, canvas->height > ROOMY_HEIGHT && !picture->presentation.is_bare);
    int lent = place_messages(layout, canvas, scene, &area);
    layout->interval = take_bottom(&area, overlay == OVERLAY_LB2 || overlay == OVERLAY_CD);
    layout->tape = take_top(&area, tape_rows(scene, area.height));
    place_panels(layout, canvas, scene, &area, lent);
    place_runs(layout, canvas, scene, area);
}

static void place_menu_view(Layout *layout, const Canvas *canvas, const Scene *scene, Rect area)
{
    layout->menu_view = menu_view_layout(scene->menu_view, area);
    Rect inside = layout->menu_view.preview;
    if (inside.height == 0)
        return;
    Rect heading = take_top(&inside, 1);
    place_panels(layout, canvas, scene, &inside, 0);
    place_runs(layout, canvas, scene, inside);
    layout->run_layouts[0].heading = heading;
}

Layout layout_of(const Canvas *canvas, const Scene *scene)
{
    Rect area = canvas_area(canvas);
    Layout layout = {.is_too_small = area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT};
    if (layout.is_too_small)
        return layout;
    footer_layout(canvas, &scene->hints, rect_inset(take_bottom(&area, 1), 1, 0), layout.hints);
    if (scene->menu_view)
        place_menu_view(&layout, canvas, scene, area);
    else
        place_packing(&layout, canvas, scene, area);
    if (scene->dialog)
        layout.dialog = dialog_layout(canvas, scene->dialog, area);
    return layout;
}

static Target in_bin_layout(const RunLayout *run_layout, int x, int y)
{
    const BinLayout *bin_layout = &run_layout->bin_layout;
    const Grid *grid = &bin_layout->grid;
    if (!rect_contains(bin_layout->area, x, y) && !rect_contains(grid->area, x, y))
        return (Target){0};
    if (rect_contains(grid->area, x, y)) {
        int cell = (y - grid->area.y) / grid->row_height * grid->area.width + x - grid->area.x;
        size_t position = grid->first + (size_t)cell * grid->bins_per_cell;
        BinId bin = NO_BIN;
        if (position < bin_layout->cursor->bin_count)
            bin = run_bin_at(bin_layout->run, position);
        return (Target){TARGET_CELL, bin, run_layout->run};
    }
    BinId bin = NO_BIN;
    if (bin_layout->kind == BIN_LAYOUT_ROW)
        bin = row_bin_at(bin_layout, x);
    else if (bin_layout->kind == BIN_LAYOUT_COMPACT_SHELVES)
        bin = compact_bin_at(bin_layout, x, y);
    return (Target){bin == NO_BIN ? TARGET_NONE : TARGET_BIN, bin, run_layout->run};
}

static Target in_packing(const Scene *scene, const Layout *layout, int x, int y)
{
    Rect track = layout->timeline;
    take_left(&track, TIMELINE_MARGIN);
    if (rect_contains(track, x, y))
        return (Target){
            .kind = TARGET_STEP,
            .value = timeline_step_at(scene->runs->instance->count, track.width, x - track.x)};
    Target target = {0};
    for (size_t i = 0; i < layout->run_count && target.kind == TARGET_NONE; i++)
        target = in_bin_layout(&layout->run_layouts[i], x, y);
    return target;
}

static Target in_menu_view(const MenuView *menu_view, const MenuViewLayout *layout, int x, int y)
{
    for (size_t row = 0; rect_contains(layout->list, x, y) && row < menu_view->count; row++)
        if (rect_contains(layout->rows[row], x, y))
            return (Target){.kind = TARGET_ROW, .value = row};
    return (Target){0};
}

Target target_at(const Scene *scene, const Layout *layout, int x, int y)
{
    for (size_t i = 0; i < scene->hints.count; i++)
        if (rect_contains(layout->hints[i], x, y))
            return (Target){.kind = TARGET_KEY,
                            .value = hint_key_at(&scene->hints.hints[i], x - layout->hints[i].x)};
    if (rect_contains(layout->dialog.list, x, y))
        return (Target){.kind = TARGET_ROW,
                        .value = layout->dialog.first + (size_t)(y - layout->dialog.list.y)};
    if (scene->dialog)
        return (Target){0};
    if (scene->menu_view)
        return in_menu_view(scene->menu_view, &layout->menu_view, x, y);
    return in_packing(scene, layout, x, y);
}
