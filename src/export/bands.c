#include "export/bands.h"

#include "chromabin/base/memory.h"
#include "export/shapes.h"

/* A crowded bin shows its top items and those above 1/LARGE_SHARE of the capacity. With a run
 * beside each large item, that always fits. */
enum { TOP_ITEMS = 5, LARGE_SHARE = 8, RUN_HEIGHT = 10 };
_Static_assert((TOP_ITEMS + LARGE_SHARE) * LOWEST_TAGGED_BOX + LARGE_SHARE * RUN_HEIGHT +
                       THINNEST_BAND <=
                   SCALE_HEIGHT,
               "a crowded bin fits its column");

Bands bands_stacked(const Moment *moment, BinId bin, double cell)
{
    const Record *records = moment->history->records;
    Bands bands = {.count = MIN(moment_bin(moment, bin)->height, TALLEST_STACK)};
    ItemId item = moment->top_of_bin[bin];
    for (size_t i = 0; i < bands.count; i++, item = records[item].below)
        bands.bands[i] = (Band){item, i + 1 < bands.count ? 1 : records[item].height, cell};
    return bands;
}

/* Gives a band to each of the first `singles` items, each large one, and each run between. */
static Bands divide(const Moment *moment, BinId bin, size_t singles)
{
    const History *history = moment->history;
    SizePool pool = {0};
    Size large = size_divide(&pool, history->instance->capacity, size_of(LARGE_SHARE));
    Bands bands = {0};
    bool is_in_run = false;
    for (ItemId item = moment->top_of_bin[bin]; item != NO_ITEM;
         item = history->records[item].below) {
        bool is_small = bands.count >= singles && !size_less(large, history->instance->sizes[item]);
        if (is_small && is_in_run)
            bands.bands[bands.count - 1].count++;
        else
            bands.bands[bands.count++] = (Band){item, 1, 0};
        is_in_run = is_small;
    }
    size_pool_free(&pool);
    return bands;
}

static double room_above(const History *history, ItemId item)
{
    enum { FINE = SCALE_HEIGHT << 12 };
    uint64_t parts = size_scale_up(history->records[item].room, history->instance->capacity, FINE);
    return (double)parts * SCALE_HEIGHT / FINE;
}

static bool look_alike(const Looks *looks, const History *history, Band a, Band b)
{
    const ColorId *colors = history->instance->colors;
    return a.count == 1 && b.count == 1 && colors[a.top] != UNCOLORED &&
           look_of(looks, colors[a.top]).rgb == look_of(looks, colors[b.top]).rgb;
}

/* The parts of a column: the bands, and after them the free room. */
typedef struct {
    double natural[BAND_LIMIT + 1], least[BAND_LIMIT + 1];
    size_t count;
    double least_total;
} Parts;

/* A large palette repeats its fills. Neighbors that share one need room for their tags. */
static Parts measure(const History *history, const Looks *looks, const Bands *bands)
{
    Parts parts = {.count = bands->count + 1};
    double above = room_above(history, bands->bands[0].top);
    parts.natural[bands->count] = above;
    parts.least_total = parts.least[bands->count] = above > 0 ? THINNEST_BAND / 2.0 : 0;
    for (size_t i = 0; i < bands->count; i++) {
        const Band *band = &bands->bands[i];
        bool is_last = i + 1 == bands->count;
        bool needs_tag = (i > 0 && look_alike(looks, history, *band, band[-1])) ||
                         (!is_last && look_alike(looks, history, *band, band[1]));
        double below = is_last ? SCALE_HEIGHT : room_above(history, band[1].top);
        parts.natural[i] = below - above;
        parts.least[i] = band->count > 1 ? RUN_HEIGHT
                         : needs_tag     ? LOWEST_TAGGED_BOX
                                         : THINNEST_BAND;
        parts.least_total += parts.least[i];
        above = below;
    }
    return parts;
}

/* The factor by which the other parts shrink, so that the thin ones get their least height. Each
 * round but the last finds another thin one. */
static double shrinkage(const Parts *parts)
{
    double factor = 1;
    for (size_t round = 0; round < parts->count; round++) {
        double left = SCALE_HEIGHT, wanted = 0;
        for (size_t i = 0; i < parts->count; i++) {
            if (factor * parts->natural[i] < parts->least[i])
                left -= parts->least[i];
            else
                wanted += parts->natural[i];
        }
        if (left >= factor * wanted)
            break;
        factor = left / wanted;
    }
    return factor;
}

Bands bands_to_scale(const Moment *moment, const Looks *looks, BinId bin)
{
    bool is_crowded = moment_bin(moment, bin)->height > BAND_LIMIT;
    Bands bands = divide(moment, bin, is_crowded ? TOP_ITEMS : BAND_LIMIT);
    Parts parts = measure(moment->history, looks, &bands);
    if (parts.least_total > SCALE_HEIGHT) {
        bands = divide(moment, bin, TOP_ITEMS);
        parts = measure(moment->history, looks, &bands);
    }
    double factor = shrinkage(&parts);
    for (size_t i = 0; i < bands.count; i++) {
        bands.bands[i].height = MAX(parts.least[i], factor * parts.natural[i]);
        bands.is_bent |= parts.least[i] > parts.natural[i];
    }
    return bands;
}
