#include "chromabin/picture/shelf.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <string.h>

void phrase_set(Phrase *phrase, Role role, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(phrase->text, sizeof phrase->text, format, arguments);
    va_end(arguments);
    phrase->role = role;
    if (!*phrase->widest)
        memcpy(phrase->widest, phrase->text, sizeof phrase->widest);
}

void shelf_write_name(Text *text, const Picture *picture, const Shelf *shelf)
{
    if (shelf->color == NO_COLOR) {
        text_add(text, "%s", shelf->title ? shelf->title : "");
        return;
    }
    const char *name = instance_color_name(picture->instance, shelf->color);
    char letter = look_of(picture->looks, shelf->color).letter;
    if (letter != *name && letter != tolower((unsigned char)*name))
        text_add(text, "%c ", letter);
    text_add(text, "%s", name);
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
    if (!shelf->is_lit || (is_taken && is_gray))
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
    return marks[shelf->reserves][cell < cells.gray ? 0 : cell < cells.kept ? 1 : 2];
}

Role shelf_role(const Shelf *shelf, Mark mark)
{
    return mark == MARK_BLUE || mark == MARK_LOSS ? shelf->plank : mark_look(mark).role;
}

Marks shelf_marks(const Shelf *shelf)
{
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
