#include "ui/views/frame.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"
#include "ui/views/bars.h"
#include "ui/views/compact.h"
#include "ui/views/marks.h"
#include "ui/views/panels.h"

static void draw_too_small(Canvas *canvas)
{
    Text text = {0};
    text_add(&text, "too small\nneeds %dx%d\nq quits", LEAST_WIDTH, LEAST_HEIGHT);
    canvas_wrap(canvas, canvas_area(canvas), 0, role_style(canvas, ROLE_PLAIN), text_string(&text));
    text_free(&text);
}

static Marks draw_stage(Canvas *canvas, const Stage *stage, int tape_x)
{
    const Instance *instance = stage->picture->instance;
    Marks marks = instance_is_sized(instance) && !size_equal(instance->capacity, instance->unit) &&
                          (stage->kind != STAGE_ROW || stage->gutter == 0)
                      ? marks_of(MARK_CAPACITY)
                      : 0;
    if (stage->kind == STAGE_ROW && stage->grid.area.height > 0)
        draw_map(canvas, stage);
    switch (stage->kind) {
    case STAGE_ROW: return marks | draw_row(canvas, stage, tape_x);
    case STAGE_COMPACT_SHELVES: return marks | draw_compact_shelves(canvas, stage);
    case STAGE_OVERVIEW: draw_overview(canvas, stage); break;
    case STAGE_NONE: break;
    }
    return marks;
}

/* Side by side, each run has its name and its number of bins over it. */
static void draw_run_heading(Canvas *canvas, const Picture *picture, const Lane *lane, Rect line)
{
    bool is_active = lane == picture_lane(picture);
    Style style = role_style(canvas, is_active ? ROLE_KEY : ROLE_STRONG);
    size_t bins = lane->moment.bin_count;
    canvas_fill(canvas, line, is_active ? "━" : "─",
                role_style(canvas, is_active ? ROLE_ACCENT : ROLE_FAINT));
    if (picture_shows(picture, PART_BINS))
        take_right(&line,
                   canvas_print(canvas, line, RIGHT, style, " %zu bin%s", bins, plural(bins)));
    take_left(&line, canvas_print(canvas, line, LEFT, style, "%s ", player_label(&lane->player)));
    if (lane_broken(lane) && picture_shows(picture, PART_LOST))
        canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_VIOLATION), " ✗ ");
}

/* `reached` is the picture as the drawing has reached it. Returns the marks that need the legend.
 */
static Marks draw_runs(Canvas *canvas, const Picture *reached, const Layout *layout, int tape_x)
{
    Marks marks = layout->panels.height > 0 ? marks_of_panels(reached) : 0;
    for (const Side *side = layout->sides; side < layout->sides + layout->side_count; side++) {
        if (layout->side_count > 1)
            draw_run_heading(canvas, reached, stage_reached(&side->stage), side->heading);
        marks |= draw_stage(canvas, &side->stage, tape_x);
    }
    draw_panels(canvas, reached, layout->format, layout->panels);
    draw_panel_beside(canvas, reached, layout->format, layout->beside);
    draw_chart(canvas, reached, layout->chart);
    return marks;
}

static void draw_packing(Canvas *canvas, const Scene *scene, const Scene *reached,
                         const Layout *layout)
{
    canvas_point_at(canvas, layout->story.x, layout->story.y, false);
    draw_title_bar(canvas, reached, layout->title);
    int tape_x = draw_tape(canvas, scene, layout->tape);
    Marks marks = draw_runs(canvas, &reached->picture, layout, tape_x);
    draw_interval(canvas, scene, layout->interval, scene->picture.interval);
    draw_story(canvas, &scene->story, layout->story);
    marks |= draw_timeline(canvas, scene, layout->timeline);
    draw_legend(canvas, &reached->picture, marks, layout->legend);
}

static void draw_start(Canvas *canvas, const Scene *scene, const Scene *reached,
                       const Layout *layout)
{
    draw_catalog(canvas, scene->catalog, &layout->catalog);
    if (layout->side_count == 0)
        return;
    const Side *side = layout->sides;
    Rect heading = side->heading;
    Text title = {0};
    text_add(&title, "%s", scene->runs->instance->name);
    if (heading.width > 50)
        text_add(&title, " · %s", player_label(&side->stage.lane->player));
    panel_heading(canvas, &heading, text_string(&title), scene->catalog->invitation);
    Marks marks = draw_runs(canvas, &reached->picture, layout, side->stage.area.x);
    draw_legend(canvas, &reached->picture, marks, layout->legend);
    text_free(&title);
}

void draw_frame(Canvas *canvas, const Scene *scene, const Layout *layout)
{
    if (layout->is_too_small) {
        draw_too_small(canvas);
        return;
    }
    Scene reached = *scene;
    reached.picture = scene_reached(scene);
    (scene->catalog ? draw_start : draw_packing)(canvas, scene, &reached, layout);
    if (scene->dialog)
        draw_dialog(canvas, scene->dialog, &layout->dialog);
    draw_footer(canvas, &scene->hints, layout->hints);
}

void draw_blank(Canvas *canvas)
{
    canvas_print(canvas, (Rect){0, canvas->height - 1, canvas->width - 1, 1}, RIGHT,
                 role_style(canvas, ROLE_FAINT), "any key comes back");
}

void draw_wait(Canvas *canvas, const char *task, size_t done, size_t total)
{
    int width = MIN(canvas->width, 50);
    Rect inside =
        canvas_box(canvas, (Rect){(canvas->width - width) / 2, canvas->height / 2 - 2, width, 4},
                   task, role_style(canvas, ROLE_ACCENT));
    Rect bar = take_top(&inside, 1);
    canvas_fill(canvas, bar, "░", role_style(canvas, ROLE_FAINT));
    bar.width = (int)((size_t)bar.width * MIN(done, total) / MAX(total, 1));
    canvas_fill(canvas, bar, "█", role_style(canvas, ROLE_ACCENT));
    canvas_print(canvas, inside, CENTER, role_style(canvas, ROLE_PLAIN), "⟦Esc⟧ stops");
}
