#include "ui/views/frame.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/column.h"
#include "ui/views/overview.h"
#include "ui/views/shelves.h"
#include "ui/views/tape.h"
#include "ui/views/timeline.h"
#include "ui/views/title_bar.h"
#include "ui/views/verdict_line.h"

static void draw_too_small(Canvas *canvas)
{
    Text text = {0};
    text_add(&text, "too small\nneeds %dx%d\nq quits", LEAST_WIDTH, LEAST_HEIGHT);
    canvas_wrap(canvas, canvas_area(canvas), 0, role_style(canvas, ROLE_PLAIN), text_string(&text));
    text_free(&text);
}

static Marks draw_stage(Canvas *canvas, const Stage *stage, int tape_x)
{
    switch (stage->kind) {
    case STAGE_COLUMNS: return draw_columns(canvas, stage, tape_x);
    case STAGE_SHELVES: return draw_shelves(canvas, stage, tape_x);
    case STAGE_BOOKCASE:
        return draw_bookcase(canvas, &stage->bookcase, stage->picture, stage->lane, stage->marked,
                             stage->motion);
    case STAGE_OVERVIEW: draw_overview(canvas, stage); break;
    case STAGE_NONE: break;
    }
    return 0;
}

/* Returns the marks that need the legend. */
static Marks draw_side(Canvas *canvas, const Scene *scene, const Side *side, int tape_x)
{
    const Lane *lane = &scene->runs->lanes[side->lane];
    const Sidebar *sidebar = &side->sidebar;
    Marks explained = draw_heading(canvas, &scene->picture, lane, side->heading) |
                      draw_verdict_line(canvas, &scene->picture, lane, side->verdicts),
          marks = 0;
    for (size_t i = 0; i < sidebar->count; i++)
        marks |= sidebar->places[i].panel->draw(canvas, scene, lane, sidebar->places[i].area);
    return (marks | draw_stage(canvas, &side->stage, tape_x)) & ~explained;
}

static void draw_packing(Canvas *canvas, const Scene *scene, const Layout *layout)
{
    canvas_point_at(canvas, layout->story.x, layout->story.y, false);
    draw_title_bar(canvas, scene, layout->title);
    int tape_x = draw_tape(canvas, scene, layout->tape);
    Marks marks = 0;
    for (size_t i = 0; i < layout->side_count; i++)
        marks |= draw_side(canvas, scene, &layout->sides[i], tape_x);
    draw_interval(canvas, scene, layout->interval, scene->picture.interval);
    draw_story(canvas, &scene->story, layout->story);
    marks |= draw_timeline(canvas, scene, layout->timeline);
    const Instance *instance = scene->runs->instance;
    if (instance_is_sized(instance) && !size_equal(instance->capacity, instance->unit))
        marks |= marks_of(MARK_CAPACITY);
    draw_legend(canvas, &scene->picture, marks, layout->legend);
}

static void draw_start(Canvas *canvas, const Scene *scene, const Layout *layout)
{
    const Lane *lane = runs_lane(scene->runs);
    Style faint = role_style(canvas, ROLE_FAINT);
    draw_catalog(canvas, scene->catalog, &layout->catalog);
    if (layout->catalog.preview.width == 0)
        return;
    Rect inside = canvas_box(canvas, layout->catalog.preview, scene->runs->instance->name, faint);
    canvas_print(canvas, take_bottom(&inside, 1), CENTER, faint, "%s: %zu items in %zu bins",
                 lane->player.name, lane->moment.step, lane->moment.bin_count);
    draw_side(canvas, scene, &layout->sides[0], 0);
}

void draw_frame(Canvas *canvas, const Scene *scene, const Layout *layout)
{
    if (layout->is_too_small) {
        draw_too_small(canvas);
        return;
    }
    (scene->catalog ? draw_start : draw_packing)(canvas, scene, layout);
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
