/* A shelf is a row of places on which bins stand. The first half of this file measures and labels
 * any shelf. The second half is the view `shelves`, in which a color c has ⌈d/2⌉ gray places and
 * CD_c blue places, so that the main invariant says that every bin has a place. In an offline run,
 * which is the optimum's, a shelf has d places, and FD_c of them are reserved for items to come.
 *
 * FD_c is the largest lead of c from the next item on. A shelf's `gray`, `kept` and `places` are
 * where its gray places, the places that outlast the next item, and all its places end. With
 * reserves, those after `kept` are reserved, and those after `gray` will be after the next item. A
 * pseudo bin is a bin of unlimited capacity, which is cut into real bins; its newest bin is open.
 * The mark MARKS means no mark, and PART_LOST says whether violations are marked. */
#include "chromabin/picture/shelves.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/core/future_discrepancy.h"

#include <stdlib.h>

void label_part_set(LabelPart *part, Role role, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(part->text, sizeof part->text, format, arguments);
    va_end(arguments);
    part->role = role;
}

void shelf_write_label(Text *text, const Shelf *shelf)
{
    for (size_t i = 0; i < LABEL_PART_LIMIT && *shelf->label[i].text; i++)
        text_add(text, "%s%s", i > 0 ? " " : "", shelf->label[i].text);
}

/* On the shelf of a color, the levels of the bins do not matter. */
BinSummary shelf_summary(const Shelf *shelf, const HistoryCursor *cursor, const BinId *bins,
                         size_t start, size_t end)
{
    if (shelf_is_of_color(shelf))
        return (BinSummary){.level = 1, .top = shelf->color};
    return column_summary(cursor, bins, start, end);
}

BinPositions shelf_bins_represented(const Shelf *shelf, const Run *run, BinId bin)
{
    const HistoryCursor *cursor = &run->cursor;
    size_t first = run_position_of(run, bin), last = first;
    if (!shelf_is_of_color(shelf))
        return (BinPositions){first, last};
    BinId pseudo = cursor_pseudo_of(cursor, bin);
    while (first > 0 && cursor_pseudo_of(cursor, run_bin_at(run, first - 1)) == pseudo)
        first--;
    while (last + 1 < cursor->bin_count &&
           cursor_pseudo_of(cursor, run_bin_at(run, last + 1)) == pseudo)
        last++;
    return (BinPositions){first, last};
}

bool run_is_short(const History *history)
{
    enum { LONGEST_SHORT_RUN = 1000 };
    return history->count <= LONGEST_SHORT_RUN;
}

/* Enlarges the room by half at a time, until it has the places that are needed. */
static size_t grow_room(size_t room, size_t needed)
{
    while (room < needed)
        room += room / 2;
    return room;
}

/* Returns how many places to keep free for a shelf that needs `now` at this step and `most` in all.
 * The room grows in stages, and `steady` sets the size of the first stage. */
size_t shelf_room(const Picture *picture, size_t now, size_t most, size_t steady)
{
    if (picture->is_open_ended)
        return grow_room(steady / 3 + 1, MAX(now, most));
    size_t first_room = run_is_short(picture_run(picture)->history) ? steady : steady / 2 + 1;
    size_t room = grow_room(first_room, now);
    return CLAMP(most, 1, room);
}

/* Returns the mark at a place, and how many times it is drawn. */
PlaceMark shelf_place_mark(const Shelf *shelf, size_t place)
{
    bool is_taken = place < shelf->bins, is_gray = (double)place < shelf->gray;
    if ((double)place + 1 > shelf->places)
        return (PlaceMark){is_taken ? shelf->overflow : MARKS, 1};
    if (shelf->kind == SHELF_OF_RESERVES && is_taken && (double)place >= shelf->kept)
        return (PlaceMark){shelf->overflow, 1};
    if (!shelf->has_dots || (is_taken && is_gray))
        return (PlaceMark){MARKS, 0};
    return (PlaceMark){is_taken ? MARK_ON_BLUE : MARK_EMPTY, is_gray ? 2 : 1};
}

/* Returns the cell at which one part of a shelf ends. The cell is to scale, except that it lies
 * after every smaller end and leaves a cell for every larger end. */
static int scaled_end(const double ends[LEAST_SHELF_CELLS], double end, double room, int width)
{
    double smaller = 0;
    int larger = 0;
    for (size_t i = 0; i < LEAST_SHELF_CELLS; i++) {
        if (ends[i] < end)
            smaller = MAX(smaller, ends[i]);
        if (ends[i] > end)
            larger++;
    }
    if (end == 0)
        return 0;
    int least = scaled_end(ends, smaller, room, width) + 1, exact = (int)(end * width / room);
    return CLAMP(exact, least, width - larger);
}

/* Returns the shelf's ends in cells. The pitch is the cells of one place, or 0 if cells are too
 * few. */
ShelfCells shelf_cells(const Shelf *shelf, size_t room, int width, int widest)
{
    double ends[LEAST_SHELF_CELLS] = {shelf->gray, shelf->kept, shelf->places, (double)shelf->bins};
    double length = MAX((double)MAX(MAX(room, 1), shelf->bins), shelf->places);
    int pitch = (int)MIN(width / length, widest), cells[LEAST_SHELF_CELLS];
    for (size_t i = 0; i < LEAST_SHELF_CELLS; i++)
        cells[i] = pitch > 0 ? (int)(ends[i] * pitch) : scaled_end(ends, ends[i], length, width);
    return (ShelfCells){
        .pitch = pitch, .gray = cells[0], .kept = cells[1], .places = cells[2], .bins = cells[3]};
}

Mark shelf_mark(const Shelf *shelf, ShelfCells cells, int cell)
{
    static const Mark marks[][3] = {
        [SHELF_OF_COLOR] = {MARK_GRAY, MARK_BLUE, MARK_GONE_NEXT},
        [SHELF_OF_RESERVES] = {MARK_OPEN, MARK_RESERVED_NEXT, MARK_RESERVED}};
    if (!shelf_is_of_color(shelf))
        return MARK_PLACE;
    size_t part = (size_t)(cell >= cells.gray) + (size_t)(cell >= cells.kept);
    return marks[shelf->kind][part];
}

Role shelf_role(const Shelf *shelf, Mark mark)
{
    return shelf_is_of_color(shelf) ? mark_look(mark).role : shelf->line_role;
}

Marks shelf_marks(const Shelf *shelf)
{
    if (shelf->kind == SHELF_OF_COLOR)
        return marks_of(MARK_GRAY) | marks_of(MARK_BLUE);
    if (shelf->kind == SHELF_OF_RESERVES)
        return marks_of(MARK_OPEN) | marks_of(MARK_RESERVED);
    return marks_of(MARK_PLACE);
}

void shelf_write(Text *text, const Shelf *shelf, ShelfCells cells)
{
    enum { NO_BAR = -1 };
    bool has_reserves = shelf->kind == SHELF_OF_RESERVES;
    int bar = cells.gray;
    if (has_reserves)
        bar = cells.kept < cells.places ? cells.kept : NO_BAR;
    for (int cell = 1; cell <= MAX(cells.bins, cells.places); cell++) {
        char sign = '.';
        if (cell <= cells.bins)
            sign = '#';
        else if (has_reserves && cell > cells.kept)
            sign = ':';
        text_add(text, "%s%c%s%s", cell == 1 ? "[" : "", sign, cell == bar ? "|" : "",
                 cell == cells.places ? "]" : "");
    }
}

/* The rest of this file is the view `shelves` (section 3), in which every bin stands on the shelf
 * of its top color. */

/* Returns the most bins or places that the color's shelf has at any step. For a long run it returns
 * an upper estimate, to save time. */
static size_t longest_in_run(const History *history, ColorId color)
{
    const ColorId *colors = history->instance->colors;
    if (!run_is_short(history))
        return MAX(ceil_three_halves(history_d(history, history->count)), history->pseudo_count);
    size_t longest = 0, bins = 0;
    uint32_t cd = 0;
    for (size_t item = 0; item < history->count; item++) {
        const Record *record = &history->records[item];
        bins += colors[item] == color;
        bins -= record->covered != NO_ITEM && colors[record->covered] == color;
        cd = colors[item] == color ? record->cd : discrepancy_after(cd, 1);
        longest = MAX(longest, MAX(bins, (size_t)ceil_half(record->d) + cd));
    }
    return longest;
}

/* Returns how many places to keep free for the color's shelf. The number is the same in every run,
 * and is enough for the animations to this step and from it. */
static size_t room_of(const Picture *picture, ColorId color)
{
    enum { STEADY_PLACES = 13 };
    size_t now = 0, most = 0;
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++) {
        const History *history = run->history;
        size_t longest, needed;
        if (history->future) {
            longest = MAX(future_shelf_length(history), history->bin_count);
            needed = longest;
        } else {
            size_t next = MIN(run->cursor.step + 1, history->count);
            longest = longest_in_run(history, color);
            needed = ceil_three_halves(history_d(history, next));
        }
        now = MAX(now, needed);
        now = MAX(now, (size_t)run->invariant_report.two_commonest.first.n + 1);
        most = MAX(most, longest);
    }
    return shelf_room(picture, MIN(now, most), most, STEADY_PLACES);
}

/* A color's shelf is also drawn in the table of colors, with less detail than in this view. */
static bool is_in_this_view(const Picture *picture, const Run *run)
{
    return view_of_run(picture, run) == &shelves_view;
}

static bool shows_losses(const Picture *picture, const Run *run)
{
    return picture_shows(picture, PART_LOSSES) && is_in_this_view(picture, run) &&
           picture_visible_end(picture) > run->cursor.step;
}

/* Returns whether to show that the next item takes a blue place from the color. No item raises d
 * while another color has CD_c > 0, so no new gray place makes up for the lost place. */
static bool loses_place(const Picture *picture, const Run *run, ColorStats stats)
{
    return stats.cd > 0 && shows_losses(picture, run) &&
           picture->instance->colors[run->cursor.step] != stats.color;
}

/* Returns whether an older lesson counts the secondary invariant in dots on the color's shelf. With
 * several runs the dots would crowd the picture, so they appear only at a violation or when the
 * lesson points at the invariant. */
static bool has_dots(const Picture *picture, const Run *run, ColorId color)
{
    const InvariantReport *invariant_report = &run->invariant_report;
    Verdict verdict = invariant_report->invariants[INVARIANT_SECONDARY].verdict;
    if (!picture->has_dots || verdict == DOES_NOT_APPLY ||
        slack_of(invariant_report->tightest) < 0 || !picture_shows(picture, PART_SECONDARY))
        return false;
    if (color != invariant_report->two_commonest.first.color &&
        color != invariant_report->two_commonest.second.color)
        return false;
    if (picture_points_at(picture, NO_COLOR, PART_SECONDARY))
        return true;
    if (verdict == VIOLATED && picture_shows(picture, PART_LOST))
        return true;
    return picture->count == 1 && is_in_this_view(picture, run) &&
           picture_shows(picture, PART_INVARIANTS) &&
           is_heavy(invariant_report->two_commonest.first);
}

/* A lesson that shows the gauges also gets the slack of each shelf in words. */
static void set_note(Shelf *shelf, const Picture *picture)
{
    bool has_reserves = shelf->kind == SHELF_OF_RESERVES;
    double allowed = has_reserves ? shelf->kept : shelf->places;
    int slack = (int)allowed - (int)shelf->bins;
    if (!picture_shows(picture, PART_GAUGES))
        return;
    if (slack > 0)
        label_part_set(&shelf->note, ROLE_GOOD, has_reserves ? "%d free" : "slack %d", slack);
    else if (slack == 0 && shelf->places > 0)
        label_part_set(&shelf->note, ROLE_WARNING, has_reserves ? "full" : "tight");
    else if (slack < 0 && picture_shows(picture, PART_LOST))
        label_part_set(&shelf->note, ROLE_VIOLATION, "%d too many", -slack);
    else
        label_part_set(&shelf->note, ROLE_PLAIN, " ");
}

/* The label reads "black: 2 + 1 places", with each number in the color of its places. */
static void set_label(Shelf *shelf, const Picture *picture, const Run *run)
{
    enum { LONGEST_NAME = 14 };
    Text whole = {0}, name = {0};
    color_write_name(&whole, picture->looks, shelf->color);
    utf8_add_clipped(&name, text_string(&whole), LONGEST_NAME);
    Role role = picture_points_at_color(picture, shelf->color) ? ROLE_CURSOR : ROLE_STRONG;
    bool has_numbers = picture_shows(picture, PART_CD) && picture_shows(picture, PART_D);
    size_t d = history_d(run->history, run->history->count);
    label_part_set(&shelf->short_label, role, "%s", name.chars);
    label_part_set(&shelf->label[0], role, has_numbers ? "%s:" : "%s", name.chars);
    if (has_numbers && shelf->kind == SHELF_OF_RESERVES) {
        label_part_set(&shelf->label[1], ROLE_RESERVED_PLACE, "%.0f", shelf->places - shelf->kept);
        label_part_set(&shelf->label[2], ROLE_PLAIN, "reserved");
        text_add(&name, ": %zu reserved", d);
    } else if (has_numbers) {
        label_part_set(&shelf->label[1], ROLE_PLAIN, "%.0f +", shelf->gray);
        label_part_set(&shelf->label[2], ROLE_BLUE_PLACE, "%.0f", shelf->places - shelf->gray);
        label_part_set(&shelf->label[3], ROLE_PLAIN, "places");
        text_add(&name, ": %d + %zu places", ceil_half(d), d);
    }
    snprintf(shelf->widest_label, sizeof shelf->widest_label, "%s", name.chars);
    text_free(&whole);
    text_free(&name);
}

/* Turns a color's shelf into the shelf of an offline run, which has FD_c reserved places. */
static void set_reserved_places(Shelf *shelf, const Picture *picture, const Run *run)
{
    size_t d = future_shelf_length(run->history),
           fd = future_discrepancy_of(&run->cursor, shelf->color);
    bool is_reserved_next = shows_losses(picture, run) &&
                            future_discrepancy_after_next(&run->cursor, shelf->color) > fd;
    shelf->kind = SHELF_OF_RESERVES;
    shelf->has_dots = false;
    shelf->places = (double)d;
    shelf->kept = (double)(d - fd);
    shelf->gray = shelf->kept - is_reserved_next;
}

Shelf shelf_of_color(const Picture *picture, const Run *run, ColorId color)
{
    ColorStats stats = cursor_stats(&run->cursor, color);
    int32_t gray = stats.n - stats.alpha, places = gray + stats.cd;
    Shelf shelf = {.kind = SHELF_OF_COLOR,
                   .color = color,
                   .bins = (size_t)stats.n,
                   .room = room_of(picture, color),
                   .gray = gray,
                   .kept = places - loses_place(picture, run, stats),
                   .places = places,
                   .overflow = picture_shows(picture, PART_LOST) ? MARK_VIOLATION : MARKS,
                   .has_dots = has_dots(picture, run, color)};
    if (run->history->future)
        set_reserved_places(&shelf, picture, run);
    set_label(&shelf, picture, run);
    set_note(&shelf, picture);
    return shelf;
}

static ShelfList shelve(const Picture *picture, const Run *run, size_t limit, ColorId wanted)
{
    const HistoryCursor *cursor = &run->cursor;
    ColorList list = picture_colors(picture, limit, wanted);
    ShelfList shelf_list = {.count = list.count};
    size_t others = picture->instance->palette.count - list.count, bins = cursor->pseudo_count;
    for (size_t i = 0; i < list.count; i++) {
        ColorId color = list.colors[i];
        shelf_list.shelves[i] = shelf_of_color(picture, run, color);
        shelf_list.shelves[i].index = i;
        shelf_list.shelves[i].is_unseen = !picture_reveals(picture, color);
        bins -= shelf_list.shelves[i].bins;
    }
    if (others > 0)
        snprintf(shelf_list.rest, sizeof shelf_list.rest, "%zu more color%s, on top of %zu %sbin%s",
                 others, plural(others), bins, pseudo_prefix(cursor), plural(bins));
    return shelf_list;
}

/* An online run has shelves only for the colors that have come so far. */
static void visit_shelves(const Picture *picture, const Run *run, ShelfVisitor *visit,
                          void *context)
{
    for (ColorId color = 1; color <= picture->instance->palette.count; color++) {
        if (!cursor_has_seen(&run->cursor, color) && !run->history->future)
            continue;
        Shelf shelf = shelf_of_color(picture, run, color);
        visit(&shelf, context);
    }
}

static const BinId *bins_on(const Run *run, const Shelf *shelf)
{
    for (BinId pseudo = 0, found = 0; found < shelf->bins; pseudo++)
        if (cursor_pseudo_top(&run->cursor, pseudo) == shelf->color)
            run->shelf_buffer[found++] = cursor_open_bin(&run->cursor, pseudo);
    return run->shelf_buffer;
}

/* The view does not suit a run to which the invariants do not apply. Nor does it suit a user who
 * chooses a bin for an item with a size, and so has to see the room in each bin. */
static bool suits(const Picture *picture, const Run *run)
{
    return !instance_is_uncolored(picture->instance) &&
           history_applies(run->history, run->cursor.step) &&
           !(picture->is_asking && instance_is_sized(picture->instance));
}

const View shelves_view = {
    .summary = "Each bin stands on the shelf of its top color. Closed bins are not drawn.",
    .has_shelves = true,
    .is_by_color = true,
    .suits = suits,
    .shelve = shelve,
    .bins = bins_on,
    .visit_shelves = visit_shelves,
};

bool shelf_lacks_place(const Picture *picture, const HistoryCursor *cursor, BinId bin)
{
    BinId pseudo = cursor_pseudo_of(cursor, bin);
    if (!picture_shows(picture, PART_LOST) || cursor_open_bin(cursor, pseudo) != bin)
        return false;
    ColorStats stats = cursor_stats(cursor, cursor_pseudo_top(cursor, pseudo));
    const History *history = cursor->history;
    int32_t places =
        history->future
            ? (int32_t)(future_shelf_length(history) - future_discrepancy_of(cursor, stats.color))
            : stats.n + slack_of(stats);
    if (stats.n <= places || stats.color == UNCOLORED || !history_applies(history, cursor->step))
        return false;
    /* The oldest pseudo bins take the places, so this bin has none if older bins take them all. */
    for (BinId older = 0; older < pseudo && places > 0; older++)
        places -= cursor_pseudo_top(cursor, older) == stats.color;
    return places == 0;
}

Mark open_bin_mark(const Picture *picture, const Run *run, BinId bin)
{
    (void)picture;
    const HistoryCursor *cursor = &run->cursor;
    bool is_open = history_cuts_pseudo_bins(run->history) &&
                   cursor_open_bin(cursor, cursor_pseudo_of(cursor, bin)) == bin;
    return is_open ? MARK_OPEN_BIN : MARKS;
}

const char *pseudo_prefix(const HistoryCursor *cursor)
{
    return cursor->pseudo_count < cursor->bin_count ? "pseudo " : "";
}
