#include "chromabin/picture/shelf.h"

#include "chromabin/base/memory.h"

void phrase_set(Phrase *phrase, Role role, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(phrase->text, sizeof phrase->text, format, arguments);
    va_end(arguments);
    phrase->role = role;
}

void shelf_write_label(Text *text, const Shelf *shelf)
{
    for (size_t i = 0; i < PHRASE_LIMIT && *shelf->label[i].text; i++)
        text_add(text, "%s%s", i > 0 ? " " : "", shelf->label[i].text);
}

/* On the shelf of a color, the levels of the bins do not matter. */
Glance shelf_glance(const Shelf *shelf, const Moment *moment, const BinId *bins, size_t start,
                    size_t end)
{
    if (shelf->color != NO_COLOR)
        return (Glance){1, shelf->color};
    return column_glance(moment, bins, start, end);
}

bool run_is_short(const History *history)
{
    return history->count <= 1000;
}

size_t shelf_room(const Picture *picture, size_t now, size_t most, size_t steady)
{
    size_t room = picture->is_open_ended                         ? steady / 3 + 1
                  : run_is_short(picture_lane(picture)->history) ? steady
                                                                 : steady / 2 + 1;
    while (room < (picture->is_open_ended ? MAX(now, most) : now))
        room += room / 2;
    return picture->is_open_ended ? room : CLAMP(most, 1, room);
}

Tally shelf_tally(const Shelf *shelf, size_t place)
{
    bool is_taken = place < shelf->bins, is_gray = (double)place < shelf->gray;
    if ((double)place + 1 > shelf->places)
        return (Tally){is_taken ? shelf->overflow : MARKS, 1};
    if (shelf->reserves && is_taken && (double)place >= shelf->kept)
        return (Tally){shelf->overflow, 1};
    if (!shelf->has_dots || (is_taken && is_gray))
        return (Tally){MARKS, 0};
    return (Tally){is_taken ? MARK_ON_BLUE : MARK_EMPTY, is_gray ? 2 : 1};
}

/* The cell of one of the ends: to scale, but past each smaller end, and short of each larger. */
static int scaled_end(const double ends[LEAST_SHELF_CELLS], double end, double room, int width)
{
    double smaller = 0;
    int larger = 0;
    for (size_t i = 0; i < LEAST_SHELF_CELLS; i++) {
        smaller = ends[i] < end ? MAX(smaller, ends[i]) : smaller;
        larger += ends[i] > end;
    }
    if (end == 0)
        return 0;
    int least = scaled_end(ends, smaller, room, width) + 1, exact = (int)(end * width / room);
    return CLAMP(exact, least, width - larger);
}

ShelfCells shelf_cells(const Shelf *shelf, size_t room, int width, int widest)
{
    double ends[LEAST_SHELF_CELLS] = {shelf->gray, shelf->kept, shelf->places, (double)shelf->bins},
           length = MAX((double)MAX(MAX(room, 1), shelf->bins), shelf->places);
    int pitch = (int)MIN(width / length, widest), cells[LEAST_SHELF_CELLS];
    for (size_t i = 0; i < LEAST_SHELF_CELLS; i++)
        cells[i] = pitch > 0 ? (int)(ends[i] * pitch) : scaled_end(ends, ends[i], length, width);
    return (ShelfCells){pitch, cells[0], cells[1], cells[2], cells[3]};
}

Mark shelf_mark(const Shelf *shelf, ShelfCells cells, int cell)
{
    static const Mark marks[2][3] = {{MARK_GRAY, MARK_BLUE, MARK_LOSS},
                                     {MARK_OPEN, MARK_CLAIM, MARK_RESERVED}};
    if (shelf->color == NO_COLOR)
        return MARK_PLACE;
    size_t part = (size_t)(cell >= cells.gray) + (size_t)(cell >= cells.kept);
    return marks[shelf->reserves][part];
}

Role shelf_role(const Shelf *shelf, Mark mark)
{
    return mark == MARK_PLACE ? shelf->plank : mark_look(mark).role;
}

Marks shelf_marks(const Shelf *shelf)
{
    if (shelf->color == NO_COLOR)
        return marks_of(MARK_PLACE);
    return shelf->reserves ? marks_of(MARK_OPEN) | marks_of(MARK_RESERVED)
                           : marks_of(MARK_GRAY) | marks_of(MARK_BLUE);
}

void shelf_write(Text *text, const Shelf *shelf, ShelfCells cells)
{
    int bar = !shelf->reserves ? cells.gray : cells.kept < cells.places ? cells.kept : -1;
    for (int cell = 1; cell <= MAX(cells.bins, cells.places); cell++)
        text_add(text, "%s%c%s%s", cell == 1 ? "[" : "",
                 cell <= cells.bins                     ? '#'
                 : shelf->reserves && cell > cells.kept ? ':'
                                                        : '.',
                 cell == bar ? "|" : "", cell == cells.places ? "]" : "");
}
