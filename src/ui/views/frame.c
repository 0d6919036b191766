#include "ui/views/frame.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/legend.h"
#include "ui/views/shelf_label.h"
#include "ui/views/stage.h"
#include "ui/views/strips.h"
#include "ui/views/verdict_line.h"

static void draw_too_small(Canvas *canvas)
{
    Text text = {0};
    text_add(&text, "too small\nneeds %dx%d\nq quits", LEAST_WIDTH, LEAST_HEIGHT);
    canvas_wrap(canvas, canvas_area(canvas), 0, role_style(canvas, ROLE_PLAIN), text_string(&text));
    text_free(&text);
}

/* The latest item's bin has its number in brackets, as in a row. They stand in the gaps beside it.
 */
static void draw_focus_number(Canvas *canvas, const Stage *stage, BinId bin, Rect rect)
{
    bool is_marked = bin == stage->marked;
    char number[16];
    int width = snprintf(number, sizeof number, is_marked ? "%u" : "[%u]", bin + 1);
    rect.x -= !is_marked && width > rect.width;
    rect.width = MAX(rect.width, width);
    rect.x = CLAMP(rect.x, stage->area.x, stage->area.x + stage->area.width - rect.width);
    canvas_print(canvas, rect, CENTER, role_style(canvas, ROLE_CURSOR), "%s", number);
    if (is_marked)
        canvas_point_at(canvas, rect.x, rect.y, false);
}

/* Its shelves are as the drawing has reached them. Only the bin in focus has its number, and only
 * the bin that walks is drawn on its way. */
static Marks draw_small_stage(Canvas *canvas, const Stage *stage)
{
    const Bookcase *bookcase = &stage->bookcase;
    const Lane *reached = stage_reached(stage);
    Marks marks = draw_bookcase(canvas, bookcase, &stage->reached, reached);
    ItemId item = stage->motion.item;
    BinId bin = item == NO_ITEM ? stage->focus : stage->lane->history->records[item].bin;
    Rect rect = bookcase_place_of(bookcase, stage->picture, stage->lane, bin);
    if (item != NO_ITEM) {
        Rect from = bookcase_place_of(bookcase, &stage->reached, reached, bin);
        double left =
            item < stage->moment->step ? 1 - stage->motion.progress : stage->motion.progress;
        from = from.width > 0 ? from : rect;
        rect.x += (int)(left * (from.x - rect.x));
        rect.y += (int)(left * (from.y - rect.y));
        canvas_chip(canvas, rect,
                    look_of(stage->picture->looks, stage->picture->instance->colors[item]));
    } else if (rect.width > 0 && (stage->shows_marks || bin == stage->marked)) {
        draw_focus_number(canvas, stage, bin, rect);
    }
    return marks;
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
    case STAGE_BOOKCASE: return marks | draw_small_stage(canvas, stage);
    case STAGE_OVERVIEW: draw_overview(canvas, stage); break;
    case STAGE_NONE: break;
    }
    return marks;
}

/* `reached` is the scene as the drawing has reached it. Returns the marks that need the legend. */
static Marks draw_side(Canvas *canvas, const Scene *reached, const Side *side, int tape_x)
{
    const Picture *picture = &reached->picture;
    const Lane *lane = stage_reached(&side->stage);
    const Sidebar *sidebar = &side->sidebar;
    Marks explained = draw_heading(canvas, picture, lane, side->heading) |
                      draw_verdict_line(canvas, picture, lane, side->verdicts),
          marks = 0;
    draw_color_line(canvas, picture, lane, side->colors);
    for (size_t i = 0; i < sidebar->count; i++)
        marks |= sidebar->places[i].panel->draw(canvas, reached, lane, sidebar->places[i].area);
    return (marks | draw_stage(canvas, &side->stage, tape_x)) & ~explained;
}

static void draw_packing(Canvas *canvas, const Scene *scene, const Scene *reached,
                         const Layout *layout)
{
    canvas_point_at(canvas, layout->story.x, layout->story.y, false);
    draw_title_bar(canvas, reached, layout->title);
    int tape_x = draw_tape(canvas, scene, layout->tape);
    Marks marks = 0;
    for (size_t i = 0; i < layout->side_count; i++)
        marks |= draw_side(canvas, reached, &layout->sides[i], tape_x);
    draw_interval(canvas, scene, layout->interval, scene->picture.interval);
    draw_story(canvas, &scene->story, layout->story);
    draw_legend(canvas, &reached->picture, marks | draw_timeline(canvas, scene, layout->timeline),
                layout->legend);
}

static void draw_start(Canvas *canvas, const Scene *scene, const Scene *reached,
                       const Layout *layout)
{
    draw_catalog(canvas, scene->catalog, &layout->catalog);
    if (layout->side_count == 0)
        return;
    Side side = layout->sides[0];
    Rect heading = take_top(&side.heading, 1);
    Text title = {0};
    text_add(&title, "%s", scene->runs->instance->name);
    if (heading.width > 50)
        text_add(&title, " · %s", side.stage.lane->player.name);
    panel_heading(canvas, &heading, text_string(&title), scene->catalog->invitation);
    draw_legend(canvas, &reached->picture, draw_side(canvas, reached, &side, side.stage.area.x),
                layout->legend);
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
