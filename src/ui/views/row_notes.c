/* What stands under and behind the bins of a row: levels, shares, brackets, shelves, the scale. */
#include "ui/views/film.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/legend.h"
#include "ui/views/shelf_label.h"

#include <limits.h>
#include <stdlib.h>

static void draw_level(const Film *film, BinId bin, Rect line)
{
    Size room = moment_bin(&film->reached->lane->moment, bin)->room,
         capacity = film->stage->picture->instance->capacity;
    size_t percent = 100 - (size_t)size_scale_up(room, capacity, 100);
    Style style = role_style(film->canvas, ROLE_FAINT);
    if (line.width < 3)
        canvas_bar(film->canvas, line.x, line.y, 8 - (int)size_scale_down(room, capacity, 8),
                   role_style(film->canvas, ROLE_AREA));
    else if (percent == 0 && !size_equal(room, capacity))
        canvas_print(film->canvas, line, CENTER, style, "<1%%");
    else
        canvas_print(film->canvas, line, CENTER, style, "%zu%s", percent,
                     percent < 100 || line.width > 3 ? "%" : "");
}

static void draw_share(Film *film, BinId bin, Rect line)
{
    const Picture *picture = film->stage->picture;
    if (picture->interval.end == picture->interval.start || film->stage->pitch < 3 ||
        !film_is_at_rest(film))
        return;
    int32_t share = picture_share(picture, bin);
    line.width = MAX(line.width, 2);
    canvas_print(film->canvas, line, CENTER, role_style(film->canvas, mark_look(MARK_SHARE).role),
                 "%s%d",
                 share > 0   ? "+"
                 : share < 0 ? "−"
                             : "",
                 abs(share));
    film->marks |= marks_of(MARK_SHARE);
}

/* Under the bins from `start` to before `end`. */
static void draw_bracket(Film *film, size_t start, size_t end, int y)
{
    Canvas *canvas = film->canvas;
    const Stage *stage = film->stage;
    const BinRow *row = film->reached;
    Group group = stage->view->group(row->picture, row->lane, row->bins[start]);
    Style style = role_style(canvas, group.role);
    int overhang = stage->pitch >= stage->width + 2 && (end == start + 1 || stage->pitch < 5);
    int left = row->xs[start] - overhang;
    Rect rect = {left, y, row->xs[end - 1] + stage->width + overhang - left, 1};
    if (group.id == NO_BIN)
        return;
    canvas_fill(canvas, rect, "─", style);
    canvas_symbol(canvas, rect.x, y, "╰", style);
    canvas_symbol(canvas, rect.x + rect.width - 1, y, rect.width > 1 ? "╯" : "│", style);
    size_t name = 0;
    while (name + 1 < GROUP_NAMES && canvas_width_of(canvas, group.names[name]) + 2 > rect.width)
        name++;
    int spare = rect.width - 2 - canvas_width_of(canvas, group.names[name]);
    /* The basic colors cannot be read on every background. */
    if (canvas->colors <= 16)
        style = role_style(canvas, ROLE_PLAIN);
    if (spare >= 0 && *group.names[name])
        canvas_print(canvas, rect, CENTER, style, spare >= 2 ? " %s " : "%s", group.names[name]);
    if (name + 1 == GROUP_NAMES)
        film->marks |= marks_of(group.mark);
    else
        film->spelled_out |= marks_of(group.mark);
}

void draw_row_notes(Film *film)
{
    const Stage *stage = film->stage;
    const BinRow *row = film->reached;
    int y = stage_notes(stage) + stage->shows_numbers;
    for (size_t i = 0; i < row->count; i++) {
        if (stage->shows_levels)
            draw_level(film, row->bins[i], row_line_at(stage, row->xs[i], y));
        if (stage->shows_shares)
            draw_share(film, row->bins[i], row_line_at(stage, row->xs[i], y + stage->shows_levels));
    }
    for (size_t shelf = 0; stage->shows_groups && shelf < row->shelving.count; shelf++)
        for (size_t start = row->starts[shelf], end; start < row->starts[shelf + 1]; start = end) {
            end = group_end(row->picture, row->lane, row->bins, start, row->starts[shelf + 1]);
            draw_bracket(film, start, end, y + stage->shows_levels + stage->shows_shares);
        }
}

/* A bin with no place has its mark where the plank would be. The dots of an older lesson stand on
 * the plank under a bin, and over the plank in an empty place. */
static void draw_places(Film *film, size_t index)
{
    const Stage *stage = film->stage;
    const Shelf *shelf = &film->reached->shelving.shelves[index];
    for (size_t place = 0; film->is_still && place < MAX(shelf->bins, (size_t)shelf->places);
         place++) {
        Tally tally = shelf_tally(shelf, place);
        Rect line = {stage_x(stage, index, place), stage->floor - (place >= shelf->bins),
                     stage->width, 1};
        film->marks |= draw_tally(film->canvas, tally, line);
    }
}

void draw_row_shelf(Film *film, size_t index)
{
    enum { LABEL_GAP = 2 };
    const Stage *stage = film->stage;
    const Shelf *shelf = &film->reached->shelving.shelves[index];
    ShelfCells cells =
                   shelf_cells(&film->before->shelving.shelves[index], 0, INT_MAX, stage->pitch),
               after = shelf_cells(&film->after->shelving.shelves[index], 0, INT_MAX, stage->pitch);
    if (shelf->is_unseen && film->after->shelving.shelves[index].is_unseen)
        return;
    bool is_losing = cells.kept < cells.places;
    cells.gray = between(cells.gray, after.gray, film->walked);
    cells.places = between(cells.places, after.places, film->walked);
    cells.kept = shelf->reserves ? between(cells.kept, after.kept, film->walked)
                 : is_losing     ? cells.kept
                                 : cells.places;
    int left = stage_x(stage, index, 0), right = stage->area.x + stage->area.width;
    film->marks |= draw_plank(film->canvas, shelf, (Rect){left, stage->floor, right - left, 1},
                              cells, stage->pitch - stage->width);
    draw_places(film, index);
    if (index + 1 < stage->shelf_count)
        right = stage->lefts[index + 1] - CLAMP(stage->pitch - 1, 1, LABEL_GAP);
    int y = stage_notes(stage) + stage->shows_numbers + stage->shows_shares + stage->shows_groups;
    left = MIN(left, right - canvas_width_of(film->canvas, shelf->widest_label));
    left = MAX(left, stage->lefts[index]);
    draw_shelf_label(film->canvas, shelf, (Rect){left, y, right - left, stage->label_rows});
}

void draw_row_scale(Film *film)
{
    Canvas *canvas = film->canvas;
    const Stage *stage = film->stage;
    const Instance *instance = stage->picture->instance;
    const Shelving *shelving = &film->reached->shelving;
    Style faint = role_style(canvas, ROLE_FAINT), green = role_style(canvas, ROLE_GREEN_PLACE);
    int height = (int)(shelving->level * (8 * stage->rows - 2 * stage->lid)),
        y = stage->floor - 1 - height / 8;
    Rect gutter = {stage->lefts[0] - stage->gutter, stage->floor - stage->rows - 1,
                   stage->gutter - 1, 1};
    const Shelf *last = &shelving->shelves[shelving->count - 1];
    int right = stage->lefts[shelving->count - 1] +
                (int)MAX((double)last->bins, last->places) * stage->pitch;
    for (int x = stage->lefts[0]; shelving->level > 0 && x < right; x++)
        if (canvas_is_blank(canvas, x, y))
            canvas_symbol(canvas, x, y, height % 8 < 2 ? "_" : height % 8 > 5 ? "¯" : "╌", green);
    film->marks |= shelving->level > 0 && stage->gutter == 0 ? marks_of(MARK_LEVEL) : 0;
    if (stage->lid > 0)
        canvas_print(canvas, gutter, RIGHT, faint, "top");
    Text capacity = {0};
    if (!size_equal(instance->capacity, instance->unit))
        instance_write_size(&capacity, instance, instance->capacity);
    gutter.y++;
    canvas_print(canvas, gutter, RIGHT, faint, "full");
    gutter.y++;
    if (gutter.y < y)
        canvas_print(canvas, gutter, RIGHT, faint, "%s", text_string(&capacity));
    gutter.y = y;
    canvas_print(canvas, gutter, RIGHT, canvas->colors > 16 ? green : faint, "%s",
                 shelving->level_name);
    text_free(&capacity);
}
