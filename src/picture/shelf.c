#include "chromabin/picture/shelf.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <stdlib.h>

/* The shelves of a run up to this long get the room that they will need, and no more. */
enum { SHORT_RUN = 1000 };

static Shelf shelf_with(Standing standing)
{
    return (Shelf){.color = standing.color,
                   .bins = standing.n,
                   .gray = standing.n - standing.alpha,
                   .blue = standing.cd};
}

/* No item raises d while another color has CD > 0, so no gray place makes up for the blue one. */
static bool loses_place(const Picture *picture, const Lane *lane, Shelf shelf)
{
    size_t step = lane->moment.step;
    return shelf.blue > 0 && picture_shows(picture, PART_LOSSES) &&
           picture_shelves(picture, lane) && picture_horizon(picture) > step &&
           picture->instance->colors[step] != shelf.color;
}

/* Side by side the count would crowd the picture, so there it waits for a violation. */
static bool is_lit(const Picture *picture, const Lane *lane, ColorId color)
{
    const Judgement *judgement = &lane->judgement;
    Verdict verdict = judgement->invariants[INVARIANT_SECONDARY].verdict;
    if (verdict == DOES_NOT_APPLY || slack_of(judgement->tightest) < 0 ||
        !picture_shows(picture, PART_SECONDARY) ||
        (color != judgement->leaders.first.color && color != judgement->leaders.second.color))
        return false;
    return picture_points_at(picture, NO_COLOR, PART_SECONDARY) ||
           (verdict == VIOLATED && picture_shows(picture, PART_LOST)) ||
           (picture->count == 1 && picture_shelves(picture, lane) &&
            picture_shows(picture, PART_INVARIANTS) && is_heavy(judgement->leaders.first));
}

Shelf shelf_of(const Picture *picture, const Lane *lane, ColorId color)
{
    Shelf shelf = shelf_with(moment_standing(&lane->moment, color));
    shelf.loses_place = loses_place(picture, lane, shelf);
    shelf.is_lit = is_lit(picture, lane, color);
    return shelf;
}

Shelf shelf_before(const Lane *lane, ColorId color, ItemId item)
{
    Standing standings[2];
    moment_standings(&lane->moment, color, standings, lane->moment.step - item + 1);
    return shelf_with(standings[0]);
}

Shelf shelf_after(const Lane *lane, ColorId color, ItemId item)
{
    return shelf_with(
        (item < lane->moment.step ? moment_standing : moment_next_standing)(&lane->moment, color));
}

/* The most bins or places that the shelf has at any step of the run. */
static size_t longest_in_run(const History *history, ColorId color)
{
    const ColorId *colors = history->instance->colors;
    size_t longest = 0, bins = 0;
    uint32_t cd = 0;
    for (size_t item = 0; item < history->count; item++) {
        const Record *record = &history->records[item];
        bins += colors[item] == color;
        bins -= record->covered != NO_ITEM && colors[record->covered] == color;
        cd = colors[item] == color ? record->cd : discrepancy_after(cd, 1);
        longest = MAX(longest, MAX(bins, (size_t)half_of(record->d) + cd));
    }
    return longest;
}

static size_t length_of(Shelf shelf)
{
    return (size_t)MAX(shelf.bins, shelf_places(shelf));
}

/* Enough for the motions that lead to this step and from it. */
static size_t longest_around(const Lane *lane, ColorId color)
{
    ItemId next = (ItemId)lane->moment.step;
    size_t before = next > 0 ? length_of(shelf_before(lane, color, next - 1)) : 0,
           now = length_of(shelf_before(lane, color, next)),
           after = next < lane->history->count ? length_of(shelf_after(lane, color, next)) : 0;
    return MAX(now, MAX(before, after));
}

/* A long run's shelves all get one room, which grows in a few stages. Bare bins are as large as
 * they can be, at the price of standing still. */
static size_t room_in(const Picture *picture, const Lane *lane, ColorId color)
{
    const History *history = lane->history;
    if (picture->staging.is_bare)
        return longest_around(lane, color);
    size_t next = MIN(lane->moment.step + 1, history->count),
           d = history_d(history, history->count);
    size_t needed =
               MAX(bound_of(history_d(history, next)), (size_t)lane->judgement.leaders.first.n + 1),
           stage = history->count > SHORT_RUN ? 7 : 13;
    while (stage < needed)
        stage += stage / 2;
    if (history->count > SHORT_RUN)
        return MIN(stage, MAX(bound_of(d), history->pseudo_count));
    size_t longest = longest_in_run(history, color),
           least = picture->is_open_ended ? (size_t)half_of(d) + 2 : 0;
    return MIN(stage, MAX(longest, least));
}

int32_t shelf_room(const Picture *picture, ColorId color)
{
    size_t room = 1;
    for (size_t i = 0; i < picture->count; i++) {
        size_t own = room_in(picture, &picture->lanes[i], color);
        room = MAX(room, own);
    }
    return (int32_t)room;
}

BinId *shelf_bins(const Moment *moment, ColorId color)
{
    size_t count = (size_t)moment->n_of_color[color];
    BinId *bins = NEW(BinId, count);
    for (BinId pseudo = 0, found = 0; found < count; pseudo++)
        if (moment_pseudo_top(moment, pseudo) == color)
            bins[found++] = pseudo;
    return bins;
}

bool shelf_lacks_place(const Picture *picture, const Moment *moment, BinId bin)
{
    BinId pseudo = moment_pseudo_of(moment, bin);
    if (!picture_shows(picture, PART_LOST) || moment_open_bin(moment, pseudo) != bin)
        return false;
    Shelf shelf = shelf_with(moment_standing(moment, moment_pseudo_top(moment, pseudo)));
    int32_t places = shelf_places(shelf);
    if (shelf.bins <= places || shelf.color == UNCOLORED ||
        !history_applies(moment->history, moment->step))
        return false;
    for (BinId older = 0; older < pseudo && places > 0; older++)
        places -= moment_pseudo_top(moment, older) == shelf.color;
    return places == 0;
}

Tally shelf_tally(const Picture *picture, Shelf shelf, int32_t place)
{
    bool is_taken = place < shelf.bins, is_gray = place < shelf.gray;
    if (place >= shelf_places(shelf))
        return (Tally){is_taken && picture_shows(picture, PART_LOST) ? MARK_VIOLATION : MARKS, 1};
    if (!shelf.is_lit || (is_taken && is_gray))
        return (Tally){MARKS, 0};
    return (Tally){is_taken ? MARK_ON_BLUE : MARK_EMPTY, is_gray ? 2 : 1};
}

/* The cell of one of the ends: to scale, but past each smaller end, and short of each larger. */
static int scaled_end(const int32_t ends[LEAST_SHELF_CELLS], int32_t end, int32_t room, int width)
{
    int32_t smaller = 0;
    int larger = 0;
    for (size_t i = 0; i < LEAST_SHELF_CELLS; i++) {
        smaller = ends[i] < end ? MAX(smaller, ends[i]) : smaller;
        larger += ends[i] > end;
    }
    if (end == 0)
        return 0;
    int least = scaled_end(ends, smaller, room, width) + 1,
        exact = (int)((int64_t)end * width / room);
    return CLAMP(exact, least, width - larger);
}

ShelfCells shelf_cells(Shelf shelf, int32_t room, int width, int widest)
{
    int32_t places = shelf_places(shelf),
            ends[LEAST_SHELF_CELLS] = {shelf.gray, places - shelf.loses_place, places, shelf.bins};
    room = MAX(MAX(room, 1), MAX(places, shelf.bins));
    int pitch = MIN(width / room, widest), cells[LEAST_SHELF_CELLS];
    for (size_t i = 0; i < LEAST_SHELF_CELLS; i++)
        cells[i] = pitch > 0 ? ends[i] * pitch : scaled_end(ends, ends[i], room, width);
    return (ShelfCells){pitch, cells[0], cells[1], cells[2], cells[3]};
}

void shelf_write(Text *text, ShelfCells cells)
{
    for (int cell = 1; cell <= MAX(cells.bins, cells.places); cell++)
        text_add(text, "%s%c%s%s", cell == 1 ? "[" : "", cell <= cells.bins ? '#' : '.',
                 cell == cells.gray ? "|" : "", cell == cells.places ? "]" : "");
}

Part figure_part(ShelfFigure figure)
{
    return (Part[FIGURES]){PART_N, PART_CD, PART_ALPHA}[figure];
}

void shelf_write_figure(Text *text, const Picture *picture, Shelf shelf, ShelfFigure figure)
{
    static const char *const names[FIGURES] = {"N", "CD", "α"};
    int32_t value = (int32_t[FIGURES]){shelf.bins, shelf.blue, shelf.bins - shelf.gray}[figure];
    if (picture_shows(picture, PART_COLORS) && picture_shows(picture, figure_part(figure)))
        text_add(text, "%s %s%d", names[figure], value < 0 ? "−" : "", abs(value));
}

Role shelf_write_state(Text *text, const Picture *picture, const Lane *lane, Shelf shelf)
{
    int32_t slack = shelf_places(shelf) - shelf.bins;
    if (shelf.gray == 0 || !history_applies(lane->history, lane->moment.step) ||
        !picture_shows(picture, PART_COLORS) || !picture_shows(picture, PART_GAUGES) ||
        (slack < 0 && !picture_shows(picture, PART_LOST)))
        return ROLE_PLAIN;
    if (slack == 0)
        text_add(text, "tight");
    else
        text_add(text, slack > 0 ? "slack %d" : "%d too many", abs(slack));
    return slack > 0 ? ROLE_GOOD : slack == 0 ? ROLE_WARNING : ROLE_BAD;
}

void shelf_write_name(Text *text, const Picture *picture, ColorId color)
{
    const char *name = instance_color_name(picture->instance, color);
    char letter = look_of(picture->looks, color).letter;
    if (letter != *name && letter != tolower((unsigned char)*name))
        text_add(text, "%c ", letter);
    text_add(text, "%s", name);
}

Shelf shelf_largest(const Picture *picture)
{
    size_t bins = 0, d = 0;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        bins = MAX(bins, lane->history->pseudo_count);
        d = MAX(d, history_d(lane->history, lane->history->count));
    }
    return (Shelf){.bins = (int32_t)bins, .gray = half_of(d), .blue = (int32_t)d};
}

const char *pseudo_prefix(const Moment *moment)
{
    return moment->pseudo_count < moment->bin_count ? "pseudo " : "";
}

void shelves_write_rest(Text *text, const Lane *lane, const Shortlist *list)
{
    size_t bins = lane->moment.pseudo_count;
    for (size_t i = 0; i < list->count; i++)
        bins -= (size_t)lane->moment.n_of_color[list->colors[i]];
    text_add(text, "%zu more color%s, on %zu %sbin%s", list->left_out, plural(list->left_out), bins,
             pseudo_prefix(&lane->moment), plural(bins));
}
