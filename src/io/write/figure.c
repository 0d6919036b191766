#include "io/write/figure.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/io/write/color_looks.h"
#include "chromabin/players/explain_verdict.h"

#include <stdlib.h>

enum {
    INK = 0x1A1A1A,
    FAINT = 0x6B6B6B,
    PAPER = 0xFFFFFF,
    GREEN = 0x00753F,
    AMBER = 0xA86400,
    RED = 0xC40000
};
enum { SCALE_ROWS = 24, STACK_LIMIT = 24, COLOR_LIMIT = 16, NAME_CELLS = 22, BINS_A_ROW = 30 };

static const double margin = 14, top = 58, font = 10, line = 15, panel_width = 270;

typedef struct {
    Figure figure;
    const Moment *moment;
    Looks looks;
    bool to_scale;
    double pitch, column_height, cell;
} Artist;

static Shape *add(Artist *artist, Shape shape)
{
    Figure *figure = &artist->figure;
    RESERVE(figure->shapes, figure->allocated, figure->count + 1);
    figure->shapes[figure->count] = shape;
    return &figure->shapes[figure->count++];
}

static void add_line(Artist *artist, double x, double y, double width, double height)
{
    add(artist, (Shape){.kind = SHAPE_LINE,
                        .x = x,
                        .y = y,
                        .width = width,
                        .height = height,
                        .rgb = OUTLINE_RGB});
}

/* The label is valid until the next shape. */
static Shape *PRINTF_LIKE(5)
    add_label(Artist *artist, double x, double y, Anchor anchor, const char *format, ...)
{
    Text raw = {0}, printable = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&raw, format, arguments);
    va_end(arguments);
    text_add_printable(&printable, text_string(&raw), false);
    Shape label = {.kind = SHAPE_LABEL,
                   .x = x,
                   .y = y,
                   .height = font,
                   .rgb = INK,
                   .anchor = anchor,
                   .text = string_copy(text_string(&printable))};
    if (anchor == ANCHOR_START)
        artist->figure.width =
            MAX(artist->figure.width, x + 0.62 * font * (double)utf8_width(label.text) + margin);
    text_free(&raw);
    text_free(&printable);
    return add(artist, label);
}

static void add_block(Artist *artist, double x, double y, double width, double height, Look look)
{
    add(artist,
        (Shape){
            .kind = SHAPE_BOX, .x = x, .y = y, .width = width, .height = height, .rgb = look.rgb});
    if (height < 6)
        return;
    Shape *letter =
        add_label(artist, x + width / 2, y + height / 2, ANCHOR_MIDDLE, "%c", look.letter);
    letter->rgb = rgb_is_light(look.rgb) ? INK : PAPER;
    letter->height = MIN(font, height);
}

static double level_of(const Artist *artist, ItemId item)
{
    enum { FINE = 1 << 20 };
    const History *history = artist->moment->history;
    return item == NO_ITEM ? 0
                           : artist->column_height *
                                 (1 - (double)size_scale_down(history->records[item].room,
                                                              history->instance->capacity, FINE) /
                                          FINE);
}

static void add_bin(Artist *artist, BinId bin, double x, double floor)
{
    const History *history = artist->moment->history;
    double width = 0.74 * artist->pitch;
    size_t height = moment_bin(artist->moment, bin)->height;
    size_t folded = !artist->to_scale && height > STACK_LIMIT ? height - STACK_LIMIT + 1 : 0;
    for (ItemId item = artist->moment->top_of_bin[bin];
         item != NO_ITEM && history->records[item].height > folded;
         item = history->records[item].below) {
        const Record *record = &history->records[item];
        double high = artist->to_scale
                          ? level_of(artist, item)
                          : artist->cell * (double)(record->height - folded + (folded > 0));
        double low = artist->to_scale ? level_of(artist, record->below) : high - artist->cell;
        add_block(artist, x, floor - high, width, high - low,
                  look_of_item(&artist->looks, history->instance->colors[item], record->height));
    }
    if (folded > 0)
        add_label(artist, x + width / 2, floor - artist->cell / 2, ANCHOR_MIDDLE, "+%zu", folded)
            ->height = 7;
    double wall = artist->to_scale ? artist->column_height
                                   : artist->cell * ((double)MIN(height, STACK_LIMIT) + 0.3);
    add_line(artist, x, floor, 0, -wall);
    add_line(artist, x, floor, width, 0);
    add_line(artist, x + width, floor, 0, -wall);
    add_label(artist, x + width / 2, floor + 9, ANCHOR_MIDDLE, "%u", bin + 1)->height =
        bin < 999 ? 9 : 6;
}

static void add_bracket(Artist *artist, BinId group, double left, double right, double y)
{
    add_line(artist, left, y, 0, -4);
    add_line(artist, left, y, right - left, 0);
    add_line(artist, right, y, 0, -4);
    Shape *label = add_label(artist, (left + right) / 2, y + 7, ANCHOR_MIDDLE, "P%u", group + 1);
    label->height = 7;
    label->rgb = FAINT;
}

/* Returns the x at which the bins end. */
static double add_bins(Artist *artist)
{
    const Moment *moment = artist->moment;
    bool grouped = moment->pseudo_count < moment->bin_count;
    double row_height = artist->column_height + (grouped ? 46 : 28);
    BinId *order = history_bins_in_groups(moment->history, moment->step);
    for (size_t i = 0, group_start = 0; i < moment->bin_count; i++) {
        size_t row = i / BINS_A_ROW;
        double x = margin + artist->pitch * (double)(i % BINS_A_ROW),
               floor = top + row_height * (double)row + artist->column_height;
        BinId group = moment_pseudo_of(moment, order[i]);
        add_bin(artist, order[i], x, floor);
        artist->figure.height = floor + row_height - artist->column_height;
        if (grouped && (i + 1 == moment->bin_count || (i + 1) % BINS_A_ROW == 0 ||
                        moment_pseudo_of(moment, order[i + 1]) != group)) {
            add_bracket(artist, group, x - artist->pitch * (double)(i - group_start),
                        x + 0.74 * artist->pitch, floor + 21);
            group_start = i + 1;
        }
    }
    free(order);
    return margin + artist->pitch * (double)MIN(moment->bin_count, BINS_A_ROW);
}

static void add_color(Artist *artist, ColorId color, double x, double y)
{
    Standing standing = moment_standing(artist->moment, color);
    int32_t figures[] = {standing.n, standing.cd, standing.alpha, slack_of(standing)};
    const char *name = instance_color_name(artist->moment->history->instance, color), *end = name;
    for (int cells = 0; *end && cells < NAME_CELLS;)
        cells += rune_width(utf8_next(&end));
    add_block(artist, x, y - 6, 14, 12, look_of(&artist->looks, color));
    add_label(artist, x + 20, y, ANCHOR_START, "%.*s%s", (int)(end - name), name, *end ? "…" : "")
        ->bold = is_heavy(standing);
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        add_label(artist, x + panel_width - 34 * (double)(3 - i), y, ANCHOR_END, "%s%d",
                  figures[i] < 0 ? "−" : "", abs(figures[i]))
            ->rgb = slack_of(standing) < 0 ? RED : INK;
}

/* These two return the y below their part of the panel. */
static double add_colors(Artist *artist, double x, double y)
{
    static const char *const headings[] = {"N_c", "CD_c", "α_c", "slack"};
    ColorId colors[COLOR_LIMIT];
    size_t count = moment_notable_colors(artist->moment, colors, COLOR_LIMIT);
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        add_label(artist, x + panel_width - 34 * (double)(3 - i), y, ANCHOR_END, "%s", headings[i])
            ->is_formula = true;
    add_line(artist, x, y + 0.6 * line, panel_width, 0);
    y += 1.3 * line;
    for (size_t i = 0; i < count; i++)
        add_color(artist, colors[i], x, y + line * (double)i);
    y += line * (double)count;
    Text bounds = {0};
    exhibit_bounds(&bounds, artist->moment);
    add_label(artist, x, y + 0.3 * line, ANCHOR_START, "%s%s", text_string(&bounds),
              artist->moment->history->instance->palette.count > COLOR_LIMIT
                  ? "; not all colors shown"
                  : "");
    text_free(&bounds);
    return y + line;
}

static double add_invariants(Artist *artist, double x, double y)
{
    static const uint32_t inks[] = {
        [HOLDS] = GREEN, [TIGHT] = AMBER, [VIOLATED] = RED, [DOES_NOT_APPLY] = FAINT};
    Judgement judgement = moment_judge(artist->moment);
    add_line(artist, x, y, panel_width, 0);
    for (Invariant i = 0; i < INVARIANTS; i++) {
        Verdict verdict = judgement.invariants[i].verdict;
        Text numbers = {0};
        explain_invariant(&numbers, artist->moment, &judgement, i);
        add_label(artist, x, y + 0.8 * line, ANCHOR_START, "%s", invariant_name(i))->bold = true;
        Shape *label = add_label(artist, x + panel_width, y + 0.8 * line, ANCHOR_END, "%s",
                                 verdict_name(verdict));
        label->rgb = inks[verdict];
        label->bold = true;
        add_label(artist, x + 10, y + 1.7 * line, ANCHOR_START, "%s",
                  invariant_formula(artist->moment, i))
            ->is_formula = true;
        add_label(artist, x + 10, y + 2.6 * line, ANCHOR_START, "%s", text_string(&numbers))->rgb =
            inks[verdict];
        text_free(&numbers);
        y += 3 * line;
    }
    return y + 0.3 * line;
}

Figure figure_of(const Exhibit *exhibit)
{
    const Moment *moment = exhibit->moment;
    const Instance *instance = moment->history->instance;
    Artist artist = {
        .moment = moment, .looks = looks_of(instance), .pitch = moment->bin_count <= 10 ? 40 : 26};
    artist.to_scale = view_resolve(exhibit->view, instance, SCALE_ROWS) == VIEW_SCALE;
    size_t tallest = 1;
    for (BinId bin = 0; bin < moment->bin_count; bin++)
        tallest = CLAMP(moment_bin(moment, bin)->height, tallest, STACK_LIMIT);
    artist.cell = CLAMP(200 / (double)tallest, 11, 24);
    artist.column_height = artist.to_scale ? 210
                                           : MAX(artist.cell * ((double)tallest + 0.3),
                                                 moment->bin_count > BINS_A_ROW ? 0 : 205);

    Text heading = {0};
    exhibit_heading(&heading, exhibit);
    add_label(&artist, margin, margin + 6, ANCHOR_START, "%s",
              *instance->title ? instance->title : instance->name)
        ->bold = true;
    add_label(&artist, margin, margin + 6 + line, ANCHOR_START, "%s", text_string(&heading))->rgb =
        FAINT;
    text_free(&heading);
    double x = add_bins(&artist) + margin;
    double bottom = add_invariants(&artist, x, add_colors(&artist, x, top + 4));
    artist.figure.width = MAX(artist.figure.width, x + panel_width + margin);
    artist.figure.height = MAX(artist.figure.height, bottom + margin);
    return artist.figure;
}

void figure_free(Figure *figure)
{
    for (size_t i = 0; i < figure->count; i++)
        free(figure->shapes[i].text);
    free(figure->shapes);
}
