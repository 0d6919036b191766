#include "chromabin/picture/column.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* To scale, a bin may hold millions of items of no height; this many from the top are looked at. */
enum { LOOKED_AT = 2048 };

typedef struct {
    const History *history;
    const Looks *looks;
    Ruler ruler;
    int ceiling; /* only a full bin may reach the brim */
} Scale;

static int level_after(const Scale *scale, ItemId item)
{
    uint64_t full = (uint64_t)scale->ruler.full;
    return (int)(full - size_scale_up(scale->history->records[item].room,
                                      scale->history->instance->capacity, full));
}

/* The items as they truly lie, the top one first. */
static size_t true_bands(const Scale *scale, ItemId top, Band *bands)
{
    const Record *records = scale->history->records;
    size_t count = 0;
    for (ItemId item = top; item != NO_ITEM && count < LOOKED_AT; item = records[item].below) {
        int high = level_after(scale, item);
        if (count > 0)
            bands[count - 1].low = high;
        bands[count] = (Band){item, count + 1 == LOOKED_AT ? records[item].height : 1, 0, high};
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

static bool look_alike(const Scale *scale, Band a, Band b)
{
    const ColorId *colors = scale->history->instance->colors;
    return a.count == 1 && b.count == 1 && colors[a.item] != UNCOLORED &&
           look_of(scale->looks, colors[a.item]).shade ==
               look_of(scale->looks, colors[b.item]).shade;
}

/* The lowest that a band may end which starts at `low`. A run needs a row for its count. So do
 * neighbors that share a shade, as some in a large palette do, for their letters. */
static int least_high(const Scale *scale, const Column *column, size_t index, int low)
{
    Ruler ruler = scale->ruler;
    const Band *band = &column->bands[index];
    int row_above = ruler.has_grid ? (low + ruler.row - 1) / ruler.row * ruler.row : low;
    bool needs_label = band->count > 1 || ruler.thinnest == ruler.row ||
                       (index > 0 && look_alike(scale, *band, band[-1])) ||
                       (index + 1 < column->count && look_alike(scale, *band, band[1]));
    return needs_label ? row_above + ruler.row : MAX(low + ruler.thinnest, row_above);
}

/* Makes room for the thin bands: under the true level if it can, else above. Returns the level. */
static int bend(const Scale *scale, Column *column)
{
    Ruler ruler = scale->ruler;
    Band *bands = column->bands;
    for (size_t i = 0; ruler.thinnest == ruler.row && i < column->count; i++)
        bands[i].high = (bands[i].high + ruler.row / 2) / ruler.row * ruler.row;
    bands[column->count - 1].high = MIN(bands[column->count - 1].high, scale->ceiling);
    for (size_t i = column->count; i-- > 1;) {
        int highest_low = ruler.full - least_high(scale, column, i, ruler.full - bands[i].high);
        bands[i - 1].high = MIN(bands[i - 1].high, highest_low);
    }
    int level = 0;
    column->is_bent = false;
    for (size_t i = 0; i < column->count; i++) {
        bands[i].low = level;
        level = bands[i].high = MAX(bands[i].high, least_high(scale, column, i, level));
        column->is_bent |= level != MIN(level_after(scale, bands[i].item), scale->ceiling);
    }
    return level;
}

Column column_to_scale(const History *history, const Looks *looks, ItemId top, Ruler ruler)
{
    bool has_gap = !ruler.has_grid && !size_is_zero(history->records[top].room);
    Scale scale = {history, looks, ruler, ruler.full - (has_gap ? ruler.thinnest / 2 : 0)};
    size_t most = MIN(history->records[top].height, LOOKED_AT);
    Band *truth = NEW(Band, most);
    Column column = {.bands = NEW(Band, most)};
    size_t count = true_bands(&scale, top, truth);
    /* The level may rise by two rows at most, unless nothing is left to join. On paper, where there
     * is room for more, items that are thin are joined only if that is not enough. */
    for (int thin = ruler.has_grid ? 3 : 0;; thin = MAX(2 * thin, ruler.thinnest)) {
        column.count = join_thin(truth, count, thin, column.bands);
        if (bend(&scale, &column) <= MIN(scale.ceiling, truth[0].high + 2 * ruler.row) ||
            thin > ruler.full)
            break;
    }
    free(truth);
    return column;
}

Column column_stacked(const History *history, Stack stack, Ruler ruler)
{
    size_t count = MIN(stack.height, (size_t)MAX(ruler.full / ruler.row, 2));
    Column column = {.bands = NEW(Band, count), .count = count};
    ItemId item = stack.top;
    for (size_t i = count; i-- > 0;) {
        int low = ruler.row * (int)i;
        column.bands[i] = (Band){item, i == 0 ? stack.height - count + 1 : 1, low, low + ruler.row};
        item = stack.is_pseudo ? history->records[item].covered : history->records[item].below;
    }
    return column;
}

void band_write_count(Text *text, Band band, size_t width)
{
    static const char *const units[] = {"", "k", "M"};
    size_t count = band.count;
    for (size_t i = 0; i < COUNT_OF(units) && count > 0; i++, count /= 1000)
        if ((size_t)snprintf(NULL, 0, "+%zu%s", count, units[i]) <= width) {
            text_add(text, "+%zu%s", count, units[i]);
            return;
        }
    text_add(text, "+");
}

void color_write_tag(Text *text, const Looks *looks, ColorId color)
{
    if (color > LETTERED_COLORS)
        text_add(text, "%u", color);
    else if (color != UNCOLORED)
        text_add(text, "%c", look_of(looks, color).letter);
}
