#include "export/text_lane.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/picture/looks.h"
#include "chromabin/players/explain_verdict.h"
#include "export/export_gauge.h"

#include <stdlib.h>

enum { GAUGE_WIDTH = 16 };

/* Appends the line, and empties it. */
static void put_line(Text *out, Text *line)
{
    text_add_printable(out, text_string(line), !locale_is_utf8());
    text_add(out, "\n");
    text_clear(line);
}

/* One bin, lying on its side with the bottom at the left. */
static void add_bin(Text *line, const Moment *moment, const Looks *looks, BinId bin)
{
    const History *history = moment->history;
    const Instance *instance = history->instance;
    size_t height = moment_bin(moment, bin)->height;
    ItemId *items = NEW(ItemId, height);
    for (ItemId item = moment->top_of_bin[bin]; item != NO_ITEM;
         item = history->records[item].below)
        items[history->records[item].height - 1] = item;
    text_add(line, "bin %*u ", snprintf(NULL, 0, "%zu", moment->bin_count), bin + 1);
    if (exhibit_has_groups(moment))
        text_add(line, "P%-*u ", snprintf(NULL, 0, "%zu", moment->pseudo_count),
                 moment_pseudo_of(moment, bin) + 1);
    text_add(line, "[");
    for (size_t i = 0; i < height; i++) {
        text_add(line, " ");
        bool has_letter = !instance_is_uncolored(instance),
             has_size = instance_is_sized(instance) || !has_letter;
        exhibit_tag(line, looks, instance->colors[items[i]]);
        text_add(line, "%s", has_letter && has_size ? "(" : "");
        if (has_size)
            instance_write_size(line, instance, instance->sizes[items[i]]);
        text_add(line, "%s", has_letter && has_size ? ")" : "");
        if (instance_item_name(instance, items[i]))
            text_add(line, " “%s”", instance_item_name(instance, items[i]));
    }
    text_add(line, " ]");
    if (instance_is_sized(instance)) {
        text_add(line, "   free ");
        instance_write_size(line, instance, moment_bin(moment, bin)->room);
    }
    free(items);
}

/* Left to put_line(), it would become ">", and "1>2" is false. */
static const char *arrow(void)
{
    return locale_is_utf8() ? "→" : " -> ";
}

/* As put_line() will print it. */
static int printed_width(const char *words)
{
    Text printable = {0};
    text_add_printable(&printable, words, !locale_is_utf8());
    size_t width = utf8_width(text_string(&printable));
    text_free(&printable);
    return (int)width;
}

static void add_right_aligned(Text *line, const char *words, int width)
{
    if (width > 0)
        text_add(line, "  %*s%s", width - printed_width(words), "", words);
}

/* "[##|#.]", and any tops that do not fit after it. */
static void add_gauge(Text *line, ExportGauge gauge)
{
    text_add(line, "[");
    for (int32_t i = 1; i <= MAX(gauge.tops, gauge.allowed); i++)
        text_add(line, "%c%s%s", i <= gauge.tops ? '#' : '.', i == gauge.free ? "|" : "",
                 i == gauge.allowed ? "]" : "");
}

/* What the rows of the table of colors share. */
typedef struct {
    int widths[QUANTITIES]; /* 0 for a hidden column */
    int32_t span;
    int gauge_width; /* 0 for no gauges */
} Columns;

static Columns measure_columns(const Exhibit *exhibit)
{
    const Moment *moment = exhibit->moment;
    Columns columns = {0};
    Text cell = {0};
    for (Quantity quantity = 0; quantity < QUANTITIES; quantity++)
        columns.widths[quantity] = printed_width(quantity_name(quantity));
    for (ColorId color = 1; color < instance_color_slots(moment->history->instance); color++) {
        if (!moment_has_seen(moment, color))
            continue;
        columns.span = MAX(columns.span, export_gauge_span(moment_standing(moment, color)));
        for (Quantity quantity = 0; quantity < QUANTITIES; quantity++) {
            text_clear(&cell);
            exhibit_change(&cell, moment, color, quantity, arrow());
            int width = printed_width(text_string(&cell));
            columns.widths[quantity] = MAX(columns.widths[quantity], width);
        }
    }
    text_free(&cell);
    for (Quantity quantity = 0; quantity < QUANTITIES; quantity++)
        if (!exhibit_shows_quantity(exhibit, quantity))
            columns.widths[quantity] = 0;
    if (exhibit_shows_gauges(exhibit))
        columns.gauge_width =
            3 + (columns.span <= GAUGE_WIDTH ? columns.span : GAUGE_WIDTH + GAUGE_SPILL);
    return columns;
}

static void add_color(Text *line, const Exhibit *exhibit, const Looks *looks,
                      const Columns *columns, ColorId color)
{
    const Moment *moment = exhibit->moment;
    Standing standing = moment_standing(moment, color);
    Text cell = {0};
    for (Quantity quantity = 0; quantity < QUANTITIES; quantity++) {
        exhibit_change(&cell, moment, color, quantity, arrow());
        add_right_aligned(line, text_string(&cell), columns->widths[quantity]);
        text_clear(&cell);
    }
    if (columns->gauge_width > 0) {
        add_gauge(&cell, export_gauge(standing, columns->span, GAUGE_WIDTH));
        text_add(line, "  %-*s", columns->gauge_width, text_string(&cell));
    }
    text_add(line, "  ");
    exhibit_tag(line, looks, color);
    text_add(line, " %s", instance_color_name(moment->history->instance, color));
    if (columns->gauge_width > 0) {
        text_add(line, " (");
        exhibit_state(line, exhibit, standing);
        text_add(line, ")");
    }
    text_free(&cell);
}

static void put_colors(Text *out, const Exhibit *exhibit, const Looks *looks, Text *line)
{
    const Moment *moment = exhibit->moment;
    Columns columns = measure_columns(exhibit);
    for (Quantity quantity = 0; quantity < QUANTITIES; quantity++)
        add_right_aligned(line, quantity_name(quantity), columns.widths[quantity]);
    if (columns.gauge_width > 0)
        text_add(line, "  %-*s", columns.gauge_width, "tops");
    text_add(line, "  color");
    put_line(out, line);
    for (ColorId color = 1; color < instance_color_slots(moment->history->instance); color++) {
        if (!moment_has_seen(moment, color))
            continue;
        add_color(line, exhibit, looks, &columns, color);
        put_line(out, line);
    }
    exhibit_change_legend(line, exhibit, arrow());
    if (columns.gauge_width > 0)
        text_add(line, "\nThe tops (#) must fit the allowance [⌈d/2⌉ free places|CD more]%s.",
                 columns.span <= GAUGE_WIDTH ? "" : ", scaled down");
    put_line(out, line);
}

static void put_invariants(Text *out, const Exhibit *exhibit, Text *line)
{
    const Moment *moment = exhibit->moment;
    Judgement judgement = moment_judge(moment);
    for (Invariant i = 0; i < INVARIANTS; i++) {
        if (!exhibit_shows_invariant(exhibit, i))
            continue;
        text_add(line, "%-10s %-15s %s: ", invariant_name(i),
                 exhibit_conceals(exhibit, judgement.invariants[i].verdict)
                     ? ""
                     : verdict_name(judgement.invariants[i].verdict),
                 invariant_formula(moment, i));
        explain_invariant(line, moment, &judgement, i);
        put_line(out, line);
    }
}

void text_lane_write(Text *out, const Exhibit *exhibit)
{
    const Moment *moment = exhibit->moment;
    const Instance *instance = moment->history->instance;
    Looks looks = looks_of(instance);
    Text line = {0};
    exhibit_heading(&line, exhibit);
    text_add(&line, "\n");
    put_line(out, &line);
    for (BinId bin = 0; bin < moment->bin_count; bin++) {
        add_bin(&line, moment, &looks, bin);
        put_line(out, &line);
    }
    text_add(&line, "%s", exhibit_has_groups(moment) ? GROUPS_LEGEND "\n" : "");
    put_line(out, &line);
    if (moment_d(moment) > 0 && exhibit_shows(exhibit, PART_COLORS))
        put_colors(out, exhibit, &looks, &line);
    exhibit_bounds(&line, exhibit);
    text_add(&line, "\n");
    put_line(out, &line);
    put_invariants(out, exhibit, &line);
    for (Remark remark = 0; remark < REMARKS; remark++) {
        exhibit_remark(&line, exhibit, remark);
        if (line.length > 0)
            put_line(out, &line);
    }
    text_free(&line);
}
