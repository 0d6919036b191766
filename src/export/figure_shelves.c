/* What a figure draws of a shelf apart from whole bins: its plank, its label, and all of it in
 * small. */
#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "export/figure_parts.h"

#include <stdlib.h>

enum { LONGEST_NAME = 64, MOST_SHELVES = 16, GAP = 4 };

void figure_add_plank(Figure *figure, Area area, Mark mark, Role role)
{
    uint32_t rgb = role_rgb(role);
    bool is_changing = mark == MARK_LOSS || mark == MARK_CLAIM;
    if (area.width > 0)
        figure_box(figure, area, is_changing ? NO_RGB : rgb, rgb)->is_dashed = is_changing;
}

void figure_add_planks(Figure *figure, const Shelf *shelf, double x, double y, ShelfCells cells,
                       double cell)
{
    int ends[] = {0, cells.gray, cells.kept, cells.places};
    for (size_t i = 0; i + 1 < COUNT_OF(ends); i++) {
        int length = ends[i + 1] - ends[i];
        Mark mark = shelf_mark(shelf, cells, ends[i]);
        figure_add_plank(figure, (Area){x + cell * ends[i], y, cell * length, PLANK_HEIGHT}, mark,
                         shelf_role(shelf, mark));
        figure->marks |= shelf->title ? 0 : shelf_marks(shelf) | (length > 0 ? marks_of(mark) : 0);
    }
}

static void write_name(Text *text, const Figure *figure, const Picture *picture, const Shelf *shelf)
{
    Text name = {0};
    text_add(&name, "%s", !shelf->title && picture->pointer.color == shelf->color ? "▸" : "");
    shelf_write_name(&name, picture, shelf);
    figure_fit_text(figure, text, text_string(&name), LONGEST_NAME);
    text_free(&name);
}

/* A title is bold, and so wider. */
static double name_width(const Figure *figure, const Picture *picture, const Shelf *shelf)
{
    Text name = {0};
    write_name(&name, figure, picture, shelf);
    double width = figure_text_width(figure, text_string(&name));
    text_free(&name);
    return shelf->title ? 1.15 * width : width + 4;
}

static void add_name(Figure *figure, const Picture *picture, const Shelf *shelf, Area area)
{
    Text name = {0};
    write_name(&name, figure, picture, shelf);
    area.height = LINE_HEIGHT - 1;
    if (shelf->title)
        figure_label(figure, area.x, area.y + LINE_HEIGHT / 2.0, ANCHOR_START, ROLE_KEY, name.chars)
            ->rgb = role_rgb(shelf->plank == ROLE_GREEN_PLACE ? ROLE_GOOD : ROLE_KEY);
    else
        figure_chip(figure, area, look_of(picture->looks, shelf->color), text_string(&name));
    text_free(&name);
}

static void write_phrases(Text *text, const Shelf *shelf, bool at_widest)
{
    for (const Phrase *phrase = shelf->phrases; phrase < shelf->phrases + PHRASE_LIMIT; phrase++) {
        const char *words = at_widest ? phrase->widest : phrase->text;
        if (*words)
            text_add(text, "%s%s%s", text->length > 0 ? ", " : "", phrase->is_pointed_at ? "▸" : "",
                     words);
    }
}

static double phrases_width(const Figure *figure, const Shelf *shelf)
{
    Text text = {0};
    write_phrases(&text, shelf, true);
    /* TeX leaves more room after a comma, and around a minus. */
    double width = figure_text_width(figure, text_string(&text)) + (text.length > 0 ? 6 : 0);
    text_free(&text);
    return width;
}

static double state_width(const Figure *figure, const Shelf *shelf)
{
    return figure_text_width(figure, *shelf->state.widest && !shelf->title ? "0 too many"
                                                                           : shelf->state.widest);
}

/* Each y is that of the middle. */
static void add_words(Figure *figure, const Shelf *shelf, Area phrases, Area state)
{
    Text text = {0};
    write_phrases(&text, shelf, false);
    if (text.length > 0)
        figure_label(figure, phrases.x, phrases.y, ANCHOR_START, shelf->phrases[0].role,
                     text.chars);
    if (*shelf->state.text && figure_text_width(figure, shelf->state.text) <= state.width)
        figure_label(figure, state.x, state.y, ANCHOR_START, shelf->state.role, shelf->state.text);
    text_free(&text);
}

double figure_label_width(const Figure *figure, const Picture *picture, const Shelf *shelf)
{
    double title = name_width(figure, picture, shelf) + 3 + state_width(figure, shelf),
           phrases = phrases_width(figure, shelf);
    return MAX(title, phrases);
}

void figure_add_shelf_label(Figure *figure, const Picture *picture, const Shelf *shelf, Area area)
{
    double name = name_width(figure, picture, shelf);
    add_name(figure, picture, shelf, (Area){area.x, area.y, name, 0});
    add_words(figure, shelf, (Area){.x = area.x, .y = area.y + 1.5 * LINE_HEIGHT},
              (Area){area.x + name + 3, area.y + LINE_HEIGHT / 2.0, area.width - name, 0});
}

/* Each bin is a block in its top color, or as high as it is full under a lid of that color. Where
 * they would be too narrow, several are one. */
static void add_small_shelf(Figure *figure, const Picture *picture, const Lane *lane,
                            const View *view, const Shelf *shelf, size_t room, Area area)
{
    enum { CELL = 2, WIDEST = 6, LID = 2 };
    ShelfCells cells = shelf_cells(shelf, room, (int)area.width / CELL, WIDEST);
    const BinId *bins = view->to_scale ? view->bins(lane, shelf) : NULL;
    double height = area.height - PLANK_HEIGHT - 2;
    int step = cells.pitch >= 2 ? cells.pitch : bins ? 2 : MAX(cells.bins, 1);
    figure_add_planks(figure, shelf, area.x, area.y + height + 0.5, cells, CELL);
    for (int cell = 0; cell < cells.bins; cell += step) {
        int end = MIN(cell + step, cells.bins);
        Area block = {area.x + CELL * cell, area.y, CELL * (end - cell) - (cells.pitch >= 2),
                      height};
        if (!bins) {
            figure_chip(figure, block, look_of(picture->looks, shelf->color), "");
            continue;
        }
        size_t start = (size_t)cell * shelf->bins / (size_t)cells.bins;
        Glance glance =
            column_glance(&lane->moment, bins, start,
                          MAX((size_t)end * shelf->bins / (size_t)cells.bins, start + 1));
        double level = instance_is_sized(picture->instance) ? glance.level * (height - LID - 1) : 0;
        figure_box(figure, (Area){block.x, block.y, block.width, LID},
                   look_of(picture->looks, glance.top).rgb, NO_RGB);
        figure_box(figure, (Area){block.x, block.y + height - level, block.width, level},
                   role_rgb(ROLE_AREA), NO_RGB);
        figure->marks |= marks_of(MARK_LEVELS);
    }
    if (cells.bins <= cells.places || shelf->overflow == MARKS)
        return;
    figure_label(figure, area.x + CELL * (cells.places + cells.bins) / 2.0, area.y + height + 4,
                 ANCHOR_MIDDLE, mark_look(shelf->overflow).role, mark_look(shelf->overflow).sign);
    figure->marks |= marks_of(shelf->overflow);
}

/* Shelves with titles have their labels under them. */
static void add_wide_shelves(Figure *figure, const Picture *picture, const Lane *lane,
                             const View *view, double height)
{
    enum { USUAL = 100, LOWEST = 12 };
    Shelving shelving = view->shelve(picture, lane, MOST_SHELVES, NO_COLOR);
    double each = MAX((height > 0 ? height : USUAL) / (double)shelving.count - LINE_HEIGHT, LOWEST);
    size_t room = 1;
    for (size_t i = 0; i < shelving.count; i++)
        room = MAX(room, shelving.shelves[i].room);
    for (const Shelf *shelf = shelving.shelves; shelf < shelving.shelves + shelving.count;
         shelf++) {
        double y = figure->height + 2 + each, name = name_width(figure, picture, shelf) + GAP,
               state = state_width(figure, shelf) + GAP;
        add_small_shelf(figure, picture, lane, view, shelf, room,
                        (Area){0, figure->height + 2, figure->width, each});
        add_name(figure, picture, shelf, (Area){.y = y + 2});
        add_words(figure, shelf, (Area){.x = name + state, .y = y + 2 + LINE_HEIGHT / 2.0},
                  (Area){name, y + 2 + LINE_HEIGHT / 2.0, state, 0});
        figure->height = y + LINE_HEIGHT + 3;
    }
}

void figure_add_bookcase(Figure *figure, const Picture *picture, const Lane *lane, const View *view,
                         double height)
{
    enum { LEAST_SHELF = 24, LOWEST = LINE_HEIGHT + 1 };
    if (!view->is_by_color) {
        add_wide_shelves(figure, picture, lane, view, height);
        return;
    }
    size_t rows = height > 0 ? CLAMP((size_t)height / LOWEST, 3, MOST_SHELVES) : MOST_SHELVES,
           room = 1;
    Shelving shelving =
        view->shelve(picture, lane, rows - (picture->instance->palette.count > rows), NO_COLOR);
    const Shelf *end = shelving.shelves + shelving.count;
    double each = CLAMP(height / (double)(shelving.count + 1), LOWEST, 3 * LOWEST), names = 0,
           left = 0, state = figure_text_width(figure, "00 too many");
    for (const Shelf *shelf = shelving.shelves; shelf < end; shelf++) {
        double name = name_width(figure, picture, shelf), phrases = phrases_width(figure, shelf);
        names = MAX(names, name);
        left = MAX(left, phrases);
        room = MAX(room, shelf->room);
    }
    double spare = figure->width - (left += names + 2 * GAP);
    state = spare >= 2 * LEAST_SHELF + state ? state : 0;
    bool has_planks = spare >= LEAST_SHELF && history_applies(lane->history, lane->moment.step) &&
                      (view_of_lane(picture, lane) == view ||
                       (picture_shows(picture, PART_GAUGES) && !picture->view->has_shelves));
    figure_skip(figure, 2);
    for (const Shelf *shelf = shelving.shelves; shelf < end; shelf++) {
        double top = figure->height + (each > LOWEST ? 3 : 0), y = figure->height + each - LOWEST;
        if (shelf->is_unseen)
            continue;
        add_name(figure, picture, shelf, (Area){0, y, names, 0});
        add_words(figure, shelf, (Area){.x = names + GAP, .y = y + LINE_HEIGHT / 2.0},
                  (Area){figure->width - state, y + LINE_HEIGHT / 2.0, has_planks ? state : 0, 0});
        if (has_planks)
            add_small_shelf(figure, picture, lane, view, shelf, room,
                            (Area){left, top, spare - state - GAP, y + LOWEST - top});
        figure->height += each;
    }
    figure_write(figure, ROLE_FAINT, lane->moment.step > 0 ? shelving.rest : "");
    figure_skip(figure, 0);
}
