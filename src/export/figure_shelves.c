/* What a figure draws of a shelf apart from whole bins: its plank, its label, and its compact form.
 */
#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "export/figure_parts.h"

void figure_add_plank(Figure *figure, Area area, Mark mark, Role role)
{
    uint32_t rgb = role_rgb(role);
    bool is_changing = mark == MARK_LOSS || mark == MARK_CLAIM;
    if (area.width > 0)
        figure_box(figure, area, is_changing ? NO_RGB : rgb, rgb)->is_dashed = is_changing;
}

/* Each place is a plank of its own, unless the places are too many to tell apart. */
void figure_add_planks(Figure *figure, const Shelf *shelf, Area start, ShelfCells cells,
                       double cell)
{
    for (int first = 0, end; first < cells.places; first = end) {
        Mark mark = shelf_mark(shelf, cells, first);
        end = first + 1;
        while (end < cells.places && shelf_mark(shelf, cells, end) == mark &&
               (cells.pitch < 2 || end % cells.pitch != 0))
            end++;
        Area plank = {start.x + cell * first, start.y, cell * (end - first), PLANK_HEIGHT};
        if (cells.pitch >= 2)
            plank.width *= start.width / (cell * cells.pitch);
        figure_add_plank(figure, plank, mark, shelf_role(shelf, mark));
        figure->marks |= shelf_marks(shelf) | marks_of(mark);
    }
}

void figure_add_shelf_label(Figure *figure, const Shelf *shelf, Area area)
{
    Text whole = {0};
    shelf_write_label(&whole, shelf);
    bool fits = figure_text_width(figure, text_string(&whole)) <= area.width;
    text_free(&whole);
    Figure label = figure_like(figure, 2 * figure->width);
    for (size_t i = 0; fits && i < PHRASE_LIMIT; i++)
        figure_write(&label, shelf->label[i].role, shelf->label[i].text);
    if (!fits)
        figure_write(&label, shelf->short_label.role, shelf->short_label.text);
    figure_skip(&label, 0);
    if (figure_text_width(figure, shelf->note.text) <= area.width)
        figure_write(&label, shelf->note.role, shelf->note.text);
    figure_paste(figure, &label, area.x, area.y);
}

/* Each bar stands for one bin or several. It is as high as they are full, and has their most common
 * top color. */
static void add_bars(Figure *figure, const Picture *picture, const Lane *lane, const Shelf *shelf,
                     ShelfCells cells, Area area)
{
    const BinId *bins = view_of_lane(picture, lane)->bins(lane, shelf);
    double cell = area.width;
    int step = MAX(cells.pitch, 2);
    for (int first = 0; first < cells.bins; first += step) {
        int end = MIN(first + step, cells.bins);
        size_t from = (size_t)first * shelf->bins / (size_t)cells.bins;
        size_t to = MAX((size_t)end * shelf->bins / (size_t)cells.bins, from + 1);
        Glance glance = shelf_glance(shelf, &lane->moment, bins, from, to);
        double height = MAX(glance.level * area.height, 1);
        Area bar = {area.x + cell * first, area.y + area.height - height,
                    cell * (end - first) - (cells.pitch >= 2), height};
        figure_chip(figure, bar, look_of(picture->looks, glance.top), "");
        figure->marks |= marks_of(MARK_LEVELS);
    }
    if (cells.bins <= cells.places || shelf->overflow == MARKS)
        return;
    MarkLook look = mark_look(shelf->overflow);
    figure_label(figure, area.x + cell * (cells.places + cells.bins) / 2.0,
                 area.y + area.height + 4, ANCHOR_MIDDLE, look.role, look.sign);
    figure->marks |= marks_of(shelf->overflow);
}

void figure_add_compact_shelves(Figure *figure, const Picture *picture, const Lane *lane,
                                double height)
{
    enum { CELL = 2, WIDEST_PLACE = 6, LEAST_SHELVES = 3, MOST_SHELVES = 12 };
    enum { LOWEST = LINE_HEIGHT + 2, HIGHEST = 40, USUAL_HEIGHT = 100 };
    size_t limit = MOST_SHELVES, room = 1;
    if (height > 0)
        limit = CLAMP((size_t)height / LOWEST, LEAST_SHELVES, MOST_SHELVES);
    Shelving shelving = view_of_lane(picture, lane)->shelve(picture, lane, limit, NO_COLOR);
    const Shelf *end = shelving.shelves + shelving.count;
    double left = 0, each = (height > 0 ? height : USUAL_HEIGHT) / (double)MAX(shelving.count, 1);
    each = CLAMP(each, LOWEST, HIGHEST);
    for (const Shelf *shelf = shelving.shelves; shelf < end; shelf++) {
        double label = figure_text_width(figure, shelf->widest_label) + LINE_HEIGHT;
        left = CLAMP(label, left, 0.6 * figure->width);
        room = MAX(room, shelf->room);
    }
    for (Shelf *shelf = shelving.shelves; shelf < end; shelf++) {
        double top = figure->height + 2, floor = top + each - PLANK_HEIGHT - 3;
        if (shelf->is_unseen)
            continue;
        ShelfCells cells =
            shelf_cells(shelf, room, (int)(figure->width - left) / CELL, WIDEST_PLACE);
        Area first_place = {left, floor + 0.5, CELL * cells.pitch - 1, PLANK_HEIGHT};
        figure_add_planks(figure, shelf, first_place, cells, CELL);
        add_bars(figure, picture, lane, shelf, cells, (Area){left, top, CELL, floor - top});
        shelf->note = (Phrase){0};
        figure_add_shelf_label(figure, shelf,
                               (Area){0, floor + PLANK_HEIGHT - LINE_HEIGHT, left - 4, 0});
        figure->height = top + each - 2;
    }
    figure_write(figure, ROLE_FAINT, lane->moment.step > 0 ? shelving.rest : "");
    figure_skip(figure, 0);
}
