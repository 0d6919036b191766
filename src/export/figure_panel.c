#include "export/figure_panel.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/players/explain_verdict.h"
#include "export/export_gauge.h"
#include "export/figure_gauge.h"

enum { COLOR_LIMIT = 16, NAME_CELLS = 22, ROW_HEIGHT = 19, GAP = 16, NARROWEST = 380 };
enum { INDENT = 72 };

static const uint32_t verdict_inks[] = {[HOLDS] = HOLDS_RGB,
                                        [TIGHT] = TIGHT_RGB,
                                        [VIOLATED] = VIOLATED_RGB,
                                        [DOES_NOT_APPLY] = FAINT_RGB};

/* The table of colors is drawn a column at a time. Each function returns the x after its own. */
typedef struct {
    Figure *figure;
    const Exhibit *exhibit;
    const Moment *moment;
    Looks looks;
    ColorId colors[COLOR_LIMIT];
    size_t count;
    double top;
} Table;

static double row_y(const Table *table, size_t row)
{
    return table->top + ROW_HEIGHT * (double)(row + 1) + 2;
}

/* In figures that share an extent, a column is at least as wide as its usual widest cell. */
static double least_width(const Table *table, const char *sample)
{
    return table->exhibit->extent.bins > 0 ? label_width(sample) : 0;
}

static double add_names(const Table *table, double x)
{
    double width = least_width(table, "yellow");
    for (size_t i = 0; i < table->count; i++) {
        ColorId color = table->colors[i];
        const char *name = instance_color_name(table->moment->history->instance, color),
                   *end = name;
        for (int cells = 0; *end && cells < NAME_CELLS;)
            cells += rune_width(utf8_next(&end));
        if (exhibit_pointer(table->exhibit).color == color)
            figure_pointer(table->figure, x - 6, row_y(table, i), "▸");
        Text tag = {0};
        exhibit_tag(&tag, &table->looks, color);
        figure_tagged_box(table->figure, (Area){x, row_y(table, i) - 6, 14, 12},
                          look_of(&table->looks, color).rgb, text_string(&tag));
        text_free(&tag);
        Shape *label = figure_label(table->figure, x + 20, row_y(table, i), ANCHOR_START, "%.*s%s",
                                    (int)(end - name), name, *end ? "…" : "");
        width = MAX(width, label_width(label->text));
    }
    return x + 20 + width;
}

static double add_quantity(const Table *table, Quantity quantity, double x)
{
    Text cells[COLOR_LIMIT] = {0};
    const char *sample = table->exhibit->extent.d > 9 ? "−10→−11"
                         : quantity == QUANTITY_ALPHA ? "−2→−1"
                                                      : "2→1";
    double width = MAX(label_width(quantity_name(quantity)), least_width(table, sample));
    for (size_t i = 0; i < table->count; i++) {
        exhibit_change(&cells[i], table->moment, table->colors[i], quantity, "→");
        width = MAX(width, label_width(text_string(&cells[i])));
    }
    x += GAP + width;
    if (exhibit_pointer(table->exhibit).part == quantity_part(quantity))
        figure_pointer(table->figure, x - label_width("xx") / 2, table->top - 11, "▼");
    figure_label(table->figure, x, table->top, ANCHOR_END, "%s", quantity_name(quantity))
        ->is_formula = true;
    for (size_t i = 0; i < table->count; i++) {
        figure_label(table->figure, x, row_y(table, i), ANCHOR_END, "%s", text_string(&cells[i]));
        text_free(&cells[i]);
    }
    return x;
}

static double add_gauges(const Table *table, double x)
{
    int32_t span = 1;
    for (size_t i = 0; i < table->count; i++)
        span = MAX(span, export_gauge_span(moment_standing(table->moment, table->colors[i])));
    double right =
        x + label_width(figure_label(table->figure, x, table->top, ANCHOR_START, "tops")->text);
    Extent extent = table->exhibit->extent;
    right = MAX(right, x + figure_gauge_width(MAX(extent.bins, bound_of(extent.d))));
    for (size_t i = 0; i < table->count; i++) {
        ColorId color = table->colors[i];
        double end = figure_add_gauge(table->figure, x, row_y(table, i),
                                      moment_standing(table->moment, color), span,
                                      look_of(&table->looks, color).rgb);
        right = MAX(right, end);
    }
    return right;
}

static double add_states(const Table *table, double x)
{
    double width = least_width(table, "heavy, slack 2");
    for (size_t i = 0; i < table->count; i++) {
        Standing standing = moment_standing(table->moment, table->colors[i]);
        Text state = {0};
        exhibit_state(&state, table->exhibit, standing);
        Shape *label = figure_label(table->figure, x, row_y(table, i), ANCHOR_START, "%s",
                                    text_string(&state));
        Verdict verdict = main_invariant(standing).verdict;
        label->rgb = is_heavy(standing) && !exhibit_conceals(table->exhibit, verdict)
                         ? verdict_inks[verdict]
                         : FAINT_RGB;
        width = MAX(width, label_width(label->text));
        text_free(&state);
    }
    return x + width;
}

static double add_table(const Table *table, double x, Text *legend)
{
    x = add_names(table, x);
    for (Quantity quantity = 0; quantity < QUANTITIES; quantity++)
        if (exhibit_shows_quantity(table->exhibit, quantity))
            x = add_quantity(table, quantity, x);
    exhibit_change_legend(legend, table->exhibit, "→");
    text_add(legend, "\n");
    if (table->count == COLOR_LIMIT &&
        table->moment->history->instance->palette.count > COLOR_LIMIT)
        text_add(legend, "A box's letter or number is its color. Only %d colors are listed.\n",
                 COLOR_LIMIT);
    if (!exhibit_shows_gauges(table->exhibit))
        return x;
    text_add(legend, "A color's tops must fit its allowance: ⌈d/2⌉ free places (gray) and CD more "
                     "(blue). Past the gray it is heavy.\n");
    return add_states(table, add_gauges(table, x + 1.5 * GAP) + GAP);
}

/* The right side as places, and the left side as what fills them. It ends before `right`, and
 * returns its width. */
static double add_inequality(Figure *figure, Inequality inequality, Extent extent, double right,
                             double y)
{
    int32_t left = MAX(inequality.left, 0);
    Standing standing = {.n = left, .alpha = left - inequality.right};
    int32_t span = MAX(1, export_gauge_span(standing));
    double width = figure_gauge_width(MAX((size_t)span, MAX(extent.bins, 2 * extent.d + 1)));
    figure_add_gauge(figure, right - width, y, standing, span, verdict_inks[inequality.verdict]);
    return width;
}

/* Returns the y below it. */
static double add_invariant(Figure *figure, const Exhibit *exhibit, Invariant invariant, Area area,
                            Text *legend)
{
    Judgement judgement = moment_judge(exhibit->moment);
    Inequality inequality = judgement.invariants[invariant];
    double x = area.x + INDENT, y = area.y;
    figure_label(figure, area.x, y, ANCHOR_START, "%s", invariant_name(invariant))->bold = true;
    figure_label(figure, x, y, ANCHOR_START, "%s", invariant_formula(exhibit->moment, invariant))
        ->is_formula = true;
    if (exhibit_pointer(exhibit).part == invariant_part(invariant))
        figure_pointer(figure, area.x - 6, y, "▸");
    bool is_concealed = exhibit_conceals(exhibit, inequality.verdict);
    Shape *label = figure_label(figure, area.x + area.width, y, ANCHOR_END, "%s",
                                is_concealed ? "" : verdict_name(inequality.verdict));
    label->rgb = verdict_inks[inequality.verdict];
    label->bold = true;
    Area rest = {x, y + LINE_HEIGHT, area.width - INDENT, FONT_SIZE};
    if (invariant != INVARIANT_MAIN && inequality.verdict != DOES_NOT_APPLY && !is_concealed &&
        exhibit_shows_gauges(exhibit)) {
        Extent extent = exhibit->extent;
        extent_include(&extent, exhibit->moment);
        rest.width -= add_inequality(figure, inequality, extent, x + rest.width, rest.y);
        text_add(legend, "An invariant's left side must fit the gray places of its right side.\n");
    }
    Text numbers = {0};
    explain_invariant(&numbers, exhibit->moment, &judgement, invariant);
    y = figure_paragraph(figure, rest, FAINT_RGB, text_string(&numbers));
    text_free(&numbers);
    return y + 5;
}

/* Returns the area under the table, as wide as the panel. */
static Area add_colors(Figure *figure, const Exhibit *exhibit, double x, double y, Text *legend)
{
    Table table = {.figure = figure, .exhibit = exhibit, .moment = exhibit->moment, .top = y};
    table.looks = looks_of(exhibit->moment->history->instance);
    table.count = moment_notable_colors(exhibit->moment, table.colors, COLOR_LIMIT);
    if (table.count == 0 || !exhibit_shows(exhibit, PART_COLORS))
        return (Area){x, y, NARROWEST, FONT_SIZE};
    double right = add_table(&table, x, legend), width = MAX(NARROWEST, right - x);
    figure_line(figure, x, y + 9, width, 0);
    size_t rows = CLAMP(exhibit->extent.colors, table.count, COLOR_LIMIT);
    return (Area){x, row_y(&table, rows) + 2, width, FONT_SIZE};
}

void figure_add_panel(Figure *figure, const Exhibit *exhibit, double x, double y, Text *legend)
{
    Area area = add_colors(figure, exhibit, x, y, legend);
    figure->width = MAX(figure->width, x + area.width + MARGIN);
    Text words = {0};
    exhibit_bounds(&words, exhibit);
    if (words.length > 0) {
        area.y = figure_paragraph(figure, area, INK_RGB, text_string(&words)) + 12;
        figure_line(figure, x, area.y - 14, area.width, 0);
    }
    for (Invariant i = 0; i < INVARIANTS; i++)
        if (exhibit_shows_invariant(exhibit, i))
            area.y = add_invariant(figure, exhibit, i, area, legend);
    for (Remark remark = 0; remark < REMARKS; remark++) {
        text_clear(&words);
        exhibit_remark(&words, exhibit, remark);
        if (words.length > 0)
            area.y = figure_paragraph(figure, area, INK_RGB, text_string(&words)) + 5;
    }
    text_free(&words);
}
