#include "ui/views/strata.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* To scale, a bin may hold millions of items of no height; this many from the top are looked at. */
enum { THINNEST = 3, LOOKED_AT = 2048 };

/* The items as they truly lie, the top one first. */
static size_t true_bands(const Moment *moment, BinId bin, int rows, Band *bands)
{
    const History *history = moment->history;
    uint64_t full = 8 * (uint64_t)rows;
    size_t count = 0;
    for (ItemId item = moment->top_of_bin[bin]; item != NO_ITEM && count < LOOKED_AT;
         item = history->records[item].below) {
        const Record *record = &history->records[item];
        int high = (int)(full - size_scale_up(record->room, history->instance->capacity, full));
        if (count > 0)
            bands[count - 1].low = high;
        bands[count] = (Band){item, count + 1 == LOOKED_AT ? record->height : 1, 0, high};
        count++;
    }
    return count;
}

/* Joins neighbors that are thinner than `thin` into runs, and turns the order round. The top item
 * stays by itself, since its color decides what may come next. */
static size_t join_thin(const Band *truth, size_t count, int thin, Band *bands)
{
    size_t joined = 0;
    bool may_join = false;
    for (size_t i = count; i-- > 0;) {
        bool is_thin = i > 0 && (truth[i].high - truth[i].low < thin || truth[i].count > 1);
        if (is_thin && may_join) {
            Band *run = &bands[joined - 1];
            *run = (Band){truth[i].item, run->count + truth[i].count, run->low, truth[i].high};
        } else {
            bands[joined++] = truth[i];
        }
        may_join = is_thin;
    }
    return joined;
}

static int row_above(int height)
{
    return (height + 7) / 8 * 8;
}

/* The lowest that a band may end which starts at `low`. A run has a whole row for its count. */
static int least_high(const Band *band, int low, bool has_eighths)
{
    if (band->count > 1 || !has_eighths)
        return row_above(low) + 8;
    return MAX(low + THINNEST, row_above(low));
}

/* Makes room for the thin bands: under the true level if it can, else above. Returns the level. */
static int bend(Band *bands, size_t count, int full, bool has_eighths)
{
    for (size_t i = 0; !has_eighths && i < count; i++)
        bands[i].high = (bands[i].high + 4) / 8 * 8;
    for (size_t i = count; i-- > 1;) {
        int highest_low = full - least_high(&bands[i], full - bands[i].high, has_eighths);
        bands[i - 1].high = MIN(bands[i - 1].high, highest_low);
    }
    int level = 0;
    for (size_t i = 0; i < count; i++) {
        bands[i].low = level;
        level = bands[i].high = MAX(bands[i].high, least_high(&bands[i], level, has_eighths));
    }
    return level;
}

Strata strata_to_scale(const Moment *moment, BinId bin, int rows, bool has_eighths)
{
    size_t most = MIN(moment_bin(moment, bin)->height, LOOKED_AT);
    Band *truth = NEW(Band, most);
    Strata strata = {NEW(Band, most), 0};
    size_t count = true_bands(moment, bin, rows, truth);
    for (int thin = THINNEST;; thin *= 2) {
        strata.count = join_thin(truth, count, thin, strata.bands);
        int level = bend(strata.bands, strata.count, 8 * rows, has_eighths);
        /* The level may rise by two rows at most, unless nothing is left to join. */
        if (level <= MIN(8 * rows, truth[0].high + 16) || thin > 8 * rows)
            break;
    }
    free(truth);
    return strata;
}

Strata strata_stacked(const Moment *moment, BinId bin, int rows, int cell, int plinth)
{
    size_t height = moment_bin(moment, bin)->height,
           count = MIN(height, (size_t)MAX(rows / cell, 2));
    Strata strata = {NEW(Band, count), count};
    ItemId item = moment->top_of_bin[bin];
    for (size_t i = count; i-- > 0; item = moment->history->records[item].below) {
        int low = plinth + 8 * cell * (int)i;
        strata.bands[i] = (Band){item, i == 0 ? height - count + 1 : 1, low, low + 8 * cell};
    }
    return strata;
}
