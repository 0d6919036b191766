/* This file turns the items of a bin into bands, which are stripes that a medium can draw. To
 * scale, it starts with a band for each item, joins the thin bands, and then moves their edges to
 * where the medium can draw them. If the bands do not all get room, it joins thicker bands and
 * tries again.
 *
 * Heights are in the medium's own unit. In a HeightScale, `full` is the height of a full bin, `row`
 * is the least that bears a label, and `thinnest` is the least that can be seen. A lid is a sign
 * above the bin that shows its top color. A hairline is a thin band between two others. */
#include "chromabin/picture/column.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* A bin may hold millions of items of no height, so only this many are examined, from the top. */
enum { EXAMINED_ITEMS = 2048 };

/* Returns the height of the bin's contents once the item is in. Only a full bin reaches the brim.
 * If the medium can draw less than a row, then only an empty bin has height 0. */
static int level_after(const History *history, ItemId item, HeightScale height_scale)
{
    Size room = history->records[item].room, capacity = history->instance->capacity;
    if (size_is_zero(room))
        return height_scale.full;
    if (size_equal(room, capacity))
        return 0;
    int steps = height_scale.full / height_scale.thinnest;
    /* Counting half steps rounds the free room to the nearest step. */
    int free_steps = (int)((size_scale_down(room, capacity, 2 * (uint64_t)steps) + 1) / 2);
    int least_steps = height_scale.thinnest < height_scale.row ? 1 : 0;
    return height_scale.thinnest * CLAMP(steps - free_steps, least_steps, steps - 1);
}

/* Makes a band for each item at its true height, from the top down, and returns their number. Items
 * of size zero at the top or the bottom are left out. */
static size_t exact_bands(const History *history, ItemId top, HeightScale height_scale, Band *bands)
{
    const Record *records = history->records;
    size_t count = 0, examined = 0;
    for (ItemId item = top; item != NO_ITEM && examined < EXAMINED_ITEMS;
         item = records[item].below) {
        int high = level_after(history, item, height_scale);
        /* The last item examined stands for the rest too. A record's `height` counts the items up
         * to it. */
        bool is_rest = ++examined == EXAMINED_ITEMS;
        if (high == 0)
            break;
        if (count > 0)
            bands[count - 1].low = high;
        if (count > 0 || is_rest || !size_is_zero(history->instance->sizes[item]))
            bands[count++] = (Band){
                .item = item, .count = is_rest ? records[item].height : 1, .low = 0, .high = high};
    }
    return count;
}

/* Some colors of a large palette share a shade, and only their letters tell them apart. */
static bool look_alike(const Looks *looks, Band a, Band b)
{
    const ColorId *colors = looks->instance->colors;
    return colors[a.item] != UNCOLORED &&
           look_of(looks, colors[a.item]).shade == look_of(looks, colors[b.item]).shade;
}

/* Joins neighboring bands that are thinner than `thin`, or that could not be told apart, and
 * returns the new number of bands. `exact` is in order from the top down, and `bands` from the
 * floor up. */
static size_t join_thin(const Looks *looks, const Band *exact, size_t count,
                        HeightScale height_scale, int thin, Band *bands)
{
    size_t joined = 0;
    bool may_join = false;
    for (size_t i = count; i-- > 0;) {
        int height = exact[i].high - exact[i].low;
        bool blends_with_above =
            i > 0 && look_alike(looks, exact[i], exact[i - 1]) &&
            MIN(height, exact[i - 1].high - exact[i - 1].low) < 2 * height_scale.row;
        bool is_thin = height < thin || exact[i].count > 1 || blends_with_above ||
                       (may_join && look_alike(looks, exact[i], exact[i + 1]));
        /* Without a lid, only the top item shows the bin's top color. So the top item keeps its own
         * band, until `thin` has grown so large that nothing else can help. */
        if (i == 0 && !height_scale.has_lid && thin <= 2 * height_scale.full)
            is_thin = false;
        if (is_thin && may_join) {
            Band *last = &bands[joined - 1];
            *last = (Band){exact[i].item, last->count + exact[i].count, .low = last->low,
                           .high = exact[i].high};
        } else {
            bands[joined++] = exact[i];
        }
        may_join = is_thin;
    }
    return joined;
}

/* Returns the greatest height at which a band can start if it ends at `high`. */
static int highest_low(HeightScale height_scale, int high)
{
    if (height_scale.has_grid && high % height_scale.row > 0)
        return high - high % height_scale.row;
    return high - height_scale.thinnest;
}

/* Drops a thin top band that would have to grow to fill its row. The lid shows its color anyway. */
static void drop_thin_top(Column *column, HeightScale height_scale, int thin)
{
    Band top = column->bands[column->count - 1];
    if (column->count > 1 && top.high - top.low < thin &&
        highest_low(height_scale, top.high) < top.low) {
        column->count--;
        column->bands[column->count - 1].high = top.high;
    }
}

/* From the level down, moves each edge as little as the medium needs. On a grid, a hairline ends
 * where a row does. Returns false if the bands do not all get room. */
static bool snap_edges(Column *column, HeightScale height_scale, int thin)
{
    for (Band *band = &column->bands[column->count - 1]; band > column->bands; band--) {
        Band *below = band - 1;
        int height = below->high - below->low, highest = highest_low(height_scale, band->high);
        bool is_hairline = height < thin && below > column->bands;
        if (height_scale.has_grid && is_hairline)
            band->low = MIN(band->low + height_scale.row / 2, highest) / height_scale.row *
                        height_scale.row;
        below->high = band->low = MIN(band->low, highest);
        if (is_hairline)
            below->low = below->high - height;
        if (band->low <= 0)
            return false;
    }
    column->bands[0].low = 0;
    return true;
}

static Column column_to_scale(const History *history, const Looks *looks, ItemId top,
                              HeightScale height_scale)
{
    Column column = {.outline = height_scale.full, .has_walls = true};
    if (top == NO_ITEM)
        return column;
    size_t most = MIN(history->records[top].height, EXAMINED_ITEMS);
    Band *exact = NEW(Band, most);
    column.bands = NEW(Band, most);
    size_t count = exact_bands(history, top, height_scale, exact);
    int thinnest = MIN(3 * height_scale.thinnest, height_scale.row);
    for (int thin = thinnest; count > 0; thin *= 2) {
        column.count = join_thin(looks, exact, count, height_scale, thin, column.bands);
        if (height_scale.has_lid)
            drop_thin_top(&column, height_scale, thinnest);
        if (snap_edges(&column, height_scale, thin))
            break;
    }
    for (size_t i = 0; i < column.count; i++)
        column.bands[i].is_thin = column.bands[i].count > 1;
    free(exact);
    return column;
}

/* Returns a column with one row for each item. The lowest band takes all the items that get no
 * row. */
static Column column_stacked(const History *history, ItemId item, HeightScale height_scale)
{
    if (item == NO_ITEM)
        return (Column){0};
    size_t height = history->records[item].height,
           count = MIN(height, (size_t)MAX(height_scale.full / height_scale.row, 1));
    Column column = {
        .bands = NEW(Band, count), .count = count, .outline = height_scale.row * (int)count};
    for (size_t i = count; i-- > 0; item = history->records[item].below) {
        int low = height_scale.row * (int)i;
        column.bands[i] = (Band){.item = item,
                                 .count = i == 0 ? height - count + 1 : 1,
                                 .low = low,
                                 .high = low + height_scale.row};
    }
    return column;
}

Column column_of(const History *history, const Looks *looks, ItemId top, HeightScale height_scale)
{
    if (height_scale.to_scale)
        return column_to_scale(history, looks, top, height_scale);
    return column_stacked(history, top, height_scale);
}

/* Returns the average level and the commonest top color of an evenly spaced sample of the bins. */
BinSummary column_summary(const HistoryCursor *cursor, const BinId *bins, size_t start, size_t end)
{
    /* The free room of a bin is measured in PRECISION parts of the capacity. */
    enum { SAMPLE = 5, PRECISION = 256 };
    const Instance *instance = cursor->history->instance;
    size_t count = MIN(end - start, SAMPLE), most = 0;
    ColorId tops[SAMPLE];
    Size rooms[SAMPLE];
    /* The reads from memory have a loop of their own, so that their cache misses overlap. */
    for (size_t i = 0; i < count; i++) {
        size_t position = start + i * (end - start) / count;
        BinId bin = bins ? bins[position] : (BinId)position;
        tops[i] = cursor_top(cursor, bin);
        rooms[i] = cursor_bin(cursor, bin)->room;
    }
    BinSummary summary = {.level = 1, .top = UNCOLORED};
    for (size_t i = 0; i < count; i++) {
        size_t alike = 0;
        for (size_t j = 0; j < count; j++)
            alike += tops[j] == tops[i];
        if (alike > most) {
            most = alike;
            summary.top = tops[i];
        }
        if (instance_is_sized(instance)) {
            double room = (double)size_scale_down(rooms[i], instance->capacity, PRECISION);
            summary.level -= room / PRECISION / (double)count;
        }
    }
    return summary;
}

Marks band_write_count(Text *text, Band band, size_t width)
{
    static const char *const units[] = {"", "k", "M"};
    if ((size_t)snprintf(NULL, 0, "%zu items", band.count) <= width) {
        text_add(text, "%zu items", band.count);
        return 0;
    }
    size_t count = band.count;
    for (size_t i = 0; i < COUNT_OF(units) && count > 0; i++, count /= 1000)
        if ((size_t)snprintf(NULL, 0, "%zu%s", count, units[i]) < width) {
            text_add(text, "+%zu%s", count, units[i]);
            return marks_of(MARK_HIDDEN);
        }
    text_add(text, "⋮");
    return marks_of(MARK_MORE);
}
