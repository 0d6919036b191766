#include "io/write/figure_panel.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/players/explain_verdict.h"
#include "io/write/export_gauge.h"

enum { COLOR_LIMIT = 16, NAME_CELLS = 22, ROW_HEIGHT = 19, GAP = 16, NARROWEST = 380 };
enum { FREE_RGB = 0xE2E2E2, PAID_RGB = 0xB5D5F5, GAUGE_PLACES = 15, BAR_CELLS = 50 };

static const uint32_t verdict_inks[] = {[HOLDS] = HOLDS_RGB,
                                        [TIGHT] = TIGHT_RGB,
                                        [VIOLATED] = VIOLATED_RGB,
                                        [DOES_NOT_APPLY] = FAINT_RGB};

/* The table of colors is drawn a column at a time. Each function returns the x after its own. */
typedef struct {
    Figure *figure;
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

static double add_names(const Table *table, double x)
{
    double width = 0;
    for (size_t i = 0; i < table->count; i++) {
        ColorId color = table->colors[i];
        const char *name = instance_color_name(table->moment->history->instance, color),
                   *end = name;
        for (int cells = 0; *end && cells < NAME_CELLS;)
            cells += rune_width(utf8_next(&end));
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
    double width = label_width(quantity_name(quantity));
    for (size_t i = 0; i < table->count; i++) {
        exhibit_change(&cells[i], table->moment, table->colors[i], quantity, "→");
        width = MAX(width, label_width(text_string(&cells[i])));
    }
    x += GAP + width;
    figure_label(table->figure, x, table->top, ANCHOR_END, "%s", quantity_name(quantity))
        ->is_formula = true;
    for (size_t i = 0; i < table->count; i++) {
        figure_label(table->figure, x, row_y(table, i), ANCHOR_END, "%s", text_string(&cells[i]));
        text_free(&cells[i]);
    }
    return x;
}

/* Few places get a square for each top, and many one bar. Returns the x at which it ends. */
static double add_gauge(const Table *table, size_t row, int32_t span, double x)
{
    bool is_bar = span > GAUGE_PLACES;
    ColorId color = table->colors[row];
    ExportGauge gauge = export_gauge(moment_standing(table->moment, color), span,
                                     is_bar ? MIN(span, BAR_CELLS) : span);
    double cell = is_bar ? 130.0 / MIN(span, BAR_CELLS) : MIN(13, 150.0 / span);
    double y = row_y(table, row), side = MIN(9, cell - 3);
    uint32_t rgb = look_of(&table->looks, color).rgb;
    figure_box(table->figure, (Area){x, y - 7, cell * gauge.free, 14}, FREE_RGB);
    if (gauge.allowed > gauge.free)
        figure_box(table->figure,
                   (Area){x + cell * gauge.free, y - 7, cell * (gauge.allowed - gauge.free), 14},
                   PAID_RGB);
    if (is_bar && gauge.tops > 0)
        figure_box(table->figure, (Area){x, y - 3.5, cell * gauge.tops, 7}, rgb);
    for (int32_t i = 0; !is_bar && i < gauge.tops; i++)
        figure_box(table->figure, (Area){x + cell * (i + 0.5) - side / 2, y - side / 2, side, side},
                   rgb);
    figure_line(table->figure, x + cell * gauge.allowed, y - 7.5, 0, 15);
    return x + cell * MAX(gauge.tops, gauge.allowed);
}

static double add_gauges(const Table *table, double x)
{
    int32_t span = 1;
    for (size_t i = 0; i < table->count; i++)
        span = MAX(span, export_gauge_span(moment_standing(table->moment, table->colors[i])));
    double right =
        x + label_width(figure_label(table->figure, x, table->top, ANCHOR_START, "tops")->text);
    for (size_t i = 0; i < table->count; i++) {
        double end = add_gauge(table, i, span, x);
        right = MAX(right, end);
    }
    return right;
}

static double add_states(const Table *table, double x)
{
    double width = 0;
    for (size_t i = 0; i < table->count; i++) {
        Standing standing = moment_standing(table->moment, table->colors[i]);
        Text state = {0};
        exhibit_state(&state, standing);
        Shape *label = figure_label(table->figure, x, row_y(table, i), ANCHOR_START, "%s",
                                    text_string(&state));
        label->rgb =
            is_heavy(standing) ? verdict_inks[main_invariant(standing).verdict] : FAINT_RGB;
        width = MAX(width, label_width(label->text));
        text_free(&state);
    }
    return x + width;
}

static double add_table(const Table *table, double x, Text *legend)
{
    x = add_names(table, x);
    for (Quantity quantity = 0; quantity < QUANTITIES; quantity++)
        x = add_quantity(table, quantity, x);
    exhibit_change_legend(legend, table->moment, "→");
    text_add(legend, "\n");
    if (table->count == COLOR_LIMIT &&
        table->moment->history->instance->palette.count > COLOR_LIMIT)
        text_add(legend, "A box's letter or number is its color. Only %d colors are listed.\n",
                 COLOR_LIMIT);
    if (!exhibit_is_judged(table->moment))
        return x;
    text_add(legend, "A color's tops must fit its allowance: ⌈d/2⌉ free places (gray) and CD more "
                     "(blue). Past the gray it is heavy.\n");
    return add_states(table, add_gauges(table, x + 1.5 * GAP) + GAP);
}

/* Returns the y below them. */
static double add_invariants(Figure *figure, const Moment *moment, Area area)
{
    Judgement judgement = moment_judge(moment);
    double y = area.y;
    for (Invariant i = 0; i < INVARIANTS; i++) {
        Verdict verdict = judgement.invariants[i].verdict;
        figure_label(figure, area.x, y, ANCHOR_START, "%s", invariant_name(i))->bold = true;
        figure_label(figure, area.x + 72, y, ANCHOR_START, "%s", invariant_formula(moment, i))
            ->is_formula = true;
        Shape *label =
            figure_label(figure, area.x + area.width, y, ANCHOR_END, "%s", verdict_name(verdict));
        label->rgb = verdict_inks[verdict];
        label->bold = true;
        Text numbers = {0};
        explain_invariant(&numbers, moment, &judgement, i);
        y = figure_paragraph(figure,
                             (Area){area.x + 72, y + LINE_HEIGHT, area.width - 72, FONT_SIZE},
                             FAINT_RGB, text_string(&numbers)) +
            5;
        text_free(&numbers);
    }
    return y;
}

void figure_add_panel(Figure *figure, const Exhibit *exhibit, double x, double y, Text *legend)
{
    const Moment *moment = exhibit->moment;
    Table table = {.figure = figure, .moment = moment, .top = y};
    table.looks = looks_of(moment->history->instance);
    table.count = moment_notable_colors(moment, table.colors, COLOR_LIMIT);
    double width = NARROWEST;
    if (table.count > 0) {
        double right = add_table(&table, x, legend);
        width = MAX(width, right - x);
        figure_line(figure, x, y + 9, width, 0);
        y = row_y(&table, table.count) + 2;
    }
    Text words = {0};
    exhibit_bounds(&words, moment);
    y = figure_paragraph(figure, (Area){x, y, width, FONT_SIZE}, INK_RGB, text_string(&words));
    figure_line(figure, x, y - 2, width, 0);
    y += 12;
    if (exhibit_is_judged(moment))
        y = add_invariants(figure, moment, (Area){x, y, width, 0});
    for (Remark remark = 0; remark < REMARKS; remark++) {
        text_clear(&words);
        exhibit_remark(&words, exhibit, remark);
        if (words.length > 0)
            y = figure_paragraph(figure, (Area){x, y, width, FONT_SIZE}, INK_RGB,
                                 text_string(&words)) +
                5;
    }
    text_free(&words);
}
