#include "export/figure_bins.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "export/bands.h"

#include <stdlib.h>

enum { SCALE_ROWS = 24, BINS_A_ROW = 30, RUN_RGB = 0xE2E2E2, LONG_RUN = 10000 };
/* Bins are wider where items have names. */
enum { NAMED_PITCH = 112, NAMED_WIDTH = 102, NAMED_BINS_A_ROW = 8, NAME_CELLS = 18 };

typedef struct {
    Figure *figure;
    const Moment *moment;
    Looks looks;
    bool to_scale;
    Extent extent;
    bool is_shared; /* the extent is that of other figures too */
    BinId marked;   /* the latest item's bin, or NO_BIN */
    Pointer pointer;
    size_t bins_a_row;
    double pitch, bin_width, cell;
    size_t longest_run;
    bool has_bent;
} Artist;

static void write_run(Text *text, size_t count)
{
    if (count < LONG_RUN)
        text_add(text, "+%zu", count);
    else if (count < 1000000)
        text_add(text, "+%zuk", count / 1000);
    else
        text_add(text, "+%zuM", count / 1000000);
}

static void add_band(Artist *artist, Band band, double x, double floor)
{
    const History *history = artist->moment->history;
    ColorId color = history->instance->colors[band.top];
    uint32_t rgb = look_of_item(&artist->looks, color, history->records[band.top].height).rgb;
    Text tag = {0};
    if (band.count > 1)
        write_run(&tag, band.count);
    else
        exhibit_tag(&tag, &artist->looks, color);
    const char *name = band.count == 1 ? instance_item_name(history->instance, band.top) : NULL;
    if (name) {
        text_add(&tag, "%s", tag.length > 0 ? ": " : "");
        utf8_add_clipped(&tag, name, NAME_CELLS);
    }
    size_t box = artist->figure->count;
    figure_tagged_box(artist->figure,
                      (Area){x, floor - band.height, artist->bin_width, band.height},
                      band.count > 1 ? RUN_RGB : rgb, text_string(&tag));
    if (name)
        artist->figure->shapes[box].text = string_copy(name);
    artist->longest_run = MAX(artist->longest_run, band.count);
    text_free(&tag);
}

static bool is_pointed_at(const Artist *artist, BinId bin)
{
    const Moment *moment = artist->moment;
    Pointer pointer = artist->pointer;
    return pointer.bin == bin ||
           (pointer.part == PARTS && pointer.color == moment_top(moment, bin) &&
            moment_open_bin(moment, moment_pseudo_of(moment, bin)) == bin);
}

static void add_bin(Artist *artist, BinId bin, double x, double floor)
{
    Bands bands = artist->to_scale ? bands_to_scale(artist->moment, &artist->looks, bin)
                                   : bands_stacked(artist->moment, bin, artist->cell);
    double level = 0, width = artist->bin_width;
    for (size_t i = bands.count; i-- > 0; level += bands.bands[i].height)
        add_band(artist, bands.bands[i], x, floor - level);
    double wall = artist->to_scale ? SCALE_HEIGHT : level + 0.3 * artist->cell;
    figure_line(artist->figure, x, floor, 0, -wall);
    figure_line(artist->figure, x, floor, width, 0);
    figure_line(artist->figure, x + width, floor, 0, -wall);
    figure_label(artist->figure, x + width / 2, floor + 9, ANCHOR_MIDDLE, "%u%s", bin + 1,
                 bands.is_bent ? "*" : "")
        ->height = bin < 999 ? 9 : 6;
    if (bin == artist->marked)
        figure_line(artist->figure, x + width / 4, floor + 15, width / 2, 0);
    if (is_pointed_at(artist, bin))
        figure_pointer(artist->figure, x + width / 2, floor - wall - 5, "▼");
    artist->has_bent |= bands.is_bent;
}

static void add_bracket(Figure *figure, BinId group, double left, double right, double y)
{
    figure_line(figure, left, y, 0, -4);
    figure_line(figure, left, y, right - left, 0);
    figure_line(figure, right, y, 0, -4);
    Shape *label = figure_label(figure, (left + right) / 2, y + 7, ANCHOR_MIDDLE, "P%u", group + 1);
    label->height = 7;
    label->rgb = FAINT_RGB;
}

/* Of a row of `count` bins. */
static double columns_height(const Artist *artist, const BinId *bins, size_t count)
{
    if (artist->to_scale)
        return SCALE_HEIGHT;
    size_t tallest = artist->is_shared ? CLAMP(artist->extent.tallest, 1, TALLEST_STACK) : 1;
    for (size_t i = 0; i < count; i++)
        tallest = CLAMP(moment_bin(artist->moment, bins[i])->height, tallest, TALLEST_STACK);
    return MAX(artist->cell * ((double)tallest + 0.3),
               artist->is_shared || artist->extent.bins > artist->bins_a_row ? 0 : 180);
}

static void add_rows(Artist *artist, double left, double top)
{
    const Moment *moment = artist->moment;
    bool grouped = exhibit_has_groups(moment);
    double gap = artist->extent.has_groups ? 46 : 28, floor = top - gap;
    BinId *order = history_bins_in_groups(moment->history, moment->step);
    for (size_t i = 0, group_start = 0; i < moment->bin_count; i++) {
        if (i % artist->bins_a_row == 0)
            floor += gap + columns_height(artist, order + i,
                                          MIN(moment->bin_count - i, artist->bins_a_row));
        double x = left + artist->pitch * (double)(i % artist->bins_a_row);
        BinId group = moment_pseudo_of(moment, order[i]);
        add_bin(artist, order[i], x, floor);
        if (grouped && (i + 1 == moment->bin_count || (i + 1) % artist->bins_a_row == 0 ||
                        moment_pseudo_of(moment, order[i + 1]) != group)) {
            add_bracket(artist->figure, group, x - artist->pitch * (double)(i - group_start),
                        x + artist->bin_width, floor + 21);
            group_start = i + 1;
        }
    }
    free(order);
    if (!artist->is_shared)
        return;
    size_t rows = (artist->extent.bins + artist->bins_a_row - 1) / artist->bins_a_row;
    Figure *figure = artist->figure;
    figure->width =
        MAX(figure->width,
            left + artist->pitch * (double)MIN(artist->extent.bins, artist->bins_a_row) + MARGIN);
    figure->height = MAX(figure->height,
                         top + (gap + columns_height(artist, NULL, 0)) * (double)MAX(rows, 1) + 4);
}

static void write_legend(Text *legend, const Artist *artist)
{
    if (!artist->to_scale && artist->moment->bin_count > 0 &&
        instance_is_sized(artist->moment->history->instance))
        text_add(legend, "Sizes are not shown.\n");
    if (artist->marked != NO_BIN)
        text_add(legend, "The latest item is on top of the bin whose number is underlined.\n");
    if (artist->has_bent)
        text_add(legend, "*: not to scale, so that thin items show.\n");
    if (artist->longest_run > 1)
        text_add(legend, "+n: n items lie here, too many to draw%s.\n",
                 artist->longest_run < LONG_RUN ? "" : " (k: whole thousands, M: whole millions)");
    if (exhibit_has_groups(artist->moment))
        text_add(legend, GROUPS_LEGEND "\n");
}

void figure_add_bins(Figure *figure, const Exhibit *exhibit, double x, double y, Text *legend)
{
    const Moment *moment = exhibit->moment;
    const Instance *instance = moment->history->instance;
    Artist artist = {.figure = figure, .moment = moment, .looks = looks_of(instance)};
    artist.to_scale = exhibit->view == VIEW_SCALE ||
                      (exhibit->view != VIEW_STACK &&
                       size_scale_down(instance->smallest, instance->capacity, SCALE_ROWS) > 0);
    artist.extent = exhibit->extent;
    artist.is_shared = exhibit->extent.bins > 0;
    extent_include(&artist.extent, moment);
    artist.marked = exhibit->reason && moment->step > 0
                        ? moment->history->records[moment->step - 1].bin
                        : NO_BIN;
    artist.pointer = exhibit_pointer(exhibit);
    bool has_names = instance->names.count > 0;
    artist.bins_a_row = has_names ? NAMED_BINS_A_ROW : BINS_A_ROW;
    artist.pitch = has_names ? NAMED_PITCH : artist.extent.bins <= 10 ? 40 : 26;
    artist.bin_width = has_names ? NAMED_WIDTH : 0.74 * artist.pitch;
    size_t tallest = CLAMP(artist.extent.tallest, 1, TALLEST_STACK);
    artist.cell = CLAMP(200 / (double)tallest, 11, 24);
    add_rows(&artist, x, y);
    write_legend(legend, &artist);
}
