#include "ui/views/animation.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* The parts of a motion: of a flight, that which goes sideways; and of all, the first of two. */
#define TRAVEL_SHARE 0.45
#define FIRST_SHARE 0.45
/* In cells. An item with a shorter way from the tape spends less of its time on it. */
enum { LONG_WAY = 40 };

static BinRow row_of(const Stage *stage, const Picture *picture, const Lane *lane)
{
    const View *view = stage->view;
    size_t most = view->has_shelves ? lane->moment.bin_count : stage->shown + 1;
    BinRow row = {picture, lane, view->shelve(picture, lane, SHELF_LIMIT, NO_COLOR),
                  .bins = NEW(BinId, most), .xs = NEW(int, most)};
    for (size_t i = 0; i < row.shelving.count; i++) {
        const Shelf *shelf = &row.shelving.shelves[i];
        const BinId *bins = view->bins(lane, shelf);
        for (size_t place = stage->first;
             place < shelf->bins && row.count < most &&
             stage_x(stage, i, place) + stage->width <= stage->area.x + stage->area.width;
             place++) {
            row.bins[row.count] = bins[place];
            row.xs[row.count++] = stage_x(stage, i, place);
        }
        row.starts[i + 1] = row.count;
    }
    return row;
}

static void row_free(BinRow *row)
{
    free(row->bins);
    free(row->xs);
}

int bin_row_x(const BinRow *row, BinId bin, int otherwise)
{
    for (size_t i = 0; i < row->count; i++)
        if (row->bins[i] == bin)
            return row->xs[i];
    return otherwise;
}

int row_new_bin_x(const Stage *stage)
{
    size_t bins = stage->moment->bin_count;
    if (!stage->is_holding)
        return -1;
    if (stage->view->has_shelves)
        return stage_x(stage, stage->shelf_count, 0) + (stage->pitch < 3);
    return bins < stage->first + stage->shown ? stage_x(stage, 0, bins) : -1;
}

int row_x_of(const Stage *stage, BinId bin)
{
    BinRow row = row_of(stage, stage->picture, stage->lane);
    int x = bin_row_x(&row, bin, bin == stage->moment->bin_count ? row_new_bin_x(stage) : -1);
    row_free(&row);
    return x;
}

BinId row_bin_at(const Stage *stage, int x)
{
    BinRow row = row_of(stage, stage->picture, stage->lane);
    /* A place reaches as far to the left of its items as to their right. */
    int at = x + (stage->pitch - stage->width) / 2, new_x = row_new_bin_x(stage);
    BinId bin = new_x >= 0 && at >= new_x && at < new_x + stage->pitch
                    ? (BinId)stage->moment->bin_count
                    : NO_BIN;
    for (size_t i = 0; i < row.count; i++)
        if (at >= row.xs[i] && at < row.xs[i] + stage->pitch)
            bin = row.bins[i];
    row_free(&row);
    return bin;
}

/* Slow at first and at last. */
static double eased(double progress)
{
    progress = CLAMP(progress, 0, 1);
    return progress * progress * (3 - 2 * progress);
}

int film_x(const Film *film, size_t index)
{
    int x = film->after->xs[index];
    return between(bin_row_x(film->before, film->after->bins[index], x), x, film->walked);
}

static bool has_walker(const Film *film)
{
    for (size_t i = 0; i < film->after->count; i++)
        if (bin_row_x(film->before, film->after->bins[i], film->after->xs[i]) != film->after->xs[i])
            return true;
    return false;
}

/* The item lands, and then its bin walks. But for a new bin the others first make way. */
static void time_motion(Film *film, int tape_x)
{
    const Stage *stage = film->stage;
    const Record *record = &stage->lane->history->records[stage->motion.item];
    double progress = stage->motion.progress, flown = progress;
    film->walked = eased(progress / FIRST_SHARE);
    if (stage->view->has_shelves && record->below != NO_ITEM && has_walker(film)) {
        flown = progress / FIRST_SHARE;
        film->walked = eased((progress - FIRST_SHARE) / (1 - FIRST_SHARE));
    }
    film->target = record->bin;
    int way = abs(bin_row_x(film->after, film->target, stage->lefts[0]) - tape_x);
    double travel = stage->motion.from_above ? 0 : TRAVEL_SHARE * MIN(way, LONG_WAY) / LONG_WAY;
    film->traveled = travel > 0 ? eased(flown / travel) : 1;
    film->drop = (Drop){flown < 1 ? stage->motion.item : NO_ITEM, (flown - travel) / (1 - travel)};
    for (size_t i = 0; i < film->after->count; i++)
        film->is_still &=
            film_x(film, i) == bin_row_x(film->reached, film->after->bins[i], film->after->xs[i]);
}

void film_open(Film *film, Canvas *canvas, const Stage *stage, int tape_x)
{
    *film = (Film){canvas,
                   stage,
                   row_of(stage, stage->picture, stage->lane),
                   .walked = 1,
                   .drop.item = NO_ITEM,
                   .target = NO_BIN,
                   .is_still = true};
    film->before = film->after = film->reached = &film->own;
    if (stage->motion.item == NO_ITEM ||
        view_of_lane(&stage->reached, stage_reached(stage)) != stage->view)
        return;
    film->left = row_of(stage, &stage->reached, stage_reached(stage));
    film->reached = &film->left;
    if (film->left.lane->moment.step < stage->moment->step)
        film->before = &film->left;
    else
        film->after = &film->left;
    time_motion(film, tape_x);
}

void film_close(Film *film)
{
    row_free(&film->own);
    row_free(&film->left);
}
