/* This file draws a whole frame, by drawing each part of the scene in its place in the layout.
 * Marks are the signs that the legend must explain. The tape is the line of items above the bins,
 * and `tape_x` is the column of its latest item. A motion is the animation of an item's move. */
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

static Marks draw_bin_layout(Canvas *canvas, const BinLayout *bin_layout, int tape_x)
{
    const Instance *instance = bin_layout->picture->instance;
    bool gutter_has_capacity = bin_layout->kind == BIN_LAYOUT_ROW && bin_layout->gutter != 0;
    Marks marks = 0;
    if (instance_is_sized(instance) && !size_equal(instance->capacity, instance->unit) &&
        !gutter_has_capacity)
        marks = marks_of(MARK_CAPACITY);
    if (bin_layout->kind == BIN_LAYOUT_ROW && bin_layout->grid.area.height > 0)
        draw_map(canvas, bin_layout);
    switch (bin_layout->kind) {
    case BIN_LAYOUT_ROW: return marks | draw_row(canvas, bin_layout, tape_x);
    case BIN_LAYOUT_COMPACT_SHELVES: return marks | draw_compact_shelves(canvas, bin_layout);
    case BIN_LAYOUT_OVERVIEW: draw_overview(canvas, bin_layout); break;
    case BIN_LAYOUT_NONE: break;
    }
    return marks;
}

/* Side by side, each run has its name and its number of bins over it. */
static void draw_run_heading(Canvas *canvas, const Picture *picture, const Run *run, Rect line)
{
    bool is_active = run == picture_run(picture);
    Style style = role_style(canvas, is_active ? ROLE_KEY : ROLE_STRONG);
    size_t bins = run->cursor.bin_count;
    canvas_fill(canvas, line, is_active ? "━" : "─",
                role_style(canvas, is_active ? ROLE_ACCENT : ROLE_FAINT));
    if (picture_shows(picture, PART_BINS))
        take_right(&line,
                   canvas_print(canvas, line, RIGHT, style, " %zu bin%s", bins, plural(bins)));
    take_left(&line, canvas_print(canvas, line, LEFT, style, "%s ", player_label(&run->player)));
    bool shows_violations = picture_shows(picture, PART_LOST);
    if (run_violations(run) && shows_violations)
        canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_VIOLATION), " ✗ ");
}

/* During a motion, `reached` is the picture of the step that the motion started from. Returns the
 * marks that need the legend. */
static Marks draw_runs(Canvas *canvas, const Picture *reached, const Layout *layout, int tape_x)
{
    Marks marks = layout->panels.height > 0 ? marks_of_panels(reached) : 0;
    for (const RunLayout *run_layout = layout->run_layouts;
         run_layout < layout->run_layouts + layout->run_count; run_layout++) {
        if (layout->run_count > 1)
            draw_run_heading(canvas, reached, bin_layout_reached(&run_layout->bin_layout),
                             run_layout->heading);
        marks |= draw_bin_layout(canvas, &run_layout->bin_layout, tape_x);
    }
    draw_panels(canvas, reached, layout->format, layout->panels);
    draw_panel_beside(canvas, reached, layout->format, layout->beside);
    draw_chart(canvas, reached, layout->chart);
    return marks;
}

static void draw_packing(Canvas *canvas, const Scene *scene, const Scene *reached,
                         const Layout *layout)
{
    canvas_set_cursor(canvas, layout->messages.x, layout->messages.y, false);
    draw_title_bar(canvas, reached, layout->title);
    int tape_x = draw_tape(canvas, scene, layout->tape);
    Marks marks = draw_runs(canvas, &reached->picture, layout, tape_x);
    draw_interval(canvas, scene, layout->interval, scene->picture.interval);
    draw_messages(canvas, &scene->messages, layout->messages);
    marks |= draw_timeline(canvas, scene, layout->timeline);
    draw_legend(canvas, &reached->picture, marks, layout->legend);
}

static void draw_start(Canvas *canvas, const Scene *scene, const Scene *reached,
                       const Layout *layout)
{
    enum { WIDTH_FOR_PLAYER = 51 };
    draw_menu_view(canvas, scene->menu_view, &layout->menu_view);
    if (layout->run_count == 0)
        return;
    const RunLayout *run_layout = layout->run_layouts;
    Rect heading = run_layout->heading;
    Text title = {0};
    text_add(&title, "%s", scene->runs->instance->name);
    if (heading.width >= WIDTH_FOR_PLAYER)
        text_add(&title, " · %s", player_label(&run_layout->bin_layout.run->player));
    panel_heading(canvas, &heading, text_string(&title), scene->menu_view->invitation);
    Marks marks = draw_runs(canvas, &reached->picture, layout, run_layout->bin_layout.area.x);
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
    if (scene->menu_view)
        draw_start(canvas, scene, &reached, layout);
    else
        draw_packing(canvas, scene, &reached, layout);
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
    enum { WIDEST = 50, HEIGHT = 4 };
    int width = MIN(canvas->width, WIDEST);
    Rect box = {(canvas->width - width) / 2, canvas->height / 2 - HEIGHT / 2, width, HEIGHT};
    Rect inside = canvas_box(canvas, box, task, role_style(canvas, ROLE_ACCENT));
    Rect bar = take_top(&inside, 1);
    canvas_fill(canvas, bar, "░", role_style(canvas, ROLE_FAINT));
    bar.width = (int)((size_t)bar.width * MIN(done, total) / MAX(total, 1));
    canvas_fill(canvas, bar, "█", role_style(canvas, ROLE_ACCENT));
    canvas_print(canvas, inside, CENTER, role_style(canvas, ROLE_PLAIN), "⟦Esc⟧ stops");
}
